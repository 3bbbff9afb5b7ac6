import { inspect } from 'node:util';
import { clamp, type Point, type Size } from '../../render/geometry.js';

/** Coordinates saturate here, so that sums of a few of them still fit the protocol's 32 bits. */
const COORDINATE_LIMIT = 2 ** 29;

/** The error for an argument of the wrong kind: names the call, what it takes and what it got. */
export function badArgument(call: string, expected: string, value: unknown): TypeError {
  const shown = inspect(value, { depth: 0, maxStringLength: 60, maxArrayLength: 6, breakLength: Infinity });
  return new TypeError(`${call}: expected ${expected}, but got ${shown.slice(0, 120)}`);
}

/** A finite number, rounded to a whole one. */
export function toInteger(call: string, what: string, value: unknown): number {
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    throw badArgument(call, `a finite number for ${what}`, value);
  }
  return clamp(Math.round(value), -COORDINATE_LIMIT, COORDINATE_LIMIT) | 0;
}

/** The value itself, if it is a string. */
export function toText(call: string, what: string, value: unknown): string {
  if (typeof value !== 'string') throw badArgument(call, `a string for ${what}`, value);
  return value;
}

/** A set of flags. A misspelt constant arrives as `undefined`, and is refused here. */
export function toFlags(call: string, value: unknown): number {
  if (typeof value !== 'number' || !Number.isInteger(value)) throw badArgument(call, 'flags joined with |', value);
  return value | 0;
}

/** A point given as `(point)` or `(x, y)`. */
export function toPoint(call: string, first: Point | number, y?: number): Point {
  if (typeof first === 'object' && first !== null) {
    return { x: toInteger(call, 'x', first.x), y: toInteger(call, 'y', first.y) };
  }
  return { x: toInteger(call, 'x', first), y: toInteger(call, 'y', y) };
}

/** A size given as `(size)` or `(width, height)`. */
export function toSize(call: string, first: Size | number, height?: number): Size {
  if (typeof first === 'object' && first !== null) {
    return { width: toInteger(call, 'width', first.width), height: toInteger(call, 'height', first.height) };
  }
  return { width: toInteger(call, 'width', first), height: toInteger(call, 'height', height) };
}

/** The value itself, if it is an instance of the class. */
export function toInstance<T>(call: string, value: unknown, type: abstract new (...args: never[]) => T): T {
  if (!(value instanceof type)) throw badArgument(call, `an instance of ${type.name}`, value);
  return value;
}
