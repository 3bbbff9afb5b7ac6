import type { Font } from '../font.js';
import type { Point, Size } from '../geometry.js';
import { fontMetrics, measureText, type FontMetrics, type TextExtent } from '../text/measure.js';
import { numbersOf, type Coordinates } from './arguments.js';
import { paintText } from './draw-text.js';
import { DCShapes } from './shapes.js';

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
    const { painter } = this;
    const [x, y] = numbersOf('drawText(text, x, y)', 2, args);
    checkText('drawText', text);
    if (Number.isFinite(x + y)) paintText(painter, this.mapping, this.textStyle, text, x, y);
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
}
