import { checkOptions } from '../../protocols/options.js';
import type { Point, Size } from '../../render/geometry.js';
import { badArgument, toPoint } from '../base/arguments.js';
import { FlexGridSizer } from './flex-grid-sizer.js';
import { placeInCell } from './grid-sizer.js';
import { toCount } from './numbers.js';
import { ITEM_OPTIONS, toSpacer, type SizerItem, type SizerItemOptions } from './sizer-item.js';
import type { SizerContent, SizerEntry, SizerTarget } from './sizer.js';

/** A cell of a `GridBagSizer`. */
export interface GBPosition {
  readonly row: number;
  readonly col: number;
}

/** How many rows and columns an item covers. */
export interface GBSpan {
  readonly rowSpan: number;
  readonly colSpan: number;
}

/** How an item sits in a `GridBagSizer`. Without a row and a column it takes the first free cell. */
export interface GridBagItemOptions extends SizerItemOptions, Partial<GBPosition>, Partial<GBSpan> {}

interface Cells extends GBPosition, GBSpan {}

/** The width of the grid in which a free cell is sought. */
const AUTOMATIC_COLUMNS = 10;
const MAX_SPAN = 10_000;

/**
 * A flexible grid whose items name their cells, and may cover several. As in wxWidgets, an item that spans cells is
 * measured with `vgap` and `hgap` exchanged, so its room can be off by their difference for each gap that it crosses.
 * Items that wrap are measured exactly.
 */
export class GridBagSizer extends FlexGridSizer {
  readonly #cells = new WeakMap<SizerItem, Cells>();
  /** The items that touch each row, so that a check for overlap need not visit all. */
  readonly #byRow = new Map<number, SizerItem[]>();
  #emptyCell: Size = { width: 10, height: 20 };

  constructor(vgap = 0, hgap = 0) {
    super(0, 0, vgap, hgap);
  }

  /** Adds a window, a sizer or a spacer. Throws if another item has one of its cells. */
  override add(content: SizerContent, options?: GridBagItemOptions): SizerItem {
    if (this.add === GridBagSizer.prototype.add) {
      checkOptions('add', options, [...ITEM_OPTIONS, 'row', 'col', 'rowSpan', 'colSpan']);
    }
    return super.add(content, options);
  }

  /** Adds several items, and returns them. If one is refused, none is added. */
  override addMany(entries: Iterable<SizerEntry<GridBagItemOptions>>): SizerItem[] {
    return super.addMany(entries);
  }

  /** The size of rows and columns that hold nothing. */
  getEmptyCellSize(): Size {
    return this.#emptyCell;
  }

  /** Sets the size of rows and columns that hold nothing. */
  setEmptyCellSize(size: Size): void {
    if (typeof size !== 'object' || size === null) throw badArgument('setEmptyCellSize', '{ width, height }', size);
    this.#emptyCell = toSpacer('setEmptyCellSize', size);
    this.invalidate();
  }

  /** The size of a cell at the last layout, with the gaps after it; -1×-1 outside the grid. */
  getCellSize(row: number, col: number): Size {
    const width = this.colTracks.sizes[col];
    const height = this.rowTracks.sizes[row];
    if (width === undefined || height === undefined) return { width: -1, height: -1 };
    return { width: width + this.getHGap(), height: height + this.getVGap() };
  }

  /** The item's first cell. */
  getItemPosition(target: SizerTarget): GBPosition {
    const { row, col } = this.#cellsOf(this.#require('getItemPosition', target));
    return { row, col };
  }

  /** Moves an item. Returns false, and changes nothing, if another is in the way. */
  setItemPosition(target: SizerTarget, position: GBPosition): boolean {
    const item = this.#require('setItemPosition', target);
    return this.#move(item, toCells('setItemPosition', position, this.#cellsOf(item)));
  }

  /** How many rows and columns the item covers. */
  getItemSpan(target: SizerTarget): GBSpan {
    const { rowSpan, colSpan } = this.#cellsOf(this.#require('getItemSpan', target));
    return { rowSpan, colSpan };
  }

