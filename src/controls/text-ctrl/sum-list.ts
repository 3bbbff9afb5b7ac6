import { floorIndex } from '../../../render/text/graphemes.js';

const BLOCK_SIZE = 256;

interface Block<T> {
  readonly items: readonly T[];
  /** The weight before each item, and then that of all. */
  readonly sums: readonly number[];
}

const NO_BLOCK: Block<never> = { items: [], sums: [0] };

/** A long list of weighted items that is cheap to change anywhere, and to search by running total. */
export class SumList<T> {
  /** How many items there are. */
  length = 0;
  /** The sum of their weights. */
  total = 0;
  readonly #weigh: (item: T) => number;
  /** Replaced, never changed, so that a snapshot costs nothing. */
  #blocks: readonly Block<T>[] = [];
  /** For each block, the number of items before it, and their weight. */
  readonly #firsts: number[] = [0];
  readonly #befores: number[] = [0];

  /** Weights are above 0. */
  constructor(weigh: (item: T) => number, items: readonly T[]) {
    this.#weigh = weigh;
    if (items.length === 1) this.#holdOne(items[0] as T);
    else this.splice(0, 0, items);
  }

  /** The item at an index that exists. */
  at(index: number): T {
    if (index === 0) return this.#blocks[0]?.items[0] as T;
    const { items, first } = this.#block(floorIndex(this.#firsts, index));
    return items[index - first] as T;
  }

  /** The weight of the items before an index. */
  sumBefore(index: number): number {
    if (index === 0) return 0;
    const { sums, first, before } = this.#block(floorIndex(this.#firsts, index));
    return before + (sums[index - first] ?? 0);
  }

  /** The item in which the running total passes `sum`, or else the nearest, and the weight before it. */
  find(sum: number): { index: number; before: number } {
    if (this.length === 1) return { index: 0, before: 0 };
    const { items, sums, first, before } = this.#block(floorIndex(this.#befores, sum));
    const inside = Math.min(items.length - 1, floorIndex(sums, sum - before));
    return { index: first + inside, before: before + (sums[inside] ?? 0) };
  }

  /** The items from `start` up to `end`. */
  slice(start: number, end: number): T[] {
    const { items, first } = this.#span(start, end);
    return items.slice(start - first, end - first);
  }

  /** Replaces `count` items. */
  splice(start: number, count: number, added: readonly T[]): void {
    if (this.length === 1 && count === 1 && added.length === 1) return this.#holdOne(added[0] as T);
    const { items: old, first, from, to } = this.#span(start, start + count);
    const items = old.slice(0, start - first).concat(added, old.slice(start - first + count));
    const size = Math.ceil(items.length / Math.ceil(items.length / BLOCK_SIZE));
    const fresh: Block<T>[] = [];
    for (let at = 0; at < items.length; at += size) {
      const part = items.slice(at, at + size);
      const sums = [0];
      let sum = 0;
      for (const item of part) sums.push((sum += this.#weigh(item)));
      fresh.push({ items: part, sums });
    }
    this.total = this.#block(from).before;
    this.length = first;
    this.#blocks = this.#blocks.slice(0, from).concat(fresh, this.#blocks.slice(to));
    this.#firsts.length = this.#befores.length = from;
    for (const block of this.#blocks.slice(from)) {
      this.#firsts.push(this.length);
      this.#befores.push(this.total);
      this.length += block.items.length;
      this.total += block.sums[block.items.length] ?? 0;
    }
  }

  /** A function that gives the items as they are now, whatever changes later. */
  snapshot(): () => T[] {
    const blocks = this.#blocks;
    return () => blocks.flatMap(({ items }) => items);
  }

  /** Most lists only ever have one item: the text of a single-line control. */
  #holdOne(item: T): void {
    this.length = 1;
    this.total = this.#weigh(item);
    this.#blocks = [{ items: [item], sums: [0, this.total] }];
  }

  #block(index: number): Block<T> & { first: number; before: number } {
    const { items, sums } = this.#blocks[index] ?? NO_BLOCK;
    return { items, sums, first: this.#firsts[index] ?? 0, before: this.#befores[index] ?? 0 };
  }

  /** The blocks, `from` up to `to`, that hold a range; their items; and the index of the first of those. */
  #span(start: number, end: number): { from: number; to: number; items: readonly T[]; first: number } {
    const from = floorIndex(this.#firsts, start);
    const to = floorIndex(this.#firsts, end) + 1;
    const { items, first } = this.#block(from);
    return {
      from,
      to,
      first,
      items: to === from + 1 ? items : this.#blocks.slice(from, to).flatMap((block) => block.items),
    };
  }
}
