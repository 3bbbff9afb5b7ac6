import { mirrorRect, type Rect } from '../../../render/geometry.js';
import type { Colour, DC } from '../../../render/index.js';
import { Region } from '../../../render/region.js';
import { fontMetrics, lineBox } from '../../../render/text/measure.js';
import { shapeLine } from '../../../render/text/shape.js';
import { ellipsize } from '../../../render/text/wrap.js';
import { drawBox, drawRule } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { drawBackgrounds, drawStyledLine } from '../parts/styled-drawing.js';
import type { Line } from './buffer.js';
import type { TextModel } from './model.js';
import { Paragraph, type Row } from './paragraph.js';
import type { TextView } from './view.js';

/** How the text looks now. */
export interface TextLook {
  readonly ink: Colour;
  /** False while all text is to be in `ink`. */
  readonly hasColours: boolean;
  /** Selected text is in the selection colours, on a quiet overlay, or not marked. */
  readonly selection: 'active' | 'inactive' | 'hidden';
  readonly hint: string;
}

/** Draws a view's rows for one paint event. */
export class TextPainter {
  constructor(
    private readonly dc: DC,
    private readonly model: TextModel,
    private readonly view: TextView,
    private readonly look: TextLook,
  ) {}

  /** Draws the rows that touch the damaged area. */
  paint(damage: Region): void {
    this.dc.unmirrored(this.view.origin.x, this.view.blockWidth, () => this.#paintRows(damage));
  }

  #paintRows(damage: Region): void {
    const { layout, origin, preedit } = this.view;
    const { buffer } = this.model;
    const { overhang } = layout;
    this.#resetClip();
    if (buffer.length === 0 && !preedit) return this.#paintHint();
    const box = damage.getBox();
    let index = layout.lineAtY(box.y - overhang - origin.y);
    let y = origin.y + layout.topOf(index);
    for (; index < buffer.lineCount && y - overhang < box.y + box.height; index++) {
      const line = buffer.line(index);
      const paragraph = layout.paragraph(line);
      for (const row of paragraph.rows) {
        const band = { x: box.x, y: y - overhang, width: box.width, height: row.height + 2 * overhang };
        if (damage.intersects(band)) this.#paintRow(line, paragraph, row, y);
        y += row.height;
      }
    }
  }

  #paintHint(): void {
    const { format, rowHeight } = this.view.layout;
    const { hint } = this.look;
    if (hint === '') return;
    let { y } = this.view.origin;
    for (const line of hint.split('\n')) {
      const text = format.wrap === 'none' ? ellipsize(line, format.font, format.width) : line;
      for (const row of new Paragraph(text, { ...format, isMasked: false }).rows) {
        this.#drawText(row, y, theme().colours.dimText);
        y += rowHeight;
      }
    }
  }

  #paintRow(line: Line, paragraph: Paragraph, row: Row, y: number): void {
    const { dc, look } = this;
    const { colours } = theme();
    const selected = look.selection === 'hidden' ? [] : this.#selectedBoxes(line, paragraph, row, y);
    const isActive = look.selection === 'active';
    if (row.styled && look.hasColours) drawBackgrounds(dc, row.styled, this.view.origin.x + row.x, y, row.height);
    this.#drawText(row, y, look.ink, look.hasColours);
    if (selected.length > 0) {
      dc.setClippingRegion(Region.fromRects(selected));
      for (const box of selected) drawBox(dc, box, 0, isActive ? colours.selection : colours.pressed);
      if (isActive) this.#drawText(row, y, colours.selectionText);
      this.#resetClip();
    }
    const { preedit } = this.view;
    const column = this.model.caret - line.start;
    if (!preedit || column < 0 || column > line.text.length) return;
    const start = paragraph.offsetOf(column);
    const underline = (from: number, to: number, height: number): void => {
      for (const box of this.#boxes(row, start + from, start + to, y)) {
        drawRule(dc, { ...box, y: y + box.height - height, height }, look.ink, 'end');
      }
    };
    underline(0, preedit.text.length, 1);
    if (preedit.begin >= 0) underline(preedit.begin, preedit.end, 2);
  }

  #selectedBoxes({ start, text }: Line, paragraph: Paragraph, row: Row, y: number): Rect[] {
    const { from, to } = this.model.selection;
    const end = start + text.length;
    if (from === to || to < start || from > end) return [];
    const [first, last] = [Math.max(from, start) - start, Math.min(to, end) - start];
    const boxes = this.#boxes(row, paragraph.offsetOf(first), paragraph.offsetOf(last), y);
    if (to > end && row === paragraph.rows.at(-1)) {
      const { height } = row;
      const width = height >> 2;
      boxes.push({ x: this.view.origin.x + row.xOf(row.end) - (paragraph.isRtl ? width : 0), y, width, height });
    }
    return boxes;
  }

  #boxes(row: Row, from: number, to: number, y: number): Rect[] {
    const { origin } = this.view;
    return row.spans(from, to).map(({ x, width }) => ({ x: origin.x + x, y, width, height: row.height }));
  }

  /** Keeps the baseline in place where a fallback font makes a row taller. */
  #drawText({ text, x, styled, ascent }: Row, y: number, colour: Colour, hasColours = false): void {
    if (text === '') return;
    if (styled) {
      const start = { x: this.view.origin.x + x, y: y + ascent };
      return drawStyledLine(this.dc, styled, start, (style) => (hasColours && style.colour) || colour);
    }
    const { font } = this.view.layout.format;
    const rise = lineBox(shapeLine(text, font), font).ascent - fontMetrics(font).ascent;
    this.dc.setTextForeground(colour);
    this.dc.drawText(text, this.view.origin.x + x, y - rise);
  }

  #resetClip(): void {
    const { area, origin, blockWidth, layout } = this.view;
    const { x, y, width, height } = layout.format.isMirrored ? mirrorRect(area, 2 * origin.x + blockWidth) : area;
    this.dc.destroyClippingRegion();
    if (!this.model.isMultiline) this.dc.setClippingRegion(x - 1, y - height, width + 2, 3 * height);
  }
}
