import { GridBagSizer, type GBPosition, type GBSpan } from '../../layout/grid-bag-sizer.js';
import { Sizer, type SizerContent } from '../../layout/sizer.js';
import { Window } from '../../window/window.js';
import type { XrcContext } from '../context.js';
import { MAX_COUNT } from '../limits.js';
import { legibleSize } from './controls-room.js';
import { itemFlags } from './sizer-flags.js';

/** A border or gap, which cannot be negative. */
export function lengthOf(context: XrcContext, name: string): number {
  return Math.max(0, context.dimension(name));
}

/** The stated cells, or the first free ones below them. */
function cellsOf(item: XrcContext, sizer: GridBagSizer): GBPosition & GBSpan {
  const within = (name: string, least: number): [number, number] => {
    const [first, second] = item.pair(name) ?? [least, least];
    if (Math.max(first, second) <= MAX_COUNT) return [Math.max(least, first), Math.max(least, second)];
    item.warn(`<${name}> is ignored; write numbers up to ${MAX_COUNT}`, name);
    return [least, least];
  };
  const [row, col] = within('cellpos', 0);
  const [rowSpan, colSpan] = within('cellspan', 1);
  if (!sizer.checkForIntersection({ row, col }, { rowSpan, colSpan })) return { row, col, rowSpan, colSpan };
  const free = sizer.getEffectiveRowsCount();
  item.warn(`the cell ${row},${col} is taken; the item goes to row ${free}`, 'cellpos');
  return { row: free, col, rowSpan, colSpan };
}

function contentOf(item: XrcContext, sizer: Sizer, parent: Window): SizerContent | null {
  // wxFormBuilder and wxSmith write a size for items that are not spacers, too.
  const { width, height } = item.size();
  if (item.className === 'spacer') return { width: Math.max(0, width), height: Math.max(0, height) };
  const [child, ...extra] = item.objects();
  for (const each of extra) skip(each, 'a sizeritem holds one object; this one is left out');
  const content = child?.create(sizer, parent);
  if (isPlaceable(content)) return content;
  item.warn('this sizeritem holds no child window or sizer, and is left out');
  return null;
}

function skip(context: XrcContext, message: string): void {
  context.warn(message);
  context.ignore(...context.node.children.map((node) => node.name));
}

function isPlaceable(content: unknown): content is Window | Sizer {
  return content instanceof Sizer || (content instanceof Window && !content.isTopLevel());
}

function addItem(item: XrcContext, sizer: Sizer, parent: Window): void {
  item.ignore('cellpos', 'cellspan');
  const options = {
    proportion: item.integer('proportion', item.integer('option', 0, 0), 0),
    flag: itemFlags(item, sizer),
    border: lengthOf(item, 'border'),
  };
  const minSize = item.size('minsize');
  const [across = 0, down = 0] = item.pair('ratio') ?? [];
  const content = contentOf(item, sizer, parent);
  if (!content) return;
  const added = sizer.add(content, sizer instanceof GridBagSizer ? { ...options, ...cellsOf(item, sizer) } : options);
  if (minSize.width >= 0 || minSize.height >= 0)
    added.setMinSize(content instanceof Window ? legibleSize(content, minSize) : minSize);
  if (across > 0 && down > 0) added.setRatio(across, down);
}

/** Adds a sizer's `sizeritem` and `spacer` objects, with their windows made in `parent`. */
export function addItems<T extends Sizer>(context: XrcContext, sizer: T, parent: Window = context.parent): T {
  for (const item of context.objects()) {
    if (['sizeritem', 'gbsizeritem', 'spacer'].includes(item.className)) {
      addItem(item, sizer, parent);
      continue;
    }
    item.warn(`this ${item.className} is in a sizer without a sizeritem around it; it is added with no flags`);
    const content = item.create(sizer, parent);
    if (!isPlaceable(content)) continue;
    if (sizer instanceof GridBagSizer) sizer.add(content, cellsOf(item, sizer));
    else sizer.add(content);
  }
  return sizer;
}
