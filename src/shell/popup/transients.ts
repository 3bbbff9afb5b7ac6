import { WXK_ESCAPE } from '../../events/keys/key-codes.js';
import { focusChanged, focusState } from '../../input/focus/focus-state.js';
import type { InterceptedInput } from '../../input/interceptors.js';
import type { Runtime } from '../../runtime/runtime.js';
import type { WindowNode } from '../../tree/node.js';

/** A shown popup that goes when the user turns to something else. */
export interface Transient {
  readonly root: WindowNode;
  /** Whether the press that dismisses it also reaches the window that it fell on. */
  readonly passesClick: boolean;
  /** Whether Escape dismisses it, while it is the newest. */
  readonly closesOnEscape: boolean;
  /** Sees each press first. True swallows it, and keeps the popup. */
  readonly claimsPress: ((press: InterceptedInput) => boolean) | null;
  /** Hides it, and tells its window. */
  dismiss(): void;
}

/** Dismisses transient popups on presses and changes of activation, which a compositor leaves to the client. */
class Transients {
  /** Newest first. */
  #shown: readonly Transient[] = [];
  #stopListening: (() => void)[] = [];
  #active: WindowNode | null = null;

  constructor(private readonly runtime: Runtime) {}

  /** Starts watching over a popup. */
  add(popup: Transient): void {
    if (this.#shown.includes(popup)) return;
    this.#shown = [popup, ...this.#shown];
    if (this.#shown.length > 1) return;
    this.#active = focusState().activeTopLevel;
    this.#stopListening = [
      this.runtime.input.interceptors.add({ intercept: (input) => input.kind === 'down' && this.#onPress(input) }),
      this.runtime.input.keyboard.intercept(
        ({ keyCode }, phase) => phase === 'down' && keyCode === WXK_ESCAPE && this.#onEscape(),
      ),
      focusChanged.on(() => this.#onFocusChanged()),
    ];
  }

  /** Stops watching over a popup. */
  delete(popup: Transient): void {
    this.#shown = this.#shown.filter((other) => other !== popup);
    if (this.#shown.length === 0) for (const stop of this.#stopListening.splice(0)) stop();
  }

  /** Dismisses them all, newest first. */
  dismissAll(): void {
    for (const popup of this.#shown) popup.dismiss();
  }

  #onEscape(): boolean {
    const [newest] = this.#shown;
    if (!newest?.closesOnEscape) return false;
    newest.dismiss();
    return true;
  }

  #onPress(press: InterceptedInput): boolean {
    if (this.#shown.some((popup) => popup.claimsPress?.(press))) return true;
    const { host } = press.spot;
    const outside = this.#shown.filter(({ root }) => !root.contains(host.root));
    const isSwallowed = outside.length === this.#shown.length && outside.some((popup) => !popup.passesClick);
    for (const popup of outside) popup.dismiss();
    return isSwallowed;
  }

  #onFocusChanged(): void {
    const [before, now] = [this.#active, focusState().activeTopLevel];
    this.#active = now;
    if (!before || before === now) return;
    for (const popup of this.#shown) {
      const owner = topLevelOf(popup.root);
      if (owner === before && !popup.root.contains(now)) popup.dismiss();
    }
  }
}

function topLevelOf(node: WindowNode | null): WindowNode | null {
  return !node || node.window.isTopLevel() ? node : topLevelOf(node.parent);
}

const lists = new WeakMap<Runtime, Transients>();

/** An application's transient popups. */
export function transientsOf(runtime: Runtime): Transients {
  let list = lists.get(runtime);
  if (!list) lists.set(runtime, (list = new Transients(runtime)));
  return list;
}
