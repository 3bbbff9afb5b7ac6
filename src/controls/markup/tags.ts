import {
  Colour,
  FONTFAMILY_TELETYPE,
  FONTSTYLE_ITALIC,
  FONTSTYLE_NORMAL,
  FONTSTYLE_SLANT,
  FONTWEIGHT_BOLD,
} from '../../../render/index.js';
import type { CharStyle } from '../../../render/text/styled-line.js';

/** A change of the style around it. Undefined takes an attribute back to the control's own. */
export type Change = { readonly [Key in keyof CharStyle]?: CharStyle[Key] | undefined };

const STEP = 1.2;
const SIZES = ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large'];
const WEIGHTS = {
  thin: 100,
  ultralight: 200,
  light: 300,
  normal: 400,
  medium: 500,
  semibold: 600,
  bold: 700,
  ultrabold: 800,
  heavy: 900,
};
const STYLES = { normal: FONTSTYLE_NORMAL, italic: FONTSTYLE_ITALIC, oblique: FONTSTYLE_SLANT };
const UNDERLINES = { none: false, false: false, true: true, single: true, double: true, low: true, error: true };
/** Attributes that only wxGTK draws. As in the other ports, they do no harm. */
const IGNORED =
  /^(font|font_desc|(font_)?(variant|stretch)|font_features|(fg|bg)?alpha|background_alpha|rise|(underline|strikethrough)_color|fallback|lang|letter_spacing|line_height|gravity(_hint)?)$/;

const scaled = (outer: CharStyle, factor: number): Change => ({ scale: (outer.scale ?? 1) * factor });

function oneOf<T>(values: Readonly<Record<string, T>>, value: string, orElse = ''): T {
  if (Object.hasOwn(values, value)) return values[value] as T;
  throw new RangeError(`use one of ${Object.keys(values).join(', ')}${orElse}`);
}

function colourOf(value: string): Colour {
  try {
    return Colour.from(value);
  } catch {
    throw new RangeError('use the name of a colour, or #rrggbb');
  }
}

function sizeOf(value: string, outer: CharStyle): Change {
  if (value === 'larger' || value === 'smaller') return scaled(outer, value === 'larger' ? STEP : 1 / STEP);
  if (SIZES.includes(value)) return { pointSize: undefined, scale: STEP ** (SIZES.indexOf(value) - 3) };
  const [, digits, unit] = /^(\d{1,9}(?:\.\d+)?)(pt|%)?$/.exec(value) ?? [];
  const number = Number(digits);
  if (!(number > 0)) throw new RangeError(`use 1024ths of a point, 12pt, 150%, smaller, larger, ${SIZES.join(', ')}`);
  return unit === '%' ? scaled(outer, number / 100) : { pointSize: unit ? number : number / 1024, scale: 1 };
}

/** What a tag without attributes does; undefined if there is no such tag. */
export function tagChange(name: string, outer: CharStyle): Change | undefined {
  switch (name) {
    case 'b':
      return { weight: FONTWEIGHT_BOLD };
    case 'i':
      return { style: FONTSTYLE_ITALIC };
    case 'u':
      return { underlined: true };
    case 's':
      return { strikethrough: true };
    case 'tt':
      return { family: FONTFAMILY_TELETYPE, faceName: '' };
    case 'big':
    case 'small':
      return scaled(outer, name === 'big' ? STEP : 1 / STEP);
    case 'span':
    case 'a':
      return {};
    default:
      return undefined;
  }
}

/** What an attribute of `<span>` does; undefined if there is none such. A bad value throws advice as a `RangeError`. */
export function spanChange(name: string, given: string, outer: CharStyle): Change | undefined {
  const value = given.trim().toLowerCase();
  switch (name) {
    case 'foreground':
    case 'fgcolor':
    case 'color':
      return { colour: colourOf(value) };
    case 'background':
    case 'bgcolor':
      return { background: colourOf(value) };
    case 'font_family':
    case 'face':
      return { faceName: given };
    case 'font_weight':
    case 'weight':
      return { weight: /^([1-9]\d{0,2}|1000)$/.test(value) ? Number(value) : oneOf(WEIGHTS, value, ', or 1 to 1000') };
    case 'font_style':
    case 'style':
      return { style: oneOf(STYLES, value) };
    case 'font_size':
    case 'size':
      return sizeOf(value, outer);
    case 'underline':
      return { underlined: oneOf(UNDERLINES, value) };
    case 'strikethrough':
      return { strikethrough: oneOf({ true: true, false: false }, value) };
    default:
      return IGNORED.test(name) ? {} : undefined;
  }
}
