import { Colour } from '../colour.js';
import * as logic from '../dc/logical-functions.js';
import type { Gradient, Ink } from '../dc/painter.js';
import { clamp, rectOfSize, type Rect } from '../geometry.js';
import { straightRgba } from '../image/png.js';
import type { Picture } from '../picture.js';
import type { Blend, Image, Paint } from './sheet.js';

/** What becomes of the colours that are drawn. */
export type Tint = 'same' | 'inverse' | 'black' | 'white';

/** One drawing of a shape. */
export interface Pass {
  readonly tint: Tint;
  readonly blend: Blend;
}

const pass = (tint: Tint, blend: Blend): Pass => ({ tint, blend });
const INVERT = pass('white', 'Difference');

/** Ordinary drawing. */
export const COPY_PASSES: readonly Pass[] = [pass('same', 'Normal')];

/** Blends that follow each logical function's truth table, and so are exact for channels of 0 and 255. */
const PASSES = new Map<number, readonly Pass[]>([
  [logic.CLEAR, [pass('black', 'Normal')]],
  [logic.SET, [pass('white', 'Normal')]],
  [logic.NO_OP, []],
  [logic.SRC_INVERT, [pass('inverse', 'Normal')]],
  [logic.INVERT, [INVERT]],
  [logic.XOR, [pass('same', 'Difference')]],
  [logic.EQUIV, [pass('inverse', 'Difference')]],
  [logic.AND, [pass('same', 'Multiply')]],
  [logic.AND_INVERT, [pass('inverse', 'Multiply')]],
  [logic.AND_REVERSE, [INVERT, pass('same', 'Multiply')]],
  [logic.NOR, [INVERT, pass('inverse', 'Multiply')]],
  [logic.OR, [pass('same', 'Screen')]],
  [logic.OR_INVERT, [pass('inverse', 'Screen')]],
  [logic.OR_REVERSE, [INVERT, pass('same', 'Screen')]],
  [logic.NAND, [INVERT, pass('inverse', 'Screen')]],
]);

/** The drawings that stand in for a logical function. */
export function passesFor(logicalFunction: number): readonly Pass[] {
  return PASSES.get(logicalFunction) ?? COPY_PASSES;
}

function tintChannel(value: number, tint: Tint): number {
  return tint === 'inverse' ? 255 - value : tint === 'black' ? 0 : tint === 'white' ? 255 : value;
}

/** A colour with a tint. Its alpha stays. */
export function tintColour(colour: Colour, tint: Tint): Colour {
  if (tint === 'same') return colour;
  const { red, green, blue, alpha } = colour;
  return new Colour(tintChannel(red, tint), tintChannel(green, tint), tintChannel(blue, tint), alpha);
}

/** Whole pixels of a picture, with a tint. They are read only if a sheet has not stored them yet. */
export function imageOf(picture: Picture, source: Rect, tint: Tint): Image {
  const { x, y, width, height } = source;
  return {
    key: [picture.stamp, x, y, width, height, tint].join(),
    width,
    height,
    rgba(): Uint8Array {
      const bytes = straightRgba(picture, source);
      return tint === 'same' ? bytes : bytes.map((value, i) => (i % 4 === 3 ? value : tintChannel(value, tint)));
    },
  };
}

function lengthOf(gradient: Gradient): number {
  if (gradient.kind === 'radial') return gradient.radius;
  return Math.hypot(gradient.to.x - gradient.from.x, gradient.to.y - gradient.from.y);
}

/** An ink with a tint, in the form that sheets take. */
export function paintOf(ink: Ink, tint: Tint): Paint {
  if (ink instanceof Colour) return tintColour(ink, tint);
  if (ink.kind === 'pattern') {
    const [width, height] = [clamp(ink.tile.width, 0.1, 1e6), clamp(ink.tile.height, 0.1, 1e6)];
    const tile = { x: ink.tile.x % width, y: ink.tile.y % height, width, height };
    return { kind: 'tiling', image: imageOf(ink.picture, rectOfSize(ink.picture.buffer), tint), tile };
  }
  const stops = ink.stops.map(({ offset, colour }) => ({ offset, colour: tintColour(colour, tint) }));
  const last = stops.at(-1);
  return last && !(lengthOf(ink) > 1e-4) ? last.colour : { ...ink, stops };
}
