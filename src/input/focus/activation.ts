import { defer } from '../../events/dispatch-context.js';
import { carrierOf, isBlocked, isOnShow } from '../../tree/modality.js';
import type { WindowNode } from '../../tree/node.js';
import { acceptsFocus, focusBelow, isReachable, lastFocusIn, rememberFocus } from './focus-order.js';
import { focusState, type FocusState } from './focus-state.js';

/**
 * Makes a shown root the active one, with the focus that it last had. With a keyboard, that holds within its real
 * top-level window, whenever the compositor activates that. When the root is hidden, its owner is active again.
 */
export function activateRoot(root: WindowNode): void {
  const state = focusState();
  if (state.isOverruling) return;
  promote(state, root);
  updateFocus(state);
}

/** Whether this frame or dialog is the active one. */
export function isActive(node: WindowNode): boolean {
  return focusState().activeTopLevel === node;
}

/** Puts a shown root first in line to be active, and its owners right behind it. */
export function promote(state: FocusState, root: WindowNode): void {
  if (!isPresent(root)) return;
  const owner = carrierOf(root);
  if (owner) promote(state, owner);
  state.roots = [...state.roots.filter((other) => other !== root), root];
}

/** The root whose surface gets the compositor's keyboard on behalf of this one. */
export function realTopLevelOf(root: WindowNode): WindowNode {
  const owner = carrierOf(root);
  return owner ? realTopLevelOf(owner) : root;
}

/** Works out the active root and the focus from how things now stand, and sends the events. */
export function updateFocus(state: FocusState, isUrgent = false): void {
  state.roots = state.roots.filter((root) => root.isShown && !isDoomed(root));
  state.entered = state.entered.filter(({ root, surface }) => !isDoomed(root) && root.host?.surface === surface);
  const entered = state.entered.at(-1)?.root;
  const eligible = state.roots.filter(
    (root) => isPresent(root) && (!state.hasKeyboard || (entered && realTopLevelOf(root) === realTopLevelOf(entered))),
  );
  // While the keyboard is in a blocked window, the modal one takes its place.
  const isDiverted = eligible.length > 0 && eligible.every(isBlocked);
  const candidates = isDiverted ? state.roots.filter(isPresent) : eligible;
  const active = candidates.filter((root) => root.isThisEnabled && !isBlocked(root)).at(-1) ?? null;

  if (state.isOverruling) {
    state.isAppActive &&= eligible.length > 0;
    if (state.activeRoot !== active) state.activeRoot = null;
    if (!state.activeRoot || (state.focus && !isReachable(state.focus, state.activeRoot))) state.moveTo(null);
  } else {
    state.isAppActive = eligible.length > 0;
    // A window that is shown first and filled afterwards gets its initial focus once it is filled.
    if (active && active !== state.activeRoot && !lastFocusIn(active)) defer(() => updateFocus(state));
    state.activeRoot = active;
    state.moveTo(active && focusOf(active));
  }
  state.announce(isUrgent);
}

/** A container that gets the focus for want of anything better is not remembered, so a later child can have it. */
function focusOf(root: WindowNode): WindowNode {
  const last = lastFocusIn(root);
  if (last && isReachable(last, root)) return last;
  const initial = !root.window.passesFocusOn && acceptsFocus(root) ? root : (focusBelow(root) ?? root);
  if (!initial.window.passesFocusOn) rememberFocus(initial);
  return initial;
}

function isPresent(root: WindowNode): boolean {
  return root.host !== null && isOnShow(root) && !isDoomed(root);
}

function isDoomed(node: WindowNode): boolean {
  return node.isDying || (node.parent !== null && isDoomed(node.parent));
}
