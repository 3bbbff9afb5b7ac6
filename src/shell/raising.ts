import { runtime } from '../app/runtime.js';
import { isActive, realTopLevelOf } from '../input/activation.js';
import { canActivate, requestActivation, spendStartupToken } from '../platform/activation.js';
import type { Surface } from '../platform/surface.js';
import type { WindowNode } from '../window/node.js';
import { treeSignals } from '../window/tree-signals.js';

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
  if (wish) send(surface, wish);
  waiting.delete(root);
});

/** Passes a wish on. Returns false if the window is hidden, or the compositor has no xdg-activation. */
export function askCompositor(node: WindowNode, wish: Wish): boolean {
  const root = realTopLevelOf(node);
  const { host } = root;
  if (!node.isShown || !host || !canActivate(runtime().platform)) return false;
  if (host.isMapped && host.surface) send(host.surface, wish);
  else waiting.set(root, wish);
  return true;
}

function send(surface: Surface, wish: Wish): void {
  const { appId, topLevels } = runtime();
  const active = wish === 'raise' ? [...topLevels].find(isActive) : undefined;
  requestActivation(surface, appId, (active && realTopLevelOf(active).host?.surface) ?? null);
}
