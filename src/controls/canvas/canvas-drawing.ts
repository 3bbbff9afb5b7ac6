import type { Coordinates } from '../../../render/dc/arguments.js';
import { BRUSHSTYLE_SOLID, TRANSPARENT_BRUSH, TRANSPARENT_PEN } from '../../../render/index.js';
import type { Brush, ColourLike, DC, Pen, Point, Rect, Region, Size } from '../../../render/index.js';
import { ScrolledWindow } from '../panels/scrolled-window.js';

const DEFAULT_RADIUS = 20;

/** The methods of a DC, seen without their overloads so that arguments can be passed on as they came. */
type Forwarded = Record<Extract<keyof DC, `draw${string}` | 'setClippingRegion'>, (...args: unknown[]) => void>;

/** The part of `Canvas` that passes drawing on to `getDC()`. Unless it says otherwise, a method works as the DC's does. */
export abstract class CanvasDrawing extends ScrolledWindow {
  /** The context that the canvas draws with now. */
  abstract getDC(): DC;

  /** Fills the canvas with the background brush. Without a clip or logical function, this forgets what was retained. */
  override clear(): void {
    this.getDC().clear();
  }

  /** Draws one pixel in the pen's colour. */
  drawPoint(x: number, y: number): void;
  drawPoint(point: Point): void;
  drawPoint(...args: Coordinates[]): void {
    this.#dc.drawPoint(...args);
  }

  /** Draws a line up to its last point. */
  drawLine(x1: number, y1: number, x2: number, y2: number): void;
  drawLine(from: Point, to: Point): void;
  drawLine(...args: Coordinates[]): void {
    this.#dc.drawLine(...args);
  }

  /** Draws joined lines through the points, or the first `n` of them, moved by an offset. */
  drawLines(points: readonly Point[], xOffset?: number, yOffset?: number): void;
  drawLines(n: number, points: readonly Point[], xOffset?: number, yOffset?: number): void;
  drawLines(...args: unknown[]): void {
    this.#dc.drawLines(...args);
  }

  /** Fills and outlines the closed shape through the points, or the first `n` of them, moved by an offset. */
  drawPolygon(points: readonly Point[], xOffset?: number, yOffset?: number, fillRule?: number): void;
  drawPolygon(n: number, points: readonly Point[], xOffset?: number, yOffset?: number, fillRule?: number): void;
  drawPolygon(...args: unknown[]): void {
    this.#dc.drawPolygon(...args);
  }

  /** Fills and outlines a rectangle. */
  drawRectangle(x: number, y: number, width: number, height: number): void;
  drawRectangle(position: Point, size: Size): void;
  drawRectangle(rect: Rect): void;
  drawRectangle(...args: Coordinates[]): void {
    this.#dc.drawRectangle(...args);
  }

  /** Draws a rectangle with round corners, whose radius is 20 by default. */
  drawRoundedRectangle(x: number, y: number, width: number, height: number, radius?: number): void;
  drawRoundedRectangle(position: Point, size: Size, radius?: number): void;
  drawRoundedRectangle(rect: Rect, radius?: number): void;
  drawRoundedRectangle(...args: (Coordinates | undefined)[]): void {
    const boxArguments = typeof args[0] !== 'object' ? 4 : typeof args[1] === 'object' ? 2 : 1;
    this.#dc.drawRoundedRectangle(...args.slice(0, boxArguments), args[boxArguments] ?? DEFAULT_RADIUS);
  }

  /** Fills and outlines the ellipse that fits a rectangle. */
  drawEllipse(x: number, y: number, width: number, height: number): void;
  drawEllipse(position: Point, size: Size): void;
  drawEllipse(rect: Rect): void;
  drawEllipse(...args: Coordinates[]): void {
    this.#dc.drawEllipse(...args);
  }

  /** Draws a smooth curve that the points steer. */
  drawSpline(points: readonly Point[]): void;
  drawSpline(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void;
  drawSpline(...args: (number | readonly Point[])[]): void {
    this.#dc.drawSpline(...args);
  }

  /** Draws text with its top left corner at a point. */
  drawText(text: string, x: number, y: number): void;
  drawText(text: string, position: Point): void;
  drawText(text: string, ...args: Coordinates[]): void {
    this.#dc.drawText(text, ...args);
  }

  /** Selects the pen for lines and outlines. With null, none are drawn. */
  setPen(pen: Pen | null): void {
    this.getDC().setPen(pen === null ? TRANSPARENT_PEN : pen);
  }

  /** Selects the brush for filling shapes. With null, they are not filled. */
  setBrush(brush: Brush | null): void {
    this.getDC().setBrush(brush === null ? TRANSPARENT_BRUSH : brush);
  }

  /** Selects the brush for `clear`. */
  setBackground(brush: Brush): void {
    this.getDC().setBackground(brush);
  }

  /** Sets the colour of text. */
  setTextForeground(colour: ColourLike): void {
    this.getDC().setTextForeground(colour);
  }

  /** Puts a colour behind text, by also making the DC's background mode solid. At first there is none. */
  setTextBackground(colour: ColourLike): void {
    const dc = this.getDC();
    dc.setTextBackground(colour);
    dc.setBackgroundMode(BRUSHSTYLE_SOLID);
  }

  /** Sets how drawing combines with what shows: `COPY`, `XOR`, `INVERT`… */
  setLogicalFunction(fn: number): void {
    this.getDC().setLogicalFunction(fn);
  }

  /** Narrows the clip to what it has in common with an area. */
  setClippingRegion(x: number, y: number, width: number, height: number): void;
  setClippingRegion(position: Point, size: Size): void;
  setClippingRegion(area: Rect | Region): void;
  setClippingRegion(...args: (Coordinates | Region)[]): void {
    this.#dc.setClippingRegion(...args);
  }

  /** Lifts the clip. */
  destroyClippingRegion(): void {
    this.getDC().destroyClippingRegion();
  }

  get #dc(): Forwarded {
    return this.getDC() as unknown as Forwarded;
  }
}
