import type { Point, Rect, Size } from '../geometry.js';

/** One argument of a call that takes numbers, or the points, sizes and rectangles that hold them. */
export type Coordinates = number | Point | Size | Rect;

/** The numbers in such a call's arguments; only the first `count` are meaningful. */
export type Numbers = readonly [number, number, number, number, number, number];

function areNumbers(values: readonly unknown[], count: number): values is Numbers {
  for (let i = 0; i < count; i++) if (typeof values[i] !== 'number') return false;
  return values.length === count;
}

function spread(usage: string, count: number, args: readonly unknown[]): unknown[] {
  const values: unknown[] = [];
  for (const arg of args) {
    if (typeof arg !== 'object' || arg === null) values.push(arg);
    else {
      const { x, y, width, height } = arg as Partial<Rect>;
      const wantsPoint = x !== undefined && (values.length === 0 || usage.includes('x2'));
      if (wantsPoint) values.push(x, y);
      if (width !== undefined && (!wantsPoint || args.length === count - 3)) values.push(width, height);
    }
  }
  return values;
}

/** Spreads the arguments into exactly `count` numbers, or throws an error that shows the call's `usage`. */
export function numbersOf(usage: string, count: number, args: readonly unknown[], owner = 'DC'): Numbers {
  const numbers = typeof args[0] === 'number' ? args : spread(usage, count, args);
  if (areNumbers(numbers, count)) return numbers;
  throw misuse(owner, usage, args);
}

function misuse(owner: string, usage: string, args: readonly unknown[]): TypeError {
  const given = args.map((arg) =>
    typeof arg === 'object' && arg
      ? `{ ${Object.keys(arg).join(', ')} }`
      : typeof arg === 'string'
        ? `'${arg}'`
        : String(arg),
  );
  return new TypeError(
    `${owner}.${usage} was given (${given.join(', ')}). Pass numbers, or a Point, Size or Rect for them.`,
  );
}

function isPoint(value: unknown): value is Point {
  const point = value as Partial<Point> | null | undefined;
  return typeof point?.x === 'number' && typeof point.y === 'number';
}

/** Reads `(points, xOffset, yOffset, last)`, which may have a count of points in front. */
export function pointListOf(
  call: string,
  args: readonly unknown[],
): { points: readonly Point[]; dx: number; dy: number; last: unknown } {
  const count = typeof args[0] === 'number' ? args[0] : null;
  const [list, xOffset = 0, yOffset = 0, last] = count === null ? args : args.slice(1);
  if (!Array.isArray(list))
    throw new TypeError(`DC.${call}: ${String(list)} is not a list of points. Pass an array of { x, y }.`);
  if (count !== null && !(Number.isInteger(count) && count >= 0 && count <= list.length)) {
    throw new RangeError(
      `DC.${call}: the count is ${count}. Use a whole number up to ${list.length}, the length of the list.`,
    );
  }
  const points: unknown[] = count === null ? list : list.slice(0, count);
  const bad = points.findIndex((point) => !isPoint(point));
  if (bad >= 0) throw new TypeError(`DC.${call}: item ${bad} of the list is not a point. Pass an array of { x, y }.`);
  const [dx, dy] = numbersOf(`${call}(…, xOffset, yOffset)`, 2, [xOffset, yOffset]);
  return { points: points as Point[], dx, dy, last };
}

/** Returns the value if it is of the class; otherwise throws an error that names the call. */
export function checked<Tool>(call: string, value: Tool, type: new () => Tool): Tool {
  if (value instanceof type) return value;
  throw new TypeError(`DC.${call}: ${String(value)} is not a ${type.name}. Pass new ${type.name}(…) or a stock one.`);
}
