import { insetRect, intersectRects, uniformInsets, type Rect } from '../../render/geometry.js';
import type { DC } from '../../render/index.js';
import { drawBox, drawRule } from '../theme/drawing.js';
import { theme } from '../theme/theme.js';
import { handleRect, HANDLES, type Field } from './geometry.js';

/** A finer grid shows only some of its lines. */
const MIN_LINE_SPACING = 8;

/** The side of a handle. */
export function handleSide(): number {
  return theme().density === 'touch' ? 14 : 8;
}

/** The area that the marks of a selected item cover. */
export function markedArea(item: Rect): Rect {
  return insetRect(item, uniformInsets(-handleSide()));
}

/** Draws the lines of the grid that cross `area`. */
export function drawGrid(dc: DC, { bounds, pitch }: Field, area: Rect): void {
  const step = pitch * Math.ceil(MIN_LINE_SPACING / pitch);
  const colour = theme().colours.text.withAlpha(18);
  const { x, y, width, height } = intersectRects(area, bounds);
  for (let at = x - ((x - bounds.x) % step); at < x + width; at += step) {
    drawRule(dc, { x: at, y, width: 1, height }, colour);
  }
  for (let at = y - ((y - bounds.y) % step); at < y + height; at += step) {
    drawRule(dc, { x, y: at, width, height: 1 }, colour);
  }
}

/** Draws the outline and the handles of a selected item. */
export function drawSelected(dc: DC, item: Rect): void {
  const { accent, view } = theme().colours;
  drawBox(dc, insetRect(item, uniformInsets(-2)), 0, null, accent);
  for (const handle of HANDLES) drawBox(dc, handleRect(item, handle, handleSide()), 2, view, accent, 2);
}

/** Draws the rubber band. */
export function drawBand(dc: DC, band: Rect): void {
  const { accent } = theme().colours;
  drawBox(dc, band, 0, accent.withAlpha(40), accent);
}
