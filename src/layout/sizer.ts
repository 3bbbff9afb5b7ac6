import { checkOptions } from '../../protocols/options.js';
import type { Point, Rect, Size } from '../../render/geometry.js';
import { badArgument, toPoint, toSize } from '../arguments.js';
import type { Window } from '../window/window.js';
import { clientOf, NO_SIZE, toClient, type LayoutClient } from './client.js';
import { FIXED_MINSIZE } from './flags.js';
import { toCount, toLength } from './numbers.js';
import { repeatLater, runPass } from './passes.js';
import { ITEM_OPTIONS, SizerItem, toSpacer, type SizerItemOptions } from './sizer-item.js';

/** What a sizer can hold: a window, another sizer, or a size for a spacer. */
export type SizerContent = Window | Sizer | Size;

/** Names an item: by its window, its sizer, its index, or itself. */
export type SizerTarget = Window | Sizer | SizerItem | number;

/** Arranges windows. For a layout of your own, implement `calcMin` and `repositionChildren`. */
export abstract class Sizer {
  /** @internal The item that holds this sizer in another. */
  item: SizerItem | null = null;
  /** @internal The window whose own sizer this is. */
  container: LayoutClient | null = null;
  /** @internal Whether the last measuring found an item that needs room. */
  hasMeasuredContent = false;
  /** @internal Whether `informFirstDirection` may change the minimum. */
  adapts = true;
  /** Replaced, not changed, while a layout walks it. */
  #items: SizerItem[] = [];
  #minSize = NO_SIZE;
  /** What `calcMin` last gave; null after a change. */
  #measured: Size | null = null;
  #x = 0;
  #y = 0;
  #width = 0;
  #height = 0;
  #isArranging = false;

  /** The least size that the items need. */
  abstract calcMin(): Size;

  /** Places the items within `getPosition()` and `getSize()`. `minSize` is what `calcMin` just returned. */
  abstract repositionChildren(minSize: Size): void;

  /** Appends a window, a sizer or a spacer. */
  add(content: SizerContent, options?: SizerItemOptions): SizerItem {
    return this.#insert('add', this.#items.length, content, options);
  }

  /** Inserts an item before the one at `index`. */
  insert(index: number, content: SizerContent, options?: SizerItemOptions): SizerItem {
    return this.#insert('insert', index, content, options);
  }

  /** Inserts an item at the start. */
  prepend(content: SizerContent, options?: SizerItemOptions): SizerItem {
    return this.#insert('prepend', 0, content, options);
  }

  /** Appends fixed empty room: along a box sizer's direction, and both ways in other sizers. */
  addSpacer(size: number): SizerItem {
    return this.add(this.spacerOf(toLength('addSpacer', 'the size', size)));
  }

  /** Inserts fixed empty room. */
  insertSpacer(index: number, size: number): SizerItem {
    return this.insert(index, this.spacerOf(toLength('insertSpacer', 'the size', size)));
  }

  /** Inserts fixed empty room at the start. */
  prependSpacer(size: number): SizerItem {
    return this.insertSpacer(0, size);
  }

  /** Appends empty room that stretches. */
  addStretchSpacer(proportion = 1): SizerItem {
    return this.add(NO_SIZE, { proportion });
  }

  /** Inserts empty room that stretches. */
  insertStretchSpacer(index: number, proportion = 1): SizerItem {
    return this.insert(index, NO_SIZE, { proportion });
  }

  /** Inserts empty room that stretches at the start. */
  prependStretchSpacer(proportion = 1): SizerItem {
    return this.insertStretchSpacer(0, proportion);
  }

  /** Takes an item out, leaving its window or sizer as it is. Returns whether it was here. */
  detach(target: SizerTarget): boolean {
    const item = this.#find('detach', target, false);
    if (!item) return false;
    const items = this.#editItems();
    items.splice(items.at(-1) === item ? -1 : items.indexOf(item), 1);
    this.#release(item);
    this.invalidate();
    return true;
  }

  /** As `detach`, and empties a sizer that it takes out, so that its windows can go elsewhere. */
  remove(target: SizerTarget): boolean {
    const item = this.#find('remove', target, false);
    item?.getSizer()?.discard(false);
    return item !== null && this.detach(item);
  }

