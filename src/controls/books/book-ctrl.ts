import { insetRect, NO_INSETS, rectOfSize, type Insets, type Rect, type Size } from '../../../render/geometry.js';
import { toInteger, toSize, toText } from '../../base/arguments.js';
import { NOT_FOUND } from '../../base/ids.js';
import { lastFocusIn } from '../../input/focus/focus-order.js';
import { LAYOUT } from '../../layout/client.js';
import { inset } from '../../layout/flow.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import { toNode } from '../../tree/window-argument.js';
import type { Window } from '../../window/window.js';
import { Control } from '../control.js';
import { BookCtrlEvent, EVT_NOTEBOOK_PAGE_CHANGED, EVT_NOTEBOOK_PAGE_CHANGING } from './events.js';

/** One page of a book. */
export interface Page {
  readonly window: Window;
  text: string;
  image: number;
}

/**
 * What `Notebook` and `Simplebook` share: child windows as pages, of which one shows. The first page added shows at
 * once, and an index out of range throws. A resize lays out only the page that shows; others are sized when selected. A
 * focus in the page that is left goes to the new one.
 */
export abstract class BookCtrlBase extends Control {
  static {
    throwsOnceDestroyed(this);
  }

  readonly #pages: Page[] = [];
  #current: Page | null = null;

  /** Adds a child of the book as its last page. Returns true. */
  addPage(page: Window, text = '', select = false, image = -1): boolean {
    return this.#insert('addPage', this.#pages.length, page, text, select, image);
  }

  /** Adds a child of the book as a page before the one at `index`. Returns true. */
  insertPage(index: number, page: Window, text = '', select = false, image = -1): boolean {
    return this.#insert('insertPage', index, page, text, select, image);
  }

  /**
   * Takes a page out and hides it, without destroying it. Returns true. If it was selected, the next shows, or else the
   * last; that sends only `EVT_NOTEBOOK_PAGE_CHANGED`.
   */
  removePage(index: number): boolean {
    this.#remove(this.#pageAt('removePage', index));
    return true;
  }

  /** Takes a page out and destroys it. Returns true. */
  deletePage(index: number): boolean {
    const page = this.#pageAt('deletePage', index);
    this.#remove(page);
    return page.window.destroy();
  }

  /** Destroys all pages, and sends no page event. Returns true. */
  deleteAllPages(): boolean {
    const pages = this.#pages.splice(0);
    this.#current = null;
    this.pagesChanged();
    for (const { window } of pages) window.destroy();
    return true;
  }

  /** The number of pages. */
  getPageCount(): number {
    return this.#pages.length;
  }

  /** The window of a page. */
  getPage(index: number): Window {
    return this.#pageAt('getPage', index).window;
  }

  /** The page that shows, or null if there are none. */
  getCurrentPage(): Window | null {
    return this.#current?.window ?? null;
  }

  /** The index of the window among the pages, or `NOT_FOUND`. */
  findPage(page: Window | null): number {
    return this.#pages.findIndex(({ window }) => window === page);
  }

  /** The text of a page's tab, with its `&` marks. */
  getPageText(index: number): string {
    return this.#pageAt('getPageText', index).text;
  }

  /** Sets the text of a page's tab. Returns true. */
  setPageText(index: number, text: string): boolean {
    this.#pageAt('setPageText', index).text = toText('setPageText', 'the text', text);
    this.pagesChanged();
    return true;
  }

  /** The index of a page's image in the image list, or -1. */
  getPageImage(index: number): number {
    return this.#pageAt('getPageImage', index).image;
  }

  /** Sets a page's image; -1 is none. Returns true. */
  setPageImage(index: number, image: number): boolean {
    this.#pageAt('setPageImage', index).image = toInteger('setPageImage', 'the image', image);
    this.pagesChanged();
    return true;
  }

  /** The index of the page that shows, or `NOT_FOUND`. */
  getSelection(): number {
    return this.#current ? this.#pages.indexOf(this.#current) : NOT_FOUND;
  }

