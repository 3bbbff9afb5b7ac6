import { insetRect, type Rect, type Size } from '../../../render/geometry.js';
import { toInstance } from '../../base/arguments.js';
import { HORIZONTAL } from '../../base/directions.js';
import { BoxSizer } from '../../layout/box-sizer.js';
import { LAYOUT, type LayoutClient } from '../../layout/client.js';
import { toOrientation } from '../../layout/numbers.js';
import type { Sizer } from '../../layout/sizer.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import type { Window } from '../../window/window.js';
import { groupInsets, groupSizeFor, StaticBox } from './static-box.js';

/** The windows that a sizer places, at any depth, with the boxes of the sizers inside. */
function placedBy(sizer: Sizer, nodes: WindowNode[] = []): WindowNode[] {
  for (const item of sizer.getChildren()) {
    const inner = item.getSizer();
    const window = inner instanceof StaticBoxSizer ? inner.getStaticBox() : item.getWindow();
    if (window) nodes.push(window[NODE]);
    if (inner) placedBy(inner, nodes);
  }
  return nodes;
}

/**
 * A `BoxSizer` with a `StaticBox` around its items, which may be the box's children or its siblings. When it is
 * removed, replaced or cleared out of its owner, the box is destroyed and the box's children move to its parent.
 * `detach` keeps the box.
 */
export class StaticBoxSizer extends BoxSizer {
  readonly #box: StaticBox;
  /** Whether the items are placed in the box's coordinates, rather than in its parent's. */
  #placesInBox = false;

  constructor(box: StaticBox, orientation?: number);
  constructor(orientation: number, parent: Window, label?: string);
  constructor(first: StaticBox | number, second?: number | Window, label = '') {
    super(toOrientation('new StaticBoxSizer', (typeof first === 'number' ? first : (second ?? HORIZONTAL)) as number));
    this.#box =
      typeof first === 'number'
        ? new StaticBox(second as Window, { label })
        : toInstance('new StaticBoxSizer', first, StaticBox);
  }

  /** The box, which is the best parent for the items. */
  getStaticBox(): StaticBox {
    return this.#box;
  }

  /** Shows or hides the box and every item. */
  override showItems(show: boolean): void {
    if (this.#hasBox) this.#box.show(show);
    super.showItems(show);
  }

  /** Whether the box or any item is shown. */
  override areAnyItemsShown(): boolean {
    return (this.#hasBox && this.#box.isShown()) || super.areAnyItemsShown();
  }

  /** What the items need, with the title and the frame. */
  override calcMin(): Size {
    const content = super.calcMin();
    if (!this.#hasBox) return content;
    const { width, height } = groupSizeFor(this.#box, content);
    const least = this.#box.getMinSize();
    return { width: Math.max(width, least.width), height: Math.max(height, least.height) };
  }

  /** Places the box, and the items within it. */
  override repositionChildren(minSize: Size): void {
    if (!this.#hasBox) return super.repositionChildren(minSize);
    const box = this.#box[NODE];
    const { x, y, width, height } = super.itemArea();
    const placed = placedBy(this);
    const siblings = placed.filter(({ parent }) => parent === box.parent);
    const children = placed.filter(({ parent, isShown }) => parent === box && isShown);
    this.#placesInBox = siblings.length === 0;
    this.#box[LAYOUT].place(x, y, width, height);
    const spare = this.#frameSize;
    super.repositionChildren({ width: minSize.width - spare.width, height: minSize.height - spare.height });
    if (this.#placesInBox || !this.#hasBox) return;
    for (const { window, rect, isDying } of children)
      if (!isDying) window[LAYOUT].place(rect.x - x, rect.y - y, rect.width, rect.height);
    const stack = box.parent?.stack ?? [];
    const below = new Set(stack.slice(0, stack.indexOf(box)));
    if (this.#hasBox && siblings.some((node) => below.has(node))) this.#box.lower();
  }

  /** @internal The box goes with the sizer. Its children stay, unless they are to go too. */
  override discard(deleteWindows: boolean): void {
    super.discard(deleteWindows);
    const { parent } = this.#box[NODE];
    if (!this.#hasBox || !parent || parent.isDying) return;
    if (!deleteWindows) for (const child of this.#box.getChildren()) child.reparent(parent.window);
    this.#box.destroy();
  }

  /** @internal */
  override checkFitsIn(call: string, container: LayoutClient): void {
    super.checkFitsIn(call, container);
    if (!this.#hasBox || this.#box[LAYOUT].isInside(container)) return;
    throw new Error(
      `${call}: ${this.#box[NODE].describe()} is not inside ${container.describe()}, which the sizer lays out; make that its parent`,
    );
  }

  /** @internal */
  protected override itemArea(): Rect {
    const area = super.itemArea();
    if (!this.#hasBox) return area;
    return insetRect(this.#placesInBox ? { ...area, x: 0, y: 0 } : area, groupInsets(this.#box));
  }

  /** @internal */
  protected override adaptTo(direction: number, size: number, availableOtherDir: number): boolean {
    const frame = this.#frameSize[direction === HORIZONTAL ? 'width' : 'height'];
    return super.adaptTo(direction, size > 0 ? Math.max(0, size - frame) : size, availableOtherDir);
  }

  /** @internal */
  protected override get frameWidth(): number {
    return this.#frameSize.width;
  }

  get #hasBox(): boolean {
    return !this.#box[NODE].isDying;
  }

  get #frameSize(): Size {
    if (!this.#hasBox) return { width: 0, height: 0 };
    const { left, top, right, bottom } = groupInsets(this.#box);
    return { width: left + right, height: top + bottom };
  }
}
