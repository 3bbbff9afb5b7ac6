import { badArgument, toFlags, toInteger } from '../../base/arguments.js';
import type { EventType } from '../../events/event-type.js';
import { NODE } from '../../tree/node.js';
import { RowSelection } from '../rows/row-selection.js';
import type { ListCtrl } from './list-ctrl.js';
import * as events from './list-event.js';
import type { ListModel } from './list-model.js';
import * as styles from './styles.js';

/** Selects and focuses items by their `LIST_STATE_*` flags, and sends the events. */
export class ListStates {
  readonly #list: ListCtrl;
  readonly #model: ListModel;

  constructor(list: ListCtrl, model: ListModel) {
    this.#list = list;
    this.#model = model;
  }

  /** See `ListCtrl.setItemState`. */
  setItemState(item: number, state: number, stateMask: number): boolean {
    const call = 'setItemState';
    if (item !== -1) this.#model.toItem(call, item);
    const wanted = toFlags(call, state) & toFlags(call, stateMask);
    const { selection, currentRow } = this.#list;
    if (stateMask & styles.LIST_STATE_SELECTED) {
      const rows = item === -1 ? RowSelection.of(0, this.#list.rowCount() - 1) : RowSelection.of(item);
      if (!(wanted & styles.LIST_STATE_SELECTED)) this.#list.selection = selection.minus(rows);
      else if (this.#list.selectionMode() !== 'single') this.#list.selection = selection.union(rows);
      else if (item === -1) throw badArgument(call, 'one item, since the list has LC_SINGLE_SEL', item);
      else [this.#list.selection, this.#list.currentRow] = [rows, item];
    }
    if (wanted & styles.LIST_STATE_FOCUSED && item >= 0) this.#list.currentRow = item;
    else if (stateMask & styles.LIST_STATE_FOCUSED && (item === -1 || item === this.#list.currentRow))
      this.#list.currentRow = -1;
    if (this.#list.currentRow !== currentRow && this.#list.currentRow >= 0) this.#list.currentRowChanged(item);
    if (!this.#list[NODE].isDying) this.#list.selectionChanged(item, selection);
    return true;
  }

  /** See `ListCtrl.getNextItem`. */
  getNextItem(item: number, geometry: number, state: number): number {
    const from = toInteger('getNextItem', 'the item', item);
    const wanted = toFlags('getNextItem', state);
    let rows =
      wanted === styles.LIST_STATE_DONTCARE ? RowSelection.of(0, this.#list.rowCount() - 1) : RowSelection.EMPTY;
    if (wanted & styles.LIST_STATE_SELECTED) rows = this.#list.selection;
    if (wanted & styles.LIST_STATE_FOCUSED) rows = rows.with(this.#list.currentRow);
    if (geometry !== styles.LIST_NEXT_ABOVE) return rows.next(from);
    const end = from < 0 ? Infinity : from;
    const range = rows.ranges.filter(([start]) => start < end).at(-1);
    return range ? Math.min(range[1], end) - 1 : -1;
  }

  /** See `RowControl.selectionChanged`. */
  selectionChanged(row: number, previous: RowSelection): void {
    const { selection } = this.#list;
    this.#announceAll(events.EVT_LIST_ITEM_DESELECTED, previous.minus(selection), row);
    if (!this.#list[NODE].isDying) this.#announceAll(events.EVT_LIST_ITEM_SELECTED, selection.minus(previous), row);
  }

  #announceAll(type: EventType, rows: RowSelection, actedOn: number): void {
    if (type.bindingCount === 0 || rows.first < 0) return;
    for (const row of this.#list.isVirtual() ? [rows.has(actedOn) ? actedOn : rows.first] : rows) {
      if (!this.#list[NODE].isDying) this.#model.sendListEvent(type, row);
    }
  }
}
