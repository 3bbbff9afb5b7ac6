import { checkOptions } from '../../protocols/options.js';
import type { Point, Rect, Size } from '../../render/geometry.js';
import { badArgument, toPoint, toSize } from '../base/arguments.js';
import { HORIZONTAL } from '../base/directions.js';
import type { Window } from '../window/window.js';
import { clientOf, NO_SIZE, toClient, type LayoutClient } from './client.js';
import { FIXED_MINSIZE } from './flags.js';
import { Flow, inset, NATURAL, type Question } from './flow.js';
import { toCount, toLength } from './numbers.js';
import { repeatLater, runPass } from './passes.js';
import { ITEM_OPTIONS, SizerItem, toSpacer, type SizerItemOptions } from './sizer-item.js';

/** What a sizer can hold: a window, another sizer, or a size for a spacer. */
export type SizerContent = Window | Sizer | Size;

/** One item for `addMany`: the content alone, or the arguments of `add`. */
export type SizerEntry<Options = SizerItemOptions> = SizerContent | readonly [content: SizerContent, options?: Options];

/** Names an item: by its window, its sizer, its index, or itself. */
export type SizerTarget = Window | Sizer | SizerItem | number;

/**
 * Arranges windows. Each asks for its effective minimum size, gets no more than its maximum, and leaves the sizer when
 * it is destroyed or reparented. For a layout of your own, implement `calcMin` from the items' `calcMin`, and
 * `repositionChildren` with their `setDimension`.
 */
export abstract class Sizer {
  /** @internal The item that holds this sizer in another. */
  item: SizerItem | null = null;
  /** @internal The window whose own sizer this is. */
  container: LayoutClient | null = null;
  /** @internal Whether the last measuring found an item that needs room. */
  hasMeasuredContent = false;
  /** @internal Whether `informFirstDirection` may change the minimum. */
  adapts = true;
  /** @internal Its sizes at the last measuring, if its height depends on its width. */
  flow: Flow | null = null;
  /** @internal What `calcMin` is being asked, for the room inside any frame; null for the natural size. */
  protected question: Question | null = null;
  /** @internal Whether the last measuring found that the height depends on the width. */
  protected isWrapping = false;
  /** Replaced, not changed, while a layout walks it. */
  #items: SizerItem[] = [];
  #minSize = NO_SIZE;
  /** What `calcMin` last gave; null after a change. */
  #measured: Size | null = null;
  /** The width that it was last told or given; 0 before that. */
  #givenWidth = 0;
  #x = 0;
  #y = 0;
  #width = 0;
  #height = 0;
  #isArranging = false;
  #isPlacing = false;

  /** The least size that the items need. */
  abstract calcMin(): Size;

  /** Places the items within `getPosition()` and `getSize()`. `minSize` is what `calcMin` just returned. */
  abstract repositionChildren(minSize: Size): void;

  /**
   * Appends a window, a sizer or a spacer. Throws, and changes nothing, for a window or sizer that is in use, the sizer
   * itself, a window from outside the one being laid out, more items than a grid has cells, or a negative proportion or
   * border.
   */
  add(content: SizerContent, options?: SizerItemOptions): SizerItem {
    return this.#insert('add', this.#items.length, content, options);
  }

