import type { Path } from 'canvaskit-wasm';
import type { Outline } from '../dc/flatten.js';
import type { FillRule, Stroke } from '../dc/painter.js';
import type { Point, Rect } from '../geometry.js';
import { TIE } from '../pixel-grid.js';
import { skia } from '../skia.js';
import type { Compositor } from './compositor.js';
import { dashLengths, dashesNear } from './dashes.js';
import { TILE, type Draw } from './mask.js';
import type { DeviceInk } from './shaders.js';

/** Skia's default: a pointed corner reaches at most this many half widths. */
const MITER_LIMIT = 4;
/** Outlines as small as ticks, arrows and markers recur, so their masks are kept. */
const MAX_CACHED_POINTS = 12;
const MAX_CACHED_AREA = 64 * 64;

/** Scales an outline, and moves its level and upright edges so that a stroke of `thickness` covers whole pixels. */
export function snapOutline(
  { points, closed }: Outline,
  scale: number,
  phase: Point,
  stroke: Stroke | null,
  thickness: number,
): Outline {
  const count = points.length;
  const half = ((stroke?.width ?? 0) * scale) / 2;
  const snapped: number[] = [];
  for (let i = 0; i < count; i++) {
    const value = points[i] ?? 0;
    const before = i >= 2 ? i - 2 : closed ? i + count - 2 : -1;
    const after = i + 2 < count ? i + 2 : closed ? i + 2 - count : -1;
    const exact = value * scale + (i & 1 ? phase.y : phase.x);
    const centred = Math.round(exact - half + TIE) + thickness / 2;
    const only = before < 0 ? after : after < 0 ? before : -1;
    if ((before >= 0 && points[before] === value) || (after >= 0 && points[after] === value)) snapped.push(centred);
    else if (only < 0 || points[only ^ 1] !== points[i ^ 1]) snapped.push(exact);
    else snapped.push(stroke?.cap === 'butt' ? Math.round(exact + TIE) : centred);
  }
  return { points: snapped, closed };
}

/** Keeps the part of an outline on one side of a limit; what lay beyond runs along the limit instead. */
function cut({ points, closed }: Outline, axis: number, limit: number, side: number): Outline {
  const out: number[] = [];
  const at = (i: number): number => points[i % points.length] ?? 0;
  for (let i = 0; i < points.length; i += 2) {
    const from = at(i + axis);
    const to = at(i + 2 + axis);
    const inside = (limit - from) * side >= 0;
    if (inside) out.push(at(i), at(i + 1));
    if (inside === (limit - to) * side >= 0 || (!closed && i + 2 === points.length)) continue;
    const other = at(i + 1 - axis) + ((at(i + 3 - axis) - at(i + 1 - axis)) * (limit - from)) / (to - from);
    out.push(axis ? other : limit, axis ? limit : other);
  }
  return { points: out, closed };
}

/** The whole pixels within a margin of some outlines. */
export function boundsOf(outlines: readonly Outline[], margin: number): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { points } of outlines) {
    for (let i = 0; i < points.length; i += 2) {
      left = Math.min(left, points[i] ?? 0);
      right = Math.max(right, points[i] ?? 0);
      top = Math.min(top, points[i + 1] ?? 0);
      bottom = Math.max(bottom, points[i + 1] ?? 0);
    }
  }
  const x = Math.floor(left - margin);
  const y = Math.floor(top - margin);
  return { x, y, width: Math.ceil(right + margin) - x, height: Math.ceil(bottom + margin) - y };
}

/** Paints a level or upright line, dashed or not, as rectangles. Returns false for any other outline. */
export function paintStraight(target: Compositor, { points }: Outline, stroke: Stroke): boolean {
  const { colour, width, cap, dashes } = stroke;
  const x1 = points[0] ?? 0;
  const y1 = points[1] ?? 0;
  const x2 = points[2] ?? 0;
  const y2 = points[3] ?? 0;
  const level = y1 === y2;
  if (points.length !== 4 || cap === 'round' || (!level && x1 !== x2)) return false;
  const across = Math.round((level ? y1 : x1) - width / 2);
  const sign = (level ? x2 - x1 : y2 - y1) < 0 ? -1 : 1;
  const extra = cap === 'square' ? width / 2 : 0;
  const start = Math.round((level ? x1 : y1) - sign * extra);
  const length = Math.abs(Math.round((level ? x2 : y2) + sign * extra) - start);
  const piece = (from: number, to: number): void => {
    const low = sign > 0 ? start + from : start - to;
    if (level) target.fill(low, across, to - from, width, colour);
    else target.fill(across, low, width, to - from, colour);
  };
  if (dashes.length === 0) {
    piece(0, length);
    return true;
  }
  const lengths = dashLengths(stroke);
  const period = lengths.reduce((sum, dash) => sum + dash);
  const { visible } = target;
  const extent = level ? visible.width : visible.height;
  const edge = level ? visible.x : visible.y;
  const near = sign > 0 ? edge - start : start - edge - extent;
  const end = Math.min(length, near + extent);
  for (let along = Math.max(0, Math.floor(near / period) * period), i = 0; along < end; i++) {
    const dash = lengths[i % lengths.length] ?? period;
    if (i % 2 === 0) piece(along, Math.min(length, along + dash));
    along += dash;
  }
  return true;
}

