// How logical coordinates meet device pixels. An edge goes to the pixel boundary nearest to its exact place in the
// buffer, so neighbours stay neighbours. A line's width rounds down, so it is even, and no clip or neighbour cuts it.
import { ORIGIN, type Point, type Rect } from './geometry.js';

/** Added before rounding, so that a tie goes the same way however the sum that led to it was worked out. */
export const TIE = 1e-6;

/** The pixel boundary nearest to an exact place in a buffer. */
export function nearestPixel({ x, y }: Point): Point {
  return { x: Math.round(x + TIE), y: Math.round(y + TIE) };
}

/** How far an exact place in a buffer lies from its `nearestPixel`: at most half a pixel each way. */
export function phaseOf(exact: Point): Point {
  const { x, y } = nearestPixel(exact);
  return x === exact.x && y === exact.y ? ORIGIN : { x: exact.x - x, y: exact.y - y };
}

/** Logical to device pixels, where logical (0, 0) lies at `phase`. */
export function scaleRect(rect: Rect, scale: number, phase = ORIGIN): Rect {
  if (scale === 1) return rect;
  const x = Math.round(rect.x * scale + phase.x + TIE);
  const y = Math.round(rect.y * scale + phase.y + TIE);
  return {
    x,
    y,
    width: Math.round((rect.x + rect.width) * scale + phase.x + TIE) - x,
    height: Math.round((rect.y + rect.height) * scale + phase.y + TIE) - y,
  };
}

/** The exact logical area of device pixels, where logical (0, 0) lies at `phase`. */
export function unscaleRect({ x, y, width, height }: Rect, scale: number, phase: Point): Rect {
  return { x: (x - phase.x) / scale, y: (y - phase.y) / scale, width: width / scale, height: height / scale };
}

/** The device pixels across a line: no more than its logical pixels cover in any place, and at least one. */
export function lineWidth(width: number, scale: number): number {
  return Math.max(1, Math.min(Math.round(width * scale), Math.floor(Math.ceil(width) * scale + TIE)));
}

/** A logical length cut to its `lineWidth`, so that it covers as many device pixels wherever it starts. */
export function evenLength(length: number, scale = 1): number {
  return Number.isInteger(scale) || !(length > 0) ? length : lineWidth(length, scale) / scale;
}
