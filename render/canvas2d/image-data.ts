import { checkSize } from '../image/limits.js';
import { indexSizeError } from './arguments.js';

/** Pixels that a program can read and change, as on the web. */
export class ImageData {
  /** Red, green, blue and alpha bytes, row by row, not premultiplied. */
  readonly data: Uint8ClampedArray;
  /** The pixels in a row. */
  readonly width: number;
  /** The number of rows. */
  readonly height: number;
  /** Always sRGB. */
  readonly colorSpace = 'srgb' as const;

  /** Makes transparent pixels, or wraps bytes without copying them. It can be as large as a `Bitmap`. */
  constructor(width: number, height: number);
  constructor(data: Uint8ClampedArray, width: number, height?: number);
  constructor(first: number | Uint8ClampedArray, second: number, third?: number) {
    if (second === undefined) throw new TypeError('new ImageData: pass a width and height, or bytes and a width.');
    const data = first instanceof Uint8ClampedArray ? first : null;
    if (data && (data.length === 0 || data.length % 4 !== 0)) {
      throw new DOMException(`new ImageData: ${data.length} bytes are not whole pixels.`, 'InvalidStateError');
    }
    const width = (this.width = (data ? second : (first as number)) >>> 0);
    const height = (this.height = data ? data.length / 4 / width : second >>> 0);
    if (data && (!Number.isInteger(height) || (third !== undefined && third >>> 0 !== height))) {
      throw indexSizeError(`new ImageData: ${data.length} bytes do not make ${third ?? 'whole'} rows of ${width}.`);
    }
    if (width === 0 || height === 0) throw indexSizeError(`An ImageData cannot be ${width}×${height} pixels.`);
    checkSize('The ImageData', { width, height });
    this.data = data ?? new Uint8ClampedArray(width * height * 4);
  }
}
