import { realTime } from '../../ffi/event-loop.js';
import { checkOptions } from '../../protocols/options.js';

/** How long to wait, and what to say when the time runs out. */
export interface WaitOptions {
  /** Milliseconds; 10,000 by default. */
  readonly timeout?: number;
  /** What was being waited for. A function is called only on failure. */
  readonly message?: string | (() => string);
}

const DEFAULT_TIMEOUT = 10_000;
const LONGEST_PAUSE = 25;

/**
 * Calls `condition` until it gives a truthy value, and resolves to that value.
 * Rejects if the condition throws, or is still falsy or unsettled after the timeout.
 */
export async function waitFor<T>(
  condition: () => T | Promise<T>,
  options: WaitOptions = {},
): Promise<Exclude<T, false | null | undefined>> {
  checkOptions('waitFor', options, ['timeout', 'message']);
  const { timeout = DEFAULT_TIMEOUT, message } = options;
  if (typeof condition !== 'function') {
    throw new TypeError(`waitFor: the condition is ${String(condition)}; pass a function.`);
  }
  if (typeof timeout !== 'number' || !(timeout >= 0)) {
    throw new RangeError(`waitFor: timeout is ${String(timeout)}; pass a number of milliseconds, 0 or more.`);
  }
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<undefined>((resolve) => {
    timer = realTime.setTimeout(() => resolve(undefined), Math.min(timeout, 2 ** 31 - 1));
  });
  const deadline = realTime.now() + timeout;
  try {
    for (let pause = 1; ; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
      const value = await Promise.race([condition(), expiry]);
      if (value) return value as Exclude<T, false | null | undefined>;
      if (realTime.now() >= deadline) break;
      await realTime.sleep(pause);
    }
  } finally {
    realTime.clearTimeout(timer);
  }
  const subject = typeof message === 'function' ? message() : (message ?? String(condition));
  throw new Error(`Timed out after ${timeout} ms waiting for: ${subject}`);
}
