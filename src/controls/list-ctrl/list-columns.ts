import type { Rect } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { lineWidth } from '../../../render/text/measure.js';
import { badArgument, toInstance, toInteger, toText } from '../../base/arguments.js';
import { drawIcon } from '../../theme/art-drawing.js';
import { drawBox, drawRule, drawSymbol } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import type { Window, WindowKind } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { HeaderInput } from './header-input.js';
import { CELL_GAP, CELL_PADDING, drawCellText, ListDisplay, oneLine, toIndex, type Column } from './list-display.js';
import { ListItem } from './list-item.js';
import * as styles from './styles.js';

const DEFAULT_WIDTH = 80;
const MAX_WIDTH = 100_000;
const SORT_MARK = 16;

/** The part of `ListCtrl` that is about its columns and their header. */
export abstract class ListColumns extends ListDisplay {
  readonly #header: HeaderInput;
  #sort: { readonly column: Column; readonly isAscending: boolean } | null = null;

  /** @internal */
  constructor(parent: Window, options: ControlOptions | undefined, kind: WindowKind) {
    super(parent, options, kind);
    this.#header = new HeaderInput(this, {
      widths: () => this.columns.map(({ width }) => width),
      resize: (column, width) => column < this.columns.length && this.setColumnWidth(column, width),
      send: (type, column, point) => this.sendListEvent(type, -1, { column, point }),
    });
  }

  /** Adds a column at the right, and returns its index. Without a width, it fits its heading. */
  appendColumn(heading: string, format = styles.LIST_FORMAT_LEFT, width = styles.LIST_AUTOSIZE): number {
    return this.insertColumn(this.columns.length, heading, format, width);
  }

  /** Inserts a column, and returns its index. Without a width, it fits its heading. */
  insertColumn(index: number, heading: string | ListItem, format = 0, width = styles.LIST_AUTOSIZE): number {
    const call = 'insertColumn';
    const at = toIndex(call, 'place', Math.min(index, this.columns.length), this.columns.length + 1);
    const item = heading instanceof ListItem ? heading : null;
    const column = {
      text: item?.getText() ?? toText(call, 'the heading', heading),
      image: item?.getImage() ?? -1,
      align: toFormat(call, item?.getAlign() ?? format),
      width: Math.min(MAX_WIDTH, toInteger(call, 'the width', item?.getWidth() ?? width)),
    };
    if (column.width < 0) column.width = Math.max(DEFAULT_WIDTH, this.#headingWidth(column));
    // Items that came before any column have their labels in the first one already.
    for (const { texts, images } of this.columns.length > 0 ? this.storedItems : []) {
      if (at < texts.length) texts.splice(at, 0, undefined);
      if (at < images.length) images.splice(at, 0, undefined);
    }
    this.columns.splice(at, 0, column);
    this.rowsChanged();
    return at;
  }

  /** Deletes a column with its cells. Returns true. */
  deleteColumn(column: number): boolean {
    this.#column('deleteColumn', column);
    this.columns.splice(column, 1);
    for (const { texts, images } of this.storedItems) {
      texts.splice(column, 1);
      images.splice(column, 1);
    }
    this.rowsChanged();
    return true;
  }

  /** Deletes every column with its cells. Returns true. */
  deleteAllColumns(): boolean {
    this.columns.length = 0;
    for (const { texts, images } of this.storedItems) texts.length = images.length = 0;
    this.rowsChanged();
    return true;
  }

  /** How many columns there are. */
  getColumnCount(): number {
    return this.columns.length;
  }

  /** A copy of a column's heading, image, alignment and width. */
  getColumn(column: number): ListItem {
    const { text, image, align, width } = this.#column('getColumn', column);
    const item = new ListItem();
    item.setColumn(column);
    item.setText(text);
    item.setImage(image);
    item.setAlign(align);
    item.setWidth(width);
    return item;
  }

  /** Changes what the item's mask names. Returns true. */
  setColumn(column: number, item: ListItem): boolean {
    const target = this.#column('setColumn', column);
    const mask = toInstance('setColumn', item, ListItem).getMask();
    if (mask & styles.LIST_MASK_FORMAT) target.align = toFormat('setColumn', item.getAlign());
    if (mask & styles.LIST_MASK_TEXT) target.text = item.getText();
    if (mask & styles.LIST_MASK_IMAGE) target.image = item.getImage();
    return this.setColumnWidth(column, mask & styles.LIST_MASK_WIDTH ? item.getWidth() : target.width);
  }

  /** A column's width. */
  getColumnWidth(column: number): number {
    return this.#column('getColumnWidth', column).width;
  }

  /** Sets pixels, `LIST_AUTOSIZE` or `LIST_AUTOSIZE_USEHEADER`. A virtual list measures the items in view. Returns true. */
  setColumnWidth(column: number, width: number): boolean {
    const target = this.#column('setColumnWidth', column);
    let pixels = toInteger('setColumnWidth', 'the width', width);
    if (pixels === styles.LIST_AUTOSIZE) pixels = this.#itemsWidth(column) || DEFAULT_WIDTH;
    else if (pixels === styles.LIST_AUTOSIZE_USEHEADER) {
      const rest = this.getClientSize().width - (this.contentWidth() - target.width);
      pixels = Math.max(
        this.#headingWidth(target),
        this.#itemsWidth(column),
        target === this.columns.at(-1) ? rest : 0,
      );
    } else if (pixels < 0) throw badArgument('setColumnWidth', 'a width of 0 or more, or LIST_AUTOSIZE', width);
    target.width = Math.min(MAX_WIDTH, pixels);
    this.rowsChanged();
    return true;
  }

  /** Marks a heading with an arrow. It sorts nothing. -1 removes the mark. */
  showSortIndicator(column: number, ascending = true): void {
    this.#sort =
      column === -1 ? null : { column: this.#column('showSortIndicator', column), isAscending: Boolean(ascending) };
    this.refreshHeader();
  }

  /** Removes the arrow. */
  removeSortIndicator(): void {
    this.showSortIndicator(-1);
  }

  /** The column with the arrow, or -1. */
  getSortIndicator(): number {
    return this.#sort ? this.columns.indexOf(this.#sort.column) : -1;
  }

  /** Whether the arrow says ascending. */
  isAscendingSortIndicator(): boolean {
    return this.#sort?.isAscending ?? true;
  }

  /** Whether a click on this heading should sort ascending: it does, unless the column is sorted so already. */
  getUpdatedAscendingSortIndicator(column: number): boolean {
    return column !== this.getSortIndicator() || !this.isAscendingSortIndicator();
  }

  /** @internal */
  protected override headerHeight(): number {
    const hasHeader = this.columns.length > 0 && this.inReportView() && !this.hasFlag(styles.LC_NO_HEADER);
    return hasHeader ? this.rowHeight() : 0;
  }

  /** @internal */
  protected override drawHeader(dc: DC, band: Rect): void {
    const { colours } = theme();
    const { isEnabled } = this[NODE];
    const font = this.getFont().bold();
    dc.setFont(font);
    for (const [index, column] of this.columns.entries()) {
      const cell = this.cellRect(band, index);
      if (cell.width === 0) continue;
      const right = cell.x + cell.width;
      const sort = this.#sort?.column === column ? this.#sort : null;
      const ink = isEnabled && !sort ? colours.dimText : this.inkColour;
      if (isEnabled && index === this.#header.hovered) {
        drawBox(dc, cell, 0, index === this.#header.pressed ? colours.pressed : colours.hover);
      }
      let start = cell.x + CELL_PADDING;
      let end = right - CELL_PADDING;
      if (sort && end - start >= SORT_MARK) {
        end -= SORT_MARK;
        drawSymbol(dc, sort.isAscending ? 'up' : 'down', { ...cell, x: end + CELL_GAP / 2, width: SORT_MARK }, ink);
      }
      const bitmap = this.shownImages?.getBitmap(column.image);
      const size = this.shownImages?.getSize();
      if (bitmap && size && end - start >= size.width) {
        drawIcon(dc, bitmap, { x: start, y: (cell.height - size.height) >> 1, ...size }, ink, isEnabled);
        start += size.width + CELL_GAP;
      }
      dc.setTextForeground(ink);
      drawCellText(dc, column.text, font, { ...cell, x: start, width: end - start }, column.align);
      const divider = { x: right - 1, y: CELL_GAP, width: 1, height: cell.height - 2 * CELL_GAP };
      if (right < band.x + band.width) drawRule(dc, divider, colours.separator, 'end');
    }
    drawRule(dc, { ...band, y: band.height - 1, height: 1 }, colours.separator, 'end');
  }

  #column(call: string, index: number): Column {
    return this.columns[toIndex(call, 'column', index, this.columns.length)] as Column;
  }

  #headingWidth({ text, image }: Column): number {
    const icon = image >= 0 && this.shownImages ? this.shownImages.getSize().width + CELL_GAP : 0;
    return Math.ceil(lineWidth(oneLine(text), this.getFont().bold())) + icon + SORT_MARK + 2 * CELL_PADDING;
  }

  #itemsWidth(column: number): number {
    const [first, last] = this.isVirtual() ? this.visibleRows() : [0, this.rowCount() - 1];
    let widest = 0;
    for (let row = first; row <= last; row++) {
      const { label } = this.layOutCell(row, column, { x: 0, y: 0, width: 0, height: 0 });
      const text = lineWidth(oneLine(this.cellText(row, column)), this.attrOf(row)?.getFont() ?? this.getFont());
      widest = Math.max(widest, label.x + Math.ceil(text) + CELL_PADDING);
    }
    return widest;
  }
}

function toFormat(call: string, format: number): number {
  if ([styles.LIST_FORMAT_LEFT, styles.LIST_FORMAT_RIGHT, styles.LIST_FORMAT_CENTRE].includes(format)) return format;
  throw badArgument(call, 'LIST_FORMAT_LEFT, LIST_FORMAT_RIGHT or LIST_FORMAT_CENTRE', format);
}
