import { foldCase } from '../../base/fold-case.js';

/** Milliseconds without a key after which a new search starts. */
const PAUSE = 1000;
/** The most rows that one key looks at, so that a key in a huge virtual list cannot hang the program. */
const SEARCH_LIMIT = 100_000;

/** Text as it is compared: with accents composed, and without case. A capital I is also that of the Turkish ı. */
function searchForm(text: string): string {
  return /^[ -~]*$/.test(text) ? text.toLowerCase() : foldCase(text.normalize()).replaceAll('ı', 'i');
}

/** Finds a row by the first letters of its text, as they are typed. */
export class TypeAhead {
  #typed = '';
  #time = -Infinity;

  /** Whether a search is under way, so that a space belongs to it. */
  get isActive(): boolean {
    return performance.now() - this.#time < PAUSE;
  }

  /** Ends the search. */
  reset(): void {
    this.#time = -Infinity;
  }

  /** Adds typed text, and returns the row to go to, or -1. One letter again and again goes through its rows. */
  find(text: string, current: number, count: number, textOf: (row: number) => string): number {
    const letter = searchForm(text);
    this.#typed = searchForm((this.isActive ? this.#typed : '') + letter);
    const cycles = this.#typed.replaceAll(letter, '') === '';
    const prefix = cycles ? letter : this.#typed;
    const start = cycles ? current + 1 : Math.max(0, current);
    let found = -1;
    for (let step = 0; found < 0 && step < Math.min(count, SEARCH_LIMIT); step++) {
      const row = (start + step) % count;
      if (searchForm(textOf(row)).startsWith(prefix)) found = row;
    }
    this.#time = performance.now();
    return found;
  }
}
