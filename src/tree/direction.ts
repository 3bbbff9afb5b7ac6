import { Layout_Default, Layout_LeftToRight, Layout_RightToLeft } from '../../render/dc/layout-direction.js';
import { WXK_LEFT, WXK_RIGHT } from '../events/keys/key-codes.js';
import { tryRuntime } from '../runtime/runtime.js';
import type { WindowNode } from './node.js';
import { invalidate } from './painting/invalidation.js';

export { Layout_Default, Layout_LeftToRight, Layout_RightToLeft };

let application = Layout_LeftToRight;

/** The direction of the windows that have none of their own to follow. */
export function applicationDirection(): number {
  return application;
}

/** Sets that direction; `Layout_Default` means left to right. The windows that follow it turn at once. */
export function setApplicationDirection(direction: number): void {
  application = direction === Layout_RightToLeft ? direction : Layout_LeftToRight;
  for (const { root } of tryRuntime()?.hosts ?? []) if (!root.parent) updateDirection(root);
}

/** Works out `isMirrored` again, for the window and those that follow it. No coordinate changes, so neither does layout. */
export function updateDirection(node: WindowNode): void {
  const { direction, parent } = node;
  const inherited = parent?.isMirrored ?? application === Layout_RightToLeft;
  const isMirrored = direction === Layout_Default ? inherited : direction === Layout_RightToLeft;
  if (isMirrored === node.isMirrored) return;
  node.isMirrored = isMirrored;
  invalidate(node);
  for (const child of node.children) updateDirection(child);
}

/** What turns a distance to the right on the screen into one along the window's x, and back: 1 or -1. */
export function rightwardsIn(node: WindowNode): number {
  return node.isMirrored ? -1 : 1;
}

/** The key as the window's coordinates see it: in a mirrored one, Left and Right change places. */
export function keyIn(node: WindowNode, keyCode: number): number {
  if (!node.isMirrored) return keyCode;
  return keyCode === WXK_LEFT ? WXK_RIGHT : keyCode === WXK_RIGHT ? WXK_LEFT : keyCode;
}
