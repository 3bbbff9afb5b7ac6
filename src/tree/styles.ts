/** Whichever border the class has by default. */
export const BORDER_DEFAULT = 0;
/** No border. */
export const BORDER_NONE = 0x00200000;
/** A faint one-pixel border, lit from below. */
export const BORDER_STATIC = 0x01000000;
/** A plain one-pixel border. */
export const BORDER_SIMPLE = 0x02000000;
/** A two-pixel border that lifts the window. */
export const BORDER_RAISED = 0x04000000;
/** A two-pixel border that sinks the window. */
export const BORDER_SUNKEN = 0x08000000;
/** The theme's one-pixel border for lists and fields. */
export const BORDER_THEME = 0x10000000;
/** @deprecated Use `BORDER_THEME`. */
export const BORDER_DOUBLE = BORDER_THEME;
/** All the border bits. */
export const BORDER_MASK = 0x1f200000;
/** @deprecated Use `BORDER_NONE`. */
export const NO_BORDER = BORDER_NONE;
/** @deprecated Use `BORDER_STATIC`. */
export const STATIC_BORDER = BORDER_STATIC;
/** @deprecated Use `BORDER_SIMPLE`. */
export const SIMPLE_BORDER = BORDER_SIMPLE;
/** @deprecated Use `BORDER_RAISED`. */
export const RAISED_BORDER = BORDER_RAISED;
/** @deprecated Use `BORDER_SUNKEN`. */
export const SUNKEN_BORDER = BORDER_SUNKEN;
/** @deprecated Use `BORDER_THEME`. */
export const DOUBLE_BORDER = BORDER_THEME;

/** The window has no background: its parent shows through. */
export const TRANSPARENT_WINDOW = 0x00100000;
/** Tab moves the focus among the window's children. */
export const TAB_TRAVERSAL = 0x00080000;
/** The window gets Tab, Enter and the arrow keys, instead of their moving the focus. */
export const WANTS_CHARS = 0x00040000;
/** A canvas keeps what is drawn on it outside its paint handler. Its default. */
export const RETAINED = 0x00020000;
/** Accepted for compatibility: a window never draws over its children. */
export const CLIP_CHILDREN = 0x00400000;
/** Accepted for compatibility: a resized window is always repainted whole. */
export const FULL_REPAINT_ON_RESIZE = 0x00010000;
/** @deprecated Has no effect. */
export const NO_FULL_REPAINT_ON_RESIZE = 0;
/** @deprecated Has no effect: the theme gives controls their look. */
export const NO_3D = 0;

/** Extra style: validation and data transfer reach all windows inside this one. Dialogs have it by default. */
export const WS_EX_VALIDATE_RECURSIVELY = 0x1;
/** Extra style: command events stop at this window. Dialogs have it by default. */
export const WS_EX_BLOCK_EVENTS = 0x2;
/** Extra style: never pick this window as the parent of a dialog that was given none. */
export const WS_EX_TRANSIENT = 0x4;
/** Extra style: gets idle events under `IDLE_PROCESS_SPECIFIED`. */
export const WS_EX_PROCESS_IDLE = 0x10;
/** Extra style: gets update-UI events under `UPDATE_UI_PROCESS_SPECIFIED`. */
export const WS_EX_PROCESS_UI_UPDATES = 0x20;
/** Extra style: the title bar has a button for context help. It turns `MINIMIZE_BOX` and `MAXIMIZE_BOX` off. */
export const WS_EX_CONTEXTHELP = 0x80;
/** The same as `WS_EX_CONTEXTHELP`. */
export const FRAME_EX_CONTEXTHELP = WS_EX_CONTEXTHELP;
/** The same as `WS_EX_CONTEXTHELP`. */
export const DIALOG_EX_CONTEXTHELP = WS_EX_CONTEXTHELP;

/** The background is filled, then `EVT_ERASE_BACKGROUND` is sent. The default. */
export const BG_STYLE_ERASE = 0;
/** The background is filled, and no erase event is sent. */
export const BG_STYLE_SYSTEM = 1;
/** The paint handler draws every pixel, so nothing is filled first. */
export const BG_STYLE_PAINT = 2;
/** Whatever is behind the window shows through. */
export const BG_STYLE_TRANSPARENT = 3;
/** @deprecated Behaves as `BG_STYLE_ERASE`. */
export const BG_STYLE_COLOUR = 4;
/** @deprecated Use `BG_STYLE_PAINT`. */
export const BG_STYLE_CUSTOM = BG_STYLE_PAINT;

/** The usual font size. */
export const WINDOW_VARIANT_NORMAL = 0;
/** A font a quarter smaller. */
export const WINDOW_VARIANT_SMALL = 1;
/** A font a third smaller. */
export const WINDOW_VARIANT_MINI = 2;
/** A font a quarter larger. */
export const WINDOW_VARIANT_LARGE = 3;

/** For `setSize`: a -1 keeps the present value. */
export const SIZE_USE_EXISTING = 0;
/** For `setSize`: a width of -1 means the best width. */
export const SIZE_AUTO_WIDTH = 0x1;
/** For `setSize`: a height of -1 means the best height. */
export const SIZE_AUTO_HEIGHT = 0x2;
/** For `setSize`: a width or height of -1 means the best one. */
export const SIZE_AUTO = SIZE_AUTO_WIDTH | SIZE_AUTO_HEIGHT;
/** For `setSize` and `move`: an x or y of -1 is a real coordinate. */
export const SIZE_ALLOW_MINUS_ONE = 0x4;
/** Accepted for compatibility: positions are never adjusted for a tool bar. */
export const SIZE_NO_ADJUSTMENTS = 0x8;
/** For `setSize`: repaint and send the size event even if nothing changes. */
export const SIZE_FORCE = 0x10;
/** For `setSize`: send the size event even if nothing changes. */
export const SIZE_FORCE_EVENT = 0x20;

/** For `centre`: on the screen rather than on the parent. */
export const CENTRE_ON_SCREEN = 0x2;
/** The same as `CENTRE_ON_SCREEN`. */
export const CENTER_ON_SCREEN = CENTRE_ON_SCREEN;

/** From `Window#hitTest`: the point is not in the window. */
export const HT_WINDOW_OUTSIDE = 9;
/** From `Window#hitTest`: the point is in the window. */
export const HT_WINDOW_INSIDE = 10;
