// The corners, border and shadow of a window's box. All lengths are whole device pixels, but for radii and sigmas. Each
// pixel depends only on its place in the box, so a partial repaint equals a full one.
import { BoundedCache } from '../bounded-cache.js';
import { clamp, insetRect, isEmpty, uniformInsets, type Rect } from '../geometry.js';
import type { PixelBuffer } from '../pixel-buffer.js';
import { Region } from '../region.js';
import { grow } from '../retained/bounds.js';
import { blend, blendSpan, fade, mix, over } from './pixel-math.js';

/** A rectangle with round corners. The radius is at most half of either side. */
export interface RoundBox extends Rect {
  readonly radius: number;
}

/** A shadow ends this many sigmas from its box. */
export const SHADOW_REACH = 3;
const SHADOW_SAMPLES = 12;

/** The strength of the top left quarter of a shadow, up to where it stops changing. */
interface Quarter {
  readonly width: number;
  readonly height: number;
  readonly levels: Uint8Array;
}

const quarters = new BoundedCache<string, Quarter>(8 << 20, ({ levels }) => levels.length);

/** The rectangle with the radius, or with as much of it as fits. */
export function roundBox({ x, y, width, height }: Rect, radius: number): RoundBox {
  return { x, y, width, height, radius: Math.max(0, Math.min(radius, width / 2, height / 2)) };
}

/** The squares that hold the curves. */
export function cornersOf({ x, y, width, height, radius }: RoundBox): Rect[] {
  const side = Math.ceil(radius);
  if (side === 0) return [];
  return [y, y + height - side].flatMap((top) =>
    [x, x + width - side].map((left) => ({ x: left, y: top, width: side, height: side })),
  );
}

/** How much of a pixel within the rectangle the box covers, from 0 to 255. */
export function coverageAt({ x, y, width, height, radius }: RoundBox, column: number, row: number): number {
  const dx = radius - Math.min(column - x, x + width - 1 - column) - 0.5;
  const dy = radius - Math.min(row - y, y + height - 1 - row) - 0.5;
  return dx > 0 && dy > 0 ? Math.round(255 * clamp(radius + 0.5 - Math.sqrt(dx * dx + dy * dy), 0, 1)) : 255;
}

/** Runs `paint`, which draws in the region, and then puts back what lay outside the corners. */
export function clipToCorners(buffer: PixelBuffer, region: Region, box: RoundBox, paint: () => void): void {
  const corners = Region.fromRects(cornersOf(box)).intersect(region);
  const behind: number[] = [];
  forEachPixel(buffer, corners, (pixel) => (behind.push(pixel), pixel));
  paint();
  let next = 0;
  forEachPixel(buffer, corners, (pixel, x, y) =>
    mix(pixel & 0xff00ff, (pixel >> 8) & 0xff00ff, coverageAt(box, x, y), behind[next++] ?? 0),
  );
}

/** Draws a border inside the box. Its outer corners are square, for `clipToCorners` to round. */
export function drawRing(buffer: PixelBuffer, region: Region, box: RoundBox, width: number, ink: number): void {
  const hole = roundBox(insetRect(box, uniformInsets(width)), box.radius - width);
  for (const rect of region.intersect(box).subtract(hole).rects()) {
    const pixels = buffer.pixels();
    for (let start = rect.y * buffer.width + rect.x, rows = rect.height; rows > 0; rows--, start += buffer.width) {
      blendSpan(pixels, start, start + rect.width, ink | 0);
    }
  }
  const corners = Region.fromRects(cornersOf(hole)).intersect(region);
  forEachPixel(buffer, corners, (pixel, x, y) => blend(ink, 255 - coverageAt(hole, x, y), pixel));
}

/** Draws the Gaussian blur of `caster`, but not under `box`, which may be translucent. */
export function drawBoxShadow(
  buffer: PixelBuffer,
  region: Region,
  { box, caster, sigma }: { box: RoundBox; caster: RoundBox; sigma: number },
  ink: number,
): void {
  const reach = Math.ceil(SHADOW_REACH * sigma);
  const area = grow(caster, reach);
  const shown = region.intersect(area);
  if (isEmpty(caster) || shown.isEmpty()) return;
  const quarter = quarterFor(caster, sigma, reach);
  for (const rect of shown.subtract(box).rects()) shade(buffer, rect, area, quarter, ink | 0, null);
  for (const rect of Region.fromRects(cornersOf(box)).intersect(shown).rects())
    shade(buffer, rect, area, quarter, ink | 0, box);
}

