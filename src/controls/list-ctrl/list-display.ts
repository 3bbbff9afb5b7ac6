import { containsPoint, type Point, type Rect, type Size } from '../../../render/geometry.js';
import type { ImageList } from '../../../render/image/image-list.js';
import type { Colour, DC, Font } from '../../../render/index.js';
import { fontMetrics, lineWidth } from '../../../render/text/measure.js';
import { ellipsize } from '../../../render/text/wrap.js';
import { badArgument, toPoint } from '../../base/arguments.js';
import { drawIcon } from '../../theme/art-drawing.js';
import { drawBox, drawRule } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { drawCheckIndicator } from '../buttons/indicators.js';
import { IMAGE_LIST_NORMAL, IMAGE_LIST_SMALL } from '../rows/image-lists.js';
import type { RowState } from '../rows/row-control.js';
import type { ListCtrl, ListHit } from './list-ctrl.js';
import type { Column, ListModel } from './list-model.js';
import * as styles from './styles.js';

/** Between a cell's edge and its content. */
export const CELL_PADDING = 10;
/** Between a check box, an image and the text. */
export const CELL_GAP = 6;

/** Where the parts of a cell are. A part that it lacks has no width. */
export interface CellLayout {
  readonly check: Rect;
  readonly icon: Rect;
  readonly label: Rect;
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

/** Lays out, hit-tests and draws a list's cells. */
export class ListDisplay {
  readonly imageLists: (ImageList | null)[] = [null, null];
  hasCheckBoxes = false;
  /** A colour, or true for one that follows the theme. */
  stripe: Colour | boolean = false;
  readonly #list: ListCtrl;
  readonly #model: ListModel;

  constructor(list: ListCtrl, model: ListModel) {
    this.#list = list;
    this.#model = model;
  }

  /** The images that show in this mode. */
  get shownImages(): ImageList | null {
    const isLarge = !this.#list.inReportView() && this.#list.hasFlag(styles.LC_ICON);
    return this.imageLists[isLarge ? IMAGE_LIST_NORMAL : IMAGE_LIST_SMALL] ?? null;
  }

