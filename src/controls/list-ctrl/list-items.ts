import type { Colour, ColourLike, Font } from '../../../render/index.js';
import { badArgument, toFlags, toInstance, toInteger, toText } from '../../base/arguments.js';
import { foldCase } from '../../base/fold-case.js';
import { NODE } from '../../tree/node.js';
import { RowSelection } from '../rows/row-selection.js';
import { ListColumns } from './list-columns.js';
import { toIndex, type StoredItem } from './list-display.js';
import * as events from './list-event.js';
import { ItemAttr, ListItem } from './list-item.js';
import * as styles from './styles.js';

/** Keeps the height of all rows within the 32 bits of a scroll position. */
const MAX_VIRTUAL_ITEMS = 30_000_000;

/** The part of `ListCtrl` that adds, changes, sorts and deletes items. */
export abstract class ListItems extends ListColumns {
  /** Sets the `LIST_STATE_*` flags that are in the mask. */
  abstract setItemState(item: number, state: number, stateMask: number): boolean;

  /** @internal Items changed their indices. `moved` gives an item's new one, or -1 if it has gone. */
  protected abstract itemsMoved(moved: (row: number) => number): void;

  /** Inserts an item, and returns its index. An index past the end appends, and a sorted list chooses its own. */
  insertItem(item: ListItem): number;
  insertItem(index: number, label: string, image?: number): number;
  insertItem(first: number | ListItem, label?: string, image = -1): number {
    const call = 'insertItem';
    if (first instanceof ListItem) {
      const index = this.#insert(call, first.getId(), [first.getText()], first.getImage());
      this.#apply(index, 0, first);
      return this.#announce(index);
    }
    const texts = [toText(call, 'the label', label)];
    return this.#announce(this.#insert(call, first, texts, toInteger(call, 'the image', image)));
  }

  /** Adds an item with a text for each column, and returns its index. */
  append(texts: readonly string[]): number {
    if (!Array.isArray(texts)) throw badArgument('append', 'an array with a string for each column', texts);
    const copy = texts.map((text) => toText('append', 'each cell', text));
    if (copy.length > 0) this.toColumn('append', copy.length - 1);
    return this.#announce(this.#insert('append', this.rowCount(), copy, -1));
  }

  /** Sets a cell's text, and its image if one is given; or what a `ListItem`'s mask names. Returns true. */
  setItem(item: ListItem): boolean;
  setItem(index: number, column: number, label: string, image?: number): boolean;
  setItem(first: number | ListItem, column = 0, label?: string, image?: number): boolean {
    const call = 'setItem';
    if (first instanceof ListItem) {
      this.#stored(call, first.getId());
      this.#apply(first.getId(), this.toColumn(call, first.getColumn()), first);
      return true;
    }
    const item = this.#changing(call, first);
    item.texts[this.toColumn(call, column)] = toText(call, 'the label', label);
    return image === undefined || this.setItemColumnImage(first, column, image);
  }

  /** A copy of an item, or of one of its cells. Given a `ListItem`, it fills that in by its id and column. */
  getItem(item: number | ListItem, column = 0): ListItem {
    const into = typeof item === 'number' ? null : toInstance('getItem', item, ListItem);
    const row = this.toItem('getItem', into?.getId() ?? (item as number));
    return this.describeCell(row, this.toColumn('getItem', into?.getColumn() ?? column), into ?? undefined);
  }

  /** The text of a cell. */
  getItemText(item: number, column = 0): string {
    return this.cellText(this.toItem('getItemText', item), this.toColumn('getItemText', column));
  }

  /** Sets an item's label: the text of its first column. */
  setItemText(item: number, text: string): void {
    this.#changing('setItemText', item).texts[0] = toText('setItemText', 'the text', text);
  }

  /** Sets the index of an item's image, or -1. Returns true. */
  setItemImage(item: number, image: number): boolean {
    return this.setItemColumnImage(item, 0, image);
  }

  /** Sets the index of a cell's image, or -1. Returns true. */
  setItemColumnImage(item: number, column: number, image: number): boolean {
    const call = 'setItemColumnImage';
    this.#changing(call, item).images[this.toColumn(call, column)] = toInteger(call, 'the image', image);
    return true;
  }

  /** The program's own value for an item, or null. */
  getItemData(item: number): unknown {
    return this.#stored('getItemData', item).data;
  }

  /** Keeps any value with an item. Returns true. */
  setItemData(item: number, data: unknown): boolean {
    this.#stored('setItemData', item).data = data;
    return true;
  }

  /** An item's own text colour, or null. */
  getItemTextColour(item: number): Colour | null {
    return this.attrOf(this.toItem('getItemTextColour', item))?.getTextColour() ?? null;
  }

  /** Sets the colour of an item's text while it is not selected. */
  setItemTextColour(item: number, colour: ColourLike | null): void {
    this.#attr('setItemTextColour', item).setTextColour(colour);
  }

