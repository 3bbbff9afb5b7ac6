import type { Font } from '../font.js';
import type { Size } from '../geometry.js';
import { fontGeneration } from './catalogue.js';
import { faceFor } from './font-stack.js';
import { shapeLine, type ShapedLine } from './shape.js';
import type { Lettering } from './styled-line.js';

/** The box that text takes, in whole logical pixels. */
export interface TextExtent extends Size {
  /** From the last baseline to the bottom of the box. */
  readonly descent: number;
  /** The space that the font's designer would add between lines. */
  readonly externalLeading: number;
}

/** A font's measurements, in whole logical pixels. */
export interface FontMetrics {
  /** From the top of a line to its baseline. */
  readonly ascent: number;
  /** From the baseline to the bottom of a line. */
  readonly descent: number;
  /** Ascent plus descent: the distance from one line to the next. */
  readonly height: number;
  /** The space that the font's designer would add between lines. */
  readonly externalLeading: number;
  /** The mean width of the Latin letters. */
  readonly averageCharWidth: number;
}

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
let known = new WeakMap<object, FontMetrics>();
let knownGeneration = 0;

/** Measures a font. The result does not depend on the output's scale. */
export function fontMetrics(font: Font): FontMetrics {
  if (knownGeneration !== fontGeneration()) [known, knownGeneration] = [new WeakMap(), fontGeneration()];
  let metrics = known.get(font.state);
  if (metrics) return metrics;
  const face = faceFor(font);
  const ascent = Math.ceil(face.ascent * font.emSize);
  const descent = Math.ceil(face.descent * font.emSize);
  const frozen = font.frozen();
  let average: number | undefined;
  metrics = Object.freeze({
    ascent,
    descent,
    height: ascent + descent,
    externalLeading: Math.round(face.leading * font.emSize),
    get averageCharWidth(): number {
      return (average ??= Math.max(1, Math.round(lineWidth(LETTERS, frozen) / LETTERS.length)));
    },
  });
  known.set(font.state, metrics);
  return metrics;
}

/** The lines of a text. */
export function splitLines(text: string): string[] {
  return text.includes('\n') ? text.split(/\r?\n/) : [text];
}

/** The width of one line in whole logical pixels. */
export function lineWidth(line: string, font: Lettering): number {
  return Math.ceil(shapeLine(line, font).advance * font.emSize);
}

/** The box of one line in whole logical pixels. */
export interface LineBox extends Size {
  /** From the top to the baseline. */
  readonly ascent: number;
}

/** Measures a shaped line. It is as high as the font, or higher if it has glyphs that would stick out. */
export function lineBox(line: ShapedLine, font: Lettering): LineBox {
  const { emSize } = font;
  const ascent = Math.ceil(line.ascent * emSize);
  return { width: Math.ceil(line.advance * emSize), height: ascent + Math.ceil(line.descent * emSize), ascent };
}

/** Measures text, which may have several lines. Empty text is one line high. */
export function measureText(text: string, font: Font): TextExtent {
  let width = 0;
  let height = 0;
  let descent = 0;
  for (const line of splitLines(text)) {
    const box = lineBox(shapeLine(line, font), font);
    width = Math.max(width, box.width);
    height += box.height;
    descent = box.height - box.ascent;
  }
  return { width, height, descent, externalLeading: Math.round(faceFor(font).leading * font.emSize) };
}
