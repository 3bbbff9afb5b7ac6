import type { Colour } from '../colour.js';
import type { Font } from '../font.js';
import type { Point, Rect, Size } from '../geometry.js';
import { evenLength } from '../pixel-grid.js';
import { turnBy, type Turn } from '../raster/glyphs-turn.js';
import { rangeRects } from '../text/carets.js';
import { floorIndex, graphemeBounds } from '../text/graphemes.js';
import { lineBox, splitLines } from '../text/measure.js';
import { shapeLine } from '../text/shape.js';
import type { Piece } from '../text/styled-line.js';
import type { Mapping } from './mapping.js';
import type { Painter } from './painter.js';

/** How a DC draws text. */
export interface TextStyle {
  readonly font: Font;
  readonly foreground: Colour;
  readonly background: Colour | null;
}

/** The bits of the `ALIGN_` flags. */
const ALIGN = { centreX: 0x100, right: 0x200, bottom: 0x400, centreY: 0x800 };

const ruleThickness = (font: Font): number => Math.max(1, Math.round(font.emSize / 14));

/** The thickness at which a rule covers as many device pixels wherever it lies. */
function evenDepth(thickness: number, { scale = 1 }: Painter, { scaleY }: Mapping): number {
  return Number.isInteger(scale) ? thickness : evenLength(thickness * scaleY, scale) / scaleY;
}

/** Fills the band of a text at (x, y) that starts `top` below its top edge. */
function paintBand(
  painter: Painter,
  mapping: Mapping,
  { x, y }: Point,
  turn: Turn | null,
  width: number,
  top: number,
  depth: number,
  colour: Colour,
): void {
  const cos = turn?.cos ?? 1;
  const sin = turn?.sin ?? 0;
  if (sin === 0 || cos === 0) {
    const box = mapping.box(x + top * sin, y + top * cos, width * cos + depth * sin, depth * cos - width * sin);
    if (box) painter.rectangle(box, 0, colour, null);
  } else if (width > 0) {
    const corner = (u: number, v: number): Point => ({ x: u * cos + v * sin, y: v * cos - u * sin });
    const corners = [corner(0, top), corner(width, top), corner(width, top + depth), corner(0, top + depth)];
    const points = mapping.points(corners, x, y);
    if (points.length === 8) painter.polygon(points, 'nonzero', colour, null);
  }
}

/**
 * Draws lines of text, with background and decorations, turned by `angle` degrees about their top left corner.
 * Returns their extent before turning.
 */
export function paintText(
  painter: Painter,
  mapping: Mapping,
  style: TextStyle,
  text: string,
  x: number,
  y: number,
  angle = 0,
): Size {
  const { font, foreground, background } = style;
  const { emSize, state } = font;
  const { scaleX, scaleY } = mapping;
  const turn = turnBy(angle);
  const cos = turn?.cos ?? 1;
  const sin = turn?.sin ?? 0;
  const em = turn
    ? {
        width: emSize * Math.hypot(cos * scaleX, sin * scaleY),
        height: emSize * Math.hypot(sin * scaleX, cos * scaleY),
      }
    : { width: emSize * scaleX, height: emSize * scaleY };
  const mappedAngle =
    scaleX === scaleY || !turn ? (turn?.degrees ?? 0) : (Math.atan2(sin * scaleY, cos * scaleX) * 180) / Math.PI;
  const thickness = ruleThickness(font);
  const depth = evenDepth(thickness, painter, mapping);
  let widest = 0;
  let top = 0;
  for (const piece of splitLines(text)) {
    const line = shapeLine(piece, font);
    const { width, height, ascent } = lineBox(line, font);
    const baseline = top + ascent;
    if (background) paintBand(painter, mapping, { x, y }, turn, width, top, height, background);
    painter.text(line, mapping.x(x + baseline * sin), mapping.y(y + baseline * cos), em, foreground, mappedAngle);
    if (state.underlined) paintBand(painter, mapping, { x, y }, turn, width, baseline + thickness, depth, foreground);
    if (state.strikethrough)
      paintBand(painter, mapping, { x, y }, turn, width, baseline - Math.round(emSize / 3), depth, foreground);
    widest = Math.max(widest, width);
    top += height;
  }
  return { width: widest, height: top };
}

/** Draws a piece of a styled line whose baseline starts at a point, with its decorations. */
export function paintPiece(painter: Painter, mapping: Mapping, piece: Piece, start: Point, colour: Colour): void {
  const { font, glyphs, x, width } = piece;
  const { emSize, state } = font;
  const em = { width: emSize * mapping.scaleX, height: emSize * mapping.scaleY };
  painter.text(glyphs, mapping.x(start.x), mapping.y(start.y), em, colour);
  const thickness = ruleThickness(font);
  const rule = (top: number): void =>
    paintBand(
      painter,
      mapping,
      { x: start.x + x, y: start.y },
      null,
      width,
      top,
      evenDepth(thickness, painter, mapping),
      colour,
    );
  if (state.underlined) rule(thickness);
  if (state.strikethrough) rule(-Math.round(emSize / 3));
}

/** A box of a size, placed in a rectangle by `ALIGN_` flags. */
export function alignIn(rect: Rect, { width, height }: Size, alignment: number): Rect {
  const shift = (room: number, end: number, centre: number): number =>
    alignment & end ? room : alignment & centre ? Math.floor(room / 2) : 0;
  const x = rect.x + shift(rect.width - width, ALIGN.right, ALIGN.centreX);
  return { x, y: rect.y + shift(rect.height - height, ALIGN.bottom, ALIGN.centreY), width, height };
}

/** Draws each line aligned within the text's own box, and underlines the cluster at the offset `accelerator`. */
export function paintLabel(
  painter: Painter,
  mapping: Mapping,
  style: TextStyle,
  text: string,
  box: Rect,
  alignment: number,
  accelerator: number,
): void {
  const { font } = style;
  const thickness = ruleThickness(font);
  let { y } = box;
  let start = 0;
  for (const line of splitLines(text)) {
    const size = lineBox(shapeLine(line, font), font);
    const { x } = alignIn(box, size, alignment);
    paintText(painter, mapping, style, line, x, y);
    if (accelerator >= start && accelerator < start + line.length && !font.state.underlined) {
      const bounds = graphemeBounds(line);
      const cell = floorIndex(bounds, accelerator - start);
      for (const part of rangeRects(line, font, bounds[cell] ?? 0, bounds[cell + 1] ?? 0)) {
        const rule = mapping.box(
          x + (painter.isMirrored ? size.width - Math.round(part.x) - Math.round(part.width) : Math.round(part.x)),
          y + size.ascent + thickness,
          Math.round(part.width),
          evenDepth(thickness, painter, mapping),
        );
        if (rule) painter.rectangle(rule, 0, style.foreground, null);
      }
    }
    y += size.height;
    start += line.length;
    start += text[start] === '\r' ? 2 : 1;
  }
}