function makePath(outlines: readonly Outline[], rule: FillRule): Path {
  const { PathBuilder, FillType } = skia();
  const builder = new PathBuilder();
  for (const { points, closed } of outlines) builder.addPolygon(points as number[], closed);
  builder.setFillType(rule === 'evenodd' ? FillType.EvenOdd : FillType.Winding);
  return builder.detachAndDelete();
}

/** Skia would work out every dash of a long outline again for each tile. This gives it only those near the tile. */
function drawDashed(outlines: readonly Outline[], stroke: Stroke, margin: number): Draw {
  const lengths = dashLengths(stroke);
  return (canvas, paint, tile) => {
    const path = makePath(
      outlines.flatMap((outline) => dashesNear(outline, lengths, tile, margin)),
      'nonzero',
    );
    canvas.drawPath(path, paint);
    path.delete();
  };
}

/** Fills and strokes outlines as one shape. What lies beyond `guard` is cut off first, as Skia's floats cannot place it. */
export function paintOutlines(
  target: Compositor,
  outlines: readonly Outline[],
  guard: Rect,
  rule: FillRule,
  fill: DeviceInk | null,
  stroke: Stroke | null,
): void {
  const hasJoins = outlines.some(({ points, closed }) => closed || points.length > 4);
  const margin = 1 + (stroke ? stroke.width * (hasJoins ? MITER_LIMIT / 2 : 1) : 0);
  let bounds = boundsOf(outlines, margin);
  if (outlines.length === 0 || !target.touches(bounds)) return;
  const right = guard.x + guard.width;
  const bottom = guard.y + guard.height;
  if (
    bounds.x < guard.x ||
    bounds.y < guard.y ||
    bounds.x + bounds.width > right ||
    bounds.y + bounds.height > bottom
  ) {
    if (fill && outlines.some(({ closed }) => !closed)) {
      // The edge that closes a fill has to be cut too, and must not be stroked.
      paintOutlines(
        target,
        outlines.map(({ points }) => ({ points, closed: true })),
        guard,
        rule,
        fill,
        null,
      );
      if (stroke) paintOutlines(target, outlines, guard, rule, null, stroke);
      return;
    }
    outlines = outlines
      .map((outline) => cut(cut(cut(cut(outline, 0, guard.x, -1), 0, right, 1), 1, guard.y, -1), 1, bottom, 1))
      .filter(({ points }) => points.length >= 4);
    if (outlines.length === 0) return;
    bounds = boundsOf(outlines, margin);
  }
  const local = outlines.map(({ points, closed }) => ({
    points: points.map((value, i) => value - (i & 1 ? bounds.y : bounds.x)),
    closed,
  }));
  let path: Path | undefined;
  const draw: Draw = (canvas, paint) => {
    canvas.drawPath((path ??= makePath(local, rule)), paint);
  };
  const only = local.length === 1 ? local[0] : undefined;
  const cached = only && only.points.length <= 2 * MAX_CACHED_POINTS && bounds.width * bounds.height <= MAX_CACHED_AREA;
  const key = cached ? `${rule}${String(only.closed)}${margin},${only.points.join()}` : undefined;
  try {
    if (fill) target.shape({ bounds, stroke: null, draw, key }, fill);
    if (!stroke) return;
    const { width, cap, join, dashes, colour } = stroke;
    if (dashes.length > 0 && Math.max(bounds.width, bounds.height) > TILE) {
      target.shape({ bounds, stroke: { ...stroke, dashes: [] }, draw: drawDashed(local, stroke, margin) }, colour);
    } else target.shape({ bounds, stroke, draw, key: key && `${key}${cap}${width}${join}${dashes.join()}` }, colour);
  } finally {
    path?.delete();
  }
}
