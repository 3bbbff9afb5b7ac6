import type { AccessibleObject } from '../accessibility/object.js';
import type { Window } from '../window/window.js';

/**
 * What to aim at: a window, what `findByRole` gave, or the label of either. It is scrolled into view if need be. If it
 * is hidden, disabled, covered or blocked by a modal dialog, the call rejects and says so.
 */
export type Target = Window | AccessibleObject | string;

/** A point from the corner of a target's client area. What is left out is the middle. */
export interface Offset {
  readonly x?: number;
  readonly y?: number;
}

/** Where and how to use the pointer. */
export interface PointerOptions extends Offset {
  /** A `MOUSE_BTN_*` constant; the left button by default. */
  readonly button?: number;
  /** The `MOD_*` keys to hold meanwhile. */
  readonly modifiers?: number;
}

/** Where and how to turn the wheel. */
export interface WheelOptions extends Omit<PointerOptions, 'button'> {
  /** `'vertical'` by default. */
  readonly axis?: 'vertical' | 'horizontal';
}

/** How to drag. */
export interface DragOptions extends Omit<PointerOptions, 'x' | 'y'> {
  /** Where in the first target it starts. */
  readonly from?: Offset;
  /** Where in the second it ends, which may be outside. */
  readonly to?: Offset;
}

/** Where a swipe starts, and how it ends. */
export interface SwipeOptions extends Offset {
  /** True lifts the finger while it still moves, so that scrolling may coast. */
  readonly fling?: boolean;
}

/** Where a finger is, and which. */
export interface FingerOptions extends Offset {
  /** Tells fingers apart; 0 by default. */
  readonly finger?: number;
}
