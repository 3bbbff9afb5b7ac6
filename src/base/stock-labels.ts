import * as ids from './stock-ids.js';

/** For `getStockLabel`: the bare text. */
export const STOCK_NOFLAGS = 0;
/** For `getStockLabel`: with `&` before the mnemonic. */
export const STOCK_WITH_MNEMONIC = 0x1;
/** For `getStockLabel`: with a tab and the shortcut, if there is one. */
export const STOCK_WITH_ACCELERATOR = 0x2;
/** For `getStockLabel`: without a closing "...". */
export const STOCK_WITHOUT_ELLIPSIS = 0x4;
/** For `getStockLabel`: as a button shows it. */
export const STOCK_FOR_BUTTON = STOCK_WITH_MNEMONIC | STOCK_WITHOUT_ELLIPSIS;

const LABELS: ReadonlyMap<number, string> = new Map([
  [ids.ID_OPEN, '&Open...\tCtrl+O'],
  [ids.ID_CLOSE, '&Close'],
  [ids.ID_NEW, '&New\tCtrl+N'],
  [ids.ID_SAVE, '&Save\tCtrl+S'],
  [ids.ID_SAVEAS, 'Save &As...'],
  [ids.ID_EXIT, '&Quit'],
  [ids.ID_UNDO, '&Undo\tCtrl+Z'],
  [ids.ID_REDO, '&Redo\tCtrl+Shift+Z'],
  [ids.ID_HELP, '&Help'],
  [ids.ID_PRINT, '&Print...\tCtrl+P'],
  [ids.ID_PREVIEW, 'Print previe&w...'],
  [ids.ID_ABOUT, '&About'],
  [ids.ID_PREFERENCES, '&Preferences'],
  [ids.ID_EDIT, '&Edit'],
  [ids.ID_CUT, 'Cu&t\tCtrl+X'],
  [ids.ID_COPY, '&Copy\tCtrl+C'],
  [ids.ID_PASTE, '&Paste\tCtrl+V'],
  [ids.ID_CLEAR, '&Clear'],
  [ids.ID_FIND, '&Find...\tCtrl+F'],
  [ids.ID_SELECTALL, 'Select &All\tCtrl+A'],
  [ids.ID_DELETE, '&Delete'],
  [ids.ID_REPLACE, 'Rep&lace...\tCtrl+H'],
  [ids.ID_PROPERTIES, '&Properties'],
  [ids.ID_FILE, '&File'],
  [ids.ID_OK, '&OK'],
  [ids.ID_CANCEL, '&Cancel'],
  [ids.ID_APPLY, '&Apply'],
  [ids.ID_YES, '&Yes'],
  [ids.ID_NO, '&No'],
  [ids.ID_FORWARD, '&Forward'],
  [ids.ID_BACKWARD, '&Back'],
  [ids.ID_ADD, 'Add'],
  [ids.ID_REMOVE, 'Remove'],
  [ids.ID_UP, '&Up'],
  [ids.ID_DOWN, '&Down'],
  [ids.ID_HOME, '&Home'],
  [ids.ID_REFRESH, 'Refresh'],
  [ids.ID_STOP, '&Stop'],
  [ids.ID_INDEX, '&Index'],
  [ids.ID_BOLD, '&Bold'],
  [ids.ID_ITALIC, '&Italic'],
  [ids.ID_JUSTIFY_CENTER, 'Centered'],
  [ids.ID_JUSTIFY_FILL, 'Justified'],
  [ids.ID_JUSTIFY_RIGHT, 'Align Right'],
  [ids.ID_JUSTIFY_LEFT, 'Align Left'],
  [ids.ID_UNDERLINE, '&Underline'],
  [ids.ID_INDENT, 'Indent'],
  [ids.ID_UNINDENT, '&Unindent'],
  [ids.ID_ZOOM_100, '&Actual Size'],
  [ids.ID_ZOOM_FIT, 'Zoom to &Fit'],
  [ids.ID_ZOOM_IN, 'Zoom &In'],
  [ids.ID_ZOOM_OUT, 'Zoom &Out'],
  [ids.ID_UNDELETE, 'Undelete'],
  [ids.ID_REVERT_TO_SAVED, 'Revert to Saved'],
  [ids.ID_CDROM, '&CD-ROM'],
  [ids.ID_CONVERT, '&Convert'],
  [ids.ID_EXECUTE, '&Execute'],
  [ids.ID_FLOPPY, '&Floppy'],
  [ids.ID_HARDDISK, '&Harddisk'],
  [ids.ID_BOTTOM, '&Bottom'],
  [ids.ID_FIRST, '&First'],
  [ids.ID_LAST, '&Last'],
  [ids.ID_TOP, '&Top'],
  [ids.ID_INFO, '&Info'],
  [ids.ID_JUMP_TO, '&Jump to'],
  [ids.ID_NETWORK, '&Network'],
  [ids.ID_SELECT_COLOR, '&Color'],
  [ids.ID_SELECT_FONT, '&Font'],
  [ids.ID_SORT_ASCENDING, '&Ascending'],
  [ids.ID_SORT_DESCENDING, '&Descending'],
  [ids.ID_SPELL_CHECK, '&Spell Check'],
  [ids.ID_STRIKETHROUGH, '&Strikethrough'],
]);

/** The standard English label for a stock id; empty for any other id. */
export function getStockLabel(id: number, flags = STOCK_WITH_MNEMONIC): string {
  const [full = '', shortcut] = (LABELS.get(id) ?? '').split('\t');
  let label = flags & STOCK_WITH_MNEMONIC ? full : full.replace('&', '');
  if (flags & STOCK_WITHOUT_ELLIPSIS) label = label.replace('...', '');
  return shortcut && flags & STOCK_WITH_ACCELERATOR ? `${label}\t${shortcut}` : label;
}
