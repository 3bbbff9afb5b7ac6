import {
  EMPTY_RECT,
  insetRect,
  intersectRects,
  mirrorRect,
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

/** An area given from the window's outer corner, measured from its top left corner instead. */
export function fromLeft(node: WindowNode, area: Rect): Rect {
  return node.isMirrored ? mirrorRect(area, node.rect.width) : area;
}

/** From the parent's left edge to the child's. */
export function leftIn(parent: WindowNode, { rect, isInFrameArea }: WindowNode): number {
  const x = isInFrameArea ? rect.x : rect.x + parent.insets.left;
  return parent.isMirrored ? parent.rect.width - x - rect.width : x;
}

/** The window's top left corner in its root's coordinates. Those, like the screen's, are never mirrored. */
export function originInRoot(node: WindowNode): Point {
  let x = 0;
  let y = 0;
  for (let child = node, parent = node.visualParent; parent; child = parent, parent = child.visualParent) {
    x += leftIn(parent, child);
    y += child.rect.y + (child.isInFrameArea ? 0 : parent.insets.top);
  }
  return { x, y };
}

/** The window's top left corner in screen coordinates. */
export function originOnScreen(node: WindowNode): Point {
  const { x, y } = originInRoot(node);
  const base = node.root.host?.screenOrigin ?? ORIGIN;
  return { x: base.x + x, y: base.y + y };
}

/** The client area in its root's coordinates. */
export function clientInRoot(node: WindowNode): Rect {
  const { x, y } = originInRoot(node);
  return offsetRect(fromLeft(node, clientRect(node)), x, y);
}

/** Where client (0, 0) lies in screen coordinates: in a mirrored window, at the top right. */
export function clientOriginOnScreen(node: WindowNode): Point {
  const { x, y } = originOnScreen(node);
  const { left, top } = node.insets;
  return { x: x + (node.isMirrored ? node.rect.width - left : left), y: y + top };
}

/** A client point in screen coordinates. */
export function toScreen(node: WindowNode, { x, y }: Point): Point {
  const origin = clientOriginOnScreen(node);
  return { x: node.isMirrored ? origin.x - x : origin.x + x, y: origin.y + y };
}

/** A screen point in client coordinates. */
export function fromScreen(node: WindowNode, { x, y }: Point): Point {
  const origin = clientOriginOnScreen(node);
  return { x: node.isMirrored ? origin.x - x : x - origin.x, y: y - origin.y };
}

/** A client rectangle, by default the whole client area, in screen coordinates. */
export function rectToScreen(node: WindowNode, rect = rectOfSize(clientRect(node))): Rect {
  const { x, y } = clientOriginOnScreen(node);
  return offsetRect(node.isMirrored ? mirrorRect(rect, 0) : rect, x, y);
}

/** A screen rectangle in client coordinates. */
export function rectFromScreen(node: WindowNode, rect: Rect): Rect {
  const { x, y } = clientOriginOnScreen(node);
  const moved = offsetRect(rect, -x, -y);
  return node.isMirrored ? mirrorRect(moved, 0) : moved;
}

/** What its parents leave visible of `area` (from the window's outer corner), in its root's coordinates. */
export function visibleInRoot(node: WindowNode, area: Rect = rectOfSize(node.rect)): Rect {
  return clipToParents(node, fromLeft(node, intersectRects(area, rectOfSize(node.rect))));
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
    const bounds = child.isInFrameArea ? rectOfSize(parent.rect) : fromLeft(parent, clientRect(parent));
    rect = intersectRects(offsetRect(rect, leftIn(parent, child), bounds.y + child.rect.y), bounds);
    child = parent;
  }
  return EMPTY_RECT;
}
