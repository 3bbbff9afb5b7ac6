import type { Point, Rect } from '../geometry.js';
import { numbersOf, pointListOf, type Coordinates } from './arguments.js';
import { fillRuleOf } from './fill-rules.js';
import { DCState } from './state.js';
import { centreOffset, shiftEnds } from './strokes.js';

/** The members of a device context that draw points, lines and polygons. */
export abstract class DCLines extends DCState {
  /** Draws one pixel in the pen's colour. */
  drawPoint(x: number, y: number): void;
  drawPoint(point: Point): void;
  drawPoint(...args: Coordinates[]): void {
    const { painter, stroke, mapping } = this;
    const [x, y] = numbersOf('drawPoint(x, y)', 2, args);
    const box = mapping.box(
      x,
      y,
      Math.max(1, 1 / mapping.scaleX) * mapping.signX,
      Math.max(1, 1 / mapping.scaleY) * mapping.signY,
    );
    this.calcBoundingBox(x, y);
    if (box && stroke) painter.rectangle(box, 0, stroke.colour, null);
  }

  /** Draws a line up to its last point, which only a wide pen's cap covers. */
  drawLine(x1: number, y1: number, x2: number, y2: number): void;
  drawLine(from: Point, to: Point): void;
  drawLine(...args: Coordinates[]): void {
    const given = numbersOf('drawLine(x1, y1, x2, y2)', 4, args);
    this.#polyline(
      [
        { x: given[0], y: given[1] },
        { x: given[2], y: given[3] },
      ],
      0,
      0,
    );
  }

  /** Draws joined lines through the points, or the first `n` of them, moved by an offset. */
  drawLines(points: readonly Point[], xOffset?: number, yOffset?: number): void;
  drawLines(n: number, points: readonly Point[], xOffset?: number, yOffset?: number): void;
  drawLines(...args: unknown[]): void {
    const { points, dx, dy } = pointListOf('drawLines', args);
    this.#polyline(points, dx, dy);
  }

  /** Fills and outlines the closed shape through the points, or the first `n` of them, moved by an offset. */
  drawPolygon(points: readonly Point[], xOffset?: number, yOffset?: number, fillRule?: number): void;
  drawPolygon(n: number, points: readonly Point[], xOffset?: number, yOffset?: number, fillRule?: number): void;
  drawPolygon(...args: unknown[]): void {
    const { painter, stroke } = this;
    const { points, dx, dy, last } = pointListOf('drawPolygon', args);
    const rule = fillRuleOf('DC.drawPolygon', last);
    const outline = this.#map(points, dx, dy, stroke ? centreOffset(this.pen, this.mapping) : 0);
    if (outline.length >= 4) painter.polygon(outline, rule, this.fill, stroke);
  }

  /** Draws a level and an upright line through a point, right across the target. */
  crossHair(x: number, y: number): void;
  crossHair(point: Point): void;
  crossHair(...args: Coordinates[]): void {
    const { painter, stroke } = this;
    const [x, y] = numbersOf('crossHair(x, y)', 2, args);
    const [column, row] = this.#map([{ x, y }], 0, 0, centreOffset(this.pen, this.mapping));
    if (!stroke || column === undefined || row === undefined) return;
    const { width, height } = painter.size;
    const pen = { ...stroke, cap: 'butt' as const };
    this.group(() => {
      painter.polyline([0, row, width, row], pen);
      painter.polyline([column, 0, column, height], pen);
    });
  }

  /** Draws a tick within a rectangle, in the text colour and with a weight that suits its size. */
  drawCheckMark(x: number, y: number, width: number, height: number): void;
  drawCheckMark(rect: Rect): void;
  drawCheckMark(...args: Coordinates[]): void {
    const { painter } = this;
    const box = this.drawnBox(
      ...(numbersOf('drawCheckMark(x, y, width, height)', 4, args).slice(0, 4) as [number, number, number, number]),
    );
    if (!box) return;
    const side = Math.min(box.width, box.height);
    const inset = side / 8;
    const x = (fraction: number): number => box.x + inset + fraction * (box.width - 2 * inset);
    const y = (fraction: number): number => box.y + inset + fraction * (box.height - 2 * inset);
    painter.polyline([x(0), y(0.5), x(0.4), y(1), x(1), y(0)], {
      colour: this.textStyle.foreground,
      width: side / 5,
      cap: 'round',
      join: 'round',
      dashes: [],
    });
  }

  #polyline(points: readonly Point[], dx: number, dy: number): void {
    const { painter, stroke, mapping } = this;
    if (!stroke) return;
    const centre = centreOffset(this.pen, mapping);
    const line = this.#map(points, dx, dy, centre);
    if (line.length === 2 && points.length > 1 && stroke.cap !== 'butt') line.push(...line);
    if (line.length < 4) return;
    if (stroke.cap === 'butt') shiftEnds(line, centre * mapping.scale);
    painter.polyline(line, stroke);
  }

  #map(points: readonly Point[], dx: number, dy: number, centre: number): number[] {
    const { mapping } = this;
    for (const { x, y } of points) this.calcBoundingBox(x + dx, y + dy);
    return mapping.points(points, dx + centre * mapping.signX, dy + centre * mapping.signY);
  }
}
