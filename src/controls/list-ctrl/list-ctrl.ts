import { containsPoint, type Point, type Rect } from '../../../render/geometry.js';
import { badArgument, toFlags, toInteger, toPoint } from '../../base/arguments.js';
import type { EventType } from '../../events/event-type.js';
import { EVT_KEY_DOWN, type KeyEvent } from '../../events/key-events.js';
import { WXK_F2 } from '../../events/keys/key-codes.js';
import { EVT_MIDDLE_DOWN } from '../../events/mouse-event-types.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { LabelEditor } from '../rows/label-editor.js';
import { RowSelection, type SelectionMode } from '../rows/row-selection.js';
import type { TextCtrl } from '../text-ctrl/text-ctrl.js';
import { CELL_GAP } from './list-display.js';
import * as events from './list-event.js';
import { ListItems } from './list-items.js';
import * as styles from './styles.js';

/** What is at a point of a list. */
export interface ListHit {
  /** The item, or -1. */
  readonly item: number;
  /** `LIST_HITTEST_*` flags. */
  readonly flags: number;
  /** The column, or -1. */
  readonly column: number;
}

/** A list of items in columns. With `LC_VIRTUAL` it stores none, and asks for those in view. */
export class ListCtrl extends ListItems {
  static {
    throwsOnceDestroyed(this);
  }

  #editor: LabelEditor | null = null;
  /** The item of the latest edit, followed as others come and go. */
  #edited = -1;

