import { queueMicrotask } from '../../ffi/event-loop.js';
import type { Size } from '../geometry.js';
import { decodeElsewhere, decodeElsewhereNow, type Request } from './decoder.js';
import { fitted, MAX_SIDE } from './limits.js';
import type { StoredPicture } from './stored-picture.js';
import type { Svg } from './svg.js';

/** An SVG that is shown larger than a 4K screen is drawn with this many pixels, and enlarged. */
const MAX_PIXELS = 3840 * 2160;
/** What one SVG keeps, beyond the sizes that are in use. */
const KEPT_BYTES = 8 * 2 ** 20;
const KEPT_COUNT = 16;
/** After blocking for this many sizes, the program is taken to be zooming, and any larger drawing will do. */
const EXACT_WAITS = 8;

interface Rendition {
  readonly picture: StoredPicture;
  /** The turn in which it was last asked for. */
  used: number;
}

/** Counts the runs of synchronous code that drew an SVG. What is asked for in one of them shows together. */
let turn = 0;
let isInTurn = false;
const underWay = new Set<Promise<void>>();

function currentTurn(): number {
  if (isInTurn) return turn;
  isInTurn = true;
  queueMicrotask(() => (isInTurn = false));
  return ++turn;
}

function keyOf({ width, height }: Size): string {
  return `${width}×${height}`;
}

function bounded({ width, height }: Size): Size {
  const scale = Math.min(1, Math.sqrt(MAX_PIXELS / width / height));
  const side = (length: number): number => Math.max(1, Math.round(length * scale) || 1);
  return fitted({ width: side(width), height: side(height) }, { width: MAX_SIDE, height: MAX_SIDE });
}

/** Whether a window shows a stand-in for an SVG that is being drawn. */
export function isRendering(): boolean {
  return underWay.size > 0;
}

/** Resolves once the SVGs that are being drawn for windows have arrived. */
export async function whenRendered(): Promise<void> {
  await Promise.all(underWay);
}

/** What the decoder needs to draw an SVG at a size. */
export function svgRequest(svg: Svg, { width, height }: Size): Request {
  return { format: 'SVG', file: svg.at({ width, height }), size: { width, height } };
}

/** An SVG's pixels at each size at which it has lately been shown. */
export class Renditions {
  readonly #svg: Svg;
  /** Least recently used first. */
  readonly #kept = new Map<string, Rendition>();
  /** The sizes that the latest turn missed. Those of earlier turns are asked for again, if they still show. */
  #wanted = new Map<string, Size>();
  #wantedIn = 0;
  /** Who has been given a stand-in. */
  #waiting = new Set<() => void>();
  #isBusy = false;
  /** Sizes with this many pixels are not tried, as one of twice as many could not be drawn. */
  #tooMany = Infinity;
  #waits = 0;

  /** Nothing is drawn until it is asked for. */
  constructor(svg: Svg) {
    this.#svg = svg;
  }

  /**
   * The pixels for a size in device pixels. If they have yet to be drawn, it gives the latest others, if any, and calls
   * `redraw` when it is worth asking again. Without `redraw`, it blocks.
   */
  at(shown: Size, redraw?: () => void): StoredPicture | undefined {
    const size = bounded(shown);
    const key = keyOf(size);
    const now = currentTurn();
    const found = this.#kept.get(key);
    if (found) return this.#keep(found.picture, now);
    if (size.width * size.height < this.#tooMany) {
      if (!redraw) return this.#drawNow(size, now);
      if (this.#wantedIn !== now) [this.#wanted, this.#wantedIn] = [new Map<string, Size>(), now];
      this.#wanted.set(key, size);
      this.#waiting.add(redraw);
      if (!this.#isBusy) {
        const work: Promise<void> = this.#drawWanted().finally(() => underWay.delete(work));
        underWay.add(work);
      }
    }
    return [...this.#kept.values()].at(-1)?.picture;
  }

  #drawNow(size: Size, now: number): StoredPicture | undefined {
    if (this.#waits++ >= EXACT_WAITS) {
      for (const { picture } of this.#kept.values()) {
        if (picture.width >= size.width && picture.height >= size.height) return this.#keep(picture, now);
      }
      size = bounded({ width: 2 * size.width, height: 2 * size.height });
      const largest = this.#kept.get(keyOf(size));
      if (largest || size.width * size.height >= this.#tooMany) return largest?.picture;
    }
    try {
      const picture = this.#keep(decodeElsewhereNow(svgRequest(this.#svg, size)), now);
      this.#trim(now);
      return picture;
    } catch {
      this.#giveUp(size);
      return undefined;
    }
  }

  async #drawWanted(): Promise<void> {
    this.#isBusy = true;
    // The turn may want more.
    await Promise.resolve();
    const [wanted, asked] = [this.#wanted, this.#wantedIn];
    this.#wantedIn = 0;
    for (const size of wanted.values()) {
      try {
        this.#keep(await decodeElsewhere(svgRequest(this.#svg, size)), turn);
      } catch {
        this.#giveUp(size);
      }
    }
    this.#trim(asked);
    const waiting = this.#waiting;
    this.#waiting = new Set();
    this.#isBusy = false;
    for (const redraw of waiting) redraw();
  }

  /** The file did load, so there are pixels to scale instead. */
  #giveUp({ width, height }: Size): void {
    this.#tooMany = Math.min(this.#tooMany, (width * height) / 2);
  }

  #keep(picture: StoredPicture, used: number): StoredPicture {
    this.#kept.delete(keyOf(picture));
    this.#kept.set(keyOf(picture), { picture, used });
    return picture;
  }

  /** Spares what was used since a turn: dropping what shows would have it asked for again, without end. */
  #trim(since: number): void {
    let bytes = 0;
    for (const { picture } of this.#kept.values()) bytes += 4 * picture.width * picture.height;
    for (const [key, { picture, used }] of this.#kept) {
      if (used >= since || (bytes <= KEPT_BYTES && this.#kept.size <= KEPT_COUNT)) return;
      bytes -= 4 * picture.width * picture.height;
      this.#kept.delete(key);
      picture.dispose();
    }
  }
}
