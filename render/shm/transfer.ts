import type { PixelBuffer } from '../pixel-buffer.js';
import type { Region } from '../region.js';

function swizzleRun(source: Uint32Array, target: Uint32Array, start: number, end: number): void {
  for (let i = start; i < end; i++) {
    const pixel = source[i] as number;
    target[i] = (pixel & 0xff00ff00) | ((pixel & 0xff) << 16) | ((pixel >>> 16) & 0xff);
  }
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
