import { HORIZONTAL, VERTICAL } from '../../base/directions.js';

/** A slider from left to right, as is the default. */
export const SL_HORIZONTAL = HORIZONTAL;
/** A slider from top to bottom. */
export const SL_VERTICAL = VERTICAL;
/** Shows tick marks. */
export const SL_TICKS = 0x10;
/** The same as `SL_TICKS`. */
export const SL_AUTOTICKS = SL_TICKS;
/** A vertical slider, with any ticks at its left. */
export const SL_LEFT = 0x40;
/** Puts ticks above the track. */
export const SL_TOP = 0x80;
/** A vertical slider, with any ticks at its right. */
export const SL_RIGHT = 0x100;
/** Puts ticks below the track, as is the default. */
export const SL_BOTTOM = 0x200;
/** Puts ticks on both sides. */
export const SL_BOTH = 0x400;
/** Puts the minimum at the right or the bottom. */
export const SL_INVERSE = 0x1000;
/** Shows the limits at the ends. */
export const SL_MIN_MAX_LABELS = 0x2000;
/** Shows the value beside the knob. */
export const SL_VALUE_LABEL = 0x4000;
/** Shows the limits and the value. */
export const SL_LABELS = SL_MIN_MAX_LABELS | SL_VALUE_LABEL;
