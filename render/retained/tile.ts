import type { Point, Rect } from '../geometry.js';
import type { PixelBuffer } from '../pixel-buffer.js';
import { Plane, SIDE } from './plane.js';

const BLACK = 0xff000000;
const WHITE = 0xffffffff;
/** Roughly what a tile costs before it has any pixels. */
const OVERHEAD = 256;

/** Blends one premultiplied pixel over another. */
function over(source: number, below: number): number {
  const keep = 255 - (source >>> 24);
  if (keep === 0) return source;
  if (source === 0) return below;
  const even = (Math.imul(below & 0xff00ff, keep) + 0x800080) | 0;
  const odd = (Math.imul((below >>> 8) & 0xff00ff, keep) + 0x800080) | 0;
  return (
    source + ((((even + ((even >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff) | ((odd + ((odd >>> 8) & 0xff00ff)) & 0xff00ff00))
  );
}

/** Applies the bitwise function that turns black into `black` and white into `white`. */
function transform(pixel: number, black: number, white: number): number {
  return black === BLACK && white === WHITE ? pixel : (pixel & white) | (~pixel & black) | BLACK;
}

/**
 * A square of retained drawing. Its colour is blended over whatever lies below. Logical functions cannot be worked out
 * until that is known, so they are drawn on a black and a white plane: the two say what becomes of each 0 and 1 bit.
 */
export class Tile implements Rect {
  /** The width in device pixels. */
  readonly width = SIDE;
  /** The height in device pixels. */
  readonly height = SIDE;
  /** Whether it holds nothing but deferred marks, and so can be made again. */
  isDerived = true;
  readonly #colour = new Plane(0);
  readonly #black = new Plane(BLACK);
  readonly #white = new Plane(WHITE);
  readonly #planes = [this.#colour, this.#black, this.#white];
  /** Whether a logical function was drawn since the last look at whether they have cancelled out. */
  #mayCollapse = false;

  /** Takes its corner in device pixels. */
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  /** The memory that it takes. */
  get bytes(): number {
    return OVERHEAD + this.#colour.bytes + this.#black.bytes + this.#white.bytes;
  }

  /** Whether it is known to change nothing. */
  get isBlank(): boolean {
    return this.#colour.uniform === 0 && !this.#hasLogic;
  }

  /** Has `paint` draw with a logical function. */
  combine(paint: (buffer: PixelBuffer) => void): void {
    this.#mayCollapse = true;
    paint(this.#black.open());
    paint(this.#white.open());
  }

  /**
   * Has `paint` draw plainly within `area` of the tile. Where it half covers a pixel that a logical function has
   * changed, that pixel is settled first, with `paper` standing in for what lies below.
   */
  cover(area: Rect, paper: number, paint: (buffer: PixelBuffer) => void): void {
    this.#collapseLogic();
    if (!this.#hasLogic) return paint(this.#colour.open());
    const scratch = new Plane(0);
    try {
      paint(scratch.open());
      for (const plane of this.#planes) plane.open();
      const [fresh, colour] = [scratch.open().pixels(), this.#colour.open().pixels()];
      const [black, white] = [this.#black.open().pixels(), this.#white.open().pixels()];
      for (let y = area.y; y < area.y + area.height; y++) {
        for (let i = y * SIDE + area.x, end = i + area.width; i < end; i++) {
          const source = fresh[i] ?? 0;
          if (source === 0) continue;
          let below = colour[i] ?? 0;
          if (black[i] !== BLACK || white[i] !== WHITE)
            below = transform(over(below, paper), black[i] ?? 0, white[i] ?? 0);
          colour[i] = over(source, below);
          black[i] = BLACK;
          white[i] = WHITE;
        }
      }
    } finally {
      scratch.reset(0);
    }
  }

  /** Lays the tile, with its corner at `corner`, over a rectangle of the target that lies within it. */
  composite(target: PixelBuffer, corner: Point, rect: Rect): void {
    const { uniform } = this.#colour;
    this.#collapseLogic();
    // Opening may grow the heap, so all of it comes before the first look at any pixels.
    const colourPlane = uniform === null ? this.#colour.open() : null;
    const logic = this.#hasLogic ? [this.#black.open(), this.#white.open()] : [];
    const [black, white] = logic.map((buffer) => buffer.pixels());
    const colour = colourPlane?.pixels();
    const out = target.pixels();
    for (let y = rect.y; y < rect.y + rect.height; y++) {
      const start = y * target.width + rect.x;
      const end = start + rect.width;
      const shift = (y - corner.y) * SIDE + rect.x - corner.x - start;
      if (colour) {
        for (let i = start; i < end; i++) {
          const source = colour[i + shift] ?? 0;
          if (source !== 0) out[i] = over(source, out[i] ?? 0);
        }
      } else if (uniform && uniform >= BLACK) out.fill(uniform, start, end);
      else if (uniform) for (let i = start; i < end; i++) out[i] = over(uniform, out[i] ?? 0);
      if (!black || !white) continue;
      for (let i = start; i < end; i++) out[i] = transform(out[i] ?? 0, black[i + shift] ?? 0, white[i + shift] ?? 0);
    }
  }

  /** Replaces `area` (in the layer's device pixels) with a tile of another scale, magnified by `ratio`. */
  resample(source: Tile, area: Rect, ratio: number): void {
    const cell = (at: number, edge: number): number => Math.min(SIDE - 1, Math.max(0, Math.floor(at / ratio) - edge));
    this.#planes.forEach((plane, index) => {
      const origin = source.#planes[index] as Plane;
      if (origin.uniform !== null && origin.uniform === plane.uniform) return;
      const [fromBuffer, toBuffer] = [origin.open(), plane.open()];
      const [from, to] = [fromBuffer.pixels(), toBuffer.pixels()];
      // Colour is the mean of four samples; the bits of the other planes must not be mixed.
      const spread = plane === this.#colour ? 0.25 : 0;
      for (let y = area.y; y < area.y + area.height; y++) {
        const [top, bottom] = [cell(y + 0.5 - spread, source.y) * SIDE, cell(y + 0.5 + spread, source.y) * SIDE];
        for (let x = area.x; x < area.x + area.width; x++) {
          const [left, right] = [cell(x + 0.5 - spread, source.x), cell(x + 0.5 + spread, source.x)];
          to[(y - this.y) * SIDE + x - this.x] = mean(
            mean(from[top + left] ?? 0, from[top + right] ?? 0),
            mean(from[bottom + left] ?? 0, from[bottom + right] ?? 0),
          );
        }
      }
    });
  }

  /** Keeps each plane whose pixels are all equal as one value. */
  collapse(): void {
    for (const plane of this.#planes) plane.collapse();
  }

  /** Makes the tile as small as it can be. */
  pack(): void {
    for (const plane of this.#planes) plane.pack();
  }

  /** Frees the pixels. */
  dispose(): void {
    for (const plane of this.#planes) plane.reset(0);
  }

  get #hasLogic(): boolean {
    return this.#black.uniform !== BLACK || this.#white.uniform !== WHITE;
  }

  #collapseLogic(): void {
    if (!this.#mayCollapse) return;
    this.#mayCollapse = false;
    this.#black.collapse();
    this.#white.collapse();
  }
}

function mean(a: number, b: number): number {
  return (a & b) + (((a ^ b) & 0xfefefefe) >>> 1);
}
