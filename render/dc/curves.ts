import type { Point, Rect, Size } from '../geometry.js';
import { numbersOf, pointListOf, type Coordinates } from './arguments.js';
import { fillRuleOf } from './fill-rules.js';
import { GraphicsPath, checkPath, sweepOf } from './graphics-path.js';
import { DCLines } from './lines.js';
import type { FillRule, Ink, Stroke } from './painter.js';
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

/** The members of a device context that draw arcs, splines and paths. */
export abstract class DCCurves extends DCLines {
  /** Fills and outlines a path. */
  drawPath(path: GraphicsPath, fillRule?: number): void {
    this.#paint(checkPath('DC.drawPath', path), this.fill, this.stroke, fillRuleOf('DC.drawPath', fillRule));
  }

  /** Fills a path with the brush. */
  fillPath(path: GraphicsPath, fillRule?: number): void {
    this.#paint(checkPath('DC.fillPath', path), this.fill, null, fillRuleOf('DC.fillPath', fillRule));
  }

  /** Draws along a path with the pen. */
  strokePath(path: GraphicsPath): void {
    this.#paint(checkPath('DC.strokePath', path), null, this.stroke);
  }

  /** Fills and outlines several polygons as one shape, so that one can be a hole in another. */
  drawPolyPolygon(polygons: readonly (readonly Point[])[], xOffset?: number, yOffset?: number, fillRule?: number): void;
  drawPolyPolygon(
    n: number,
    counts: readonly number[],
    points: readonly Point[],
    xOffset?: number,
    yOffset?: number,
    fillRule?: number,
  ): void;
  drawPolyPolygon(...args: unknown[]): void {
    const { polygons, rest } = polygonsOf(args);
    const path = new GraphicsPath();
    for (const polygon of polygons) {
      const { points, dx, dy } = pointListOf('drawPolyPolygon', [polygon, ...rest]);
      const part = new GraphicsPath();
      for (const { x, y } of points) part.addLineToPoint(x + dx, y + dy);
      path.addPath(part.closeSubpath());
    }
    this.#paint(path, this.fill, this.stroke, fillRuleOf('DC.drawPolyPolygon', rest[2]));
  }

  /**
   * Draws an arc of a circle anticlockwise from a start to an end; the whole circle if they are equal. With a brush
   * that is not transparent it is a slice of pie, outlined all round.
   */
  drawArc(x1: number, y1: number, x2: number, y2: number, xCentre: number, yCentre: number): void;
  drawArc(start: Point, end: Point, centre: Point): void;
  drawArc(...args: Coordinates[]): void {
    const [x1, y1, x2, y2, x, y] = numbersOf('drawArc(x1, y1, x2, y2, xCentre, yCentre)', 6, args);
    const { fill } = this;
    const radius = Math.hypot(x1 - x, y1 - y);
    const start = Math.atan2(y1 - y, x1 - x);
    const isWhole = x1 === x2 && y1 === y2;
    const path = new GraphicsPath();
    if (fill && !isWhole) path.moveToPoint(x, y);
    path.addSweep(x, y, radius, radius, start, isWhole ? -TURN : sweepOf(start, Math.atan2(y2 - y, x2 - x), -1));
    this.#paint(fill || isWhole ? path.closeSubpath() : path, fill, this.stroke);
  }

  /**
   * Draws part of the ellipse that fits a rectangle, between angles in degrees anticlockwise from three o'clock; all
   * of it if they are equal. The brush fills the slice, and the pen draws only the curve.
   */
  drawEllipticArc(x: number, y: number, width: number, height: number, start: number, end: number): void;
  drawEllipticArc(position: Point, size: Size, start: number, end: number): void;
  drawEllipticArc(rect: Rect, start: number, end: number): void;
  drawEllipticArc(...args: Coordinates[]): void {
    const { painter, fill, stroke, mapping } = this;
    const [x, y, width, height, start, end] = numbersOf('drawEllipticArc(x, y, width, height, start, end)', 6, args);
    const box = this.drawnBox(x, y, width, height);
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
    this.group(() => {
      if (fill)
        painter.path(addArc(new GraphicsPath().moveToPoint(cx, cy), inset).closeSubpath().data, 'nonzero', fill, null);
      if (stroke) painter.path(addArc(new GraphicsPath(), inset).data, 'nonzero', null, stroke);
    });
  }

  /** Draws a smooth curve from the first point to the last, pulled towards those between. */
  drawSpline(points: readonly Point[]): void;
  drawSpline(n: number, points: readonly Point[]): void;
  drawSpline(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void;
  drawSpline(...args: unknown[]): void {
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
    this.#paint(path, null, this.stroke);
  }

  #paint(path: GraphicsPath, fill: Ink | null, stroke: Stroke | null, rule: FillRule = 'nonzero'): void {
    const { painter, mapping } = this;
    const { verbs, points } = path.data;
    if (points.length < 4 || (!fill && !stroke)) return;
    const { x, y, width, height } = path.getBox();
    this.drawnBox(x, y, width, height);
    const centre = stroke ? centreOffset(this.pen, mapping) : 0;
    const mapped = points.map((value, i) =>
      i & 1 ? mapping.y(value + centre * mapping.signY) : mapping.x(value + centre * mapping.signX),
    );
    painter.path({ verbs: [...verbs], points: mapped }, rule, fill, stroke);
  }
}
