import { defer, guarded } from '../../events/dispatch-context.js';
import type { WindowNode } from '../../tree/node.js';
import { treeSignals } from '../../tree/signals.js';
import { activateRoot, promote, realTopLevelOf, updateFocus } from './activation.js';
import {
  acceptsFocus,
  focusBelow,
  isReachable,
  lastFocusIn,
  rememberFocus,
  tabStopsFrom,
  withComposites,
} from './focus-order.js';
import { focusState } from './focus-state.js';

export { activateRoot } from './activation.js';
export { focusChanged } from './focus-state.js';

/** The window that gets key events, which may be a part. It is never hidden or disabled. */
export function keyTarget(): WindowNode | null {
  const state = focusState();
  // `removeChild` takes a window out of the tree without a signal.
  if (state.focus && state.focus.root !== state.activeRoot) updateFocus(state);
  return state.focus;
}

/** Whether the window, or a part of it, has the focus. */
export function holdsFocus(node: WindowNode): boolean {
  const focus = keyTarget();
  return focus !== null && withComposites(focus).includes(node);
}

/** Gives the focus to the window or, if that passes it on or takes none, to the right window inside it. */
export function requestFocus(node: WindowNode, takesFocus = acceptsFocus(node)): void {
  const below = takesFocus && !node.window.passesFocusOn ? null : focusBelow(node);
  if (below || takesFocus) placeFocus(below ?? node);
}

/** Gives the focus to exactly this window: now, or when its root is next active. Hidden and disabled ones get none. */
export function placeFocus(node: WindowNode): void {
  const { root } = node;
  if (focusState().isOverruling || !isReachable(node, root)) return;
  rememberFocus(node);
  activateRoot(root);
}

/** A button or a finger went down on the window. */
export function focusFromClick(node: WindowNode): void {
  const { root } = node;
  if (node.isDying || !node.isEnabled) return;
  setFocusVisible(false);
  // A click on a scrollbar leaves the focus where it is.
  const target = (node.isInFrameArea ? [node] : withComposites(node)).find(acceptsFocus);
  const isBackground = target?.window.passesFocusOn ?? true;
  // A popup takes the focus only for a control in it.
  if (isBackground && !root.window.isTopLevel()) return;
  const state = focusState();
  promote(state, root);
  const last = lastFocusIn(root);
  const staysInside = isBackground && last !== null && target?.contains(last);
  if (target && !staysInside) guarded(() => target.window.setFocus());
  updateFocus(state);
}

/** Says whether any seat has a keyboard. With one, the compositor decides which top-level window is active. */
export function setHasKeyboard(hasKeyboard: boolean): void {
  const state = focusState();
  if (state.hasKeyboard === hasKeyboard) return;
  state.hasKeyboard = hasKeyboard;
  state.entered = [];
  // The active window stays so when the keyboard goes.
  if (state.activeRoot) promote(state, state.activeRoot);
  updateFocus(state);
}

/** The compositor gave a keyboard to the root's surface. */
export function keyboardEntered(root: WindowNode): void {
  const state = focusState();
  state.hasKeyboard = true;
  state.entered = state.entered.filter((entry) => entry.root !== root);
  state.entered.push({ root, surface: root.host?.surface ?? null });
  const topLevel = realTopLevelOf(root);
  const family = state.roots.filter((other) => realTopLevelOf(other) === topLevel);
  state.roots = [...state.roots.filter((other) => !family.includes(other)), ...family];
  if (family.length === 0) promote(state, topLevel);
  updateFocus(state);
}

/** The compositor took the last keyboard from the root's surface. */
export function keyboardLeft(root: WindowNode): void {
  const state = focusState();
  state.entered = state.entered.filter((entry) => entry.root !== root);
  // If it enters another of our surfaces next, the application stays active throughout.
  defer(() => updateFocus(state));
}

/** Whether the user last moved the focus by keyboard, so that a focus ring should show. */
export function isFocusVisible(): boolean {
  return focusState().isFocusVisible;
}

/** Shows or hides the focus ring. */
export function setFocusVisible(isVisible: boolean): void {
  const state = focusState();
  if (state.isFocusVisible === isVisible) return;
  state.isFocusVisible = isVisible;
  state.refreshFocused();
}

/** Moves the focus on, if exactly this window has it or is due to. */
export function giveUpFocus(node: WindowNode): void {
  const { root } = node;
  if (node !== root && lastFocusIn(root) === node) rememberFocus(successorOf(node) ?? root);
  const state = focusState();
  if (state.focus === node) updateFocus(state);
}

function successorOf(node: WindowNode): WindowNode | null {
  const [next] = tabStopsFrom(node, node.root, true);
  return next ?? focusBelow(node.root);
}

treeSignals.withdrawn.on((node) => {
  const state = focusState();
  const { root } = node;
  const next = node !== root && node.contains(lastFocusIn(root)) ? successorOf(node) : null;
  if (next) rememberFocus(next);
  if (node.contains(state.focus) || state.roots.some((other) => node.contains(other))) updateFocus(state, node.isDying);
  else if (node.isDying) state.announce(true);
});

treeSignals.restored.on((node) => {
  const state = focusState();
  if (node.host?.getsKeyboard && !state.roots.includes(node)) promote(state, node);
  const isFocusParked = node.root === state.activeRoot && state.focus !== lastFocusIn(node.root);
  if (node.host || isFocusParked) updateFocus(state);
});

treeSignals.reparented.on((node) => {
  const state = focusState();
  const { focus } = state;
  if (!focus || !node.contains(focus)) return;
  if (focus.root === state.activeRoot && isReachable(focus, focus.root)) rememberFocus(focus);
  updateFocus(state);
});
