import type { Point, Rect } from '../geometry.js';
import type { PixelBuffer } from '../pixel-buffer.js';

/** The runs of accepted pixels that join `seed` by their sides, as y, left, right, y… All count from the area's corner. */
export function floodRuns(buffer: PixelBuffer, area: Rect, seed: Point, accepts: (pixel: number) => boolean): number[] {
  const { width, height } = area;
  const pixels = buffer.pixels();
  const taken = new Uint8Array(width * height);
  const isOpen = (x: number, y: number): boolean =>
    x >= 0 &&
    x < width &&
    y >= 0 &&
    y < height &&
    taken[y * width + x] === 0 &&
    accepts(pixels[(area.y + y) * buffer.width + area.x + x] ?? 0);
  const runs: number[] = [];
  const take = (x: number, y: number): void => {
    let [left, right] = [x, x + 1];
    while (isOpen(left - 1, y)) left--;
    while (isOpen(right, y)) right++;
    taken.fill(1, y * width + left, y * width + right);
    runs.push(y, left, right);
  };
  if (isOpen(seed.x, seed.y)) take(seed.x, seed.y);
  for (let i = 0; i < runs.length; i += 3) {
    const [y = 0, left = 0, right = 0] = runs.slice(i, i + 3);
    for (let x = left; x < right; x++) {
      if (isOpen(x, y - 1)) take(x, y - 1);
      if (isOpen(x, y + 1)) take(x, y + 1);
    }
  }
  return runs;
}
