import type { Rect, Size } from '../../render/geometry.js';
import { badArgument } from '../base/arguments.js';
import { BOTH, HORIZONTAL, VERTICAL } from '../base/directions.js';
import { NO_SIZE } from './client.js';
import { FLEX_GROWMODE_ALL, FLEX_GROWMODE_NONE, FLEX_GROWMODE_SPECIFIED } from './flags.js';
import { squeeze } from './flow.js';
import { fillsWidth, GridSizer, placeInCell } from './grid-sizer.js';
import { MAX_TRACKS, toCount } from './numbers.js';
import type { SizerItem } from './sizer-item.js';
import { COLLAPSED, Tracks } from './tracks.js';

/** A grid where each row and column is as large as its own items need, and chosen ones take the spare room. */
export class FlexGridSizer extends GridSizer {
  /** @internal */
  protected readonly rowTracks = new Tracks();
  /** @internal */
  protected readonly colTracks = new Tracks();
  #direction: number = BOTH;
  #growMode: number = FLEX_GROWMODE_SPECIFIED;

  /** Lets a row take spare height. If all proportions are 0, the growable rows share it evenly. */
  addGrowableRow(index: number, proportion = 0): void {
    this.#addGrowable('addGrowableRow', this.rowTracks, this.getRows(), index, proportion);
  }

  /** Lets a column take spare width. If all proportions are 0, the growable columns share it evenly. */
  addGrowableCol(index: number, proportion = 0): void {
    this.#addGrowable('addGrowableCol', this.colTracks, this.getCols(), index, proportion);
  }

  /** Stops a row from growing. */
  removeGrowableRow(index: number): void {
    if (this.rowTracks.growables.delete(toCount('removeGrowableRow', 'the index', index))) this.invalidate();
  }

  /** Stops a column from growing. */
  removeGrowableCol(index: number): void {
    if (this.colTracks.growables.delete(toCount('removeGrowableCol', 'the index', index))) this.invalidate();
  }

  /** Whether the row grows. */
  isRowGrowable(index: number): boolean {
    return this.rowTracks.growables.has(index);
  }

  /** Whether the column grows. */
  isColGrowable(index: number): boolean {
    return this.colTracks.growables.has(index);
  }

  /** The direction in which cells may differ in size. */
  getFlexibleDirection(): number {
    return this.#direction;
  }

  /** With `HORIZONTAL`, only columns differ in size; with `VERTICAL`, only rows. The default is `BOTH`. */
  setFlexibleDirection(direction: number): void {
    if (![HORIZONTAL, VERTICAL, BOTH].includes(direction))
      throw badArgument('setFlexibleDirection', 'HORIZONTAL, VERTICAL or BOTH', direction);
    this.#direction = direction;
    this.invalidate();
  }

  /** How the grid grows in the direction that is not flexible. */
  getNonFlexibleGrowMode(): number {
    return this.#growMode;
  }

