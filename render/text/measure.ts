import type { Font } from '../font.js';
import type { Size } from '../geometry.js';
import { faceFor } from './faces.js';
import { shapeLine } from './shape.js';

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
const known = new WeakMap<object, FontMetrics>();

/** Measures a font. The result does not depend on the output's scale. */
export function fontMetrics(font: Font): FontMetrics {
  let metrics = known.get(font.state);
  if (metrics) return metrics;
  const face = faceFor(font);
  const ascent = Math.ceil(face.ascent * font.emSize);
  const descent = Math.ceil(face.descent * font.emSize);
  metrics = Object.freeze({
    ascent,
    descent,
    height: ascent + descent,
    externalLeading: Math.round(face.leading * font.emSize),
    averageCharWidth: Math.max(1, Math.round(lineWidth(LETTERS, font) / LETTERS.length)),
  });
  known.set(font.state, metrics);
  return metrics;
}

/** The lines of a text. */
export function splitLines(text: string): string[] {
  return text.includes('\n') ? text.split(/\r?\n/) : [text];
}

/** The width of one line in whole logical pixels. */
export function lineWidth(line: string, font: Font): number {
  return Math.ceil(shapeLine(line, font).advance * font.emSize);
}

/** Measures text, which may have several lines. Empty text is one line high. */
export function measureText(text: string, font: Font): TextExtent {
  const { height, descent, externalLeading } = fontMetrics(font);
  const lines = splitLines(text);
  let width = 0;
  for (const line of lines) width = Math.max(width, lineWidth(line, font));
  return { width, height: height * lines.length, descent, externalLeading };
}
