import type { Colour } from '../colour.js';
import type { Point, Rect, Size } from '../geometry.js';
import type { Picture } from '../picture.js';
import type { Region } from '../region.js';
import type { ShapedLine } from '../text/shape.js';

/** A visible line style, in a painter's units. */
export interface Stroke {
  readonly colour: Colour;
  readonly width: number;
  readonly cap: 'butt' | 'round' | 'square';
  readonly join: 'bevel' | 'miter' | 'round';
  /** Dashes and gaps in turn, in stroke widths: an even number of them, and none for a solid line. */
  readonly dashes: readonly number[];
}

/** Colours that change along a line, or outwards from a centre. Beyond the ends, the last colours go on. */
export type Gradient = {
  /** At least two, with offsets rising from 0 to 1. */
  readonly stops: readonly { readonly offset: number; readonly colour: Colour }[];
} & (
  | { readonly kind: 'linear'; readonly from: Point; readonly to: Point }
  | { readonly kind: 'radial'; readonly centre: Point; readonly radius: number }
);

/** A picture repeated in both directions, as for hatches and stipples. */
export interface Pattern {
  readonly kind: 'pattern';
  readonly picture: Picture;
  /** Where one of the copies lies. */
  readonly tile: Rect;
}

/** What an area is filled with. */
export type Ink = Colour | Gradient | Pattern;

/** An outline. Each verb takes its points, as x, y, x, y…, in turn: one for M and L, three for C, none for Z. */
export interface PathData {
  readonly verbs: readonly ('M' | 'L' | 'C' | 'Z')[];
  readonly points: readonly number[];
}

/** Which parts of a self-crossing polygon are inside. */
export type FillRule = 'evenodd' | 'nonzero';

/**
 * Where a DC's drawing goes. Coordinates are the target's logical pixels, with the DC's origin and scale applied.
 * They are finite, but may be huge. Whole numbers lie between pixels, and boxes have a positive size.
 */
export interface Painter {
  /** The extent of the target. */
  readonly size: Size;
  /** Limits later drawing to a region, or lifts the limit. */
  setClip(region: Region | null): void;
  /** Covers everything within the clip with a colour. */
  clear(colour: Colour): void;
  /** A rectangle, with square corners if the radius is 0. The outline lies inside the box. */
  rectangle(box: Rect, radius: number, fill: Colour | null, stroke: Stroke | null): void;
  /** An ellipse. The outline lies inside the box. */
  ellipse(box: Rect, fill: Colour | null, stroke: Stroke | null): void;
  /** An open line, centred on two or more points given as x, y, x, y… */
  polyline(points: readonly number[], stroke: Stroke): void;
  /** A closed shape, with its outline centred on the points. */
  polygon(points: readonly number[], rule: FillRule, fill: Colour | null, stroke: Stroke | null): void;
  /** A line of text whose baseline starts at (x, y), with an em square of the given size. */
  text(line: ShapedLine, x: number, y: number, em: Size, colour: Colour): void;
}
