import type { Point, Rect } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import type { CommandEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { drawCheckIndicator } from '../buttons/indicators.js';
import type { RowState } from '../rows/row-control.js';
import type { Item } from './item-list.js';
import { ListBox, type ListBoxOptions } from './list-box.js';

/** The user checked or unchecked the item whose index is `getInt()`. Ask the control for its state. */
export const EVT_CHECKLISTBOX = new EventType<CommandEvent>('EVT_CHECKLISTBOX');

/** What the constructor of a check list box takes. */
export type CheckListBoxOptions = ListBoxOptions;

/** A list box with a check box before each item. A click on the box, or Space, toggles it. */
export class CheckListBox extends ListBox {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window, options?: CheckListBoxOptions) {
    super(parent, options, { name: 'listBox' });
  }

  /** Checks or unchecks an item. It sends no event. */
  check(index: number, check = true): void {
    (this.items.all[this.toItemIndex('check', index)] as Item).isChecked = Boolean(check);
    this.refreshRow(index);
  }

  /** Whether an item is checked. */
  isChecked(index: number): boolean {
    return (this.items.all[this.toItemIndex('isChecked', index)] as Item).isChecked;
  }

  /** The indices of the checked items, in order. */
  getCheckedItems(): number[] {
    return this.items.all.flatMap((item, index) => (item.isChecked ? [index] : []));
  }

  /** @internal */
  protected override textIndent(): number {
    const { padding, indicatorSize, spacing } = theme().metrics;
    return padding + indicatorSize + spacing + 2;
  }

  /** @internal */
  override drawRow(dc: DC, row: number, rect: Rect, state: RowState): void {
    const { padding, indicatorSize } = theme().metrics;
    super.drawRow(dc, row, rect, state);
    const box = { ...rect, x: rect.x + padding, width: indicatorSize };
    drawCheckIndicator(dc, box, { isChecked: this.isChecked(row), isEnabled: this[NODE].isEnabled });
  }

  /** @internal */
  override pressRow(row: number, point: Point): boolean {
    if (point.x - this.rowRect(row).x >= this.textIndent()) return false;
    this.currentRow = row;
    return this.#toggle(row);
  }

  /** @internal */
  override spaceOnRow(row: number): boolean {
    return this.#toggle(row);
  }

  #toggle(row: number): true {
    this.check(row, !this.isChecked(row));
    this.sendItemEvent(EVT_CHECKLISTBOX, row);
    return true;
  }
}
