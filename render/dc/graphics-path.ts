import { ORIGIN, clamp, type Point, type Rect } from '../geometry.js';
import { numbersOf, type Coordinates } from './arguments.js';
import { fillRuleOf } from './fill-rules.js';
import type { PathData } from './painter.js';
import { pathBox, pathContains } from './path-geometry.js';

const TURN = 2 * Math.PI;
const LIMIT = 1e15;

const read = (usage: string, count: number, args: readonly unknown[]): ReturnType<typeof numbersOf> =>
  numbersOf(usage, count, args, 'GraphicsPath');

/** The signed angle from `start` to `end`, going up for a direction of 1 and down for -1; a turn at most. */
export function sweepOf(start: number, end: number, direction: number): number {
  const angle = (end - start) * direction;
  return direction * (angle >= 0 ? Math.min(angle, TURN) : (TURN + (angle % TURN)) % TURN);
}

/** An outline of lines and curves, for `DC.drawPath`. A piece with a coordinate that is not finite is left out. */
export class GraphicsPath {
  readonly #verbs: PathData['verbs'][number][] = [];
  readonly #points: number[] = [];
  #start = ORIGIN;
  #current: Point | null = null;

  /** @internal The outline. It changes with the path. */
  get data(): PathData {
    return { verbs: this.#verbs, points: this.#points };
  }

  /** Begins a new subpath. */
  moveToPoint(x: number, y: number): this;
  moveToPoint(point: Point): this;
  moveToPoint(...args: Coordinates[]): this {
    return this.#add('M', read('moveToPoint(x, y)', 2, args));
  }

  /** Adds a line from the current point; in an empty path, only moves. */
  addLineToPoint(x: number, y: number): this;
  addLineToPoint(point: Point): this;
  addLineToPoint(...args: Coordinates[]): this {
    return this.#add(this.#current ? 'L' : 'M', read('addLineToPoint(x, y)', 2, args));
  }

  /** Adds a cubic Bézier curve with two control points. */
  addCurveToPoint(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this;
  addCurveToPoint(control1: Point, control2: Point, end: Point): this;
  addCurveToPoint(...args: Coordinates[]): this {
    return this.#add('C', read('addCurveToPoint(x1, y1, x2, y2, x, y)', 6, args));
  }

  /** Adds a quadratic Bézier curve with one control point. */
  addQuadCurveToPoint(x1: number, y1: number, x2: number, y2: number): this;
  addQuadCurveToPoint(control: Point, end: Point): this;
  addQuadCurveToPoint(...args: Coordinates[]): this {
    const [cx, cy, x, y] = read('addQuadCurveToPoint(x1, y1, x2, y2)', 4, args);
    const from = this.#current ?? { x: cx, y: cy };
    return this.#add('C', [(from.x + 2 * cx) / 3, (from.y + 2 * cy) / 3, (x + 2 * cx) / 3, (y + 2 * cy) / 3, x, y]);
  }

  /** Adds an arc of a circle, with a line to its start. Angles are radians, clockwise from three o'clock. */
  addArc(x: number, y: number, radius: number, startAngle: number, endAngle: number, clockwise = true): this {
    read('addArc(x, y, radius, startAngle, endAngle)', 5, [x, y, radius, startAngle, endAngle]);
    return this.addSweep(x, y, radius, radius, startAngle, sweepOf(startAngle, endAngle, clockwise ? 1 : -1));
  }

  /** Rounds the corner that the way from the current point by (x1, y1) to (x2, y2) makes, ending with the arc. */
  addArcToPoint(x1: number, y1: number, x2: number, y2: number, radius: number): this {
    read('addArcToPoint(x1, y1, x2, y2, radius)', 5, [x1, y1, x2, y2, radius]);
    const from = this.getCurrentPoint();
    const heading = Math.atan2(y1 - from.y, x1 - from.x);
    const change = Math.atan2(y2 - y1, x2 - x1) - heading;
    const turn = Math.atan2(Math.sin(change), Math.cos(change));
    const hasCorner = Math.abs(Math.sin(turn)) > 1e-9 && (from.x !== x1 || from.y !== y1) && (x1 !== x2 || y1 !== y2);
    if (!hasCorner || !(radius > 0)) return this.addLineToPoint(x1, y1);
    const back = radius * Math.tan(Math.abs(turn) / 2);
    const start = heading - (Math.sign(turn) * Math.PI) / 2;
    const x = x1 - back * Math.cos(heading) - radius * Math.cos(start);
    const y = y1 - back * Math.sin(heading) - radius * Math.sin(start);
    return this.addSweep(x, y, radius, radius, start, turn);
  }

  /** @internal Adds part of an ellipse, of a turn at most, with a line to its start. */
  addSweep(x: number, y: number, rx: number, ry: number, start: number, sweep: number): this {
    if (!Number.isFinite(x + y + rx + ry + start + sweep)) return this;
    // Rounding makes the points at right angles exact, so that they line up with straight edges.
    const cos = (angle: number): number => Math.round(Math.cos(angle) * 1e14) / 1e14;
    const sin = (angle: number): number => Math.round(Math.sin(angle) * 1e14) / 1e14;
    const first = { x: x + rx * cos(start), y: y + ry * sin(start) };
    if (first.x !== this.#current?.x || first.y !== this.#current.y) this.addLineToPoint(first.x, first.y);
    const pieces = Math.ceil(Math.abs(sweep) / (TURN / (Math.max(rx, ry) > 200 ? 16 : 4)) - 1e-9);
    const step = sweep / pieces;
    const k = (4 / 3) * Math.tan(step / 4);
    for (let i = 0; i < pieces; i++) {
      const [a, b] = [start + i * step, start + (i + 1) * step];
      this.#add('C', [
        x + rx * (cos(a) - k * sin(a)),
        y + ry * (sin(a) + k * cos(a)),
        x + rx * (cos(b) + k * sin(b)),
        y + ry * (sin(b) - k * cos(b)),
        x + rx * cos(b),
        y + ry * sin(b),
      ]);
    }
    return this;
  }

  /** Adds a rectangle as a closed subpath. */
  addRectangle(x: number, y: number, width: number, height: number): this;
  addRectangle(rect: Rect): this;
  addRectangle(...args: Coordinates[]): this {
    const [x, y, width, height] = read('addRectangle(x, y, width, height)', 4, args);
    if (!Number.isFinite(x + y + width + height)) return this;
    this.#add('M', [x, y])
      .#add('L', [x + width, y])
      .#add('L', [x + width, y + height]);
    return this.#add('L', [x, y + height]).closeSubpath();
  }

  /** Adds a rectangle with round corners as a closed subpath. */
  addRoundedRectangle(x: number, y: number, width: number, height: number, radius: number): this;
  addRoundedRectangle(rect: Rect, radius: number): this;
  addRoundedRectangle(...args: Coordinates[]): this {
    const [x, y, width, height, radius] = read('addRoundedRectangle(x, y, width, height, radius)', 5, args);
    const r = Math.min(radius, Math.abs(width) / 2, Math.abs(height) / 2);
    if (!(r > 0) || !Number.isFinite(x + y + width + height)) return this.addRectangle(x, y, width, height);
    const [left, top] = [Math.min(x, x + width) + r, Math.min(y, y + height) + r];
    const [right, bottom] = [Math.max(x, x + width) - r, Math.max(y, y + height) - r];
    const quarter = TURN / 4;
    this.moveToPoint(left, top - r)
      .addSweep(right, top, r, r, -quarter, quarter)
      .addSweep(right, bottom, r, r, 0, quarter);
    return this.addSweep(left, bottom, r, r, quarter, quarter)
      .addSweep(left, top, r, r, 2 * quarter, quarter)
      .closeSubpath();
  }

  /** Adds the ellipse that fits a rectangle, as a closed subpath. */
  addEllipse(x: number, y: number, width: number, height: number): this;
  addEllipse(rect: Rect): this;
  addEllipse(...args: Coordinates[]): this {
    const [x, y, width, height] = read('addEllipse(x, y, width, height)', 4, args);
    if (!Number.isFinite(x + y + width + height)) return this;
    const [cx, cy, rx, ry] = [x + width / 2, y + height / 2, Math.abs(width) / 2, Math.abs(height) / 2];
    return this.moveToPoint(cx + rx, cy)
      .addSweep(cx, cy, rx, ry, 0, TURN)
      .closeSubpath();
  }

  /** Adds a circle as a closed subpath. */
  addCircle(x: number, y: number, radius: number): this;
  addCircle(centre: Point, radius: number): this;
  addCircle(...args: Coordinates[]): this {
    const [x, y, radius] = read('addCircle(x, y, radius)', 3, args);
    return this.addEllipse(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** Adds the subpaths of another path. */
  addPath(path: GraphicsPath): this {
    const { verbs, points } = checkPath('GraphicsPath.addPath', path).data;
    let at = 0;
    for (const verb of [...verbs]) {
      if (verb === 'Z') this.closeSubpath();
      else this.#add(verb, points.slice(at, (at += verb === 'C' ? 6 : 2)));
    }
    return this;
  }

  /** Joins the current point to the start of its subpath. */
  closeSubpath(): this {
    if (!this.#current || this.#verbs.at(-1) === 'Z') return this;
    this.#verbs.push('Z');
    this.#current = this.#start;
    return this;
  }

  /** Where the path ends; (0, 0) if it is empty. */
  getCurrentPoint(): Point {
    return { ...(this.#current ?? ORIGIN) };
  }

  /** The smallest rectangle around the path. */
  getBox(): Rect {
    return pathBox(this.data);
  }

  /** Whether filling the path would cover a point. */
  contains(x: number, y: number, fillRule?: number): boolean;
  contains(point: Point, fillRule?: number): boolean;
  contains(...args: (Coordinates | undefined)[]): boolean {
    const count = typeof args[0] === 'number' ? 2 : 1;
    const [x, y] = read('contains(x, y)', 2, args.slice(0, count));
    return pathContains(this.data, { x, y }, fillRuleOf('GraphicsPath.contains', args[count]));
  }

  /** Every subpath gets an M of its own, so that painters need not remember where the last one began. */
  #add(verb: 'M' | 'L' | 'C', numbers: readonly number[]): this {
    if (!numbers.every(Number.isFinite)) return this;
    if (verb !== 'M' && !this.#current) this.#add('M', numbers.slice(0, 2));
    else if (verb !== 'M' && this.#verbs.at(-1) === 'Z') this.#add('M', [this.#start.x, this.#start.y]);
    this.#verbs.push(verb);
    for (const value of numbers) this.#points.push(clamp(value, -LIMIT, LIMIT));
    this.#current = { x: this.#points.at(-2) ?? 0, y: this.#points.at(-1) ?? 0 };
    if (verb === 'M') this.#start = this.#current;
    return this;
  }
}

/** Returns the path, or throws an error that names `call`. */
export function checkPath(call: string, path: GraphicsPath): GraphicsPath {
  if (path instanceof GraphicsPath) return path;
  throw new TypeError(`${call}: ${String(path)} is not a GraphicsPath. Build one with new GraphicsPath().`);
}
