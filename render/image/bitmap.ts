import { newStamp, type Picture } from '../picture.js';
import { PixelBuffer } from '../pixel-buffer.js';

/** An image in memory. */
export class Bitmap {
  /** @internal The pixels, for painters. */
  readonly picture: Picture;

  /** Makes transparent pixels. */
  constructor(width: number, height: number) {
    this.picture = { buffer: PixelBuffer.create(width, height), isOpaque: false, stamp: newStamp() };
  }
}
