import { quote } from '../../../protocols/scanner/source-error.js';
import { BOTH, HORIZONTAL, RIGHT, VERTICAL } from '../../base/directions.js';
import { Button } from '../../controls/buttons/button.js';
import { ScrolledWindow } from '../../controls/panels/scrolled-window.js';
import { StaticBoxSizer } from '../../controls/statics/static-box-sizer.js';
import { StaticBox } from '../../controls/statics/static-box.js';
import { StdDialogButtonSizer } from '../../dialogs/std-dialog-button-sizer.js';
import { BoxSizer } from '../../layout/box-sizer.js';
import * as flags from '../../layout/flags.js';
import { FlexGridSizer } from '../../layout/flex-grid-sizer.js';
import { GridBagSizer } from '../../layout/grid-bag-sizer.js';
import { GridSizer } from '../../layout/grid-sizer.js';
import { Sizer } from '../../layout/sizer.js';
import { WrapSizer } from '../../layout/wrap-sizer.js';
import { theme } from '../../theme/theme.js';
import { Window } from '../../window/window.js';
import type { XrcContext } from '../context.js';
import type { XrcHandler } from '../handler.js';
import { MAX_COUNT } from '../limits.js';
import { stylesOf } from '../styles.js';
import { addItems, lengthOf } from './sizer-items.js';

const ORIENTATIONS = { wxHORIZONTAL: HORIZONTAL, wxVERTICAL: VERTICAL };
const GROW_MODES = stylesOf(flags, /^FLEX_GROWMODE_/);
const WRAP_FLAGS = stylesOf(flags, /^(EXTEND_LAST|REMOVE_LEADING|WRAPSIZER)/);
const IGNORED = [
  // Old designers write the properties of a grid for a box, and the other way round.
  ...['orient', 'rows', 'cols', 'vgap', 'hgap', 'growablerows', 'growablecols'],
  // wxGlade's and wxFormBuilder's own, which wxWidgets does not read either.
  ...['class_orient', 'fit', 'label', 'flags'],
];

function orientation(context: XrcContext): number {
  return context.choice('orient', ORIENTATIONS, HORIZONTAL);
}

function gaps(context: XrcContext): [vgap: number, hgap: number] {
  return [lengthOf(context, 'vgap'), lengthOf(context, 'hgap')];
}

/** Rows, columns and gaps, with room for every item. */
function gridShape(context: XrcContext): [number, number, number, number] {
  const rows = context.integer('rows', 0, 0, MAX_COUNT);
  const cols = context.integer('cols', 0, 0, MAX_COUNT);
  const count = context.objects().length;
  const isTooSmall = rows > 0 && cols > 0 && count > rows * cols;
  if (isTooSmall) context.warn(`${count} items do not fit ${rows} rows of ${cols}; rows are added`, 'rows');
  return [isTooSmall ? 0 : rows, rows === 0 && cols === 0 ? 1 : cols, ...gaps(context)];
}

function readGrowables(context: XrcContext, name: string, count: number): Map<number, number> {
  const growables = new Map<number, number>();
  for (const entry of context.string(name).split(',')) {
    const [, index, proportion = '0'] = /^(\d+)(?:\s*:\s*(\d{1,6}))?$/.exec(entry.trim()) ?? [];
    if (Number(index) < count) growables.set(Number(index), Number(proportion));
    else if (entry.trim() !== '') {
      context.warn(`${quote(entry.trim())} in <${name}> is ignored; write an index below ${count}`, name);
    }
  }
  return growables;
}

function fillFlexible(context: XrcContext, sizer: FlexGridSizer): FlexGridSizer {
  addItems(context, sizer);
  sizer.setFlexibleDirection(context.flags('flexibledirection', { ...ORIENTATIONS, wxBOTH: BOTH }) || BOTH);
  sizer.setNonFlexibleGrowMode(context.choice('nonflexiblegrowmode', GROW_MODES, flags.FLEX_GROWMODE_SPECIFIED));
  const rows = readGrowables(context, context.either('growablerows', 'growable_rows'), sizer.getEffectiveRowsCount());
  const cols = readGrowables(context, context.either('growablecols', 'growable_cols'), sizer.getEffectiveColsCount());
  for (const [index, proportion] of rows) sizer.addGrowableRow(index, proportion);
  for (const [index, proportion] of cols) sizer.addGrowableCol(index, proportion);
  return sizer;
}