  /** An item's own background colour, or null. */
  getItemBackgroundColour(item: number): Colour | null {
    return this.attrOf(this.toItem('getItemBackgroundColour', item))?.getBackgroundColour() ?? null;
  }

  /** Sets the colour behind an item. */
  setItemBackgroundColour(item: number, colour: ColourLike | null): void {
    this.#attr('setItemBackgroundColour', item).setBackgroundColour(colour);
  }

  /** An item's own font, or null. */
  getItemFont(item: number): Font | null {
    return this.attrOf(this.toItem('getItemFont', item))?.getFont() ?? null;
  }

  /** Sets an item's font. Its row keeps the common height. */
  setItemFont(item: number, font: Font | null): void {
    this.#attr('setItemFont', item).setFont(font);
  }

  /** Whether an item's box is checked. */
  isItemChecked(item: number): boolean {
    return this.isRowChecked(this.toItem('isItemChecked', item));
  }

  /** Checks or clears an item's box, and sends the event for a change. A virtual list's handler stores it. */
  checkItem(item: number, check = true): void {
    if (this.isRowChecked(this.toItem('checkItem', item)) === Boolean(check)) return;
    if (!this.isVirtual()) this.#stored('checkItem', item).isChecked = Boolean(check);
    this.refreshRow(item);
    this.sendListEvent(check ? events.EVT_LIST_ITEM_CHECKED : events.EVT_LIST_ITEM_UNCHECKED, item);
  }

  /** Sends `EVT_LIST_DELETE_ITEM`, and deletes the item. Returns true. */
  deleteItem(item: number): boolean {
    const stored = this.storedItems[this.toItem('deleteItem', item)];
    this.sendListEvent(events.EVT_LIST_DELETE_ITEM, item);
    if (this[NODE].isDying) return true;
    // The handler may have moved or deleted it.
    const row = stored && this.storedItems[item] !== stored ? this.storedItems.indexOf(stored) : item;
    if (row < 0 || row >= this.rowCount()) return true;
    if (this.isVirtual()) this.virtualCount--;
    else this.storedItems.splice(row, 1);
    this.rowsDeleted(row);
    this.#moved((old) => (old === row ? -1 : old > row ? old - 1 : old));
    return true;
  }

  /** Sends one `EVT_LIST_DELETE_ALL_ITEMS`, if there are any, and deletes them. Returns true. */
  deleteAllItems(): boolean {
    if (this.rowCount() > 0) this.sendListEvent(events.EVT_LIST_DELETE_ALL_ITEMS, -1);
    if (this[NODE].isDying) return true;
    this.storedItems = [];
    this.virtualCount = 0;
    this.itemsMoved(() => -1);
    if (!this[NODE].isDying) this.resetRows();
    return true;
  }

  /** Deletes all items and all columns. */
  clearAll(): void {
    this.deleteAllItems();
    if (!this[NODE].isDying) this.deleteAllColumns();
  }

  /** Sets how many items a virtual list has, and repaints. What is left of the selection stays. */
  setItemCount(count: number): void {
    if (!this.isVirtual()) throw new Error('setItemCount: the list is not virtual; create it with LC_VIRTUAL');
    if (!Number.isInteger(count) || count < 0 || count > MAX_VIRTUAL_ITEMS) {
      throw badArgument('setItemCount', `a whole number from 0 to ${MAX_VIRTUAL_ITEMS}`, count);
    }
    const lost = this.virtualCount - count;
    this.virtualCount = count;
    this.forgetCacheHint();
    if (lost > 0) this.rowsDeleted(count, lost);
    this.#moved((row) => (row < count ? row : -1));
    if (!this[NODE].isDying) this.rowsChanged();
  }

  /** Repaints an item, which a virtual list asks for afresh. */
  refreshItem(item: number): void {
    this.refreshItems(item, item);
  }

  /** Repaints the items from one to another, both included. */
  refreshItems(from: number, to: number): void {
    this.forgetCacheHint();
    this.refreshRow(Math.max(0, toInteger('refreshItems', 'from', from)), toInteger('refreshItems', 'to', to));
  }

  /** Sorts by the items' data, keeping the order of equals. The selection stays with its items. Returns true. */
  sortItems<Data>(compare: (a: Data, b: Data) => number): boolean {
    this.#refuseVirtual('sortItems');
    if (typeof compare !== 'function') throw badArgument('sortItems', "a function to compare two items' data", compare);
    const before = this.storedItems;
    const sorted = [...before].sort((a, b) => compare(a.data as Data, b.data as Data));
    const places = new Map(sorted.map((item, index) => [item, index]));
    const moved = (row: number): number => places.get(before[row] as StoredItem) ?? -1;
    this.storedItems = sorted;
    this.selection = RowSelection.from([...this.selection].map(moved));
    this.currentRow = moved(this.currentRow);
    this.refresh();
    this.itemsMoved(moved);
    return true;
  }

