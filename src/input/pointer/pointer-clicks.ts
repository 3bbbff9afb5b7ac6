import type { PointerButton } from '../../platform/seat/input-sink.js';
import { desktopLook } from '../../theme/desktop-look.js';
import type { WindowNode } from '../../tree/node.js';
import { distance, type Spot } from '../hit-test.js';

/** The most milliseconds between two presses of a double click, unless the desktop is followed. */
const DOUBLE_CLICK_TIME = 400;

/** Windows that get every press as a plain down. */
export const withoutDoubleClicks = new WeakSet<WindowNode>();

/** Counts quick presses of one button at one place in one window. */
export class ClickCounter {
  readonly #reach: number;
  #last: { node: WindowNode; button: PointerButton; spot: Spot; count: number } | null = null;

  /** `reach` is how far apart two presses may be. */
  constructor(reach: number) {
    this.#reach = reach;
  }

  /** Notes a press, and returns its place in the run, from 1. */
  press(node: WindowNode, button: PointerButton, spot: Spot): number {
    const last = this.#last;
    const goesOn =
      last?.node === node &&
      last.button === button &&
      (spot.input.time - last.spot.input.time) >>> 0 <= (desktopLook()?.doubleClickTime ?? DOUBLE_CLICK_TIME) &&
      distance(spot.onScreen, last.spot.onScreen) <= this.#reach;
    this.#last = { node, button, spot, count: goesOn ? last.count + 1 : 1 };
    return this.#last.count;
  }

  /** The place of this button's latest press. */
  countOf(button: PointerButton): number {
    return this.#last?.button === button ? this.#last.count : 1;
  }

  /** Makes the next press the first of a run. */
  reset(): void {
    this.#last = null;
  }
}
