import type { Size } from '../geometry.js';
import { AllocationError, MAX_BUFFER_BYTES, bytesForSize } from '../pixel-buffer.js';
import { wholePages } from './heap-block.js';

/** Room to grow in, so that a drag-resize seldom allocates. Pages that are never touched cost no memory. */
const SLACK = 1.5;
/** Memory is given back once it is this many times what is needed… */
const EXCESS = 3;
/** …unless it is too little to matter. */
const NEGLIGIBLE_BYTES = 512 * 1024;

/** Whether memory of this capacity is worth keeping for pixels of this size. */
export function suits(capacity: number, { width, height }: Size): boolean {
  const bytes = width * height * 4;
  return capacity >= bytes && capacity <= Math.max(bytes * EXCESS, NEGLIGIBLE_BYTES);
}

/** Calls `allocate` with a capacity for the size: with slack if it can be had. Throws an `AllocationError`. */
export function allocateFor<T>(size: Size, allocate: (capacity: number) => T): T {
  const bytes = bytesForSize(size);
  let cause: unknown;
  for (const capacity of [Math.min(bytes * SLACK, MAX_BUFFER_BYTES), bytes]) {
    try {
      return allocate(wholePages(capacity));
    } catch (error) {
      cause = error;
    }
  }
  const reason = cause instanceof Error ? cause.message : String(cause);
  throw new AllocationError(size, `${reason}; use a smaller window or close others`, { cause });
}
