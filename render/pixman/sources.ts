import { addressOf } from '../../ffi/memory.js';
import { FORMAT_A8, FORMAT_ARGB, MAX_IMAGE_SIDE, REPEAT_NORMAL } from '../../ffi/pixman.js';
import { createImage, heapAddress, type Pixman } from './library.js';

/** The rows from the start of one coverage image to the start of the next. */
export const BAND_ROWS = 4096;
/** The longest row, and the most rows, of coverage that pixman is given. */
export const MAX_COVERAGE_SIDE = 16000;
const MAX_BANDS = 256;

const solidPixel = new Int32Array(new ArrayBuffer(4));
let solid = 0;

const bands = new Map<number, number>();
let bandsAddress = 0;

/** An endless image of one premultiplied pixel. There is only one: the next call changes its colour. */
export function solidImage(lib: Pixman, pixel: number): number {
  if (solid === 0) {
    solid = createImage(FORMAT_ARGB, 1, 1, addressOf(solidPixel), 4);
    lib.pixman_image_set_repeat(solid, REPEAT_NORMAL);
  }
  solidPixel[0] = pixel;
  return solid;
}

/** The mask for an opacity from 0 to 255, valid as `solidImage` is. */
export function opacityImage(lib: Pixman, level: number): number {
  return level === 255 ? 0 : solidImage(lib, level << 24);
}

/**
 * The heap as rows of coverage, `stride` bytes apart, from row `band * BAND_ROWS` on. Its rows are twice as long as
 * the stride, so a mask may start anywhere in one, and a single image serves all the masks nearby.
 */
export function coverageImage(lib: Pixman, stride: number, band: number): number {
  const address = heapAddress();
  const key = band * MAX_COVERAGE_SIDE + stride;
  let image = address === bandsAddress ? bands.get(key) : undefined;
  if (image !== undefined) return image;
  if (address !== bandsAddress || bands.size >= MAX_BANDS) {
    for (const old of bands.values()) lib.pixman_image_unref(old);
    bands.clear();
    bandsAddress = address;
  }
  image = createImage(FORMAT_A8, 2 * stride, MAX_IMAGE_SIDE, address + band * BAND_ROWS * stride, stride);
  bands.set(key, image);
  return image;
}
