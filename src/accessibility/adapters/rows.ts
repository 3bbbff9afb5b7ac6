import { intersectRects } from '../../../render/geometry.js';
import type { RowControl } from '../../controls/rows/row-control.js';
import { RowSelection } from '../../controls/rows/row-selection.js';
import { NODE } from '../../tree/node.js';
import { childUnder, type Element } from '../element.js';
import { joined, onDemand, onScreen, type Children, type Context, type Traits } from '../traits.js';

/** What a list, tree or table says about its rows. */
export interface RowSource<Item> {
  /** The things that rows stand for, which keep their objects when they move. Null where a row is only its number. */
  items(): readonly Item[] | null;
  /** Children that come before the rows. */
  headers?(): Children;
  /** What a row has beyond its text, place and selection. `row` gives its number now. */
  describe(row: () => number, self: Element, base: Traits): Partial<Traits>;
}

/** Follows an item through a list that changes. Returns its index, or -1. */
export function follow<Item>(items: () => readonly Item[] | null, item: Item, start: number): () => number {
  let index = start;
  return () => {
    const all = items() ?? [];
    if (all[index] !== item) index = all.indexOf(item);
    return index;
  };
}

/** The traits of a control of rows, and a way to its rows, which are made on demand. */
export function rowsOf<Item>(
  control: RowControl,
  { self, base }: Context,
  source: RowSource<Item>,
): { traits: Partial<Traits>; rowAt: (row: number) => Element | null } {
  const count = (): number => control.rowCount();
  const headers = (): Children => source.headers?.() ?? [];
  const isMultiple = (): boolean => control.selectionMode() !== 'single';
  // Counting brings a tree's selection up to date.
  const selection = (): RowSelection => (count() > 0 ? control.selection : RowSelection.EMPTY);
  const current = (): number => (count() > 0 ? control.currentRow : -1);
  const choose = (row: number, next?: RowSelection): boolean => control.selectAsUser(row, next);

  const rowTraits = (row: () => number): Traits => ({
    role: () => 'list item',
    exists: () => row() >= 0,
    index: () => headers().length + row(),
    name: () => control.rowText(row()),
    states: () => ({
      selectable: true,
      focusable: true,
      selected: selection().has(row()),
      showing: intersectRects(control.rowRect(row()), control.rowArea).height > 0,
    }),
    attributes: () => ({ posinset: String(row() + 1), setsize: String(count()) }),
    extents: () => onScreen(control, control.rowRect(row())),
    focus: () => {
      control.setFocus();
      return !control[NODE].isDying && choose(row(), isMultiple() ? selection() : undefined);
    },
    actions: () => [
      { name: 'click', run: () => choose(row()) },
      {
        name: 'activate',
        run: () => choose(row()) && !control[NODE].isDying && row() >= 0 && void control.activateRow(row(), 'pointer'),
      },
    ],
  });

  const rowAt = (index: number): Element | null => {
    if (!Number.isInteger(index) || index < 0 || index >= count()) return null;
    const item = source.items()?.[index];
    return self.part(item ?? index, (part) => {
      const row = item
        ? follow(() => source.items(), item, index)
        : (): number => (index < count() && !source.items() ? index : -1);
      const plain = rowTraits(row);
      const own = source.describe(row, part, plain);
      return { ...plain, ...own, states: () => ({ ...plain.states?.(), ...own.states?.() }) };
    });
  };

  const traits: Partial<Traits> = {
    states: () => ({ 'manages descendants': true, multiselectable: isMultiple() }),
    children: () => joined(joined(headers(), onDemand(count(), rowAt)), base.children()),
    indexOf: (child) => {
      const windows = base.children();
      for (let at = 0; at < windows.length; at++) if (windows.at(at) === child) return headers().length + count() + at;
      return undefined;
    },
    childAtPoint: (point) =>
      rowAt(control.rowAt(control.screenToClient(point))) ?? childUnder(joined(headers(), base.children()), point),
    active: () => rowAt(current()),
    selection: () => ({
      key: () => selection().ranges.join(),
      selected: () => {
        const first = headers().length;
        return Array.from(selection(), (row) => first + row);
      },
      set: (index, isSelected) => {
        const row = index - headers().length;
        return isMultiple() ? choose(row, selection().with(row, isSelected)) : isSelected && choose(row);
      },
      setAll: (isSelected) =>
        isMultiple() &&
        choose(Math.max(0, current()), isSelected ? RowSelection.of(0, count() - 1) : RowSelection.EMPTY),
    }),
  };
  return { traits, rowAt };
}
