import * as directions from '../base/directions.js';
import * as layoutFlags from '../layout/flags.js';
import * as scrollingStyles from '../scrolling/styles.js';
import * as windowStyles from '../tree/styles.js';
import type { XrcStyles } from './handler.js';

/** The numbers among a module's exports whose names match, under the names that files use. */
export function stylesOf(constants: object, pattern = /./): XrcStyles {
  const entries = Object.entries(constants) as [string, unknown][];
  return Object.fromEntries(
    entries.flatMap(([name, value]) => (typeof value === 'number' && pattern.test(name) ? [[`wx${name}`, value]] : [])),
  );
}

/** Flags that wxWidgets has and that do nothing here, from their names with spaces between. */
export function inertStyles(names: string): XrcStyles {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, 0]));
}

/** The styles that every window takes. */
export const WINDOW_STYLES: XrcStyles = {
  ...stylesOf(windowStyles, /BORDER|^(TRANSPARENT_WINDOW|TAB_TRAVERSAL|WANTS_CHARS|CLIP_CHILDREN)$|REPAINT/),
  ...stylesOf(scrollingStyles, /SCROLL|ALWAYS_SHOW_SB/),
  ...inertStyles('wxNO_3D wxCLIP_SIBLINGS wxRETAINED wxBACKINGSTORE wxPOPUP_WINDOW wxUSER_COLOURS'),
  // Designers write extra styles among the others, where their bits would mean something else.
  ...inertStyles(Object.keys(stylesOf(windowStyles, /^WS_EX_/)).join(' ')),
  wxBORDER: windowStyles.BORDER_SIMPLE,
};

/** The flags of `exstyle`. */
export const EXTRA_STYLES: XrcStyles = {
  ...stylesOf(windowStyles, /^WS_EX_/),
  ...inertStyles(`wxWS_EX_CONTEXTHELP wxWS_EX_THEMED_BACKGROUND wxDIALOG_EX_CONTEXTHELP wxDIALOG_EX_METAL
    wxFRAME_EX_CONTEXTHELP wxFRAME_EX_METAL wxWIZARD_EX_HELPBUTTON`),
};

/** The flags of a sizer's item. wxWidgets' loader does not know `wxCENTRE`. */
export const ITEM_FLAGS: XrcStyles = {
  ...stylesOf(layoutFlags, /^(ALIGN_|RESERVE|EXPAND|GROW|SHAPED|FIXED)/),
  ...stylesOf(directions, /LEFT|RIGHT|TOP|BOTTOM|UP|DOWN|ALL/),
  ...inertStyles('wxADJUST_MINSIZE wxSTRETCH_NOT wxSHRINK'),
  wxNORTH: directions.TOP,
  wxSOUTH: directions.BOTTOM,
  wxWEST: directions.LEFT,
  wxEAST: directions.RIGHT,
};
