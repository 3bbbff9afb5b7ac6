import type { Stroke } from '../dc/painter.js';
import type { Rect } from '../geometry.js';
import type { Compositor } from './compositor.js';
import { fade, over } from './pixel-math.js';

/** The widest line, in device pixels, that is worth working out pixel by pixel. */
const MAX_WIDTH = 8;
/** Lines that reach further than this are cut down first, by the general path. */
const MAX_REACH = 2 ** 20;

/**
 * The share of a pixel that lies behind an edge at a signed distance from its centre. `major` and `minor` are the
 * larger and smaller components of the edge's unit normal.
 */
function behind(distance: number, major: number, minor: number): number {
  const left = (major + minor) / 2 - Math.abs(distance);
  const share = left <= 0 ? 0 : left < minor ? (left * left) / (2 * major * minor) : (left - minor / 2) / major;
  return distance > 0 ? 1 - share : share;
}

/** Paints within one rectangle of the clip. `u` is the axis along which the line moves most, and `v` the other. */
function paintWithin(target: Compositor, clip: Rect, points: readonly number[], stroke: Stroke): void {
  const { buffer, origin } = target;
  const dx = (points[2] ?? 0) - (points[0] ?? 0);
  const dy = (points[3] ?? 0) - (points[1] ?? 0);
  const isSteep = Math.abs(dy) > Math.abs(dx);
  const isReversed = (isSteep ? dy : dx) < 0;
  const u0 = points[(isReversed ? 2 : 0) + (isSteep ? 1 : 0)] ?? 0;
  const v0 = points[(isReversed ? 2 : 0) + (isSteep ? 0 : 1)] ?? 0;
  const length = Math.sqrt(dx * dx + dy * dy);
  const major = Math.abs(isSteep ? dy : dx) / length;
  const rise = ((isSteep ? dx : dy) * (isReversed ? -1 : 1)) / length;
  const minor = Math.abs(rise);
  const slope = rise / major;
  const half = stroke.width / 2;
  const isRound = stroke.cap === 'round';
  const extra = stroke.cap === 'square' ? half : 0;
  const overhang = 2 * half + 1;
  const spread = half / major + Math.abs(slope) / 2;
  const minU = isSteep ? clip.y - origin.y : clip.x - origin.x;
  const minV = (isSteep ? clip.x - origin.x : clip.y - origin.y) | 0;
  const maxV = (minV + (isSteep ? clip.width : clip.height)) | 0;
  const lastU = Math.min(minU + (isSteep ? clip.height : clip.width), Math.ceil(u0 + length * major + overhang)) | 0;
  const pixels = buffer.pixels();
  const base = (origin.y * buffer.width + origin.x) | 0;
  const stepU = isSteep ? buffer.width | 0 : 1;
  const stepV = isSteep ? 1 : buffer.width | 0;
  const pixel = stroke.colour.pixel | 0;
  for (let u = Math.max(minU, Math.floor(u0 - overhang)) | 0; u < lastU; u++) {
    const du = u + 0.5 - u0;
    const centre = v0 + du * slope;
    const lastV = Math.min(maxV, Math.ceil(centre + spread) | 0);
    for (let v = Math.max(minV, Math.floor(centre - spread) | 0); v < lastV; v++) {
      const aside = Math.abs(v + 0.5 - centre) * major;
      const along = du * major + (v + 0.5 - v0) * rise;
      let share = behind(half - aside, major, minor);
      if (half + aside < 0.75) share -= behind(-half - aside, major, minor);
      if (along < 1 || along > length - 1) {
        const beyond = Math.max(-along, along - length);
        if (!isRound) share *= behind(along + extra, major, minor) - behind(along - length - extra, major, minor);
        else if (beyond > 0) share = Math.min(share, half + 0.5 - Math.sqrt(beyond * beyond + aside * aside));
      }
      const level = (share * 255 + 0.5) | 0;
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
  for (const clip of target.clipRects) paintWithin(target, clip, points, stroke);
  return true;
}
