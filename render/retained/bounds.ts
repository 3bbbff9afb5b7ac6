import type { Stroke } from '../dc/painter.js';
import { EMPTY_RECT, type Point, type Rect, type Size } from '../geometry.js';

/** Larger than any target. */
export const EVERYWHERE: Rect = { x: -(2 ** 29), y: -(2 ** 29), width: 2 ** 30, height: 2 ** 30 };

/** No glyph's ink lies further than this many ems from the baseline of its line. */
const GLYPH_REACH = 3;

/** The box of whole pixels around points given as x, y, x, y…, with a margin. */
export function boundsOfPoints(points: readonly number[], margin: number): Rect {
  if (points.length === 0) return EMPTY_RECT;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < points.length; i += 2) {
    left = Math.min(left, points[i] ?? 0);
    right = Math.max(right, points[i] ?? 0);
    top = Math.min(top, points[i + 1] ?? 0);
    bottom = Math.max(bottom, points[i + 1] ?? 0);
  }
  return grow({ x: left, y: top, width: right - left, height: bottom - top }, margin);
}

/** The box of whole pixels around a rectangle, with a margin. */
export function grow({ x, y, width, height }: Rect, margin: number): Rect {
  const [left, top] = [Math.floor(x - margin), Math.floor(y - margin)];
  return { x: left, y: top, width: Math.ceil(x + width + margin) - left, height: Math.ceil(y + height + margin) - top };
}

/** How far from its line a stroke can put ink, counting pointed corners and snapping to pixels. */
export function strokeReach(stroke: Stroke | null): number {
  return 2 + (stroke ? stroke.width * (stroke.join === 'miter' ? 2 : 1) : 0);
}

/** A box around a line of text that is `advance` ems long and turned anticlockwise by `angle` degrees. */
export function textBounds(advance: number, { x, y }: Point, em: Size, angle: number): Rect {
  const [length, radians] = [advance * em.width, (angle * Math.PI) / 180];
  const baseline = [x, y, x + length * Math.cos(radians), y - length * Math.sin(radians)];
  return boundsOfPoints(baseline, 2 + GLYPH_REACH * Math.max(em.width, em.height));
}

/** A test of whether the lines through the points may come within `reach` of a rectangle. */
export function nearLines(points: readonly number[], reach: number): (rect: Rect) => boolean {
  return ({ x, y, width, height }) => {
    const [halfWidth, halfHeight] = [width / 2 + reach, height / 2 + reach];
    const [centreX, centreY] = [x + width / 2, y + height / 2];
    for (let i = 0; i + 3 < points.length; i += 2) {
      const [x1, y1] = [(points[i] ?? 0) - centreX, (points[i + 1] ?? 0) - centreY];
      const [x2, y2] = [(points[i + 2] ?? 0) - centreX, (points[i + 3] ?? 0) - centreY];
      if (Math.min(x1, x2) > halfWidth || Math.max(x1, x2) < -halfWidth) continue;
      if (Math.min(y1, y2) > halfHeight || Math.max(y1, y2) < -halfHeight) continue;
      if (Math.abs(x1 * y2 - x2 * y1) <= halfWidth * Math.abs(y2 - y1) + halfHeight * Math.abs(x2 - x1)) return true;
    }
    return false;
  };
}
