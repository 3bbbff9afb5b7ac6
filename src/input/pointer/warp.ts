import { containsPoint, rectOfSize, type Point } from '../../../render/geometry.js';
import { clientInRoot } from '../../tree/coordinates.js';
import type { WindowNode } from '../../tree/node.js';

/** Asks for the pointer to move to a point in the window's client area. Returns whether that could be asked. */
export function warpPointer(node: WindowNode, point: Point): boolean {
  const { host, rect } = node.root;
  const { x, y, width } = clientInRoot(node);
  // The middle of the pixel, since in a mirrored window its edge belongs to the one before.
  const inRoot = { x: x + (node.isMirrored ? width - point.x - 0.5 : point.x), y: y + point.y };
  const surface = host?.isMapped && node.isShownOnScreen ? host.surface : null;
  if (!host || !surface || !containsPoint(rectOfSize(rect), inRoot)) return false;
  const target = { x: inRoot.x + host.margins.left, y: inRoot.y + host.margins.top };
  return [...surface.platform.seats].some((seat) => seat.pointer?.warp(surface, target));
}
