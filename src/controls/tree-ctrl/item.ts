import type { Colour, Font } from '../../../render/index.js';

/**
 * Names an item of a tree. An item has one id all its life, so compare ids with `===` or use them as keys of a `Map`.
 * Where there is no such item, or it has been deleted, `isOk()` is false, and passing the id to the tree throws.
 */
export class TreeItemId {
  readonly #item: TreeItem | null;

  /** An id that names no item. */
  constructor();
  /** @internal */
  constructor(item: TreeItem | null);
  constructor(item: TreeItem | null = null) {
    this.#item = item;
  }

  /** Whether it names an item that has not been deleted. */
  isOk(): boolean {
    return this.#item?.state === 'live' || this.#item?.state === 'going';
  }

  /** @internal */
  get item(): TreeItem | null {
    return this.#item;
  }
}

const NO_ITEM = new TreeItemId();

/** The id of an item, or the one that names none. */
export function idOf(item: TreeItem | null | undefined): TreeItemId {
  return item?.id ?? NO_ITEM;
}

/** An item. Siblings are linked, so that adding, deleting and stepping cost the same in a tree of any size. */
export class TreeItem {
  readonly id: TreeItemId = new TreeItemId(this);
  readonly depth: number;
  /** `going` once its delete event has been sent. */
  state: 'live' | 'going' | 'deleted' = 'live';
  previous: TreeItem | null = null;
  next: TreeItem | null = null;
  first: TreeItem | null = null;
  last: TreeItem | null = null;
  childCount = 0;
  /** Where it last stood among the rows, which may be out of date. */
  row = -1;
  isExpanded = false;
  /** It has an expander before it has children. */
  promisesChildren = false;
  isBold = false;
  /** By `TreeItemIcon`. */
  images: number[] | null = null;
  data: unknown = null;
  font: Font | null = null;
  textColour: Colour | null = null;
  backgroundColour: Colour | null = null;

  constructor(
    readonly tree: object,
    public parent: TreeItem | null,
    public text: string,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** Whether it has children, or promises some. */
  get isExpandable(): boolean {
    return this.first !== null || this.promisesChildren;
  }

  /** Whether it is still in its tree. */
  get exists(): boolean {
    return this.state !== 'deleted';
  }

  /** Puts a child after another, or with null first. */
  link(child: TreeItem, previous: TreeItem | null): void {
    child.previous = previous;
    child.next = previous ? previous.next : this.first;
    if (previous) previous.next = child;
    else this.first = child;
    if (child.next) child.next.previous = child;
    else this.last = child;
    this.childCount++;
  }

  /** Takes a child out. */
  unlink({ previous, next }: TreeItem): void {
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    this.childCount--;
  }

  /** Marks it deleted, and lets go of everything, so that a stale id keeps nothing alive. */
  bury(): void {
    this.state = 'deleted';
    this.parent = this.previous = this.next = this.first = this.last = this.data = null;
  }

  /** The children, in order. */
  children(): TreeItem[] {
    const children = [];
    for (let child = this.first; child; child = child.next) children.push(child);
    return children;
  }

  /** The item after this one in depth-first order, within `top`. `openOnly` passes over collapsed branches. */
  following(top: TreeItem | null, openOnly: boolean): TreeItem | null {
    return this.first && (this.isExpanded || !openOnly) ? this.first : afterBranch(this, top);
  }

  /** The items below it, depth first. `openOnly` leaves out what is inside collapsed ones among them. */
  descendants(openOnly = false): TreeItem[] {
    const items = [];
    for (let item = this.first; item; item = item.following(this, openOnly)) items.push(item);
    return items;
  }
}

function afterBranch(branch: TreeItem, top: TreeItem | null): TreeItem | null {
  for (let item: TreeItem | null = branch; item && item !== top; item = item.parent) if (item.next) return item.next;
  return null;
}
