/** Multiplies all four channels by `factor`/255, two at a time. */
export function fade(pixel: number, factor: number): number {
  const even = (Math.imul(pixel & 0xff00ff, factor) + 0x800080) | 0;
  const odd = (Math.imul((pixel >>> 8) & 0xff00ff, factor) + 0x800080) | 0;
  return (((even + ((even >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff) | ((odd + ((odd >>> 8) & 0xff00ff)) & 0xff00ff00);
}

/** One premultiplied pixel on top of another. */
export function over(source: number, beneath: number): number {
  const keep = 255 - (source >>> 24);
  return keep === 0 ? source : (source + fade(beneath, keep)) | 0;
}

/**
 * What `over(fade(ink, level), beneath)` gives for an opaque ink, within one level and in half the steps. The ink comes
 * as `ink & 0xff00ff` and `(ink >> 8) & 0xff00ff`.
 */
export function mix(inkEven: number, inkOdd: number, level: number, beneath: number): number {
  const weight = level + (level >> 7);
  const even = (Math.imul(inkEven, weight) + Math.imul(beneath & 0xff00ff, 256 - weight) + 0x800080) | 0;
  const odd = (Math.imul(inkOdd, weight) + Math.imul((beneath >> 8) & 0xff00ff, 256 - weight) + 0x800080) | 0;
  return ((even >> 8) & 0xff00ff) | (odd & ~0xff00ff);
}

/** A premultiplied ink on top of a pixel, at a coverage from 0 to 255. For an opaque ink it agrees with `mix`. */
export function blend(ink: number, level: number, beneath: number): number {
  return ink >>> 24 === 255
    ? mix(ink & 0xff00ff, (ink >> 8) & 0xff00ff, level, beneath)
    : over(fade(ink, level), beneath);
}

/** Puts a premultiplied pixel on top of a run of them. */
export function blendSpan(pixels: Uint32Array, start: number, end: number, source: number): void {
  const keep = 255 - (source >>> 24);
  if (keep > 0) {
    // What lies beneath is mostly of one colour, so the last result is remembered.
    for (let i = start, last = 0, result = source; i < end; i++) {
      const beneath = (pixels[i] ?? 0) | 0;
      if (beneath !== last) result = (source + fade((last = beneath), keep)) | 0;
      pixels[i] = result;
    }
  } else if (end - start > 24) pixels.fill(source, start, end);
  else for (let i = start; i < end; i++) pixels[i] = source;
}

/** The colour of a premultiplied pixel as `0xBBGGRR`. */
export function straightRGB(pixel: number): number {
  const alpha = pixel >>> 24;
  if (alpha === 255 || alpha === 0) return pixel & 0xffffff;
  const channel = (shift: number): number => Math.min(255, (((pixel >>> shift) & 255) * 255) / alpha + 0.5) << shift;
  return channel(0) | channel(8) | channel(16);
}

/** Keeps the compiler from dropping the reads of `prefetch`. */
const sink = new Int32Array(1);
/** Pixels in a line of the processor's cache. */
const CACHE_LINE = 16;
const MAX_PREFETCH = 16384;

/**
 * Brings a small rectangle into the processor's cache. In so short a loop the processor waits for many rows of memory
 * at once, where a loop that blends would wait for each in turn.
 */
export function prefetch(pixels: Uint32Array, start: number, stride: number, width: number, height: number): void {
  if (width * height > MAX_PREFETCH) return;
  let sum = 0;
  for (let column = 0; column < width + CACHE_LINE - 1; column += CACHE_LINE) {
    for (let row = 0, at = start + Math.min(column, width - 1); row < height; row++, at += stride)
      sum ^= pixels[at] ?? 0;
  }
  sink[0] = sum;
}
