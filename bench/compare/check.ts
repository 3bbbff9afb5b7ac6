/** `--check`: evidence that both sides do the same visible work. */
import type { Screenshot } from 'wayframe/testing';

/** The mean difference allowed, in levels of 255. */
export const TOLERANCE = 4;

/** The mean difference between two screenshots, averaged over squares of `side` pixels, in levels of 255. */
export function difference(first: Screenshot, second: Screenshot, side: number): number {
  const { width, height } = first;
  const across = Math.ceil(width / side);
  const sums = new Int32Array(across * Math.ceil(height / side) * 3);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const block = Math.floor(y / side) * across + Math.floor(x / side);
      for (let channel = 0; channel < 3; channel++) {
        const [from, to] = [(y * width + x) * 4 + channel, block * 3 + channel];
        sums[to] = (sums[to] ?? 0) + (first.data[from] ?? 0) - (second.data[from] ?? 0);
      }
    }
  }
  return sums.reduce((total, sum) => total + Math.abs(sum), 0) / (width * height * 3);
}

/** How many buffers a client attached while it was measured, from its `WAYLAND_DEBUG` log. */
export function buffersIn(log: string): number {
  const measured = log.slice(log.indexOf('bench: begin'), log.indexOf('bench: end'));
  return measured.match(/wl_surface[@#]\d+\.attach\(/g)?.length ?? 0;
}
