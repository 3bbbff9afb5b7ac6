import type { Font } from '../font.js';
import type { Point, Rect, Size } from '../geometry.js';
import type { Bitmap } from '../image/bitmap.js';
import { partialWidths } from '../text/carets.js';
import { fontMetrics, measureText, type FontMetrics, type TextExtent } from '../text/measure.js';
import { numbersOf, type Coordinates } from './arguments.js';
import { alignIn, paintLabel, paintText } from './draw-text.js';
import { DCShapes } from './shapes.js';

/** The space between a label's bitmap and its text. */
const LABEL_GAP = 4;

function checkText(call: string, text: string): string {
  if (typeof text === 'string') return text;
  throw new TypeError(`DC.${call}: ${String(text)} is not a string. Convert it with String().`);
}

/** The members of a device context that draw and measure text. */
export abstract class DCText extends DCShapes {
  /** Draws text, which may have several lines, with the top left corner of its extent at a point. */
  drawText(text: string, x: number, y: number): void;
  drawText(text: string, position: Point): void;
  drawText(text: string, ...args: Coordinates[]): void {
    const given = numbersOf('drawText(text, x, y)', 2, args);
    checkText('drawText', text);
    if (this.isUpright) this.#draw(text, given[0], given[1]);
    else
      this.upright(given[0], given[1], () => {
        this.#draw(text, given[0], given[1]);
      });
  }

  /** Draws text turned anticlockwise by an angle in degrees about the top left corner of its extent. */
  drawRotatedText(text: string, x: number, y: number, angle: number): void;
  drawRotatedText(text: string, position: Point, angle: number): void;
  drawRotatedText(text: string, ...args: Coordinates[]): void {
    const { painter } = this;
    const [x, y, angle] = numbersOf('drawRotatedText(text, x, y, angle)', 3, args);
    checkText('drawRotatedText', text);
    if (!Number.isFinite(x + y + angle)) return;
    this.upright(x, y, () => {
      const { width, height } = paintText(painter, this.mapping, this.textStyle, text, x, y, angle);
      const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
      for (const u of [0, width])
        for (const v of [0, height]) this.calcBoundingBox(x + u * cos + v * sin, y + v * cos - u * sin);
    });
  }

  /**
   * Draws text, after a bitmap if one is given, placed in a rectangle by `ALIGN_` flags but not clipped to it. The
   * character at the offset `indexAccel` is underlined. Returns the box around what was drawn.
   */
  drawLabel(text: string, rect: Rect, alignment?: number, indexAccel?: number): Rect;
  drawLabel(text: string, bitmap: Bitmap | null, rect: Rect, alignment?: number, indexAccel?: number): Rect;
  drawLabel(text: string, ...args: (Bitmap | Rect | number | null | undefined)[]): Rect {
    const bitmap = typeof args[1] === 'object' ? (args.shift() as Bitmap | null) : null;
    const [rect, alignment = 0, indexAccel = -1] = args as [Rect, number?, number?];
    const [left, top, width, height] = numbersOf('drawLabel(text, rect)', 4, [rect]);
    checkText('drawLabel', text);
    const { signX, signY } = this.mapping;
    const x = signX < 0 ? left + width : left;
    const y = signY < 0 ? top + height : top;
    let box = { x, y, width, height };
    this.upright(x, y, () => {
      box = this.#drawLabel(text, bitmap, box, alignment, indexAccel);
    });
    return {
      x: signX < 0 ? 2 * x - box.x - box.width : box.x,
      y: signY < 0 ? 2 * y - box.y - box.height : box.y,
      width: box.width,
      height: box.height,
    };
  }

  /** Draws a bitmap with its top left corner at a point. */
  abstract drawBitmap(bitmap: Bitmap, x: number, y: number, useMask?: boolean): void;

  /** For each UTF-16 unit of one line, the width of the text up to and including its character. */
  getPartialTextExtents(text: string): number[] {
    return partialWidths(checkText('getPartialTextExtents', text), this.font);
  }

  /** The box that `drawText` would fill, in the selected font or another. */
  getTextExtent(text: string, font: Font = this.font): TextExtent {
    return measureText(checkText('getTextExtent', text), font);
  }

  /** The size of text with several lines, and the height of one of them. */
  getMultiLineTextExtent(text: string, font: Font = this.font): Size & { readonly lineHeight: number } {
    const { width, height } = this.getTextExtent(text, font);
    return { width, height, lineHeight: fontMetrics(font).height };
  }

  /** The measurements of the selected font. */
  getFontMetrics(): FontMetrics {
    return fontMetrics(this.font);
  }

  /** The height of a line in the selected font. */
  getCharHeight(): number {
    return this.getFontMetrics().height;
  }

  /** The mean width of a letter in the selected font. */
  getCharWidth(): number {
    return this.getFontMetrics().averageCharWidth;
  }

  #draw(text: string, x: number, y: number): void {
    const { painter } = this;
    if (!Number.isFinite(x + y)) return;
    const { width, height } = paintText(painter, this.mapping, this.textStyle, text, x, y);
    this.calcBoundingBox(x, y);
    this.calcBoundingBox(x + width, y + height);
  }

  #drawLabel(text: string, bitmap: Bitmap | null, rect: Rect, alignment: number, indexAccel: number): Rect {
    const { painter } = this;
    const extent = measureText(text, this.font);
    const icon = bitmap?.getLogicalSize() ?? { width: 0, height: 0 };
    const indent = icon.width + (bitmap && text ? LABEL_GAP : 0);
    const size = { width: indent + extent.width, height: Math.max(icon.height, extent.height) };
    const box = alignIn(rect, size, alignment);
    if (!Number.isFinite(box.x + box.y)) return box;
    const topOf = (part: Size): number => box.y + Math.floor((box.height - part.height) / 2);
    if (bitmap) this.drawBitmap(bitmap, box.x, topOf(icon), true);
    const textBox = { x: box.x + indent, y: topOf(extent), width: extent.width, height: extent.height };
    paintLabel(painter, this.mapping, this.textStyle, text, textBox, alignment, indexAccel);
    this.drawnBox(box.x, box.y, box.width, box.height);
    return box;
  }
}
