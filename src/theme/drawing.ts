import { insetRect, uniformInsets, type Point, type Rect } from '../../render/geometry.js';
import { Brush, Pen, TRANSPARENT_BRUSH, TRANSPARENT_PEN, type Colour, type DC } from '../../render/index.js';
import { evenLength } from '../../render/pixel-grid.js';

/** Strokes on a grid of 16 by 16, as x, y, x, y… */
const SYMBOLS = {
  check: [[3, 8, 6, 11, 12, 4]],
  dash: [[3, 8, 12, 8]],
  plus: [
    [3, 8, 13, 8],
    [8, 3, 8, 13],
  ],
  minus: [[3, 8, 13, 8]],
  close: [
    [4, 4, 12, 12],
    [12, 4, 4, 12],
  ],
  help: [
    [5, 5, 6, 3, 10, 3, 11, 5, 10, 7, 8, 8, 8, 9],
    [8, 12, 8, 13],
  ],
  minimize: [[4, 11, 12, 11]],
  maximize: [[4, 4, 12, 4, 12, 12, 4, 12, 4, 4]],
  restore: [[5, 5, 11, 5, 11, 11, 5, 11, 5, 5]],
  up: [[4, 10, 8, 6, 12, 10]],
  down: [[4, 6, 8, 10, 12, 6]],
  left: [[10, 4, 6, 8, 10, 12]],
  right: [[6, 4, 10, 8, 6, 12]],
} as const satisfies Record<string, readonly (readonly number[])[]>;

const GRID = 16;

/** The small signs that controls are marked with. */
export type SymbolName = keyof typeof SYMBOLS;

const brushes = new WeakMap<Colour, Brush>();
const pens = new WeakMap<Colour, Pen[]>();

/** A solid brush, made once for each colour. */
export function brushOf(colour: Colour): Brush {
  let brush = brushes.get(colour);
  if (!brush) brushes.set(colour, (brush = new Brush(colour).frozen()));
  return brush;
}

/** A solid pen of a whole width, made once for each colour. */
export function penOf(colour: Colour, width = 1): Pen {
  let byWidth = pens.get(colour);
  if (!byWidth) pens.set(colour, (byWidth = []));
  return (byWidth[width] ??= new Pen(colour, width).frozen());
}

/** Draws a box, rounded if the radius is above 0, with a fill, an outline inside it, or both. */
export function drawBox(
  dc: DC,
  rect: Rect,
  radius: number,
  fill: Colour | null,
  outline: Colour | null = null,
  width = 1,
): void {
  dc.setBrush(fill ? brushOf(fill) : TRANSPARENT_BRUSH);
  dc.setPen(outline ? penOf(outline, width) : TRANSPARENT_PEN);
  if (radius > 0) dc.drawRoundedRectangle(rect, radius);
  else dc.drawRectangle(rect);
}

/** The rectangle with sides that take as many device pixels wherever it lies, so that a square stays square. */
export function evenBox(dc: DC, { x, y, width, height }: Rect): Rect {
  const scale = dc.getContentScaleFactor();
  return { x, y, width: evenLength(width, scale), height: evenLength(height, scale) };
}

/** The rectangle with `by` taken off each side: the same number of device pixels off all four. */
export function evenInset(dc: DC, rect: Rect, by: number): Rect {
  return insetRect(rect, uniformInsets(evenLength(by, dc.getContentScaleFactor())));
}

/**
 * Fills a thin rectangle as a line, which is equally thick everywhere. At a fractional scale that can leave a pixel
 * of the rectangle over; the line keeps to its top or left, or with `'end'` to its bottom or right.
 */
export function drawRule(dc: DC, rect: Rect, colour: Colour, side: 'start' | 'end' = 'start'): void {
  const scale = dc.getContentScaleFactor();
  const isLevel = rect.height <= rect.width;
  const width = isLevel ? rect.width : evenLength(rect.width, scale);
  const height = isLevel ? evenLength(rect.height, scale) : rect.height;
  const x = side === 'end' ? rect.x + rect.width - width : rect.x;
  const y = side === 'end' ? rect.y + rect.height - height : rect.y;
  drawBox(dc, { x, y, width, height }, 0, colour);
}

/** Draws a symbol, `size` pixels a side, in the middle of `area`. A mirrored DC turns only the arrows. */
export function drawSymbol(dc: DC, name: SymbolName, area: Rect, colour: Colour, size = GRID): void {
  const scale = size / GRID;
  const left = area.x + Math.floor((area.width - size) / 2);
  const top = area.y + Math.floor((area.height - size) / 2);
  dc.setPen(penOf(colour, Math.max(1, Math.round(2 * scale))));
  for (const stroke of SYMBOLS[name] as readonly (readonly number[])[]) {
    const points: Point[] = [];
    for (let at = 0; at < stroke.length; at += 2) {
      points.push({
        x: left + Math.round((stroke[at] ?? 0) * scale),
        y: top + Math.round((stroke[at + 1] ?? 0) * scale),
      });
    }
    if (name === 'left' || name === 'right') dc.drawLines(points);
    else dc.unmirrored(left, size, () => dc.drawLines(points));
  }
}
