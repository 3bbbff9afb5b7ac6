import type { Stroke } from '../dc/painter.js';
import { intersectRects, offsetRect, type Rect } from '../geometry.js';
import type { Compositor } from './compositor.js';
import { boundsOf } from './outlines.js';
import { blend, mix } from './pixel-math.js';
import { FINE, FINE_BITS, MAX_WIDTH, Segment } from './segment.js';

/** Lines that reach further than this are cut down first, by the general path. */
const MAX_REACH = 2 ** 20;
/** The most pixels of a target on which joined lines are gathered, since each may take a byte of `levels`. */
const MAX_AREA = 2 ** 24;

const segment = new Segment();
/** The coverage of an area by joined lines, so that each pixel is painted once. It is all zero between calls. */
let levels = new Uint8Array(0);
/** The indices of `levels` that are not zero. */
const touched: number[] = [];

/** The inner loop of `trace` for an opaque line's middle, from `u` to `end`, where no clip cuts it sideways. */
function traceMiddle(
  pixels: Uint32Array,
  base: number,
  stepU: number,
  stepV: number,
  u: number,
  end: number,
  pixel: number,
): void {
  const { profile, offset, slope } = segment;
  const reach = Math.ceil(segment.reach * FINE) | 0;
  const even = pixel & 0xff00ff;
  const odd = (pixel >> 8) & 0xff00ff;
  for (; u < end; u++) {
    const centre = Math.floor(offset + u * slope) | 0;
    const v = (centre - reach + FINE) >> FINE_BITS;
    let at = (base + Math.imul(u, stepU) + Math.imul(v, stepV)) | 0;
    for (let distance = (v << FINE_BITS) - centre; distance < reach; distance += FINE, at = (at + stepV) | 0)
      pixels[at] = mix(even, odd, profile[Math.abs(distance)] ?? 0, (pixels[at] ?? 0) | 0);
  }
}

/**
 * Paints `segment` within an area, on rows that are `stride` apart and have (0, 0) at `base`. Without pixels, it
 * raises `levels` instead.
 */
function trace(area: Rect, pixels: Uint32Array | null, base: number, stride: number, pixel: number): void {
  const { isSteep, profile, middleFrom, middleTo, offset, slope } = segment;
  const overhang = 1.5 * segment.half;
  const minU = isSteep ? area.y : area.x;
  const minV = (isSteep ? area.x : area.y) | 0;
  const maxV = (minV + (isSteep ? area.width : area.height)) | 0;
  const endU = Math.ceil(segment.u + segment.length * segment.run + overhang);
  const lastU = Math.min(minU + (isSteep ? area.height : area.width), endU) | 0;
  const reach = Math.ceil(segment.reach * FINE) | 0;
  const stepU = isSteep ? stride : 1;
  const stepV = isSteep ? 1 : stride;
  const isOpaque = pixel >>> 24 === 255;
  const lastV = segment.v + segment.length * segment.rise;
  const margin = segment.reach + 1;
  const isWhole = Math.min(segment.v, lastV) - margin >= minV && Math.max(segment.v, lastV) + margin <= maxV;
  for (let u = Math.max(minU, Math.floor(segment.u - overhang)) | 0; u < lastU; u++) {
    if (pixels && isOpaque && isWhole && u >= middleFrom && u < middleTo) {
      traceMiddle(pixels, base, stepU, stepV, u, Math.min(middleTo, lastU), pixel);
      u = middleTo - 1;
      continue;
    }
    const centre = Math.floor(offset + u * slope) | 0;
    const isMiddle = u >= middleFrom && u < middleTo;
    const endV = Math.min(maxV, (centre + reach + FINE - 1) >> FINE_BITS);
    for (let v = Math.max(minV, (centre - reach + FINE) >> FINE_BITS); v < endV; v++) {
      const level = isMiddle ? (profile[Math.abs((v << FINE_BITS) - centre)] ?? 0) : segment.levelAt(u, v);
      if (level <= 0) continue;
      const at = (base + Math.imul(u, stepU) + Math.imul(v, stepV)) | 0;
      if (pixels) pixels[at] = blend(pixel, level, (pixels[at] ?? 0) | 0);
      else {
        const before = levels[at] ?? 0;
        if (before === 0) touched.push(at);
        if (level > before) levels[at] = level;
      }
    }
  }
}

function paintJoined({ buffer, origin }: Compositor, area: Rect, points: readonly number[], stroke: Stroke): void {
  const width = area.width | 0;
  if (width === 0) return;
  if (levels.length < width * area.height) levels = new Uint8Array(Math.min(MAX_AREA, 2 * width * area.height));
  for (let at = 0; at + 4 <= points.length; at += 2) {
    segment.set(points, at, stroke);
    trace(area, null, (-area.y * width - area.x) | 0, width, 0);
  }
  const pixels = buffer.pixels();
  const pixel = stroke.colour.pixel | 0;
  const corner = ((area.y + origin.y) * buffer.width + area.x + origin.x) | 0;
  const gap = (buffer.width - width) | 0;
  for (const index of touched) {
    const at = corner + index + ((index / width) | 0) * gap;
    pixels[at] = blend(pixel, levels[index] ?? 0, (pixels[at] ?? 0) | 0);
    levels[index] = 0;
  }
  touched.length = 0;
}

function isTraceable(points: readonly number[]): boolean {
  for (let i = 0; i < points.length; i += 2) {
    const x = points[i] ?? 0;
    const y = points[i + 1] ?? 0;
    if (Math.abs(x) + Math.abs(y) > MAX_REACH) return false;
    if (i > 0 && Math.abs(x - (points[i - 2] ?? 0)) + Math.abs(y - (points[i - 1] ?? 0)) < 1e-6) return false;
  }
  return true;
}

/**
 * Paints a thin, solid line without Skia. Its joins are round, which at a width of one pixel serves for any join.
 * Returns false, having painted nothing, for any other line.
 */
export function paintThinLine(target: Compositor, points: readonly number[], stroke: Stroke): boolean {
  const { buffer, origin } = target;
  if (!target.isDirect || stroke.width > MAX_WIDTH || stroke.dashes.length > 0 || !isTraceable(points)) return false;
  if (points.length === 4) {
    const base = (origin.y * buffer.width + origin.x) | 0;
    segment.set(points, 0, stroke);
    for (const clip of target.clipRects)
      trace(offsetRect(clip, -origin.x, -origin.y), buffer.pixels(), base, buffer.width | 0, stroke.colour.pixel | 0);
    return true;
  }
  if ((stroke.width > 1 && stroke.join !== 'round') || buffer.width * buffer.height > MAX_AREA) return false;
  const bounds = boundsOf([{ points, closed: false }], stroke.width + 2);
  for (const clip of target.clipRects)
    paintJoined(target, intersectRects(bounds, offsetRect(clip, -origin.x, -origin.y)), points, stroke);
  return true;
}
