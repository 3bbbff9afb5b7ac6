/** A position. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** An extent. Where wxWidgets allows it, -1 means "not specified". */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle. It includes its top and left edges, and excludes `x + width` and `y + height`. */
export interface Rect extends Point, Size {}

/** Distances inwards from the four edges of a rectangle. */
export interface Insets {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The point (0, 0). */
export const ORIGIN: Point = Object.freeze({ x: 0, y: 0 });

/** A rectangle that covers nothing. */
export const EMPTY_RECT: Rect = Object.freeze({ x: 0, y: 0, width: 0, height: 0 });

/** The same inset on every side. */
export function uniformInsets(inset: number): Insets {
  return { left: inset, top: inset, right: inset, bottom: inset };
}

/** Zero on every side. */
export const NO_INSETS: Insets = Object.freeze(uniformInsets(0));

/** A rectangle of this size at the origin. */
export function rectOfSize({ width, height }: Size): Rect {
  return { x: 0, y: 0, width, height };
}

/** Whether the size covers no area. */
export function isEmpty({ width, height }: Size): boolean {
  return !(width > 0 && height > 0);
}

/** Whether two sizes are equal. */
export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

/** Whether two rectangles are equal. */
export function sameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && sameSize(a, b);
}

/** Whether two sets of insets are equal. */
export function sameInsets(a: Insets, b: Insets): boolean {
  return a.left === b.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom;
}

/** Whether the point lies inside the rectangle. */
export function containsPoint(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;
}

/** The area common to both rectangles; empty if there is none. */
export function intersectRects(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : EMPTY_RECT;
}

/** The rectangle moved by an offset. */
export function offsetRect(rect: Rect, dx: number, dy: number): Rect {
  return { x: rect.x + dx, y: rect.y + dy, width: rect.width, height: rect.height };
}

/** The rectangle as it lies once each x has become `axis - x`. */
export function mirrorRect(rect: Rect, axis: number): Rect {
  return { x: axis - rect.x - rect.width, y: rect.y, width: rect.width, height: rect.height };
}

/** The rectangle shrunk by insets, never below an empty one. */
export function insetRect(rect: Rect, insets: Insets): Rect {
  return {
    x: rect.x + insets.left,
    y: rect.y + insets.top,
    width: Math.max(0, rect.width - insets.left - insets.right),
    height: Math.max(0, rect.height - insets.top - insets.bottom),
  };
}

/** The value held within `low` and `high`; `low` wins if they cross. */
export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

// V8 picks one storage for each field of a literal's shape. The first fraction would make it box every coordinate of
// every later point, size and rectangle, and discard their compiled code. A field that has held null boxes fractions only.
for (const n of [0, null]) {
  Object.freeze([
    { x: n, y: n },
    { width: n, height: n },
    { x: n, y: n, width: n, height: n },
  ]);
}
