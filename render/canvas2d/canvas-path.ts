import type { Point } from '../geometry.js';
import { finite, need } from './arguments.js';
import type { Outline } from './engine/outline.js';

/** A corner of `roundRect`: a radius, or one along each axis. */
export type CornerRadius = number | Partial<Point>;

/**
 * What a `Path2D` and a 2D context have in common: a path to add to. Angles are radians, clockwise from three o'clock.
 * A call with a number that is not finite does nothing, and a negative radius throws.
 */
export class CanvasPath {
  /** @internal */
  readonly outline: Outline;

  /** @internal */
  constructor(outline: Outline) {
    this.outline = outline;
  }

  /** Joins the figure to its first point, where the next one starts. */
  closePath(): void {
    this.outline.close();
  }

  /** Starts a figure. */
  moveTo(...args: [x: number, y: number]): void {
    const numbers = finite('moveTo', args, 2);
    if (numbers) this.outline.moveTo(...numbers);
  }

  /** Adds a straight line. */
  lineTo(...args: [x: number, y: number]): void {
    const numbers = finite('lineTo', args, 2);
    if (numbers) this.outline.lineTo(...numbers);
  }

  /** Adds a curve with one control point. */
  quadraticCurveTo(...args: [cpx: number, cpy: number, x: number, y: number]): void {
    const numbers = finite('quadraticCurveTo', args, 4);
    if (numbers) this.outline.quadTo(...numbers);
  }

  /** Adds a curve with two control points. */
  bezierCurveTo(...args: [cp1x: number, cp1y: number, cp2x: number, cp2y: number, x: number, y: number]): void {
    const numbers = finite('bezierCurveTo', args, 6);
    if (numbers) this.outline.cubicTo(...numbers);
  }

  /** Heads for the first point, and rounds the corner there towards the second. */
  arcTo(...args: [x1: number, y1: number, x2: number, y2: number, radius: number]): void {
    const numbers = finite('arcTo', args, 5);
    if (numbers) this.outline.arcTo(...numbers);
  }

  /** Adds a rectangle, as a closed figure. */
  rect(...args: [x: number, y: number, width: number, height: number]): void {
    const numbers = finite('rect', args, 4);
    if (numbers) this.outline.rect(...numbers);
  }

  /** Adds a rectangle with round corners. One to four radii are shared out as in CSS's `border-radius`. */
  roundRect(
    ...args: [x: number, y: number, width: number, height: number, radii?: CornerRadius | Iterable<CornerRadius>]
  ): void {
    need('roundRect', args, 4);
    const [x, y, width, height, radii = 0] = args;
    const numbers = finite<[number, number, number, number]>('roundRect', [x, y, width, height], 4);
    if (numbers) this.outline.roundRect(...numbers, radii);
  }

  /** Adds a line to the start of an arc of a circle, and the arc. */
  arc(
    ...args: [x: number, y: number, radius: number, startAngle: number, endAngle: number, counterclockwise?: boolean]
  ): void {
    need('arc', args, 5);
    const [x, y, radius, start, end, counterclockwise] = args;
    this.ellipse(x, y, radius, radius, 0, start, end, counterclockwise);
  }

  /** Like `arc`, for an ellipse that is turned by `rotation`. */
  ellipse(
    ...args: [
      x: number,
      y: number,
      radiusX: number,
      radiusY: number,
      rotation: number,
      startAngle: number,
      endAngle: number,
      counterclockwise?: boolean,
    ]
  ): void {
    const numbers = finite('ellipse', args as unknown as [number, number, number, number, number, number, number], 7);
    if (numbers) this.outline.ellipse(...numbers, Boolean(args[7]));
  }
}
