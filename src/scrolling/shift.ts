import { intersectRects, isEmpty, offsetRect, rectOfSize, sameRect, type Rect } from '../../render/geometry.js';
import { EVT_MOVE, MoveEvent } from '../events/window-events.js';
import { clientRect } from '../tree/coordinates.js';
import type { WindowNode } from '../tree/node.js';
import { invalidate, invalidateClient } from '../tree/painting/invalidation.js';
import { scrollPixels } from '../tree/painting/pixel-scroll.js';

/** Moves a window's pixels and children: all, or those that `area` touches. With `repaints`, no pixels are reused. */
export function shiftContent(node: WindowNode, dx: number, dy: number, area?: Rect, repaints = false): void {
  if (dx === 0 && dy === 0) return;
  const children = node.stack.filter(
    (child) => !child.isInFrameArea && (!area || !isEmpty(intersectRects(child.rect, area))),
  );
  if (repaints) invalidateClient(node, area ?? rectOfSize(clientRect(node)));
  else scrollPixels(node, dx, dy, area);
  // A shadow may reach into the area from a child that stays, or out of it from one that moves.
  if (area && node.stack.some((child) => child.overflow > 0)) invalidate(node);
  for (const child of children) {
    const rect = offsetRect(child.rect, dx, dy);
    // Only pixels inside the area travel, so a child that crosses its edge is repainted.
    const crosses = area && [child.rect, rect].some((each) => !sameRect(intersectRects(each, area), each));
    if (crosses) invalidate(child);
    child.rect = rect;
    if (crosses) invalidate(child);
  }
  if (EVT_MOVE.bindingCount === 0) return;
  for (const child of children) child.send(new MoveEvent({ x: child.rect.x, y: child.rect.y }));
}
