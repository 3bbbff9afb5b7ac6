import { offsetRect, sameRect, type Point, type Rect, type Size } from '../../render/geometry.js';
import type { WindowNode } from '../tree/node.js';
import { SIZE_ALLOW_MINUS_ONE } from '../tree/styles.js';
import {
  EditItemEvent,
  EVT_EDIT_ITEM_MOVED,
  EVT_EDIT_ITEM_MOVING,
  EVT_EDIT_ITEM_SIZED,
  EVT_EDIT_ITEM_SIZING,
} from './events.js';
import { groupOffset, resized, type Field } from './geometry.js';

/** The least that a side with no minimum can be dragged to. */
const SMALLEST_SIDE = 8;

/** Whether a window is one that the user can select in `owner`. */
export function isItemOf(owner: WindowNode, node: WindowNode): boolean {
  return node.visualParent === owner && node.isShown && !node.isDying && !node.isPart && !node.isInFrameArea;
}

/** One move or resize of some items, from its first step until it is finished or cancelled. */
export class Change {
  readonly #owner: WindowNode;
  readonly #before: ReadonlyMap<WindowNode, Rect>;
  readonly #edges: Point | null;
  #isOver = false;

  /** The first item leads. With `edges` the items are sized, and otherwise moved. */
  constructor(owner: WindowNode, items: readonly WindowNode[], edges: Point | null) {
    this.#owner = owner;
    this.#before = new Map(items.map((item) => [item, item.rect]));
    this.#edges = edges;
  }

  /** Takes the items this far from where they began, unless a handler vetoes. */
  step(by: Point, field: Field): void {
    const starts = [...this.#remaining()].map(([, rect]) => rect);
    if (!starts[0]) return;
    const { x, y } = groupOffset(starts, starts[0], by, field);
    const edges = this.#edges;
    for (const [item, before] of this.#remaining()) {
      if (this.#isOver) return;
      const rect = edges ? resized(before, edges, by, limitsOf(item), field) : offsetRect(before, x, y);
      if (sameRect(rect, item.rect)) continue;
      const event = new EditItemEvent(edges ? EVT_EDIT_ITEM_SIZING : EVT_EDIT_ITEM_MOVING, item.window, before, rect);
      this.#owner.send(event);
      if (event.isAllowed() && !this.#isOver && isItemOf(this.#owner, item)) place(item, rect);
    }
  }

  /** Makes the change last, and reports it. */
  finish(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    const changed = [...this.#remaining()].filter(([item, before]) => !sameRect(item.rect, before));
    // All before the first handler, which may lay the window out.
    for (const [item] of changed) freeFromLayout(item);
    const type = this.#edges ? EVT_EDIT_ITEM_SIZED : EVT_EDIT_ITEM_MOVED;
    for (const [item, before] of changed) {
      if (!item.isDying) this.#owner.send(new EditItemEvent(type, item.window, before, item.rect));
    }
  }

  /** Puts the items back. */
  cancel(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    for (const [item, before] of this.#before) {
      if (item.parent === this.#owner && !item.isDying && !this.#owner.isDying) place(item, before);
    }
  }

  /** Lazy, since a handler for one item may take away the next. */
  *#remaining(): Generator<[WindowNode, Rect]> {
    for (const entry of this.#before) if (isItemOf(this.#owner, entry[0])) yield entry;
  }
}

function place({ window }: WindowNode, { x, y, width, height }: Rect): void {
  window.setSize(x, y, width, height, SIZE_ALLOW_MINUS_ONE);
}

function limitsOf({ window }: WindowNode): { min: Size; max: Size } {
  const { width, height } = window.getMinSize();
  const min = { width: Math.max(width, SMALLEST_SIDE), height: Math.max(height, SMALLEST_SIDE) };
  return { min, max: window.getMaxSize() };
}

/** The next layout would undo the user's work. A spacer keeps the item's place, so that its neighbours stay put. */
function freeFromLayout({ window }: WindowNode): void {
  if (window.getConstraints()) window.setConstraints(null);
  window.getContainingSizer()?.replace(window, window.getEffectiveMinSize());
}