  /** Appends several items, and returns them. If one is refused, none is added. */
  addMany(entries: Iterable<SizerEntry>): SizerItem[] {
    if (typeof entries !== 'object' || entries === null || !(Symbol.iterator in entries))
      throw badArgument('addMany', 'a list of windows, sizers, spacers or [content, options] pairs', entries);
    const added: SizerItem[] = [];
    const minimums: (Size | undefined)[] = [];
    try {
      for (const entry of entries) {
        const [content, options] = (Array.isArray(entry) ? entry : [entry]) as [SizerContent, SizerItemOptions?];
        const client = clientOf(content);
        minimums.push(client?.isAlive ? client.window.getMinSize() : undefined);
        added.push(this.add(content, options));
      }
    } catch (error) {
      for (const [index, item] of [...added.entries()].reverse()) {
        this.detach(item);
        const min = minimums[index];
        if (min && item.getFlag() & FIXED_MINSIZE) item.setMinSize(min);
      }
      if (error instanceof Error) error.message = error.message.replace(/^add:/, `addMany, entry ${added.length}:`);
      throw error;
    }
    return added;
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

  /** What the items need, and at least what `setMinSize` gave. Those that wrap do so at the width it was last given. */
  getMinSize(): Size {
    const question = (this.item ?? this.container)?.question;
    if (question) return this.answer(question);
    const natural = this.answer(NATURAL);
    return this.flow?.sizeGiven(this.#givenWidth) ?? natural;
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

  /**
   * Tells the sizer its extent along one axis before layout. Returns whether its minimum depends on that. An override
   * passes it on with its items' `informFirstDirection`.
   */
  informFirstDirection(direction: number, size: number, availableOtherDir: number): boolean {
    const isUsed = this.adaptTo?.(direction, size, availableOtherDir) ?? false;
    if (direction !== HORIZONTAL || !(size > 0) || !this.fitItems || !this.wraps) return isUsed;
    this.noteWidth(size);
    return true;
  }

  /** The client size that the window needs for this sizer, within its maximum and, once it is shown, the screen. */
  computeFittingClientSize(window: Window): Size {
    return this.#fittingSize(toClient('computeFittingClientSize', window), 0);
  }

  /** The outer size that the window needs for this sizer, within its maximum. */
  computeFittingWindowSize(window: Window): Size {
    return toClient('computeFittingWindowSize', window).window.clientToWindowSize(
      this.computeFittingClientSize(window),
    );
  }

  /** Sizes the window to the sizer's minimum, and returns that outer size. */
  fit(window: Window): Size {
    const client = toClient('fit', window);
    // A top-level window will not go below its minimum, so that is the width at which its content wraps.
    const least = window.isTopLevel() ? window.getMinClientSize().width : 0;
    const size =
      least > 0 && this.wraps
        ? window.clientToWindowSize(this.#fittingSize(client, least))
        : this.computeFittingWindowSize(window);
    window.setSize(size);
    return size;
  }

  /** Makes the sizer's minimum the window's virtual size. */
  fitInside(window: Window): void {
    toClient('fitInside', window).window.setVirtualSize(this.getMinSize());
  }

  /** As `fit`, and makes that size the window's minimum. */
  setSizeHints(window: Window): void {
    const client = toClient('setSizeHints', window);
    const size = this.computeFittingWindowSize(window);
    window.setMinSize(size);
    client.fittedMin = window.getMinSize();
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

  /** @internal Whether its height depends on its width, found without measuring it. */
  get wraps(): boolean {
    return this.wrapsItself || (this.fitItems !== undefined && this.#items.some((item) => item.wraps));
  }

  /** @internal `NATURAL` measures the items again; other questions go by that measuring. */
  answer(question: Question): Size {
    const measured = (question === NATURAL ? null : this.#measured) ?? this.#measure();
    return this.flow?.answer(question) ?? this.#atLeastMin(measured);
  }

  /** @internal The width at which it is no taller than `height`, for a sizer that can trade one for the other. */
  widthForHeight?(height: number): number;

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
      let size = (remeasure ? null : this.#measured) ?? this.#measure();
      if (this.flow) size = this.#ask({ side: 'height', width: this.#width });
      this.#isPlacing = true;
      this.repositionChildren(size);
    } finally {
      this.#isArranging = this.#isPlacing = false;
    }
  }

  /** @internal Throws unless every window in the sizer lies inside `container`. */
  checkFitsIn(call: string, container: LayoutClient): void {
    for (const item of this.#items) checkItemFitsIn(call, item, container);
  }

  /** @internal What a toolkit sizer does for `informFirstDirection`. */
  protected adaptTo?(direction: number, size: number, availableOtherDir: number): boolean;

  /** @internal Sets the minimum of each wrapping item to the size that it gets when the items have `width`. */
  protected fitItems?(width: number): void;

  /** @internal Sets the minimum width of each wrapping item to what it would use of `room`. */
  protected narrowItems(room: number): void {
    for (const item of this.#items) item.minWidth = item.widthWithin(room);
  }

  /** @internal Whether it may use more or less than its natural width, depending on the room. */
  protected get followsRoom(): boolean {
    return this.#takesWidth;
  }

  /** @internal Whether its height depends on its width whatever the items are. */
  protected get wrapsItself(): boolean {
    return this.#takesWidth;
  }

  /** @internal The width of what it draws around the items. */
  protected get frameWidth(): number {
    return 0;
  }

  /** @internal Sets the width that `getMinSize` goes by. */
  protected noteWidth(width: number): void {
    if (width === this.#givenWidth) return;
    this.#givenWidth = width;
    if (!this.flow) return;
    const outer = this.item?.owner;
    // A program's own sizer measures this one by `getMinSize`.
    if (outer && !outer.fitItems) this.#root.container?.onSizerChanged();
    else this.container?.onRewrapped();
  }

  /** @internal The items, not copied. */
  protected get items(): readonly SizerItem[] {
    return this.#items;
  }

  /** @internal Where the items go. A sizer that draws a frame, or whose items are children of one, changes it. */
  protected itemArea(): Rect {
    return { x: this.#x, y: this.#y, width: this.#width, height: this.#height };
  }

  /** @internal Measures every item, or fits the wrapping ones to the question, and returns them. */
  protected measureItems(): readonly SizerItem[] {
    const { question } = this;
    if (question) {
      if (question.side === 'height') this.fitItems?.(question.width);
      else this.narrowItems(question.width);
      return this.#items;
    }
    let hasContent = false;
    let adapts = this.isWrapping && this.#takesWidth;
    for (const item of this.#items) {
      item.measure();
      hasContent ||= item.takesRoom;
      adapts ||= item.adapts;
      if (item.flow) this.isWrapping = true;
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

  /** Whether a program's subclass wants to be told its width. */
  get #takesWidth(): boolean {
    return this.informFirstDirection !== Sizer.prototype.informFirstDirection;
  }

  #setRoom(x: number, y: number, width: number, height: number): void {
    this.noteWidth(width);
    this.#x = x;
    this.#y = y;
    this.#width = width;
    this.#height = height;
  }

  #measure(): Size {
    this.hasMeasuredContent = false;
    this.isWrapping = this.wrapsItself;
    const size = (this.#measured = this.flow ? this.#calcMinFor(null) : toSize('calcMin', this.calcMin()));
    this.flow = this.isWrapping ? this.#flowFrom(size) : null;
    return size;
  }

  #flowFrom(natural: Size): Flow {
    return new Flow(this.#atLeastMin(natural), (question) => {
      const isNatural = question.side === 'width' && question.width > 0 && !this.followsRoom;
      return this.#atLeastMin(isNatural ? natural : this.#ask(question));
    });
  }

  #ask(question: Question): Size {
    if (this.#takesWidth && question.width > 0) this.informFirstDirection(HORIZONTAL, question.width, -1);
    return this.#calcMinFor(inset(question, this.frameWidth));
  }

  #calcMinFor(question: Question | null): Size {
    // A size handler may measure the sizer while the later items still wait for the sizes that were settled.
    const settled =
      this.#isPlacing && this.flow
        ? this.#items.map((item) => [item, item.minWidth, item.minHeight, item.share] as const)
        : null;
    this.question = question;
    try {
      return toSize('calcMin', this.calcMin());
    } finally {
      this.question = null;
      if (settled)
        for (const [item, minWidth, minHeight, share] of settled) Object.assign(item, { minWidth, minHeight, share });
    }
  }

  #atLeastMin(size: Size): Size {
    const least = this.#minSize;
    if (size.width >= least.width && size.height >= least.height) return size;
    return { width: Math.max(size.width, least.width), height: Math.max(size.height, least.height) };
  }

  #fittingSize(client: LayoutClient, leastWidth: number): Size {
    const max = client.window.getMaxClientSize();
    const limit = (size: Size): Size => {
      const { width, height } = client.withinRoom(size);
      return {
        width: max.width < 0 ? width : Math.min(width, max.width),
        height: max.height < 0 ? height : Math.min(height, max.height),
      };
    };
    if (!this.wraps) return limit(this.getMinSize());
    const width = Math.max(leastWidth, limit(this.answer(NATURAL)).width);
    return limit({ width, height: this.answer({ side: 'height', width }).height });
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
