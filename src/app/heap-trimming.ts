import { trimMalloc } from '../../ffi/libc.js';
import { promptCollection } from '../../render/image/garbage.js';
import type { Scheduler } from '../runtime/scheduler.js';

const MIB = 2 ** 20;
/** A program that has run for less than this many milliseconds is left alone, and pays nothing. */
const FIRST_LOOK = 5000;
const LOOK_INTERVAL = 500;
/** Garbage may reach the larger of these: a number of bytes, and a share of what is in use. */
const LEAST_SLACK = 4 * MIB;
const SLACK_SHARE = 1 / 8;
/** The least time between collections, in milliseconds for each MiB of heap, which bounds their share of the CPU. */
const REST_PER_MIB = 100;

/** Decides when the old generation has enough garbage to be worth collecting. Times are in milliseconds. */
export class GarbageGauge {
  /** The smallest size since the last collection was asked for, which stands for what is in use. */
  #floor = Infinity;
  #restsUntil = 0;

  /** Takes the old generation's size in bytes. True means: collect now. */
  isDue(size: number, now: number): boolean {
    this.#floor = Math.min(this.#floor, size);
    if (now < this.#restsUntil || size - this.#floor < Math.max(LEAST_SLACK, this.#floor * SLACK_SHARE)) return false;
    this.#floor = size;
    this.#restsUntil = now + (size / MIB) * REST_PER_MIB;
    return true;
  }
}

/** The bytes that only a full collection can free. */
function oldGenerationSize(): number {
  const spaces = process.getBuiltinModule('node:v8').getHeapSpaceStatistics();
  return spaces.reduce((sum, space) => sum + (space.space_name.startsWith('new_') ? 0 : space.space_used_size), 0);
}

/**
 * Keeps resident memory level, where V8 alone lets garbage reach several times what is in use. It looks only when the
 * scheduler has a turn anyway, so it never wakes an idle application.
 */
export function startHeapTrimming(scheduler: Scheduler): void {
  const gauge = new GarbageGauge();
  let nextLook = performance.now() + FIRST_LOOK;
  // V8's compilers and collector free much of what they took from malloc, so that is trimmed at the next look.
  let hasFreedMuch = true;
  scheduler.laidOut.on(() => {
    const now = performance.now();
    if (now < nextLook) return;
    nextLook = now + LOOK_INTERVAL;
    if (hasFreedMuch) trimMalloc();
    hasFreedMuch = gauge.isDue(oldGenerationSize(), now);
    if (hasFreedMuch) promptCollection();
  });
}
