import { quote } from '../../../protocols/scanner/source-error.js';
import type { Size } from '../../../render/index.js';
import { ALL, LEFT, RIGHT, VERTICAL } from '../../base/directions.js';
import { Notebook } from '../../controls/index.js';
import { Panel } from '../../controls/panels/panel.js';
import { StaticText } from '../../controls/statics/static-text.js';
import { Dialog } from '../../dialogs/dialog.js';
import { BoxSizer } from '../../layout/box-sizer.js';
import { ALIGN_CENTRE_HORIZONTAL, EXPAND } from '../../layout/flags.js';
import { Sizer } from '../../layout/sizer.js';
import { Frame } from '../../shell/frames/frame.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { BORDER_SIMPLE, TAB_TRAVERSAL } from '../../tree/styles.js';
import { Window } from '../../window/window.js';
import type { XrcContext } from '../context.js';
import type { XrcHandler } from '../handler.js';
import { xrcId } from '../ids.js';
import { isObject, type XrcNode } from '../node.js';
import { keepBestSize } from './controls-shared.js';
import { createTopLevel, TOP_LEVEL_STYLES } from './windows.js';

const MARGIN = 4;
const WINDOW_CLASS = /^(unknown$|wx(?!Menu))/;
/** The pseudo-classes of a book's pages, and the pages of a wizard. */
const BOOK_PAGE = /^([a-z]+page|wxWizardPage(Simple)?)$/;
/** The containers that still wait for their control. */
const vacant = new WeakSet<Window>();

/** Nothing can be said about the properties of a class that we lack. */
function ignoreProperties(context: XrcContext): void {
  context.ignore(...context.node.children.map((node) => node.name));
}

function holdsWindows(node: XrcNode): boolean {
  const isWindow = (child: XrcNode): boolean => WINDOW_CLASS.test(child.attributes.get('class') ?? '');
  return node.children.some((child) => isObject(child) && (isWindow(child) || holdsWindows(child)));
}

/** Shows the pages of any kind of book as those of a notebook. */
function createBook(pages: readonly XrcContext[], parent: Window): Notebook {
  const book = new Notebook(parent);
  for (const page of pages) {
    ignoreProperties(page);
    const label = page.text('label') || page.name || `${book.getPageCount() + 1}`;
    const window = page.className.startsWith('wx') ? createWizardPage(page, book) : page.createChildren(book)[0];
    if (window instanceof Window && !window.isTopLevel()) book.addPage(window, label, page.bool('selected'));
  }
  return book;
}

function createWizardPage(page: XrcContext, book: Window): Panel {
  const panel = page.setUpWindow(new Panel(book, { id: page.id, name: page.name }));
  page.createChildren(panel);
  return panel;
}

/** Builds what can be built of the objects inside an unknown one, from top to bottom. */
function addContent(context: XrcContext, parent: Window, column: Sizer): void {
  const objects = context.objects();
  const pages = objects.filter((each) => BOOK_PAGE.test(each.className));
  if (pages.length > 0) column.add(createBook(pages, parent), { proportion: 1, flag: EXPAND });
  for (const child of objects.filter((each) => !pages.includes(each))) {
    if (WINDOW_CLASS.test(child.className)) {
      const made = child.create(column, parent);
      const proportion = holdsWindows(child.node) ? 1 : 0;
      const isPlaceable = made instanceof Sizer || (made instanceof Window && !made.isTopLevel());
      if (isPlaceable) column.add(made, { proportion, flag: EXPAND });
    } else {
      ignoreProperties(child);
      if (holdsWindows(child.node)) addContent(child, parent, column);
    }
  }
}

/** A stated side that is too short for the caption or the content is left open. */
function unclipped(stated: Size, best: Size): Size {
  return {
    width: stated.width < best.width ? -1 : stated.width,
    height: stated.height < best.height ? -1 : stated.height,
  };
}

function fill(context: XrcContext, window: Window): void {
  const column = new BoxSizer(VERTICAL);
  const caption = new StaticText(window, { label: context.className.replaceAll('&', '&&'), name: 'placeholder' });
  caption.setOwnForegroundColour(theme().colours.disabledText);
  if (holdsWindows(context.node)) {
    column.add(caption, { flag: ALL, border: MARGIN });
  } else {
    column.addStretchSpacer();
    column.add(caption, { flag: ALIGN_CENTRE_HORIZONTAL | LEFT | RIGHT, border: MARGIN });
    column.addStretchSpacer();
    column.setMinSize(0, caption.getBestSize().height + 2 * MARGIN);
  }
  // A sizer that is built in here belongs to the column, not to the window.
  addContent(context, window, column);
  window.setSizer(column);
  if (window.isTopLevel()) column.setSizeHints(window);
  else window.setInitialSize(unclipped(context.size(), window.getBestSize()));
}

/** Stands in for a class that has no handler. */
export const placeholderHandler: XrcHandler = {
  className: '',
  styles: TOP_LEVEL_STYLES,
  create(context): Window | null {
    const { className } = context;
    const isFrame = /Frame$/.test(className);
    const isTopLevel = isFrame || /(Dialog|Wizard)$/.test(className) || context.owner === null;
    const hasRoom = isTopLevel || context.owner instanceof Window || context.owner instanceof Sizer;
    const outcome = hasRoom ? 'a placeholder stands in' : 'it is left out';
    context.warn(`there is no handler for the class ${quote(className)}; ${outcome}`);
    ignoreProperties(context);
    if (!hasRoom) return null;
    if (isFrame) return createTopLevel(context, Frame);
    if (isTopLevel) return createTopLevel(context, Dialog, (dialog) => fill(context, dialog));
    const panel = new Panel(context.parent, {
      id: context.id,
      name: context.name || '-1',
      label: className,
      position: context.point(),
      style: BORDER_SIMPLE | TAB_TRAVERSAL,
    });
    fill(context, context.setUpWindow(panel));
    return holdsWindows(context.node) ? keepBestSize(context, panel) : panel;
  },
};

/** Keeps a place for a control that the program makes. */
export const unknownHandler: XrcHandler = {
  className: 'unknown',
  create(context): Panel {
    const panel = new Panel(context.parent, { ...context.windowOptions(), id: -1, name: `${context.name}_container` });
    vacant.add(panel);
    return panel;
  },
};

/** Moves a control into the container of an `unknown` object, and gives it that object's name and id. */
export function attachUnknownControl(name: string, control: Window, parent: Window | null): void {
  const container = parent?.findWindow(`${name}_container`);
  if (!container || !vacant.has(container)) {
    const where = parent?.[NODE].describe() ?? 'the parent';
    throw new Error(`attachUnknownControl: ${where} holds no vacant object of class "unknown" named "${name}"`);
  }
  if (control.isTopLevel()) throw new TypeError('attachUnknownControl: pass a child window, not a top-level one');
  control.reparent(container);
  vacant.delete(container);
  control.setName(name);
  control.setId(xrcId(name));
  const sizer = new BoxSizer(VERTICAL);
  sizer.add(control, { proportion: 1, flag: EXPAND });
  container.setSizer(sizer);
  let top = container;
  for (let up = top.getParent(); up && !top.isTopLevel(); up = up.getParent()) top = up;
  top.layout();
}