function createGridBag(context: XrcContext): Sizer {
  const sizer = new GridBagSizer(...gaps(context));
  const { width, height } = context.size('empty_cellsize');
  const old = sizer.getEmptyCellSize();
  sizer.setEmptyCellSize({ width: width < 0 ? old.width : width, height: height < 0 ? old.height : height });
  return fillFlexible(context, sizer);
}

function createStaticBoxSizer(context: XrcContext): Sizer {
  const labelWindow = context.objectIn('windowlabel');
  const { id, name } = context;
  const box = new StaticBox(context.parent, { id, label: context.text('label'), name: name || '-1' });
  const sizer = new StaticBoxSizer(box, orientation(context));
  // A box's title is text, so a window that is meant for the title comes first inside.
  const title = labelWindow?.create(sizer, box);
  if (title instanceof Window) sizer.add(title);
  return addItems(context, sizer, box);
}

function createButtonSizer(context: XrcContext): Sizer {
  const sizer = new StdDialogButtonSizer();
  const made = context.objects().flatMap((item) => {
    item.ignore('flag', 'border', 'option', 'proportion', 'minsize', 'size');
    return ['button', 'sizeritem', 'spacer'].includes(item.className) ? item.createChildren(sizer) : item.create(sizer);
  });
  const windows = made.filter((each) => each instanceof Window);
  for (const window of windows) {
    if (window instanceof Button && hasRole(window)) sizer.addButton(window);
  }
  sizer.realize();
  // A button whose id gives it no place of its own goes first.
  for (const window of windows.filter((each) => !sizer.getItem(each)).reverse()) {
    sizer.prepend(window, { flag: flags.ALIGN_CENTRE_VERTICAL | RIGHT, border: theme().metrics.spacing });
  }
  return sizer;
}

function hasRole(button: Button): boolean {
  return /^wxID_(OK|YES|SAVE|APPLY|NO|CANCEL|CLOSE|HELP|CONTEXT_HELP)$/.test(button.getName());
}

function attach(sizer: Sizer, window: Window): void {
  window.setSizer(sizer);
  if (window instanceof ScrolledWindow) sizer.fitInside(window);
  else if (window.isTopLevel()) sizer.setSizeHints(window);
  else if (window.getMinSize().width < 0 && window.getMinSize().height < 0) sizer.fit(window);
}

function sizerHandler(className: string, create: (context: XrcContext) => Sizer): XrcHandler {
  return {
    className,
    ignored: IGNORED,
    create(context): Sizer {
      const sizer = create(context);
      if (context.has('minsize')) sizer.setMinSize(context.size('minsize'));
      if (context.bool('hideitems')) sizer.showItems(false);
      if (!(context.owner instanceof Sizer)) attach(sizer, context.parent);
      return sizer;
    },
  };
}

/** Every sizer. One that is not inside another becomes its window's. */
export const sizerHandlers: readonly XrcHandler[] = [
  sizerHandler('wxBoxSizer', (context) => addItems(context, new BoxSizer(orientation(context)))),
  sizerHandler('wxStaticBoxSizer', createStaticBoxSizer),
  sizerHandler('wxGridSizer', (context) => addItems(context, new GridSizer(...gridShape(context)))),
  sizerHandler('wxFlexGridSizer', (context) => fillFlexible(context, new FlexGridSizer(...gridShape(context)))),
  sizerHandler('wxGridBagSizer', createGridBag),
  sizerHandler('wxWrapSizer', (context) =>
    addItems(context, new WrapSizer(orientation(context), context.flags('flag', WRAP_FLAGS))),
  ),
  sizerHandler('wxStdDialogButtonSizer', createButtonSizer),
];
