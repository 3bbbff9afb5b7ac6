import { canActivate, requestActivation, spendStartupToken } from '../../platform/activation.js';
import { knowsModality } from '../../platform/roles/toplevel.js';
import type { Surface } from '../../platform/surface.js';
import { runtime } from '../../runtime/runtime.js';
import { modalStack, owningTopLevel, topModal } from '../../tree/modality.js';
import type { WindowNode } from '../../tree/node.js';
import { treeSignals } from '../../tree/signals.js';
import { realTopLevelOf } from './activation.js';
import { focusState } from './focus-state.js';

/** For `requestUserAttention`: there is news. */
export const USER_ATTENTION_INFO = 1;
/** For `requestUserAttention`: something failed. Wayland shows both kinds alike. */
export const USER_ATTENTION_ERROR = 2;

/** What a top-level window asks of the compositor. */
export type Wish = 'raise' | 'attention';

/** Wishes of windows that are shown but not mapped yet, which compositors would ignore. */
const waiting = new WeakMap<WindowNode, Wish>();

treeSignals.mapped.on((root) => {
  const surface = root.host?.getsKeyboard ? root.host.surface : null;
  if (!surface) return;
  spendStartupToken(surface);
  const wish = waiting.get(root);
  if (wish) send(surface, wish, keyboardHolder());
  waiting.delete(root);
});

/** Passes a wish on. Returns false if the window is hidden, or the compositor has no xdg-activation. */
export function askCompositor(node: WindowNode, wish: Wish, from = keyboardHolder()): boolean {
  const root = realTopLevelOf(node);
  const { host } = root;
  if (!node.isShown || !host || !canActivate(runtime().platform)) return false;
  if (host.isMapped && host.surface) send(host.surface, wish, from);
  else waiting.set(root, wish);
  return true;
}

/** Whether the compositor's keyboard is in this window. Being active does not prove it: a modal window borrows keys. */
export function holdsKeyboard(node: WindowNode): boolean {
  return keyboardHolder() === realTopLevelOf(node);
}

/** Shows the user where the modal window is: it comes forward if the application is in use, or else wants attention. */
export function pointToModal(): void {
  const modal = topModal();
  if (!modal || holdsKeyboard(modal)) return;
  const root = realTopLevelOf(modal);
  const owner = owningTopLevel(root);
  // A new window gets the focus from an owner that has it, but GNOME does not even show one whose owner is minimised.
  if (!root.host?.isMapped && (!owner?.host?.isMapped || holdsKeyboard(owner))) return;
  if (keyboardHolder()) askCompositor(modal, 'raise');
  else askCompositor(listedWindowOf(root), 'attention');
}

/** Answers a press on a blocked window by bringing the modal one forward. */
export async function raiseModalOver(pressed: WindowNode): Promise<void> {
  const modal = topModal();
  const from = realTopLevelOf(pressed);
  if (!modal || realTopLevelOf(modal) === from) return;
  // KWin passes the focus from the pressed window to its modal child, which may be blocked in turn.
  askCompositor(modal, 'raise', (!holdsKeyboard(modal) && keyboardHolder()) || from);
  const { platform } = runtime();
  if (knowsModality(platform) || !modal.host?.getsKeyboard || from.host?.isTiled) return;
  // Weston has no activation, and sway by default only marks the window, which may now be covered. Both focus a new one.
  const { surface } = modal.host;
  await platform.roundtrip(); // The token.
  await platform.roundtrip(); // The answer to it.
  if (modal === topModal() && modal.host.surface === surface && keyboardHolder() === from) modal.host.dropSurface();
}

/** The window that stands for this one in a task list, which leaves modal dialogs out. */
function listedWindowOf(root: WindowNode): WindowNode {
  const owner = modalStack().has(root) ? owningTopLevel(root) : null;
  return owner?.host?.isMapped ? listedWindowOf(realTopLevelOf(owner)) : root;
}

/** The real top-level window that has the keyboard or, if no seat has one, that is active. */
function keyboardHolder(): WindowNode | null {
  const { hasKeyboard, entered, activeRoot } = focusState();
  const root = hasKeyboard ? entered.at(-1)?.root : activeRoot;
  return root ? realTopLevelOf(root) : null;
}

/** Compositors grant a raise only in the name of the window that the user is working in. */
function send(surface: Surface, wish: Wish, from: WindowNode | null): void {
  requestActivation(surface, runtime().appId, (wish === 'raise' && from?.host?.surface) || null);
}
