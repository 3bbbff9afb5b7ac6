import { MOUSE_WHEEL_HORIZONTAL, MOUSE_WHEEL_VERTICAL } from '../../events/mouse-event-types.js';
import { WHEEL_DELTA, type WheelTurn } from '../../events/mouse-events.js';
import type { Scroll } from '../../platform/seat/input-sink.js';

/** Three lines of text. Compositors disagree on a notch's length, so theirs is not used. */
const PIXELS_PER_NOTCH = 48;

/** Gives every scroll both a rotation and a distance. */
export class WheelConverter {
  /** Fractions of a unit of rotation, kept so that slow scrolling adds up. */
  readonly #remainders = { vertical: 0, horizontal: 0 };

  /** Returns null for a scroll of no length. */
  convert({ axis, value120, pixels }: Scroll): WheelTurn | null {
    const length = value120 === null ? pixels : (value120 * PIXELS_PER_NOTCH) / WHEEL_DELTA;
    if (length === 0) return null;
    const exact = value120 ?? this.#remainders[axis] + (pixels * WHEEL_DELTA) / PIXELS_PER_NOTCH;
    const whole = exact | 0;
    this.#remainders[axis] = exact - whole;
    const isSmooth = value120 === null;
    return axis === 'vertical'
      ? { axis: MOUSE_WHEEL_VERTICAL, rotation: -whole | 0, pixels: { x: 0, y: length }, isSmooth }
      : { axis: MOUSE_WHEEL_HORIZONTAL, rotation: whole, pixels: { x: length, y: 0 }, isSmooth };
  }
}
