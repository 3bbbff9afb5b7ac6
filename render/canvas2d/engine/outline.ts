import { EMPTY_RECT, type Point, type Rect } from '../../geometry.js';
import { indexSizeError } from '../arguments.js';
import type { CornerRadius } from '../canvas-path.js';
import { IDENTITY, invert, mapPoint, multiply, rotation, type Matrix } from '../matrix.js';

/** A path in CanvasKit's form: each verb, then its points, then a conic's weight. */
export type Commands = readonly number[];

/** The verbs, by CanvasKit's numbers. */
export const VERB = { move: 0, line: 1, quad: 2, conic: 3, cubic: 4, close: 5 } as const;

const POINTS = [1, 1, 2, 2, 3, 0];
const TURN = 2 * Math.PI;

/** Calls `visit` with each verb, the index of its first x, and the index after its last y. */
export function eachVerb(commands: Commands, visit: (verb: number, start: number, end: number) => void): void {
  for (let at = 0; at < commands.length;) {
    const verb = commands[at] as number;
    const end = at + 1 + 2 * (POINTS[verb] ?? 0);
    visit(verb, at + 1, end);
    at = verb === VERB.conic ? end + 1 : end;
  }
}

/** A copy of a path, through a matrix. */
export function mapCommands(commands: Commands, [a, b, c, d, e, f]: Matrix): number[] {
  const mapped = commands.slice();
  eachVerb(commands, (_, start, end) => {
    for (let at = start; at < end; at += 2) {
      const x = commands[at] as number;
      const y = commands[at + 1] as number;
      mapped[at] = a * x + c * y + e;
      mapped[at + 1] = b * x + d * y + f;
    }
  });
  return mapped;
}

/** The box around a path's points, control points included. */
export function boundsOf(commands: Commands): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  eachVerb(commands, (_, start, end) => {
    for (let at = start; at < end; at += 2) {
      left = Math.min(left, commands[at] as number);
      right = Math.max(right, commands[at] as number);
      top = Math.min(top, commands[at + 1] as number);
      bottom = Math.max(bottom, commands[at + 1] as number);
    }
  });
  return left <= right ? { x: left, y: top, width: right - left, height: bottom - top } : EMPTY_RECT;
}

/** The closed path around a rectangle. */
export function rectCommands({ x, y, width, height }: Rect): number[] {
  const { move, line, close } = VERB;
  return [move, x, y, line, x + width, y, line, x + width, y + height, line, x, y + height, close];
}

function checkRadius(call: string, radius: number): void {
  if (radius < 0) throw indexSizeError(`${call}: the radius ${radius} is negative.`);
}

/** How far an arc goes round; negative if anticlockwise. */
function sweepOf(start: number, end: number, counterclockwise: boolean): number {
  const ahead = counterclockwise ? start - end : end - start;
  // Browsers draw the whole circle for (0, 2π, true), and programs rely on it.
  const sweep = ahead >= 0 ? Math.min(ahead, TURN) : TURN - (-ahead % TURN);
  return counterclockwise ? -sweep : sweep;
}

/** The radii of the corners, clockwise from the one at (x, y); null if one is not finite. */
function cornersOf(radii: CornerRadius | Iterable<CornerRadius>): [Point, Point, Point, Point] | null {
  const list = typeof radii === 'object' && radii && Symbol.iterator in radii ? [...radii] : [radii];
  if (list.length < 1 || list.length > 4) throw new RangeError(`roundRect takes 1 to 4 radii, not ${list.length}.`);
  const corners: Point[] = [];
  for (const radius of list) {
    const [x, y] = typeof radius === 'object' ? [+(radius?.x ?? 0), +(radius?.y ?? 0)] : [+radius, +radius];
    if (!Number.isFinite(x) || !Number.isFinite(y)) return null;
    if (x < 0 || y < 0) throw new RangeError(`roundRect: the radius ${Math.min(x, y)} is negative.`);
    corners.push({ x, y });
  }
  const [first, second = first, third = first, fourth = second] = corners as [Point, ...Point[]];
  return [first, second, third, fourth];
}

/** A path under construction, by the HTML standard's rules. All numbers are finite. */
export class Outline {
  commands: number[] = [];
  /** What points go through as they are added. */
  matrix = IDENTITY;
  /** The figure's first and last points, as stored; null while there is none. */
  #first: Point | null = null;
  #last: Point | null = null;
  #isClosed = false;

  /** Forgets every figure. */
  clear(): void {
    this.commands = [];
    this.#first = this.#last = null;
    this.#isClosed = false;
  }

  /** Starts a figure. */
  moveTo(x: number, y: number): void {
    this.#start(mapPoint(this.matrix, x, y));
  }

