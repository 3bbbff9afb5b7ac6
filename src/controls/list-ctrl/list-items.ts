import { badArgument, toInteger, toText } from '../../base/arguments.js';
import { foldCase } from '../../base/fold-case.js';
import { localeTag } from '../../locale/current.js';
import { NODE } from '../../tree/node.js';
import { RowSelection } from '../rows/row-selection.js';
import type { ListCtrl } from './list-ctrl.js';
import type { ListEditing } from './list-editing.js';
import * as events from './list-event.js';
import { ItemAttr, ListItem } from './list-item.js';
import { toIndex, type ListModel, type StoredItem } from './list-model.js';
import * as styles from './styles.js';

/** Keeps the height of all rows within the 32 bits of a scroll position. */
const MAX_VIRTUAL_ITEMS = 30_000_000;

/** Adds, changes, sorts, finds and deletes a list's items. */
export class ListItems {
  readonly #list: ListCtrl;
  readonly #model: ListModel;
  readonly #editing: ListEditing;

  constructor(list: ListCtrl, model: ListModel, editing: ListEditing) {
    this.#list = list;
    this.#model = model;
    this.#editing = editing;
  }

  /** See `ListCtrl.insertItem`. */
  insertItem(first: number | ListItem, label: string | undefined, image: number): number {
    const call = 'insertItem';
    if (first instanceof ListItem) {
      const index = this.#insert(call, first.getId(), [first.getText()], first.getImage());
      this.#apply(index, 0, first);
      return this.#announce(index);
    }
    const texts = [toText(call, 'the label', label)];
    return this.#announce(this.#insert(call, first, texts, toInteger(call, 'the image', image)));
  }

  /** See `ListCtrl.append`. */
  append(texts: readonly string[]): number {
    if (!Array.isArray(texts)) throw badArgument('append', 'an array with a string for each column', texts);
    const copy = texts.map((text) => toText('append', 'each cell', text));
    if (copy.length > 0) this.#model.toColumn('append', copy.length - 1);
    return this.#announce(this.#insert('append', this.#list.rowCount(), copy, -1));
  }