  /** Puts other content in an item's place, with the same options. Returns whether the item was found. */
  replace(target: SizerTarget, content: SizerContent, recursive = false): boolean {
    const old = this.#find('replace', target, recursive);
    const owner = old?.owner;
    if (!old || !owner) return false;
    if (content === (old.getWindow() ?? old.getSizer())) return true;
    const item = owner.#makeItem('replace', content, owner.optionsOf(old), old);
    const items = owner.#editItems();
    items[items.indexOf(old)] = item;
    owner.#release(old);
    old.getSizer()?.discard(false);
    owner.#adopt(item);
    return true;
  }

  /** Takes out all items, and those of the sizers inside. With true, destroys their windows too. */
  clear(deleteWindows = false): void {
    const items = this.#items;
    this.#items = [];
    for (const item of items) this.#release(item);
    this.invalidate();
    for (const item of items) {
      item.getSizer()?.discard(deleteWindows);
      if (deleteWindows) item.getWindow()?.destroy();
    }
  }

  /** Destroys the windows here and in the sizers inside, which stay, as do spacers. */
  deleteWindows(): void {
    for (const item of this.getChildren()) {
      item.getSizer()?.deleteWindows();
      item.getWindow()?.destroy();
    }
  }

  /** The items, in order. */
  getChildren(): SizerItem[] {
    return [...this.#items];
  }

  /** How many items it has. */
  getItemCount(): number {
    return this.#items.length;
  }

  /** Whether it has no items. */
  isEmpty(): boolean {
    return this.#items.length === 0;
  }

  /** The item, or null. With `recursive`, the sizers inside are searched too. */
  getItem(target: SizerTarget, recursive = false): SizerItem | null {
    return typeof target === 'number' ? (this.#items[target] ?? null) : this.#find('getItem', target, recursive);
  }

  /** The window that it lays out, or null. */
  getContainingWindow(): Window | null {
    return this.#root.container?.window ?? null;
  }

  /** Shows or hides an item, or with a boolean all of them. Returns whether it was found. Call `layout` afterwards. */
  show(target: SizerTarget | boolean, show = true, recursive = false): boolean {
    if (typeof target === 'boolean') {
      this.showItems(target);
      return true;
    }
    const item = this.#find('show', target, recursive);
    item?.show(show);
    return item !== null;
  }

  /** Hides an item. Returns whether it was found. */
  hide(target: SizerTarget, recursive = false): boolean {
    return this.show(target, false, recursive);
  }

  /** Whether the item is here and shown. */
  isShown(target: SizerTarget): boolean {
    return this.#find('isShown', target, true)?.isShown() ?? false;
  }

  /** Shows or hides every item. */
  showItems(show: boolean): void {
    for (const item of this.getChildren()) item.show(show);
  }

  /** Whether any item is shown. If none is, the sizer takes no room in another. */
  areAnyItemsShown(): boolean {
    return this.#items.some((item) => item.isShown());
  }

  /** Sets the minimum size of an item here or in a sizer inside. Returns whether it was found. */
  setItemMinSize(target: SizerTarget, size: Size): boolean;
  setItemMinSize(target: SizerTarget, width: number, height: number): boolean;
  setItemMinSize(target: SizerTarget, first: Size | number, height?: number): boolean {
    const size = toSize('setItemMinSize', first, height);
    const item = this.#find('setItemMinSize', target, true);
    item?.setMinSize(size);
    return item !== null;
  }

  /** What the items need, and at least what `setMinSize` gave. */
  getMinSize(): Size {
    const size = this.#measure();
    const least = this.#minSize;
    if (size.width >= least.width && size.height >= least.height) return size;
    return { width: Math.max(size.width, least.width), height: Math.max(size.height, least.height) };
  }

  /** Sets a size that the sizer asks for even if its items need less. */
  setMinSize(size: Size): void;
  setMinSize(width: number, height: number): void;
  setMinSize(first: Size | number, height?: number): void {
    this.#minSize = toSize('setMinSize', first, height);
    this.invalidate();
  }

  /** The corner of the room that it was last given. */
  getPosition(): Point {
    return { x: this.#x, y: this.#y };
  }

  /** The size of the room that it was last given. */
  getSize(): Size {
    return { width: this.#width, height: this.#height };
  }

  /** Gives the sizer its room, and lays it out. */
  setDimension(position: Point, size: Size): void;
  setDimension(x: number, y: number, width: number, height: number): void;
  setDimension(first: Point | number, second: Size | number, width?: number, height?: number): void {
    const call = 'setDimension';
    const { x, y } = toPoint(call, first, second as number);
    const size = toSize(call, typeof first === 'number' ? (width as number) : second, height);
    this.#setRoom(x, y, Math.max(0, size.width), Math.max(0, size.height));
    this.layout();
  }

  /** Measures and places the items again, in the room that the sizer has. */
  layout(): void {
    runPass(this);
  }

  /** Tells the sizer its extent along one axis before layout. Returns whether its minimum depends on that. */
  informFirstDirection(direction: number, size: number, availableOtherDir: number): boolean {
    return this.adaptTo?.(direction, size, availableOtherDir) ?? false;
  }

  /** The client size that the window needs for this sizer, within its maximum and, once it is shown, the screen. */
  computeFittingClientSize(window: Window): Size {
    const client = toClient('computeFittingClientSize', window);
    const max = client.window.getMaxClientSize();
    const { width, height } = client.withinRoom(this.getMinSize());
    return {
      width: max.width < 0 ? width : Math.min(width, max.width),
      height: max.height < 0 ? height : Math.min(height, max.height),
    };
  }

  /** The outer size that the window needs for this sizer, within its maximum. */
  computeFittingWindowSize(window: Window): Size {
    return toClient('computeFittingWindowSize', window).window.clientToWindowSize(
      this.computeFittingClientSize(window),
    );
  }

  /** Sizes the window to the sizer's minimum, and returns that outer size. */
  fit(window: Window): Size {
    const size = this.computeFittingWindowSize(toClient('fit', window).window);
    window.setSize(size);
    return size;
  }

  /** Makes the sizer's minimum the window's virtual size. */
  fitInside(window: Window): void {
    toClient('fitInside', window).window.setVirtualSize(this.getMinSize());
  }

  /** As `fit`, and makes that size the window's minimum. */
  setSizeHints(window: Window): void {
    const size = this.computeFittingWindowSize(toClient('setSizeHints', window).window);
    window.setMinSize(size);
    window.setSize(size);
  }

  /** Call from a subclass when a setting of its own changes what `calcMin` gives. */
  invalidate(): void {
    this.#measured = null;
    this.adapts = true;
    const outer = this.item?.owner;
    if (this.#isArranging) repeatLater(this.#root);
    if (outer) outer.invalidate();
    else this.container?.onSizerChanged();
  }

  /** @internal Empties a sizer that its owner has finished with. */
  discard(deleteWindows: boolean): void {
    this.clear(deleteWindows);
  }

  /** @internal Gives a measured sizer its room. */
  place(x: number, y: number, width: number, height: number): void {
    this.#setRoom(x, y, width, height);
    this.arrange(false);
  }

  /** @internal Places the items. One measuring serves a whole tree of sizers, which keeps nesting linear. */
  arrange(remeasure: boolean): void {
    if (this.#isArranging) return repeatLater(this.#root);
    this.#isArranging = true;
    try {
      this.repositionChildren((remeasure ? null : this.#measured) ?? this.#measure());
    } finally {
      this.#isArranging = false;
    }
  }

  /** @internal Throws unless every window in the sizer lies inside `container`. */
  checkFitsIn(call: string, container: LayoutClient): void {
    for (const item of this.#items) checkItemFitsIn(call, item, container);
  }

  /** @internal What a toolkit sizer does for `informFirstDirection`. */
  protected adaptTo?(direction: number, size: number, availableOtherDir: number): boolean;

  /** @internal The items, not copied. */
  protected get items(): readonly SizerItem[] {
    return this.#items;
  }

  /** @internal Where the items go. A sizer that draws a frame, or whose items are children of one, changes it. */
  protected itemArea(): Rect {
    return { x: this.#x, y: this.#y, width: this.#width, height: this.#height };
  }

  /** @internal Measures every item, and returns them. */
  protected measureItems(): readonly SizerItem[] {
    let hasContent = false;
    let adapts = this.informFirstDirection !== Sizer.prototype.informFirstDirection;
    for (const item of this.#items) {
      item.measure();
      hasContent ||= item.takesRoom;
      adapts ||= item.adapts;
    }
    this.hasMeasuredContent = hasContent;
    this.adapts = adapts;
    return this.#items;
  }

  /** @internal The size of a spacer of this length. */
  protected spacerOf(length: number): Size {
    return { width: length, height: length };
  }

  /** @internal Vets an item that is about to join, perhaps in place of another. */
  protected admit?(call: string, item: SizerItem, options: SizerItemOptions, replaced: SizerItem | null): void;

  /** @internal An item has left. */
  protected onReleased?(item: SizerItem): void;

  /** @internal The options that give another item this one's place. */
  protected optionsOf(item: SizerItem): SizerItemOptions {
    return {
      proportion: item.getProportion(),
      flag: item.getFlag(),
      border: item.getBorder(),
      userData: item.getUserData(),
    };
  }

  get #root(): Sizer {
    const outer = this.item?.owner;
    return outer ? outer.#root : this;
  }

  #setRoom(x: number, y: number, width: number, height: number): void {
    this.#x = x;
    this.#y = y;
    this.#width = width;
    this.#height = height;
  }

  #measure(): Size {
    this.hasMeasuredContent = false;
    return (this.#measured = toSize('calcMin', this.calcMin()));
  }

  #editItems(): SizerItem[] {
    return this.#isArranging ? (this.#items = [...this.#items]) : this.#items;
  }

  #insert(
    call: 'add' | 'insert' | 'prepend',
    index: number,
    content: SizerContent,
    options: SizerItemOptions = {},
  ): SizerItem {
    // A subclass that overrides the method may take more.
    if (this[call] === Sizer.prototype[call]) checkOptions(call, options, ITEM_OPTIONS);
    toCount(call, 'the index', index, 0, this.#items.length);
    const item = this.#makeItem(call, content, options, null);
    if (index === this.#items.length) this.#editItems().push(item);
    else this.#editItems().splice(index, 0, item);
    this.#adopt(item);
    return item;
  }

  #makeItem(call: string, content: SizerContent, options: SizerItemOptions, replaced: SizerItem | null): SizerItem {
    if (typeof options !== 'object' || options === null)
      throw badArgument(call, 'options such as { proportion, flag, border }', options);
    let item: SizerItem;
    if (content instanceof Sizer) {
      if (content === this || content === this.#root) throw new Error(`${call}: a sizer cannot be put inside itself`);
      if (content.item || content.container)
        throw new Error(`${call}: the sizer is already in use; detach it from its sizer or window first`);
      item = new SizerItem(call, null, content, NO_SIZE, options);
    } else if (typeof content === 'object' && content !== null && !clientOf(content) && 'width' in content) {
      item = new SizerItem(call, null, null, toSpacer(call, content), options);
    } else {
      const client = toClient(call, content, 'a window, a sizer or { width, height }');
      if (client.item) throw new Error(`${call}: ${client.describe()} is already in a sizer; detach it first`);
      if (client.window.isTopLevel())
        throw new Error(`${call}: ${client.describe()} is a top-level window; add a child window`);
      item = new SizerItem(call, client, null, NO_SIZE, options);
    }
    const { container } = this.#root;
    if (container) checkItemFitsIn(call, item, container);
    this.admit?.(call, item, options, replaced);
    return item;
  }

  #adopt(item: SizerItem): void {
    item.owner = this;
    const content = item.client ?? item.getSizer();
    if (content) content.item = item;
    const window = item.getWindow();
    if (item.getFlag() & FIXED_MINSIZE) window?.setMinSize(window.getSize());
    this.invalidate();
  }

  #release(item: SizerItem): void {
    item.owner = null;
    this.onReleased?.(item);
    const content = item.client ?? item.getSizer();
    if (content) content.item = null;
  }

  #find(call: string, target: SizerTarget, recursive: boolean): SizerItem | null {
    if (typeof target === 'number') {
      const item = this.#items[target];
      if (!item) throw new RangeError(`${call}: there is no item ${target}; pass an index below ${this.#items.length}`);
      return item;
    }
    const item = target instanceof SizerItem ? target : (target instanceof Sizer ? target : clientOf(target))?.item;
    if (item === undefined) throw badArgument(call, 'a window, a sizer, an item or an index', target);
    for (let owner = item?.owner; owner; owner = recursive ? owner.item?.owner : null) if (owner === this) return item;
    return null;
  }
}

function checkItemFitsIn(call: string, item: SizerItem, container: LayoutClient): void {
  item.getSizer()?.checkFitsIn(call, container);
  if (!item.client || item.client.isInside(container)) return;
  throw new Error(
    `${call}: ${item.client.describe()} is not inside ${container.describe()}, which the sizer lays out; make that its parent`,
  );
}
