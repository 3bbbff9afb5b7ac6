import type { PixelBuffer } from '../pixel-buffer.js';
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

/** Copies a region, which must lie inside the source, to memory of the same layout; `swizzle` swaps red and blue. */
export function transfer(source: PixelBuffer, target: Uint32Array, region: Region, swizzle: boolean): void {
  const pixels = source.pixels();
  const run = swizzle ? swizzleRun : copyRun;
  for (const { x, y, width, height } of region.rects()) {
    const first = y * source.width + x;
    const end = (y + height) * source.width;
    if (width === source.width) run(pixels, target, first, end);
    else for (let start = first; start < end; start += source.width) run(pixels, target, start, start + width);
  }
}
