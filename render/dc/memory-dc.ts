import { intersectRects, isEmpty, ORIGIN, rectOfSize, type Rect, type Size } from '../geometry.js';
import type { Bitmap } from '../image/bitmap.js';
import { wholePixels } from '../image/transforms.js';
import { PixelBuffer } from '../pixel-buffer.js';
import { RasterPainter } from '../raster/raster-painter.js';
import { Region } from '../region.js';
import { DC } from './dc.js';
import { checkBitmap, pictureOf } from './images.js';
import type { Painter } from './painter.js';
import type { Reader } from './state.js';

const NO_SIZE: Size = Object.freeze({ width: 0, height: 0 });
const NO_PIXELS = PixelBuffer.over(0, NO_SIZE);

function painterOn(buffer: PixelBuffer, scale: number): Painter {
  const { width, height } = buffer;
  const size = { width: width / scale, height: height / scale };
  return new RasterPainter(buffer, { scale, size, origin: ORIGIN, clip: new Region(0, 0, width, height) });
}

/** A DC that draws on a bitmap, in its logical pixels. The bitmap can be used while selected. It needs no disposal. */
export class MemoryDC extends DC {
  #bitmap: Bitmap | null = null;
  #buffer = NO_PIXELS;
  #scale = 1;

  /** A DC with a bitmap selected, or none yet. */
  constructor(bitmap: Bitmap | null = null) {
    super(painterOn(NO_PIXELS, 1), undefined, {
      prepare: () => {
        this.#prepare();
      },
      reader: () => this.#reader(),
      allowHoles: () => void this.#selected.pixels.rewrite(),
    });
    this.selectObject(bitmap);
  }

  /** Draws on another bitmap from now on, or on none. The clip is lifted; other settings stay. */
  selectObject(bitmap: Bitmap | null): void {
    this.#bitmap = bitmap !== null && checkBitmap('MemoryDC.selectObject', bitmap).isOk() ? bitmap : null;
    this.#buffer = NO_PIXELS;
    if (this.#bitmap) this.destroyClippingRegion();
    else this.retarget(painterOn(NO_PIXELS, 1));
  }

  /** The selected bitmap itself, if any. */
  getSelectedBitmap(): Bitmap | null {
    return this.#bitmap;
  }

  /** A copy of the selected bitmap, or of a rectangle of it. */
  getAsBitmap(rect?: Rect): Bitmap {
    return rect ? this.#selected.getSubBitmap(rect) : this.#selected.clone();
  }

  /** Whether a bitmap is selected and still has its pixels. */
  override isOk(): boolean {
    return this.#bitmap?.isOk() ?? false;
  }

  /** The logical size of the selected bitmap; zero without one. */
  override getSize(): Size {
    return this.#bitmap?.isOk() ? this.#bitmap.getLogicalSize() : NO_SIZE;
  }

  /** Every drawing call runs it first, so this is where the bitmap learns that it changes. */
  #prepare(): void {
    const bitmap = this.#selected;
    const buffer = bitmap.pixels.drawOn();
    const scale = bitmap.getScaleFactor();
    if (buffer !== this.#buffer || scale !== this.#scale) {
      this.retarget(painterOn((this.#buffer = buffer), (this.#scale = scale)));
    }
  }

  /** Reading leaves the bitmap's stamp alone, so that its scaled copies are reused. */
  #reader(): Reader {
    const bitmap = this.#selected;
    const scale = bitmap.getScaleFactor();
    return (wanted, useMask) => {
      const source = intersectRects(wholePixels(wanted, scale), rectOfSize(bitmap.pixels));
      if (isEmpty(source)) return null;
      const { x, y, width, height } = source;
      const area = { x: x / scale, y: y / scale, width: width / scale, height: height / scale };
      return { picture: pictureOf(bitmap, useMask), source, area };
    };
  }

  get #selected(): Bitmap {
    if (this.#bitmap) return this.#bitmap;
    throw new Error('This MemoryDC has no bitmap. Call selectObject(bitmap) first.');
  }
}
