import type { Colour } from '../colour.js';
import type { FillRule, Gradient, PathData, Stroke } from '../dc/painter.js';
import { clamp, type Rect, type Size } from '../geometry.js';
import type { ShapedLine } from '../text/shape.js';

/** Pixels on their way into a file. */
export interface Image extends Size {
  /** Equal for equal pixels. */
  readonly key: string;
  /** RGBA, not premultiplied. Only valid during the call that was given the image. */
  rgba(): Uint8Array;
}

/** An image repeated in both directions. */
export interface Tiling {
  readonly kind: 'tiling';
  readonly image: Image;
  /** The copy nearest to the origin. */
  readonly tile: Rect;
}

/** What a sheet fills with. Gradients have a length. */
export type Paint = Colour | Gradient | Tiling;

/** The blend modes that stand in for logical functions, as PDF spells them. */
export type Blend = 'Normal' | 'Multiply' | 'Screen' | 'Difference';

/** An affine transform, in the order that PDF and SVG share. */
export type Matrix = readonly [number, number, number, number, number, number];

/** A pointed corner reaches at most this many half widths, as on screen. */
export const MITER_LIMIT = 4;

/** A file format's side of a `VectorPainter`. Geometry arrives cut down to numbers that viewers can handle. */
export interface Sheet {
  /** The extent of a page, in logical pixels. */
  readonly size: Size;
  /** Limits later drawing to the inside of a path, or lifts the limit. */
  clip(area: PathData | null): void;
  /** Fills a path. */
  fill(path: PathData, rule: FillRule, paint: Paint, blend: Blend): void;
  /** Draws along a path. */
  stroke(path: PathData, stroke: Stroke, blend: Blend): void;
  /** Draws a line of text at a font size. The matrix carries the start of its baseline from the origin. */
  text(line: ShapedLine, size: number, matrix: Matrix, colour: Colour, blend: Blend): void;
  /** Stretches an image over a box. */
  image(image: Image, box: Rect, opacity: number, blend: Blend): void;
}

/** A number as both formats read it: without an exponent, and within PDF's range for integers. */
export function num(value: number): string {
  return String(Math.round(clamp(value || 0, -2e9, 2e9) * 1e5) / 1e5);
}

/** Numbers with spaces between them. */
export function nums(...values: readonly number[]): string {
  return values.map(num).join(' ');
}

/** Spells out a path, given the way to write one verb with its coordinates. */
export function spellPath({ verbs, points }: PathData, spell: (verb: string, coordinates: string) => string): string {
  let at = 0;
  return verbs
    .map((verb) => spell(verb, nums(...points.slice(at, (at += verb === 'C' ? 6 : verb === 'Z' ? 0 : 2)))))
    .join('');
}

/** A stroke's dashes and gaps in pixels. None is so short that a viewer would spend minutes on a line. */
export function dashLengths({ dashes, width }: Stroke): number[] {
  return dashes.map((dash) => clamp(dash * width, 0.1, 1e6));
}
