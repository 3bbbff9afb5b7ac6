import type { Colour } from '../colour.js';
import type { Font } from '../font.js';
import { fontMetrics, lineWidth, splitLines } from '../text/measure.js';
import { shapeLine } from '../text/shape.js';
import type { Mapping } from './mapping.js';
import type { Painter } from './painter.js';

/** How a DC draws text. */
export interface TextStyle {
  readonly font: Font;
  readonly foreground: Colour;
  readonly background: Colour | null;
}

/** Draws lines of text, with their background and decorations, from the top left corner (x, y). */
export function paintText(
  painter: Painter,
  mapping: Mapping,
  style: TextStyle,
  text: string,
  x: number,
  y: number,
): void {
  const { font, foreground, background } = style;
  const { ascent, height } = fontMetrics(font);
  const { emSize } = font;
  const em = { width: emSize * mapping.scaleX, height: emSize * mapping.scaleY };
  const thickness = Math.max(1, Math.round(emSize / 14));
  const band = (line: string, top: number, depth: number, colour: Colour): void => {
    const box = mapping.box(x, top, lineWidth(line, font), depth);
    if (box) painter.rectangle(box, 0, colour, null);
  };
  for (const line of splitLines(text)) {
    const baseline = y + ascent;
    if (background) band(line, y, height, background);
    painter.text(shapeLine(line, font), mapping.x(x), mapping.y(baseline), em, foreground);
    if (font.state.underlined) band(line, baseline + thickness, thickness, foreground);
    if (font.state.strikethrough) band(line, baseline - Math.round(emSize / 3), thickness, foreground);
    y += height;
  }
}
