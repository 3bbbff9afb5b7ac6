import { clamp, type Rect, type Size } from '../../../render/geometry.js';
import { theme } from '../../theme/theme.js';
import type { Window } from '../../window/window.js';
import type { RangeState } from './range-control.js';
import * as styles from './slider-styles.js';

/** How far a tick mark sticks out. */
export const TICK_LENGTH = 5;
const TRACK_LENGTH = 100;

/** Where a slider's parts are. "Along" runs with the track, and "across" at right angles to it. */
export class SliderGeometry {
  readonly isVertical: boolean;
  /** The knob's diameter, and that of the ring around it. */
  readonly knob: number;
  readonly halo: number;
  /** The ends of the knob's travel, along. */
  readonly start: number;
  readonly end: number;
  /** The middle of the track, across. */
  readonly axis: number;
  /** The sides that have ticks: -1 for top or left, and 1. */
  readonly tickSides: readonly number[];
  /** The room for the widest number, along and across; 0 without labels. */
  readonly labelLength: number;
  readonly labelBreadth: number;
  /** Where the value's label starts, across. */
  readonly valueAt: number;
  readonly length: number;
  readonly bestSize: Size;
  readonly #state: RangeState;
  readonly #isInverse: boolean;

  constructor(slider: Window, state: RangeState, hasTicks: boolean) {
    const { metrics } = theme();
    const style = slider.getWindowStyleFlag();
    const has = (flag: number): boolean => (style & flag) !== 0;
    const size = slider.getClientSize();
    this.#state = state;
    this.#isInverse = has(styles.SL_INVERSE);
    this.isVertical = has(styles.SL_VERTICAL);
    this.knob = metrics.indicatorSize + 2;
    this.halo = this.knob + 2 * (metrics.focusRingWidth + 1);
    const ticksLead = has(styles.SL_TOP | styles.SL_LEFT);
    this.tickSides = !hasTicks ? [] : has(styles.SL_BOTH) ? [-1, 1] : [ticksLead ? -1 : 1];

    const widthOf = (limit: number): number => slider.getTextExtent(String(limit)).width;
    const width = has(styles.SL_LABELS) ? Math.max(widthOf(state.min), widthOf(state.max)) : 0;
    const height = width > 0 ? slider.getCharHeight() : 0;
    this.labelLength = this.isVertical ? height : width;
    this.labelBreadth = this.isVertical ? width : height;
    const sideRoom = (side: number): number => this.halo / 2 + (this.tickSides.includes(side) ? TICK_LENGTH : 0);
    const half = (side: number): number =>
      Math.max(sideRoom(side), has(styles.SL_MIN_MAX_LABELS) ? Math.ceil(this.labelBreadth / 2) : 0);
    const valueRoom = has(styles.SL_VALUE_LABEL) ? this.labelBreadth : 0;
    const breadth = valueRoom + half(-1) + half(1);
    const room = this.isVertical ? size.width : size.height;
    // Squeezed, it gives up the label before the knob.
    const first =
      room >= breadth ? (room - breadth) >> 1 : Math.max(room - breadth, (room >> 1) - valueRoom - half(-1));
    this.valueAt = first;
    this.axis = first + valueRoom + half(-1);

    const margin = this.halo / 2 + (has(styles.SL_MIN_MAX_LABELS) ? this.labelLength : 0);
    this.length = this.isVertical ? size.height : size.width;
    this.start = Math.min(margin, this.length >> 1);
    this.end = Math.max(this.start, this.length - margin);
    const best = this.rect(0, 0, TRACK_LENGTH + 2 * margin, breadth);
    this.bestSize = { width: best.width, height: best.height };
  }

  /** A rectangle from its place and extent along and across. */
  rect(along: number, across: number, length: number, breadth: number): Rect {
    return this.isVertical
      ? { x: across, y: along, width: breadth, height: length }
      : { x: along, y: across, width: length, height: breadth };
  }

  /** Where the middle of the knob is at a value. */
  placeOf(value: number): number {
    const { min, max } = this.#state;
    const offset = Math.round(((value - min) / (max - min || 1)) * (this.end - this.start));
    return this.#isInverse ? this.end - offset : this.start + offset;
  }

  /** The value, not rounded, that has the knob's middle here. */
  valueOfPlace(along: number): number {
    const { min, max } = this.#state;
    const share = clamp((along - this.start) / (this.end - this.start || 1), 0, 1);
    return min + (this.#isInverse ? 1 - share : share) * (max - min);
  }
}
