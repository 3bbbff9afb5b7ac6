import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PNG } from 'pngjs';
import type { Rect } from '../../render/geometry.js';

/** A picture of a compositor's output, in device pixels. Colours are written `#rrggbb` or `#rgb`. */
export class Screenshot {
  /** Wraps pixels without copying them. */
  constructor(
    /** The width in device pixels. */
    readonly width: number,
    /** The height in device pixels. */
    readonly height: number,
    /** Red, green, blue and alpha bytes, row by row from the top. */
    readonly data: Uint8Array,
  ) {
    if (data.length !== width * height * 4) {
      throw new RangeError(`Screenshot: got ${data.length} bytes for ${width}×${height}; pass four for each pixel.`);
    }
  }

  /** Decodes the contents of a PNG file. */
  static fromPng(bytes: Uint8Array): Screenshot {
    const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
    return new Screenshot(width, height, data);
  }

  /** The colour of one pixel, as lower-case `#rrggbb`. Throws outside the picture. */
  pixel(x: number, y: number): string {
    this.#checkInside('pixel', `(${x}, ${y})`, { x, y, width: 1, height: 1 });
    const rgb = this.#rgbAt(y * this.width + x);
    return `#${rgb.toString(16).padStart(6, '0')}`;
  }

  /** The smallest rectangle that holds every pixel of exactly this colour, or null if there is none. */
  boundsOf(colour: string): Rect | null {
    const rgb = parseColour('boundsOf', colour);
    let [left, top, right, bottom] = [this.width, this.height, -1, -1];
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) {
        if (this.#rgbAt(y * this.width + x) !== rgb) continue;
        left = Math.min(left, x);
        right = Math.max(right, x);
        top = Math.min(top, y);
        bottom = y;
      }
    }
    return right < 0 ? null : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
  }

  /** How many pixels have exactly this colour. */
  count(colour: string): number {
    const rgb = parseColour('count', colour);
    let total = 0;
    for (let index = 0; index < this.width * this.height; index++) {
      if (this.#rgbAt(index) === rgb) total++;
    }
    return total;
  }

  /** A copy of part of the picture. Throws unless the rectangle lies wholly inside. */
  crop(rect: Rect): Screenshot {
    this.#checkInside('crop', JSON.stringify(rect), rect);
    const rowBytes = rect.width * 4;
    const data = new Uint8Array(rowBytes * rect.height);
    for (let row = 0; row < rect.height; row++) {
      const start = ((rect.y + row) * this.width + rect.x) * 4;
      data.set(this.data.subarray(start, start + rowBytes), row * rowBytes);
    }
    return new Screenshot(rect.width, rect.height, data);
  }

  /** Writes a PNG file, creating its folder if need be. The file is complete on return. */
  save(path: string): void {
    const png = new PNG({ width: this.width, height: this.height });
    png.data.set(this.data);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, PNG.sync.write(png, { filterType: 1 }));
  }

  #rgbAt(index: number): number {
    const { data } = this;
    return (data[index * 4]! << 16) | (data[index * 4 + 1]! << 8) | data[index * 4 + 2]!;
  }

  #checkInside(call: string, shown: string, rect: Rect | null): void {
    if (rect) {
      const { x, y, width, height } = rect;
      const wellFormed = [x, y, width, height].every(Number.isInteger) && width > 0 && height > 0;
      if (wellFormed && x >= 0 && y >= 0 && x + width <= this.width && y + height <= this.height) return;
    }
    throw new RangeError(`Screenshot.${call}: got ${shown}; pass whole pixels inside ${this.width}×${this.height}.`);
  }
}

function parseColour(call: string, colour: string): number {
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(colour)?.[1];
  if (!digits) throw new TypeError(`Screenshot.${call}: the colour is '${colour}'; write it as '#rrggbb' or '#rgb'.`);
  return parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
}
