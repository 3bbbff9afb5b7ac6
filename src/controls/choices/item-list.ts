import type { Font } from '../../../render/index.js';
import { foldCase } from '../../base/fold-case.js';
import { localeTag } from '../../locale/current.js';

/** In a longer list, only this many of the longest strings are measured. */
const MEASURED_ITEMS = 200;
/** Sorted items that come one by one are merged in this many at a time, since each merge moves the whole list. */
const MERGE_BATCH = 1024;

type Compare = (a: string, b: string) => number;

let collation: { readonly tag: string | undefined; readonly compare: Compare } | undefined;

/** One entry of a list box, choice or combo box. */
export interface Item {
  text: string;
  data: unknown;
  isChecked: boolean;
}

/** A run of neighbouring items. */
export interface ItemRun {
  readonly at: number;
  count: number;
}

/** The strings and client data of a control. It trusts its arguments. */
export class ItemList {
  #merged: Item[] = [];
  /** Sorted items that wait to join the others. */
  #waiting: Item[] = [];
  /** The order of the locale that the list was begun in. It stays, lest the program's indices change under it. */
  #compare: Compare | null = null;
  /** The widest item so far, and those that came since it was found. */
  #widest: { readonly font: Font; width: number; item: Item | null; unmeasured: Item[] } | null = null;

  /** How many there are. */
  get count(): number {
    return this.#merged.length + this.#waiting.length;
  }

  /** All the items, in order. */
  get all(): readonly Item[] {
    return this.#items;
  }

  /** An item's text; empty if there is no such item. */
  textAt(index: number): string {
    return this.#items[index]?.text ?? '';
  }

  /** Puts items before an index. */
  insert(at: number, added: readonly Item[]): void {
    const [first] = added;
    this.#noteAdded(added);
    if (at === this.count) for (const item of added) this.#items.push(item);
    else if (first && added.length === 1) this.#items.splice(at, 0, first);
    else this.#merged = this.#items.slice(0, at).concat(added, this.#items.slice(at));
  }

  /** Puts items in their alphabetical places, after their equals. Returns where they now are, in rising order. */
  insertSorted(added: readonly Item[]): ItemRun[] {
    const [first] = added;
    this.#noteAdded(added);
    if (this.count === 0) this.#compare = null;
    const compare = this.#order;
    if (!first || added.length > 1)
      return this.#merge(
        this.#items,
        [...added].sort((a, b) => compare(a.text, b.text)),
      );
    const place = placeIn(this.#waiting.length < MERGE_BATCH ? this.#merged : this.#items, first, compare);
    const amongWaiting = placeIn(this.#waiting, first, compare);
    this.#waiting.splice(amongWaiting, 0, first);
    return [{ at: place + amongWaiting, count: 1 }];
  }

  /** Takes items out. */
  remove(at: number, count: number): void {
    const gone: (Item | null)[] = this.#items.splice(at, count);
    const widest = this.#widest;
    if (widest && (widest.unmeasured.length > 0 || gone.includes(widest.item))) this.#widest = null;
  }

  /** Changes an item's text, and leaves it where it is. */
  rename(item: Item, text: string): void {
    item.text = text;
    if (this.#widest?.item === item) this.#widest = null;
    this.#noteAdded([item]);
  }

  /** The first item with this text, or -1. */
  find(text: string, isCaseSensitive: boolean): number {
    if (isCaseSensitive) return this.#items.findIndex((item) => item.text === text);
    const folded = foldCase(text);
    return this.#items.findIndex((item) => foldCase(item.text) === folded);
  }

  /** The width of the widest text. */
  widest(font: Font, measure: (text: string) => number): number {
    if (!this.#widest?.font.equals(font)) this.#widest = { font, width: 0, item: null, unmeasured: [...this.#items] };
    const widest = this.#widest;
    const fresh = widest.unmeasured.splice(0);
    if (fresh.length > MEASURED_ITEMS) fresh.sort((a, b) => b.text.length - a.text.length).length = MEASURED_ITEMS;
    for (const item of fresh) {
      const width = Math.ceil(measure(toOneLine(item.text)));
      if (width > widest.width) [widest.width, widest.item] = [width, item];
    }
    return widest.width;
  }

  #noteAdded(added: readonly Item[]): void {
    const unmeasured = this.#widest?.unmeasured;
    if (unmeasured && unmeasured.length > this.count) this.#widest = null;
    else if (unmeasured) for (const item of added) unmeasured.push(item);
  }

  get #order(): Compare {
    return (this.#compare ??= localeOrder());
  }

  get #items(): Item[] {
    if (this.#waiting.length > 0) this.#merge(this.#merged, this.#waiting.splice(0));
    return this.#merged;
  }

  #merge(old: readonly Item[], sorted: readonly Item[]): ItemRun[] {
    const merged: Item[] = [];
    const runs: ItemRun[] = [];
    let taken = 0;
    for (const item of sorted) {
      for (const end = placeIn(old, item, this.#order, taken); taken < end; taken++) merged.push(old[taken] as Item);
      const run = runs.at(-1);
      if (run && run.at + run.count === merged.length) run.count++;
      else runs.push({ at: merged.length, count: 1 });
      merged.push(item);
    }
    this.#merged = merged.concat(old.slice(taken));
    return runs;
  }
}

/** An item's text as a row shows it. */
export function toOneLine(text: string): string {
  return text.replace(/\r\n|[\r\n\t]/g, ' ');
}

function localeOrder(): Compare {
  const tag = localeTag('sorting');
  if (!collation || collation.tag !== tag) collation = { tag, compare: new Intl.Collator(tag).compare };
  return collation.compare;
}

function placeIn(sorted: readonly Item[], item: Item, compare: Compare, from = 0): number {
  let [low, high] = [from, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compare((sorted[middle] as Item).text, item.text) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
