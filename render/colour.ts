import { SHARED_NAMES, WX_COLOURS } from './colour-names.js';
import { parseColour, type Channels } from './colour-parse.js';
import { clamp } from './geometry.js';

/** A `Colour`, a CSS colour or a wxWidgets colour name. Where both define a name, CSS wins. */
export type ColourLike = Colour | string;

/** The alpha of an invisible colour. */
export const ALPHA_TRANSPARENT = 0;
/** The alpha of a colour that hides what is beneath. */
export const ALPHA_OPAQUE = 255;

/** For `getAsString`: the colour's name, if it has one. */
export const C2S_NAME = 1;
/** For `getAsString`: `rgb(r, g, b)`, or `rgba(r, g, b, a)`. */
export const C2S_CSS_SYNTAX = 2;
/** For `getAsString`: `#RRGGBB`, or `#RRGGBBAA`. */
export const C2S_HTML_SYNTAX = 4;

const CACHE_LIMIT = 1024;
const parsed = new Map<string, Colour>();

function channelsOf(text: unknown): Channels {
  const channels = typeof text === 'string' ? parseColour(text) : undefined;
  if (channels) return channels;
  throw new TypeError(
    `Colour: '${String(text)}' is not a colour. Use a name, '#rrggbb', 'rgb(…)', 'hsl(…)' or new Colour(r, g, b).`,
  );
}

function channel(name: string, value: number | undefined): number {
  if (typeof value === 'number' && value >= 0 && value <= 255) return Math.round(value);
  throw new RangeError(`Colour: ${name} is ${String(value)}. Use a number from 0 to 255.`);
}

/** An immutable sRGB colour with alpha. */
export class Colour {
  /** Red, from 0 to 255. */
  readonly red: number;
  /** Green, from 0 to 255. */
  readonly green: number;
  /** Blue, from 0 to 255. */
  readonly blue: number;
  /** Opacity, from 0 to 255. */
  readonly alpha: number;
  #index: number | null = null;

  /** A colour from its channels, or from CSS or a wxWidgets name. Throws on anything else. */
  constructor(text: string);
  constructor(red: number, green: number, blue: number, alpha?: number);
  constructor(first: number | string, green?: number, blue?: number, alpha = ALPHA_OPAQUE) {
    if (typeof first !== 'number') [first, green, blue, alpha] = channelsOf(first);
    this.red = channel('red', first);
    this.green = channel('green', green);
    this.blue = channel('blue', blue);
    this.alpha = channel('alpha', alpha);
    Object.freeze(this);
  }

  /** The colour that a value stands for. */
  static from(value: ColourLike): Colour {
    if (value instanceof Colour) return value;
    let colour = parsed.get(value);
    if (!colour) {
      if (parsed.size >= CACHE_LIMIT) parsed.clear();
      parsed.set(value, (colour = new Colour(value)));
    }
    return colour;
  }

  /** A stand-in for an entry of the palette of whichever DC draws with it. Its own channels are black. */
  static fromIndex(index: number): Colour {
    if (!Number.isInteger(index) || index < 0) {
      throw new RangeError(`Colour.fromIndex: the index is ${String(index)}. Use a whole number from 0.`);
    }
    const colour = new Colour(0, 0, 0);
    colour.#index = index;
    return colour;
  }

  /** The palette index of a colour made by `fromIndex`; otherwise null. */
  getIndex(): number | null {
    return this.#index;
  }

  /** @internal The premultiplied `0xAABBGGRR` value that a pixel buffer stores. */
  get pixel(): number {
    const { red, green, blue, alpha } = this;
    const k = alpha / 255;
    return ((alpha << 24) | ((blue * k + 0.5) << 16) | ((green * k + 0.5) << 8) | (red * k + 0.5)) >>> 0;
  }

  /** Red, from 0 to 255. */
  getRed(): number {
    return this.red;
  }

  /** Green, from 0 to 255. */
  getGreen(): number {
    return this.green;
  }

  /** Blue, from 0 to 255. */
  getBlue(): number {
    return this.blue;
  }

  /** Opacity, from 0 to 255. */
  getAlpha(): number {
    return this.alpha;
  }

  /** The channels as `0xBBGGRR`. */
  getRGB(): number {
    return (this.blue << 16) | (this.green << 8) | this.red;
  }

  /** The channels as `0xAABBGGRR`. */
  getRGBA(): number {
    return ((this.alpha << 24) | this.getRGB()) >>> 0;
  }

  /** Perceived brightness, from 0 to 1. */
  getLuminance(): number {
    return (299 * this.red + 587 * this.green + 114 * this.blue) / 255000;
  }

  /** Whether all four channels, and any palette index, match. */
  equals(other: ColourLike): boolean {
    const that = Colour.from(other);
    return this.getRGBA() === that.getRGBA() && this.#index === that.#index;
  }

  /** This colour with another opacity, from 0 to 255. */
  withAlpha(alpha: number): Colour {
    return new Colour(this.red, this.green, this.blue, alpha);
  }

  /** The colour a fraction of the way from this one (0) to the other (1), channel by channel. */
  mix(other: ColourLike, fraction: number): Colour {
    const to = Colour.from(other);
    const step = (a: number, b: number): number => a + (b - a) * clamp(fraction, 0, 1);
    return new Colour(
      step(this.red, to.red),
      step(this.green, to.green),
      step(this.blue, to.blue),
      step(this.alpha, to.alpha),
    );
  }

  /** A darker or lighter colour: 0 gives black, 100 this colour and 200 white. */
  changeLightness(lightness: number): Colour {
    const level = lightness < 100 ? 0 : 255;
    return this.mix(new Colour(level, level, level, this.alpha), Math.abs(lightness - 100) / 100);
  }

  /**
   * The colour in the first form that the `C2S_*` flags allow, or ''. A wxWidgets name is used only if it reads back as
   * this colour, which `green` would not. A palette index has no such form, and throws.
   */
  getAsString(flags = C2S_NAME | C2S_CSS_SYNTAX): string {
    if (!Number.isInteger(flags))
      throw new TypeError(`getAsString: the flags are ${String(flags)}. Join C2S_* flags with |.`);
    if (this.#index !== null)
      throw new Error(`getAsString: ${this.toString()} stands for a palette entry. Ask the palette for its colour.`);
    const { red, green, blue, alpha } = this;
    const name = flags & C2S_NAME && [...SHARED_NAMES, ...Object.keys(WX_COLOURS)].find((each) => this.equals(each));
    if (name) return name;
    if (!(flags & C2S_CSS_SYNTAX)) return flags & C2S_HTML_SYNTAX ? this.toString().toUpperCase() : '';
    const channels = `${red}, ${green}, ${blue}`;
    return alpha === ALPHA_OPAQUE ? `rgb(${channels})` : `rgba(${channels}, ${(alpha / 255).toFixed(3)})`;
  }

  /** `#rrggbb`, or `#rrggbbaa` if not opaque; `index(n)` for a palette index. */
  toString(): string {
    if (this.#index !== null) return `index(${this.#index})`;
    const channels = [this.red, this.green, this.blue, ...(this.alpha < 255 ? [this.alpha] : [])];
    return `#${Buffer.from(channels).toString('hex')}`;
  }
}