  constructor(parent: Window, options?: ControlOptions) {
    super(parent, options, { name: 'listCtrl', style: styles.LC_REPORT });
    this.bind(EVT_KEY_DOWN, (event) => event.skip(!this.#onKeyDown(event)));
    this.bind(EVT_MIDDLE_DOWN, (event) => {
      event.skip();
      const point = event.getPosition();
      const row = this.rowAt(point);
      if (row >= 0) this.sendListEvent(events.EVT_LIST_ITEM_MIDDLE_CLICK, row, { point });
    });
    this.finishCreating(options);
  }

  /** An item's `LIST_STATE_*` flags, of those in the mask. */
  getItemState(item: number, stateMask: number): number {
    return this.stateOf(this.toItem('getItemState', item)) & toFlags('getItemState', stateMask);
  }

  /** Sets the flags that are in the mask, and sends the events. An item of -1 selects or deselects all. Returns true. */
  override setItemState(item: number, state: number, stateMask: number): boolean {
    const call = 'setItemState';
    if (item !== -1) this.toItem(call, item);
    const wanted = toFlags(call, state) & toFlags(call, stateMask);
    const { selection, currentRow } = this;
    if (stateMask & styles.LIST_STATE_SELECTED) {
      const rows = item === -1 ? RowSelection.of(0, this.rowCount() - 1) : RowSelection.of(item);
      if (!(wanted & styles.LIST_STATE_SELECTED)) this.selection = selection.minus(rows);
      else if (this.selectionMode() !== 'single') this.selection = selection.union(rows);
      else if (item === -1) throw badArgument(call, 'one item, since the list has LC_SINGLE_SEL', item);
      else [this.selection, this.currentRow] = [rows, item];
    }
    if (wanted & styles.LIST_STATE_FOCUSED && item >= 0) this.currentRow = item;
    else if (stateMask & styles.LIST_STATE_FOCUSED && (item === -1 || item === this.currentRow)) this.currentRow = -1;
    if (this.currentRow !== currentRow && this.currentRow >= 0) this.currentRowChanged(item);
    if (!this[NODE].isDying) this.selectionChanged(item, selection);
    return true;
  }

  /** The next item after this one, or from the start for -1, that has any of the states; or -1. */
  getNextItem(item: number, geometry = styles.LIST_NEXT_ALL, state = styles.LIST_STATE_DONTCARE): number {
    const from = toInteger('getNextItem', 'the item', item);
    const wanted = toFlags('getNextItem', state);
    let rows = wanted === styles.LIST_STATE_DONTCARE ? RowSelection.of(0, this.rowCount() - 1) : RowSelection.EMPTY;
    if (wanted & styles.LIST_STATE_SELECTED) rows = this.selection;
    if (wanted & styles.LIST_STATE_FOCUSED) rows = rows.with(this.currentRow);
    if (geometry !== styles.LIST_NEXT_ABOVE) return rows.next(from);
    const end = from < 0 ? Infinity : from;
    const range = rows.ranges.filter(([start]) => start < end).at(-1);
    return range ? Math.min(range[1], end) - 1 : -1;
  }

  /** How many items are selected. */
  getSelectedItemCount(): number {
    return this.selection.count;
  }

  /** Selects or deselects an item, and sends the event. */
  select(item: number, on = true): void {
    this.setItemState(item, on ? styles.LIST_STATE_SELECTED : 0, styles.LIST_STATE_SELECTED);
  }

  /** Whether an item is selected. */
  isSelected(item: number): boolean {
    return this.selection.has(this.toItem('isSelected', item));
  }

  /** The first selected item, or -1. */
  getFirstSelected(): number {
    return this.selection.first;
  }

  /** The next selected item after this one, or -1. */
  getNextSelected(item: number): number {
    return this.selection.next(toInteger('getNextSelected', 'the item', item));
  }

  /** Shows an item, and makes it the one that keys act on. */
  focus(item: number): void {
    this.ensureRowVisible(this.toItem('focus', item));
    this.setItemState(item, styles.LIST_STATE_FOCUSED, styles.LIST_STATE_FOCUSED);
  }

  /** The item that keys act on, or -1. */
  getFocusedItem(): number {
    return this.currentRow;
  }

  /** Scrolls as little as shows an item. Returns true. */
  ensureVisible(item: number): boolean {
    this.ensureRowVisible(this.toItem('ensureVisible', item));
    return true;
  }

  /** Whether any of an item is in view. */
  isVisible(item: number): boolean {
    const [first, last] = this.visibleRows();
    return this.toItem('isVisible', item) >= first && item <= last;
  }

  /** The first item in view. A sliver of a row does not count. */
  getTopItem(): number {
    const area = this.rowArea;
    return this.visibleRows({ ...area, y: area.y + CELL_GAP })[0];
  }

  /** How many whole items fit in view. */
  getCountPerPage(): number {
    return this.rowsPerPage();
  }

  /** Scrolls right and down by pixels. Returns whether anything moved. */
  scrollList(dx: number, dy: number): boolean {
    const { x, y } = toPoint('scrollList', dx, dy);
    const bars = this.builtInBars;
    const movedX = bars.moveTo(bars.x, bars.x.position + x);
    return bars.moveTo(bars.y, bars.y.position + y) || movedX;
  }

  /** Where an item, or its first column's image or label, is in client coordinates, whether in view or not. */
  getItemRect(item: number, code = styles.LIST_RECT_BOUNDS): Rect {
    const rect = this.rowRect(this.toItem('getItemRect', item));
    return code === styles.LIST_RECT_BOUNDS ? rect : this.getSubItemRect(item, 0, code);
  }

  /** Where a cell, or its image or label, is in client coordinates. */
  getSubItemRect(item: number, column: number, code = styles.LIST_RECT_BOUNDS): Rect {
    const call = 'getSubItemRect';
    const cell = this.cellRect(this.rowRect(this.toItem(call, item)), this.toColumn(call, column));
    if (code === styles.LIST_RECT_BOUNDS) return cell;
    if (code === styles.LIST_RECT_ICON) return this.layOutCell(item, column, cell).icon;
    if (code === styles.LIST_RECT_LABEL) return this.layOutCell(item, column, cell).label;
    throw badArgument(call, 'LIST_RECT_BOUNDS, LIST_RECT_ICON or LIST_RECT_LABEL', code);
  }

  /** The corner of an item, in client coordinates. */
  getItemPosition(item: number): Point {
    const { x, y } = this.rowRect(this.toItem('getItemPosition', item));
    return { x, y };
  }

  /** The item and column at a point in client coordinates, and which part of them it is. */
  override hitTest(point: Point): ListHit {
    const at = toPoint('hitTest', point);
    const item = this.rowAt(at);
    if (item < 0) {
      const { y, width, height } = this.rowArea;
      const across = at.x < 0 ? styles.LIST_HITTEST_TOLEFT : at.x >= width ? styles.LIST_HITTEST_TORIGHT : 0;
      const down = at.y < y ? styles.LIST_HITTEST_ABOVE : at.y >= y + height ? styles.LIST_HITTEST_BELOW : 0;
      return { item, column: -1, flags: across | down || styles.LIST_HITTEST_NOWHERE };
    }
    const column = this.columnAt(at.x);
    let flags = styles.LIST_HITTEST_ONITEMLABEL;
    if (column >= 0) {
      const { check, icon } = this.layOutCell(item, column, this.cellRect(this.rowRect(item), column));
      if (check.width > 0 && at.x < icon.x) flags = styles.LIST_HITTEST_ONITEMSTATEICON;
      else if (containsPoint(icon, at)) flags = styles.LIST_HITTEST_ONITEMICON;
    }
    return { item, column, flags };
  }

  /** Opens a field over an item's label, and returns it; or null if `EVT_LIST_BEGIN_LABEL_EDIT` is vetoed. */
  editLabel(item: number): TextCtrl | null {
    this.toItem('editLabel', item);
    const isGone = (): boolean => this[NODE].isDying || item >= this.rowCount();
    this.endEditLabel(false);
    if (isGone() || this.sendListEvent(events.EVT_LIST_BEGIN_LABEL_EDIT, item) === 'vetoed' || isGone()) return null;
    this.ensureRowVisible(item);
    this.#edited = item;
    return this.#labelEditor.open({
      text: this.cellText(item, 0),
      place: () => this.getItemRect(this.#edited, styles.LIST_RECT_LABEL),
      finish: (text) => this.#finishEdit(this.#edited, text),
    });
  }

  /** Ends an edit, keeping what was typed unless `cancel`. Returns whether there was one. */
  endEditLabel(cancel = false): boolean {
    return this.#editor?.close(cancel) ?? false;
  }

  /** The field of the edit under way, or null. */
  getEditControl(): TextCtrl | null {
    return this.#editor?.field ?? null;
  }

  /** @internal */
  override rowsChanged(): void {
    super.rowsChanged();
    if (#editor in this) this.#editor?.place();
  }

  /** @internal */
  protected override itemsMoved(moved: (row: number) => number): void {
    this.#editor?.stopWaiting();
    if (!this.#editor?.field) return;
    this.#edited = moved(this.#edited);
    if (this.#edited < 0) this.#editor.abandon();
    else this.#editor.place();
  }

  /** @internal */
  protected override selectionMode(): SelectionMode {
    return this.hasFlag(styles.LC_SINGLE_SEL) ? 'single' : 'extended';
  }

  /** @internal */
  protected override currentRowChanged(row: number): void {
    this.#editor?.stopWaiting();
    this.sendListEvent(events.EVT_LIST_ITEM_FOCUSED, row);
  }

  /** @internal */
  protected override selectionChanged(row: number, previous: RowSelection): void {
    const { selection } = this;
    this.#announce(events.EVT_LIST_ITEM_DESELECTED, previous.minus(selection), row);
    if (!this[NODE].isDying) this.#announce(events.EVT_LIST_ITEM_SELECTED, selection.minus(previous), row);
  }

  /** @internal */
  protected override activateRow(row: number): boolean {
    this.#editor?.stopWaiting();
    return this.sendListEvent(events.EVT_LIST_ITEM_ACTIVATED, row) !== 'unhandled';
  }

  /** @internal */
  protected override pressRow(row: number, point: Point): boolean {
    this.#editor?.stopWaiting();
    return this.hitTest(point).flags === styles.LIST_HITTEST_ONITEMSTATEICON && this.spaceOnRow(row);
  }

  /** @internal */
  protected override spaceOnRow(row: number): boolean {
    if (!this.hasCheckBoxes()) return false;
    this.checkItem(row, !this.isRowChecked(row));
    return true;
  }

  /** @internal */
  protected override rowClicked(row: number, point: Point, wasAlone: boolean): void {
    if (!wasAlone || !this.hasFlag(styles.LC_EDIT_LABELS) || !this.selection.has(row)) return;
    if (this.columnAt(point.x) === 0) this.#labelEditor.afterSlowClick(() => this.editLabel(row));
  }

  /** @internal */
  protected override rowContextMenu(row: number, point: Point): boolean {
    return row >= 0 && this.sendListEvent(events.EVT_LIST_ITEM_RIGHT_CLICK, row, { point }) !== 'unhandled';
  }

  /** @internal */
  protected override beginRowDrag(row: number, point: Point): void {
    this.sendListEvent(events.EVT_LIST_BEGIN_DRAG, row, { point });
  }

  get #labelEditor(): LabelEditor {
    return (this.#editor ??= new LabelEditor(this));
  }

  #announce(type: EventType, rows: RowSelection, actedOn: number): void {
    if (type.bindingCount === 0 || rows.first < 0) return;
    for (const row of this.isVirtual() ? [rows.has(actedOn) ? actedOn : rows.first] : rows) {
      if (!this[NODE].isDying) this.sendListEvent(type, row);
    }
  }

  #onKeyDown(event: KeyEvent): boolean {
    const keyCode = event.getKeyCode();
    this.sendListEvent(events.EVT_LIST_KEY_DOWN, this.currentRow, { keyCode });
    if (this[NODE].isDying) return true;
    if (keyCode !== WXK_F2 || this.currentRow < 0 || !this.hasFlag(styles.LC_EDIT_LABELS)) return false;
    this.editLabel(this.currentRow);
    return true;
  }

  #finishEdit(row: number, text: string | null): void {
    if (row < 0 || row >= this.rowCount()) return;
    const stored = this.storedItems[row];
    const item = this.describeCell(row);
    const isEditCancelled = text === null || text === item.getText();
    if (!isEditCancelled) item.setText(text);
    const outcome = this.sendListEvent(events.EVT_LIST_END_LABEL_EDIT, row, { item, isEditCancelled });
    if (isEditCancelled || outcome === 'vetoed' || this[NODE].isDying) return;
    if (stored) stored.texts[0] = text;
    this.refresh();
  }
}
