import { EMPTY_RECT, type Rect } from '../../../render/geometry.js';
import type { Colour, DC } from '../../../render/index.js';
import { sizedFont } from '../../../render/text/faces.js';
import { shapeLine } from '../../../render/text/shape.js';
import { theme } from '../../theme/theme.js';

/** What stands for the letter that a combining mark goes with. */
const CIRCLE = '\u25cc';
/** Fonts have no place on the circle for these scripts' marks, and draw them into its dots or beside it. */
const LOOSE_MARK = /^(?=\p{M})[\p{scx=Arabic}\p{scx=Hebrew}]$/u;
/** How far to the right of the middle the dots of shin, sin and holam lie, in widths of the circle. */
const OFF_CENTRE: Readonly<Record<string, number>> = {
  '\u05c1': 0.5,
  '\u05c2': -0.5,
  '\u05b9': -0.25,
  '\u05ba': -0.25,
};
const DAGESH = '\u05bc';
/** Such marks are tiny, and so are drawn larger. */
const MARK_ZOOM = 1.5;

/** Draws what a key types, in the middle of an area. It shrinks to fit. */
export function drawCaption(dc: DC, typed: string, area: Rect, ink: Colour, emSize: number): void {
  dc.setTextForeground(ink);
  if (LOOSE_MARK.test(typed)) return drawLooseMark(dc, typed, area, emSize);
  const text = typed.replace(/^\p{M}/u, `${CIRCLE}$&`);
  setSize(dc, emSize);
  const excess = dc.getTextExtent(text).width / Math.max(1, area.width - 6);
  if (excess > 1) setSize(dc, emSize / excess);
  const { width, height } = dc.getTextExtent(text);
  dc.drawText(text, area.x + Math.round((area.width - width) / 2), area.y + Math.round((area.height - height) / 2));
}

function setSize(dc: DC, emSize: number): void {
  const { font } = theme();
  dc.setFont(font.scaled(Math.max(4, Math.round(emSize)) / font.emSize));
}

function drawLooseMark(dc: DC, mark: string, area: Rect, emSize: number): void {
  const drawCentred = (text: string, { x, y, width, height }: Rect, dx: number, dy: number): void =>
    dc.drawText(
      text,
      area.x + Math.round(area.width / 2 + dx - x - width / 2),
      area.y + Math.round(area.height / 2 + dy - y - height / 2),
    );
  setSize(dc, Math.min(emSize, area.width - 6));
  const circle = inkOf(dc, CIRCLE);
  drawCentred(CIRCLE, circle, 0, 0);
  setSize(dc, Math.min(emSize, area.width) * MARK_ZOOM);
  // A mark with nothing before it may not be drawn at all.
  const text = `\u00a0${mark}`;
  const ink = inkOf(dc, text);
  const { height, descent } = dc.getTextExtent(text);
  const side = mark === DAGESH ? 0 : ink.y + ink.height > height - descent ? 1 : -1;
  drawCentred(
    text,
    ink,
    circle.width * (OFF_CENTRE[mark] ?? 0),
    side * ((circle.height + ink.height) / 2 + emSize / 12),
  );
}

/** What the text's first visible glyph covers, from the corner that the text is drawn at. */
function inkOf(dc: DC, text: string): Rect {
  const font = dc.getFont();
  const { height, descent } = dc.getTextExtent(text);
  for (const { face, glyphs, positions } of shapeLine(text, font).runs) {
    for (const [index, glyph] of glyphs.entries()) {
      const [left = 0, top = 0, right = 0, bottom = 0] = sizedFont(face, font.emSize).getGlyphBounds([glyph]);
      const [x = 0, y = 0] = positions.subarray(2 * index).map((ems) => ems * font.emSize);
      if (right > left)
        return { x: x + left, y: height - descent + y + top, width: right - left, height: bottom - top };
    }
  }
  return EMPTY_RECT;
}
