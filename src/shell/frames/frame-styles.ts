import { CLIP_CHILDREN } from '../../tree/styles.js';

/** A title bar. */
export const CAPTION = 0x20000000;
/** A close button. */
export const CLOSE_BOX = 0x1000;
/** A minimise button. */
export const MINIMIZE_BOX = 0x0400;
/** A maximise button, on a window that can be resized. */
export const MAXIMIZE_BOX = 0x0200;
/** The user can resize the window. */
export const RESIZE_BORDER = 0x0040;
/** A right click on the title bar opens the compositor's window menu. */
export const SYSTEM_MENU = 0x0800;
/** Starts maximised. */
export const MAXIMIZE = 0x2000;
/** Starts minimised. */
export const ICONIZE = 0x4000;
/** The same as `ICONIZE`. */
export const MINIMIZE = ICONIZE;
/** No effect: on Wayland only the user can keep a window on top. */
export const STAY_ON_TOP = 0x8000;
/** No effect: the compositor decides what its task list shows. */
export const FRAME_NO_TASKBAR = 0x0002;
/** A palette: it has no minimise or maximise button. */
export const FRAME_TOOL_WINDOW = 0x0004;
/** Stays above its parent, as every top-level window with a parent does. */
export const FRAME_FLOAT_ON_PARENT = 0x0008;
/** A resizable window with a title bar and all its buttons. */
export const DEFAULT_FRAME_STYLE =
  CAPTION | SYSTEM_MENU | CLOSE_BOX | MINIMIZE_BOX | MAXIMIZE_BOX | RESIZE_BORDER | CLIP_CHILDREN;
/** A window of fixed size, with a title bar and a close button. */
export const DEFAULT_DIALOG_STYLE = CAPTION | SYSTEM_MENU | CLOSE_BOX;

/** Full screen hides the menu bar. */
export const FULLSCREEN_NOMENUBAR = 0x01;
/** Full screen hides the tool bar. */
export const FULLSCREEN_NOTOOLBAR = 0x02;
/** Full screen hides the status bar. */
export const FULLSCREEN_NOSTATUSBAR = 0x04;
/** Full screen hides the border, as it always does. */
export const FULLSCREEN_NOBORDER = 0x08;
/** Full screen hides the title bar, as it always does. */
export const FULLSCREEN_NOCAPTION = 0x10;
/** Full screen leaves only the client area. */
export const FULLSCREEN_ALL = 0x1f;
