import { flattenPath, type Outline } from '../dc/flatten.js';
import type { PathData, Stroke } from '../dc/painter.js';
import type { Point, Rect } from '../geometry.js';
import { snapOutline } from './outlines.js';

function* subpaths({ verbs, points }: PathData): Generator<PathData> {
  let [firstVerb, firstPoint, at] = [0, 0, 0];
  for (const [i, verb] of verbs.entries()) {
    at += verb === 'C' ? 6 : verb === 'Z' ? 0 : 2;
    if ((verbs[i + 1] ?? 'M') !== 'M') continue;
    yield { verbs: verbs.slice(firstVerb, i + 1), points: points.slice(firstPoint, at) };
    [firstVerb, firstPoint] = [i + 1, at];
  }
}

/** A path as lines in device pixels. Subpaths with straight parts are snapped as polygons are; pure curves stay exact. */
export function pathOutlines(
  path: PathData,
  scale: number,
  phase: Point,
  guard: Rect,
  stroke: Stroke | null,
  thickness: number,
): Outline[] {
  return [...subpaths(path)].flatMap((subpath) => {
    const { verbs, points } = subpath;
    const placed = verbs.includes('L')
      ? snapOutline({ points, closed: verbs.at(-1) === 'Z' }, scale, phase, stroke, thickness).points
      : points.map((value, i) => value * scale + (i & 1 ? phase.y : phase.x));
    return flattenPath({ verbs, points: placed }, 1, guard);
  });
}
