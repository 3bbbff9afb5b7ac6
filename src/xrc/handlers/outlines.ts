import type { Rect } from '../../../render/index.js';

const cellOf = (coordinate: number): number => coordinate >> 6;
const keyOf = (column: number, row: number): number => row * 0x10000 + column;

/** Rectangles, filed under the cells of a grid that their edges cross, so that finding neighbours takes no search. */
export class Outlines {
  readonly #rects: Rect[] = [];
  readonly #cells = new Map<number, number[]>();

  /** Adds a rectangle, or replaces the one at that index. */
  set(index: number, rect: Rect): void {
    this.#rects[index] = rect;
    const [left, right] = [cellOf(rect.x), cellOf(rect.x + rect.width)];
    const [top, bottom] = [cellOf(rect.y), cellOf(rect.y + rect.height)];
    for (let row = top; row <= bottom; row++) {
      const step = row === top || row === bottom ? 1 : Math.max(1, right - left);
      for (let column = left; column <= right; column += step) {
        const key = keyOf(column, row);
        if (!this.#cells.get(key)?.push(index)) this.#cells.set(key, [index]);
      }
    }
  }

  /** Every other rectangle with an edge that touches `area`. Some come twice, and some lie a little further. */
  *near(area: Rect, except: number): Generator<Rect> {
    for (let row = cellOf(area.y); row <= cellOf(area.y + area.height); row++) {
      for (let column = cellOf(area.x); column <= cellOf(area.x + area.width); column++) {
        for (const index of this.#cells.get(keyOf(column, row)) ?? []) if (index !== except) yield this.#rects[index]!;
      }
    }
  }
}
