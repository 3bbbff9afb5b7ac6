import { parseLabel } from '../../theme/mnemonics.js';
import { NODE } from '../../tree/node.js';
import { Control } from '../control.js';
import type { BookCtrlBase, Page } from './book-ctrl.js';

/** Stands for a tab among the controls that mnemonics are looked up in. It has no size. */
class TabStandIn extends Control {
  readonly #book: BookCtrlBase;
  readonly #page: Page;

  constructor(book: BookCtrlBase, page: Page) {
    super(book, {}, { name: 'tab', size: { width: 0, height: 0 }, isFramePart: true });
    this.#book = book;
    this.#page = page;
  }

  override acceptsFocus(): boolean {
    return false;
  }

  override activateMnemonic(): void {
    const book = this.#book;
    book.setSelection(book.findPage(this.#page.window));
    if (!book[NODE].isDying && book.getCurrentPage() === this.#page.window) book.setFocusFromKbd();
  }
}

/** Makes the mnemonics of a book's tabs work from anywhere in its top-level window. */
export class TabMnemonics {
  readonly #book: BookCtrlBase;
  readonly #standIns = new Map<Page, TabStandIn>();

  constructor(book: BookCtrlBase) {
    this.#book = book;
  }

  /** Follows a change to the pages or their texts. */
  update(pages: readonly Page[]): void {
    const marked = new Set(pages.filter((page) => parseLabel(page.text).mnemonic !== ''));
    for (const [page, standIn] of this.#standIns) {
      if (!marked.has(page) && this.#standIns.delete(page)) standIn.destroy();
    }
    if (this.#book[NODE].isDying) return;
    for (const page of marked) {
      const standIn = this.#standIns.get(page) ?? new TabStandIn(this.#book, page);
      this.#standIns.set(page, standIn);
      standIn.setLabel(page.text);
    }
  }
}
