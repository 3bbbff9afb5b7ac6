import { guarded } from '../../events/dispatch-context.js';
import { NavigationKeyEvent } from '../../events/focus-events.js';
import type { KeyEvent } from '../../events/key-events.js';
import { WXK_DOWN, WXK_LEFT, WXK_RIGHT, WXK_TAB, WXK_UP } from '../../events/keys/key-codes.js';
import { keyIn } from '../../tree/direction.js';
import type { WindowNode } from '../../tree/node.js';
import { TAB_TRAVERSAL } from '../../tree/styles.js';
import { compositeOf, lastFocusIn, tabStopsFrom, tabStopsIn } from './focus-order.js';
import { focusState } from './focus-state.js';
import { setFocusVisible } from './focus.js';

const { IsBackward, IsForward, WinChange, FromTab } = NavigationKeyEvent;

const ARROW_DIRECTIONS = new Map<number, number>([
  [WXK_LEFT, IsBackward],
  [WXK_UP, IsBackward],
  [WXK_RIGHT, IsForward],
  [WXK_DOWN, IsForward],
]);

let isTabbingBack = false;

/** Whether Shift+Tab is giving the focus right now, so that a window with stops of its own starts at the last. */
export function comesFromBehind(): boolean {
  return isTabbingBack;
}

/** Moves the focus for a key press that nobody took. Returns whether the key was used. */
export function navigateByKey(node: WindowNode, event: KeyEvent): boolean {
  if (node.isDying) return false;
  const direction = ARROW_DIRECTIONS.get(keyIn(compositeOf(node).visualParent ?? node, event.getKeyCode()));
  if (direction === undefined) return navigateByTab(node, event);
  let panel = compositeOf(node).visualParent;
  while (panel && !(panel.style & TAB_TRAVERSAL)) panel = panel.visualParent;
  return panel !== null && !event.hasAnyModifiers() && navigateFrom(node, direction, panel);
}

/** Moves the focus if the key is Tab, with or without Shift and Control. Returns whether the key was used. */
export function navigateByTab(node: WindowNode, event: KeyEvent): boolean {
  if (event.getKeyCode() !== WXK_TAB || event.altDown() || event.metaDown()) return false;
  // Even where there is nowhere to go, Tab shows where the focus is.
  setFocusVisible(true);
  return navigateFrom(
    node,
    FromTab | (event.shiftDown() ? IsBackward : IsForward) | (event.controlDown() ? WinChange : 0),
  );
}

/** Moves the focus to the tab stop after or before the window, wrapping within `scope`. */
export function navigateFrom(start: WindowNode, flags: number, scope = start.root): boolean {
  const forward = (flags & IsForward) !== 0;
  const enter = !start.window.passesFocusOn || start === focusState().focus;
  const asksItself = (flags & WinChange) !== 0 && start.window.hasMultiplePages();
  const container = asksItself ? start : (start.visualParent ?? start);
  return navigate(container, start, flags, () => tabStopsFrom(start, scope, forward, enter));
}

/** Moves the focus on if it is in the container, and otherwise to the container's first or last tab stop. */
export function navigateIn(container: WindowNode, flags: number): boolean {
  const current = lastFocusIn(container.root);
  if (current && current !== container && container.contains(current)) return navigateFrom(current, flags);
  return navigate(container, null, flags, function* () {
    for (const stop of tabStopsIn(container, (flags & IsForward) !== 0)) if (stop !== container) yield stop;
  });
}

/** Asks each container that the move stays in or leaves, innermost first, and then makes the move. */
function navigate(
  innermost: WindowNode,
  start: WindowNode | null,
  flags: number,
  stops: () => Iterable<WindowNode>,
): boolean {
  const [next] = stops();
  for (let container: WindowNode | null = innermost; container; container = container.visualParent) {
    const event = new NavigationKeyEvent();
    event.setFlags(flags);
    event.setCurrentFocus(start && compositeOf(start).window);
    if (container.send(event) || container.isDying || start?.isDying) return true;
    if (!(flags & WinChange) && next && container.contains(next)) break;
  }
  isTabbingBack = (flags & (FromTab | IsForward)) === FromTab;
  const hasMoved = focusFirstOf(stops(), innermost.root);
  isTabbingBack = false;
  return hasMoved;
}

/** A stop that hands the focus straight back to where it is, as a composite does to its part, is passed over. */
function focusFirstOf(stops: Iterable<WindowNode>, root: WindowNode): boolean {
  const state = focusState();
  const before = lastFocusIn(root);
  const { moveCount } = state;
  for (const stop of stops) {
    if (stop === before) return false;
    guarded(() => stop.window.setFocusFromKbd());
    if (lastFocusIn(root) !== before) return true;
    if (state.moveCount !== moveCount) return false;
  }
  return false;
}
