import type { BookCtrlBase } from '../../controls/books/book-ctrl.js';
import { Notebook } from '../../controls/books/notebook.js';
import { Simplebook } from '../../controls/books/simplebook.js';
import { NB_BOTTOM, NB_FIXEDWIDTH, NB_LEFT, NB_RIGHT, NB_TOP } from '../../controls/books/styles.js';
import { SplitterWindow } from '../../controls/splitter/splitter-window.js';
import * as splitterStyles from '../../controls/splitter/styles.js';
import { Window } from '../../window/window.js';
import type { XrcContext } from '../context.js';
import type { XrcHandler } from '../handler.js';
import { inertStyles, stylesOf } from '../styles.js';
import { keepBestSize } from './controls-shared.js';
import { Images } from './lists-images.js';

const SIDES = { TOP: NB_TOP, BOTTOM: NB_BOTTOM, LEFT: NB_LEFT, RIGHT: NB_RIGHT };
const NOTEBOOK_STYLES = {
  ...inertStyles('wxNB_DEFAULT wxBK_DEFAULT wxNB_MULTILINE wxNB_NOPAGETHEME wxNB_FLAT'),
  ...Object.fromEntries(
    Object.entries(SIDES).flatMap(([side, flag]) => [[`wxNB_${side}`, flag] as const, [`wxBK_${side}`, flag] as const]),
  ),
  wxNB_FIXEDWIDTH: NB_FIXEDWIDTH,
};

function addPages(context: XrcContext, book: BookCtrlBase, pageClass: string, images?: Images): void {
  for (const page of context.objects()) {
    if (page.className !== pageClass) {
      page.warn(`the ${page.className} is no page; put it inside a ${pageClass}`);
      continue;
    }
    const [label, isSelected, image] = [page.text('label'), page.bool('selected'), images?.indexFor(page) ?? -1];
    const window = page.objects()[0]?.create(book);
    if (!(window instanceof Window)) {
      page.warn(`the ${pageClass} is left out; give it a window`);
      continue;
    }
    book.addPage(window, label, false, image);
    if (isSelected) book.changeSelection(book.getPageCount() - 1);
  }
}

function createNotebook(context: XrcContext): Notebook {
  const book = context.createWindow(Notebook);
  addPages(context, book, 'notebookpage', new Images(context, 'imagelist', (list) => book.setImageList(list)));
  return keepBestSize(context, book);
}

function createSimplebook(context: XrcContext): Simplebook {
  const book = context.createWindow(Simplebook);
  addPages(context, book, 'simplebookpage');
  return keepBestSize(context, book);
}

function createSplitter(context: XrcContext): SplitterWindow {
  const splitter = context.createWindow(SplitterWindow);
  const least = context.either('minsize', 'min_pane_size');
  if (!context.string(least).includes(',')) splitter.setMinimumPaneSize(Math.max(0, context.dimension(least)));
  const gravity = context.float(context.either('gravity', 'sash_gravity'));
  if (gravity >= 0 && gravity <= 1) splitter.setSashGravity(gravity);
  else context.warn(`the gravity ${gravity} is ignored; write 0 to 1`, 'gravity');
  const isVertical = context.choice('orientation', { vertical: true, horizontal: false }, false);
  const position = context.dimension(context.either('sashpos', 'sash_pos'));
  const [first, second, third] = context.objects();
  third?.warn(`the ${third.className} is left out: a splitter has two panes`);
  const [one, two] = [first, second].map((pane) => pane?.create(splitter)).filter((pane) => pane instanceof Window);
  if (!one) context.warn('the splitter is empty; give it one or two windows');
  else if (!two) splitter.initialize(one);
  else if (isVertical) splitter.splitVertically(one, two, position);
  else splitter.splitHorizontally(one, two, position);
  return splitter;
}

/** The controls that hold pages or panes. */
export const bookHandlers: readonly XrcHandler[] = [
  { className: 'wxNotebook', styles: NOTEBOOK_STYLES, ignored: ['tabs'], create: createNotebook },
  { className: 'wxSimplebook', create: createSimplebook },
  {
    className: 'wxSplitterWindow',
    styles: {
      ...inertStyles(
        'wxSP_3DSASH wxSP_3DBORDER wxSP_BORDER wxSP_NOBORDER wxSP_THIN_SASH wxSP_FULLSASH wxSP_NO_XP_THEME',
      ),
      ...stylesOf(splitterStyles, /^SP_/),
    },
    ignored: ['sashsize', 'window_1', 'window_2'],
    create: createSplitter,
  },
];