  /** Shows a page, with the changing and changed events. Returns the index of the page that showed before. */
  setSelection(index: number): number {
    const page = this.#pageAt('setSelection', index);
    const before = this.getSelection();
    if (page === this.#current) return before;
    const node = this[NODE];
    const changing = new BookCtrlEvent(EVT_NOTEBOOK_PAGE_CHANGING, node.id, index, before);
    node.send(changing);
    if (changing.isAllowed() && !node.isDying && page !== this.#current && this.#pages.includes(page)) {
      this.#turnAndTell(page);
    }
    return before;
  }

  /** As `setSelection`, but sends no event. */
  changeSelection(index: number): number {
    const before = this.getSelection();
    this.#turnTo(this.#pageAt('changeSelection', index));
    return before;
  }

  /** Selects the next page or the previous one, wrapping around. */
  advanceSelection(forward = true): void {
    const count = this.#pages.length;
    if (count > 0) this.setSelection((this.getSelection() + (forward ? 1 : count - 1)) % count);
  }

  /** The outer size at which the book gives its pages this size. */
  calcSizeFromPage(pageSize: Size): Size {
    const { width, height } = toSize('calcSizeFromPage', pageSize);
    const { left, top, right, bottom } = this.pageInsets;
    return this.clientToWindowSize({ width: width + left + right, height: height + top + bottom });
  }

  /** Sizes the book so that its pages have this size. */
  setPageSize(size: Size): void {
    this.setSize(this.calcSizeFromPage(size));
  }

  /** True. */
  override hasMultiplePages(): boolean {
    return true;
  }

  /** What holds the largest page, shown or not. */
  override doGetBestSize(): Size {
    const largest = { width: 0, height: 0 };
    const { question } = this[LAYOUT];
    const forPages = question && inset(question, this.pageInsets.left + this.pageInsets.right);
    for (const { window } of this.#pages) {
      if (window[NODE].isDying) continue;
      const { width, height } = window[LAYOUT].answer(forPages);
      largest.width = Math.max(largest.width, width);
      largest.height = Math.max(largest.height, height);
    }
    return this.calcSizeFromPage(largest);
  }

  /** A page that is destroyed or reparented leaves the book. */
  override removeChild(child: Window): void {
    super.removeChild(child);
    const page = this.#pages[this.findPage(child)];
    if (page) this.#remove(page);
  }

  /** @internal */
  override get wraps(): boolean {
    return super.wraps || this.#pages.some(({ window }) => window[LAYOUT].flow !== null);
  }

  /** @internal */
  override arrangeFrameArea(): void {
    super.arrangeFrameArea();
    if (#pages in this) this.placePage();
  }

  /** @internal */
  override layOutUnmanaged(): void {
    this.placePage();
  }

  /** @internal */
  protected get pages(): readonly Page[] {
    return this.#pages;
  }

  /** @internal The room around the pages. */
  protected get pageInsets(): Insets {
    return NO_INSETS;
  }

  /** @internal Where the page goes. */
  protected get pageRect(): Rect {
    const { x, y, width, height } = insetRect(rectOfSize(this.getClientSize()), this.pageInsets);
    return { x, y, width: Math.max(0, width), height: Math.max(0, height) };
  }

  /** @internal Sizes the page that shows. The others wait for their turn. */
  protected placePage(): void {
    const window = this.#current?.window;
    window?.[LAYOUT].placeAsPane(this.pageRect);
  }

  /** @internal A page came or went, or its tab is different. */
  protected pagesChanged(): void {
    this.invalidateBestSize();
  }

  /** @internal Another page is the current one. */
  protected selectionChanged(): void {
    // Only tabs show that.
  }

  /** @internal Shows the page that has just become the current one. */
  protected showPage(page: Window, _before: Window | null): void {
    page.show();
  }

  /** @internal Hides the page that has just been left. */
  protected hidePage(page: Window): void {
    page.hide();
  }

  #pageAt(call: string, index: number): Page {
    const page = this.#pages[toInteger(call, 'the page index', index)];
    if (page) return page;
    throw new RangeError(
      `${call}: there is no page ${index}; pass an index below getPageCount(), ${this.#pages.length}`,
    );
  }

  #insert(call: string, index: number, window: Window, text: string, select: boolean, image: number): boolean {
    const node = toNode(call, window, 'a window for the page');
    const at = toInteger(call, 'the page index', index);
    const page = { window, text: toText(call, 'the text', text), image: toInteger(call, 'the image', image) };
    if (node.visualParent !== this[NODE]) {
      throw new Error(`${call}: ${node.describe()} is not a child of the book; create it with the book as its parent`);
    }
    if (this.findPage(window) >= 0) throw new Error(`${call}: ${node.describe()} is a page already; remove it first`);
    if (at < 0 || at > this.#pages.length) {
      throw new RangeError(`${call}: cannot insert at ${index}; pass an index from 0 to ${this.#pages.length}`);
    }
    this.#pages.splice(at, 0, page);
    this.pagesChanged();
    const isPage = (): boolean => !this[NODE].isDying && this.#pages.includes(page);
    if (this.#current || select) window.hide();
    if (select && isPage()) this.setSelection(this.#pages.indexOf(page));
    if (!this.#current && isPage()) this.#turnTo(page);
    if (!this[NODE].isDying) this.placePage();
    return true;
  }

  #remove(page: Page): void {
    const index = this.#pages.indexOf(page);
    this.#pages.splice(index, 1);
    this.pagesChanged();
    if (page === this.#current) this.#turnAndTell(this.#pages[index] ?? this.#pages.at(-1) ?? null);
    else this.placePage();
  }

  #turnAndTell(page: Page | null): void {
    const node = this[NODE];
    const before = this.getSelection();
    this.#turnTo(page);
    if (page && !node.isDying && page === this.#current) {
      node.send(new BookCtrlEvent(EVT_NOTEBOOK_PAGE_CHANGED, node.id, this.getSelection(), before));
    }
  }

  /** Each step runs the program's handlers, which may turn the page again or destroy anything. */
  #turnTo(page: Page | null): void {
    const old = this.#current;
    if (page === old) return;
    const node = this[NODE];
    const isCurrent = (): boolean => page === this.#current && !node.isDying && !page?.window[NODE].isDying;
    const focus = lastFocusIn(node.root);
    const hadFocus = old?.window[NODE].contains(focus) ?? false;
    this.#current = page;
    this.selectionChanged();
    this.placePage();
    if (page && isCurrent()) this.showPage(page.window, old?.window ?? null);
    if (hadFocus && isCurrent()) page?.window.setFocus();
    if (old && old !== this.#current && !old.window[NODE].isDying && old.window[NODE].parent === node)
      this.hidePage(old.window);
  }
}
