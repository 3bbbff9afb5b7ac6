import type { DC } from '../dc/dc.js';
import type { Size } from '../geometry.js';
import { Bitmap } from './bitmap.js';

/** Numbered pictures of one size, for the items of lists, trees and notebooks. Others are scaled to that size. */
export class ImageList {
  readonly #size: Size;
  readonly #bitmaps: Bitmap[] = [];

  /** The size is in logical pixels. */
  constructor(width = 16, height = width) {
    if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
      throw new RangeError(
        `new ImageList was given ${String(width)} by ${String(height)}. Pass whole numbers above 0.`,
      );
    }
    this.#size = Object.freeze({ width, height });
  }

  /** Adds a picture and returns its index. A strip as high as the list, and several images wide, adds each of them. */
  add(bitmap: Bitmap): number {
    const index = this.#bitmaps.length;
    const count = checked('add', bitmap).getLogicalWidth() / this.#size.width;
    if (count > 1 && Number.isInteger(count) && bitmap.getLogicalHeight() === this.#size.height) {
      const width = Math.floor(bitmap.getWidth() / count);
      for (let at = 0; at < count; at++) {
        this.#bitmaps.push(bitmap.getSubBitmap({ x: at * width, y: 0, width, height: bitmap.getHeight() }));
      }
    } else this.#bitmaps.push(bitmap);
    return index;
  }

  /** Replaces a picture. Returns false if there is none at the index. */
  replace(index: number, bitmap: Bitmap): boolean {
    checked('replace', bitmap);
    if (!this.getBitmap(index)) return false;
    this.#bitmaps[index] = bitmap;
    return true;
  }

  /** Removes a picture; those after it move down. Returns false if there is none at the index. */
  remove(index: number): boolean {
    return this.getBitmap(index) !== null && this.#bitmaps.splice(index, 1).length > 0;
  }

  /** Removes every picture. Returns true. */
  removeAll(): boolean {
    this.#bitmaps.length = 0;
    return true;
  }

  /** How many pictures there are. */
  getImageCount(): number {
    return this.#bitmaps.length;
  }

  /** The size at which every picture shows. */
  getSize(): Size {
    return this.#size;
  }

  /** The picture at an index, or null. */
  getBitmap(index: number): Bitmap | null {
    return Number.isInteger(index) ? (this.#bitmaps[index] ?? null) : null;
  }

  /** Draws a picture with its corner at a point. Returns false if there is none at the index. */
  draw(index: number, dc: DC, x: number, y: number): boolean {
    const bitmap = this.getBitmap(index);
    if (bitmap) dc.drawStretchedBitmap(bitmap, { x, y, ...this.#size }, 1);
    return bitmap !== null;
  }
}

function checked(call: string, bitmap: Bitmap): Bitmap {
  if (bitmap instanceof Bitmap && bitmap.isOk()) return bitmap;
  throw new TypeError(`ImageList.${call} was given ${String(bitmap as unknown)}. Pass a Bitmap that is not disposed.`);
}
