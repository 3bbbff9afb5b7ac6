import type { Stroke } from '../dc/painter.js';
import type { Rect, Size } from '../geometry.js';
import type { Compositor } from './compositor.js';
import { TILE, type Draw } from './mask.js';
import type { DeviceInk } from './shaders.js';
import { paintOutlines, paintStraight } from './outlines.js';

/** Curved shapes larger than this, and dashed ones larger than a tile, are drawn as polygons, which can be cut down. */
const HUGE = 16384;
const MAX_STEPS_PER_CORNER = 1024;

function hidesFill(stroke: Stroke | null): stroke is Stroke {
  return stroke?.colour.alpha === 255 && stroke.dashes.length === 0;
}

/** Paints a rectangle of whole device pixels, with its outline inside. */
export function paintRectangle(
  target: Compositor,
  { x, y, width, height }: Rect,
  fill: DeviceInk | null,
  stroke: Stroke | null,
): void {
  const hidden = hidesFill(stroke) ? stroke.width : 0;
  if (fill) target.fill(x + hidden, y + hidden, width - 2 * hidden, height - 2 * hidden, fill);
  if (!stroke) return;
  const edge = stroke.width;
  if (2 * edge >= Math.min(width, height)) {
    target.fill(x, y, width, height, stroke.colour);
    return;
  }
  if (stroke.dashes.length === 0) {
    target.fill(x, y, width, edge, stroke.colour);
    target.fill(x, y + edge, edge, height - 2 * edge, stroke.colour);
    target.fill(x + width - edge, y + edge, edge, height - 2 * edge, stroke.colour);
    target.fill(x, y + height - edge, width, edge, stroke.colour);
    return;
  }
  const [right, bottom, half] = [x + width, y + height, edge / 2];
  const side: Stroke = stroke.cap === 'butt' ? stroke : { ...stroke, cap: 'butt' };
  // Each side starts in one corner and stops short of the next, so no pixel is painted twice.
  paintStraight(target, { points: [x, y + half, right - edge, y + half], closed: false }, side);
  paintStraight(target, { points: [right - half, y, right - half, bottom - edge], closed: false }, side);
  paintStraight(target, { points: [right, bottom - half, x + edge, bottom - half], closed: false }, side);
  paintStraight(target, { points: [x + half, bottom, x + half, y + edge], closed: false }, side);
}

function flatten({ x, y, width, height }: Rect, inset: number, rx: number, ry: number): number[] {
  const points: number[] = [];
  const steps = Math.min(MAX_STEPS_PER_CORNER, 1 + Math.ceil(3 * Math.sqrt(Math.max(rx, ry))));
  for (let corner = 0; corner < 4; corner++) {
    const cx = corner === 0 || corner === 3 ? x + width - inset - rx : x + inset + rx;
    const cy = corner < 2 ? y + height - inset - ry : y + inset + ry;
    for (let step = 0; step <= steps; step++) {
      const angle = ((corner + step / steps) * Math.PI) / 2;
      points.push(cx + rx * Math.cos(angle), cy + ry * Math.sin(angle));
    }
  }
  return points;
}

/** Paints a box of whole device pixels whose corners have the given radii; an ellipse if they are half its size. */
export function paintRounded(
  target: Compositor,
  box: Rect,
  radii: Size,
  guard: Rect,
  fill: DeviceInk | null,
  stroke: Stroke | null,
): void {
  const layer = (colour: DeviceInk, inset: number, pen: Stroke | null): void => {
    const rx = Math.max(0, radii.width - inset);
    const ry = Math.max(0, radii.height - inset);
    // Only the corners need rasterising: the column and row between them are repeated to reach any size.
    const middle = Math.ceil(Math.max(radii.width, radii.height, 2 * inset)) + 1;
    const core = 2 * middle + 1;
    const stretches = core <= TILE && !pen?.dashes.length;
    const width = stretches ? Math.min(core, box.width) : box.width;
    const height = stretches ? Math.min(core, box.height) : box.height;
    if (Math.max(width, height) > (pen?.dashes.length ? TILE : HUGE)) {
      paintOutlines(
        target,
        [{ points: flatten(box, inset, rx, ry), closed: true }],
        guard,
        'nonzero',
        pen ? null : colour,
        pen,
      );
      return;
    }
    const draw: Draw = (canvas, paint) => {
      canvas.drawRRect([inset, inset, width - inset, height - inset, rx, ry, rx, ry, rx, ry, rx, ry], paint);
    };
    const key = `${width},${height},${rx},${ry},${inset}${pen ? `${pen.join}${pen.dashes.join()}` : ''}`;
    target.shape({ bounds: box, stroke: pen, draw, key }, colour, {
      middle,
      x: box.width - width,
      y: box.height - height,
    });
  };
  if (stroke && 2 * stroke.width >= Math.min(box.width, box.height)) {
    layer(stroke.colour, 0, null);
    return;
  }
  // Under an opaque outline the fill stops half way, or it would tint the outline's soft outer edge.
  if (fill) layer(fill, hidesFill(stroke) ? stroke.width / 2 : 0, null);
  if (stroke) layer(stroke.colour, stroke.width / 2, stroke);
}
