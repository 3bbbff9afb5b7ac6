import type { Point, Rect, Size } from '../../../render/geometry.js';
import { ImageList } from '../../../render/image/image-list.js';
import { Colour, type ColourLike, type DC, type Font } from '../../../render/index.js';
import { badArgument, toFlags, toInstance, toInteger, toPoint, toText } from '../../base/arguments.js';
import { EVT_KEY_DOWN, type KeyEvent } from '../../events/key-events.js';
import { WXK_F2 } from '../../events/keys/key-codes.js';
import { EVT_MIDDLE_DOWN } from '../../events/mouse-event-types.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { IMAGE_LIST_NORMAL, IMAGE_LIST_SMALL } from '../rows/image-lists.js';
import { RowControl, type RowState } from '../rows/row-control.js';
import { RowSelection, type SelectionMode } from '../rows/row-selection.js';
import type { TextCtrl } from '../text-ctrl/text-ctrl.js';
import { ListColumns } from './list-columns.js';
import { CELL_GAP, ListDisplay } from './list-display.js';
import { ListEditing } from './list-editing.js';
import * as events from './list-event.js';
import { ListItem, type ItemAttr } from './list-item.js';
import { ListItems } from './list-items.js';
import { ListModel } from './list-model.js';
import { ListStates } from './list-states.js';
import * as styles from './styles.js';

/** How much of the text colour a stripe has. */
const STRIPE_SHADE = 0.04;
const BEST_ROWS = 5;
const BEST_WIDTH = 160;

function toListKind(call: string, which: number): number {
  if (which === IMAGE_LIST_NORMAL || which === IMAGE_LIST_SMALL) return which;
  throw badArgument(call, 'IMAGE_LIST_NORMAL or IMAGE_LIST_SMALL', which);
}

/** What is at a point of a list. */
export interface ListHit {
  /** The item, or -1. */
  readonly item: number;
  /** `LIST_HITTEST_*` flags. */
  readonly flags: number;
  /** The column, or -1. */
  readonly column: number;
}

/**
 * A list of items in columns. With `LC_VIRTUAL` it stores none, and asks for those in view. Items and columns count
 * from 0, -1 means none, and an index out of range throws. A cell shows one line, cut with "…" where it is too long.
 * `ListView` is another name for it.
 */
export class ListCtrl extends RowControl {
  static {
    throwsOnceDestroyed(this);
  }

  readonly #model: ListModel = new ListModel(this);
  readonly #display: ListDisplay = new ListDisplay(this, this.#model);
  readonly #columns: ListColumns = new ListColumns(this, this.#model, this.#display);
  readonly #editing: ListEditing = new ListEditing(this, this.#model, this.#display);
  readonly #items: ListItems = new ListItems(this, this.#model, this.#editing);
  readonly #states: ListStates = new ListStates(this, this.#model);

