// Blends rectangles of pixels, through pixman where that pays and with plain loops elsewhere. Both give the same
// pixels. Nothing here clips: every rectangle is whole, not empty, and lies within its buffer.
import { OP_OVER } from '../../ffi/pixman.js';
import type { Rect } from '../geometry.js';
import type { PixelBuffer } from '../pixel-buffer.js';
import { pixmanFor } from '../pixman/library.js';
import { BAND_ROWS, MAX_COVERAGE_SIDE, coverageImage, opacityImage, solidImage } from '../pixman/sources.js';
import { skiaHeap } from '../skia.js';
import { blendSpan, fade, over } from './pixel-math.js';

/** Puts a premultiplied pixel on top of a rectangle. */
export function blendColour(to: PixelBuffer, x: number, y: number, width: number, height: number, pixel: number): void {
  if (pixel >>> 24 === 255) {
    to.fillInside(x, y, width, height, pixel);
    return;
  }
  if (pixel === 0) return;
  const lib = to.fitsPixman && pixmanFor(width * height);
  if (lib) {
    lib.pixman_image_composite32(OP_OVER, solidImage(lib, pixel), 0, to.image, 0, 0, 0, 0, x, y, width, height);
    return;
  }
  const pixels = to.pixels();
  for (let row = 0, at = y * to.width + x; row < height; row++, at += to.width)
    blendSpan(pixels, at, at + width, pixel);
}

/** Like `blendColour`, but the buffer may put the work off. Over a flat colour, one pixel is blended for all. */
export function blendLargeColour(to: PixelBuffer, rect: Rect, pixel: number): void {
  const beneath = pixel >>> 24 === 255 ? 0 : to.flatPixel(rect);
  if (beneath === null) blendColour(to, rect.x, rect.y, rect.width, rect.height, pixel);
  else to.fill(rect, over(pixel, beneath));
}

/** Puts a premultiplied pixel on top of a rectangle, through a byte of coverage for each pixel at a heap offset. */
export function blendCoverage(
  to: PixelBuffer,
  x: number,
  y: number,
  width: number,
  height: number,
  pixel: number,
  offset: number,
  stride: number,
): void {
  const fits = to.fitsPixman && (stride & 3) === 0 && width <= stride && Math.max(stride, height) <= MAX_COVERAGE_SIDE;
  const lib = fits && pixmanFor(width * height);
  if (lib) {
    const row = (offset / stride) | 0;
    const mask = coverageImage(lib, stride, (row / BAND_ROWS) | 0);
    const left = offset - row * stride;
    const top = row % BAND_ROWS;
    lib.pixman_image_composite32(OP_OVER, solidImage(lib, pixel), mask, to.image, 0, 0, left, top, x, y, width, height);
    return;
  }
  const heap = skiaHeap().HEAPU8;
  const pixels = to.pixels();
  for (let row = 0, at = y * to.width + x; row < height; row++, at += to.width, offset += stride) {
    for (let i = 0; i < width; i++) {
      const level = heap[offset + i] ?? 0;
      if (level !== 0) pixels[at + i] = over(level === 255 ? pixel : fade(pixel, level), pixels[at + i] ?? 0);
    }
  }
}

/** Puts the pixels of another buffer, from (`left`, `top`) on, on top of a rectangle at an opacity from 0 to 255. */
export function blendPixels(
  to: PixelBuffer,
  x: number,
  y: number,
  width: number,
  height: number,
  from: PixelBuffer,
  left: number,
  top: number,
  level: number,
): void {
  const lib = to.fitsPixman && from.fitsPixman && pixmanFor(width * height);
  if (lib) {
    const mask = opacityImage(lib, level);
    lib.pixman_image_composite32(OP_OVER, from.image, mask, to.image, left, top, 0, 0, x, y, width, height);
    return;
  }
  const source = from.pixels();
  const pixels = to.pixels();
  for (let row = 0; row < height; row++) {
    const start = (top + row) * from.width + left;
    const at = (y + row) * to.width + x;
    for (let i = 0; i < width; i++) {
      const pixel = (source[start + i] ?? 0) | 0;
      if (pixel !== 0) pixels[at + i] = over(level === 255 ? pixel : fade(pixel, level), pixels[at + i] ?? 0);
    }
  }
}
