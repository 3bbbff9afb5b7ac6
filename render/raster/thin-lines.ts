import type { Stroke } from '../dc/painter.js';
import type { Rect } from '../geometry.js';
import type { Compositor } from './compositor.js';
import { fade, over } from './pixel-math.js';

/** The widest line, in device pixels, that is worth working out pixel by pixel. */
const MAX_WIDTH = 8;
/** Lines that reach further than this are cut down first, by the general path. */
const MAX_REACH = 2 ** 20;
/** A line's middle is placed to `1 / FINE` of a pixel. */
const FINE_BITS = 5;
const FINE = 1 << FINE_BITS;

/**
 * The share of a pixel that lies behind an edge at a signed distance from its centre. `major` and `minor` are the
 * larger and smaller components of the edge's unit normal.
 */
function behind(distance: number, major: number, minor: number): number {
  const left = (major + minor) / 2 - Math.abs(distance);
  const share = left <= 0 ? 0 : left < minor ? (left * left) / (2 * major * minor) : (left - minor / 2) / major;
  return distance > 0 ? 1 - share : share;
}

/** The coverage of a pixel, away from the ends, by its distance from the line along `v` in `1 / FINE` pixels. */
const profile = new Uint8Array((MAX_WIDTH + 2) * FINE);

/** A line, seen so that it moves most along the axis `u`, and forwards. `v` is the other axis. */
class Segment {
  isSteep = false;
  u = NaN;
  v = NaN;
  length = NaN;
  /** The components of its unit direction. */
  run = NaN;
  rise = NaN;
  half = NaN;
  cap: Stroke['cap'] = 'butt';
  /** A pixel whose centre is this far from the line along `v` is not touched. */
  reach = NaN;

  /** Becomes the line between two points, and fills in `profile`. */
  set(points: readonly number[], { width, cap }: Stroke): void {
    const dx = (points[2] ?? 0) - (points[0] ?? 0);
    const dy = (points[3] ?? 0) - (points[1] ?? 0);
    const isSteep = (this.isSteep = Math.abs(dy) > Math.abs(dx));
    const isReversed = (isSteep ? dy : dx) < 0;
    this.u = points[(isReversed ? 2 : 0) + (isSteep ? 1 : 0)] ?? 0;
    this.v = points[(isReversed ? 2 : 0) + (isSteep ? 0 : 1)] ?? 0;
    const length = (this.length = Math.sqrt(dx * dx + dy * dy));
    const run = (this.run = Math.abs(isSteep ? dy : dx) / length);
    this.rise = ((isSteep ? dx : dy) * (isReversed ? -1 : 1)) / length;
    this.half = width / 2;
    this.cap = cap;
    this.reach = (this.half + Math.abs(this.rise) / 2) / run + 0.5;
    for (let i = 0, last = this.reach * FINE + 2; i < last; i++)
      profile[i] = this.#across((i / FINE) * run) * 255 + 0.5;
  }

  /** The coverage of the pixel at (u, v), wherever along the line it lies. */
  levelAt(u: number, v: number): number {
    const { run, rise, half, length } = this;
    const along = (u + 0.5 - this.u) * run + (v + 0.5 - this.v) * rise;
    const aside = Math.abs((v + 0.5 - this.v) * run - (u + 0.5 - this.u) * rise);
    const beyond = Math.max(-along, along - length);
    let share = this.#across(aside);
    if (this.cap !== 'round') {
      const extra = this.cap === 'square' ? half : 0;
      share *= behind(along + extra, run, Math.abs(rise)) - behind(along - length - extra, run, Math.abs(rise));
    } else if (beyond > 0) share = Math.min(share, half + 0.5 - Math.sqrt(beyond * beyond + aside * aside));
    return (share * 255 + 0.5) | 0;
  }

  /** The share of a pixel that an endless line covers, at a distance from its middle. */
  #across(aside: number): number {
    // A pixel reaches less than 3/4 from its centre, so it seldom meets the far edge.
    const far = this.half + aside < 0.75 ? behind(-this.half - aside, this.run, Math.abs(this.rise)) : 0;
    return behind(this.half - aside, this.run, Math.abs(this.rise)) - far;
  }
}

const segment = new Segment();

/** Paints `segment` within one rectangle of the clip. */
function paintWithin({ buffer, origin }: Compositor, clip: Rect, pixel: number): void {
  const { isSteep, half } = segment;
  const slope = segment.rise / segment.run;
  const endU = segment.u + segment.length * segment.run;
  const minU = isSteep ? clip.y - origin.y : clip.x - origin.x;
  const minV = (isSteep ? clip.x - origin.x : clip.y - origin.y) | 0;
  const maxV = (minV + (isSteep ? clip.width : clip.height)) | 0;
  const overhang = 1.5 * half;
  const lastU = Math.min(minU + (isSteep ? clip.height : clip.width), Math.ceil(endU + overhang)) | 0;
  const middleFrom = Math.ceil(segment.u + half + 1) | 0;
  const middleTo = Math.floor(endU - half - 1) | 0;
  const reach = Math.ceil(segment.reach * FINE) | 0;
  const pixels = buffer.pixels();
  const base = (origin.y * buffer.width + origin.x) | 0;
  const stepU = isSteep ? buffer.width | 0 : 1;
  const stepV = isSteep ? 1 : buffer.width | 0;
  const offset = (segment.v - 0.5 + (0.5 - segment.u) * slope) * FINE + 0.5;
  for (let u = Math.max(minU, Math.floor(segment.u - overhang)) | 0; u < lastU; u++) {
    const centre = Math.floor(offset + u * slope * FINE) | 0;
    const isMiddle = u >= middleFrom && u < middleTo;
    const lastV = Math.min(maxV, (centre + reach + FINE - 1) >> FINE_BITS);
    for (let v = Math.max(minV, (centre - reach + FINE) >> FINE_BITS); v < lastV; v++) {
      const level = isMiddle ? (profile[Math.abs(v * FINE - centre)] ?? 0) : segment.levelAt(u, v);
      if (level <= 0) continue;
      const at = (base + Math.imul(u, stepU) + Math.imul(v, stepV)) | 0;
      pixels[at] = over(fade(pixel, level), (pixels[at] ?? 0) | 0);
    }
  }
}

/** Paints a thin, solid line between two points without a mask. Returns false, having painted nothing, for any other. */
export function paintThinLine(target: Compositor, points: readonly number[], stroke: Stroke): boolean {
  if (points.length !== 4 || !target.isDirect || stroke.width > MAX_WIDTH || stroke.dashes.length > 0) return false;
  for (const value of points) if (Math.abs(value) > MAX_REACH) return false;
  if (Math.abs((points[2] ?? 0) - (points[0] ?? 0)) + Math.abs((points[3] ?? 0) - (points[1] ?? 0)) < 0.01)
    return false;
  segment.set(points, stroke);
  for (const clip of target.clipRects) paintWithin(target, clip, stroke.colour.pixel | 0);
  return true;
}
