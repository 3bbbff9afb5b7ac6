import { Signal } from '../../base/signal.js';
import { runtime } from '../../runtime/runtime.js';
import { isBlocked, isOnShow, modalStack, topModal } from '../../tree/modality.js';
import type { WindowNode } from '../../tree/node.js';
import { treeSignals } from '../../tree/signals.js';
import { CURSOR_ARROW } from '../cursor/cursor-ids.js';
import { Cursor } from '../cursor/cursor.js';
import { hitAt, type Spot } from '../hit-test.js';
import type { InterceptedInput } from '../interceptors.js';
import { activateRoot, updateFocus } from './activation.js';
import { focusState } from './focus-state.js';
import { pointToModal, raiseModalOver } from './raising.js';

/** A modal window has just begun to block the others. Menus and drags in those should end. */
export const modalBegan = new Signal<[modal: WindowNode]>();

/** What each modal window has to undo. */
const releases = new WeakMap<WindowNode, (() => void)[]>();

/** Has a top-level window keep all input from the others, whenever it is on show. */
export function beginModality(node: WindowNode): void {
  if (releases.has(node) || node.isDying) return;
  const { input } = runtime();
  const arrow = new Cursor(CURSOR_ARROW);
  let hasSeenPress = false;
  const takeOver = (): void => {
    if (topModal() !== node) return;
    hasSeenPress = false;
    input.pointer.cancelPress();
    input.touch.cancelAll();
    input.capture.revoke(isBlocked);
    node.host?.requestFrame();
    pointToModal();
    modalBegan.emit(node);
    activateRoot(node);
  };
  let wasOnShow = isOnShow(node);
  const follow = (): void => {
    const wasAway = !wasOnShow;
    wasOnShow = isOnShow(node);
    if (wasAway && wasOnShow) takeOver();
  };
  modalStack().add(node);
  releases.set(node, [
    input.interceptors.add({ intercept, covers, cursorAt: (spot) => (covers(spot) ? arrow : null) }),
    // The key that opened the window may still be held, and its repeats must not answer it.
    input.keyboard.intercept((stroke, phase) => {
      if (phase !== 'down' || topModal() !== node) return false;
      hasSeenPress ||= !stroke.isRepeat;
      return !hasSeenPress;
    }),
    treeSignals.restored.on((restored) => {
      // Being enabled again counts as coming back.
      if (restored === node) wasOnShow = false;
      follow();
    }),
    treeSignals.withdrawn.on(follow),
    treeSignals.reparented.on(follow),
    node.onDestroy(() => endModality(node)),
  ]);
  takeOver();
}

/** Undoes `beginModality`. */
export function endModality(node: WindowNode): void {
  const undo = releases.get(node);
  if (!undo) return;
  releases.delete(node);
  modalStack().delete(node);
  for (const release of undo) release();
  node.host?.requestFrame();
  updateFocus(focusState());
}

function covers(spot: Spot): boolean {
  return isBlocked(spot.host.root);
}

/** Covering keeps input from the windows; this keeps it from older interceptors, and from a later capture. */
function intercept({ kind, spot }: InterceptedInput): boolean {
  const { capture } = runtime().input;
  capture.revoke(isBlocked);
  if ((kind !== 'down' && kind !== 'scroll') || capture.holder || !covers(spot)) return false;
  if (kind === 'down') void raiseModalOver(spot.host.root);
  // The title bar still moves the window, as a compositor's would.
  const hit = hitAt(spot);
  return hit?.node !== spot.host.root || hit.isInClient;
}
