import { badArgument, toInteger } from '../base/arguments.js';
import { HORIZONTAL, VERTICAL } from '../base/directions.js';

/** Grids keep an entry for every row and column, so a stray number must not ask for millions of them. */
export const MAX_TRACKS = 1_000_000;

/** A length in pixels, rounded; not negative. */
export function toLength(call: string, what: string, value: unknown): number {
  const length = toInteger(call, what, value);
  if (length < 0) throw new RangeError(`${call}: ${what} is ${length}; pass 0 or more`);
  return length;
}

/** A whole number from `least` to `most`. */
export function toCount(call: string, what: string, value: unknown, least = 0, most = MAX_TRACKS): number {
  if (typeof value !== 'number' || !Number.isInteger(value))
    throw badArgument(call, `a whole number for ${what}`, value);
  if (value < least || value > most) throw new RangeError(`${call}: ${what} is ${value}; pass ${least} to ${most}`);
  return value;
}

/** `HORIZONTAL` or `VERTICAL`. */
export function toOrientation(call: string, value: unknown): number {
  if (value !== HORIZONTAL && value !== VERTICAL) throw badArgument(call, 'HORIZONTAL or VERTICAL', value);
  return value;
}
