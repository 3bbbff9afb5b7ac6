import { clamp, type Point, type Rect } from '../geometry.js';

/** Far beyond any target, yet small enough for arithmetic to stay exact to a fraction of a pixel. */
const FAR = 2 ** 44;

/** A DC's origin and user scale: the way from a program's coordinates to its painter's. */
export class Mapping {
  /** The painter's x for an x of 0. */
  originX = 0;
  /** The painter's y for a y of 0. */
  originY = 0;
  /** The horizontal magnification; always positive. */
  scaleX = 1;
  /** The vertical magnification; always positive. */
  scaleY = 1;

  /** The scale for lengths that have no direction, such as a pen's width. */
  get scale(): number {
    return (this.scaleX + this.scaleY) / 2;
  }

  /** Becomes equal to another mapping. */
  copy(other: Mapping): void {
    Object.assign(this, other);
  }

  /** Maps an x coordinate. The result is finite or NaN. */
  x(x: number): number {
    return clamp(x * this.scaleX + this.originX, -FAR, FAR);
  }

  /** Maps a y coordinate. The result is finite or NaN. */
  y(y: number): number {
    return clamp(y * this.scaleY + this.originY, -FAR, FAR);
  }

  /** Maps a box, whose size may be negative; null if it has no area or holds a NaN. */
  box(x: number, y: number, width: number, height: number): Rect | null {
    const left = this.x(Math.min(x, x + width));
    const top = this.y(Math.min(y, y + height));
    const right = this.x(Math.max(x, x + width));
    const bottom = this.y(Math.max(y, y + height));
    return right > left && bottom > top ? { x: left, y: top, width: right - left, height: bottom - top } : null;
  }

  /** Maps points, moved by an offset, to x, y, x, y… Repeated points and those that are not finite are left out. */
  points(points: readonly Point[], dx: number, dy: number): number[] {
    const out: number[] = [];
    for (const point of points) {
      const x = (point.x + dx) * this.scaleX + this.originX;
      const y = (point.y + dy) * this.scaleY + this.originY;
      if (!Number.isFinite(x) || !Number.isFinite(y)) continue;
      // Pulling both coordinates in by one factor keeps the direction in which a distant point lies.
      const pull = Math.min(1, FAR / Math.max(Math.abs(x), Math.abs(y)));
      if (x * pull !== out.at(-2) || y * pull !== out.at(-1)) out.push(x * pull, y * pull);
    }
    return out;
  }
}
