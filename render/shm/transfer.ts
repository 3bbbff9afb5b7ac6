import { addressOf } from '../../ffi/memory.js';
import { FORMAT_ABGR, OP_SRC } from '../../ffi/pixman.js';
import type { PixelBuffer } from '../pixel-buffer.js';
import { createImage, pixmanFor } from '../pixman/library.js';
import type { Region } from '../region.js';

function swapRedAndBlue(pixel: number): number {
  const ends = pixel & 0x00ff00ff;
  return (pixel ^ ends) | (ends << 16) | (ends >> 16);
}

function swizzleRun(source: Uint32Array, target: Uint32Array, start: number, end: number): void {
  for (let i = start; i < end; i++) target[i] = swapRedAndBlue(source[i] as number);
}

function copyRun(source: Uint32Array, target: Uint32Array, start: number, end: number): void {
  target.set(source.subarray(start, end), start);
}

/** Has pixman swizzle, if it is there and the region is large enough. The target may be unmapped, so no image is kept. */
function swizzleWithPixman(source: PixelBuffer, target: Uint32Array, region: Region): boolean {
  const box = region.getBox();
  const lib = source.fitsPixman && pixmanFor((box.width * box.height) / (region.rectCount + 3) / 4);
  if (!lib) return false;
  const image = createImage(FORMAT_ABGR, source.width, source.height, addressOf(target), source.stride);
  for (const { x, y, width, height } of region.rects()) {
    lib.pixman_image_composite32(OP_SRC, source.image, 0, image, x, y, 0, 0, x, y, width, height);
  }
  lib.pixman_image_unref(image);
  return true;
}

/** Copies a region, which must lie inside the source, to memory of the same layout; `swizzle` swaps red and blue. */
export function transfer(source: PixelBuffer, target: Uint32Array, region: Region, swizzle: boolean): void {
  if (swizzle && swizzleWithPixman(source, target, region)) return;
  const pixels = source.pixels();
  const run = swizzle ? swizzleRun : copyRun;
  for (const { x, y, width, height } of region.rects()) {
    const first = y * source.width + x;
    const end = (y + height) * source.width;
    if (width === source.width) run(pixels, target, first, end);
    else for (let start = first; start < end; start += source.width) run(pixels, target, start, start + width);
  }
}
