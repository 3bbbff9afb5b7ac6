import { XdgToplevel } from '../../protocols/generated/xdg-shell.js';

/** Gives the enclosing `describe` a function that watches one `xdg_toplevel` request until the test ends. */
export function useRequestWatcher() {
  const restorers: (() => void)[] = [];
  afterEach(() => restorers.splice(0).forEach((restore) => restore()));

  /** Records a request's arguments on their way to the compositor. */
  return function watch(name: 'setParent' | 'setMaxSize' | 'move' | 'showWindowMenu') {
    const calls: unknown[][] = [];
    const real = XdgToplevel.prototype[name] as (...args: unknown[]) => void;
    XdgToplevel.prototype[name] = function (...args: unknown[]) {
      calls.push(args);
      real.apply(this, args);
    };
    restorers.push(() => (XdgToplevel.prototype[name] = real));
    return calls;
  };
}
