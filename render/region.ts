import { EMPTY_RECT, clamp, offsetRect, type Point, type Rect } from './geometry.js';
import { scaleRect } from './pixel-grid.js';
import {
  Operation,
  boundsOf,
  combine,
  encloses,
  intersectBoxes,
  overlaps,
  toRects,
  unionAll,
  type Boxes,
} from './region-bands.js';

/** Coordinates stay within this distance of zero, so that every edge and extent fits the protocol's integers. */
const LIMIT = 2 ** 29;
const NO_BOXES: Boxes = [];

function edge(value: number): number {
  return clamp(Math.round(value), -LIMIT, LIMIT) | 0;
}

function boxAt(x: number, y: number, width: number, height: number): Boxes {
  if (!(x + width > x && y + height > y)) return NO_BOXES;
  const left = edge(x);
  const top = edge(y);
  const right = edge(x + width);
  const bottom = edge(y + height);
  return left < right && top < bottom ? [left, top, right, bottom] : NO_BOXES;
}

function boxOf(rect: Rect): Boxes {
  return boxAt(rect.x, rect.y, rect.width, rect.height);
}

/**
 * An immutable set of whole pixels. Fractional edges round to the nearest pixel, coordinates are held within ±2²⁹,
 * and a rectangle with a NaN or without a positive size counts as empty.
 */
export class Region implements Iterable<Rect> {
  /** The region without pixels. */
  static readonly EMPTY: Region = new Region();

  private boxes: Boxes;
  #rects: readonly Rect[] | undefined;
  #bounds: Rect | undefined;

  /** A region of one rectangle, or an empty one. */
  constructor(rect?: Rect);
  constructor(x: number, y: number, width: number, height: number);
  constructor(first?: Rect | number, y = 0, width = 0, height = 0) {
    if (typeof first === 'number') this.boxes = boxAt(first, y, width, height);
    else this.boxes = first ? boxOf(first) : NO_BOXES;
  }

  /** The union of the rectangles, which may overlap and come in any order. */
  static fromRects(rects: Iterable<Rect>): Region {
    const lists: Boxes[] = [];
    for (const rect of rects) lists.push(boxOf(rect));
    return Region.of(unionAll(lists));
  }

  private static of(boxes: Boxes): Region {
    if (boxes.length === 0) return Region.EMPTY;
    const region = new Region();
    region.boxes = boxes;
    return region;
  }

  private static boxesOf(area: Region | Rect): Boxes {
    return area instanceof Region ? area.boxes : boxOf(area);
  }

  /** The number of rectangles that `rects` returns. */
  get rectCount(): number {
    return this.boxes.length >> 2;
  }

  /** The pixels in either. */
  union(other: Region | Rect): Region {
    const a = this.boxes;
    const b = Region.boxesOf(other);
    if (b.length === 0 || (b.length === 4 && encloses(a, b))) return this;
    if (a.length === 0 || (a.length === 4 && encloses(b, a))) return Region.of(b);
    return Region.of(combine(a, b, Operation.Union));
  }

  /** The pixels in both. */
  intersect(other: Region | Rect): Region {
    const a = this.boxes;
    const b = Region.boxesOf(other);
    if (a.length === 0 || b.length === 0) return Region.EMPTY;
    if (a.length === 4 && b.length === 4) return encloses(b, a) ? this : Region.of(intersectBoxes(a, b));
    if (b.length === 4 && !overlaps(a, b)) return Region.EMPTY;
    if (b.length === 4 && encloses(a, b)) return Region.of(b);
    return Region.of(combine(a, b, Operation.Intersect));
  }

  /** The pixels in this region and not in the other. */
  subtract(other: Region | Rect): Region {
    if (other === this) return Region.EMPTY;
    const a = this.boxes;
    const b = Region.boxesOf(other);
    if (a.length === 0 || b.length === 0 || (b.length === 4 && !overlaps(a, b))) return this;
    if (a.length === 4 && encloses(b, a)) return Region.EMPTY;
    return Region.of(combine(a, b, Operation.Subtract));
  }

  /** The pixels in exactly one of the two. */
  xor(other: Region | Rect): Region {
    return Region.of(combine(this.boxes, Region.boxesOf(other), Operation.Xor));
  }

  /** The region moved by an offset. */
  offset(dx: number, dy: number): Region {
    if (dx === 0 && dy === 0) return this;
    const moved: number[] = [];
    for (let index = 0; index < this.boxes.length; index++) {
      const value = (this.boxes[index] as number) + Math.round(index & 1 ? dy : dx);
      if (!(Math.abs(value) <= LIMIT)) return Region.fromRects(this.rects().map((rect) => offsetRect(rect, dx, dy)));
      moved.push(value | 0);
    }
    return Region.of(moved);
  }

  /** The region scaled about the origin. Each edge rounds by itself, so neighbours stay neighbours. */
  scale(factor: number): Region {
    if (factor === 1) return this;
    return Region.fromRects(this.rects().map((rect) => scaleRect(rect, factor)));
  }

  /** Whether the region has no pixels. */
  isEmpty(): boolean {
    return this.boxes.length === 0;
  }

  /** Whether both have the same pixels. */
  isEqual(other: Region | Rect): boolean {
    if (other === this) return true;
    const boxes = Region.boxesOf(other);
    return boxes.length === this.boxes.length && boxes.every((value, index) => value === this.boxes[index]);
  }

  /** The smallest rectangle around the region. */
  getBox(): Rect {
    return (this.#bounds ??= this.isEmpty() ? EMPTY_RECT : boundsOf(this.boxes));
  }

  /** The region as rectangles that do not overlap, top to bottom and then left to right. */
  rects(): readonly Rect[] {
    return (this.#rects ??= toRects(this.boxes));
  }

  /** Iterates over `rects`. */
  [Symbol.iterator](): Iterator<Rect> {
    return this.rects()[Symbol.iterator]();
  }

  /** Whether the pixel under the point is in the region. */
  contains({ x, y }: Point): boolean {
    return this.intersects({ x: Math.floor(x), y: Math.floor(y), width: 1, height: 1 });
  }

  /** Whether no pixel of the rectangle lies outside the region; true for an empty rectangle. */
  containsRect(rect: Rect): boolean {
    const box = boxOf(rect);
    if (box.length === 0 || encloses(this.boxes, box)) return true;
    return this.rectCount > 1 && combine(box, this.boxes, Operation.Subtract).length === 0;
  }

  /** Whether any pixel of the rectangle is in the region. */
  intersects(rect: Rect): boolean {
    const box = boxOf(rect);
    return box.length > 0 && overlaps(this.boxes, box);
  }
}
