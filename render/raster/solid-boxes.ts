import type { Colour } from '../colour.js';
import type { Stroke } from '../dc/painter.js';
import type { Rect } from '../geometry.js';
import type { Compositor } from './compositor.js';
import { Corner, MAX_CORNER } from './corner.js';
import { blendSpan, fade, over, prefetch } from './pixel-math.js';

/** Between two ellipses an outline thins on the slant. Beyond this many pixels of thinning, Skia strokes it. */
const MAX_THINNING = 0.25;
/** Larger boxes would overflow the integer arithmetic. */
const MAX_EXTENT = 32768;

const outer = new Corner();
const inner = new Corner();

/** One row of the left half of a box: `soft[first]` to `soft[end - 1]`, and then `middle` up to its mirror image. */
const line = { soft: new Int32Array(2 * MAX_CORNER + 1), first: 0, end: 0, middle: 0 };

/** Works out `line` for a row of the corners, whose outline is `edge` pixels wide. */
function mixRow(row: number, half: number, edge: number, ring: number, inside: number): void {
  const { soft } = line;
  const first = row < outer.rows ? (outer.first[row] ?? 0) : 0;
  const full = row < outer.rows ? (outer.full[row] ?? 0) : 0;
  const levelsAt = outer.rows - row;
  line.first = first;
  if (edge === 0 || row < edge) {
    line.end = Math.min(half, full);
    line.middle = ring;
    for (let column = first; column < full; column++) soft[column] = fade(ring, outer.levels[levelsAt + column] ?? 0);
    return;
  }
  const isCurved = row - edge < inner.rows;
  const innerFirst = edge + (isCurved ? (inner.first[row - edge] ?? 0) : 0);
  const innerFull = edge + (isCurved ? (inner.full[row - edge] ?? 0) : 0);
  const end = (line.end = Math.min(half, Math.max(full, innerFull)));
  line.middle = inside;
  for (let column = first; column < end; column++) {
    const covered = column < full ? (outer.levels[levelsAt + column] ?? 0) : 255;
    const level = column < innerFirst ? 0 : column < innerFull ? (inner.levels[column - row + inner.rows] ?? 0) : 255;
    const filled = Math.min(covered, level);
    soft[column] = fade(ring, covered - filled) + fade(inside, filled);
  }
}

/** Paints `line` and its mirror image on the row of a box that begins at `start`, between two of its columns. */
function putRow(pixels: Uint32Array, start: number, width: number, minX: number, maxX: number): void {
  const { soft, first, end, middle } = line;
  for (let column = first; column < end; column++) {
    const pixel = soft[column] ?? 0;
    const keep = 255 - (pixel >>> 24);
    const opposite = width - 1 - column;
    if (column >= minX && column < maxX) pixels[start + column] = pixel + fade(pixels[start + column] ?? 0, keep);
    if (opposite > column && opposite >= minX && opposite < maxX)
      pixels[start + opposite] = pixel + fade(pixels[start + opposite] ?? 0, keep);
  }
  const from = Math.max(end, minX);
  const to = Math.min(width - end, maxX);
  if (middle !== 0 && from < to) blendSpan(pixels, start + from, start + to, middle);
}

/** Paints the first and last `rows` rows of a box, within one rectangle of the clip. */
function paintEnds(
  target: Compositor,
  clip: Rect,
  box: Rect,
  rows: number,
  edge: number,
  ring: number,
  inside: number,
): void {
  const { buffer, origin } = target;
  const width = box.width | 0;
  const height = box.height | 0;
  const x = (box.x + origin.x) | 0;
  const y = (box.y + origin.y) | 0;
  const minX = Math.max(0, clip.x - x) | 0;
  const maxX = Math.min(width, clip.x + clip.width - x) | 0;
  const minY = Math.max(0, clip.y - y) | 0;
  const maxY = Math.min(height, clip.y + clip.height - y) | 0;
  if (minX >= maxX || minY >= maxY) return;
  const pixels = buffer.pixels();
  const stride = buffer.width | 0;
  const top = Math.min(maxY, rows);
  const bottom = Math.max(minY, height - rows);
  prefetch(pixels, (y + minY) * stride + x + minX, stride, maxX - minX, top - minY);
  prefetch(pixels, (y + bottom) * stride + x + minX, stride, maxX - minX, maxY - bottom);
  for (let row = 0; row < rows; row++) {
    const mirror = height - 1 - row;
    const showsTop = row >= minY && row < maxY;
    const showsBottom = mirror > row && mirror >= minY && mirror < maxY;
    if (showsTop || showsBottom) mixRow(row, (width + 1) >> 1, edge, ring, inside);
    if (showsTop) putRow(pixels, (y + row) * stride + x, width, minX, maxX);
    if (showsBottom) putRow(pixels, (y + mirror) * stride + x, width, minX, maxX);
  }
}

/**
 * Paints a box of whole device pixels with round corners, or an ellipse, in plain colours and without a mask.
 * Returns false, having painted nothing, if it needs Skia.
 */
export function paintSolidRounded(
  target: Compositor,
  box: Rect,
  rx: number,
  ry: number,
  fill: Colour | null,
  stroke: Stroke | null,
): boolean {
  const { x, y, width, height } = box;
  const edge = stroke ? stroke.width | 0 : 0;
  if (!target.isDirect || Math.max(rx, ry, edge) > MAX_CORNER || width + height > MAX_EXTENT) return false;
  if (stroke) {
    if (stroke.dashes.length > 0 || 2 * edge >= Math.min(width, height) || 2 * Math.min(rx, ry) <= edge) return false;
    if (rx !== ry && edge * (1 - (2 * Math.sqrt(rx * ry)) / (rx + ry)) > MAX_THINNING) return false;
  }
  outer.trace(rx, ry);
  if (stroke) inner.trace(rx - edge, ry - edge);
  const inside = fill ? fill.pixel | 0 : 0;
  const ring = stroke ? over(stroke.colour.pixel | 0, inside) | 0 : inside;
  const rows = Math.max(outer.rows, edge);
  for (const clip of target.clipRects) paintEnds(target, clip, box, rows, edge, ring, inside);
  if (height > 2 * rows) paintSides(target, x, y + rows, width, height - 2 * rows, fill, stroke);
  return true;
}

/** Paints rows that have an outline at each end. */
function paintSides(
  target: Compositor,
  x: number,
  y: number,
  width: number,
  height: number,
  fill: Colour | null,
  stroke: Stroke | null,
): void {
  const hidden = stroke?.colour.alpha === 255 ? stroke.width : 0;
  if (fill) target.fill(x + hidden, y, width - 2 * hidden, height, fill);
  if (!stroke) return;
  target.fill(x, y, stroke.width, height, stroke.colour);
  target.fill(x + width - stroke.width, y, stroke.width, height, stroke.colour);
}