  /** The columns that show: outside a report, or with none, one as wide as the view. */
  get shownColumns(): readonly Column[] {
    if (this.#list.inReportView() && this.#model.columns.length > 0) return this.#model.columns;
    return [{ text: '', image: -1, align: styles.LIST_FORMAT_LEFT, width: this.#list.getClientSize().width }];
  }

  /** The part of a row, or of the header, that a column has. */
  cellRect(band: Rect, column: number): Rect {
    const columns = this.shownColumns;
    const x = columns.slice(0, column).reduce((sum, { width }) => sum + width, band.x);
    return { ...band, x, width: columns[column]?.width ?? 0 };
  }

  /** The column at a client x, or -1. */
  columnAt(x: number): number {
    let right = this.#list.rowRect(0).x;
    return x < right ? -1 : this.shownColumns.findIndex(({ width }) => x < (right += width));
  }

  /** Where the check box, image and label are in a cell. */
  layOutCell(row: number, column: number, cell: Rect): CellLayout {
    let x = cell.x + CELL_PADDING;
    const take = ({ width, height }: Size): Rect => {
      const rect = { x, y: cell.y + ((cell.height - height) >> 1), width, height };
      if (width > 0) x += width + CELL_GAP;
      return rect;
    };
    const side = column === 0 && this.hasCheckBoxes ? theme().metrics.indicatorSize : 0;
    const check = take({ width: side, height: side });
    const images = this.shownImages;
    // Labels line up in the first column, whether or not each has an image.
    const hasIcon = images && (column === 0 || this.#model.cellImage(row, column) >= 0);
    const icon = take(hasIcon ? images.getSize() : { width: 0, height: 0 });
    return { check, icon, label: { ...cell, x, width: Math.max(0, cell.x + cell.width - CELL_PADDING - x) } };
  }

  /** See `RowControl.drawRowBackground`. */
  drawRowBackground(dc: DC, row: number, rect: Rect): void {
    const fill =
      this.#model.attrOf(row)?.getBackgroundColour() ?? (row % 2 === 1 ? this.#list.getAlternateRowColour() : null);
    if (fill) drawBox(dc, rect, 0, fill);
    const { separator } = theme().colours;
    if (this.#list.hasFlag(styles.LC_HRULES))
      drawRule(dc, { ...rect, y: rect.y + rect.height - 1, height: 1 }, separator, 'end');
    if (!this.#list.hasFlag(styles.LC_VRULES)) return;
    let right = rect.x;
    for (const { width } of this.shownColumns) {
      right += width;
      if (right < rect.x + rect.width) drawRule(dc, { ...rect, x: right - 1, width: 1 }, separator, 'end');
    }
  }

  /** See `RowControl.drawRow`. */
  drawRow(dc: DC, row: number, rect: Rect, state: RowState): void {
    const { isEnabled } = this.#list[NODE];
    const attr = this.#model.attrOf(row);
    const font = attr?.getFont() ?? this.#list.sharedFont;
    const ink = (isEnabled && !state.isSelected ? attr?.getTextColour() : null) ?? state.ink;
    const viewWidth = this.#list.getClientSize().width;
    dc.setFont(font);
    dc.setTextForeground(ink);
    let right = rect.x;
    for (const [column, { width, align }] of this.shownColumns.entries()) {
      const cell = { ...rect, x: right, width };
      right += width;
      if (width === 0 || right <= 0 || cell.x >= viewWidth) continue;
      const { check, icon, label } = this.layOutCell(row, column, cell);
      const fits = (part: Rect): boolean => part.width > 0 && part.x + part.width <= right;
      if (fits(check)) drawCheckIndicator(dc, check, { isChecked: this.#model.isRowChecked(row), isEnabled });
      const bitmap = fits(icon) ? this.shownImages?.getBitmap(this.#model.cellImage(row, column)) : null;
      if (bitmap) drawIcon(dc, bitmap, icon, ink, isEnabled);
      drawCellText(dc, this.#model.cellText(row, column), font, label, align);
    }
  }

  /** See `ListCtrl.getSubItemRect`. */
  getSubItemRect(item: number, column: number, code: number): Rect {
    const call = 'getSubItemRect';
    const cell = this.cellRect(this.#list.rowRect(this.#model.toItem(call, item)), this.#model.toColumn(call, column));
    if (code === styles.LIST_RECT_BOUNDS) return cell;
    if (code === styles.LIST_RECT_ICON) return this.layOutCell(item, column, cell).icon;
    if (code === styles.LIST_RECT_LABEL) return this.layOutCell(item, column, cell).label;
    throw badArgument(call, 'LIST_RECT_BOUNDS, LIST_RECT_ICON or LIST_RECT_LABEL', code);
  }

  /** See `ListCtrl.hitTest`. */
  hitTest(point: Point): ListHit {
    const at = toPoint('hitTest', point);
    const item = this.#list.rowAt(at);
    if (item < 0) {
      const { y, width, height } = this.#list.rowArea;
      const across = at.x < 0 ? styles.LIST_HITTEST_TOLEFT : at.x >= width ? styles.LIST_HITTEST_TORIGHT : 0;
      const down = at.y < y ? styles.LIST_HITTEST_ABOVE : at.y >= y + height ? styles.LIST_HITTEST_BELOW : 0;
      return { item, column: -1, flags: across | down || styles.LIST_HITTEST_NOWHERE };
    }
    const column = this.columnAt(at.x);
    let flags = styles.LIST_HITTEST_ONITEMLABEL;
    if (column >= 0) {
      const { check, icon } = this.layOutCell(item, column, this.cellRect(this.#list.rowRect(item), column));
      if (check.width > 0 && at.x < icon.x) flags = styles.LIST_HITTEST_ONITEMSTATEICON;
      else if (containsPoint(icon, at)) flags = styles.LIST_HITTEST_ONITEMICON;
    }
    return { item, column, flags };
  }
}
