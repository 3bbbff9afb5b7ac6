import { sameSize, type Size } from '../geometry.js';
import { PixelBuffer } from '../pixel-buffer.js';
import { HeapBlock } from './heap-block.js';

/** A heap block that holds pixels of any size that fits. */
export class PixelStore extends HeapBlock {
  #pixels: PixelBuffer | undefined;

  /** The block as pixels. A new size disposes of the pixels given out before, and leaves the content undefined. */
  pixelsOf(size: Size): PixelBuffer {
    if (this.#pixels && sameSize(this.#pixels, size)) return this.#pixels;
    this.#pixels?.dispose();
    return (this.#pixels = PixelBuffer.over(this.offset, size));
  }

  /** Frees the pixels' canvas and the block. */
  override dispose(): void {
    this.#pixels?.dispose();
    super.dispose();
  }
}
