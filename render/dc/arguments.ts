import type { Point, Rect, Size } from '../geometry.js';

/** One argument of a call that takes numbers, or the points, sizes and rectangles that hold them. */
export type Coordinates = number | Point | Size | Rect;

/** The numbers in such a call's arguments; only the first `count` are meaningful. */
export type Numbers = readonly [number, number, number, number, number];

/** Spreads the arguments into exactly `count` numbers, or throws an error that shows the call's `usage`. */
export function numbersOf(usage: string, count: number, args: readonly unknown[]): Numbers {
  let numbers = args;
  if (typeof args[0] !== 'number') {
    const spread: unknown[] = [];
    for (const arg of args) {
      if (typeof arg !== 'object' || arg === null) spread.push(arg);
      else {
        const { x, y, width, height } = arg as Partial<Rect>;
        const wantsPoint = x !== undefined && (spread.length === 0 || usage.includes('x2'));
        if (wantsPoint) spread.push(x, y);
        if (width !== undefined && (!wantsPoint || args.length === count - 3)) spread.push(width, height);
      }
    }
    numbers = spread;
  }
  if (numbers.length === count && numbers.every((value) => typeof value === 'number')) return numbers as Numbers;
  const given = args.map((arg) =>
    typeof arg === 'object' && arg
      ? `{ ${Object.keys(arg).join(', ')} }`
      : typeof arg === 'string'
        ? `'${arg}'`
        : String(arg),
  );
  throw new TypeError(`DC.${usage} was given (${given.join(', ')}). Pass numbers, or a Point, Size or Rect for them.`);
}
