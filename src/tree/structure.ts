import { ShowEvent } from '../events/window-events.js';
import { tryRuntime } from '../runtime/runtime.js';
import { updateDirection } from './direction.js';
import { isOnShow } from './modality.js';
import type { WindowNode } from './node.js';
import { invalidate } from './painting/invalidation.js';
import { treeSignals, windowSignals } from './signals.js';

/** Puts the child last in tab order and on top of its siblings. */
export function attach(child: WindowNode, parent: WindowNode): void {
  child.parent = parent;
  parent.children.push(child);
  windowSignals.changed.emit(parent);
  updateDirection(child);
  if (child.host) return;
  parent.stack.push(child);
  parent.sizing.invalidateBestSize();
  parent.host?.onChildrenChanged();
  invalidate(child);
}

/** Takes the child out of its parent. */
export function detach(child: WindowNode): void {
  const { parent } = child;
  if (!parent) return;
  if (!parent.isDying) {
    remove(parent.children, child);
    windowSignals.changed.emit(parent);
    if (!child.host) {
      invalidate(child);
      remove(parent.stack, child);
      parent.sizing.invalidateBestSize();
      parent.host?.onChildrenChanged();
    }
  }
  child.parent = null;
  if (child.host && !child.isDying) updateDirection(child);
}

/** The windows that are between two parents. */
const inTransit = new Set<WindowNode>();

/** Runs `move`, which changes the window's parent. If it ends up hidden or disabled, it is withdrawn. */
export function relocate(node: WindowNode, move: () => void): void {
  const isNew = !node.parent && !isOnShow(node);
  if (isNew || node.isDying || inTransit.has(node)) return move();
  inTransit.add(node);
  try {
    move();
  } finally {
    inTransit.delete(node);
  }
  if (!node.isDying && !(isOnShow(node) && node.isEnabled)) treeSignals.withdrawn.emit(node);
}

/** Shows or hides the window. Returns whether that changed anything. */
export function setShown(node: WindowNode, shown: boolean): boolean {
  node.transition?.end();
  if (node.isShown === shown) return false;
  invalidate(node);
  node.isShown = shown;
  invalidate(node);
  node.host?.requestFrame();
  node.visualParent?.sizing.invalidateBestSize();
  (shown ? treeSignals.restored : treeSignals.withdrawn).emit(node);
  node.send(new ShowEvent(node.id, shown));
  return true;
}

/** Enables or disables the window. Returns whether that changed anything. */
export function setEnabled(node: WindowNode, enabled: boolean): boolean {
  if (node.isThisEnabled === enabled) return false;
  node.isThisEnabled = enabled;
  invalidate(node);
  (enabled ? treeSignals.restored : treeSignals.withdrawn).emit(node);
  return true;
}

/** Moves a child to the top or the bottom of its siblings. */
export function restack(node: WindowNode, to: 'top' | 'bottom'): void {
  const stack = node.visualParent?.stack;
  if (!stack) return;
  remove(stack, node);
  if (to === 'top') stack.push(node);
  else stack.unshift(node);
  invalidate(node);
}

/** Moves a child next to a sibling in tab order. */
export function reorder(node: WindowNode, sibling: WindowNode, side: 'before' | 'after'): void {
  const children = node.parent?.children;
  if (!children || node === sibling) return;
  remove(children, node);
  children.splice(children.indexOf(sibling) + (side === 'after' ? 1 : 0), 0, node);
  if (node.parent) windowSignals.changed.emit(node.parent);
}

/** The children that a program sees. */
export function publicChildren(node: WindowNode): WindowNode[] {
  return node.children.filter((child) => !child.isPart && !child.isDying);
}

/** The children that layout arranges: neither parts nor windows with their own surface or in the frame area. */
export function clientChildren(node: WindowNode): WindowNode[] {
  return node.children.filter((child) => !child.isPart && !child.host && !child.isInFrameArea && !child.isDying);
}

/** The first match, depth first, from `start` itself down; with null, among all top-level windows. */
export function findNode(start: WindowNode | null, matches: (node: WindowNode) => boolean): WindowNode | null {
  if (start && matches(start)) return start;
  const below = start?.children ?? [...(tryRuntime()?.topLevels ?? [])].filter((node) => !node.parent);
  for (const node of below) {
    const found = node.isPart || node.isDying ? null : findNode(node, matches);
    if (found) return found;
  }
  return null;
}

function remove(list: WindowNode[], node: WindowNode): void {
  const index = list.at(-1) === node ? list.length - 1 : list.indexOf(node);
  if (index >= 0) list.splice(index, 1);
}

/** The public sibling that is `step` places away in tab order. */
export function siblingOf(node: WindowNode, step: 1 | -1): WindowNode | null {
  const siblings = node.parent?.children ?? [];
  let index = siblings.indexOf(node) + step;
  while (siblings[index]?.isPart || siblings[index]?.isDying) index += step;
  return siblings[index] ?? null;
}
