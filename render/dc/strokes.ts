import {
  CAP_PROJECTING,
  CAP_ROUND,
  JOIN_BEVEL,
  JOIN_MITER,
  PENSTYLE_DOT,
  PENSTYLE_DOT_DASH,
  PENSTYLE_LONG_DASH,
  PENSTYLE_SHORT_DASH,
  PENSTYLE_SOLID,
  PENSTYLE_USER_DASH,
  type Pen,
} from '../pen.js';
import { resolveColour, type Palette } from '../palette.js';
import type { Mapping } from './mapping.js';
import type { Stroke } from './painter.js';

const PATTERNS: Readonly<Record<number, readonly number[]>> = {
  [PENSTYLE_DOT]: [1, 1],
  [PENSTYLE_SHORT_DASH]: [3, 3],
  [PENSTYLE_LONG_DASH]: [7, 3],
  [PENSTYLE_DOT_DASH]: [6, 2, 1, 2],
};

const SOLID: readonly number[] = [];

/** The stroke that a pen makes at a user scale; null if it leaves no mark. */
export function strokeOf(pen: Pen, scale: number, palette: Palette | null): Stroke | null {
  const { width, style, cap, join, dashes: userDashes } = pen.state;
  const colour = resolveColour(pen.state.colour, palette);
  if (pen.isTransparent() || colour.alpha === 0) return null;
  let dashes = style === PENSTYLE_SOLID ? SOLID : (PATTERNS[style] ?? SOLID);
  if (style === PENSTYLE_USER_DASH && userDashes.some((length) => length > 0)) {
    dashes = userDashes.length % 2 ? [...userDashes, ...userDashes] : userDashes;
  }
  // Caps would add a pixel to a thin line, and close the gaps of a dashed one.
  const capped = width > 1 && dashes.length === 0;
  return {
    colour,
    width: width === 0 ? 1 : width * scale,
    cap: capped && cap === CAP_ROUND ? 'round' : capped && cap === CAP_PROJECTING ? 'square' : 'butt',
    join: width <= 1 || join === JOIN_MITER ? 'miter' : join === JOIN_BEVEL ? 'bevel' : 'round',
    dashes,
  };
}

/** How far a line's middle lies from its coordinates: half a pixel for odd widths, so that it covers whole pixels. */
export function centreOffset(pen: Pen, mapping: Mapping): number {
  const { width } = pen.state;
  if (width === 0) return 0.5 / mapping.scale;
  return width <= 1 || Math.round(width) % 2 === 1 ? 0.5 : 0;
}

/** Moves both ends of a line back by `distance`, so that it covers its first pixel and omits its last. */
export function shiftEnds(points: number[], distance: number): void {
  const last = points.length - 2;
  const x0 = points[0] ?? 0;
  const y0 = points[1] ?? 0;
  const x1 = points[2] ?? 0;
  const y1 = points[3] ?? 0;
  const x2 = points[last - 2] ?? 0;
  const y2 = points[last - 1] ?? 0;
  const x3 = points[last] ?? 0;
  const y3 = points[last + 1] ?? 0;
  const first = distance / Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  const final = Math.min(last > 2 ? 1 : Infinity, distance / Math.max(Math.abs(x3 - x2), Math.abs(y3 - y2)));
  if (!Number.isFinite(first + final)) return;
  points[0] = x0 - (x1 - x0) * first;
  points[1] = y0 - (y1 - y0) * first;
  points[last] = x3 - (x3 - x2) * final;
  points[last + 1] = y3 - (y3 - y2) * final;
}
