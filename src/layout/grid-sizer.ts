import type { Size } from '../../render/geometry.js';
import { toSize } from '../base/arguments.js';
import { HORIZONTAL } from '../base/directions.js';
import { NO_SIZE } from './client.js';
import { ALIGN_BOTTOM, ALIGN_CENTRE_HORIZONTAL, ALIGN_CENTRE_VERTICAL, ALIGN_RIGHT, EXPAND, SHAPED } from './flags.js';
import { toCount, toLength } from './numbers.js';
import { alignmentOffset, type SizerItem, type SizerItemOptions } from './sizer-item.js';
import { Sizer } from './sizer.js';

/** Whether the item takes the whole width of its cell. */
export function fillsWidth(item: SizerItem): boolean {
  return (item.getFlag() & (EXPAND | ALIGN_CENTRE_HORIZONTAL | ALIGN_RIGHT)) === EXPAND;
}

/** Places an item in its cell. Along an axis where it has an alignment, that wins over `EXPAND`. */
export function placeInCell(item: SizerItem, x: number, y: number, width: number, height: number): void {
  const flag = item.getFlag();
  if (flag & SHAPED) return item.place(x, y, width, height);
  const ownWidth = fillsWidth(item) ? width : item.minWidth;
  const ownHeight = flag & EXPAND && !(flag & (ALIGN_CENTRE_VERTICAL | ALIGN_BOTTOM)) ? height : item.minHeight;
  item.place(
    x + alignmentOffset(flag, true, width - ownWidth),
    y + alignmentOffset(flag, false, height - ownHeight),
    ownWidth,
    ownHeight,
  );
}

/**
 * Puts items in cells of one size, row by row. A count of 0 rows or columns means as many as the items need. A negative
 * gap throws.
 */
export class GridSizer extends Sizer {
  #rows: number;
  #cols: number;
  #vgap: number;
  #hgap: number;

  constructor(cols: number, gap?: Size);
  constructor(cols: number, vgap: number, hgap: number);
  constructor(rows: number, cols: number, gap: Size);
  constructor(rows: number, cols: number, vgap: number, hgap: number);
  constructor(...given: (number | Size | undefined)[]) {
    super();
    const call = `new ${new.target.name}`;
    const args = given.filter((arg, index) => arg !== undefined || index < given.length - 1);
    const last = args.at(-1);
    if (typeof last === 'object') {
      const { width, height } = toSize(call, last);
      args.splice(-1, 1, height, width);
    } else if (args.length < 3) args.push(0, 0);
    if (args.length < 4) args.unshift(0);
    this.#rows = toCount(call, 'rows', args[0]);
    this.#cols = toCount(call, 'cols', args[1]);
    this.#vgap = toLength(call, 'vgap', args[2]);
    this.#hgap = toLength(call, 'hgap', args[3]);
  }

  /** The number of rows asked for; 0 for as many as needed. */
  getRows(): number {
    return this.#rows;
  }

  /** Sets the number of rows. */
  setRows(rows: number): void {
    checkRoom('setRows', toCount('setRows', 'rows', rows), this.#cols, this.getItemCount());
    this.#rows = rows;
    this.invalidate();
  }

  /** The number of columns asked for; 0 for as many as needed. */
  getCols(): number {
    return this.#cols;
  }

  /** Sets the number of columns. */
  setCols(cols: number): void {
    checkRoom('setCols', this.#rows, toCount('setCols', 'cols', cols), this.getItemCount());
    this.#cols = cols;
    this.invalidate();
  }

  /** The number of rows in use. */
  getEffectiveRowsCount(): number {
    return this.#rows || Math.ceil(this.getItemCount() / (this.#cols || 1));
  }

  /** The number of columns in use. */
  getEffectiveColsCount(): number {
    return this.#cols || (this.#rows ? Math.ceil(this.getItemCount() / this.#rows) : 1);
  }

  /** The gap between rows. */
  getVGap(): number {
    return this.#vgap;
  }

  /** Sets the gap between rows. */
  setVGap(gap: number): void {
    this.#vgap = toLength('setVGap', 'the gap', gap);
    this.invalidate();
  }

  /** The gap between columns. */
  getHGap(): number {
    return this.#hgap;
  }

  /** Sets the gap between columns. */
  setHGap(gap: number): void {
    this.#hgap = toLength('setHGap', 'the gap', gap);
    this.invalidate();
  }

  /** The size at which every cell holds the largest item, hidden or not. */
  calcMin(): Size {
    const items = this.measureItems();
    if (items.length === 0) return NO_SIZE;
    let width = 0;
    let height = 0;
    for (const item of items) width = Math.max(width, item.minWidth);
    for (const item of items) {
      if (this.adapts && !this.question && !item.flow && item.adapts) item.informFirstDirection(HORIZONTAL, width, -1);
      height = Math.max(height, item.minHeight);
    }
    return {
      width: this.getEffectiveColsCount() * (width + this.#hgap) - this.#hgap,
      height: this.getEffectiveRowsCount() * (height + this.#vgap) - this.#vgap,
    };
  }

  /** Places each item in its cell. */
  repositionChildren(): void {
    const area = this.itemArea();
    const cols = this.getEffectiveColsCount();
    const stepX = this.#cellWidthIn(area.width) + this.#hgap;
    const stepY = Math.max(this.#vgap, Math.trunc((area.height + this.#vgap) / this.getEffectiveRowsCount()));
    const width = stepX - this.#hgap;
    let index = 0;
    for (const item of this.items) {
      if (item.takesRoom) {
        if (this.adapts && !item.flow && item.adapts && item.getFlag() & EXPAND)
          item.informFirstDirection(HORIZONTAL, width, -1);
        placeInCell(
          item,
          area.x + (index % cols) * stepX,
          area.y + Math.trunc(index / cols) * stepY,
          width,
          stepY - this.#vgap,
        );
      }
      index++;
    }
  }

  /** @internal */
  protected override fitItems(width: number): void {
    const cell = this.#cellWidthIn(width);
    const widest = this.items.reduce((most, item) => Math.max(most, item.naturalWidth), 0);
    for (const item of this.items) item.fitIn(fillsWidth(item) ? cell : Math.min(cell, widest), fillsWidth(item));
  }

  /** @internal */
  protected override admit(
    call: string,
    _item: SizerItem,
    _options: SizerItemOptions,
    replaced: SizerItem | null,
  ): void {
    if (!replaced) checkRoom(call, this.#rows, this.#cols, this.getItemCount() + 1);
  }

  #cellWidthIn(width: number): number {
    return Math.max(0, Math.trunc((width + this.#hgap) / this.getEffectiveColsCount()) - this.#hgap);
  }
}

function checkRoom(call: string, rows: number, cols: number, count: number): void {
  if (rows === 0 || cols === 0 || count <= rows * cols) return;
  throw new RangeError(
    `${call}: ${count} items are too many for a ${rows}×${cols} grid; use 0 rows for as many as needed`,
  );
}
