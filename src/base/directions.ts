/** Along the x axis. */
export const HORIZONTAL = 0x4;
/** Along the y axis. */
export const VERTICAL = 0x8;
/** Along both axes. */
export const BOTH = HORIZONTAL | VERTICAL;
/** The left side. */
export const LEFT = 0x10;
/** The right side. */
export const RIGHT = 0x20;
/** The top side. */
export const TOP = 0x40;
/** The bottom side. */
export const BOTTOM = 0x80;
/** The same as `TOP`. */
export const UP = TOP;
/** The same as `BOTTOM`. */
export const DOWN = BOTTOM;
/** All four sides. */
export const ALL = LEFT | RIGHT | TOP | BOTTOM;
