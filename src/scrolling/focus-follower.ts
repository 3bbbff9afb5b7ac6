import type { Rect } from '../../render/geometry.js';
import { compositeOf } from '../input/focus/focus-order.js';
import { focusChanged } from '../input/focus/focus-state.js';
import { tryRuntime } from '../runtime/runtime.js';
import type { WindowNode } from '../tree/node.js';

/** Scrolls a window inside the one that it is registered for into view, or only a part of it, given on the screen. */
export const focusRevealers = new WeakMap<WindowNode, (focus: WindowNode, part?: Rect | null) => void>();

/** For a window with tab stops of its own, where on the screen the current one is. */
export const focusedParts = new WeakMap<WindowNode, () => Rect | null>();

/** The last focus in each root. Getting it back with the activation is no reason to scroll. */
const lastFocus = new WeakMap<WindowNode, WeakRef<WindowNode>>();

/** Takes the window as focused already, so that its getting the focus scrolls nothing. */
export function keepViewFor(focus: WindowNode): void {
  lastFocus.set(focus.root, new WeakRef(focus));
  waiting = null;
}

/** The window to be shown once pending layouts have placed it. */
let waiting: WindowNode | null = null;

function revealWaiting(): void {
  const focus = waiting;
  waiting = null;
  for (let above = focus?.visualParent; focus && above && !focus.isDying; above = above.visualParent) {
    focusRevealers.get(above)?.(focus, focusedParts.get(focus)?.());
  }
}

focusChanged.on((focus) => {
  if (!focus || lastFocus.get(focus.root)?.deref() === focus) return;
  keepViewFor(focus);
  revealSoon(focus);
});

/** Scrolls to a window once pending layouts have placed it. */
export function revealSoon(focus: WindowNode): void {
  const composite = compositeOf(focus);
  let above = composite.visualParent;
  while (above && !focusRevealers.has(above)) above = above.visualParent;
  if (!above) return;
  waiting = composite;
  tryRuntime()?.scheduler.requestLayout(revealWaiting);
}
