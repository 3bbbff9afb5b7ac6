// Arguments as the web converts them: too few is a TypeError, and anything else becomes a number.

/** Throws unless a call has at least `count` arguments. */
export function need(call: string, args: readonly unknown[], count: number): void {
  if (args.length < count) throw new TypeError(`${call} needs ${count} arguments, but was given ${args.length}.`);
}

/** The first `count` arguments as numbers; null if one is not finite, which makes most calls do nothing. */
export function finite<Numbers extends number[]>(call: string, args: Numbers, count: Numbers['length']): Numbers | null;
export function finite(call: string, args: number[], count: number): number[] | null {
  need(call, args, count);
  const numbers = args.slice(0, count).map((value) => +value);
  return numbers.every(Number.isFinite) ? numbers : null;
}

/** Like `finite`, for the calls that throw instead. */
export function strict<Numbers extends number[]>(call: string, args: Numbers, count: Numbers['length']): Numbers {
  const numbers = finite(call, args, count);
  if (numbers) return numbers;
  throw new TypeError(`${call} needs finite numbers, but was given ${args.join(', ')}.`);
}

/** Like `strict`, for whole pixels. */
export function integers<Numbers extends number[]>(call: string, args: Numbers, count: Numbers['length']): Numbers {
  const numbers = strict(call, args, count).map(Math.trunc);
  if (numbers.every((value) => value === (value | 0))) return numbers as Numbers;
  throw new TypeError(`${call} needs 32-bit integers, but was given ${args.join(', ')}.`);
}

/** The standard's error for a number out of range. */
export function indexSizeError(message: string): Error {
  return new DOMException(message, 'IndexSizeError');
}
