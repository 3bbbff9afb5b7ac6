import type { Rect } from '../../../render/geometry.js';
import type { Colour, DC } from '../../../render/index.js';
import { lineWidth } from '../../../render/text/measure.js';
import { badArgument, toInstance, toInteger, toText } from '../../base/arguments.js';
import { drawIcon } from '../../theme/art-drawing.js';
import { drawBox, drawRule, drawSymbol } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { HeaderInput } from './header-input.js';
import type { ListCtrl } from './list-ctrl.js';
import { CELL_GAP, CELL_PADDING, drawCellText, oneLine, type ListDisplay } from './list-display.js';
import { ListItem } from './list-item.js';
import { toIndex, type Column, type ListModel } from './list-model.js';
import * as styles from './styles.js';

const DEFAULT_WIDTH = 80;
const MAX_WIDTH = 100_000;
const SORT_MARK = 16;

function toFormat(call: string, format: number): number {
  if ([styles.LIST_FORMAT_LEFT, styles.LIST_FORMAT_RIGHT, styles.LIST_FORMAT_CENTRE].includes(format)) return format;
  throw badArgument(call, 'LIST_FORMAT_LEFT, LIST_FORMAT_RIGHT or LIST_FORMAT_CENTRE', format);
}

/** Changes and measures a list's columns, and draws their header. */
export class ListColumns {
  sort: { readonly column: Column; readonly isAscending: boolean } | null = null;
  readonly #list: ListCtrl;
  readonly #model: ListModel;
  readonly #display: ListDisplay;
  readonly #header: HeaderInput;

