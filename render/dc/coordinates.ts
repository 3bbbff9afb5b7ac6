import { inRange, oneOf } from '../drawing-tool.js';
import type { Point, Rect, Size } from '../geometry.js';
import { numbersOf, type Coordinates } from './arguments.js';
import { Mapping } from './mapping.js';

/** A logical unit is a pixel. */
export const MM_TEXT = 1;
/** A logical unit is a millimetre. */
export const MM_METRIC = 2;
/** A logical unit is a tenth of a millimetre. */
export const MM_LOMETRIC = 3;
/** A logical unit is a twentieth of a point. */
export const MM_TWIPS = 4;
/** A logical unit is a point, 1/72 of an inch. */
export const MM_POINTS = 5;

/** Logical pixels in an inch, on every target. */
export const PIXELS_PER_INCH = 96;

const UNITS_PER_INCH = new Map([
  [MM_TEXT, PIXELS_PER_INCH],
  [MM_METRIC, 25.4],
  [MM_LOMETRIC, 254],
  [MM_TWIPS, 1440],
  [MM_POINTS, 72],
]);

function pair(call: string, x: number, y: number, low: number, high: number): Point {
  return Object.freeze({ x: inRange(`DC.${call}: x`, x, low, high), y: inRange(`DC.${call}: y`, y, low, high) });
}

/** Rounds without giving -0. */
const whole = (value: number): number => Math.round(value) + 0;

/** The coordinate system of a device context, and the box around what it has drawn. */
export abstract class DCCoordinates {
  /** @internal The origins, scales and axes. */
  protected readonly mapping = new Mapping();
  #left = Infinity;
  #top = Infinity;
  #right = -Infinity;
  #bottom = -Infinity;

  /** Sets where on the target the logical origin lies. */
  setDeviceOrigin(x: number, y: number): void {
    this.mapping.change({ deviceOrigin: pair('setDeviceOrigin', x, y, -1e12, 1e12) });
  }

  /** Where on the target the logical origin lies. */
  getDeviceOrigin(): Point {
    return this.mapping.settings.deviceOrigin;
  }

  /** Sets which logical point is drawn at the device origin. */
  setLogicalOrigin(x: number, y: number): void {
    this.mapping.change({ logicalOrigin: pair('setLogicalOrigin', x, y, -1e12, 1e12) });
  }

  /** The logical point that is drawn at the device origin. */
  getLogicalOrigin(): Point {
    return this.mapping.settings.logicalOrigin;
  }

  /** Magnifies later drawing, pens and text included. */
  setUserScale(x: number, y: number): void {
    this.mapping.change({ userScale: pair('setUserScale', x, y, 1e-9, 1e9) });
  }

  /** The magnification along each axis. */
  getUserScale(): Point {
    return this.mapping.settings.userScale;
  }

  /** Sets a second magnification, which multiplies the user scale. `setMapMode` replaces it. */
  setLogicalScale(x: number, y: number): void {
    this.mapping.change({ logicalScale: pair('setLogicalScale', x, y, 1e-9, 1e9) });
  }

  /** The magnification from `setLogicalScale` or `setMapMode`. */
  getLogicalScale(): Point {
    return this.mapping.settings.logicalScale;
  }

  /** Sets the logical unit with an `MM_` constant, at 96 pixels to the inch. */
  setMapMode(mode: number): void {
    oneOf('DC.setMapMode: the mode', mode, [...UNITS_PER_INCH.keys()], 'MM_');
    const scale = PIXELS_PER_INCH / (UNITS_PER_INCH.get(mode) ?? PIXELS_PER_INCH);
    this.setLogicalScale(scale, scale);
    this.mapping.change({ mapMode: mode });
  }

  /** The logical unit, as an `MM_` constant. */
  getMapMode(): number {
    return this.mapping.settings.mapMode ?? MM_TEXT;
  }

  /** Sets the way in which each axis grows; at first rightwards and downwards. Text stays upright. */
  setAxisOrientation(xLeftRight: boolean, yBottomUp: boolean): void {
    this.mapping.change({ signs: { x: xLeftRight ? 1 : -1, y: yBottomUp ? -1 : 1 } });
  }

  /** The pixel of the target on which a point is drawn. */
  logicalToDevice(x: number, y: number): Point;
  logicalToDevice(point: Point): Point;
  logicalToDevice(...args: Coordinates[]): Point {
    const [x, y] = numbersOf('logicalToDevice(x, y)', 2, args);
    return { x: this.logicalToDeviceX(x), y: this.logicalToDeviceY(y) };
  }

