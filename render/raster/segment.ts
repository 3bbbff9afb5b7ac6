import type { Stroke } from '../dc/painter.js';

/** The widest line, in device pixels, that is worth working out pixel by pixel. */
export const MAX_WIDTH = 8;
/** The binary places in `FINE`. */
export const FINE_BITS = 5;
/** A line's middle is placed to `1 / FINE` of a pixel. */
export const FINE = 1 << FINE_BITS;
const MIN_MIDDLE = 16;

/**
 * The share of a pixel that lies behind an edge at a signed distance from its centre. `major` and `minor` are the
 * larger and smaller components of the edge's unit normal.
 */
function behind(distance: number, major: number, minor: number): number {
  const left = (major + minor) / 2 - Math.abs(distance);
  const share = left <= 0 ? 0 : left < minor ? (left * left) / (2 * major * minor) : (left - minor / 2) / major;
  return distance > 0 ? 1 - share : share;
}

/** A line, seen so that it moves most along the axis `u`, and forwards. `v` is the other axis. */
export class Segment {
  /** Whether `u` is y. */
  isSteep = false;
  /** Where it starts. */
  u = NaN;
  v = NaN;
  length = NaN;
  /** The components of its unit direction. */
  run = NaN;
  rise = NaN;
  /** Half its width. */
  half = NaN;
  startCap: Stroke['cap'] = 'butt';
  endCap: Stroke['cap'] = 'butt';
  /** The coverage of a pixel, away from the ends, by its distance from the line along `v` in `1 / FINE` pixels. */
  readonly profile = new Uint8Array((MAX_WIDTH + 2) * FINE);
  /** A pixel whose centre is this far from the line along `v` is not touched. */
  reach = NaN;
  /** Its middle is at `offset + u * slope`, rounded down, in `1 / FINE` pixels from the centres of the pixels. */
  offset = NaN;
  slope = NaN;
  /** The values of `u` for which `profile` holds. */
  middleFrom = 0;
  middleTo = 0;

  /** Becomes the piece of a line that starts at an index of its points. It is round where it joins another. */
  set(points: readonly number[], at: number, { width, cap }: Stroke): void {
    const dx = (points[at + 2] ?? 0) - (points[at] ?? 0);
    const dy = (points[at + 3] ?? 0) - (points[at + 1] ?? 0);
    const isSteep = (this.isSteep = Math.abs(dy) > Math.abs(dx));
    const isReversed = (isSteep ? dy : dx) < 0;
    this.u = points[at + (isReversed ? 2 : 0) + (isSteep ? 1 : 0)] ?? 0;
    this.v = points[at + (isReversed ? 2 : 0) + (isSteep ? 0 : 1)] ?? 0;
    const length = (this.length = Math.sqrt(dx * dx + dy * dy));
    const run = (this.run = Math.abs(isSteep ? dy : dx) / length);
    this.rise = ((isSteep ? dx : dy) * (isReversed ? -1 : 1)) / length;
    this.half = width / 2;
    const first = at === 0 ? cap : 'round';
    const last = at + 4 === points.length ? cap : 'round';
    this.startCap = isReversed ? last : first;
    this.endCap = isReversed ? first : last;
    this.reach = (this.half + Math.abs(this.rise) / 2) / run + 0.5;
    this.slope = (this.rise / run) * FINE;
    this.offset = (this.v - 0.5) * FINE + (0.5 - this.u) * this.slope + 0.5;
    this.middleFrom = Math.ceil(this.u + this.half + 1) | 0;
    this.middleTo = Math.floor(this.u + length * run - this.half - 1) | 0;
    // For a short middle, the profile takes longer to make than it saves.
    if (this.middleTo - this.middleFrom < MIN_MIDDLE) this.middleTo = this.middleFrom;
    else for (let i = 0; i < this.reach * FINE + 2; i++) this.profile[i] = this.#across((i / FINE) * run) * 255 + 0.5;
  }

  /** The coverage of the pixel at (u, v), wherever along the line it lies. */
  levelAt(u: number, v: number): number {
    const { run, rise, length } = this;
    const along = (u + 0.5 - this.u) * run + (v + 0.5 - this.v) * rise;
    const aside = Math.abs((v + 0.5 - this.v) * run - (u + 0.5 - this.u) * rise);
    const share = this.#capped(this.#across(aside), this.startCap, -along, aside);
    return (this.#capped(share, this.endCap, along - length, aside) * 255 + 0.5) | 0;
  }

  /** What is left of a share for a pixel that lies some way beyond an end. */
  #capped(share: number, cap: Stroke['cap'], beyond: number, aside: number): number {
    if (beyond < -1) return share;
    if (cap !== 'round')
      return share * behind((cap === 'square' ? this.half : 0) - beyond, this.run, Math.abs(this.rise));
    return beyond > 0 ? Math.min(share, this.half + 0.5 - Math.sqrt(beyond * beyond + aside * aside)) : share;
  }

  /** The share of a pixel that an endless line covers, at a distance from its middle. */
  #across(aside: number): number {
    // A pixel reaches less than 3/4 from its centre, so it seldom meets the far edge.
    const far = this.half + aside < 0.75 ? behind(-this.half - aside, this.run, Math.abs(this.rise)) : 0;
    return behind(this.half - aside, this.run, Math.abs(this.rise)) - far;
  }
}
