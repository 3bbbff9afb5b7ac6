import * as wx from 'wayframe';
import type { Option, Product } from './menu.js';

/** The most of one line that can be ordered. */
export const MAX_QUANTITY = 20;

/** A product as the customer wants it. */
export interface Line {
  readonly product: Product;
  readonly options: readonly Option[];
  quantity: number;
}

/** Money is whole cents everywhere else, so that sums are exact. */
export function formatCents(cents: number): string {
  return (cents / 100).toLocaleString(wx.getLocale(), { style: 'currency', currency: 'EUR' });
}

/** What a line costs. */
export function centsOf({ product, options, quantity }: Line): number {
  return quantity * options.reduce((sum, option) => sum + option.cents, product.cents);
}

/** A line's size and extras, in the kitchen's English. */
export function describeOptions(line: Line): string {
  return line.options.map((option) => option.name).join(', ');
}

/** What the customer has chosen so far. */
export class Basket {
  #lines: Line[] = [];

  constructor(private readonly onChange: () => void) {}

  /** The lines, oldest first. */
  get lines(): readonly Line[] {
    return this.#lines;
  }

  /** The total. */
  get cents(): number {
    return this.#lines.reduce((sum, line) => sum + centsOf(line), 0);
  }

  /** Adds a line, or adds to an equal one that has room. */
  add(line: Line): void {
    const equal = this.#lines.find(
      (other) =>
        other.product === line.product &&
        describeOptions(other) === describeOptions(line) &&
        other.quantity + line.quantity <= MAX_QUANTITY,
    );
    if (equal) equal.quantity += line.quantity;
    else this.#lines.push(line);
    this.onChange();
  }

  /** A quantity of 0 removes the line. */
  setQuantity(line: Line, quantity: number): void {
    line.quantity = quantity;
    this.#lines = this.#lines.filter((each) => each.quantity > 0);
    this.onChange();
  }

  /** Removes every line. */
  clear(): void {
    this.#lines = [];
    this.onChange();
  }
}
