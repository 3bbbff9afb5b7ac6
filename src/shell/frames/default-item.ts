import { guarded } from '../../events/dispatch-context.js';
import { compositeOf, isReachable } from '../../input/focus/focus-order.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import type { Window } from '../../window/window.js';

/** Which of a top-level window's buttons Enter presses: the temporary one if there is one, or else the lasting one. */
export type DefaultKind = 'lasting' | 'temporary';

const defaults = new WeakMap<WindowNode, Partial<Record<DefaultKind, WindowNode | null>>>();

/** The frame or dialog that the window is in. */
export function topLevelOf(node: WindowNode): WindowNode | null {
  let above: WindowNode | null = node;
  while (above && !above.window.isTopLevel()) above = above.parent;
  return above;
}

/** The default item of one kind, or the one in effect. One that was destroyed or moved out counts as none. */
export function defaultItemOf(topLevel: WindowNode, kind?: DefaultKind): WindowNode | null {
  if (!kind) return defaultItemOf(topLevel, 'temporary') ?? defaultItemOf(topLevel, 'lasting');
  const item = defaults.get(topLevel)?.[kind];
  return item && !item.isDying && topLevelOf(item) === topLevel ? item : null;
}

/** Replaces a default item, and returns the one that was in effect. */
export function replaceDefaultItem(topLevel: WindowNode, kind: DefaultKind, item: WindowNode | null): Window | null {
  const before = defaultItemOf(topLevel);
  defaults.set(topLevel, { ...defaults.get(topLevel), [kind]: item });
  before?.window.refresh();
  defaultItemOf(topLevel)?.window.refresh();
  return before?.window ?? null;
}

/** Clicks the default button, if the user could. Returns whether it did. */
export function pressDefaultItem(topLevel: WindowNode): boolean {
  const item = defaultItemOf(topLevel);
  if (!item?.isEnabled || !isReachable(item, topLevel)) return false;
  const button: Window & { click?: () => void } = item.window;
  button.click?.();
  return button.click !== undefined;
}

/** Tells the control's dialog, if it is in one, of a double click or the like that no handler took. */
export function sendDefaultAction(control: Window): void {
  const node = control[NODE];
  if (node.isDying) return;
  const dialog: (Window & { onDefaultAction?: (item: Window) => void }) | undefined = topLevelOf(node)?.window;
  guarded(() => dialog?.onDefaultAction?.(compositeOf(node).window));
}
