import { badArgument, toInteger } from '../../base/arguments.js';
import type { MouseEvent } from '../../events/mouse-events.js';

/** A whole number that is at least `least`. */
export function toAtLeast(call: string, what: string, value: unknown, least: number): number {
  const number = toInteger(call, what, value);
  if (number < least) throw badArgument(call, `${least} or more for ${what}`, value);
  return number;
}

/** Throws unless the limits are in order. */
export function checkLimits(call: string, min: number, max: number): void {
  if (min > max) throw new RangeError(`${call}: the minimum ${min} is above the maximum ${max}; swap them`);
}

/** Turns wheel events into whole notches, up and right being positive. A touchpad's small steps add up. */
export class WheelNotches {
  #remainder = 0;

  /** How many notches this event completes. */
  take(event: MouseEvent): number {
    const turned = this.#remainder + event.getWheelRotation();
    this.#remainder = turned % event.getWheelDelta();
    return Math.trunc(turned / event.getWheelDelta());
  }
}
