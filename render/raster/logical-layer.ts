import type { LogicalMasks } from '../dc/logical-functions.js';
import type { Rect } from '../geometry.js';
import type { PixelBuffer } from '../pixel-buffer.js';

const MARKED = 0xff000000;

/** An all-zero array from the last layer, for the next one. The garbage collector may take it. */
let spare: WeakRef<Uint32Array> | undefined;

/** Collects the source colours of one drawing call, so that a logical function meets each pixel once. */
export class LogicalLayer {
  readonly #area: Rect;
  readonly #sources: Uint32Array;
  readonly #handle: WeakRef<Uint32Array>;
  #left = Infinity;
  #right = -Infinity;
  #top = Infinity;
  #bottom = -Infinity;

  /** The area, in the buffer's coordinates, holds everything that will be put. */
  constructor(area: Rect) {
    const length = area.width * area.height;
    const kept = spare?.deref();
    this.#area = area;
    this.#sources = kept && kept.length >= length ? kept : new Uint32Array(length);
    this.#handle = spare && kept === this.#sources ? spare : new WeakRef(this.#sources);
    spare = undefined;
  }

  /** Sets the source of a run of pixels to `0xBBGGRR`, replacing any earlier one. */
  put(y: number, left: number, right: number, rgb: number): void {
    const start = (y - this.#area.y) * this.#area.width - this.#area.x;
    if (right - left === 1) this.#sources[start + left] = rgb | MARKED;
    else this.#sources.fill(rgb | MARKED, start + left, start + right);
    this.#left = Math.min(this.#left, left);
    this.#right = Math.max(this.#right, right);
    this.#top = Math.min(this.#top, y);
    this.#bottom = Math.max(this.#bottom, y + 1);
  }

  /** Combines the sources with the buffer's colour channels, leaving its alpha, and ends the layer. */
  apply(buffer: PixelBuffer, { and, xor }: LogicalMasks): void {
    const pixels = buffer.pixels();
    const sources = this.#sources;
    for (let y = this.#top; y < this.#bottom; y++) {
      const start = (y - this.#area.y) * this.#area.width - this.#area.x;
      for (let x = this.#left; x < this.#right; x++) {
        const source = sources[start + x] ?? 0;
        if (source === 0) continue;
        sources[start + x] = 0;
        const at = y * buffer.width + x;
        pixels[at] = ((pixels[at] ?? 0) & (and(source) | MARKED)) ^ (xor(source) & ~MARKED);
      }
    }
    spare = this.#handle;
  }
}
