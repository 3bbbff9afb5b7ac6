import { BoundedCache } from '../../bounded-cache.js';
import * as styles from '../../font-styles.js';
import { Font } from '../../font.js';
import { BUNDLED_FAMILY, fontGeneration } from '../../text/catalogue.js';
import { faceFor } from '../../text/font-stack.js';
import { pixelsOf, quantity } from './css-units.js';

/** The values of `fontStretch`. */
export const STRETCHES = [
  'normal',
  'ultra-condensed',
  'extra-condensed',
  'condensed',
  'semi-condensed',
  'semi-expanded',
  'expanded',
  'extra-expanded',
  'ultra-expanded',
] as const;

/** What CSS's `font` shorthand says. */
export interface CssFont {
  /** As a context reports it. */
  readonly text: string;
  /** The em, in pixels. */
  readonly size: number;
  readonly weight: number;
  readonly isItalic: boolean;
  readonly isSmallCaps: boolean;
  readonly stretch: (typeof STRETCHES)[number];
  readonly families: readonly string[];
}

/** The size at first, to which `em` and `%` refer. */
const BASE_SIZE = 10;
const MAX_SIZE = 10000;
const SIZES = new Map(
  Object.entries({
    'xx-small': 9,
    'x-small': 10,
    small: 13,
    medium: 16,
    large: 18,
    'x-large': 24,
    'xx-large': 32,
    'xxx-large': 48,
    smaller: BASE_SIZE / 1.2,
    larger: BASE_SIZE * 1.2,
  }),
);
const WEIGHTS = new Map(Object.entries({ bold: 700, bolder: 700, lighter: 100 }));
const GENERICS = new Map<string, number>([
  ['sans-serif', styles.FONTFAMILY_DEFAULT],
  ['system-ui', styles.FONTFAMILY_DEFAULT],
  ['ui-sans-serif', styles.FONTFAMILY_DEFAULT],
  ['serif', styles.FONTFAMILY_ROMAN],
  ['ui-serif', styles.FONTFAMILY_ROMAN],
  ['monospace', styles.FONTFAMILY_TELETYPE],
  ['ui-monospace', styles.FONTFAMILY_TELETYPE],
  ['cursive', styles.FONTFAMILY_SCRIPT],
  ['fantasy', styles.FONTFAMILY_DECORATIVE],
]);
const SYSTEM_FONT = /^(caption|icon|menu|message-box|small-caption|status-bar)$/i;
const WORD = /^([^\s/]+)(\s*\/\s*[\w.%+-]+)?\s+/;
const NAME = String.raw`[-_\p{L}][-\w\p{L}\p{M}]*`;
const FAMILY = new RegExp(String.raw`\s*(?:"([^"]*)"|'([^']*)'|(${NAME}(?:\s+${NAME})*))\s*(?:,(?!$)|$)`, 'guy');
const BARE_NAME = new RegExp(`^${NAME}$`, 'u');

const parsed = new BoundedCache<string, CssFont | null>(512, () => 1);
const chosen = new WeakMap<CssFont, { readonly font: Font; readonly generation: number }>();

function parseFamilies(list: string): string[] | null {
  const found = [...list.matchAll(FAMILY)];
  const isWhole = found.length > 0 && found.map(([all]) => all).join('') === list;
  if (!isWhole || found.some((match) => /^(inherit|initial|unset|revert|default)$/i.test(match[3] ?? ''))) return null;
  return found.map(([, double, single, bare = '']) => double ?? single ?? bare.replace(/\s+/g, ' '));
}

function parse(source: string): CssFont | null {
  let rest = SYSTEM_FONT.test(source) ? '10pt system-ui' : source;
  let weight: number | undefined;
  let stretch: CssFont['stretch'] | undefined;
  let [isItalic, isSmallCaps] = [false, false];
  for (let match; (match = WORD.exec(rest));) {
    const word = (match[1] ?? '').toLowerCase();
    rest = rest.slice(match[0].length);
    const size = SIZES.get(word) ?? (quantity(word, { '%': BASE_SIZE / 100 }) || pixelsOf(word, BASE_SIZE));
    if (size >= 0) {
      const families = parseFamilies(rest);
      if (!families) return null;
      weight ??= 400;
      const names = families.map((name) => (BARE_NAME.test(name) ? name : `"${name}"`)).join(', ');
      const words = [
        isItalic && 'italic',
        isSmallCaps && 'small-caps',
        weight === 700 ? 'bold' : weight !== 400 && weight,
      ];
      const text = [...words, stretch, `${+size.toFixed(4)}px`, names].filter(Boolean).join(' ');
      return {
        text,
        size: Math.min(size, MAX_SIZE),
        weight,
        isItalic,
        isSmallCaps,
        stretch: stretch ?? 'normal',
        families,
      };
    }
    const heaviness = WEIGHTS.get(word) ?? quantity(word, { '': 1 });
    if (match[2]) return null;
    if (word === 'normal') continue;
    if (!isItalic && (word === 'italic' || word === 'oblique')) isItalic = true;
    else if (!isSmallCaps && word === 'small-caps') isSmallCaps = true;
    else if (!weight && heaviness >= 1 && heaviness <= 1000) weight = heaviness;
    else if (stretch || !(stretch = STRETCHES.find((name) => name === word))) return null;
  }
  return null;
}

/** Reads CSS's `font` shorthand; null if it is malformed. */
export function cssFont(text: string): CssFont | null {
  const known = parsed.get(text);
  return known === undefined ? parsed.set(text, parse(text.trim())) : known;
}

function choose({ families, weight, isItalic }: CssFont): Font {
  const style = isItalic ? styles.FONTSTYLE_ITALIC : styles.FONTSTYLE_NORMAL;
  const fallback = new Font(BASE_SIZE, styles.FONTFAMILY_DEFAULT, style, weight);
  for (const name of families) {
    const generic = GENERICS.get(name.toLowerCase());
    if (generic !== undefined) return new Font(BASE_SIZE, generic, style, weight);
    const named = new Font(BASE_SIZE, styles.FONTFAMILY_DEFAULT, style, weight, false, name);
    if (name.toLowerCase() === BUNDLED_FAMILY.toLowerCase() || faceFor(named) !== faceFor(fallback)) return named;
  }
  return fallback;
}

/** The toolkit's font for the first family that exists. Its size means nothing: shaping works in ems. */
export function fontOf(css: CssFont): Font {
  let found = chosen.get(css);
  if (found?.generation !== fontGeneration())
    chosen.set(css, (found = { font: choose(css), generation: fontGeneration() }));
  return found.font;
}
