import { PixelBuffer } from '../pixel-buffer.js';

/** The side of a tile, in device pixels. */
export const SIDE = 256;
const AREA = SIDE * SIDE;

/** One square of pixels, held as a single value, as runs, or open for drawing. */
export class Plane {
  /** Pairs of a length and a value; or, if there are `AREA` numbers, the pixels themselves. */
  #content: number | Uint32Array | PixelBuffer;

  /** Starts with every pixel equal. */
  constructor(pixel: number) {
    this.#content = pixel;
  }

  /** The value of every pixel, if they are known to be equal. */
  get uniform(): number | null {
    return typeof this.#content === 'number' ? this.#content : null;
  }

  /** The memory that the pixels take. */
  get bytes(): number {
    const content = this.#content;
    return typeof content === 'number' ? 0 : content instanceof PixelBuffer ? AREA * 4 : content.byteLength;
  }

  /** The pixels, unpacked. They stay so until `collapse`, `pack` or `reset`. */
  open(): PixelBuffer {
    const content = this.#content;
    if (content instanceof PixelBuffer) return content;
    const buffer = PixelBuffer.create(SIDE, SIDE);
    const pixels = buffer.pixels();
    if (typeof content === 'number') pixels.fill(content);
    else if (content.length === AREA) pixels.set(content);
    else
      for (let i = 0, at = 0; i < content.length; i += 2) pixels.fill(content[i + 1] ?? 0, at, (at += content[i] ?? 0));
    return (this.#content = buffer);
  }

  /** Frees the open pixels if they are all equal. */
  collapse(): void {
    if (!(this.#content instanceof PixelBuffer)) return;
    const pixels = this.#content.pixels();
    const first = pixels[0] ?? 0;
    for (let i = 1; i < AREA; i++) if (pixels[i] !== first) return;
    this.reset(first);
  }

  /** Moves open pixels into their smallest form. */
  pack(): void {
    this.collapse();
    const buffer = this.#content;
    if (!(buffer instanceof PixelBuffer)) return;
    const pixels = buffer.pixels();
    const runs: number[] = [];
    for (let start = 0, end = 0; start < AREA && runs.length < AREA; start = end) {
      const value = pixels[start] ?? 0;
      while (end < AREA && pixels[end] === value) end++;
      runs.push(end - start, value);
    }
    this.#content = runs.length < AREA ? Uint32Array.from(runs) : pixels.slice();
    buffer.dispose();
  }

  /** Frees the pixels, and gives them all one value. */
  reset(pixel: number): void {
    if (this.#content instanceof PixelBuffer) this.#content.dispose();
    this.#content = pixel;
  }
}
