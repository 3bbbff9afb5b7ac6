import {
  EMPTY_RECT,
  insetRect,
  intersectRects,
  NO_INSETS,
  offsetRect,
  ORIGIN,
  rectOfSize,
  type Point,
  type Rect,
} from '../../render/geometry.js';
import { grow } from '../../render/retained/bounds.js';
import type { WindowNode } from './node.js';

/** The client area, from the window's outer corner. */
export function clientRect(node: WindowNode): Rect {
  const outer = rectOfSize(node.rect);
  return node.insets === NO_INSETS ? outer : insetRect(outer, node.insets);
}

/** The window's outer corner, from the outer corner of its root. */
export function originInRoot(node: WindowNode): Point {
  let x = 0;
  let y = 0;
  for (let child = node, parent = node.visualParent; parent; child = parent, parent = child.visualParent) {
    x += child.rect.x + (child.isInFrameArea ? 0 : parent.insets.left);
    y += child.rect.y + (child.isInFrameArea ? 0 : parent.insets.top);
  }
  return { x, y };
}

/** The window's outer corner in screen coordinates. */
export function originOnScreen(node: WindowNode): Point {
  const { x, y } = originInRoot(node);
  const base = node.root.host?.screenOrigin ?? ORIGIN;
  return { x: base.x + x, y: base.y + y };
}

/** The client area's corner in screen coordinates. */
export function clientOriginOnScreen(node: WindowNode): Point {
  const { x, y } = originOnScreen(node);
  return { x: x + node.insets.left, y: y + node.insets.top };
}

/** What its parents leave visible of `area` (from the window's outer corner), in its root's coordinates. */
export function visibleInRoot(node: WindowNode, area: Rect = rectOfSize(node.rect)): Rect {
  return clipToParents(node, intersectRects(area, rectOfSize(node.rect)));
}

/** What its parents leave visible of the window with its shadow, in its root's coordinates. */
export function inkInRoot(node: WindowNode): Rect {
  const outer = rectOfSize(node.rect);
  return clipToParents(node, node.overflow === 0 ? outer : grow(outer, node.overflow));
}

function clipToParents(node: WindowNode, area: Rect): Rect {
  let rect = area;
  for (let child = node; child.isDrawn && rect.width > 0;) {
    const parent = child.visualParent;
    if (!parent) return rect;
    const bounds = child.isInFrameArea ? rectOfSize(parent.rect) : clientRect(parent);
    rect = intersectRects(offsetRect(rect, bounds.x + child.rect.x, bounds.y + child.rect.y), bounds);
    child = parent;
  }
  return EMPTY_RECT;
}