  constructor(parent: Window, options?: ControlOptions) {
    super(parent, options, { name: 'listCtrl', style: styles.LC_REPORT });
    this.bind(EVT_KEY_DOWN, (event) => event.skip(!this.#onKeyDown(event)));
    this.bind(EVT_MIDDLE_DOWN, (event) => {
      event.skip();
      const point = event.getPosition();
      const row = this.rowAt(point);
      if (row >= 0) this.#model.sendListEvent(events.EVT_LIST_ITEM_MIDDLE_CLICK, row, { point });
    });
    this.finishCreating(options);
  }

  // #region Columns

  /** Adds a column at the right, and returns its index. Without a width, it fits its heading. */
  appendColumn(heading: string, format = styles.LIST_FORMAT_LEFT, width = styles.LIST_AUTOSIZE): number {
    return this.insertColumn(this.#model.columns.length, heading, format, width);
  }

  /** Inserts a column, and returns its index. Without a width, it fits its heading. */
  insertColumn(index: number, heading: string | ListItem, format = 0, width = styles.LIST_AUTOSIZE): number {
    return this.#columns.insertColumn(index, heading, format, width);
  }

  /** Deletes a column with its cells. Returns true. */
  deleteColumn(column: number): boolean {
    return this.#columns.deleteColumn(column);
  }

  /** Deletes every column with its cells. Returns true. */
  deleteAllColumns(): boolean {
    this.#model.columns.length = 0;
    for (const { texts, images } of this.#model.storedItems) texts.length = images.length = 0;
    this.rowsChanged();
    return true;
  }

  /** How many columns there are. */
  getColumnCount(): number {
    return this.#model.columns.length;
  }

  /** A copy of a column's heading, image, alignment and width. */
  getColumn(column: number): ListItem {
    return this.#columns.getColumn(column);
  }

  /** Changes what the item's mask names. Returns true. */
  setColumn(column: number, item: ListItem): boolean {
    return this.#columns.setColumn(column, item);
  }

  /** A column's width. */
  getColumnWidth(column: number): number {
    return this.#columns.column('getColumnWidth', column).width;
  }

  /** Sets pixels, `LIST_AUTOSIZE` or `LIST_AUTOSIZE_USEHEADER`. A virtual list measures the items in view. Returns true. */
  setColumnWidth(column: number, width: number): boolean {
    return this.#columns.setColumnWidth(column, width);
  }

  /** Marks a heading with an arrow. It sorts nothing. -1 removes the mark. */
  showSortIndicator(column: number, ascending = true): void {
    this.#columns.sort =
      column === -1
        ? null
        : { column: this.#columns.column('showSortIndicator', column), isAscending: Boolean(ascending) };
    this.refreshHeader();
  }

  /** Removes the arrow. */
  removeSortIndicator(): void {
    this.showSortIndicator(-1);
  }

  /** The column with the arrow, or -1. */
  getSortIndicator(): number {
    return this.#columns.sort ? this.#model.columns.indexOf(this.#columns.sort.column) : -1;
  }

  /** Whether the arrow says ascending. */
  isAscendingSortIndicator(): boolean {
    return this.#columns.sort?.isAscending ?? true;
  }

  /** Whether a click on this heading should sort ascending: it does, unless the column is sorted so already. */
  getUpdatedAscendingSortIndicator(column: number): boolean {
    return column !== this.getSortIndicator() || !this.isAscendingSortIndicator();
  }

  // #endregion

  // #region Items

  /** How many items there are. */
  getItemCount(): number {
    return this.rowCount();
  }

  /** Whether there are no items. */
  isEmpty(): boolean {
    return this.rowCount() === 0;
  }

  /**
   * Inserts an item, sends the event, and returns its index. An index past the end appends, and a sorted list chooses
   * its own.
   */
  insertItem(item: ListItem): number;
  insertItem(index: number, label: string, image?: number): number;
  insertItem(first: number | ListItem, label?: string, image = -1): number {
    return this.#items.insertItem(first, label, image);
  }

  /** Adds an item with a text for each column, and returns its index. */
  append(texts: readonly string[]): number {
    return this.#items.append(texts);
  }

  /** Sets a cell's text, and its image if one is given; or what a `ListItem`'s mask names. Returns true. */
  setItem(item: ListItem): boolean;
  setItem(index: number, column: number, label: string, image?: number): boolean;
  setItem(first: number | ListItem, column = 0, label?: string, image?: number): boolean {
    return this.#items.setItem(first, column, label, image);
  }

  /** A copy of an item, or of one of its cells. Given a `ListItem`, it fills that in by its id and column. */
  getItem(item: number | ListItem, column = 0): ListItem {
    const into = typeof item === 'number' ? null : toInstance('getItem', item, ListItem);
    const row = this.#model.toItem('getItem', into?.getId() ?? (item as number));
    return this.#model.describeCell(
      row,
      this.#model.toColumn('getItem', into?.getColumn() ?? column),
      into ?? undefined,
    );
  }

  /** The text of a cell. */
  getItemText(item: number, column = 0): string {
    return this.#model.cellText(this.#model.toItem('getItemText', item), this.#model.toColumn('getItemText', column));
  }

  /** Sets an item's label: the text of its first column. */
  setItemText(item: number, text: string): void {
    this.#items.changing('setItemText', item).texts[0] = toText('setItemText', 'the text', text);
  }

  /** Sets the index of an item's image, or -1. Returns true. */
  setItemImage(item: number, image: number): boolean {
    return this.setItemColumnImage(item, 0, image);
  }

  /** Sets the index of a cell's image, or -1. Returns true. */
  setItemColumnImage(item: number, column: number, image: number): boolean {
    const call = 'setItemColumnImage';
    this.#items.changing(call, item).images[this.#model.toColumn(call, column)] = toInteger(call, 'the image', image);
    return true;
  }

  /** The program's own value for an item, or null. */
  getItemData(item: number): unknown {
    return this.#items.stored('getItemData', item).data;
  }

  /** Keeps any value with an item. Returns true. */
  setItemData(item: number, data: unknown): boolean {
    this.#items.stored('setItemData', item).data = data;
    return true;
  }

  /** An item's own text colour, or null. */
  getItemTextColour(item: number): Colour | null {
    return this.#model.attrOf(this.#model.toItem('getItemTextColour', item))?.getTextColour() ?? null;
  }

  /** Sets the colour of an item's text while it is not selected. */
  setItemTextColour(item: number, colour: ColourLike | null): void {
    this.#items.attr('setItemTextColour', item).setTextColour(colour);
  }

  /** An item's own background colour, or null. */
  getItemBackgroundColour(item: number): Colour | null {
    return this.#model.attrOf(this.#model.toItem('getItemBackgroundColour', item))?.getBackgroundColour() ?? null;
  }

  /** Sets the colour behind an item. */
  setItemBackgroundColour(item: number, colour: ColourLike | null): void {
    this.#items.attr('setItemBackgroundColour', item).setBackgroundColour(colour);
  }

  /** An item's own font, or null. */
  getItemFont(item: number): Font | null {
    return this.#model.attrOf(this.#model.toItem('getItemFont', item))?.getFont() ?? null;
  }

  /** Sets an item's font. Its row keeps the common height. */
  setItemFont(item: number, font: Font | null): void {
    this.#items.attr('setItemFont', item).setFont(font);
  }

  /** Sends `EVT_LIST_DELETE_ITEM`, and deletes the item. Returns true. */
  deleteItem(item: number): boolean {
    return this.#items.deleteItem(item);
  }

  /** Sends one `EVT_LIST_DELETE_ALL_ITEMS`, if there are any, and deletes them. Returns true. */
  deleteAllItems(): boolean {
    return this.#items.deleteAllItems();
  }

  /** Deletes all items and all columns. */
  clearAll(): void {
    this.deleteAllItems();
    if (!this[NODE].isDying) this.deleteAllColumns();
  }

  /** Sorts by the items' data, keeping the order of equals. The selection stays with its items. Returns true. */
  sortItems<Data>(compare: (a: Data, b: Data) => number): boolean {
    return this.#items.sortItems(compare);
  }

  /** The first item from `start` on with this label in any case or, with `partial`, whose label begins so; or -1. */
  findItem(start: number, text: string, partial = false): number {
    return this.#items.findItem(start, text, partial);
  }

  /** The first item from `start` on that has this data, or -1. */
  findItemData(start: number, data: unknown): number {
    const from = toInteger('findItemData', 'start', start);
    return this.#model.storedItems.findIndex((item, row) => row >= from && item.data === data);
  }

  // #endregion

  // #region Selection and focus

  /** An item's `LIST_STATE_*` flags, of those in the mask. */
  getItemState(item: number, stateMask: number): number {
    return this.#model.stateOf(this.#model.toItem('getItemState', item)) & toFlags('getItemState', stateMask);
  }

  /** Sets the flags that are in the mask, and sends the events. An item of -1 selects or deselects all. Returns true. */
  setItemState(item: number, state: number, stateMask: number): boolean {
    return this.#states.setItemState(item, state, stateMask);
  }

  /** The next item after this one, or from the start for -1, that has any of the states; or -1. */
  getNextItem(item: number, geometry = styles.LIST_NEXT_ALL, state = styles.LIST_STATE_DONTCARE): number {
    return this.#states.getNextItem(item, geometry, state);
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
    return this.selection.has(this.#model.toItem('isSelected', item));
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
    this.ensureRowVisible(this.#model.toItem('focus', item));
    this.setItemState(item, styles.LIST_STATE_FOCUSED, styles.LIST_STATE_FOCUSED);
  }

  /** The item that keys act on, or -1. */
  getFocusedItem(): number {
    return this.currentRow;
  }

  // #endregion

  // #region Check boxes

  /** Shows or hides a check box in each item. Returns true. */
  enableCheckBoxes(enable = true): boolean {
    this.#display.hasCheckBoxes = Boolean(enable);
    this.refresh();
    return true;
  }

  /** Whether the items have check boxes. */
  hasCheckBoxes(): boolean {
    return this.#display.hasCheckBoxes;
  }

  /** Whether an item's box is checked. */
  isItemChecked(item: number): boolean {
    return this.#model.isRowChecked(this.#model.toItem('isItemChecked', item));
  }

  /** Checks or clears an item's box, and sends the event for a change. A virtual list's handler stores it. */
  checkItem(item: number, check = true): void {
    this.#items.checkItem(item, check);
  }

  // #endregion

  // #region Virtual lists

  /** Whether it has `LC_VIRTUAL`. */
  isVirtual(): boolean {
    return this.hasFlag(styles.LC_VIRTUAL);
  }

  /** Override in a virtual list: the text of a cell. */
  onGetItemText(_item: number, _column: number): string {
    throw new Error('A list with LC_VIRTUAL has no text of its own. Override onGetItemText(item, column).');
  }

  /** Override in a virtual list: the index of an item's image, or -1. */
  onGetItemImage(_item: number): number {
    return -1;
  }

  /** Override in a virtual list for images beyond the first column. */
  onGetItemColumnImage(item: number, column: number): number {
    return column === 0 ? this.onGetItemImage(item) : -1;
  }

  /** Override in a virtual list: an item's colours and font, or null. */
  onGetItemAttr(_item: number): ItemAttr | null {
    return null;
  }

  /** Override in a virtual list with check boxes. */
  onGetItemIsChecked(_item: number): boolean {
    return false;
  }

  /** Sets how many items a virtual list has, up to 30 million, and repaints. What is left of the selection stays. */
  setItemCount(count: number): void {
    this.#items.setItemCount(count);
  }

  /** Repaints an item, which a virtual list asks for afresh. */
  refreshItem(item: number): void {
    this.refreshItems(item, item);
  }

  /** Repaints the items from one to another, both included. */
  refreshItems(from: number, to: number): void {
    this.#model.forgetCacheHint();
    this.refreshRow(Math.max(0, toInteger('refreshItems', 'from', from)), toInteger('refreshItems', 'to', to));
  }

  // #endregion

  // #region Appearance

  /** Whether it shows columns: it has `LC_REPORT`, or no other mode. */
  inReportView(): boolean {
    return this.hasFlag(styles.LC_REPORT) || !this.hasFlag(styles.LC_LIST | styles.LC_ICON | styles.LC_SMALL_ICON);
  }

  /** Sets the images. `LC_ICON` shows those of `IMAGE_LIST_NORMAL`, and all other modes those of `IMAGE_LIST_SMALL`. */
  setImageList(images: ImageList | null, which = IMAGE_LIST_SMALL): void {
    this.#display.imageLists[toListKind('setImageList', which)] =
      images === null ? null : toInstance('setImageList', images, ImageList);
    this.rowsChanged();
  }

  /** The same as `setImageList`. */
  assignImageList(images: ImageList | null, which = IMAGE_LIST_SMALL): void {
    this.setImageList(images, which);
  }

  /** The images, or null. */
  getImageList(which = IMAGE_LIST_SMALL): ImageList | null {
    return this.#display.imageLists[toListKind('getImageList', which)] ?? null;
  }

  /** Shades every second row. */
  enableAlternateRowColours(enable = true): void {
    this.#display.stripe = Boolean(enable);
    this.refresh();
  }

  /** Gives every second row this colour. */
  setAlternateRowColour(colour: ColourLike): void {
    this.#display.stripe = Colour.from(colour);
    this.refresh();
  }

  /** The colour of every second row, or null. */
  getAlternateRowColour(): Colour | null {
    if (this.#display.stripe === true) return this.getBackgroundColour().mix(theme().colours.text, STRIPE_SHADE);
    return this.#display.stripe || null;
  }

  /** Room for the columns and five rows, however many items there are. */
  override doGetBestSize(): Size {
    const { width, height } = this.sizeForRows(BEST_ROWS, Math.max(BEST_WIDTH, this.contentWidth()));
    return { width: width + (this.rowCount() > BEST_ROWS ? 0 : theme().scrollbar.width), height };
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

  // #endregion

  // #region Positions and scrolling

  /** Scrolls as little as shows an item. Returns true. */
  ensureVisible(item: number): boolean {
    this.ensureRowVisible(this.#model.toItem('ensureVisible', item));
    return true;
  }

  /** Whether any of an item is in view. */
  isVisible(item: number): boolean {
    const [first, last] = this.visibleRows();
    return this.#model.toItem('isVisible', item) >= first && item <= last;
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
    const rect = this.rowRect(this.#model.toItem('getItemRect', item));
    return code === styles.LIST_RECT_BOUNDS ? rect : this.getSubItemRect(item, 0, code);
  }

  /** Where a cell, or its image or label, is in client coordinates. */
  getSubItemRect(item: number, column: number, code = styles.LIST_RECT_BOUNDS): Rect {
    return this.#display.getSubItemRect(item, column, code);
  }

  /** The corner of an item, in client coordinates. */
  getItemPosition(item: number): Point {
    const { x, y } = this.rowRect(this.#model.toItem('getItemPosition', item));
    return { x, y };
  }

  /** The item and column at a point in client coordinates, and which part of them it is. */
  override hitTest(point: Point): ListHit {
    return this.#display.hitTest(point);
  }

  // #endregion

  // #region Editing labels

  /** Opens a field over an item's label, and returns it; or null if `EVT_LIST_BEGIN_LABEL_EDIT` is vetoed. */
  editLabel(item: number): TextCtrl | null {
    return this.#editing.editLabel(item);
  }

  /** Ends an edit, keeping what was typed unless `cancel`. Returns whether there was one. */
  endEditLabel(cancel = false): boolean {
    return this.#editing.editor?.close(cancel) ?? false;
  }

  /** The field of the edit under way, or null. */
  getEditControl(): TextCtrl | null {
    return this.#editing.editor?.field ?? null;
  }

  // #endregion

  /** @internal What assistive technology reads. */
  get listParts(): { readonly model: ListModel; readonly display: ListDisplay } {
    return { model: this.#model, display: this.#display };
  }

  /** @internal */
  override rowCount(): number {
    return this.isVirtual() ? this.#model.virtualCount : this.#model.storedItems.length;
  }

  /** @internal */
  override rowText(row: number): string {
    return this.#model.cellText(row, 0);
  }

  /** @internal */
  override rowHeight(): number {
    return Math.max(super.rowHeight(), (this.#display.shownImages?.getSize().height ?? 0) + CELL_GAP);
  }

  /** @internal */
  override contentWidth(): number {
    return this.inReportView() ? this.#model.columns.reduce((sum, { width }) => sum + width, 0) : 0;
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    this.#model.sendCacheHint();
    if (!this[NODE].isDying) super.paintControl(dc);
  }

  /** @internal */
  override drawRowBackground(dc: DC, row: number, rect: Rect): void {
    this.#display.drawRowBackground(dc, row, rect);
  }

  /** @internal */
  override drawRow(dc: DC, row: number, rect: Rect, state: RowState): void {
    this.#display.drawRow(dc, row, rect, state);
  }

  /** @internal */
  override headerHeight(): number {
    const hasHeader = this.#model.columns.length > 0 && this.inReportView() && !this.hasFlag(styles.LC_NO_HEADER);
    return hasHeader ? this.rowHeight() : 0;
  }

  /** @internal */
  override drawHeader(dc: DC, band: Rect): void {
    this.#columns.drawHeader(dc, band, this.inkColour);
  }

  /** @internal */
  override rowsChanged(): void {
    super.rowsChanged();
    if (#editing in this) this.#editing.editor?.place();
  }

  /** @internal */
  override selectionMode(): SelectionMode {
    return this.hasFlag(styles.LC_SINGLE_SEL) ? 'single' : 'extended';
  }

  /** @internal */
  override currentRowChanged(row: number): void {
    this.#editing.editor?.stopWaiting();
    this.#model.sendListEvent(events.EVT_LIST_ITEM_FOCUSED, row);
  }

  /** @internal */
  override selectionChanged(row: number, previous: RowSelection): void {
    this.#states.selectionChanged(row, previous);
  }

  /** @internal */
  override activateRow(row: number): boolean {
    this.#editing.editor?.stopWaiting();
    return this.#model.sendListEvent(events.EVT_LIST_ITEM_ACTIVATED, row) !== 'unhandled';
  }

  /** @internal */
  override pressRow(row: number, point: Point): boolean {
    this.#editing.editor?.stopWaiting();
    return this.hitTest(point).flags === styles.LIST_HITTEST_ONITEMSTATEICON && this.spaceOnRow(row);
  }

  /** @internal */
  override spaceOnRow(row: number): boolean {
    if (!this.hasCheckBoxes()) return false;
    this.checkItem(row, !this.#model.isRowChecked(row));
    return true;
  }

  /** @internal */
  override rowClicked(row: number, point: Point, wasAlone: boolean): void {
    this.#editing.rowClicked(row, point, wasAlone);
  }

  /** @internal */
  override rowContextMenu(row: number, point: Point): boolean {
    return row >= 0 && this.#model.sendListEvent(events.EVT_LIST_ITEM_RIGHT_CLICK, row, { point }) !== 'unhandled';
  }

  /** @internal */
  override beginRowDrag(row: number, point: Point): void {
    this.#model.sendListEvent(events.EVT_LIST_BEGIN_DRAG, row, { point });
  }

  #onKeyDown(event: KeyEvent): boolean {
    const keyCode = event.getKeyCode();
    this.#model.sendListEvent(events.EVT_LIST_KEY_DOWN, this.currentRow, { keyCode });
    if (this[NODE].isDying) return true;
    if (keyCode !== WXK_F2 || this.currentRow < 0 || !this.hasFlag(styles.LC_EDIT_LABELS)) return false;
    this.editLabel(this.currentRow);
    return true;
  }
}
