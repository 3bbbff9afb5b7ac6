import { checkOptions } from '../../protocols/options.js';
import { Colour, Font, type ColourLike } from '../../render/index.js';
import { badArgument, toInstance, toInteger } from '../base/arguments.js';
import { tokensFromAccent } from './contrast.js';
import type { DesktopLook } from './desktop-look.js';
import { DARK_HIGH_CONTRAST, SCHEMES, type ThemeScheme } from './palettes.js';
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
  return themeOn({}, options);
}

/** Makes a theme that takes from a desktop's look whatever the options leave open. */
export function themeOn(desktop: DesktopLook, options: ThemeOptions): Theme {
  if (typeof options !== 'object' || options === null)
    throw badArgument('createTheme', 'options such as { scheme }', options);
  checkOptions('createTheme', options, ['scheme', 'density', 'colours', 'metrics', 'scrollbar', 'font']);
  const { isDark, isHighContrast, accent } = desktop;
  const { scheme = isHighContrast ? 'high-contrast' : isDark ? 'dark' : 'light', density = 'normal' } = options;
  const palette = !options.scheme && isDark && isHighContrast ? DARK_HIGH_CONTRAST : pick('scheme', SCHEMES, scheme);
  const { trough, thumb, hoveredThumb, pressedThumb, ...colours } = toColours(palette);
  const { pointSize, metrics: usual, bar } = pick('density', DENSITIES, density);
  const font = options.font ?? desktopFont(desktop, pointSize);
  const metrics = options.font ? usual : withRoomFor(font.getFractionalPointSize() - pointSize, usual);
  const chosen = override(
    'colours',
    accent && scheme !== 'high-contrast' ? { ...colours, accent } : colours,
    options.colours,
  );
  const derived = chosen.accent.equals(colours.accent) ? chosen : { ...chosen, ...tokensFromAccent(chosen) };
  return Object.freeze({
    scheme,
    density,
    colours: override('colours', derived, options.colours),
    metrics: override('metrics', { ...metrics, outlineWidth: scheme === 'high-contrast' ? 1 : 0 }, options.metrics),
    scrollbar: override('scrollbar', { ...bar, trough, thumb, hoveredThumb, pressedThumb }, options.scrollbar),
    font: toInstance('createTheme', font, Font).frozen(),
  });
}

/** The desktop's font at its scale, and as much larger as the density's own is. */
function desktopFont({ font, textScale = 1 }: DesktopLook, pointSize: number): Font {
  const scaled = font?.clone() ?? new Font(pointSize);
  const forDensity = font ? pointSize / DENSITIES.normal.pointSize : 1;
  scaled.setFractionalPointSize(scaled.getFractionalPointSize() * forDensity * textScale);
  return scaled;
}

/** Makes what holds a line of text taller, for a font that is more than a point larger than the density's. */
function withRoomFor<T extends Omit<ThemeMetrics, 'outlineWidth'>>(extraPoints: number, metrics: T): T {
  const growth = Math.max(0, Math.round((extraPoints - 1) * 1.6));
  const { controlHeight, rowHeight, titleBarHeight } = metrics;
  const grown = (height: number): number => Math.min(height + growth, MAX_LENGTH);
  return {
    ...metrics,
    controlHeight: grown(controlHeight),
    rowHeight: grown(rowHeight),
    titleBarHeight: grown(titleBarHeight),
  };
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
