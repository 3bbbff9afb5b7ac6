// The gallery's frame: its bars, and a notebook of pages.
import * as wx from 'wayframe';
import { createDialogs } from './dialogs.js';
import { createLists } from './lists.js';
import { createMotion } from './motion.js';
import { createOverview } from './overview.js';

const SCHEMES: [wx.ThemeScheme | undefined, string][] = [
  [undefined, 'As the De&sktop\tCtrl+0'],
  ['light', '&Light\tCtrl+1'],
  ['dark', '&Dark\tCtrl+2'],
  ['high-contrast', '&High Contrast\tCtrl+3'],
];

const LANGUAGES = ['en', 'ar', 'zh', 'fr', 'de', 'he', 'hi', 'it', 'ja', 'pt', 'ru', 'es'];

/** Switches the toolkit's words, numbers and direction. The gallery's own words stay in English. */
function createLanguageMenu(): wx.Menu {
  const menu = new wx.Menu();
  const add = (locale: string, label: string): void => {
    const item = menu.appendRadioItem(wx.ID_ANY, label, 'Change the language of the toolkit’s own words');
    menu.bind(wx.EVT_MENU, () => wx.setLocale(locale), { id: item.getId() });
  };
  add('system', 'As the &Desktop');
  const names = new Intl.DisplayNames('en', { type: 'language' });
  for (const tag of LANGUAGES) add(tag, names.of(tag) ?? tag);
  return menu;
}

function createMenuBar(): wx.MenuBar {
  const file = new wx.Menu();
  file.append(wx.ID_EXIT, '', 'Close the gallery').setAccel(new wx.AcceleratorEntry(wx.ACCEL_CTRL, 'Q'));

  // What these options leave open follows the desktop.
  let options: wx.ThemeOptions = { density: wx.getTheme().density };
  const change = (changes: wx.ThemeOptions): void => wx.setTheme((options = { ...options, ...changes }));
  const view = new wx.Menu();
  for (const [scheme, label] of SCHEMES) {
    const item = view.appendRadioItem(wx.ID_ANY, label, 'Change the colours');
    view.bind(wx.EVT_MENU, () => change({ scheme }), { id: item.getId() });
  }
  view.appendSeparator();
  const touch = view.appendCheckItem(wx.ID_ANY, '&Touch Density\tCtrl+T', 'Make the controls large enough for fingers');
  touch.check(wx.getTheme().density === 'touch');
  view.bind(wx.EVT_MENU, (event) => change({ density: event.isChecked() ? 'touch' : 'normal' }), { id: touch.getId() });

  const bar = new wx.MenuBar();
  bar.append(file, '&File');
  bar.append(view, '&View');
  bar.append(createLanguageMenu(), 'Lan&guage');
  return bar;
}

function addTools(tools: wx.ToolBar): void {
  const art = (id: string): wx.Bitmap => wx.ArtProvider.getBitmap(id, wx.ART_TOOLBAR);
  tools.addTool(wx.ID_NEW, 'New', art(wx.ART_NEW), 'New');
  tools.addTool(wx.ID_OPEN, 'Open', art(wx.ART_FILE_OPEN), 'Open');
  tools.addTool(wx.ID_SAVE, 'Save', art(wx.ART_FILE_SAVE), 'Save');
  tools.addSeparator();
  tools.addTool(wx.ID_UNDO, 'Undo', art(wx.ART_UNDO), 'Undo');
  tools.addTool(wx.ID_REDO, 'Redo', art(wx.ART_REDO), 'Redo');
  tools.enableTool(wx.ID_REDO, false);
  tools.addStretchableSpace();
  tools.addCheckTool(wx.ID_FIND, 'Find', art(wx.ART_FIND), null, 'Find');
  tools.realize();
}

export function createGallery(): wx.Frame {
  // Large text needs a larger window.
  const scale = Math.max(1, wx.getTheme().font.getFractionalPointSize() / 11);
  const frame = new wx.Frame(null, { title: 'Wayframe Gallery', size: { width: 940 * scale, height: 680 * scale } });
  frame.setMenuBar(createMenuBar());
  addTools(frame.createToolBar());
  frame.createStatusBar();
  frame.setStatusText('The View menu switches themes');

  const book = new wx.Notebook(frame, { style: wx.BORDER_NONE });
  book.addPage(createOverview(book), 'Controls');
  book.addPage(createLists(book), 'Lists');
  book.addPage(createDialogs(book), 'Dialogs');
  book.addPage(createMotion(book), 'Motion');
  const sizer = new wx.BoxSizer(wx.VERTICAL);
  sizer.add(book, { proportion: 1, flag: wx.EXPAND });
  frame.setSizer(sizer);

  // Commands climb to the frame from every control.
  frame.bind(wx.EVT_BUTTON, (event) => {
    const button = event.getEventObject();
    if (button instanceof wx.Control)
      frame.setStatusText(`${button.getLabelText() || button.getToolTipText()} was pressed`);
  });
  frame.bind(wx.EVT_TOOL, (event) =>
    frame.setStatusText(`${wx.getStockLabel(event.getId(), wx.STOCK_WITHOUT_ELLIPSIS)} was chosen`),
  );
  frame.bind(wx.EVT_MENU, () => frame.close(), { id: wx.ID_EXIT });
  return frame;
}
