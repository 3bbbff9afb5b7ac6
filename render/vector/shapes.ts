import type { PathData } from '../dc/painter.js';
import { clamp, type Rect } from '../geometry.js';

type Verb = PathData['verbs'][number];

/** How far along its tangents the control points of a quarter circle lie. */
const KAPPA = 0.5522847498;

/** Straight lines through points given as x, y, x, y… */
export function linesPath(points: readonly number[], closed: boolean): PathData {
  const verbs = Array.from({ length: points.length / 2 }, (_, i): Verb => (i ? 'L' : 'M'));
  if (closed) verbs.push('Z');
  return { verbs, points };
}

/** One closed figure for each rectangle. */
export function rectsPath(rects: readonly Rect[]): PathData {
  return {
    verbs: rects.flatMap((): Verb[] => ['M', 'L', 'L', 'L', 'Z']),
    points: rects.flatMap(({ x, y, width, height }) => [x, y, x + width, y, x + width, y + height, x, y + height]),
  };
}

/** The middle of an outline inside a box, as four lines that each start in a corner, as dashes do on screen. */
export function sidesPath({ x, y, width, height }: Rect, edge: number): PathData {
  const [right, bottom, half] = [x + width, y + height, edge / 2];
  return {
    verbs: ['M', 'L', 'M', 'L', 'M', 'L', 'M', 'L'],
    points: [
      ...[x, y + half, right - edge, y + half],
      ...[right - half, y, right - half, bottom - edge],
      ...[right, bottom - half, x + edge, bottom - half],
      ...[x + half, bottom, x + half, y + edge],
    ],
  };
}

/** A box with elliptic corners, shrunk by `inset`. It starts where the screen's dashes do. */
export function roundedPath(box: Rect, radiusX: number, radiusY: number, inset: number): PathData {
  const [left, top] = [box.x + inset, box.y + inset];
  const [right, bottom] = [box.x + box.width - inset, box.y + box.height - inset];
  const [rx, ry] = [radiusX - inset, radiusY - inset];
  if (rx <= 0 || ry <= 0) return linesPath([left, top, right, top, right, bottom, left, bottom], true);
  const [kx, ky] = [rx * (1 - KAPPA), ry * (1 - KAPPA)];
  const topLeft = [left, top + ry, left, top + ky, left + kx, top, left + rx, top];
  const topRight = [right - rx, top, right - kx, top, right, top + ky, right, top + ry];
  const bottomRight = [right, bottom - ry, right, bottom - ky, right - kx, bottom, right - rx, bottom];
  const bottomLeft = [left + rx, bottom, left + kx, bottom, left, bottom - ky, left, bottom - ry];
  if (2 * radiusX >= box.width && 2 * radiusY >= box.height) {
    const points = [...bottomRight, ...[bottomLeft, topLeft, topRight].flatMap((corner) => corner.slice(2))];
    return { verbs: ['M', 'C', 'C', 'C', 'C', 'Z'], points };
  }
  return {
    verbs: ['M', 'L', 'C', 'L', 'C', 'L', 'C', 'L', 'C', 'Z'],
    points: [left, bottom - ry, ...topLeft, ...topRight, ...bottomRight, ...bottomLeft],
  };
}

/** Splits a line or a curve, given by its control points, in the middle. */
function halve(segment: readonly number[]): [number[], number[]] {
  const first: number[] = [];
  const second: number[] = [];
  for (let row = segment; row.length > 0;) {
    const above = row;
    first.push(...above.slice(0, 2));
    second.unshift(...above.slice(-2));
    row = above.slice(2).map((value, i) => value / 2 + (above[i] ?? 0) / 2);
  }
  return [first, second];
}

/**
 * Keeps a path as it is within `inner`, and presses what lies further than `slack` from there onto that limit.
 * Viewers work in 32-bit or fixed-point numbers, and misplace or drop shapes that reach very far.
 */
export function confine(path: PathData, inner: Rect, slack: number): PathData {
  const low = [inner.x, inner.y];
  const high = [inner.x + inner.width, inner.y + inner.height];
  const press = (value: number, i: number): number =>
    clamp(value, (low[i & 1] ?? 0) - slack, (high[i & 1] ?? 0) + slack);
  const fits = (values: readonly number[]): boolean => values.every((value, i) => press(value, i) === value);
  if (fits(path.points)) return path;

  const verbs: Verb[] = [];
  const points: number[] = [];
  const emit = (verb: Verb, values: readonly number[]): void => {
    verbs.push(verb);
    points.push(...values.map(press));
  };
  const misses = (segment: readonly number[], axis: number): boolean => {
    const values = segment.filter((_, i) => (i & 1) === axis);
    return !(Math.max(...values) >= (low[axis] ?? 0) && Math.min(...values) <= (high[axis] ?? 0));
  };
  const add = (segment: readonly number[], depth: number): void => {
    if (fits(segment)) emit(segment.length > 4 ? 'C' : 'L', segment.slice(2));
    else if (depth === 64 || misses(segment, 0) || misses(segment, 1)) emit('L', segment.slice(-2));
    else for (const half of halve(segment)) add(half, depth + 1);
  };
  let start = [0, 0];
  let current = start;
  let at = 0;
  for (const [index, verb] of path.verbs.entries()) {
    const values = verb === 'Z' ? start : path.points.slice(at, (at += verb === 'C' ? 6 : 2));
    if (verb === 'M') emit('M', (start = values));
    else if (index > 0) add([...current, ...values], 0);
    if (verb === 'Z') emit('Z', []);
    current = values.slice(-2);
  }
  return { verbs, points };
}

/** The same path with every figure closed, as a fill sees it. */
export function closeFigures({ verbs, points }: PathData): PathData {
  const endsOpen = (verb: Verb, i: number): boolean => verb !== 'Z' && (verbs[i + 1] ?? 'M') === 'M';
  return { verbs: verbs.flatMap((verb, i): Verb[] => (endsOpen(verb, i) ? [verb, 'Z'] : [verb])), points };
}
