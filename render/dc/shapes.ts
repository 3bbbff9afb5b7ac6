import { oneOf } from '../drawing-tool.js';
import type { Point, Rect, Size } from '../geometry.js';
import { numbersOf, type Coordinates } from './arguments.js';
import { DCState } from './state.js';
import { centreOffset, shiftEnds } from './strokes.js';

/** A point is inside a polygon if a ray from it crosses an odd number of edges. */
export const ODDEVEN_RULE = 1;
/** A point is inside a polygon if the outline winds around it. */
export const WINDING_RULE = 2;

/** The members of a device context that draw shapes. */
export abstract class DCShapes extends DCState {
  /** Fills everything within the clip with the background brush. */
  clear(): void {
    const { painter } = this;
    const brush = this.getBackground();
    if (!brush.isTransparent()) painter.clear(brush.getColour());
  }

  /** Draws one pixel in the pen's colour. */
  drawPoint(x: number, y: number): void;
  drawPoint(point: Point): void;
  drawPoint(...args: Coordinates[]): void {
    const { painter, stroke, mapping } = this;
    const [x, y] = numbersOf('drawPoint(x, y)', 2, args);
    const box = mapping.box(x, y, Math.max(1, 1 / mapping.scaleX), Math.max(1, 1 / mapping.scaleY));
    if (box && stroke) painter.rectangle(box, 0, stroke.colour, null);
  }

  /** Draws a line up to its last point, which only a wide pen's cap covers. */
  drawLine(x1: number, y1: number, x2: number, y2: number): void;
  drawLine(from: Point, to: Point): void;
  drawLine(...args: Coordinates[]): void {
    const [x1, y1, x2, y2] = numbersOf('drawLine(x1, y1, x2, y2)', 4, args);
    this.drawLines([
      { x: x1, y: y1 },
      { x: x2, y: y2 },
    ]);
  }

  /** Draws joined lines through the points, moved by an offset. */
  drawLines(points: readonly Point[], xOffset = 0, yOffset = 0): void {
    const { painter, stroke, mapping } = this;
    if (!stroke) return;
    const centre = centreOffset(this.pen, mapping);
    const line = mapping.points(points, xOffset + centre, yOffset + centre);
    if (line.length === 2 && points.length > 1 && stroke.cap !== 'butt') line.push(...line);
    if (line.length < 4) return;
    if (stroke.cap === 'butt') shiftEnds(line, centre * mapping.scale);
    painter.polyline(line, stroke);
  }

  /** Fills and outlines the closed shape through the points, moved by an offset. */
  drawPolygon(points: readonly Point[], xOffset = 0, yOffset = 0, fillRule: number = ODDEVEN_RULE): void {
    const { painter, stroke, mapping } = this;
    oneOf('DC.drawPolygon: the fill rule', fillRule, [ODDEVEN_RULE, WINDING_RULE], '_RULE');
    const centre = stroke ? centreOffset(this.pen, mapping) : 0;
    const outline = mapping.points(points, xOffset + centre, yOffset + centre);
    if (outline.length >= 4)
      painter.polygon(outline, fillRule === WINDING_RULE ? 'nonzero' : 'evenodd', this.fill, stroke);
  }

  /** Fills and outlines a rectangle. Together they cover exactly its width and height. */
  drawRectangle(x: number, y: number, width: number, height: number): void;
  drawRectangle(position: Point, size: Size): void;
  drawRectangle(rect: Rect): void;
  drawRectangle(...args: Coordinates[]): void {
    const { painter } = this;
    const [x, y, width, height] = numbersOf('drawRectangle(x, y, width, height)', 4, args);
    const box = this.mapping.box(x, y, width, height);
    if (box) painter.rectangle(box, 0, this.fill, this.stroke);
  }

  /** Draws a rectangle with round corners. A negative radius is a proportion of the shorter side. */
  drawRoundedRectangle(x: number, y: number, width: number, height: number, radius: number): void;
  drawRoundedRectangle(position: Point, size: Size, radius: number): void;
  drawRoundedRectangle(rect: Rect, radius: number): void;
  drawRoundedRectangle(...args: Coordinates[]): void {
    const { painter, mapping } = this;
    const [x, y, width, height, radius] = numbersOf('drawRoundedRectangle(x, y, width, height, radius)', 5, args);
    const box = mapping.box(x, y, width, height);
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
    const [x, y, width, height] = numbersOf('drawEllipse(x, y, width, height)', 4, args);
    const box = this.mapping.box(x, y, width, height);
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
