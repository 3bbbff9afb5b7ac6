import { addressOf } from '../../ffi/memory.js';
import { FILTER_BILINEAR, FORMAT_ARGB, OP_OVER, OP_SRC, REPEAT_PAD, libpixman } from '../../ffi/pixman.js';
import { intersectRects, rectOfSize, sameSize, type Point, type Rect, type Size } from '../geometry.js';
import { PixelBuffer } from '../pixel-buffer.js';
import { createImage, pixman } from './library.js';
import { opacityImage } from './sources.js';

/** Smaller pictures, such as icons, are worth the finer filter of `resample`. */
const MIN_PIXELS = 256 * 256;
/** Up to this length, pixman's fixed-point steps put every sample within 1/16 pixel of its place. */
const MAX_SIDE = 16384;
/** Bilinear sampling shrinks by up to this ratio without visible aliasing. */
const MAX_RATIO = 4 / 3;
const MAX_HALVINGS = 6;
/** Shrinking works on strips of about this many pixels, which stay in the processor's cache. */
const STRIP_PIXELS = 1 << 17;
const FIXED_ONE = 1 << 16;

const matrix = new Int32Array(new ArrayBuffer(36));

/** An area of a buffer, and the size that it is scaled to. */
export interface Scaling {
  readonly source: PixelBuffer;
  readonly area: Rect;
  readonly size: Size;
}

/** How scaled pixels meet the target: they replace it, or are blended on at an opacity from 0 to 255. */
export type Blending = 'replace' | number;

/** How often a length is halved, after a first step of no more than `MAX_RATIO`. */
function halvings(from: number, to: number): number {
  return Math.max(0, Math.ceil(Math.log2(from / to / MAX_RATIO)));
}

function axisFits(from: number, to: number): boolean {
  const count = halvings(from, to);
  return from >= 1 && count <= MAX_HALVINGS && Math.max(from, to * 2 ** count) <= MAX_SIDE;
}

/** Whether `scaleOnto` takes this job. The answer does not depend on the part that shows, so neither do the pixels. */
export function pixmanScales({ source, area, size }: Scaling): boolean {
  return (
    Math.max(area.width * area.height, size.width * size.height) >= MIN_PIXELS &&
    // Native code would read whatever lies outside the buffer.
    sameSize(intersectRects(area, rectOfSize(source)), area) &&
    axisFits(area.width, size.width) &&
    axisFits(area.height, size.height) &&
    pixman() !== null
  );
}

/** One bilinear step. Its images describe just the pixels in use, so nothing beyond the area's edges bleeds in. */
function step({ source, area, size }: Scaling, from: Point, target: PixelBuffer, part: Rect, blending: Blending): void {
  const lib = libpixman.load();
  const view = (buffer: PixelBuffer, { x, y, width, height }: Rect): number =>
    createImage(FORMAT_ARGB, width, height, buffer.address + y * buffer.stride + x * 4, buffer.stride);
  const stepX = (matrix[0] = Math.round((area.width * FIXED_ONE) / size.width));
  const stepY = (matrix[4] = Math.round((area.height * FIXED_ONE) / size.height));
  // Both ends share the error of rounding the step.
  matrix[2] = (area.width * FIXED_ONE - stepX * size.width) / 2;
  matrix[5] = (area.height * FIXED_ONE - stepY * size.height) / 2;
  matrix[8] = FIXED_ONE;
  const input = view(source, area);
  const output = view(target, part);
  lib.pixman_image_set_transform(input, addressOf(matrix));
  lib.pixman_image_set_filter(input, FILTER_BILINEAR, 0, 0);
  lib.pixman_image_set_repeat(input, REPEAT_PAD);
  const [op, mask] = blending === 'replace' ? [OP_SRC, 0] : [OP_OVER, opacityImage(lib, blending)];
  lib.pixman_image_composite32(op, input, mask, output, from.x, from.y, 0, 0, 0, 0, part.width, part.height);
  lib.pixman_image_unref(input);
  lib.pixman_image_unref(output);
}

/** Samples `part` at 2^`across` by 2^`down` times its size, then halves that, so that every source pixel counts. */
function shrink(job: Scaling, from: Point, target: PixelBuffer, part: Rect, blending: Blending): void {
  const across = halvings(job.area.width, job.size.width);
  const down = halvings(job.area.height, job.size.height);
  const size = { width: job.size.width << across, height: job.size.height << down };
  const width = part.width << across;
  const rows = Math.min(part.height, Math.ceil(STRIP_PIXELS / (width << down)));
  const scratch: PixelBuffer[] = [];
  try {
    while (scratch.length < 2) scratch.push(PixelBuffer.uncleared(width, rows << down));
    for (let top = 0; top < part.height; top += rows) {
      const strip = { ...part, y: part.y + top, height: Math.min(rows, part.height - top) };
      let [source, spare] = scratch as [PixelBuffer, PixelBuffer];
      let area = rectOfSize({ width, height: strip.height << down });
      step({ ...job, size }, { x: from.x << across, y: (from.y + top) << down }, source, area, 'replace');
      for (let left = Math.max(across, down); left > 0; left--) {
        const half = rectOfSize({
          width: Math.max(strip.width, area.width >> 1),
          height: Math.max(strip.height, area.height >> 1),
        });
        if (left === 1) step({ source, area, size: half }, half, target, strip, blending);
        else step({ source, area, size: half }, half, spare, half, 'replace');
        [source, spare, area] = [spare, source, half];
      }
    }
  } finally {
    for (const buffer of scratch) buffer.dispose();
  }
}

/**
 * Paints `part` of the target, which is not the source, with the scaled pixels that start at `from`. A pixel's value
 * does not depend on which part is asked for. `pixmanScales` must have agreed to the job.
 */
export function scaleOnto(job: Scaling, from: Point, target: PixelBuffer, part: Rect, blending: Blending): void {
  const { area, size } = job;
  const shrinks = halvings(area.width, size.width) + halvings(area.height, size.height) > 0;
  (shrinks ? shrink : step)(job, from, target, part, blending);
}
