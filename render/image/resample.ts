import type { Rect, Size } from '../geometry.js';
import type { PixelBuffer } from '../pixel-buffer.js';

/** The sum of one pixel's weights. */
const ONE = 1 << 16;

/** Which source pixels make each of a run of scaled ones. Each takes `taps` in a row, from its start. */
interface Filter {
  readonly taps: number;
  readonly starts: Int32Array;
  readonly weights: Int32Array;
}

/** Pixels, with the distances from one to the next along the filtered axis and across it. */
interface Plane {
  readonly pixels: Uint32Array;
  readonly offset: number;
  readonly along: number;
  readonly across: number;
}

/** A tent filter, as wide as the larger of a source pixel and a scaled one. Nothing beyond the edges bleeds in. */
function filterFor(from: number, to: number, first: number, count: number): Filter {
  const ratio = from / to;
  const radius = Math.max(1, ratio);
  const taps = Math.min(from, Math.ceil(2 * radius));
  const starts = new Int32Array(count);
  const weights = new Int32Array(count * taps);
  for (let i = 0; i < count; i++) {
    const centre = (first + i + 0.5) * ratio - 0.5;
    const start = (starts[i] = Math.max(0, Math.min(from - taps, Math.floor(centre - radius) + 1)));
    let total = 0;
    for (let tap = 0; tap < taps; tap++) total += Math.max(0, radius - Math.abs(start + tap - centre));
    // Rounding the running sum makes the weights add up exactly, so that flat colour stays as it is.
    for (let tap = 0, sum = 0, given = 0; tap < taps; tap++) {
      sum += Math.max(0, radius - Math.abs(start + tap - centre));
      given += weights[i * taps + tap] = Math.round((sum / total) * ONE) - given;
    }
  }
  return { taps, starts, weights };
}

/** Mixes two neighbours for each pixel, two channels at a time. */
function interpolate({ starts, weights }: Filter, from: Plane, to: Plane, lines: number): void {
  const { pixels: source, along, across } = from;
  const { pixels: target, across: step } = to;
  for (let i = 0; i < starts.length; i++) {
    const near = ((weights[2 * i] ?? 0) + 128) >> 8;
    const far = 256 - near;
    let at = from.offset + (starts[i] ?? 0) * along;
    for (let line = 0, out = to.offset + i * to.along; line < lines; line++, at += across, out += step) {
      const a = source[at] ?? 0;
      const b = source[at + along] ?? 0;
      const even = (Math.imul(a & 0xff00ff, near) + Math.imul(b & 0xff00ff, far) + 0x800080) | 0;
      const odd = (Math.imul((a >>> 8) & 0xff00ff, near) + Math.imul((b >>> 8) & 0xff00ff, far) + 0x800080) | 0;
      target[out] = ((even >>> 8) & 0xff00ff) | (odd & 0xff00ff00);
    }
  }
}

function convolve(filter: Filter, from: Plane, to: Plane, lines: number): void {
  const { taps, starts, weights } = filter;
  if (taps === 2) {
    interpolate(filter, from, to, lines);
    return;
  }
  const { pixels: source, along } = from;
  for (let line = 0; line < lines; line++) {
    for (let i = 0; i < starts.length; i++) {
      let at = from.offset + line * from.across + (starts[i] ?? 0) * along;
      let red = ONE / 2;
      let green = red;
      let blue = red;
      let alpha = red;
      for (let tap = i * taps, end = tap + taps; tap < end; tap++, at += along) {
        const pixel = source[at] ?? 0;
        const weight = weights[tap] ?? 0;
        red += (pixel & 255) * weight;
        green += ((pixel >>> 8) & 255) * weight;
        blue += ((pixel >>> 16) & 255) * weight;
        alpha += (pixel >>> 24) * weight;
      }
      to.pixels[to.offset + line * to.across + i * to.along] =
        (red >> 16) | ((green >> 16) << 8) | (blue & 0xff0000) | ((alpha >> 16) << 24);
    }
  }
}

/**
 * Scales `area` of the source to `size`, and fills `target` with the part of the result whose corner is at
 * (`left`, `top`). A pixel's value does not depend on which part is asked for.
 */
export function resample(source: PixelBuffer, area: Rect, size: Size, target: PixelBuffer, left = 0, top = 0): void {
  const { width, height } = target;
  const columns = filterFor(area.width, size.width, left, width);
  const rows = filterFor(area.height, size.height, top, height);
  const firstRow = rows.starts[0] ?? 0;
  const rowCount = (rows.starts[height - 1] ?? 0) + rows.taps - firstRow;
  const between = new Uint32Array(width * rowCount);
  convolve(
    columns,
    { pixels: source.pixels(), offset: (area.y + firstRow) * source.width + area.x, along: 1, across: source.width },
    { pixels: between, offset: 0, along: 1, across: width },
    rowCount,
  );
  convolve(
    rows,
    { pixels: between, offset: -firstRow * width, along: width, across: 1 },
    { pixels: target.pixels(), offset: 0, along: width, across: 1 },
    width,
  );
}