/** Darkens a part of the shadow's area, except where `cover` hides it wholly. */
function shade(
  buffer: PixelBuffer,
  part: Rect,
  area: Rect,
  quarter: Quarter,
  ink: number,
  cover: RoundBox | null,
): void {
  const { width, height, levels } = quarter;
  const pixels = buffer.pixels();
  const [left, right] = [area.x | 0, (area.x + area.width - 1) | 0];
  const [from, to] = [part.x | 0, (part.x + part.width) | 0];
  for (let y = part.y | 0; y < part.y + part.height; y++) {
    const row = (Math.min(y - area.y, area.y + area.height - 1 - y, height - 1) * width) | 0;
    const start = (y * buffer.width) | 0;
    for (let x = from; x < to; x++) {
      if (cover && coverageAt(cover, x, y) === 255) continue;
      const column = Math.min(x - left, right - x);
      const level = levels[row + Math.min(column, width - 1)] ?? 0;
      if (column >= width && !cover) {
        // Between the corners, a row has one strength.
        const end = Math.min(to, right - width + 1);
        if (level > 0) blendSpan(pixels, start + x, start + end, fade(ink, level));
        x = end - 1;
      } else if (level > 0) pixels[start + x] = over(fade(ink, level), (pixels[start + x] ?? 0) | 0);
    }
  }
}

function quarterFor(caster: RoundBox, sigma: number, reach: number): Quarter {
  const { radius } = caster;
  // A longer side has the same quarter.
  const longest = 2 * (Math.ceil(radius) + reach + 1);
  const [halfWidth, halfHeight] = [Math.min(caster.width, longest) / 2, Math.min(caster.height, longest) / 2];
  const key = `${halfWidth} ${halfHeight} ${radius} ${sigma}`;
  const known = quarters.get(key);
  if (known) return known;

  // The blur is exact along each of a few rows of the box, and those are summed by their weight.
  const [width, height] = [Math.ceil(halfWidth) + reach, Math.ceil(halfHeight) + reach];
  const levels = new Uint8Array(width * height);
  const below = (at: number): number => normalBelow(at / Math.max(sigma, 0.3));
  const sums = new Float32Array(width);
  for (let row = 0; row < height; row++) {
    const y = row + 0.5 - reach - halfHeight;
    const first = Math.max(-halfHeight, y - reach - 1);
    const step = (Math.min(halfHeight, y + reach + 1) - first) / SHADOW_SAMPLES;
    sums.fill(0);
    for (let sample = 0; sample < SHADOW_SAMPLES; sample++) {
      const top = first + sample * step;
      const weight = below(top + step - y) - below(top - y);
      const intoCurve = Math.max(0, Math.abs(top + step / 2) - halfHeight + radius);
      const half = halfWidth - radius + Math.sqrt(Math.max(0, radius * radius - intoCurve * intoCurve));
      for (let column = 0; column < width; column++) {
        const x = column + 0.5 - reach - halfWidth;
        sums[column] = (sums[column] ?? 0) + weight * (below(half - x) - below(-half - x));
      }
    }
    for (let column = 0; column < width; column++) levels[row * width + column] = 255 * (sums[column] ?? 0) + 0.5;
  }
  return quarters.set(key, { width, height, levels });
}

/** The share of the standard normal distribution below a value, to within a thousandth. */
function normalBelow(value: number): number {
  return 1 / (1 + Math.exp(-1.5976 * value * (1 + 0.04417 * value * value)));
}

function forEachPixel(
  buffer: PixelBuffer,
  region: Region,
  change: (old: number, x: number, y: number) => number,
): void {
  for (const rect of region.rects()) {
    const pixels = buffer.pixels();
    for (let y = rect.y; y < rect.y + rect.height; y++) {
      for (let x = rect.x, at = y * buffer.width + x; x < rect.x + rect.width; x++, at++) {
        pixels[at] = change((pixels[at] ?? 0) | 0, x, y);
      }
    }
  }
}
