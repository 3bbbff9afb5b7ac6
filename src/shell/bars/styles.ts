import { HORIZONTAL, VERTICAL } from '../../base/directions.js';
import { FULL_REPAINT_ON_RESIZE } from '../../tree/styles.js';

/** Status bar: accepted, and draws nothing, since a window is resized by its edges. */
export const STB_SIZEGRIP = 0x10;
/** Status bar: a field that is cut short shows its whole text as a tooltip. */
export const STB_SHOW_TIPS = 0x20;
/** Status bar: text that is too long loses its start. */
export const STB_ELLIPSIZE_START = 0x40;
/** Status bar: text that is too long loses its middle. */
export const STB_ELLIPSIZE_MIDDLE = 0x80;
/** Status bar: text that is too long loses its end. */
export const STB_ELLIPSIZE_END = 0x100;
/** What a status bar has unless told otherwise. */
export const STB_DEFAULT_STYLE = STB_SIZEGRIP | STB_ELLIPSIZE_END | STB_SHOW_TIPS | FULL_REPAINT_ON_RESIZE;

/** Status field: a line divides it from the next. */
export const SB_NORMAL = 0;
/** Status field: no line or box. */
export const SB_FLAT = 1;
/** Status field: on a filled box. */
export const SB_RAISED = 2;
/** Status field: in an outlined box. */
export const SB_SUNKEN = 3;

/** Tool bar: a row; in a frame, at the top. */
export const TB_HORIZONTAL = HORIZONTAL;
/** The same as `TB_HORIZONTAL`. */
export const TB_TOP = TB_HORIZONTAL;
/** Tool bar: a column; in a frame, at the left. */
export const TB_VERTICAL = VERTICAL;
/** The same as `TB_VERTICAL`. */
export const TB_LEFT = TB_VERTICAL;
/** Tool bar: accepted; tools are always flat. */
export const TB_FLAT = 0x20;
/** Tool bar: accepted; a bar cannot be torn off. */
export const TB_DOCKABLE = 0x40;
/** Tool bar: labels and no icons. */
export const TB_NOICONS = 0x80;
/** Tool bar: labels under the icons. */
export const TB_TEXT = 0x100;
/** Tool bar: no line between it and the client area. */
export const TB_NODIVIDER = 0x200;
/** Tool bar: accepted; it has a meaning on Windows only. */
export const TB_NOALIGN = 0x400;
/** Tool bar: with `TB_TEXT`, labels go beside the icons. */
export const TB_HORZ_LAYOUT = 0x800;
/** Tool bar: labels beside the icons. */
export const TB_HORZ_TEXT = TB_HORZ_LAYOUT | TB_TEXT;
/** Tool bar: short help is not shown. */
export const TB_NO_TOOLTIPS = 0x1000;
/** Tool bar: a row; in a frame, at the bottom. */
export const TB_BOTTOM = 0x2000;
/** Tool bar: a column; in a frame, at the right. */
export const TB_RIGHT = 0x4000;
/** What a tool bar has unless told otherwise. */
export const TB_DEFAULT_STYLE = TB_HORIZONTAL;