  /** See `ListCtrl.setItem`. */
  setItem(first: number | ListItem, column: number, label: string | undefined, image: number | undefined): boolean {
    const call = 'setItem';
    if (first instanceof ListItem) {
      this.stored(call, first.getId());
      this.#apply(first.getId(), this.#model.toColumn(call, first.getColumn()), first);
      return true;
    }
    const item = this.changing(call, first);
    item.texts[this.#model.toColumn(call, column)] = toText(call, 'the label', label);
    return image === undefined || this.#list.setItemColumnImage(first, column, image);
  }

  /** See `ListCtrl.checkItem`. */
  checkItem(item: number, check: boolean): void {
    if (this.#model.isRowChecked(this.#model.toItem('checkItem', item)) === Boolean(check)) return;
    if (!this.#list.isVirtual()) this.stored('checkItem', item).isChecked = Boolean(check);
    this.#list.refreshRow(item);
    this.#model.sendListEvent(check ? events.EVT_LIST_ITEM_CHECKED : events.EVT_LIST_ITEM_UNCHECKED, item);
  }

  /** See `ListCtrl.deleteItem`. */
  deleteItem(item: number): boolean {
    const stored = this.#model.storedItems[this.#model.toItem('deleteItem', item)];
    this.#model.sendListEvent(events.EVT_LIST_DELETE_ITEM, item);
    if (this.#list[NODE].isDying) return true;
    // The handler may have moved or deleted it.
    const row = stored && this.#model.storedItems[item] !== stored ? this.#model.storedItems.indexOf(stored) : item;
    if (row < 0 || row >= this.#list.rowCount()) return true;
    if (this.#list.isVirtual()) this.#model.virtualCount--;
    else this.#model.storedItems.splice(row, 1);
    this.#list.rowsDeleted(row);
    this.#moved((old) => (old === row ? -1 : old > row ? old - 1 : old));
    return true;
  }

  /** See `ListCtrl.deleteAllItems`. */
  deleteAllItems(): boolean {
    if (this.#list.rowCount() > 0) this.#model.sendListEvent(events.EVT_LIST_DELETE_ALL_ITEMS, -1);
    if (this.#list[NODE].isDying) return true;
    this.#model.storedItems = [];
    this.#model.virtualCount = 0;
    this.#editing.itemsMoved(() => -1);
    if (!this.#list[NODE].isDying) this.#list.resetRows();
    return true;
  }

  /** See `ListCtrl.setItemCount`. */
  setItemCount(count: number): void {
    if (!this.#list.isVirtual()) throw new Error('setItemCount: the list is not virtual; create it with LC_VIRTUAL');
    if (!Number.isInteger(count) || count < 0 || count > MAX_VIRTUAL_ITEMS) {
      throw badArgument('setItemCount', `a whole number from 0 to ${MAX_VIRTUAL_ITEMS}`, count);
    }
    const lost = this.#model.virtualCount - count;
    this.#model.virtualCount = count;
    this.#model.forgetCacheHint();
    if (lost > 0) this.#list.rowsDeleted(count, lost);
    this.#moved((row) => (row < count ? row : -1));
    if (!this.#list[NODE].isDying) this.#list.rowsChanged();
  }

  /** See `ListCtrl.sortItems`. */
  sortItems<Data>(compare: (a: Data, b: Data) => number): boolean {
    this.#refuseVirtual('sortItems');
    if (typeof compare !== 'function') throw badArgument('sortItems', "a function to compare two items' data", compare);
    const before = this.#model.storedItems;
    const sorted = [...before].sort((a, b) => compare(a.data as Data, b.data as Data));
    const places = new Map(sorted.map((item, index) => [item, index]));
    const moved = (row: number): number => places.get(before[row] as StoredItem) ?? -1;
    this.#model.storedItems = sorted;
    this.#list.selection = RowSelection.from([...this.#list.selection].map(moved));
    this.#list.currentRow = moved(this.#list.currentRow);
    this.#list.refresh();
    this.#editing.itemsMoved(moved);
    return true;
  }

  /** See `ListCtrl.findItem`. */
  findItem(start: number, text: string, partial: boolean): number {
    const wanted = foldCase(toText('findItem', 'the text', text));
    for (let row = Math.max(0, toInteger('findItem', 'start', start)); row < this.#list.rowCount(); row++) {
      const label = foldCase(this.#model.cellText(row, 0));
      if (partial ? label.startsWith(wanted) : label === wanted) return row;
    }
    return -1;
  }

  /** The item that an argument names. It throws in a virtual list. */
  stored(call: string, item: number): StoredItem {
    this.#refuseVirtual(call);
    return this.#model.storedItems[this.#model.toItem(call, item)] as StoredItem;
  }

  /** As `stored`, and has the row repainted. */
  changing(call: string, item: number): StoredItem {
    const stored = this.stored(call, item);
    this.#list.refreshRow(item);
    return stored;
  }

  /** An item's own colours and font, for changing. */
  attr(call: string, item: number): ItemAttr {
    return (this.changing(call, item).attr ??= new ItemAttr());
  }

  #moved(moved: (row: number) => number): void {
    if (!this.#list[NODE].isDying) this.#editing.itemsMoved(moved);
  }

  #refuseVirtual(call: string): void {
    if (!this.#list.isVirtual()) return;
    throw new Error(
      `${call}: a virtual list stores no items; change your data, then call setItemCount or refreshItems`,
    );
  }

  #insert(call: string, index: number, texts: string[], image: number): number {
    this.#refuseVirtual(call);
    const count = this.#list.rowCount();
    const asked = toIndex(call, 'place', Math.min(index, count), count + 1);
    const at = this.#sortedPlace(texts[0] ?? '') ?? asked;
    this.#model.storedItems.splice(at, 0, { texts, images: [image], data: null, attr: null, isChecked: false });
    this.#list.rowsInserted(at);
    this.#moved((row) => (row >= at ? row + 1 : row));
    return at;
  }

  #announce(index: number): number {
    if (!this.#list[NODE].isDying) this.#model.sendListEvent(events.EVT_LIST_INSERT_ITEM, index);
    return index;
  }

  #sortedPlace(label: string): number | null {
    if (!this.#list.hasFlag(styles.LC_SORT_ASCENDING | styles.LC_SORT_DESCENDING)) return null;
    const direction = this.#list.hasFlag(styles.LC_SORT_ASCENDING) ? 1 : -1;
    let low = 0;
    for (let high = this.#list.rowCount(); low < high;) {
      const middle = (low + high) >> 1;
      if (direction * label.localeCompare(this.#model.cellText(middle, 0), localeTag('sorting')) < 0) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  #apply(row: number, column: number, item: ListItem): void {
    const stored = this.changing('setItem', row);
    const mask = item.getMask();
    if (mask & styles.LIST_MASK_TEXT) stored.texts[column] = item.getText();
    if (mask & styles.LIST_MASK_IMAGE) stored.images[column] = item.getImage();
    if (mask & styles.LIST_MASK_DATA) stored.data = item.getData();
    if (item.hasTextColour()) this.#list.setItemTextColour(row, item.getTextColour());
    if (item.hasBackgroundColour()) this.#list.setItemBackgroundColour(row, item.getBackgroundColour());
    if (item.hasFont()) this.#list.setItemFont(row, item.getFont());
    if (mask & styles.LIST_MASK_STATE) this.#list.setItemState(row, item.getState(), item.getStateMask());
  }
}
