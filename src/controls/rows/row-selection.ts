/** How the user selects: one row; any rows, each toggled by a click; or any rows, with Shift and Ctrl. */
export type SelectionMode = 'single' | 'multiple' | 'extended';

/** The rows from `start` up to, but not including, `end`. */
export type RowRange = readonly [start: number, end: number];

/** A set of rows that never changes. It is stored as ranges, so its cost does not depend on how many rows it has. */
export class RowSelection {
  /** No rows. */
  static readonly EMPTY = new RowSelection([]);

  /** `ranges` are in order, and none is empty or touches another. */
  private constructor(readonly ranges: readonly RowRange[]) {}

  /** One row, or the rows between two, both included, in either order. A first row of -1 gives none. */
  static of(first: number, last = first): RowSelection {
    if (first < 0 || last < 0) return RowSelection.EMPTY;
    return new RowSelection([[Math.min(first, last), Math.max(first, last) + 1]]);
  }

  /** These rows, in any order. */
  static from(rows: Iterable<number>): RowSelection {
    return RowSelection.#joined([...rows].map((row) => [row, row + 1]));
  }

  static #joined(ranges: RowRange[]): RowSelection {
    const joined: [number, number][] = [];
    for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
      if (end <= start) continue;
      const last = joined.at(-1);
      if (last && start <= last[1]) last[1] = Math.max(last[1], end);
      else joined.push([start, end]);
    }
    return new RowSelection(joined);
  }

  /** How many rows it has. */
  get count(): number {
    return this.ranges.reduce((sum, [start, end]) => sum + end - start, 0);
  }

  /** The lowest row, or -1. */
  get first(): number {
    return this.ranges[0]?.[0] ?? -1;
  }

  /** Whether it has the row. */
  has(row: number): boolean {
    return row >= 0 && this.next(row - 1) === row;
  }

  /** The lowest row above `after`, or -1. */
  next(after: number): number {
    const range = this.ranges[this.#firstEndingAfter(after + 1)];
    return range ? Math.max(range[0], after + 1) : -1;
  }

  /** The rows that are in either. */
  union(other: RowSelection): RowSelection {
    return RowSelection.#joined([...this.ranges, ...other.ranges]);
  }

  /** The rows that are not in the other. */
  minus(other: RowSelection): RowSelection {
    const left: RowRange[] = [];
    for (const [start, end] of this.ranges) {
      let from = start;
      for (let at = other.#firstEndingAfter(start); from < end; at++) {
        const [cutStart, cutEnd] = other.ranges[at] ?? [end, end];
        if (cutStart > from) left.push([from, Math.min(cutStart, end)]);
        from = cutEnd;
      }
    }
    return new RowSelection(left);
  }

  /** With the row added or, given false, taken out. */
  with(row: number, isSelected = true): RowSelection {
    return isSelected ? this.union(RowSelection.of(row)) : this.minus(RowSelection.of(row));
  }

  /** The same items, after `count` unselected rows were inserted at `at`. */
  inserted(at: number, count: number): RowSelection {
    return this.#spliced(at, 0, count);
  }

  /** The items that are left after `count` rows were deleted from `at` on. */
  deleted(at: number, count: number): RowSelection {
    return this.#spliced(at, count, 0);
  }

  /** Whether both have the same rows. */
  equals({ ranges }: RowSelection): boolean {
    return (
      ranges.length === this.ranges.length &&
      this.ranges.every(([start, end], at) => ranges[at]?.[0] === start && ranges[at][1] === end)
    );
  }

  /** Each row, in order. */
  *[Symbol.iterator](): Generator<number> {
    for (const [start, end] of this.ranges) for (let row = start; row < end; row++) yield row;
  }

  #spliced(at: number, removed: number, added: number): RowSelection {
    if ((this.ranges.at(-1)?.[1] ?? 0) <= at) return this;
    const shift = added - removed;
    return RowSelection.#joined(
      this.ranges.flatMap(([start, end]): RowRange[] => [
        [start, Math.min(end, at)],
        [Math.max(start, at + removed) + shift, end + shift],
      ]),
    );
  }

  #firstEndingAfter(row: number): number {
    let low = 0;
    for (let high = this.ranges.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((this.ranges[middle] as RowRange)[1] > row) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
