import { rectOfSize, scaleRect, type Insets, type Rect, type Size } from '../../render/geometry.js';
import { Region } from '../../render/region.js';
import type { WindowNode } from './node.js';

/** Past this many rectangles they are merged, so that memory stays bounded while no frame is painted. */
const MAX_RECTS = 128;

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

/** What one frame must paint, in device pixels. */
export interface FrameDamage {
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

/** Damage for the whole buffer. */
export function wholeBuffer({ size, scale }: BufferGeometry): FrameDamage {
  const all = new Region(scaleRect(rectOfSize(size), scale));
  return { all, erased: all, halves: [] };
}

/** What has to be repainted in one root, in its logical coordinates. */
export class Damage {
  #isWhole = false;
  #rects: Rect[] = [];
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
    if (half && this.#halves.length < MAX_RECTS) this.#halves.push([half, rect]);
    else if (this.#rects.push(rect) > MAX_RECTS) {
      const merged = Region.fromRects(this.#rects);
      this.#rects = merged.rectCount > MAX_RECTS / 2 ? [merged.getBox()] : [...merged.rects()];
    }
  }

  /** Forgets all damage. */
  clear(): void {
    this.#isWhole = false;
    this.#rects = [];
    this.#halves = [];
  }

  /** The damage in device pixels, leaving out the `held` rectangles. */
  resolve(geometry: BufferGeometry, held: readonly Rect[]): FrameDamage {
    const allowed = wholeBuffer(geometry).all.subtract(Region.fromRects(held.map((rect) => toDevice(rect, geometry))));
    // At a fractional scale, a window's content rounds from its own origin and can reach one pixel further.
    const slack = Number.isInteger(geometry.scale) ? 0 : 1;
    const device = (rect: Rect): Rect => {
      const { x, y, width, height } = toDevice(rect, geometry);
      return { x: x - slack, y: y - slack, width: width + 2 * slack, height: height + 2 * slack };
    };
    const erased = this.#isWhole ? allowed : Region.fromRects(this.#rects.map(device)).intersect(allowed);
    const halves = this.#halves.map(([half, rect]) => ({
      ...half,
      region: allowed.intersect(toDevice(rect, geometry)).subtract(erased),
    }));
    return { all: halves.reduce((all, { region }) => all.union(region), erased), erased, halves };
  }
}