  /** The point that is drawn on a pixel of the target, such as the one under the mouse. */
  deviceToLogical(x: number, y: number): Point;
  deviceToLogical(point: Point): Point;
  deviceToLogical(...args: Coordinates[]): Point {
    const [x, y] = numbersOf('deviceToLogical(x, y)', 2, args);
    return { x: this.deviceToLogicalX(x), y: this.deviceToLogicalY(y) };
  }

  /** A logical size in the target's pixels. */
  logicalToDeviceRel(width: number, height: number): Size;
  logicalToDeviceRel(size: Size): Size;
  logicalToDeviceRel(...args: Coordinates[]): Size {
    const [width, height] = numbersOf('logicalToDeviceRel(width, height)', 2, args);
    return { width: this.logicalToDeviceXRel(width), height: this.logicalToDeviceYRel(height) };
  }

  /** A size in the target's pixels, in logical units. */
  deviceToLogicalRel(width: number, height: number): Size;
  deviceToLogicalRel(size: Size): Size;
  deviceToLogicalRel(...args: Coordinates[]): Size {
    const [width, height] = numbersOf('deviceToLogicalRel(width, height)', 2, args);
    return { width: this.deviceToLogicalXRel(width), height: this.deviceToLogicalYRel(height) };
  }

  /** The target's column for a logical x. */
  logicalToDeviceX(x: number): number {
    return whole(this.mapping.x(x));
  }

  /** The target's row for a logical y. */
  logicalToDeviceY(y: number): number {
    return whole(this.mapping.y(y));
  }

  /** A logical width in the target's pixels. */
  logicalToDeviceXRel(width: number): number {
    return whole(width * this.mapping.scaleX);
  }

  /** A logical height in the target's pixels. */
  logicalToDeviceYRel(height: number): number {
    return whole(height * this.mapping.scaleY);
  }

  /** The logical x of a column of the target. */
  deviceToLogicalX(x: number): number {
    return this.deviceToLogicalXRel((x - this.mapping.originX) * this.mapping.signX);
  }

  /** The logical y of a row of the target. */
  deviceToLogicalY(y: number): number {
    return this.deviceToLogicalYRel((y - this.mapping.originY) * this.mapping.signY);
  }

  /** A width in the target's pixels, in logical units. */
  deviceToLogicalXRel(width: number): number {
    return whole(width / this.mapping.scaleX);
  }

  /** A height in the target's pixels, in logical units. */
  deviceToLogicalYRel(height: number): number {
    return whole(height / this.mapping.scaleY);
  }

  /** Adds a point to the bounding box, as drawing calls do with their coordinates. */
  calcBoundingBox(x: number, y: number): void {
    if (!Number.isFinite(x + y)) return;
    const column = this.mapping.x(x);
    const row = this.mapping.y(y);
    if (column < this.#left) this.#left = column;
    if (column > this.#right) this.#right = column;
    if (row < this.#top) this.#top = row;
    if (row > this.#bottom) this.#bottom = row;
  }

  /** Empties the bounding box. */
  resetBoundingBox(): void {
    this.#left = this.#top = Infinity;
    this.#right = this.#bottom = -Infinity;
  }

  /** The logical rectangle around the coordinates drawn so far, without pen widths; all 0 if there are none. */
  getBoundingBox(): Rect {
    if (this.#left > this.#right) return { x: 0, y: 0, width: 0, height: 0 };
    return this.logicalRect({
      x: this.#left,
      y: this.#top,
      width: this.#right - this.#left,
      height: this.#bottom - this.#top,
    });
  }

  /** The least x of the bounding box. */
  minX(): number {
    return this.getBoundingBox().x;
  }

  /** The least y of the bounding box. */
  minY(): number {
    return this.getBoundingBox().y;
  }

  /** The greatest x of the bounding box. */
  maxX(): number {
    return this.minX() + this.getBoundingBox().width;
  }

  /** The greatest y of the bounding box. */
  maxY(): number {
    return this.minY() + this.getBoundingBox().height;
  }

  /** @internal Maps a box that is about to be drawn, and adds it to the bounding box. Null if it has no area. */
  protected drawnBox(x: number, y: number, width: number, height: number): Rect | null {
    this.calcBoundingBox(x, y);
    this.calcBoundingBox(x + width, y + height);
    return this.mapping.box(x, y, width, height);
  }

  /** @internal A rectangle of the target in whole logical units. */
  protected logicalRect(rect: Rect): Rect {
    const a = this.deviceToLogical(rect.x, rect.y);
    const b = this.deviceToLogical(rect.x + rect.width, rect.y + rect.height);
    return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(b.x - a.x), height: Math.abs(b.y - a.y) };
  }
}
