import type { Point, Rect, Size } from '../geometry.js';
import { numbersOf, type Coordinates } from './arguments.js';
import { DCFills } from './fills.js';

/** The members of a device context that draw rectangles and ellipses. */
export abstract class DCShapes extends DCFills {
  /** Fills and outlines a rectangle. Together they cover exactly its width and height. */
  drawRectangle(x: number, y: number, width: number, height: number): void;
  drawRectangle(position: Point, size: Size): void;
  drawRectangle(rect: Rect): void;
  drawRectangle(...args: Coordinates[]): void {
    const { painter } = this;
    const given = numbersOf('drawRectangle(x, y, width, height)', 4, args);
    const box = this.drawnBox(given[0], given[1], given[2], given[3]);
    if (box) painter.rectangle(box, 0, this.fill, this.stroke);
  }

  /** Draws a rectangle with round corners. A negative radius is a proportion of the shorter side. */
  drawRoundedRectangle(x: number, y: number, width: number, height: number, radius: number): void;
  drawRoundedRectangle(position: Point, size: Size, radius: number): void;
  drawRoundedRectangle(rect: Rect, radius: number): void;
  drawRoundedRectangle(...args: Coordinates[]): void {
    const { painter, mapping } = this;
    const given = numbersOf('drawRoundedRectangle(x, y, width, height, radius)', 5, args);
    const box = this.drawnBox(given[0], given[1], given[2], given[3]);
    const radius = given[4];
    if (!box || Number.isNaN(radius)) return;
    const side = Math.min(box.width, box.height);
    painter.rectangle(
      box,
      Math.min(side / 2, radius < 0 ? -radius * side : radius * mapping.scale),
      this.fill,
      this.stroke,
    );
  }

  /** Fills and outlines the ellipse that fits a rectangle. */
  drawEllipse(x: number, y: number, width: number, height: number): void;
  drawEllipse(position: Point, size: Size): void;
  drawEllipse(rect: Rect): void;
  drawEllipse(...args: Coordinates[]): void {
    const { painter } = this;
    const given = numbersOf('drawEllipse(x, y, width, height)', 4, args);
    const box = this.drawnBox(given[0], given[1], given[2], given[3]);
    if (box) painter.ellipse(box, this.fill, this.stroke);
  }

  /** Fills and outlines a circle. */
  drawCircle(x: number, y: number, radius: number): void;
  drawCircle(centre: Point, radius: number): void;
  drawCircle(...args: Coordinates[]): void {
    const [x, y, radius] = numbersOf('drawCircle(x, y, radius)', 3, args);
    this.drawEllipse(x - radius, y - radius, 2 * radius, 2 * radius);
  }
}
