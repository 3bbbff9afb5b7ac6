import type { Rect } from '../geometry.js';
import type { Face } from '../text/faces.js';
import { PHASES, SIZE_STEPS, glyphShape } from './glyphs.js';
import { TILE, rasterise } from './mask.js';

/** The largest em size of a strike, in device pixels. Larger glyphs are quicker as runs. */
export const MAX_STRIKE_EM = 40;
/** When all strikes together take more bytes than this, they are dropped. */
const LIMIT = 4 << 20;
/** What an object and its entry in a map take. */
const OVERHEAD = 256;

/** A small glyph, placed in pixels from its origin. */
export interface Stamp extends Rect {
  /** Each pixel that it touches, from its top left corner: `row << 16 | column << 8 | coverage`. */
  readonly dots: Int32Array;
}

const BLANK: Stamp = { x: 0, y: 0, width: 0, height: 0, dots: new Int32Array(0) };
const strikes = new Map<number, Strike>();
let bytes = 0;

/** The upright glyphs of one face at one size. */
export class Strike {
  readonly #face: Face;
  readonly #size: number;
  readonly #stamps = new Map<number, Stamp | null>();

  private constructor(face: Face, size: number) {
    this.#face = face;
    this.#size = size;
  }

  /** The strike for an em size of `steps / SIZE_STEPS` device pixels. Use it for one line, and ask again. */
  static of(face: Face, steps: number): Strike {
    if (bytes > LIMIT) {
      strikes.clear();
      bytes = 0;
    }
    const key = face.id * (MAX_STRIKE_EM * SIZE_STEPS + 1) + steps;
    let strike = strikes.get(key);
    if (!strike) {
      strikes.set(key, (strike = new Strike(face, steps / SIZE_STEPS)));
      bytes += OVERHEAD;
    }
    return strike;
  }

  /** A glyph moved right by `phase / PHASES` of a pixel; null if it is larger than a tile. */
  stamp(glyph: number, phase: number): Stamp | null {
    const key = glyph * PHASES + phase;
    let stamp = this.#stamps.get(key);
    if (stamp === undefined) {
      this.#stamps.set(key, (stamp = this.#render(glyph, phase)));
      bytes += OVERHEAD + (stamp?.dots.byteLength ?? 0);
    }
    return stamp;
  }

  #render(glyph: number, phase: number): Stamp | null {
    const em = { width: this.#size, height: this.#size };
    const { bounds, draw } = glyphShape(this.#face, glyph, phase / PHASES, 0, em, null);
    if (bounds.width > TILE || bounds.height > TILE) return null;
    const runs = rasterise(draw, null, 0, 0, bounds);
    if (runs.length === 0) return BLANK;
    const top = runs[0] ?? 0;
    let left = TILE;
    let right = 0;
    for (let i = 0; i < runs.length; i += 4) {
      left = Math.min(left, runs[i + 1] ?? 0);
      right = Math.max(right, runs[i + 2] ?? 0);
    }
    const dots: number[] = [];
    for (let i = 0; i < runs.length; i += 4) {
      for (let column = runs[i + 1] ?? 0; column < (runs[i + 2] ?? 0); column++)
        dots.push((((runs[i] ?? 0) - top) << 16) | ((column - left) << 8) | (runs[i + 3] ?? 0));
    }
    const height = (runs[runs.length - 4] ?? 0) + 1 - top;
    return {
      x: (bounds.x + left) | 0,
      y: (bounds.y + top) | 0,
      width: right - left,
      height,
      dots: new Int32Array(dots),
    };
  }
}
