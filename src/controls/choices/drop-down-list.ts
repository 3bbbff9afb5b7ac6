import type { Rect, Size } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { NOT_FOUND } from '../../base/ids.js';
import { drawSymbol } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import type { VisualAttributes } from '../../tree/attributes.js';
import { BORDER_NONE } from '../../tree/styles.js';
import type { Window } from '../../window/window.js';
import { RowControl, type RowState } from '../rows/row-control.js';
import { RowSelection } from '../rows/row-selection.js';
import { drawItemText } from './item-drawing.js';
import type { ItemList } from './item-list.js';

/** What the rows of a drop-down need from whoever shows them. */
export interface DropDownListListener {
  /** The item that has the check mark. */
  selection(): number;
  /** A finger tapped a row. */
  onTapped(row: number): void;
}

/** The rows in a drop-down. Its selected row is the highlight, which follows the pointer and the keys. */
export class DropDownList extends RowControl {
  readonly #items: ItemList;
  readonly #listener: DropDownListListener;

  constructor(parent: Window, items: ItemList, listener: DropDownListListener) {
    const options = { style: BORDER_NONE };
    super(parent, options, { name: 'dropDownList' });
    this.#items = items;
    this.#listener = listener;
    this.finishCreating(options);
  }

  /** The highlighted item, or `NOT_FOUND`. */
  get highlighted(): number {
    return this.selection.first;
  }

  /** Moves the highlight, and scrolls as told. */
  highlight(row: number, scroll: 'stay' | 'reveal' | 'centre'): void {
    this.selection = RowSelection.of(row);
    if (row === NOT_FOUND || scroll === 'stay') return;
    if (scroll === 'centre') this.scrollToRow(Math.max(0, row - (this.rowsPerPage() >> 1)));
    this.ensureRowVisible(row);
  }

  /** Follows a change of the items. */
  spliceItems(at: number, removed: number, added: number): void {
    if (removed > 0) this.rowsDeleted(at, removed);
    if (added > 0) this.rowsInserted(at, added);
  }

  /** The size that shows this many rows, with text of this width. */
  sizeFor(count: number, textWidth: number): Size {
    const { padding, spacing, iconSize } = theme().metrics;
    return this.sizeForRows(count, textWidth + 2 * padding + spacing + iconSize);
  }

  override acceptsFocus(): boolean {
    return false;
  }

  override getDefaultAttributes(): VisualAttributes {
    return { ...super.getDefaultAttributes(), colBg: theme().colours.popup };
  }

  override rowCount(): number {
    return this.#items.count;
  }

  override rowText(row: number): string {
    return this.#items.textAt(row);
  }

  override drawRow(dc: DC, row: number, rect: Rect, { ink }: RowState): void {
    const { padding, iconSize } = theme().metrics;
    const mark = { ...rect, x: rect.x + rect.width - padding - iconSize, width: iconSize };
    drawItemText(dc, this.rowText(row), { ...rect, x: rect.x + padding, width: mark.x - rect.x - padding });
    if (row === this.#listener.selection()) drawSymbol(dc, 'check', mark, ink, iconSize);
  }

  /** The highlight is the only hover. */
  override hoverAt(): void {}

  override pressRow(row: number): boolean {
    this.#listener.onTapped(row);
    return true;
  }
}
