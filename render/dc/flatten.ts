import type { Rect } from '../geometry.js';
import type { PathData } from './painter.js';

/** Lines through points, given as x, y, x, y… */
export interface Outline {
  readonly points: readonly number[];
  readonly closed: boolean;
}

/** How far a flattened curve may stray, in pixels. */
const TOLERANCE = 0.04;
const MAX_DEPTH = 26;

function addCubic(out: number[], curve: readonly number[], focus: Rect, depth: number): void {
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0, x2 = 0, y2 = 0, x3 = 0, y3 = 0] = curve;
  const bend = Math.max(
    Math.abs(x0 - 2 * x1 + x2),
    Math.abs(y0 - 2 * y1 + y2),
    Math.abs(x1 - 2 * x2 + x3),
    Math.abs(y1 - 2 * y2 + y3),
  );
  if (
    !(bend > TOLERANCE) ||
    depth === MAX_DEPTH ||
    Math.max(x0, x1, x2, x3) < focus.x ||
    Math.max(y0, y1, y2, y3) < focus.y ||
    Math.min(x0, x1, x2, x3) > focus.x + focus.width ||
    Math.min(y0, y1, y2, y3) > focus.y + focus.height
  ) {
    out.push(x3, y3);
    return;
  }
  const [ax, ay, bx, by] = [
    (x0 + 2 * x1 + x2) / 4,
    (y0 + 2 * y1 + y2) / 4,
    (x1 + 2 * x2 + x3) / 4,
    (y1 + 2 * y2 + y3) / 4,
  ];
  const [x, y] = [(ax + bx) / 2, (ay + by) / 2];
  addCubic(out, [x0, y0, (x0 + x1) / 2, (y0 + y1) / 2, ax, ay, x, y], focus, depth + 1);
  addCubic(out, [x, y, bx, by, (x2 + x3) / 2, (y2 + y3) / 2, x3, y3], focus, depth + 1);
}

/** Scales a path and turns it into lines. Curves are followed closely only within `focus`, which bounds the work. */
export function flattenPath({ verbs, points }: PathData, scale: number, focus: Rect): Outline[] {
  const outlines: Outline[] = [];
  let current: number[] = [];
  let next = 0;
  const take = (count: number): number[] => points.slice(next, (next += count)).map((value) => value * scale);
  const end = (closed: boolean): void => {
    if (current.length >= 4) outlines.push({ points: current, closed });
    current = closed ? current.slice(0, 2) : [];
  };
  for (const verb of verbs) {
    if (verb === 'M' || verb === 'Z') end(verb === 'Z');
    if (verb === 'C') addCubic(current, [...current.slice(-2), ...take(6)], focus, 0);
    else if (verb !== 'Z') current.push(...take(2));
  }
  end(false);
  return outlines;
}
