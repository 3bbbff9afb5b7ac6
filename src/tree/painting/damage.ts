import {
  intersectRects,
  isEmpty,
  offsetRect,
  rectOfSize,
  sameRect,
  type Insets,
  type Point,
  type Rect,
  type Size,
} from '../../../render/geometry.js';
import { scaleRect } from '../../../render/pixel-grid.js';
import { Region } from '../../../render/region.js';
import type { WindowNode } from '../node.js';

/** Past this many rectangles they are merged, so that memory stays bounded while no frame is painted. */
const MAX_RECTS = 128;

const NONE: readonly never[] = [];

/** How a root's logical coordinates map to its buffer. */
export interface BufferGeometry {
  readonly scale: number;
  /** Room around the window in its surface, as for a shadow. */
  readonly margins: Insets;
  /** The logical size of the surface. */
  readonly size: Size;
}

/** A request for half of a window's painting: its content over the old pixels, or its bare background. */
export interface HalfPaint {
  readonly node: WindowNode;
  readonly only: 'content' | 'background';
}

/** Pixels of the last frame that are to be copied to another place. */
export interface PixelMove {
  /** They move within this rectangle. */
  readonly rect: Rect;
  readonly dx: number;
  readonly dy: number;
}

/** What one frame must paint, in device pixels. */
export interface FrameDamage {
  /** To be carried out before painting. Their rectangles do not overlap. */
  readonly moves: readonly PixelMove[];
  /** Everything to paint. */
  readonly all: Region;
  /** The part that is painted from the background up. */
  readonly erased: Region;
  /** Where a window asked for only half of its painting, and nothing else asked for the whole. */
  readonly halves: readonly (HalfPaint & { readonly region: Region })[];
}

/** A rectangle in a root's coordinates as device pixels. */
export function toDevice(rect: Rect, { scale, margins }: BufferGeometry): Rect {
  return scaleRect(
    { x: rect.x + margins.left, y: rect.y + margins.top, width: rect.width, height: rect.height },
    scale,
  );
}

/** Where a point in a root's coordinates lies in the buffer, unrounded: the origin for a painter. */
export function exactlyAt({ x, y }: Point, { scale, margins }: Pick<BufferGeometry, 'scale' | 'margins'>): Point {
  return { x: (x + margins.left) * scale, y: (y + margins.top) * scale };
}

/** Damage for the whole buffer. */
export function wholeBuffer({ size, scale }: BufferGeometry): FrameDamage {
  const all = new Region(scaleRect(rectOfSize(size), scale));
  return { all, erased: all, halves: NONE, moves: NONE };
}

/** The part of a move's rectangle whose pixels stay inside it. */
export function sourceOf({ rect, dx, dy }: PixelMove): Rect {
  return intersectRects(rect, offsetRect(rect, -dx, -dy));
}

function encloses(outer: Rect, { x, y, width, height }: Rect): boolean {
  return x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
}

/** What has to be repainted in one root, in its logical coordinates. */
export class Damage {
  #isWhole = false;
  #rects: Rect[] = [];
  #moves: PixelMove[] = [];
  #halves: [HalfPaint, Rect][] = [];

  /** Whether everything is to be repainted, so that more damage changes nothing. */
  get isWhole(): boolean {
    return this.#isWhole;
  }

  /** Whether there is nothing to repaint. */
  get isEmpty(): boolean {
    return !this.#isWhole && this.#rects.length === 0 && this.#halves.length === 0;
  }

  /** Marks everything. */
  addWhole(): void {
    this.clear();
    this.#isWhole = true;
  }

  /** Marks a rectangle. */
  add(rect: Rect, half: HalfPaint | null): void {
    // A change often marks a window several times over: as it was, as it is, and for its content.
    const last = half ? undefined : this.#rects[this.#rects.length - 1];
    if (last && encloses(last, rect)) return;
    if (last && encloses(rect, last)) this.#rects.pop();
    if (half && this.#halves.length < MAX_RECTS) this.#halves.push([half, rect]);
    else if (this.#rects.push(rect) > MAX_RECTS) {
      const merged = Region.fromRects(this.#rects);
      this.#rects = merged.rectCount > MAX_RECTS / 2 ? [merged.getBox()] : [...merged.rects()];
    }
  }

  /** Moves the pixels in a rectangle, and the damage with them. Returns false if it cannot be done in this frame. */
  addMove(rect: Rect, dx: number, dy: number): boolean {
    const earlier = this.#moves.find((move) => !isEmpty(intersectRects(move.rect, rect)));
    if (this.#halves.length > 0 || (earlier && !sameRect(earlier.rect, rect))) return false;
    this.#moves = this.#moves.filter((move) => move !== earlier);
    this.#moves.push({ rect, dx: dx + (earlier?.dx ?? 0), dy: dy + (earlier?.dy ?? 0) });
    const area = new Region(rect);
    const damaged = Region.fromRects(this.#rects);
    const stillGood = area.subtract(damaged).offset(dx, dy);
    this.#rects = [];
    for (const piece of damaged.subtract(rect).union(area.subtract(stillGood)).rects()) this.add(piece, null);
    return true;
  }

  /** Forgets all damage. */
  clear(): void {
    this.#isWhole = false;
    this.#rects = [];
    this.#moves = [];
    this.#halves = [];
  }

  /** The damage in device pixels, within `allowed`, leaving out the `held` rectangles. */
  resolve(geometry: BufferGeometry, held: readonly Rect[], allowed = wholeBuffer(geometry).all): FrameDamage {
    if (held.length > 0) allowed = allowed.subtract(Region.fromRects(held.map((rect) => toDevice(rect, geometry))));
    // At a fractional scale, soft edges can reach one pixel beyond their rounded rectangle.
    const slack = Number.isInteger(geometry.scale) ? 0 : 1;
    const device = (rect: Rect): Rect => {
      const { x, y, width, height } = toDevice(rect, geometry);
      return { x: x - slack, y: y - slack, width: width + 2 * slack, height: height + 2 * slack };
    };
    const erased = this.#isWhole ? allowed : Region.fromRects(this.#rects.map(device)).intersect(allowed);
    if (this.#moves.length + this.#halves.length === 0) return { all: erased, erased, halves: NONE, moves: NONE };
    const moves = this.#moves.map(({ rect, dx, dy }) => ({
      rect: toDevice(rect, geometry),
      dx: Math.round(dx * geometry.scale),
      dy: Math.round(dy * geometry.scale),
    }));
    const halves = this.#halves.map(([half, rect]) => ({
      ...half,
      region: allowed.intersect(toDevice(rect, geometry)).subtract(erased),
    }));
    return { all: halves.reduce((all, { region }) => all.union(region), erased), erased, halves, moves };
  }
}
