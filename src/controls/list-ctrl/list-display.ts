import type { Rect, Size } from '../../../render/geometry.js';
import { ImageList } from '../../../render/image/image-list.js';
import { Colour, type ColourLike, type DC, type Font } from '../../../render/index.js';
import { fontMetrics, lineWidth } from '../../../render/text/measure.js';
import { ellipsize } from '../../../render/text/wrap.js';
import { badArgument, toInstance } from '../../base/arguments.js';
import type { EventType } from '../../events/event-type.js';
import { drawIcon } from '../../theme/art-drawing.js';
import { drawBox, drawRule } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { drawCheckIndicator } from '../buttons/indicators.js';
import { IMAGE_LIST_NORMAL, IMAGE_LIST_SMALL } from '../rows/image-lists.js';
import { RowControl, type RowState } from '../rows/row-control.js';
import { EVT_LIST_CACHE_HINT, ListEvent, type ListEventInit } from './list-event.js';
import { ListItem, type ItemAttr } from './list-item.js';
import * as styles from './styles.js';

/** Between a cell's edge and its content. */
export const CELL_PADDING = 10;
/** Between a check box, an image and the text. */
export const CELL_GAP = 6;
/** How much of the text colour a stripe has. */
const STRIPE_SHADE = 0.04;
const BEST_ROWS = 5;
const BEST_WIDTH = 160;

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

/** Where the parts of a cell are. A part that it lacks has no width. */
export interface CellLayout {
  readonly check: Rect;
  readonly icon: Rect;
  readonly label: Rect;
}

/** The index itself, if it is one of `count`. */
export function toIndex(call: string, what: string, index: number, count: number): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  const remedy = count > 0 ? `pass 0 to ${count - 1}` : 'the list has none';
  throw new RangeError(`${call}: there is no ${what} ${String(index)}; ${remedy}`);
}

/** Text as a cell shows it: on one line. */
export function oneLine(text: string): string {
  return text.replace(/[\r\n\t]+/g, ' ');
}

/** Draws one line in a box, shortened to fit and placed by a `LIST_FORMAT_*`. */
export function drawCellText(dc: DC, text: string, font: Font, box: Rect, align: number): void {
  if (text === '' || box.width <= 0) return;
  const shown = ellipsize(oneLine(text), font, box.width);
  const spare = align === styles.LIST_FORMAT_LEFT ? 0 : Math.floor(box.width - lineWidth(shown, font));
  const x = box.x + (align === styles.LIST_FORMAT_RIGHT ? spare : spare >> 1);
  dc.drawText(shown, x, box.y + ((box.height - fontMetrics(font).height) >> 1));
}

/** The part of `ListCtrl` that knows what each cell holds, and draws it. */
export abstract class ListDisplay extends RowControl {
  /** @internal */
  protected readonly columns: Column[] = [];
  /** @internal */
  protected storedItems: StoredItem[] = [];
  /** @internal */
  protected virtualCount = 0;
  readonly #imageLists: (ImageList | null)[] = [null, null];
  #hasCheckBoxes = false;
  /** A colour, or true for one that follows the theme. */
  #stripe: Colour | boolean = false;
  #hinted: readonly [number, number] = [0, -1];

  /** Whether it has `LC_VIRTUAL`. */
  isVirtual(): boolean {
    return this.hasFlag(styles.LC_VIRTUAL);
  }

  /** Whether it shows columns: it has `LC_REPORT`, or no other mode. */
  inReportView(): boolean {
    return this.hasFlag(styles.LC_REPORT) || !this.hasFlag(styles.LC_LIST | styles.LC_ICON | styles.LC_SMALL_ICON);
  }

  /** How many items there are. */
  getItemCount(): number {
    return this.rowCount();
  }

