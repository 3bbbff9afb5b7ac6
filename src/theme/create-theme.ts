import { checkOptions } from '../../protocols/options.js';
import { Colour, Font, type ColourLike } from '../../render/index.js';
import { badArgument, toInstance, toInteger } from '../base/arguments.js';
import { tokensFromAccent } from './contrast.js';
import { SCHEMES, type ThemeScheme } from './palettes.js';
import type { ScrollbarTokens, Theme, ThemeColours, ThemeMetrics } from './tokens.js';

/** How large controls are: for a pointer, or 48 pixels high for fingers. */
export type ThemeDensity = 'normal' | 'touch';

/** A scheme and a density, and any tokens that should differ from theirs. */
export interface ThemeOptions {
  readonly scheme?: ThemeScheme;
  readonly density?: ThemeDensity;
  /** From an `accent` come `accentText`, `focusRing` and `selection`, with WCAG's AA contrast, unless they are given too. */
  readonly colours?: Partial<Record<keyof ThemeColours, ColourLike>>;
  readonly metrics?: Partial<ThemeMetrics>;
  readonly scrollbar?: Partial<ScrollbarTokens>;
  readonly font?: Font;
}

type ScrollbarLengths = Pick<ScrollbarTokens, 'width' | 'thumbWidth' | 'activeThumbWidth' | 'minThumbLength'>;

const MAX_LENGTH = 512;

const DENSITIES: Record<
  ThemeDensity,
  { pointSize: number; metrics: Omit<ThemeMetrics, 'outlineWidth'>; bar: ScrollbarLengths }
> = {
  normal: {
    pointSize: 10.5,
    metrics: {
      controlHeight: 34,
      rowHeight: 28,
      titleBarHeight: 38,
      indicatorSize: 18,
      iconSize: 16,
      radius: 7,
      windowRadius: 10,
      padding: 10,
      spacing: 6,
      margin: 12,
      focusRingWidth: 2,
    },
    bar: { width: 14, thumbWidth: 6, activeThumbWidth: 8, minThumbLength: 36 },
  },
  touch: {
    pointSize: 13.5,
    metrics: {
      controlHeight: 48,
      rowHeight: 48,
      titleBarHeight: 52,
      indicatorSize: 26,
      iconSize: 24,
      radius: 10,
      windowRadius: 14,
      padding: 16,
      spacing: 10,
      margin: 20,
      focusRingWidth: 3,
    },
    bar: { width: 24, thumbWidth: 8, activeThumbWidth: 14, minThumbLength: 56 },
  },
};

/** Makes a theme. With no options, it is the light one at normal density. */
export function createTheme(options: ThemeOptions = {}): Theme {
  if (typeof options !== 'object' || options === null)
    throw badArgument('createTheme', 'options such as { scheme }', options);
  checkOptions('createTheme', options, ['scheme', 'density', 'colours', 'metrics', 'scrollbar', 'font']);
  const { scheme = 'light', density = 'normal' } = options;
  const { trough, thumb, hoveredThumb, pressedThumb, ...colours } = toColours(pick('scheme', SCHEMES, scheme));
  const { pointSize, metrics, bar } = pick('density', DENSITIES, density);
  const chosen = override('colours', colours, options.colours);
  const derived = chosen.accent.equals(colours.accent) ? chosen : { ...chosen, ...tokensFromAccent(chosen) };
  return Object.freeze({
    scheme,
    density,
    colours: override('colours', derived, options.colours),
    metrics: override('metrics', { ...metrics, outlineWidth: scheme === 'high-contrast' ? 1 : 0 }, options.metrics),
    scrollbar: override('scrollbar', { ...bar, trough, thumb, hoveredThumb, pressedThumb }, options.scrollbar),
    font: toInstance('createTheme', options.font ?? new Font(pointSize), Font).frozen(),
  });
}

function pick<T>(what: string, table: Readonly<Record<string, T>>, key: string): T {
  if (Object.hasOwn(table, key)) return table[key] as T;
  throw badArgument('createTheme', `one of ${Object.keys(table).join(', ')} for ${what}`, key);
}

function toColours<Key extends string>(texts: Record<Key, string>): Record<Key, Colour> {
  return Object.fromEntries(Object.entries<string>(texts).map(([key, text]) => [key, new Colour(text)])) as Record<
    Key,
    Colour
  >;
}

/** The tokens with the changes, each checked to be of the kind that it replaces. */
function override<T extends Record<string, Colour | number>>(group: string, tokens: T, changes: object = {}): T {
  const result: Record<string, Colour | number> = { ...tokens };
  for (const [name, value] of Object.entries(changes)) {
    const old = pick(`a token in ${group}`, tokens, name);
    if (value !== undefined)
      result[name] = old instanceof Colour ? Colour.from(value as ColourLike) : toLength(name, value);
  }
  return Object.freeze(result) as T;
}

function toLength(name: string, value: unknown): number {
  const length = toInteger('createTheme', name, value);
  if (length < 0 || length > MAX_LENGTH) throw badArgument('createTheme', `0 to ${MAX_LENGTH} for ${name}`, value);
  return length;
}