  /** Sets how the grid grows in the direction that is not flexible: a `FLEX_GROWMODE_*`. */
  setNonFlexibleGrowMode(mode: number): void {
    this.#growMode = toCount(
      'setNonFlexibleGrowMode',
      'the FLEX_GROWMODE_* value',
      mode,
      FLEX_GROWMODE_NONE,
      FLEX_GROWMODE_ALL,
    );
    this.invalidate();
  }

  /** The heights of the rows at the last measuring or layout; -1 for one with nothing shown. */
  getRowHeights(): number[] {
    return [...this.rowTracks.sizes];
  }

  /** The widths of the columns at the last measuring or layout; -1 for one with nothing shown. */
  getColWidths(): number[] {
    return [...this.colTracks.sizes];
  }

  /** The sum of the rows and of the columns, with their gaps. */
  override calcMin(): Size {
    const isEmpty = this.measureItems().length === 0;
    if (this.question?.side !== 'height') this.#fit(true);
    this.#fit(false);
    return isEmpty
      ? NO_SIZE
      : { width: this.colTracks.total(this.getHGap()), height: this.rowTracks.total(this.getVGap()) };
  }

  /** Grows the rows and columns, and places each item in its cell. */
  override repositionChildren(): void {
    const area = this.itemArea();
    const { rowTracks, colTracks } = this;
    this.#settleColumns(area.width, area.height - rowTracks.total(this.getVGap()));
    this.#grow(rowTracks, VERTICAL, area.height - rowTracks.total(this.getVGap()));
    colTracks.locate(area.x, this.getHGap());
    rowTracks.locate(area.y, this.getVGap());
    this.placeItems(area);
  }

  /** @internal */
  protected override adaptTo(direction: number, size: number, availableOtherDir: number): boolean {
    return direction === HORIZONTAL && this.adapts && this.#settleColumns(size, availableOtherDir);
  }

  /** @internal Settles the columns too. Where they do not fit, those with wrapping items give way. */
  protected override fitItems(width: number): void {
    const { colTracks } = this;
    const fitColumns = (widthOf: (item: SizerItem) => number): number[] => {
      for (const item of this.items) item.minWidth = widthOf(item);
      this.#fit(true);
      return this.getColWidths();
    };
    const widths = fitColumns((item) => item.naturalWidth);
    const spare = width - colTracks.total(this.getHGap());
    if (spare < 0) {
      const narrowest = fitColumns((item) => item.widthWithin(0));
      squeeze(widths, narrowest, -spare);
      widths.forEach((size, index) => (colTracks.sizes[index] = size));
    } else this.#grow(colTracks, HORIZONTAL, spare);
    const starts = colTracks.startsFrom(0, this.getHGap());
    this.items.forEach((item, index) => {
      if (item.flow && item.takesRoom) item.fitIn(this.placedWidth(item, index, starts, width), fillsWidth(item));
    });
  }

  /** @internal The width of an item's cell, which ends at the edge of a grid that is `width` wide. */
  protected placedWidth(item: SizerItem, index: number, starts: readonly number[], width: number): number {
    const start = starts[index % this.getEffectiveColsCount()] ?? 0;
    return Math.max(0, Math.min(this.cellWidth(item, index), width - start));
  }

  /** @internal Sizes the columns, or the rows, to the measured items. */
  protected fitTracks(isHorizontal: boolean): void {
    const cols = this.getEffectiveColsCount();
    const tracks = isHorizontal ? this.colTracks : this.rowTracks;
    tracks.reset(isHorizontal ? cols : this.getEffectiveRowsCount(), COLLAPSED);
    let index = 0;
    for (const item of this.items) {
      if (item.takesRoom)
        tracks.require(isHorizontal ? index % cols : Math.trunc(index / cols), item.minAlong(isHorizontal));
      index++;
    }
  }

  /** @internal The width of an item's cell. */
  protected cellWidth(_item: SizerItem, index: number): number {
    return this.colTracks.sizeAt(index % this.getEffectiveColsCount());
  }

  /** @internal Places the items, once the tracks are located. */
  protected placeItems(area: Rect): void {
    const cols = this.getEffectiveColsCount();
    // Copied, since a size handler that measures the grid resets the tracks.
    const widths = this.getColWidths();
    const heights = this.getRowHeights();
    let index = 0;
    for (const item of this.items) {
      const col = index % cols;
      const row = Math.trunc(index++ / cols);
      if (!item.takesRoom) continue;
      const x = this.colTracks.starts[col] ?? 0;
      const y = this.rowTracks.starts[row] ?? 0;
      const width = Math.min(widths[col] ?? 0, area.x + area.width - x);
      const height = Math.min(heights[row] ?? 0, area.y + area.height - y);
      placeInCell(item, x, y, Math.max(0, width), Math.max(0, height));
    }
  }

  #fit(isHorizontal: boolean): void {
    this.fitTracks(isHorizontal);
    if (!(this.#direction & (isHorizontal ? HORIZONTAL : VERTICAL)))
      (isHorizontal ? this.colTracks : this.rowTracks).equalise();
  }

  /** Grows the columns, unless `fitItems` has, and tells the items their widths. Returns whether any used that. */
  #settleColumns(width: number, spareHeight: number): boolean {
    if (!this.isWrapping) {
      if (this.colTracks.isGrown) this.#fit(true);
      this.#grow(this.colTracks, HORIZONTAL, width - this.colTracks.total(this.getHGap()));
    }
    let isUsed = false;
    if (this.adapts) {
      for (const [index, item] of this.items.entries()) {
        if (
          item.takesRoom &&
          !item.flow &&
          item.adapts &&
          item.informFirstDirection(HORIZONTAL, this.cellWidth(item, index), spareHeight)
        )
          isUsed = true;
      }
    }
    if (isUsed || this.rowTracks.isGrown) this.#fit(false);
    return isUsed;
  }

  #grow(tracks: Tracks, direction: number, extra: number): void {
    if (this.#growMode === FLEX_GROWMODE_SPECIFIED) tracks.grow(extra, 'proportionally');
    else if (this.#direction & direction) tracks.grow(extra, 'evenly');
    else if (this.#growMode === FLEX_GROWMODE_ALL) tracks.grow(extra, 'all');
  }

  #addGrowable(call: string, tracks: Tracks, count: number, index: number, proportion: number): void {
    tracks.growables.set(
      toCount(call, 'the index', index, 0, (count || MAX_TRACKS) - 1),
      toCount(call, 'the proportion', proportion),
    );
    this.invalidate();
  }
}