  /** Whether there are no items. */
  isEmpty(): boolean {
    return this.rowCount() === 0;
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

  /** Sets the images. `LC_ICON` shows those of `IMAGE_LIST_NORMAL`, and all other modes those of `IMAGE_LIST_SMALL`. */
  setImageList(images: ImageList | null, which = IMAGE_LIST_SMALL): void {
    this.#imageLists[toListKind('setImageList', which)] =
      images === null ? null : toInstance('setImageList', images, ImageList);
    this.rowsChanged();
  }

  /** The same as `setImageList`. */
  assignImageList(images: ImageList | null, which = IMAGE_LIST_SMALL): void {
    this.setImageList(images, which);
  }

  /** The images, or null. */
  getImageList(which = IMAGE_LIST_SMALL): ImageList | null {
    return this.#imageLists[toListKind('getImageList', which)] ?? null;
  }

  /** Shows or hides a check box in each item. Returns true. */
  enableCheckBoxes(enable = true): boolean {
    this.#hasCheckBoxes = Boolean(enable);
    this.refresh();
    return true;
  }

  /** Whether the items have check boxes. */
  hasCheckBoxes(): boolean {
    return this.#hasCheckBoxes;
  }

  /** Shades every second row. */
  enableAlternateRowColours(enable = true): void {
    this.#stripe = Boolean(enable);
    this.refresh();
  }

  /** Gives every second row this colour. */
  setAlternateRowColour(colour: ColourLike): void {
    this.#stripe = Colour.from(colour);
    this.refresh();
  }

  /** The colour of every second row, or null. */
  getAlternateRowColour(): Colour | null {
    if (this.#stripe === true) return this.getBackgroundColour().mix(theme().colours.text, STRIPE_SHADE);
    return this.#stripe || null;
  }

  /** Room for the columns and five rows, however many items there are. */
  override doGetBestSize(): Size {
    const { width, height } = this.sizeForRows(BEST_ROWS, Math.max(BEST_WIDTH, this.contentWidth()));
    return { width: width + (this.rowCount() > BEST_ROWS ? 0 : theme().scrollbar.width), height };
  }

  /** @internal The images that show in this mode. */
  protected get shownImages(): ImageList | null {
    const isLarge = !this.inReportView() && this.hasFlag(styles.LC_ICON);
    return this.#imageLists[isLarge ? IMAGE_LIST_NORMAL : IMAGE_LIST_SMALL] ?? null;
  }

  /** @internal The columns that show: outside a report, or with none, one as wide as the view. */
  protected get shownColumns(): readonly Column[] {
    if (this.inReportView() && this.columns.length > 0) return this.columns;
    return [{ text: '', image: -1, align: styles.LIST_FORMAT_LEFT, width: this.getClientSize().width }];
  }

  /** @internal */
  protected cellText(row: number, column: number): string {
    if (!this.isVirtual()) return this.storedItems[row]?.texts[column] ?? '';
    const text: unknown = this.onGetItemText(row, column);
    if (typeof text !== 'string') throw badArgument('onGetItemText', 'it to return a string', text);
    return text;
  }

  /** @internal */
  protected cellImage(row: number, column: number): number {
    return this.isVirtual() ? this.onGetItemColumnImage(row, column) : (this.storedItems[row]?.images[column] ?? -1);
  }

  /** @internal */
  protected attrOf(row: number): ItemAttr | null {
    return this.isVirtual() ? this.onGetItemAttr(row) : (this.storedItems[row]?.attr ?? null);
  }

  /** @internal */
  protected isRowChecked(row: number): boolean {
    return this.isVirtual() ? this.onGetItemIsChecked(row) : (this.storedItems[row]?.isChecked ?? false);
  }

  /** @internal */
  protected stateOf(row: number): number {
    const selected = this.selection.has(row) ? styles.LIST_STATE_SELECTED : 0;
    return selected | (row === this.currentRow ? styles.LIST_STATE_FOCUSED : 0);
  }

  /** @internal Fills an item with what a cell holds. */
  protected describeCell(row: number, column = 0, item = new ListItem()): ListItem {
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

  /** @internal Sends an event about a row, or -1. The list may be changed or destroyed afterwards. */
  protected sendListEvent(type: EventType, row: number, init: ListEventInit = {}): 'handled' | 'unhandled' | 'vetoed' {
    if (type.bindingCount === 0 || row >= this.rowCount()) return 'unhandled';
    const event = new ListEvent(type, 0, row < 0 ? init : { item: this.describeCell(row), ...init });
    const isHandled = this[NODE].send(event);
    if (!event.isAllowed()) return 'vetoed';
    return isHandled ? 'handled' : 'unhandled';
  }

  /** @internal The part of a row, or of the header, that a column has. */
  protected cellRect(band: Rect, column: number): Rect {
    const columns = this.shownColumns;
    const x = columns.slice(0, column).reduce((sum, { width }) => sum + width, band.x);
    return { ...band, x, width: columns[column]?.width ?? 0 };
  }

  /** @internal The column at a client x, or -1. */
  protected columnAt(x: number): number {
    let right = this.rowRect(0).x;
    return x < right ? -1 : this.shownColumns.findIndex(({ width }) => x < (right += width));
  }

  /** @internal */
  protected layOutCell(row: number, column: number, cell: Rect): CellLayout {
    let x = cell.x + CELL_PADDING;
    const take = ({ width, height }: Size): Rect => {
      const rect = { x, y: cell.y + ((cell.height - height) >> 1), width, height };
      if (width > 0) x += width + CELL_GAP;
      return rect;
    };
    const side = column === 0 && this.#hasCheckBoxes ? theme().metrics.indicatorSize : 0;
    const check = take({ width: side, height: side });
    const images = this.shownImages;
    // Labels line up in the first column, whether or not each has an image.
    const hasIcon = images && (column === 0 || this.cellImage(row, column) >= 0);
    const icon = take(hasIcon ? images.getSize() : { width: 0, height: 0 });
    return { check, icon, label: { ...cell, x, width: Math.max(0, cell.x + cell.width - CELL_PADDING - x) } };
  }

  /** @internal Has the next paint send a cache hint, even for the same rows. */
  protected forgetCacheHint(): void {
    this.#hinted = [0, -1];
  }

  /** @internal */
  protected override rowCount(): number {
    return this.isVirtual() ? this.virtualCount : this.storedItems.length;
  }

  /** @internal */
  protected override rowText(row: number): string {
    return this.cellText(row, 0);
  }

  /** @internal */
  protected override rowHeight(): number {
    return Math.max(super.rowHeight(), (this.shownImages?.getSize().height ?? 0) + CELL_GAP);
  }

  /** @internal */
  protected override contentWidth(): number {
    return this.inReportView() ? this.columns.reduce((sum, { width }) => sum + width, 0) : 0;
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    const [first, last] = this.visibleRows();
    if (this.isVirtual() && last >= first && (first < this.#hinted[0] || last > this.#hinted[1])) {
      this.sendListEvent(EVT_LIST_CACHE_HINT, -1, { cache: (this.#hinted = [first, last]) });
    }
    if (!this[NODE].isDying) super.paintControl(dc);
  }

  /** @internal */
  protected override drawRowBackground(dc: DC, row: number, rect: Rect): void {
    const fill = this.attrOf(row)?.getBackgroundColour() ?? (row % 2 === 1 ? this.getAlternateRowColour() : null);
    if (fill) drawBox(dc, rect, 0, fill);
    const { separator } = theme().colours;
    if (this.hasFlag(styles.LC_HRULES))
      drawRule(dc, { ...rect, y: rect.y + rect.height - 1, height: 1 }, separator, 'end');
    if (!this.hasFlag(styles.LC_VRULES)) return;
    let right = rect.x;
    for (const { width } of this.shownColumns) {
      right += width;
      if (right < rect.x + rect.width) drawRule(dc, { ...rect, x: right - 1, width: 1 }, separator, 'end');
    }
  }

  /** @internal */
  protected override drawRow(dc: DC, row: number, rect: Rect, state: RowState): void {
    const { isEnabled } = this[NODE];
    const attr = this.attrOf(row);
    const font = attr?.getFont() ?? this.sharedFont;
    const ink = (isEnabled && !state.isSelected ? attr?.getTextColour() : null) ?? state.ink;
    const viewWidth = this.getClientSize().width;
    dc.setFont(font);
    dc.setTextForeground(ink);
    let right = rect.x;
    for (const [column, { width, align }] of this.shownColumns.entries()) {
      const cell = { ...rect, x: right, width };
      right += width;
      if (width === 0 || right <= 0 || cell.x >= viewWidth) continue;
      const { check, icon, label } = this.layOutCell(row, column, cell);
      const fits = (part: Rect): boolean => part.width > 0 && part.x + part.width <= right;
      if (fits(check)) drawCheckIndicator(dc, check, { isChecked: this.isRowChecked(row), isEnabled });
      const bitmap = fits(icon) ? this.shownImages?.getBitmap(this.cellImage(row, column)) : null;
      if (bitmap) drawIcon(dc, bitmap, icon, ink, isEnabled);
      drawCellText(dc, this.cellText(row, column), font, label, align);
    }
  }
}

function toListKind(call: string, which: number): number {
  if (which === IMAGE_LIST_NORMAL || which === IMAGE_LIST_SMALL) return which;
  throw badArgument(call, 'IMAGE_LIST_NORMAL or IMAGE_LIST_SMALL', which);
}