  /** Changes how many cells an item covers. Returns false, and changes nothing, if another is in the way. */
  setItemSpan(target: SizerTarget, span: GBSpan): boolean {
    const item = this.#require('setItemSpan', target);
    checkOptions('setItemSpan', span, ['rowSpan', 'colSpan']);
    return this.#move(item, toCells('setItemSpan', this.#cellsOf(item), span));
  }

  /** The item of a window or sizer, or null. */
  findItem(target: SizerTarget): SizerItem | null {
    return this.getItem(target);
  }

  /** The item that covers a cell, or null. */
  findItemAtPosition(position: GBPosition): SizerItem | null {
    return this.#occupant(toCells('findItemAtPosition', position, {}), null);
  }

  /** The shown item at a point, counting its border and the gaps around it; or null. */
  findItemAtPoint(point: Point): SizerItem | null {
    const { x, y } = toPoint('findItemAtPoint', point);
    const covers = (item: SizerItem): boolean => {
      const [corner, { width, height }] = [item.getPosition(), item.getSize()];
      const [dx, dy] = [x - corner.x, y - corner.y];
      return (
        dx >= -this.getHGap() && dx < width + this.getHGap() && dy >= -this.getVGap() && dy < height + this.getVGap()
      );
    };
    return this.items.find((item) => item.isShown() && covers(item)) ?? null;
  }

  /** Whether any item but `exclude` covers one of these cells. */
  checkForIntersection(position: GBPosition, span: Partial<GBSpan> = {}, exclude: SizerItem | null = null): boolean {
    checkOptions('checkForIntersection', span, ['rowSpan', 'colSpan']);
    return this.#occupant(toCells('checkForIntersection', position, span), exclude) !== null;
  }

  /** The number of rows in use. */
  override getEffectiveRowsCount(): number {
    return this.#trackCount(false);
  }

  /** The number of columns in use. */
  override getEffectiveColsCount(): number {
    return this.#trackCount(true);
  }

  /** The sum of the rows and of the columns; one empty cell if there are no items. */
  override calcMin(): Size {
    const size = super.calcMin();
    return this.isEmpty() ? this.#emptyCell : size;
  }

  /** @internal */
  protected override admit(
    call: string,
    item: SizerItem,
    options: GridBagItemOptions,
    replaced: SizerItem | null,
  ): void {
    let cells = toCells(call, { row: options.row ?? 0, col: options.col ?? 0 }, options);
    if (options.row === undefined && options.col === undefined) {
      for (let index = 1; this.#occupant(cells, null); index++) {
        cells = { ...cells, row: Math.trunc(index / AUTOMATIC_COLUMNS), col: index % AUTOMATIC_COLUMNS };
      }
    }
    const other = this.#occupant(cells, replaced);
    if (other) {
      const name = other.client?.describe() ?? 'another item';
      throw new Error(
        `${call}: an item at row ${cells.row}, column ${cells.col} would overlap ${name}; choose free cells`,
      );
    }
    this.#assign(item, cells);
  }

  /** @internal */
  protected override onReleased(item: SizerItem): void {
    const { row: first, rowSpan } = this.#cellsOf(item);
    for (let row = first; row < first + rowSpan; row++) {
      const items = this.#byRow.get(row) ?? [];
      items.splice(items.indexOf(item), 1);
      if (items.length === 0) this.#byRow.delete(row);
    }
  }