  constructor(list: ListCtrl, model: ListModel, display: ListDisplay) {
    this.#list = list;
    this.#model = model;
    this.#display = display;
    this.#header = new HeaderInput(list, {
      widths: () => model.columns.map(({ width }) => width),
      resize: (column, width) => column < model.columns.length && list.setColumnWidth(column, width),
      send: (type, column, point) => model.sendListEvent(type, -1, { column, point }),
    });
  }

  /** See `ListCtrl.insertColumn`. */
  insertColumn(index: number, heading: string | ListItem, format: number, width: number): number {
    const call = 'insertColumn';
    const at = toIndex(call, 'place', Math.min(index, this.#model.columns.length), this.#model.columns.length + 1);
    const item = heading instanceof ListItem ? heading : null;
    const column = {
      text: item?.getText() ?? toText(call, 'the heading', heading),
      image: item?.getImage() ?? -1,
      align: toFormat(call, item?.getAlign() ?? format),
      width: Math.min(MAX_WIDTH, toInteger(call, 'the width', item?.getWidth() ?? width)),
    };
    if (column.width < 0) column.width = Math.max(DEFAULT_WIDTH, this.#headingWidth(column));
    // Items that came before any column have their labels in the first one already.
    for (const { texts, images } of this.#model.columns.length > 0 ? this.#model.storedItems : []) {
      if (at < texts.length) texts.splice(at, 0, undefined);
      if (at < images.length) images.splice(at, 0, undefined);
    }
    this.#model.columns.splice(at, 0, column);
    this.#list.rowsChanged();
    return at;
  }

  /** See `ListCtrl.deleteColumn`. */
  deleteColumn(column: number): boolean {
    this.column('deleteColumn', column);
    this.#model.columns.splice(column, 1);
    for (const { texts, images } of this.#model.storedItems) {
      texts.splice(column, 1);
      images.splice(column, 1);
    }
    this.#list.rowsChanged();
    return true;
  }

  /** See `ListCtrl.getColumn`. */
  getColumn(column: number): ListItem {
    const { text, image, align, width } = this.column('getColumn', column);
    const item = new ListItem();
    item.setColumn(column);
    item.setText(text);
    item.setImage(image);
    item.setAlign(align);
    item.setWidth(width);
    return item;
  }

  /** See `ListCtrl.setColumn`. */
  setColumn(column: number, item: ListItem): boolean {
    const target = this.column('setColumn', column);
    const mask = toInstance('setColumn', item, ListItem).getMask();
    if (mask & styles.LIST_MASK_FORMAT) target.align = toFormat('setColumn', item.getAlign());
    if (mask & styles.LIST_MASK_TEXT) target.text = item.getText();
    if (mask & styles.LIST_MASK_IMAGE) target.image = item.getImage();
    return this.#list.setColumnWidth(column, mask & styles.LIST_MASK_WIDTH ? item.getWidth() : target.width);
  }

  /** See `ListCtrl.setColumnWidth`. */
  setColumnWidth(column: number, width: number): boolean {
    const target = this.column('setColumnWidth', column);
    let pixels = toInteger('setColumnWidth', 'the width', width);
    if (pixels === styles.LIST_AUTOSIZE) pixels = this.#itemsWidth(column) || DEFAULT_WIDTH;
    else if (pixels === styles.LIST_AUTOSIZE_USEHEADER) {
      const rest = this.#list.getClientSize().width - (this.#list.contentWidth() - target.width);
      pixels = Math.max(
        this.#headingWidth(target),
        this.#itemsWidth(column),
        target === this.#model.columns.at(-1) ? rest : 0,
      );
    } else if (pixels < 0) throw badArgument('setColumnWidth', 'a width of 0 or more, or LIST_AUTOSIZE', width);
    target.width = Math.min(MAX_WIDTH, pixels);
    this.#list.rowsChanged();
    return true;
  }

  /** See `RowControl.drawHeader`. */
  drawHeader(dc: DC, band: Rect, textColour: Colour): void {
    const { colours } = theme();
    const { isEnabled } = this.#list[NODE];
    const font = this.#list.getFont().bold();
    dc.setFont(font);
    for (const [index, column] of this.#model.columns.entries()) {
      const cell = this.#display.cellRect(band, index);
      if (cell.width === 0) continue;
      const right = cell.x + cell.width;
      const sort = this.sort?.column === column ? this.sort : null;
      const ink = isEnabled && !sort ? colours.dimText : textColour;
      if (isEnabled && index === this.#header.hovered) {
        drawBox(dc, cell, 0, index === this.#header.pressed ? colours.pressed : colours.hover);
      }
      let start = cell.x + CELL_PADDING;
      let end = right - CELL_PADDING;
      if (sort && end - start >= SORT_MARK) {
        end -= SORT_MARK;
        drawSymbol(dc, sort.isAscending ? 'up' : 'down', { ...cell, x: end + CELL_GAP / 2, width: SORT_MARK }, ink);
      }
      const bitmap = this.#display.shownImages?.getBitmap(column.image);
      const size = this.#display.shownImages?.getSize();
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

  /** The column that an argument names. */
  column(call: string, index: number): Column {
    return this.#model.columns[toIndex(call, 'column', index, this.#model.columns.length)] as Column;
  }

  #headingWidth({ text, image }: Column): number {
    const icon = image >= 0 && this.#display.shownImages ? this.#display.shownImages.getSize().width + CELL_GAP : 0;
    return Math.ceil(lineWidth(oneLine(text), this.#list.getFont().bold())) + icon + SORT_MARK + 2 * CELL_PADDING;
  }

  #itemsWidth(column: number): number {
    const [first, last] = this.#list.isVirtual() ? this.#list.visibleRows() : [0, this.#list.rowCount() - 1];
    let widest = 0;
    for (let row = first; row <= last; row++) {
      const { label } = this.#display.layOutCell(row, column, { x: 0, y: 0, width: 0, height: 0 });
      const text = lineWidth(
        oneLine(this.#model.cellText(row, column)),
        this.#model.attrOf(row)?.getFont() ?? this.#list.getFont(),
      );
      widest = Math.max(widest, label.x + Math.ceil(text) + CELL_PADDING);
    }
    return widest;
  }
}
