import { ORIGIN, clamp, type Point, type Rect } from '../geometry.js';

/** Far beyond any target, yet small enough for arithmetic to stay exact to a fraction of a pixel. */
const FAR = 2 ** 44;

const UNIT: Point = Object.freeze({ x: 1, y: 1 });

/** What a program has set. */
export interface MappingSettings {
  readonly deviceOrigin: Point;
  readonly logicalOrigin: Point;
  readonly userScale: Point;
  readonly logicalScale: Point;
  readonly signs: Point;
  readonly mapMode?: number;
}

const IDENTITY: MappingSettings = {
  deviceOrigin: ORIGIN,
  logicalOrigin: ORIGIN,
  userScale: UNIT,
  logicalScale: UNIT,
  signs: UNIT,
};

/** A DC's origins, scales and axes: the way from a program's coordinates to its painter's. */
export class Mapping {
  /** The source of the other fields. Set it with `change`. */
  settings = IDENTITY;
  /** The painter's x for an x of 0. */
  originX = 0;
  /** The painter's y for a y of 0. */
  originY = 0;
  /** The horizontal magnification; always positive. */
  scaleX = 1;
  /** The vertical magnification; always positive. */
  scaleY = 1;
  /** -1 if x grows leftwards; otherwise 1. */
  signX = 1;
  /** -1 if y grows upwards; otherwise 1. */
  signY = 1;

  /** The scale for lengths that have no direction, such as a pen's width. */
  get scale(): number {
    return (this.scaleX + this.scaleY) / 2;
  }

  /** Changes some settings. */
  change(changes: Partial<MappingSettings>): void {
    this.settings = { ...this.settings, ...changes };
    const { deviceOrigin, logicalOrigin, userScale, logicalScale, signs } = this.settings;
    this.scaleX = userScale.x * logicalScale.x;
    this.scaleY = userScale.y * logicalScale.y;
    this.signX = signs.x;
    this.signY = signs.y;
    this.originX = deviceOrigin.x - logicalOrigin.x * this.scaleX * signs.x;
    this.originY = deviceOrigin.y - logicalOrigin.y * this.scaleY * signs.y;
  }

  /** Becomes equal to another mapping. */
  copy(other: Mapping): void {
    Object.assign(this, other);
  }

  /** Maps an x coordinate. The result is finite or NaN. */
  x(x: number): number {
    return clamp(x * this.scaleX * this.signX + this.originX, -FAR, FAR);
  }

  /** Maps a y coordinate. The result is finite or NaN. */
  y(y: number): number {
    return clamp(y * this.scaleY * this.signY + this.originY, -FAR, FAR);
  }

  /** Maps a point. */
  point({ x, y }: Point): Point {
    return { x: this.x(x), y: this.y(y) };
  }

  /** Maps a box, whose size may be negative; null if it has no area or holds a NaN. */
  box(x: number, y: number, width: number, height: number): Rect | null {
    const x1 = this.x(x);
    const y1 = this.y(y);
    const x2 = this.x(x + width);
    const y2 = this.y(y + height);
    const left = Math.min(x1, x2);
    const top = Math.min(y1, y2);
    const right = Math.max(x1, x2);
    const bottom = Math.max(y1, y2);
    return right > left && bottom > top ? { x: left, y: top, width: right - left, height: bottom - top } : null;
  }

  /** Maps points, moved by an offset, to x, y, x, y… Repeated points and those that are not finite are left out. */
  points(points: readonly Point[], dx: number, dy: number): number[] {
    const out: number[] = [];
    for (const point of points) {
      const x = (point.x + dx) * this.scaleX * this.signX + this.originX;
      const y = (point.y + dy) * this.scaleY * this.signY + this.originY;
      if (!Number.isFinite(x) || !Number.isFinite(y)) continue;
      // Pulling both coordinates in by one factor keeps the direction in which a distant point lies.
      const pull = Math.min(1, FAR / Math.max(Math.abs(x), Math.abs(y)));
      const { length } = out;
      if (length === 0 || x * pull !== out[length - 2] || y * pull !== out[length - 1]) out.push(x * pull, y * pull);
    }
    return out;
  }
}