  /** @internal */
  protected override optionsOf(item: SizerItem): GridBagItemOptions {
    return { ...super.optionsOf(item), ...this.#cellsOf(item) };
  }

  /** @internal An item is spread evenly over its tracks; a track where items end then takes what they still need. */
  protected override fitTracks(isHorizontal: boolean): void {
    const tracks = isHorizontal ? this.colTracks : this.rowTracks;
    tracks.reset(this.#trackCount(isHorizontal), isHorizontal ? this.#emptyCell.width : this.#emptyCell.height);
    const endingAt: (SizerItem[] | undefined)[] = [];
    for (const item of this.items) {
      if (!item.takesRoom) continue;
      const { row, col, rowSpan, colSpan } = this.#cellsOf(item);
      const first = isHorizontal ? col : row;
      const span = isHorizontal ? colSpan : rowSpan;
      const part = Math.trunc(item.minAlong(isHorizontal) / span);
      for (let index = first; index < first + span; index++) tracks.require(index, part);
      (endingAt[first + span - 1] ??= []).push(item);
    }
    endingAt.forEach((items, last) => {
      tracks.sizes[last] = 0;
      for (const item of items ?? []) {
        const first = this.#cellsOf(item)[isHorizontal ? 'col' : 'row'];
        // wxWidgets counts the other axis's gap here, and layouts made for it rely on that. It would cut wrapped text off.
        const gap = isHorizontal === (item.flow === null) ? this.getVGap() : this.getHGap();
        tracks.require(last, item.minAlong(isHorizontal) - tracks.extent(first, last - first, gap) - gap);
      }
    });
  }

  /** @internal */
  protected override cellWidth(item: SizerItem): number {
    const { col, colSpan } = this.#cellsOf(item);
    return this.colTracks.extent(col, colSpan, this.getHGap());
  }

  /** @internal Its cells may reach beyond the edge. */
  protected override placedWidth(item: SizerItem): number {
    return this.cellWidth(item);
  }

  /** @internal */
  protected override placeItems(): void {
    const { rowTracks, colTracks } = this;
    // Copied, since a size handler that measures the grid resets the tracks.
    const widths = this.getColWidths();
    const heights = this.getRowHeights();
    for (const item of this.items) {
      if (!item.takesRoom) continue;
      const { row, col, rowSpan, colSpan } = this.#cellsOf(item);
      const x = colTracks.starts[col] ?? 0;
      const y = rowTracks.starts[row] ?? 0;
      const right = (colTracks.starts[col + colSpan - 1] ?? x) + (widths[col + colSpan - 1] ?? 0);
      const bottom = (rowTracks.starts[row + rowSpan - 1] ?? y) + (heights[row + rowSpan - 1] ?? 0);
      placeInCell(item, x, y, right - x, bottom - y);
    }
  }

  #trackCount(isHorizontal: boolean): number {
    let count = 0;
    for (const item of this.items) {
      const { row, col, rowSpan, colSpan } = this.#cellsOf(item);
      if (item.takesRoom) count = Math.max(count, isHorizontal ? col + colSpan : row + rowSpan);
    }
    return count;
  }

  #cellsOf(item: SizerItem): Cells {
    return this.#cells.get(item) as Cells;
  }

  #require(call: string, target: SizerTarget): SizerItem {
    const item = this.getItem(target);
    if (!item) throw badArgument(call, 'an item of this sizer', target);
    return item;
  }

  #occupant({ row: first, col, rowSpan, colSpan }: Cells, exclude: SizerItem | null): SizerItem | null {
    for (let row = first; row < first + rowSpan; row++) {
      for (const item of this.#byRow.get(row) ?? []) {
        const other = this.#cellsOf(item);
        if (item !== exclude && other.col < col + colSpan && col < other.col + other.colSpan) return item;
      }
    }
    return null;
  }

  #assign(item: SizerItem, cells: Cells): void {
    this.#cells.set(item, cells);
    for (let row = cells.row; row < cells.row + cells.rowSpan; row++) {
      const items = this.#byRow.get(row);
      if (items) items.push(item);
      else this.#byRow.set(row, [item]);
    }
  }

  #move(item: SizerItem, cells: Cells): boolean {
    if (this.#occupant(cells, item)) return false;
    this.onReleased(item);
    this.#assign(item, cells);
    this.invalidate();
    return true;
  }
}

function toCells(call: string, position: GBPosition, span: Partial<GBSpan>): Cells {
  if (typeof position !== 'object' || position === null) throw badArgument(call, '{ row, col }', position);
  if (typeof span !== 'object' || span === null) throw badArgument(call, '{ rowSpan, colSpan }', span);
  return {
    row: toCount(call, 'row', position.row),
    col: toCount(call, 'col', position.col),
    rowSpan: toCount(call, 'rowSpan', span.rowSpan ?? 1, 1, MAX_SPAN),
    colSpan: toCount(call, 'colSpan', span.colSpan ?? 1, 1, MAX_SPAN),
  };
}
