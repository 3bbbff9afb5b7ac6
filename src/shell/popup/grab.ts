import type { Platform } from '../../platform/platform.js';
import type { SeatSerial } from '../../platform/seat/seats.js';
import type { Host } from '../../tree/host.js';
import { avoidsNestedGrab } from './quirks.js';

/** A popup that opens later than this after a press, in milliseconds, is not taken for an answer to it. */
const RECENT = 1500;

/** A connection's grabbing popups. They form one chain: the first hangs on a top-level, each other on the one before. */
class Grab {
  readonly #chain: { readonly popup: Host; readonly press: SeatSerial }[] = [];
  /** Lets a popup that replaces another take over its press, as along a menu bar. */
  #released: { press: SeatSerial; time: number } | null = null;
  readonly #refused = new WeakSet<SeatSerial>();

  constructor(private readonly platform: Platform) {}

  /** The input event that a popup on `parent` can name to grab; null if it may not grab. */
  pressFor(parent: Host): SeatSerial | null {
    const { latestPress, latestPressTime, latestKeyUp } = this.platform.seats;
    const top = this.#chain.at(-1);
    const time = this.#released?.press === latestPress ? this.#released.time : latestPressTime;
    const mayGrab = top
      ? top.popup === parent && !avoidsNestedGrab(top.press.seat)
      : parent.getsKeyboard && performance.now() - time < RECENT;
    if (!mayGrab) return null;
    // Once a key is up again, Weston knows it only by its release.
    const events = [latestPress, latestKeyUp].filter((event) => !top || event?.seat === top.press.seat);
    return events.find((event) => event && !this.#refused.has(event)) ?? null;
  }

  /** Notes that the compositor does not accept an event. A newer one may do, as when keys come faster than popups. */
  refuse(press: SeatSerial): void {
    this.#refused.add(press);
  }

  /** Notes that the popup asked for a grab. */
  add(popup: Host, press: SeatSerial): void {
    this.#chain.push({ popup, press });
  }

  /** Whether the popup is in the chain. */
  has(popup: Host): boolean {
    return this.#chain.some((link) => link.popup === popup);
  }

  /** Notes that a popup is gone. Those on it have gone before. */
  release(popup: Host): void {
    if (this.#chain.at(-1)?.popup !== popup) return;
    this.#chain.pop();
    const { latestPress } = this.platform.seats;
    this.#released = latestPress && { press: latestPress, time: performance.now() };
  }
}

const grabs = new WeakMap<Platform, Grab>();

/** The popup grab of a connection. */
export function grabOf(platform: Platform): Grab {
  let grab = grabs.get(platform);
  if (!grab) grabs.set(platform, (grab = new Grab(platform)));
  return grab;
}
