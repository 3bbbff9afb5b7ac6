import { Colour, type ColourLike } from './colour.js';

/** An immutable table of colours. A DC that has one looks up every `Colour.fromIndex(n)` in it. */
export class Palette {
  readonly #colours: readonly Colour[];

  /** A palette from a list of colours, or from the first `count` entries of three channel arrays. */
  constructor(colours: readonly ColourLike[]);
  constructor(count: number, red: ArrayLike<number>, green: ArrayLike<number>, blue: ArrayLike<number>);
  constructor(
    first: readonly ColourLike[] | number,
    red: ArrayLike<number> = [],
    green: ArrayLike<number> = [],
    blue: ArrayLike<number> = [],
  ) {
    if (Array.isArray(first)) this.#colours = Array.from(first as ColourLike[], (colour) => Colour.from(colour));
    else if (
      typeof first === 'number' &&
      Number.isInteger(first) &&
      first >= 0 &&
      first <= Math.min(red.length, green.length, blue.length)
    ) {
      this.#colours = Array.from(
        { length: first },
        (_, i) => new Colour(red[i] ?? NaN, green[i] ?? NaN, blue[i] ?? NaN),
      );
    } else {
      throw new TypeError(
        `Palette: ${String(first)} gives no colours. Pass a list of colours, or a count and three arrays that long.`,
      );
    }
  }

  /** Whether the palette has any colours. */
  isOk(): boolean {
    return this.#colours.length > 0;
  }

  /** The number of entries. */
  getColoursCount(): number {
    return this.#colours.length;
  }

  /** The colour at an index, or null if there is none. */
  getColour(index: number): Colour | null {
    return this.#colours[index] ?? null;
  }

  /** The channels at an index, or null if there is no such entry. */
  getRGB(index: number): { readonly red: number; readonly green: number; readonly blue: number } | null {
    const colour = this.getColour(index);
    return colour && { red: colour.red, green: colour.green, blue: colour.blue };
  }

  /** The index of the entry nearest to a colour; -1 if the palette is empty. */
  getPixel(red: number, green: number, blue: number): number {
    let [best, least] = [-1, Infinity];
    this.#colours.forEach((colour, index) => {
      const distance =
        0.299 * Math.abs(colour.red - red) +
        0.587 * Math.abs(colour.green - green) +
        0.114 * Math.abs(colour.blue - blue);
      if (distance < least) [best, least] = [index, distance];
    });
    return best;
  }
}

/** The name that wxWidgets 1 has for `Palette`. */
export { Palette as ColourMap };

const MISSING = new Colour(0, 0, 0);

/** The colour that is drawn for one that may be an index. An index that the palette lacks gives black. */
export function resolveColour(colour: Colour, palette: Palette | null): Colour {
  const index = colour.getIndex();
  if (index === null) return colour;
  const entry = palette?.getColour(index);
  return entry?.getIndex() === null ? entry : MISSING;
}
