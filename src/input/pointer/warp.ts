import { containsPoint, rectOfSize, type Point } from '../../../render/geometry.js';
import { originInRoot } from '../../tree/coordinates.js';
import type { WindowNode } from '../../tree/node.js';

/** Asks for the pointer to move to a point in the window's client area. Returns whether that could be asked. */
export function warpPointer(node: WindowNode, point: Point): boolean {
  const { host, rect } = node.root;
  const origin = originInRoot(node);
  const inRoot = { x: origin.x + node.insets.left + point.x, y: origin.y + node.insets.top + point.y };
  const surface = host?.isMapped && node.isShownOnScreen ? host.surface : null;
  if (!host || !surface || !containsPoint(rectOfSize(rect), inRoot)) return false;
  const target = { x: inRoot.x + host.margins.left, y: inRoot.y + host.margins.top };
  return [...surface.platform.seats].some((seat) => seat.pointer?.warp(surface, target));
}
