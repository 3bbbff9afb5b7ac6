import type { Point } from '../../../render/geometry.js';
import type { Colour, DC } from '../../../render/index.js';
import type { CharStyle, StyledLine } from '../../../render/text/styled-line.js';
import { drawBox } from '../../theme/drawing.js';

/** Fills the backgrounds of a line with its top left corner at a point. That changes pen and brush. */
export function drawBackgrounds(dc: DC, line: StyledLine, left: number, y: number, height: number): void {
  for (const { style, x, width } of line.pieces) {
    if (style.background && width > 0) drawBox(dc, { x: left + x, y, width, height }, 0, style.background);
  }
}

/** Draws a line from the start of its baseline. That changes the text colour. */
export function drawStyledLine<Style extends CharStyle>(
  dc: DC,
  line: StyledLine<Style>,
  start: Point,
  inkOf: (style: Style) => Colour,
): void {
  for (const piece of line.pieces) {
    dc.setTextForeground(inkOf(piece.style));
    dc.drawPiece(piece, start);
  }
}
