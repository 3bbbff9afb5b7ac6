import type { Platform } from '../../platform/platform.js';
import type { SeatSerial } from '../../platform/seat/seats.js';

/** A popup that opens later than this after a press, in milliseconds, is not taken for an answer to it. */
const RECENT = 1500;

/**
 * A connection's one popup grab. Further popups shelter under it: a grab of their own would be a protocol error
 * whenever the compositor had just ended the first.
 */
class Grab {
  #held: SeatSerial | null = null;
  /** Lets a popup that replaces another take over its press, as along a menu bar. */
  #released: { press: SeatSerial; time: number } | null = null;

  constructor(private readonly platform: Platform) {}

  /** Reserves the grab, and returns the press to name; null if it is taken, or no press is recent. */
  take(): SeatSerial | null {
    const { latestPress, latestPressTime } = this.platform.seats;
    if (this.#held || !latestPress) return null;
    const time = this.#released?.press === latestPress ? this.#released.time : latestPressTime;
    if (performance.now() - time < RECENT) this.#held = latestPress;
    return this.#held;
  }

  /** Frees the grab. */
  release(): void {
    this.#released = this.#held && { press: this.#held, time: performance.now() };
    this.#held = null;
  }
}

const grabs = new WeakMap<Platform, Grab>();

/** The popup grab of a connection. */
export function grabOf(platform: Platform): Grab {
  let grab = grabs.get(platform);
  if (!grab) grabs.set(platform, (grab = new Grab(platform)));
  return grab;
}
