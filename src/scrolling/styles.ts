/** The window may have a horizontal scrollbar. Alone, it rules out a vertical one. */
export const HSCROLL = 0x40000000;
/** The window may have a vertical scrollbar. Alone, it rules out a horizontal one. */
export const VSCROLL = 0x80000000 | 0;
/** The window's scrollbars stay when there is nothing to scroll. */
export const ALWAYS_SHOW_SB = 0x00800000;

/** For `showScrollbars`: no bar, though the window still scrolls. */
export const SHOW_SB_NEVER = -1;
/** For `showScrollbars`: a bar while there is something to scroll. */
export const SHOW_SB_DEFAULT = 0;
/** For `showScrollbars`: a bar at all times. */
export const SHOW_SB_ALWAYS = 1;
