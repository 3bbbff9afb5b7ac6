import { ALIGN_CENTRE_HORIZONTAL, ALIGN_RIGHT } from '../../layout/flags.js';
import { HSCROLL } from '../../scrolling/styles.js';

/** A multi-line control never shows a vertical scrollbar. */
export const TE_NO_VSCROLL = 0x2;
/** The user can select and copy the text, but not change it. */
export const TE_READONLY = 0x10;
/** The text may have many lines. Fixed at creation. */
export const TE_MULTILINE = 0x20;
/** Tab is typed, instead of moving the focus. Shift+Tab and Ctrl+Tab still move it. */
export const TE_PROCESS_TAB = 0x40;
/** Enter sends `EVT_TEXT_ENTER`. Unhandled, it starts a line, or in a single line goes to the default button. */
export const TE_PROCESS_ENTER = 0x400;
/**
 * The text shows as dots, and has no words. It stays out of the clipboard, the primary selection, the history and input
 * methods.
 */
export const TE_PASSWORD = 0x800;
/** A single line shows its selection without the focus too, as a multi-line control does. */
export const TE_NOHIDESEL = 0x2000;
/** Lines start at the left, or at the right if they read from right to left. The default. */
export const TE_LEFT = 0;
/** Lines are centred. */
export const TE_CENTRE: number = ALIGN_CENTRE_HORIZONTAL;
/** The same as `TE_CENTRE`. */
export const TE_CENTER: number = TE_CENTRE;
/** Lines end at the right. */
export const TE_RIGHT: number = ALIGN_RIGHT;
/** Long lines scroll sideways. */
export const TE_DONTWRAP: number = HSCROLL;
/** Long lines break at any character. */
export const TE_CHARWRAP = 0x4000;
/** Long lines break between words, and inside one that is too long by itself. */
export const TE_WORDWRAP = 0x1;
/** The same wrapping as `TE_WORDWRAP`. The default. */
export const TE_BESTWRAP = 0;
/** Accepted for compatibility: any multi-line field takes styles, and has no size limit. */
export const TE_RICH = 0x80;
/** Accepted for compatibility, as `TE_RICH` is. */
export const TE_RICH2 = 0x8000;

/** From `hitTest`: the point is before the start of its line, or above the text. */
export const TE_HT_BEFORE = -1;
/** From `hitTest`: the point is on the text. */
export const TE_HT_ON_TEXT = 0;
/** From `hitTest`: the point is below the last line. */
export const TE_HT_BELOW = 1;
/** From `hitTest`: the point is past the end of its line. */
export const TE_HT_BEYOND = 2;
