import { badArgument } from '../../base/arguments.js';
import type { EventType } from '../../events/event-type.js';
import { NODE } from '../../tree/node.js';
import type { ListCtrl } from './list-ctrl.js';
import { EVT_LIST_CACHE_HINT, ListEvent, type ListEventInit } from './list-event.js';
import { ListItem, type ItemAttr } from './list-item.js';
import * as styles from './styles.js';

/** One column of a report. */
export interface Column {
  text: string;
  image: number;
  align: number;
  width: number;
}

/** One item of a list that is not virtual. Texts and images are by column, and may have gaps. */
export interface StoredItem {
  readonly texts: (string | undefined)[];
  readonly images: (number | undefined)[];
  data: unknown;
  attr: ItemAttr | null;
  isChecked: boolean;
}

/** The index itself, if it is one of `count`. */
export function toIndex(call: string, what: string, index: number, count: number): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  const remedy = count > 0 ? `pass 0 to ${count - 1}` : 'the list has none';
  throw new RangeError(`${call}: there is no ${what} ${String(index)}; ${remedy}`);
}

/** What the cells of a list hold, whether it stores them or asks its `onGetItem…` methods. */
export class ListModel {
  readonly columns: Column[] = [];
  storedItems: StoredItem[] = [];
  virtualCount = 0;
  readonly #list: ListCtrl;
  #hinted: readonly [number, number] = [0, -1];

  constructor(list: ListCtrl) {
    this.#list = list;
  }

  /** The text of a cell. */
  cellText(row: number, column: number): string {
    if (!this.#list.isVirtual()) return this.storedItems[row]?.texts[column] ?? '';
    const text: unknown = this.#list.onGetItemText(row, column);
    if (typeof text !== 'string') throw badArgument('onGetItemText', 'it to return a string', text);
    return text;
  }

  /** The index of a cell's image, or -1. */
  cellImage(row: number, column: number): number {
    return this.#list.isVirtual()
      ? this.#list.onGetItemColumnImage(row, column)
      : (this.storedItems[row]?.images[column] ?? -1);
  }

  /** A row's colours and font, or null. */
  attrOf(row: number): ItemAttr | null {
    return this.#list.isVirtual() ? this.#list.onGetItemAttr(row) : (this.storedItems[row]?.attr ?? null);
  }

  /** Whether a row's box is checked. */
  isRowChecked(row: number): boolean {
    return this.#list.isVirtual() ? this.#list.onGetItemIsChecked(row) : (this.storedItems[row]?.isChecked ?? false);
  }

  /** A row's `LIST_STATE_*` flags. */
  stateOf(row: number): number {
    const selected = this.#list.selection.has(row) ? styles.LIST_STATE_SELECTED : 0;
    return selected | (row === this.#list.currentRow ? styles.LIST_STATE_FOCUSED : 0);
  }

  /** Fills an item with what a cell holds. */
  describeCell(row: number, column = 0, item = new ListItem()): ListItem {
    const attr = this.attrOf(row);
    item.setId(row);
    item.setColumn(column);
    item.setText(this.cellText(row, column));
    item.setImage(this.cellImage(row, column));
    item.setData(this.storedItems[row]?.data ?? null);
    item.setState(this.stateOf(row));
    item.setTextColour(attr?.getTextColour() ?? null);
    item.setBackgroundColour(attr?.getBackgroundColour() ?? null);
    item.setFont(attr?.getFont() ?? null);
    return item;
  }

  /** Sends an event about a row, or -1. The list may be changed or destroyed afterwards. */
  sendListEvent(type: EventType, row: number, init: ListEventInit = {}): 'handled' | 'unhandled' | 'vetoed' {
    if (type.bindingCount === 0 || row >= this.#list.rowCount()) return 'unhandled';
    const event = new ListEvent(type, 0, row < 0 ? init : { item: this.describeCell(row), ...init });
    const isHandled = this.#list[NODE].send(event);
    if (!event.isAllowed()) return 'vetoed';
    return isHandled ? 'handled' : 'unhandled';
  }

  /** Has the next paint send a cache hint, even for the same rows. */
  forgetCacheHint(): void {
    this.#hinted = [0, -1];
  }

  /** Tells a virtual list of rows in view that the last hint did not cover. */
  sendCacheHint(): void {
    const [first, last] = this.#list.visibleRows();
    if (this.#list.isVirtual() && last >= first && (first < this.#hinted[0] || last > this.#hinted[1])) {
      this.sendListEvent(EVT_LIST_CACHE_HINT, -1, { cache: (this.#hinted = [first, last]) });
    }
  }

  /** The index itself, if there is such an item. */
  toItem(call: string, item: number): number {
    return toIndex(call, 'item', item, this.#list.rowCount());
  }

  /** The index itself, if there is such a column. Column 0 always exists. */
  toColumn(call: string, column: number): number {
    return toIndex(call, 'column', column, Math.max(1, this.columns.length));
  }
}
