import { intersectRects } from '../../../render/geometry.js';
import type { Page } from '../../controls/books/book-ctrl.js';
import { Notebook } from '../../controls/books/notebook.js';
import { Canvas2D } from '../../controls/canvas/canvas-2d.js';
import { Canvas } from '../../controls/canvas/canvas.js';
import { ScrolledWindow } from '../../controls/panels/scrolled-window.js';
import { SPLIT_VERTICAL, SplitterWindow } from '../../controls/splitter/splitter-window.js';
import { AnimationCtrl } from '../../controls/statics/animation-ctrl.js';
import { StaticBitmap } from '../../controls/statics/static-bitmap.js';
import { StaticBox } from '../../controls/statics/static-box.js';
import { StaticLine } from '../../controls/statics/static-line.js';
import { parseLabel } from '../../theme/mnemonics.js';
import { NODE } from '../../tree/node.js';
import type { Element } from '../element.js';
import { mnemonicBinding } from '../key-bindings.js';
import { adapt, onScreen, orientation, type Adapter, type Context, type Traits } from '../traits.js';

function tabOf(book: Notebook, page: Page, { self, objectOf }: Context): Element {
  const index = (): number => book['pages'].indexOf(page);
  const turn = (): boolean => {
    book.setSelection(index());
    return book[NODE].isDying || book.getSelection() === index();
  };
  return self.part(page, () => ({
    role: () => 'page tab',
    exists: () => index() >= 0,
    name: () => parseLabel(page.text).text,
    states: () => ({ selectable: true, focusable: true, selected: book.getSelection() === index() }),
    children: () => [objectOf(page.window)],
    extents: () => {
      const { strip } = book;
      const tab = strip.tabs[index()];
      const rect = tab && intersectRects(strip.rectOf(tab), strip.viewport);
      return onScreen(book, rect?.width ? rect : null);
    },
    focus: () => turn() && !book[NODE].isDying && book.setFocus(),
    actions: () => [{ name: 'click', keyBinding: mnemonicBinding(parseLabel(page.text).mnemonic), run: turn }],
  }));
}

function notebook(book: Notebook, context: Context): Partial<Traits> {
  const tabs = (): Element[] => book['pages'].map((page) => tabOf(book, page, context));
  return {
    role: () => 'page tab list',
    children: tabs,
    parentOf: (child) => tabs()[book.findPage(child)] ?? null,
    childAtPoint: (point) =>
      tabs()[book.hitTest(book.screenToClient(point)).page] ?? tabs()[book.getSelection()] ?? null,
    active: () => (book.hasFocus() ? (tabs()[book.getSelection()] ?? null) : null),
    selection: () => ({
      selected: () => [book.getSelection()].filter((index) => index >= 0),
      set: (index, isSelected) => isSelected && tabs()[index]?.actions[0]?.perform(),
    }),
  };
}

function splitter(window: SplitterWindow): Partial<Traits> {
  const isSideBySide = (): boolean => window.getSplitMode() === SPLIT_VERTICAL;
  return {
    role: () => 'split pane',
    states: () => orientation(!isSideBySide()),
    value: () => {
      if (!window.isSplit()) return null;
      const max = window.getClientSize()[isSideBySide() ? 'width' : 'height'];
      return {
        current: window.getSashPosition(),
        min: 0,
        max,
        step: 1,
        set: (to) => window.moveSashAsUser(Math.round(to)),
      };
    },
  };
}

/** Windows that hold or adorn others. */
export const CONTAINERS: readonly Adapter[] = [
  adapt(ScrolledWindow, () => ({ role: () => 'scroll pane' })),
  adapt(Canvas, () => ({ role: () => 'canvas' })),
  adapt(Canvas2D, () => ({ role: () => 'canvas' })),
  adapt(StaticBox, () => ({ role: () => 'grouping' })),
  adapt(AnimationCtrl, () => ({ role: () => 'animation' })),
  adapt(StaticBitmap, () => ({ role: () => 'image' })),
  adapt(StaticLine, (line) => ({ role: () => 'separator', states: () => orientation(line.isVertical()) })),
  adapt(Notebook, notebook),
  adapt(SplitterWindow, splitter),
];
