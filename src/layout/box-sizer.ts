import type { Size } from '../../render/geometry.js';
import { HORIZONTAL, VERTICAL } from '../directions.js';
import { placeLine, shareLength } from './line.js';
import { toOrientation } from './numbers.js';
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
      this.#informItems(breadth, slack);
    }
    shareLength(this.items, isHorizontal, isHorizontal ? width : height);
    placeLine(this.items, isHorizontal, isHorizontal ? x : y, isHorizontal ? y : x, breadth);
  }

  /** @internal */
  protected override adaptTo(direction: number, size: number, availableOtherDir: number): boolean {
    return direction !== this.#orientation && this.#informItems(size, availableOtherDir);
  }

  /** @internal */
  protected override spacerOf(length: number): Size {
    return this.orient(length, 0);
  }

  /** @internal A size from its extents along and across the sizer. */
  protected orient(length: number, breadth: number): Size {
    return this.isVertical() ? { width: breadth, height: length } : { width: length, height: breadth };
  }

  #informItems(breadth: number, slack: number): boolean {
    const isHorizontal = !this.isVertical();
    let isUsed = false;
    for (const item of this.items) {
      if (!item.takesRoom || !item.adapts) continue;
      const before = item.minAlong(isHorizontal);
      if (item.informFirstDirection(isHorizontal ? VERTICAL : HORIZONTAL, breadth, slack)) isUsed = true;
      slack -= item.minAlong(isHorizontal) - before;
    }
    return isUsed;
  }
}
