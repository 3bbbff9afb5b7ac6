import { EMPTY_RECT, type Point, type Rect } from '../geometry.js';
import { flattenPath } from './flatten.js';
import type { FillRule, PathData } from './painter.js';

/** Hit testing follows curves as if they were drawn this much larger. */
const HIT_SCALE = 16;

/** The values that one coordinate of a cubic curve has where it turns round. */
function turningValues([p0 = 0, p1 = 0, p2 = 0, p3 = 0]: readonly (number | undefined)[]): number[] {
  const [a, b, c] = [p3 - p0 + 3 * (p1 - p2), p0 - 2 * p1 + p2, p1 - p0];
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c));
  return [q / a, c / q].filter((t) => t > 1e-9 && t < 1 - 1e-9).map((t) => p0 + t * (3 * c + t * (3 * b + t * a)));
}

/** The smallest rectangle around a path. */
export function pathBox({ verbs, points }: PathData): Rect {
  if (points.length === 0) return EMPTY_RECT;
  const range = (axis: number): [number, number] => {
    let [low, high, at] = [Infinity, -Infinity, axis];
    for (const verb of verbs) {
      if (verb === 'Z') continue;
      const turns = verb === 'C' ? turningValues([-2, 0, 2, 4].map((offset) => points[at + offset])) : [];
      at += verb === 'C' ? 6 : 2;
      low = Math.min(low, points[at - 2] ?? low, ...turns);
      high = Math.max(high, points[at - 2] ?? high, ...turns);
    }
    return [low, high - low];
  };
  const [[x, width], [y, height]] = [range(0), range(1)];
  return { x, y, width, height };
}

/** Whether filling a path would cover a point. */
export function pathContains(path: PathData, point: Point, rule: FillRule): boolean {
  const [x, y] = [point.x * HIT_SCALE, point.y * HIT_SCALE];
  if (!Number.isFinite(x + y)) return false;
  let winding = 0;
  for (const { points } of flattenPath(path, HIT_SCALE, { x, y, width: 0, height: 0 })) {
    const at = (i: number): number => points[i % points.length] ?? 0;
    for (let i = 0; i < points.length; i += 2) {
      const [x0, y0, x1, y1] = [at(i), at(i + 1), at(i + 2), at(i + 3)];
      if (y0 <= y !== y1 <= y && x0 + ((x1 - x0) * (y - y0)) / (y1 - y0) > x) winding += y1 > y0 ? 1 : -1;
    }
  }
  return rule === 'nonzero' ? winding !== 0 : winding % 2 !== 0;
}
