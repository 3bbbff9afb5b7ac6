import { EventType } from './event-type.js';
import type { MouseEvent } from './mouse-events.js';

/** Whichever button. */
export const MOUSE_BTN_ANY = -1;
/** No button. */
export const MOUSE_BTN_NONE = 0;
/** The left button. */
export const MOUSE_BTN_LEFT = 1;
/** The middle button. */
export const MOUSE_BTN_MIDDLE = 2;
/** The right button. */
export const MOUSE_BTN_RIGHT = 3;
/** The back button. */
export const MOUSE_BTN_AUX1 = 4;
/** The forward button. */
export const MOUSE_BTN_AUX2 = 5;

/** The usual wheel. */
export const MOUSE_WHEEL_VERTICAL = 0;
/** A tilted wheel, or a sideways swipe. */
export const MOUSE_WHEEL_HORIZONTAL = 1;

/** The left button went down. The focus moves first. */
export const EVT_LEFT_DOWN = new EventType<MouseEvent>('EVT_LEFT_DOWN');
/** The left button went up. */
export const EVT_LEFT_UP = new EventType<MouseEvent>('EVT_LEFT_UP');
/**
 * The left button went down again, as a double click. The order is down, up, double click, up. The presses are at most
 * 400 ms and 5 pixels apart, or 24 pixels for a finger. With `appearance: 'system'`, the time is the desktop's.
 */
export const EVT_LEFT_DCLICK = new EventType<MouseEvent>('EVT_LEFT_DCLICK');
/** The middle button went down. */
export const EVT_MIDDLE_DOWN = new EventType<MouseEvent>('EVT_MIDDLE_DOWN');
/** The middle button went up. */
export const EVT_MIDDLE_UP = new EventType<MouseEvent>('EVT_MIDDLE_UP');
/** The middle button went down again, as a double click. */
export const EVT_MIDDLE_DCLICK = new EventType<MouseEvent>('EVT_MIDDLE_DCLICK');
/** The right button went down. */
export const EVT_RIGHT_DOWN = new EventType<MouseEvent>('EVT_RIGHT_DOWN');
/** The right button went up. */
export const EVT_RIGHT_UP = new EventType<MouseEvent>('EVT_RIGHT_UP');
/** The right button went down again, as a double click. */
export const EVT_RIGHT_DCLICK = new EventType<MouseEvent>('EVT_RIGHT_DCLICK');
/** The back button went down. */
export const EVT_AUX1_DOWN = new EventType<MouseEvent>('EVT_AUX1_DOWN');
/** The back button went up. */
export const EVT_AUX1_UP = new EventType<MouseEvent>('EVT_AUX1_UP');
/** The back button went down again, as a double click. */
export const EVT_AUX1_DCLICK = new EventType<MouseEvent>('EVT_AUX1_DCLICK');
/** The forward button went down. */
export const EVT_AUX2_DOWN = new EventType<MouseEvent>('EVT_AUX2_DOWN');
/** The forward button went up. */
export const EVT_AUX2_UP = new EventType<MouseEvent>('EVT_AUX2_UP');
/** The forward button went down again, as a double click. */
export const EVT_AUX2_DCLICK = new EventType<MouseEvent>('EVT_AUX2_DCLICK');
/** The pointer moved. */
export const EVT_MOTION = new EventType<MouseEvent>('EVT_MOTION');
/** The pointer came over the window's client area, or the window came under the pointer. */
export const EVT_ENTER_WINDOW = new EventType<MouseEvent>('EVT_ENTER_WINDOW');
/** The pointer is no longer over the window, or is now over one of its children. */
export const EVT_LEAVE_WINDOW = new EventType<MouseEvent>('EVT_LEAVE_WINDOW');
/**
 * A wheel turned, or fingers slid on a touchpad. Left unhandled, it goes to each parent in turn. Each gets it in its
 * own coordinates. Over a border or a disabled window it starts at the nearest enabled one.
 */
export const EVT_MOUSEWHEEL = new EventType<MouseEvent>('EVT_MOUSEWHEEL');

/** Every kind of `MouseEvent`. */
export const EVT_MOUSE_EVENTS = new EventType<MouseEvent>('EVT_MOUSE_EVENTS', [
  EVT_LEFT_DOWN,
  EVT_LEFT_UP,
  EVT_LEFT_DCLICK,
  EVT_MIDDLE_DOWN,
  EVT_MIDDLE_UP,
  EVT_MIDDLE_DCLICK,
  EVT_RIGHT_DOWN,
  EVT_RIGHT_UP,
  EVT_RIGHT_DCLICK,
  EVT_AUX1_DOWN,
  EVT_AUX1_UP,
  EVT_AUX1_DCLICK,
  EVT_AUX2_DOWN,
  EVT_AUX2_UP,
  EVT_AUX2_DCLICK,
  EVT_MOTION,
  EVT_ENTER_WINDOW,
  EVT_LEAVE_WINDOW,
  EVT_MOUSEWHEEL,
]);
