/** No cursor of a window's own. */
export const CURSOR_NONE = 0;
/** The usual arrow. */
export const CURSOR_ARROW = 1;
/** An arrow that points right. */
export const CURSOR_RIGHT_ARROW = 2;
/** A target. */
export const CURSOR_BULLSEYE = 3;
/** A character cursor. */
export const CURSOR_CHAR = 4;
/** Cross hairs. */
export const CURSOR_CROSS = 5;
/** A pointing hand. */
export const CURSOR_HAND = 6;
/** The text cursor. */
export const CURSOR_IBEAM = 7;
/** A mouse with its left button down. */
export const CURSOR_LEFT_BUTTON = 8;
/** A magnifying glass. */
export const CURSOR_MAGNIFIER = 9;
/** A mouse with its middle button down. */
export const CURSOR_MIDDLE_BUTTON = 10;
/** A no-entry sign. */
export const CURSOR_NO_ENTRY = 11;
/** A brush. */
export const CURSOR_PAINT_BRUSH = 12;
/** A pencil. */
export const CURSOR_PENCIL = 13;
/** Points left. */
export const CURSOR_POINT_LEFT = 14;
/** Points right. */
export const CURSOR_POINT_RIGHT = 15;
/** An arrow with a question mark. */
export const CURSOR_QUESTION_ARROW = 16;
/** A mouse with its right button down. */
export const CURSOR_RIGHT_BUTTON = 17;
/** Resizes from upper right to lower left. */
export const CURSOR_SIZENESW = 18;
/** Resizes up and down. */
export const CURSOR_SIZENS = 19;
/** Resizes from upper left to lower right. */
export const CURSOR_SIZENWSE = 20;
/** Resizes left and right. */
export const CURSOR_SIZEWE = 21;
/** Moves or resizes any way. */
export const CURSOR_SIZING = 22;
/** A spray can. */
export const CURSOR_SPRAYCAN = 23;
/** Busy. */
export const CURSOR_WAIT = 24;
/** The same picture as `CURSOR_WAIT`. */
export const CURSOR_WATCH = 25;
/** Invisible. */
export const CURSOR_BLANK = 26;
/** The same picture as `CURSOR_ARROW`. */
export const CURSOR_DEFAULT = 27;
/** Busy, but still usable. */
export const CURSOR_ARROWWAIT = 28;
/** Something can be dragged. */
export const CURSOR_OPEN_HAND = 29;
/** Something is being dragged. */
export const CURSOR_CLOSED_HAND = 30;
