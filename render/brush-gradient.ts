import { Colour, type ColourLike } from './colour.js';
import type { Gradient } from './dc/painter.js';
import { inRange } from './drawing-tool.js';
import type { Point } from './geometry.js';

/** A colour of a gradient, with its place from 0 to 1. Colours without a place are spaced evenly. */
export type GradientStop = ColourLike | { readonly offset: number; readonly colour: ColourLike };

/** Checks and sorts stops, and extends them to 0 and 1. */
export function checkStops(call: string, stops: readonly GradientStop[]): Gradient['stops'] {
  const list: readonly GradientStop[] = Array.isArray(stops) ? stops : [];
  const placed = list
    .map((stop, i) =>
      typeof stop === 'string' || stop instanceof Colour
        ? { offset: i / (list.length - 1), colour: Colour.from(stop) }
        : { offset: inRange(`${call}: an offset`, stop.offset, 0, 1), colour: Colour.from(stop.colour) },
    )
    .sort((a, b) => a.offset - b.offset);
  const [first, last] = [placed[0], placed.at(-1)];
  if (!first || !last || first === last)
    throw new TypeError(`${call}: ${list.length} colours make no gradient. Pass an array of two or more.`);
  if (first.offset > 0) placed.unshift({ offset: 0, colour: first.colour });
  if (last.offset < 1) placed.push({ offset: 1, colour: last.colour });
  return placed;
}

/** A checked copy of one of a gradient's points. */
export function checkPoint(call: string, { x, y }: Point): Point {
  return { x: inRange(`${call}: x`, x, -1e12, 1e12), y: inRange(`${call}: y`, y, -1e12, 1e12) };
}