  /** Adds a line, or starts a figure if there is none. */
  lineTo(x: number, y: number): void {
    if (this.#last) this.#add(VERB.line, x, y);
    else this.moveTo(x, y);
  }

  /** Adds a quadratic curve. */
  quadTo(x1: number, y1: number, x: number, y: number): void {
    if (!this.#last) this.moveTo(x1, y1);
    this.#add(VERB.quad, x1, y1, x, y);
  }

  /** Adds a cubic curve. */
  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    if (!this.#last) this.moveTo(x1, y1);
    this.#add(VERB.cubic, x1, y1, x2, y2, x, y);
  }

  /** Closes the figure. */
  close(): void {
    if (!this.#last || this.#isClosed) return;
    this.commands.push(VERB.close);
    this.#last = this.#first;
    this.#isClosed = true;
  }

  /** Adds a rectangle. */
  rect(x: number, y: number, width: number, height: number): void {
    this.moveTo(x, y);
    this.lineTo(x + width, y);
    this.lineTo(x + width, y + height);
    this.lineTo(x, y + height);
    this.close();
  }

  /** Adds a rectangle with round corners, which shrink together until they fit. */
  roundRect(x: number, y: number, width: number, height: number, radii: CornerRadius | Iterable<CornerRadius>): void {
    const corners = cornersOf(radii);
    if (!corners) return;
    const [p, q, r, s] = corners;
    const room = (side: number, needed: number): number => (needed > 0 ? Math.abs(side) / needed : 1);
    const across = Math.min(room(width, p.x + q.x), room(width, r.x + s.x));
    const fit = Math.min(1, across, room(height, q.y + r.y), room(height, p.y + s.y));
    const [u, v] = [Math.sign(width) * fit, Math.sign(height) * fit];
    const [right, bottom] = [x + width, y + height];
    this.moveTo(x + p.x * u, y);
    this.lineTo(right - q.x * u, y);
    this.#conicTo(right, y, right, y + q.y * v, Math.SQRT1_2);
    this.lineTo(right, bottom - r.y * v);
    this.#conicTo(right, bottom, right - r.x * u, bottom, Math.SQRT1_2);
    this.lineTo(x + s.x * u, bottom);
    this.#conicTo(x, bottom, x, bottom - s.y * v, Math.SQRT1_2);
    this.lineTo(x, y + p.y * v);
    this.#conicTo(x, y, x + p.x * u, y, Math.SQRT1_2);
    this.close();
    this.#first = this.#last = mapPoint(this.matrix, x, y);
  }

  /** Rounds the corner at (x1, y1) between the last point and (x2, y2). */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    if (!this.#last) this.moveTo(x1, y1);
    checkRadius('arcTo', radius);
    const inverse = invert(this.matrix);
    if (!inverse || !this.#last) return;
    const from = mapPoint(inverse, this.#last.x, this.#last.y);
    const [before, after] = [Math.hypot(from.x - x1, from.y - y1), Math.hypot(x2 - x1, y2 - y1)];
    const [ax, ay, bx, by] = [(from.x - x1) / before, (from.y - y1) / before, (x2 - x1) / after, (y2 - y1) / after];
    const [cos, sin] = [ax * bx + ay * by, Math.abs(ax * by - ay * bx)];
    if (!(sin > 1e-9 && before > 1e-9) || radius === 0) return this.lineTo(x1, y1);
    const reach = (radius * (1 + cos)) / sin;
    this.lineTo(x1 + ax * reach, y1 + ay * reach);
    this.#conicTo(x1, y1, x1 + bx * reach, y1 + by * reach, Math.sqrt((1 - cos) / 2));
  }

  /**
   * Adds a line to the start of an arc, and the arc. Where it is cut into curves shows in its soft edge, so it is cut
   * as in browsers: into whole quarters and the rest, or with `isEven`, for SVG, into equal parts.
   */
  ellipse(
    x: number,
    y: number,
    rx: number,
    ry: number,
    turn: number,
    start: number,
    end: number,
    back: boolean,
    isEven = false,
  ): void {
    checkRadius('An arc', Math.min(rx, ry));
    const circle = multiply(multiply([1, 0, 0, 1, x, y], rotation(turn)), [rx, 0, 0, ry, 0, 0]);
    const at = (angle: number, reach = 1): Point => mapPoint(circle, Math.cos(angle) * reach, Math.sin(angle) * reach);
    const first = at(start);
    this.lineTo(first.x, first.y);
    const sweep = sweepOf(start, end, back);
    const step = isEven ? Math.abs(sweep) / Math.ceil(Math.abs(sweep) / (TURN / 3)) : TURN / 4;
    for (let done = 0; done < Math.abs(sweep) - 1e-9; done += step) {
      const from = start + Math.sign(sweep) * done;
      const half = (Math.sign(sweep) * Math.min(step, Math.abs(sweep) - done)) / 2;
      const control = at(from + half, 1 / Math.cos(half));
      const to = at(from + 2 * half);
      this.#conicTo(control.x, control.y, to.x, to.y, Math.cos(half));
    }
  }

  /** Adds the figures of another outline, which may be this one. */
  append(other: Outline, matrix: Matrix): void {
    const [first, last] = [other.#first, other.#last];
    if (!first || !last) return;
    for (const value of mapCommands(other.commands, matrix)) this.commands.push(value);
    this.#first = mapPoint(matrix, first.x, first.y);
    this.#last = mapPoint(matrix, last.x, last.y);
    this.#isClosed = other.#isClosed;
  }

  #start(point: Point): void {
    this.commands.push(VERB.move, point.x, point.y);
    this.#first = this.#last = point;
    this.#isClosed = false;
  }

  #conicTo(x1: number, y1: number, x: number, y: number, weight: number): void {
    this.#add(VERB.conic, x1, y1, x, y);
    this.commands.push(weight);
  }

  #add(verb: number, ...points: number[]): void {
    if (this.#isClosed && this.#last) this.#start(this.#last);
    this.commands.push(verb);
    for (let at = 0; at < points.length; at += 2) {
      this.#last = mapPoint(this.matrix, points[at] as number, points[at + 1] as number);
      this.commands.push(this.#last.x, this.#last.y);
    }
  }
}
