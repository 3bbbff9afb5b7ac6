import { numbersOf, pointListOf, type Coordinates } from './arguments.js';
import { fillRuleOf } from './fill-rules.js';
import { GraphicsPath, sweepOf } from './graphics-path.js';
import type { FillRule, Ink, Stroke } from './painter.js';
import type { DCState } from './state.js';
import { centreOffset } from './strokes.js';

const TURN = 2 * Math.PI;

function polygonsOf(args: readonly unknown[]): { polygons: unknown[]; rest: readonly unknown[] } {
  const [first, counts, points] = args;
  if (Array.isArray(first)) return { polygons: first, rest: args.slice(1) };
  if (typeof first !== 'number' || !Array.isArray(counts) || !Array.isArray(points)) {
    throw new TypeError(
      `DC.drawPolyPolygon: ${String(first)} is not a list of polygons. Pass an array of arrays of points.`,
    );
  }
  let at = 0;
  return {
    polygons: counts.slice(0, first).map((count: number): unknown => points.slice(at, (at += count))),
    rest: args.slice(3),
  };
}

/** The work of `DC.drawPolyPolygon`. */
export function drawPolyPolygon(state: DCState, args: unknown[]): void {
  const { polygons, rest } = polygonsOf(args);
  const path = new GraphicsPath();
  for (const polygon of polygons) {
    const { points, dx, dy } = pointListOf('drawPolyPolygon', [polygon, ...rest]);
    const part = new GraphicsPath();
    for (const { x, y } of points) part.addLineToPoint(x + dx, y + dy);
    path.addPath(part.closeSubpath());
  }
  paintPath(state, path, state.fill, state.stroke, fillRuleOf('DC.drawPolyPolygon', rest[2]));
}

/** The work of `DC.drawArc`. */
export function drawArc(state: DCState, args: Coordinates[]): void {
  const [x1, y1, x2, y2, x, y] = numbersOf('drawArc(x1, y1, x2, y2, xCentre, yCentre)', 6, args);
  const { fill } = state;
  const radius = Math.hypot(x1 - x, y1 - y);
  const start = Math.atan2(y1 - y, x1 - x);
  const isWhole = x1 === x2 && y1 === y2;
  const path = new GraphicsPath();
  if (fill && !isWhole) path.moveToPoint(x, y);
  path.addSweep(x, y, radius, radius, start, isWhole ? -TURN : sweepOf(start, Math.atan2(y2 - y, x2 - x), -1));
  paintPath(state, fill || isWhole ? path.closeSubpath() : path, fill, state.stroke);
}

/** The work of `DC.drawEllipticArc`. */
export function drawEllipticArc(state: DCState, args: Coordinates[]): void {
  const { painter, fill, stroke, mapping } = state;
  const [x, y, width, height, start, end] = numbersOf('drawEllipticArc(x, y, width, height, start, end)', 6, args);
  const box = state.drawnBox(x, y, width, height);
  if (!box || !Number.isFinite(end - start)) return;
  const degrees = (((end - start) % 360) + 360) % 360;
  if (degrees === 0) {
    painter.ellipse(box, fill, stroke);
    return;
  }
  const [cx, cy] = [box.x + box.width / 2, box.y + box.height / 2];
  const addArc = (path: GraphicsPath, inset: number): GraphicsPath => {
    const rx = Math.max(0, box.width / 2 - inset) * mapping.signX;
    const ry = Math.max(0, box.height / 2 - inset) * mapping.signY;
    return path.addSweep(cx, cy, rx, ry, (-(start % 360) * TURN) / 360, (-degrees * TURN) / 360);
  };
  const inset = (stroke?.width ?? 0) / 2;
  state.group(() => {
    if (fill)
      painter.path(addArc(new GraphicsPath().moveToPoint(cx, cy), inset).closeSubpath().data, 'nonzero', fill, null);
    if (stroke) painter.path(addArc(new GraphicsPath(), inset).data, 'nonzero', null, stroke);
  });
}

/** The work of `DC.drawSpline`. */
export function drawSpline(state: DCState, args: unknown[]): void {
  if (typeof args[1] === 'number') {
    const [x1, y1, x2, y2, x3, y3] = numbersOf('drawSpline(x1, y1, x2, y2, x3, y3)', 6, args);
    args = [
      [
        { x: x1, y: y1 },
        { x: x2, y: y2 },
        { x: x3, y: y3 },
      ],
    ];
  }
  const points = pointListOf('drawSpline', args).points.filter(({ x, y }) => Number.isFinite(x + y));
  const path = new GraphicsPath();
  points.forEach(({ x, y }, i) => {
    const next = points[i + 1];
    if (i === 0 || !next) path.addLineToPoint(x, y);
    if (!next) return;
    if (i === 0) path.addLineToPoint((x + next.x) / 2, (y + next.y) / 2);
    else path.addQuadCurveToPoint(x, y, (x + next.x) / 2, (y + next.y) / 2);
  });
  paintPath(state, path, null, state.stroke);
}

/** Fills and outlines a path in logical coordinates. */
export function paintPath(
  state: DCState,
  path: GraphicsPath,
  fill: Ink | null,
  stroke: Stroke | null,
  rule: FillRule = 'nonzero',
): void {
  const { painter, mapping } = state;
  const { verbs, points } = path.data;
  if (points.length < 4 || (!fill && !stroke)) return;
  const { x, y, width, height } = path.getBox();
  state.drawnBox(x, y, width, height);
  const centre = stroke ? centreOffset(state.pen, mapping) : 0;
  const mapped = points.map((value, i) =>
    i & 1 ? mapping.y(value + centre * mapping.signY) : mapping.x(value + centre * mapping.signX),
  );
  painter.path({ verbs: [...verbs], points: mapped }, rule, fill, stroke);
}