  /** The first item from `start` on with this label in any case or, with `partial`, whose label begins so; or -1. */
  findItem(start: number, text: string, partial = false): number {
    const wanted = foldCase(toText('findItem', 'the text', text));
    for (let row = Math.max(0, toInteger('findItem', 'start', start)); row < this.rowCount(); row++) {
      const label = foldCase(this.cellText(row, 0));
      if (partial ? label.startsWith(wanted) : label === wanted) return row;
    }
    return -1;
  }

  /** The first item from `start` on that has this data, or -1. */
  findItemData(start: number, data: unknown): number {
    const from = toInteger('findItemData', 'start', start);
    return this.storedItems.findIndex((item, row) => row >= from && item.data === data);
  }

  /** Replaces the style. A list that becomes virtual, or stops being so, must be empty. */
  override setWindowStyleFlag(style: number): void {
    const changed = toFlags('setWindowStyleFlag', style) ^ this[NODE].style;
    if (changed & styles.LC_VIRTUAL && this.rowCount() > 0) {
      throw new Error('setWindowStyleFlag: LC_VIRTUAL cannot change while there are items; call deleteAllItems first');
    }
    if (style & styles.LC_SINGLE_SEL) this.selection = RowSelection.of(this.selection.first);
    super.setWindowStyleFlag(style);
    if (!this[NODE].isDying) this.rowsChanged();
  }

  /** Adds or removes one style. A mode, or a sort order, replaces the one before. */
  setSingleStyle(style: number, add = true): void {
    const modes = styles.LC_REPORT | styles.LC_LIST | styles.LC_ICON | styles.LC_SMALL_ICON;
    const orders = styles.LC_SORT_ASCENDING | styles.LC_SORT_DESCENDING;
    const flag = toFlags('setSingleStyle', style);
    const rivals = (flag & modes ? modes : 0) | (flag & orders ? orders : 0);
    this.setWindowStyleFlag(add ? (this[NODE].style & ~rivals) | flag : this[NODE].style & ~flag);
  }

  /** @internal */
  protected toItem(call: string, item: number): number {
    return toIndex(call, 'item', item, this.rowCount());
  }

  /** @internal */
  protected toColumn(call: string, column: number): number {
    return toIndex(call, 'column', column, Math.max(1, this.columns.length));
  }

  #moved(moved: (row: number) => number): void {
    if (!this[NODE].isDying) this.itemsMoved(moved);
  }

  #refuseVirtual(call: string): void {
    if (!this.isVirtual()) return;
    throw new Error(
      `${call}: a virtual list stores no items; change your data, then call setItemCount or refreshItems`,
    );
  }

  #stored(call: string, item: number): StoredItem {
    this.#refuseVirtual(call);
    return this.storedItems[this.toItem(call, item)] as StoredItem;
  }

  #changing(call: string, item: number): StoredItem {
    const stored = this.#stored(call, item);
    this.refreshRow(item);
    return stored;
  }

  #attr(call: string, item: number): ItemAttr {
    return (this.#changing(call, item).attr ??= new ItemAttr());
  }

  #insert(call: string, index: number, texts: string[], image: number): number {
    this.#refuseVirtual(call);
    const count = this.rowCount();
    const asked = toIndex(call, 'place', Math.min(index, count), count + 1);
    const at = this.#sortedPlace(texts[0] ?? '') ?? asked;
    this.storedItems.splice(at, 0, { texts, images: [image], data: null, attr: null, isChecked: false });
    this.rowsInserted(at);
    this.#moved((row) => (row >= at ? row + 1 : row));
    return at;
  }

  #announce(index: number): number {
    if (!this[NODE].isDying) this.sendListEvent(events.EVT_LIST_INSERT_ITEM, index);
    return index;
  }

  #sortedPlace(label: string): number | null {
    if (!this.hasFlag(styles.LC_SORT_ASCENDING | styles.LC_SORT_DESCENDING)) return null;
    const direction = this.hasFlag(styles.LC_SORT_ASCENDING) ? 1 : -1;
    let low = 0;
    for (let high = this.rowCount(); low < high;) {
      const middle = (low + high) >> 1;
      if (direction * label.localeCompare(this.cellText(middle, 0)) < 0) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  #apply(row: number, column: number, item: ListItem): void {
    const stored = this.#changing('setItem', row);
    const mask = item.getMask();
    if (mask & styles.LIST_MASK_TEXT) stored.texts[column] = item.getText();
    if (mask & styles.LIST_MASK_IMAGE) stored.images[column] = item.getImage();
    if (mask & styles.LIST_MASK_DATA) stored.data = item.getData();
    if (item.hasTextColour()) this.setItemTextColour(row, item.getTextColour());
    if (item.hasBackgroundColour()) this.setItemBackgroundColour(row, item.getBackgroundColour());
    if (item.hasFont()) this.setItemFont(row, item.getFont());
    if (mask & styles.LIST_MASK_STATE) this.setItemState(row, item.getState(), item.getStateMask());
  }
}
