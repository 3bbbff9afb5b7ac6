import type { Colour } from '../colour.js';
import type { Point, Rect, Size } from '../geometry.js';
import type { Picture } from '../picture.js';
import type { PixelBuffer } from '../pixel-buffer.js';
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

/** The pixels behind a painter. */
export interface DevicePixels {
  readonly buffer: PixelBuffer;
  /** Where logical (0, 0) lies on the buffer, unrounded. */
  readonly origin: Point;
  readonly scale: number;
  /** The pixels of the buffer that may change. */
  readonly clip: Region;
}

/**
 * Where a DC's drawing goes. Coordinates are the target's logical pixels, with the DC's origin and scale applied.
 * They are finite, but may be huge. Whole numbers lie between pixels, and boxes have a positive size.
 */
export interface Painter {
  /** The extent of the target. */
  readonly size: Size;
  /** Device pixels in one logical pixel; absent for a vector target. */
  readonly scale?: number;
  /** Whether x grows leftwards on the target. Pictures, read or drawn, still run from left to right. */
  readonly isMirrored?: boolean;
  /** Has the target painted again, as when a better picture has arrived; absent if drawing is done once and for all. */
  readonly redraw?: (() => void) | undefined;
  /** Sets how later drawing combines with what is there: a constant of logical-functions.ts, `COPY` at first. */
  setLogicalFunction(fn: number): void;
  /** Makes the calls in `draw` count as one, so that a logical function meets each pixel once. The clip must stay. */
  group?(draw: () => void): void;
  /**
   * The device pixels of the part of an area that lies on the target, or null if there are none. `area` in the result
   * is that part, in logical pixels; if it is absent, the part is the area's intersection with `size`.
   */
  read?(area: Rect): { picture: Picture; source: Rect; area?: Rect } | null;
  /**
   * Lets `edit` change the pixels within `bounds` by itself, now or later, and perhaps more than once. `weight` is how
   * many numbers it holds on to. Absent for a vector target.
   */
  editPixels?(bounds: Rect, weight: number, edit: (device: DevicePixels) => void): void;
  /** Limits later drawing to a region, or lifts the limit. */
  setClip(region: Region | null): void;
  /** Covers everything within the clip with an ink. */
  clear(ink: Ink): void;
  /** A rectangle, with square corners if the radius is 0. The outline lies inside the box. */
  rectangle(box: Rect, radius: number, fill: Ink | null, stroke: Stroke | null): void;
  /** An ellipse. The outline lies inside the box. */
  ellipse(box: Rect, fill: Ink | null, stroke: Stroke | null): void;
  /** An open line, centred on two or more points given as x, y, x, y… */
  polyline(points: readonly number[], stroke: Stroke): void;
  /** A closed shape, with its outline centred on the points. */
  polygon(points: readonly number[], rule: FillRule, fill: Ink | null, stroke: Stroke | null): void;
  /** Any outline, with the stroke centred on it. Filling closes its open parts. */
  path(path: PathData, rule: FillRule, fill: Ink | null, stroke: Stroke | null): void;
  /** A line of text whose baseline starts at (x, y), turned about that point by `angle` degrees anticlockwise. */
  text(line: ShapedLine, x: number, y: number, em: Size, colour: Colour, angle?: number): void;
  /** The pixels `source` of a picture, stretched over `dest`, with an opacity from 0 to 1. */
  image(picture: Picture, source: Rect, dest: Rect, opacity: number): void;
}
