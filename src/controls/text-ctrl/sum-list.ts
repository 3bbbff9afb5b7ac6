const BLOCK_SIZE = 256;

interface Block<T> {
  readonly items: readonly T[];
  readonly sum: number;
}

/** A long list of weighted items that is cheap to change anywhere, and to search by running total. */
export class SumList<T> {
  /** How many items there are. */
  length = 0;
  /** The sum of their weights. */
  total = 0;
  readonly #weigh: (item: T) => number;
  /** Replaced, never changed, so that a snapshot costs nothing. */
  #blocks: readonly Block<T>[] = [];

  constructor(weigh: (item: T) => number, items: readonly T[]) {
    this.#weigh = weigh;
    this.splice(0, 0, items);
  }

  /** The item at an index that exists. */
  at(index: number): T {
    const { block, first } = this.#locate(index);
    return this.#blocks[block]?.items[index - first] as T;
  }

  /** The weight of the items before an index. */
  sumBefore(index: number): number {
    const { block, first, before } = this.#locate(index);
    const items = this.#blocks[block]?.items ?? [];
    let sum = before;
    for (let i = 0; i < index - first; i++) sum += this.#weigh(items[i] as T);
    return sum;
  }

  /** The item in which the running total passes `sum`, or else the last, and the weight before it. */
  find(sum: number): { index: number; before: number } {
    let index = 0;
    let before = 0;
    for (const block of this.#blocks) {
      if (before + block.sum <= sum && index + block.items.length < this.length) {
        before += block.sum;
        index += block.items.length;
        continue;
      }
      for (const item of block.items) {
        const after = before + this.#weigh(item);
        if (after > sum || index === this.length - 1) return { index, before };
        before = after;
        index++;
      }
    }
    return { index, before };
  }

  /** The items from `start` up to `end`. */
  slice(start: number, end: number): T[] {
    const { block, first } = this.#locate(start);
    return this.#itemsOf(block, this.#locate(end).block + 1).slice(start - first, end - first);
  }

  /** Replaces `count` items. */
  splice(start: number, count: number, added: readonly T[]): void {
    const { block, first } = this.#locate(start);
    const end = this.#locate(start + count).block + 1;
    const old = this.#itemsOf(block, end);
    const items = old.slice(0, start - first).concat(added, old.slice(start - first + count));
    const size = Math.ceil(items.length / Math.ceil(items.length / BLOCK_SIZE));
    const fresh: Block<T>[] = [];
    for (let at = 0; at < items.length; at += size) {
      const part = items.slice(at, at + size);
      fresh.push({ items: part, sum: part.reduce((sum, item) => sum + this.#weigh(item), 0) });
    }
    this.#blocks = this.#blocks.slice(0, block).concat(fresh, this.#blocks.slice(end));
    this.length += added.length - count;
    this.total = this.#blocks.reduce((total, { sum }) => total + sum, 0);
  }

  /** A function that gives the items as they are now, whatever changes later. */
  snapshot(): () => T[] {
    const blocks = this.#blocks;
    return () => blocks.flatMap(({ items }) => items);
  }

  #itemsOf(start: number, end: number): readonly T[] {
    if (end === start + 1) return this.#blocks[start]?.items ?? [];
    return this.#blocks.slice(start, end).flatMap(({ items }) => items);
  }

  #locate(index: number): { block: number; first: number; before: number } {
    let block = 0;
    let first = 0;
    let before = 0;
    for (; block < this.#blocks.length - 1; block++) {
      const { items, sum } = this.#blocks[block] as Block<T>;
      if (index < first + items.length) break;
      first += items.length;
      before += sum;
    }
    return { block, first, before };
  }
}
