import type { Size } from '../../render/geometry.js';
import { toFlags } from '../base/arguments.js';
import { HORIZONTAL } from '../base/directions.js';
import { BoxSizer } from './box-sizer.js';
import { EXPAND, EXTEND_LAST_ON_EACH_LINE, REMOVE_LEADING_SPACES, SHAPED, WRAPSIZER_DEFAULT_FLAGS } from './flags.js';
import { placeLine, shareLength } from './line.js';
import type { SizerItem } from './sizer-item.js';

interface Line {
  readonly items: SizerItem[];
  length: number;
  breadth: number;
}

/**
 * Puts items in a row or a column, and starts another whenever the next item does not fit. Add it to a box with
 * `EXPAND`. Its natural width is that of its longest item.
 */
export class WrapSizer extends BoxSizer {
  readonly #flags: number;
  /** The length that columns of items that do not wrap were last told or given; 0 before that. */
  #length = 0;
  /** Right after being told its room it asks for whole lines; otherwise for one item, so that it can shrink. */
  #isJustInformed = false;

  constructor(orientation: number = HORIZONTAL, flags: number = WRAPSIZER_DEFAULT_FLAGS) {
    super(orientation);
    this.#flags = toFlags(`new ${new.target.name}`, flags);
  }

  /** The longest item, by the breadth of the lines at the length in question. */
  override calcMin(): Size {
    const isHorizontal = !this.isVertical();
    let length = 0;
    let breadth = 0;
    for (const item of this.measureItems()) {
      if (!item.takesRoom) continue;
      length = Math.max(length, item.minAlong(isHorizontal));
      breadth = Math.max(breadth, item.minAlong(!isHorizontal));
    }
    if (this.isWrapping) {
      const width = this.question?.width ?? 0;
      if (width <= 0 && this.question?.side !== 'height') return this.orient(length, breadth);
      return this.#extentAt(isHorizontal ? width : this.#shortestLengthWithin(width));
    }
    this.adapts = true;
    if (this.#length > 0) {
      const extent = this.#extentAt(this.#length);
      breadth = extent.width;
      if (this.#isJustInformed) length = extent.height;
    }
    this.#isJustInformed = false;
    return this.orient(length, breadth);
  }

  /** Places the items line by line. */
  override repositionChildren(): void {
    const { x, y, width, height } = this.itemArea();
    const isHorizontal = !this.isVertical();
    const length = isHorizontal ? width : height;
    if (length !== this.#length && !this.item && !this.isWrapping) this.container?.onSizerChanged();
    this.#length = length;
    let across = isHorizontal ? y : x;
    for (const { items, breadth, length: used } of this.#breakLines(length)) {
      const shapes = items.filter((item) => item.getFlag() & SHAPED);
      this.informItems(shapes, breadth, length - used);
      this.#share(items, length);
      placeLine(items, isHorizontal, isHorizontal ? x : y, across, breadth);
      across += breadth;
    }
  }

  /** @internal */
  override widthForHeight(height: number): number {
    for (const item of this.items) item.fitIn(item.naturalWidth, true);
    return this.#extentAt(this.isVertical() ? height : this.#shortestLengthWithin(height)).width;
  }

  /** Whether `REMOVE_LEADING_SPACES` may drop the item. By default, spacers. */
  protected isSpaceItem(item: SizerItem): boolean {
    return item.isSpacer();
  }

  /** @internal */
  protected override adaptTo(direction: number, size: number): boolean {
    if (size <= 0) return false;
    if (this.wraps) {
      if (direction !== HORIZONTAL) this.noteWidth(this.widthForHeight(size));
      return true;
    }
    this.#length = direction === this.getOrientation() ? size : this.#shortestLengthWithin(size);
    return (this.#isJustInformed = true);
  }

  /** @internal */
  protected override get wrapsItself(): boolean {
    return !this.isVertical() || super.wrapsItself;
  }

  /** @internal Columns of wrapping items keep to one, unless they are given more width. */
  protected override get followsRoom(): boolean {
    return !this.isVertical();
  }

  /** @internal No item is wider than suits it, so that others may share its line. */
  protected override narrowItems(room: number): void {
    if (room === 0) return super.narrowItems(room);
    for (const item of this.items) if (item.flow) item.minWidth = Math.min(room, item.naturalWidth);
  }

  /** @internal */
  protected override fitItems(width: number): void {
    for (const item of this.items) if (item.flow) item.share = item.minWidth = Math.min(width, item.naturalWidth);
    if (this.isVertical()) {
      // Which column an item is in depends on its height, so one that expands must be as wide in any.
      const widest = this.items.reduce((most, item) => Math.max(most, item.takesRoom ? item.minWidth : 0), 0);
      for (const item of this.items)
        if (item.flow && item.getFlag() & EXPAND) item.share = item.minWidth = Math.min(widest, item.maxAlong(true));
    } else for (const { items } of this.#breakLines(width)) this.#share(items, width);
    for (const item of this.items) if (item.takesRoom) item.fitHeight(item.share);
  }

  #share(line: readonly SizerItem[], length: number): void {
    shareLength(line, !this.isVertical(), length, this.#flags & EXTEND_LAST_ON_EACH_LINE ? line.at(-1) : undefined);
  }

  /** The size of the lines when they may be this long. */
  #extentAt(length: number): Size {
    const lines = this.#breakLines(length);
    return this.orient(
      lines.reduce((most, line) => Math.max(most, line.length), 0),
      lines.reduce((sum, line) => sum + line.breadth, 0),
    );
  }

  /** A short line length at which the lines together are no broader than `breadth`. */
  #shortestLengthWithin(breadth: number): number {
    let low = 1;
    let high = this.#breakLines(Infinity)[0]?.length ?? 1;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.#breakLines(middle).reduce((sum, line) => sum + line.breadth, 0) <= breadth) high = middle;
      else low = middle + 1;
    }
    return high;
  }

  #breakLines(length: number): Line[] {
    const isHorizontal = !this.isVertical();
    const lines: Line[] = [];
    const spaces: SizerItem[] = [];
    let spaceLength = 0;
    let line: Line | undefined;
    for (const item of this.items) {
      if (!item.takesRoom) continue;
      const extent = item.minAlong(isHorizontal);
      if (this.#flags & REMOVE_LEADING_SPACES && this.isSpaceItem(item)) {
        spaces.push(item);
        spaceLength += extent;
        continue;
      }
      if (!line || (line.length > 0 && line.length + spaceLength + extent > length)) {
        lines.push((line = { items: [], length: 0, breadth: 0 }));
      } else {
        for (const space of spaces) append(line, space, isHorizontal);
      }
      append(line, item, isHorizontal);
      spaces.length = spaceLength = 0;
    }
    return lines;
  }
}

function append(line: Line, item: SizerItem, isHorizontal: boolean): void {
  line.items.push(item);
  line.length += item.minAlong(isHorizontal);
  line.breadth = Math.max(line.breadth, item.minAlong(!isHorizontal));
}
