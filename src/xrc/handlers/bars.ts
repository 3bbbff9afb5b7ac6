import { quote } from '../../../protocols/scanner/source-error.js';
import { StatusBar } from '../../shell/bars/status-bar.js';
import * as styles from '../../shell/bars/styles.js';
import { ToolBar } from '../../shell/bars/tool-bar.js';
import { Frame } from '../../shell/frames/frame.js';
import { ITEM_CHECK, ITEM_DROPDOWN, ITEM_NORMAL, ITEM_RADIO } from '../../shell/menu/item-kinds.js';
import { Menu } from '../../shell/menu/menu.js';
import { ART_TOOLBAR } from '../../theme/art-ids.js';
import { Window } from '../../window/window.js';
import type { XrcContext } from '../context.js';
import type { XrcHandler } from '../handler.js';
import { inertStyles, stylesOf } from '../styles.js';

const FIELD_STYLES = new Map(Object.entries(stylesOf(styles, /^SB_/)));
const MOST_FIELDS = 100;

function kindOf(tool: XrcContext): number {
  const kinds = [
    ...(tool.bool('radio') ? [ITEM_RADIO] : []),
    ...(tool.bool('toggle') ? [ITEM_CHECK] : []),
    ...(tool.child('dropdown') ? [ITEM_DROPDOWN] : []),
  ];
  if (kinds.length > 1) tool.warn('a tool takes only one of radio, toggle and dropdown; the last of those counts');
  return kinds.at(-1) ?? ITEM_NORMAL;
}

function addTool(context: XrcContext, bar: ToolBar, size: { width: number; height: number } | undefined): void {
  const kind = kindOf(context);
  const [bitmap = null, disabled = null] = ['bitmap', 'bitmap2'].map((name) => context.bitmap(name, ART_TOOLBAR, size));
  const [label, tip, help] = [context.text('label'), context.text('tooltip'), context.text('longhelp')];
  const tool = bar.addTool(context.id, label, bitmap, disabled, kind, tip, help);
  if (context.bool('disabled')) tool.enable(false);
  if (context.bool('checked')) {
    if (kind === ITEM_CHECK || kind === ITEM_RADIO) tool.toggle(true);
    else context.warn('only a radio or toggle tool can be checked', 'checked');
  }
  const menu = context.objectIn('dropdown')?.create(null);
  if (menu instanceof Menu) tool.setDropdownMenu(menu);
}

function createToolBar(context: XrcContext): ToolBar {
  const bar = context.createWindow(ToolBar);
  const [width = -1, height = -1] = context.pair('bitmapsize') ?? [];
  const size = width > 0 && height > 0 ? { width, height } : undefined;
  if (size) bar.setToolBitmapSize(size);
  const margins = context.size('margins');
  if (margins.width >= 0 && margins.height >= 0) bar.setMargins(margins);
  const [packing, separation] = [context.integer('packing', -1), context.integer('separation', -1)];
  if (packing >= 0) bar.setToolPacking(packing);
  if (separation >= 0) bar.setToolSeparation(separation);
  for (const child of context.objects()) {
    if (child.className === 'tool') addTool(child, bar, size);
    else if (child.className === 'separator') bar.addSeparator();
    else if (child.className === 'space') bar.addStretchableSpace();
    else {
      const control = child.create(bar);
      if (control instanceof Window) bar.addControl(control);
    }
  }
  bar.realize();
  const isAttached = !context.bool('dontattachtoframe');
  // One in a sizer has the sizer as its owner, and stays there.
  const frame = context.owner ?? context.parent;
  if (isAttached && frame instanceof Frame) frame.setToolBar(bar);
  return bar;
}

/** A number for each field from a list with commas; `fallback` for those that it leaves out or gets wrong. */
function readFields(
  context: XrcContext,
  name: string,
  count: number,
  fallback: number,
  parse: (word: string) => number | undefined,
): number[] {
  const words = context.string(name).split(',');
  return Array.from({ length: count }, (_, field) => {
    const word = words[field]?.trim();
    const value = word ? parse(word) : fallback;
    if (word && value === undefined) context.warn(`${quote(word)} in <${name}> is ignored`, name);
    return value ?? fallback;
  });
}

function createStatusBar(context: XrcContext): StatusBar {
  const bar = context.createWindow(StatusBar);
  const count = context.integer('fields', 1, 1, MOST_FIELDS);
  const toWidth = (word: string): number | undefined => (/^-?\d{1,5}$/.test(word) ? Number(word) : undefined);
  bar.setFieldsCount(count, readFields(context, 'widths', count, -1, toWidth));
  bar.setStatusStyles(readFields(context, 'styles', count, styles.SB_NORMAL, (word) => FIELD_STYLES.get(word)));
  const frame = context.owner ?? context.parent;
  if (frame instanceof Frame) frame.setStatusBar(bar);
  return bar;
}

/** Tool bars and status bars. */
export const barHandlers: readonly XrcHandler[] = [
  {
    className: 'wxToolBar',
    styles: { ...inertStyles('wxTB_3DBUTTONS'), ...stylesOf(styles, /^TB_/) },
    create: createToolBar,
  },
  {
    className: 'wxStatusBar',
    styles: { ...stylesOf(styles, /^STB_/), wxST_SIZEGRIP: styles.STB_SIZEGRIP },
    create: createStatusBar,
  },
];
