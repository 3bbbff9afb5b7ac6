import type { Font } from '../../../render/index.js';

/** In a longer list, only this many of the longest strings are measured. */
const MEASURED_ITEMS = 200;

let collator: Intl.Collator | undefined;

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
  #items: Item[] = [];
  #widest: { readonly font: Font; readonly width: number } | null = null;

  /** How many there are. */
  get count(): number {
    return this.#items.length;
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
    this.#widest = null;
    if (at === this.count) for (const item of added) this.#items.push(item);
    else if (first && added.length === 1) this.#items.splice(at, 0, first);
    else this.#items = this.#items.slice(0, at).concat(added, this.#items.slice(at));
  }

  /** Puts items in their alphabetical places, after their equals. Returns where they now are, in rising order. */
  insertSorted(added: readonly Item[]): ItemRun[] {
    const old = this.#items;
    const [first] = added;
    if (first && added.length === 1) {
      const at = this.#placeFor(first, 0);
      this.insert(at, added);
      return [{ at, count: 1 }];
    }
    const merged: Item[] = [];
    const runs: ItemRun[] = [];
    let taken = 0;
    for (const item of [...added].sort(compare)) {
      for (const end = this.#placeFor(item, taken); taken < end; taken++) merged.push(old[taken] as Item);
      const run = runs.at(-1);
      if (run && run.at + run.count === merged.length) run.count++;
      else runs.push({ at: merged.length, count: 1 });
      merged.push(item);
    }
    this.#items = merged.concat(old.slice(taken));
    this.#widest = null;
    return runs;
  }

  /** Takes items out. */
  remove(at: number, count: number): void {
    this.#items.splice(at, count);
    this.#widest = null;
  }

  /** Changes an item's text, and leaves it where it is. */
  rename(item: Item, text: string): void {
    item.text = text;
    this.#widest = null;
  }

  /** The first item with this text, or -1. */
  find(text: string, isCaseSensitive: boolean): number {
    if (isCaseSensitive) return this.#items.findIndex((item) => item.text === text);
    const folded = text.toLowerCase();
    return this.#items.findIndex((item) => item.text.toLowerCase() === folded);
  }

  /** The width of the widest text. */
  widest(font: Font, measure: (text: string) => number): number {
    if (this.#widest?.font.equals(font)) return this.#widest.width;
    const longest =
      this.count > MEASURED_ITEMS
        ? [...this.#items].sort((a, b) => b.text.length - a.text.length).slice(0, MEASURED_ITEMS)
        : this.#items;
    const width = Math.ceil(Math.max(0, ...longest.map(({ text }) => measure(toOneLine(text)))));
    this.#widest = { font, width };
    return width;
  }

  #placeFor(item: Item, from: number): number {
    let [low, high] = [from, this.count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(this.#items[middle] as Item, item) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** An item's text as a row shows it. */
export function toOneLine(text: string): string {
  return text.replace(/\r\n|[\r\n\t]/g, ' ');
}

function compare(a: Item, b: Item): number {
  return (collator ??= new Intl.Collator()).compare(a.text, b.text);
}
