import { tryRuntime, type Runtime } from '../runtime/runtime.js';
import type { WindowNode } from './node.js';

const stacks = new WeakMap<Runtime, Set<WindowNode>>();

/** The top-level window that stands in as the parent of a parentless dialog, while that is modal. */
export const adoptedOwners = new WeakMap<WindowNode, WindowNode>();

/** The running application's modal top-level windows, oldest first. */
export function modalStack(): Set<WindowNode> {
  const runtime = tryRuntime();
  if (!runtime) return new Set();
  let stack = stacks.get(runtime);
  if (!stack) stacks.set(runtime, (stack = new Set()));
  return stack;
}

/** The parent, or the window that stands in for one. */
export function parentOrOwner(node: WindowNode): WindowNode | null {
  return node.parent ?? adoptedOwners.get(node) ?? null;
}

/** The nearest frame or dialog, from this window upwards. */
export function topLevelOf(start: WindowNode | null): WindowNode | null {
  const topLevels = tryRuntime()?.topLevels;
  let node = start;
  while (node && !topLevels?.has(node)) node = node.parent;
  return node;
}

/** The frame or dialog that a top-level window belongs to. */
export function owningTopLevel(node: WindowNode): WindowNode | null {
  return topLevelOf(parentOrOwner(node));
}

/** Whether `node` is `owner`, lies in it, or belongs to a window that does. */
export function belongsTo(node: WindowNode, owner: WindowNode): boolean {
  for (let above: WindowNode | null = node; above; above = parentOrOwner(above)) if (above === owner) return true;
  return false;
}

/** The root that an attached dialog or a popup lies on, and goes out of sight with. */
export function carrierOf(root: WindowNode): WindowNode | null {
  if (root.host?.getsKeyboard) return null;
  return topLevelOf(root) === root ? owningTopLevel(root) : (root.parent?.root ?? null);
}

/** Whether the user can see a window: it is shown, as is all that it lies in or on. */
export function isOnShow(node: WindowNode): boolean {
  if (!node.isShown || node.isDying) return false;
  const above = node.host ? carrierOf(node) : node.parent;
  return above ? isOnShow(above) : node.host !== null;
}

/** The newest modal window on show. One that cannot be seen blocks nothing, since nobody could dismiss it. */
export function topModal(): WindowNode | null {
  const stack = modalStack();
  return stack.size === 0 ? null : ([...stack].reverse().find(isOnShow) ?? null);
}

/** Whether this is the modal window that counts, or a modal one that owns it. */
export function leadsToTopModal(node: WindowNode): boolean {
  const modal = modalStack().has(node) ? topModal() : null;
  return modal !== null && belongsTo(modal, node);
}

/** Whether a modal window keeps the user from this one. */
export function isBlocked(node: WindowNode): boolean {
  const modal = topModal();
  return modal !== null && !belongsTo(node, modal);
}
