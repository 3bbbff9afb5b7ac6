import { inRange, oneOf } from '../drawing-tool.js';
import { EMPTY_RECT, type Point, type Rect } from '../geometry.js';
import { Region } from '../region.js';
import { numbersOf, type Coordinates } from './arguments.js';
import type { Mapping } from './mapping.js';

/** A logical unit is a pixel. */
export const MM_TEXT = 1;
/** A logical unit is a millimetre. */
export const MM_METRIC = 2;
/** A logical unit is a tenth of a millimetre. */
export const MM_LOMETRIC = 3;
/** A logical unit is a twentieth of a point. */
export const MM_TWIPS = 4;
/** A logical unit is a point, 1/72 of an inch. */
export const MM_POINTS = 5;

/** Logical pixels in an inch, on every target. */
export const PIXELS_PER_INCH = 96;

const UNITS_PER_INCH = new Map([
  [MM_TEXT, PIXELS_PER_INCH],
  [MM_METRIC, 25.4],
  [MM_LOMETRIC, 254],
  [MM_TWIPS, 1440],
  [MM_POINTS, 72],
]);

/** An origin or a scale. Throws, naming the call, if either part is out of range. */
export function pair(call: string, x: number, y: number, low: number, high: number): Point {
  return Object.freeze({ x: inRange(`DC.${call}: x`, x, low, high), y: inRange(`DC.${call}: y`, y, low, high) });
}

/** Rounds without giving -0. */
export const whole = (value: number): number => Math.round(value) + 0;

/** The pixels in a logical unit of an `MM_` mode. */
export function mapModeScale(mode: number): number {
  oneOf('DC.setMapMode: the mode', mode, [...UNITS_PER_INCH.keys()], 'MM_');
  return PIXELS_PER_INCH / (UNITS_PER_INCH.get(mode) ?? PIXELS_PER_INCH);
}

/** The area of the target that the arguments of `setClippingRegion` name. */
export function deviceRegion(mapping: Mapping, args: readonly (Coordinates | Region)[]): Region {
  const boxOf = (area: readonly unknown[]): Rect => {
    const given = numbersOf('setClippingRegion(x, y, width, height)', 4, area);
    return mapping.box(given[0], given[1], given[2], given[3]) ?? EMPTY_RECT;
  };
  const area = args[0];
  return area instanceof Region ? Region.fromRects(area.rects().map((rect) => boxOf([rect]))) : new Region(boxOf(args));
}
