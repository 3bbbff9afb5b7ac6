import { constants } from 'node:buffer';
import { checkOptions } from '../../protocols/options.js';
import { badArgument } from '../base/arguments.js';
import { transferLimits } from '../platform/transfer/transfers.js';

/**
 * The bounds on pasting from, and dropping from, other programs. A drop beyond them calls `onLeave`, and emits the
 * error as a process warning. Up to 64 readers are served at once; one more cuts off the oldest.
 */
export interface TransferLimits {
  /** The most bytes that one read takes; 128 MiB at first. Beyond it a paste rejects with the code `'too-large'`. */
  readonly maxBytes: number;
  /**
   * How many milliseconds the other program may stall for; 10,000 at first. Then a paste rejects with the code
   * `'timeout'`, and a reader of our data is cut off.
   */
  readonly timeout: number;
}

const HIGHEST: TransferLimits = { maxBytes: constants.MAX_LENGTH, timeout: 2 ** 31 - 1 };

/** The limits in force. */
export function getTransferLimits(): TransferLimits {
  return { ...transferLimits };
}

/** Changes the limits for transfers that start from now on. */
export function setTransferLimits(limits: Partial<TransferLimits>): void {
  const call = 'setTransferLimits';
  if (typeof limits !== 'object' || limits === null) throw badArgument(call, '{ maxBytes, timeout }', limits);
  checkOptions(call, limits, ['maxBytes', 'timeout']);
  const next = getTransferLimits() as typeof transferLimits;
  for (const key of ['maxBytes', 'timeout'] as const) {
    const value = (next[key] = limits[key] ?? next[key]);
    if (!Number.isInteger(value) || value < 1 || value > HIGHEST[key]) {
      throw badArgument(call, `a whole number from 1 to ${HIGHEST[key]} for ${key}`, value);
    }
  }
  Object.assign(transferLimits, next);
}
