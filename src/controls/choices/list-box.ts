import type { Point, Rect, Size } from '../../../render/geometry.js';
import { clamp } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { toPoint } from '../../base/arguments.js';
import { NOT_FOUND } from '../../base/ids.js';
import type { CommandEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';
import { sendDefaultAction } from '../../shell/frames/default-item.js';
import { theme } from '../../theme/theme.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window, WindowKind } from '../../window/window.js';
import { RowControl, type RowState } from '../rows/row-control.js';
import { RowSelection, type SelectionMode } from '../rows/row-selection.js';
import { withItems, type ItemContainerOptions } from './item-container.js';
import { drawItemText } from './item-drawing.js';

/** Style: the scrollbar shows when it is needed. This is the default. */
export const LB_NEEDED_SB = 0;
/** Style: the items are kept in the locale's alphabetical order, and `insert` throws. */
export const LB_SORT = 0x10;
/** Style: one item at most is selected. This is the default. */
export const LB_SINGLE = 0x20;
/** Style: a click or Space selects or deselects an item, and leaves the others. */
export const LB_MULTIPLE = 0x40;
/** Style: Shift selects a range of items, Ctrl toggles one, and Ctrl+A selects all. */
export const LB_EXTENDED = 0x80;
/** Style: long items scroll sideways instead of being shortened. */
export const LB_HSCROLL = 0x40000000;

/** The user selected an item or, if `isSelection()` is false, deselected it. */
export const EVT_LISTBOX = new EventType<CommandEvent>('EVT_LISTBOX');
/** The user double-clicked an item, or pressed Enter on it. Unhandled, it leads to `Dialog#onDefaultAction`. */
export const EVT_LISTBOX_DCLICK = new EventType<CommandEvent>('EVT_LISTBOX_DCLICK');

const MIN_ROWS = 3;
const MAX_ROWS = 10;
const MIN_TEXT_WIDTH = 80;

/** What the constructor of a list box takes. */
export type ListBoxOptions = ItemContainerOptions;

/** A scrolling list of strings, of which the user selects one or several. */
export class ListBox extends withItems(RowControl, LB_SORT) {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'choices');
  }

  constructor(parent: Window, options?: ListBoxOptions);
  /** @internal */
  constructor(parent: Window, options: ListBoxOptions | undefined, kind: WindowKind);
  constructor(parent: Window, options?: ListBoxOptions, kind?: WindowKind) {
    super(parent, options, { name: 'listBox', ...kind });
    this.addChoices(options);
    this.finishCreating(options);
  }

  /** Whether several items can be selected. */
  hasMultipleSelection(): boolean {
    return this.selectionMode() !== 'single';
  }

  /** The indices of the selected items, in order. */
  getSelections(): number[] {
    return [...this.selection];
  }

  /** Whether an item is selected. */
  isSelected(index: number): boolean {
    return this.selection.has(this.toItemIndex('isSelected', index));
  }

  /** Deselects an item. */
  deselect(index: number): void {
    this.selection = this.selection.with(this.toItemIndex('deselect', index), false);
  }

  /** Deselects every item. */
  deselectAll(): void {
    this.selection = RowSelection.EMPTY;
  }

  /** Scrolls as little as shows an item. */
  ensureVisible(index: number): void {
    this.ensureRowVisible(this.toItemIndex('ensureVisible', index));
  }

  /** Scrolls an item, given by index or text, as near to the top as it can go. */
  setFirstItem(item: number | string): void {
    const index = typeof item === 'string' ? this.findString(item) : this.toItemIndex('setFirstItem', item);
    if (index === NOT_FOUND) throw new RangeError(`setFirstItem: there is no item "${item}"; check with findString`);
    this.scrollToRow(index);
  }

  /** The first item that is at least half in view, or `NOT_FOUND` if there are none. */
  getTopItem(): number {
    const { y, height } = this.rowRect(0);
    return Math.min(Math.max(0, Math.round(-y / height)), this.items.count - 1);
  }

  /** How many whole items fit in view. */
  getCountPerPage(): number {
    return this.rowsPerPage();
  }

  /** The item at a point in client coordinates, or `NOT_FOUND`. */
  override hitTest(point: Point): number;
  override hitTest(x: number, y: number): number;
  override hitTest(first: Point | number, y?: number): number {
    return this.rowAt(toPoint('hitTest', first, y));
  }

  /** Fits the widest item, and from 3 to 10 rows. */
  override doGetBestSize(): Size {
    return this.sizeForRows(clamp(this.items.count, MIN_ROWS, MAX_ROWS), this.#rowWidth());
  }

  /** @internal From a row's left edge to its text. */
  protected textIndent(): number {
    return theme().metrics.padding;
  }

  /** @internal */
  override rowCount(): number {
    return this.items.count;
  }

  /** @internal */
  override rowText(row: number): string {
    return this.items.textAt(row);
  }

  /** @internal */
  override drawRow(dc: DC, row: number, rect: Rect, _state: RowState): void {
    const indent = this.textIndent();
    const width = rect.width - indent - theme().metrics.padding;
    drawItemText(dc, this.rowText(row), { ...rect, x: rect.x + indent, width });
  }

  /** @internal */
  override contentWidth(): number {
    return this.hasFlag(LB_HSCROLL) ? this.#rowWidth() : 0;
  }

  /** @internal */
  override selectionMode(): SelectionMode {
    return this.hasFlag(LB_EXTENDED) ? 'extended' : this.hasFlag(LB_MULTIPLE) ? 'multiple' : 'single';
  }

  /** @internal */
  override selectionChanged(row: number): void {
    this.sendItemEvent(EVT_LISTBOX, row, this.selection.has(row));
  }

  /** @internal */
  override activateRow(row: number, by: 'pointer' | 'key'): boolean {
    if (this.sendItemEvent(EVT_LISTBOX_DCLICK, row)) return true;
    if (by === 'pointer') sendDefaultAction(this);
    return false;
  }

  /** @internal */
  protected itemsSpliced(at: number, removed: number, added: number): void {
    if (removed > 0) this.rowsDeleted(at, removed);
    if (added > 0) this.rowsInserted(at, added);
  }

  /** @internal */
  protected itemRenamed(index: number): void {
    if (this.hasFlag(LB_HSCROLL)) this.rowsChanged();
    else this.refreshRow(index);
  }

  /** @internal */
  protected selectedItem(): number {
    return this.selection.first;
  }

  /** @internal */
  protected selectItem(index: number): void {
    const isAdded = index !== NOT_FOUND && this.hasMultipleSelection();
    this.selection = isAdded ? this.selection.with(index) : RowSelection.of(index);
    this.currentRow = index;
    this.ensureRowVisible(index);
  }

  /** @internal */
  protected override isItemSelected(index: number): boolean {
    return this.selection.has(index);
  }

  #rowWidth(): number {
    return this.textIndent() + Math.max(MIN_TEXT_WIDTH, this.itemsWidth()) + theme().metrics.padding;
  }
}
