import type { Size } from '../../render/geometry.js';
import { HORIZONTAL, VERTICAL } from '../base/directions.js';
import { EXPAND, SHAPED } from './flags.js';
import { squeeze } from './flow.js';
import { placeLine, shareLength } from './line.js';
import { toOrientation } from './numbers.js';
import type { SizerItem } from './sizer-item.js';
import { Sizer } from './sizer.js';

/** Puts items in a row or a column, and shares its length among them by proportion. */
export class BoxSizer extends Sizer {
  #orientation: number;

  constructor(orientation: number = HORIZONTAL) {
    super();
    this.#orientation = toOrientation(`new ${new.target.name}`, orientation);
  }

  /** `HORIZONTAL` or `VERTICAL`. */
  getOrientation(): number {
    return this.#orientation;
  }

  /** Makes it a row or a column. */
  setOrientation(orientation: number): void {
    this.#orientation = toOrientation('setOrientation', orientation);
    this.invalidate();
  }

  /** Whether it is a column. */
  isVertical(): boolean {
    return this.#orientation === VERTICAL;
  }

  /** The least size at which every item has its minimum and the proportions hold. */
  calcMin(): Size {
    const isHorizontal = !this.isVertical();
    let fixed = 0;
    let breadth = 0;
    let weights = 0;
    let unit = 0;
    for (const item of this.measureItems()) {
      if (!item.takesRoom) continue;
      const weight = item.getProportion();
      // Single precision, as in wxWidgets, so that the sum rounds to the same pixel.
      if (weight > 0) unit = Math.max(unit, Math.fround(item.minAlong(isHorizontal) / weight));
      else fixed += item.minAlong(isHorizontal);
      weights += weight;
      breadth = Math.max(breadth, item.minAlong(!isHorizontal));
    }
    return this.orient(fixed + Math.trunc(Math.fround(unit * weights)), breadth);
  }

  /** Places the items along the row or column. */
  repositionChildren(minSize: Size): void {
    const { x, y, width, height } = this.itemArea();
    const isHorizontal = !this.isVertical();
    const breadth = isHorizontal ? height : width;
    if (this.adapts) {
      const slack = isHorizontal ? width - minSize.width : height - minSize.height;
      this.informItems(this.items, breadth, slack);
    }
    if (isHorizontal && this.isWrapping) this.#fitRowWithin(width, height);
    shareLength(this.items, isHorizontal, isHorizontal ? width : height);
    placeLine(this.items, isHorizontal, isHorizontal ? x : y, isHorizontal ? y : x, breadth);
  }

  /** @internal */
  protected override adaptTo(direction: number, size: number, availableOtherDir: number): boolean {
    return direction !== this.#orientation && this.informItems(this.items, size, availableOtherDir);
  }

  /** @internal */
  protected override get followsRoom(): boolean {
    return this.isVertical() || super.followsRoom;
  }

  /** @internal */
  protected override fitItems(width: number): void {
    if (!this.isVertical()) return this.#fitRow(width);
    for (const item of this.items) if (item.takesRoom) item.fitIn(width, (item.getFlag() & EXPAND) !== 0);
  }

  /** @internal */
  protected override spacerOf(length: number): Size {
    return this.orient(length, 0);
  }

  /** @internal A size from its extents along and across the sizer. */
  protected orient(length: number, breadth: number): Size {
    return this.isVertical() ? { width: breadth, height: length } : { width: length, height: breadth };
  }

  /** Where the row is too short, the wrapping items give way before any other. */
  #fitRow(width: number, wantedBy = (item: SizerItem): number => item.naturalWidth): void {
    const items = this.items.filter((item) => item.takesRoom);
    const widths = items.map(wantedBy);
    const excess = widths.reduce((sum, each) => sum + each, -width);
    if (excess > 0)
      squeeze(
        widths,
        items.map((item) => item.widthWithin(0)),
        excess,
      );
    items.forEach((item, index) => (item.minWidth = widths[index] ?? 0));
    shareLength(items, true, width);
    for (const item of items) item.fitHeight(item.share);
  }

  /** Fits the row again now that its height is known, which may have changed what the items want. */
  #fitRowWithin(width: number, height: number): void {
    const isCutOff = (item: SizerItem): boolean => item.takesRoom && item.flow !== null && item.minHeight > height;
    if (this.adapts) this.#fitRow(width);
    if (!this.items.some(isCutOff)) return;
    // Shapes give back what they grew by, and a `WrapSizer` makes its lines longer.
    for (const item of this.items) if (item.getFlag() & SHAPED) item.measure();
    this.#fitRow(width, (item) => Math.max(item.naturalWidth, isCutOff(item) ? item.widthForHeight(height) : 0));
  }

  /** @internal Tells the items of one line its breadth. Returns whether a minimum changed with that. */
  protected informItems(items: readonly SizerItem[], breadth: number, slack: number): boolean {
    const isHorizontal = !this.isVertical();
    let isUsed = false;
    for (const item of items) {
      if (!item.takesRoom || !item.adapts || (item.flow && !isHorizontal)) continue;
      const before = item.minAlong(isHorizontal);
      if (item.informFirstDirection(isHorizontal ? VERTICAL : HORIZONTAL, breadth, slack)) isUsed = true;
      slack -= item.minAlong(isHorizontal) - before;
    }
    return isUsed;
  }
}
