import type { Size } from '../../render/geometry.js';
import { toFlags } from '../arguments.js';
import { HORIZONTAL } from '../directions.js';
import { BoxSizer } from './box-sizer.js';
import { EXTEND_LAST_ON_EACH_LINE, REMOVE_LEADING_SPACES, WRAPSIZER_DEFAULT_FLAGS } from './flags.js';
import { placeLine, shareLength } from './line.js';
import type { SizerItem } from './sizer-item.js';

interface Line {
  readonly items: SizerItem[];
  length: number;
  breadth: number;
}

/** Puts items in a row or a column, and starts another whenever the next item does not fit. */
export class WrapSizer extends BoxSizer {
  readonly #flags: number;
  /** The line length that it was last told or given; 0 before that. */
  #length = 0;
  /** Right after being told its room it asks for whole lines; otherwise for one item, so that it can shrink. */
  #isJustInformed = false;

  constructor(orientation: number = HORIZONTAL, flags: number = WRAPSIZER_DEFAULT_FLAGS) {
    super(orientation);
    this.#flags = toFlags(`new ${new.target.name}`, flags);
  }

  /** The longest item, by the breadth of the lines at the last known length. */
  override calcMin(): Size {
    const isHorizontal = !this.isVertical();
    let length = 0;
    let breadth = 0;
    for (const item of this.measureItems()) {
      if (!item.takesRoom) continue;
      length = Math.max(length, item.minAlong(isHorizontal));
      breadth = Math.max(breadth, item.minAlong(!isHorizontal));
    }
    this.adapts = true;
    if (this.#length > 0) {
      const lines = this.#breakLines(this.#length);
      breadth = lines.reduce((sum, line) => sum + line.breadth, 0);
      if (this.#isJustInformed) length = lines.reduce((most, line) => Math.max(most, line.length), 0);
    }
    this.#isJustInformed = false;
    return this.orient(length, breadth);
  }

  /** Places the items line by line. */
  override repositionChildren(): void {
    const { x, y, width, height } = this.itemArea();
    const isHorizontal = !this.isVertical();
    const length = isHorizontal ? width : height;
    if (length !== this.#length && !this.item) this.container?.onSizerChanged();
    this.#length = length;
    let across = isHorizontal ? y : x;
    for (const { items, breadth } of this.#breakLines(length)) {
      shareLength(items, isHorizontal, length, this.#flags & EXTEND_LAST_ON_EACH_LINE ? items.at(-1) : undefined);
      placeLine(items, isHorizontal, isHorizontal ? x : y, across, breadth);
      across += breadth;
    }
  }

  /** Whether `REMOVE_LEADING_SPACES` may drop the item. By default, spacers. */
  protected isSpaceItem(item: SizerItem): boolean {
    return item.isSpacer();
  }

  /** @internal */
  protected override adaptTo(direction: number, size: number): boolean {
    if (size <= 0) return false;
    this.#length = direction === this.getOrientation() ? size : this.#shortestLengthWithin(size);
    return (this.#isJustInformed = true);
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
