import type { Window } from '../../window/window.js';

const holds = new WeakMap<Window, { count: number; readonly wasEnabled: boolean }>();

/** Disables a window until every caller has called the function that it got back. */
export function holdDisabled(window: Window): () => void {
  const hold = holds.get(window) ?? { count: 0, wasEnabled: window.isThisEnabled() };
  holds.set(window, hold);
  hold.count++;
  window.disable();
  return () => {
    if (--hold.count > 0) return;
    holds.delete(window);
    if (hold.wasEnabled && !window.isBeingDeleted()) window.enable();
  };
}
