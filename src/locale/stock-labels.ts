import * as ids from '../base/stock-ids.js';
import { say, type Words } from './current.js';
import type { MessageId } from './messages.js';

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

type Stock = readonly [message: Extract<MessageId, `stock.${string}`>, shortcut?: string];

const STOCK = new Map<number, Stock>([
  [ids.ID_OPEN, ['stock.open', 'Ctrl+O']],
  [ids.ID_CLOSE, ['stock.close']],
  [ids.ID_NEW, ['stock.new', 'Ctrl+N']],
  [ids.ID_SAVE, ['stock.save', 'Ctrl+S']],
  [ids.ID_SAVEAS, ['stock.saveAs']],
  [ids.ID_EXIT, ['stock.quit']],
  [ids.ID_UNDO, ['stock.undo', 'Ctrl+Z']],
  [ids.ID_REDO, ['stock.redo', 'Ctrl+Shift+Z']],
  [ids.ID_HELP, ['stock.help']],
  [ids.ID_PRINT, ['stock.print', 'Ctrl+P']],
  [ids.ID_PREVIEW, ['stock.preview']],
  [ids.ID_ABOUT, ['stock.about']],
  [ids.ID_PREFERENCES, ['stock.preferences']],
  [ids.ID_EDIT, ['stock.edit']],
  [ids.ID_CUT, ['stock.cut', 'Ctrl+X']],
  [ids.ID_COPY, ['stock.copy', 'Ctrl+C']],
  [ids.ID_PASTE, ['stock.paste', 'Ctrl+V']],
  [ids.ID_CLEAR, ['stock.clear']],
  [ids.ID_FIND, ['stock.find', 'Ctrl+F']],
  [ids.ID_SELECTALL, ['stock.selectAll', 'Ctrl+A']],
  [ids.ID_DELETE, ['stock.delete']],
  [ids.ID_REPLACE, ['stock.replace', 'Ctrl+H']],
  [ids.ID_PROPERTIES, ['stock.properties']],
  [ids.ID_FILE, ['stock.file']],
  [ids.ID_OK, ['stock.ok']],
  [ids.ID_CANCEL, ['stock.cancel']],
  [ids.ID_APPLY, ['stock.apply']],
  [ids.ID_YES, ['stock.yes']],
  [ids.ID_NO, ['stock.no']],
  [ids.ID_FORWARD, ['stock.forward']],
  [ids.ID_BACKWARD, ['stock.back']],
  [ids.ID_ADD, ['stock.add']],
  [ids.ID_REMOVE, ['stock.remove']],
  [ids.ID_UP, ['stock.up']],
  [ids.ID_DOWN, ['stock.down']],
  [ids.ID_HOME, ['stock.home']],
  [ids.ID_REFRESH, ['stock.refresh']],
  [ids.ID_STOP, ['stock.stop']],
  [ids.ID_INDEX, ['stock.index']],
  [ids.ID_BOLD, ['stock.bold']],
  [ids.ID_ITALIC, ['stock.italic']],
  [ids.ID_JUSTIFY_CENTER, ['stock.centre']],
  [ids.ID_JUSTIFY_FILL, ['stock.justify']],
  [ids.ID_JUSTIFY_RIGHT, ['stock.alignRight']],
  [ids.ID_JUSTIFY_LEFT, ['stock.alignLeft']],
  [ids.ID_UNDERLINE, ['stock.underline']],
  [ids.ID_INDENT, ['stock.indent']],
  [ids.ID_UNINDENT, ['stock.unindent']],
  [ids.ID_ZOOM_100, ['stock.actualSize']],
  [ids.ID_ZOOM_FIT, ['stock.zoomFit']],
  [ids.ID_ZOOM_IN, ['stock.zoomIn']],
  [ids.ID_ZOOM_OUT, ['stock.zoomOut']],
  [ids.ID_UNDELETE, ['stock.undelete']],
  [ids.ID_REVERT_TO_SAVED, ['stock.revert']],
  [ids.ID_CDROM, ['stock.cdrom']],
  [ids.ID_CONVERT, ['stock.convert']],
  [ids.ID_EXECUTE, ['stock.execute']],
  [ids.ID_FLOPPY, ['stock.floppy']],
  [ids.ID_HARDDISK, ['stock.harddisk']],
  [ids.ID_BOTTOM, ['stock.bottom']],
  [ids.ID_FIRST, ['stock.first']],
  [ids.ID_LAST, ['stock.last']],
  [ids.ID_TOP, ['stock.top']],
  [ids.ID_INFO, ['stock.info']],
  [ids.ID_JUMP_TO, ['stock.jumpTo']],
  [ids.ID_NETWORK, ['stock.network']],
  [ids.ID_SELECT_COLOR, ['stock.colour']],
  [ids.ID_SELECT_FONT, ['stock.font']],
  [ids.ID_SORT_ASCENDING, ['stock.ascending']],
  [ids.ID_SORT_DESCENDING, ['stock.descending']],
  [ids.ID_SPELL_CHECK, ['stock.spellCheck']],
  [ids.ID_STRIKETHROUGH, ['stock.strikethrough']],
]);

/** The standard label for a stock id, in the current language; empty for any other id. A shortcut is in English. */
export function getStockLabel(id: number, flags = STOCK_WITH_MNEMONIC): string {
  const [message, shortcut] = STOCK.get(id) ?? [];
  if (!message) return '';
  let label = say(message);
  // A script that is typed through an input method has its mnemonic in brackets, which go with it.
  if (!(flags & STOCK_WITH_MNEMONIC)) label = label.replace(/ ?\(&\w\)|&(&?)/g, '$1');
  if (flags & STOCK_WITHOUT_ELLIPSIS) label = label.replace(/(\.\.\.|…)$/, '');
  return shortcut && flags & STOCK_WITH_ACCELERATOR ? `${label}\t${shortcut}` : label;
}

/** What a button with a stock id says. */
export function stockWords(id: number): Words {
  return () => getStockLabel(id, STOCK_FOR_BUTTON);
}
