/** Makes sense of the portal's settings: the standard ones, GNOME's and KDE's. */
import { clamp } from '../../render/geometry.js';
import { Colour, Font, FONTFAMILY_DEFAULT, FONTSTYLE_ITALIC, FONTSTYLE_NORMAL } from '../../render/index.js';
import type { ButtonLayout, DesktopLook } from '../theme/desktop-look.js';

/** Gives undefined for a value that makes no sense, and null for one that states no preference. */
type Reader<T> = (value: unknown) => T | null | undefined;

const STANDARD = 'org.freedesktop.appearance';
const GNOME = 'org.gnome.desktop.interface';
const KDE = 'org.kde.kdeglobals';

/** The colours that GNOME's names stand for, for a portal that does not give the colour itself. */
const ACCENTS = {
  blue: '#3584e4',
  teal: '#2190a4',
  green: '#3a944a',
  yellow: '#c88800',
  orange: '#ed5b00',
  red: '#e62d42',
  pink: '#d56199',
  purple: '#9141ac',
  slate: '#6f8396',
};
const WEIGHTS = new Map(
  Object.entries({ thin: 100, ultralight: 200, extralight: 200, light: 300, semilight: 350, book: 380, regular: 400 })
    .concat(Object.entries({ normal: 400, medium: 500, semibold: 600, demibold: 600, bold: 700, ultrabold: 800 }))
    .concat(Object.entries({ extrabold: 800, heavy: 900, black: 900 })),
);

const flag: Reader<boolean> = (value) => (typeof value === 'boolean' ? value : undefined);
const not: Reader<boolean> = (value) => (typeof value === 'boolean' ? !value : undefined);
const isOne: Reader<boolean> = (value) => (Number.isInteger(value) ? value === 1 : undefined);
const onlyOne: Reader<boolean> = (value) => (isOne(value) === false ? null : isOne(value));
const text =
  <T>(read: (value: string) => T | null | undefined): Reader<T> =>
  (value) =>
    typeof value === 'string' && value.length < 500 ? read(value) : undefined;
const within =
  (least: number, most: number): Reader<number> =>
  (value) =>
    typeof value === 'number' && value >= least && value <= most ? value : undefined;
const clickTime = within(50, 5000);
const numeral = (value: string): number => (value.trim() === '' ? NaN : Number(value));

function colour(levels: unknown, most: number): Colour | null | undefined {
  if (!Array.isArray(levels) || levels.length !== 3 || levels.some((each) => typeof each !== 'number'))
    return undefined;
  if (!levels.every((level) => level >= 0 && level <= most)) return null;
  const [red = 0, green = 0, blue = 0] = levels.map((level: number) => Math.round((level * 255) / most));
  return new Colour(red, green, blue);
}

function font(face: string, points: number, weight: number, isItalic: boolean): Font | undefined {
  if (!(points >= 4 && points <= 72)) return undefined;
  const style = isItalic ? FONTSTYLE_ITALIC : FONTSTYLE_NORMAL;
  return new Font(points, FONTFAMILY_DEFAULT, style, clamp(weight, 100, 900), false, face.trim());
}

/** As in `Noto Sans, Cantarell Semi-Bold Italic 10.5`. */
function pangoFont(description: string): Font | undefined {
  const [, name = '', size = '', pixels] = /^(.*?) ?([\d.]+)(px)?( [@#].*)?$/.exec(description.trim()) ?? [];
  const words = name.split(' ');
  let [weight, isItalic] = [400, false];
  for (; words.length > 1; words.pop()) {
    const word = (words.at(-1) ?? '').toLowerCase().replace('-', '');
    if (word === 'italic' || word === 'oblique') isItalic = true;
    else if (WEIGHTS.has(word)) weight = WEIGHTS.get(word) ?? weight;
    else break;
  }
  return font(words.join(' ').replace(/,.*/, ''), numeral(size) * (pixels ? 0.75 : 1), weight, isItalic);
}

/** As in `Noto Sans,10,-1,5,400,0,…`: points, pixels, a hint, the weight and the slant. Qt 5's weights end at 99. */
function qtFont(description: string): Font | undefined {
  const [face = '', ...rest] = description.split(',');
  const [points = NaN, pixels = NaN, , given, slant = 0] = rest.map(numeral);
  const weight = given || 400;
  return font(face, points > 0 ? points : pixels * 0.75, weight < 100 ? 400 + (weight - 50) * 12 : weight, slant > 0);
}

/** As in `close,minimize:appmenu`. */
function buttonLayout(layout: string): ButtonLayout {
  const [left = [], right = []] = layout.split(':').map((side) => side.split(',').map((name) => name.trim()));
  return { left, right };
}

/** For each thing, where it may be found, the best source first. */
const SOURCES = {
  isDark: [
    [STANDARD, 'color-scheme', isOne],
    [GNOME, 'color-scheme', text((name) => name === 'prefer-dark')],
    [`${KDE}.General`, 'ColorScheme', text((name) => /dark/i.test(name))],
  ],
  accent: [
    [STANDARD, 'accent-color', (value) => colour(value, 1)],
    [
      GNOME,
      'accent-color',
      text((name) => (Object.hasOwn(ACCENTS, name) ? new Colour(Reflect.get(ACCENTS, name)) : null)),
    ],
    [`${KDE}.General`, 'AccentColor', text((levels) => colour(levels.split(',').map(numeral), 255) ?? null)],
  ],
  isHighContrast: [
    [STANDARD, 'contrast', onlyOne],
    ['org.gnome.desktop.a11y.interface', 'high-contrast', flag],
  ],
  reducesMotion: [
    [STANDARD, 'reduced-motion', onlyOne],
    [GNOME, 'enable-animations', not],
    [`${KDE}.KDE`, 'AnimationDurationFactor', text((factor) => numeral(factor) === 0)],
  ],
  font: [
    [GNOME, 'font-name', text(pangoFont)],
    [`${KDE}.General`, 'font', text(qtFont)],
  ],
  textScale: [[GNOME, 'text-scaling-factor', within(0.5, 3)]],
  buttonLayout: [['org.gnome.desktop.wm.preferences', 'button-layout', text(buttonLayout)]],
  doubleClickTime: [
    ['org.gnome.desktop.peripherals.mouse', 'double-click', clickTime],
    ['org.gnome.settings-daemon.peripherals.mouse', 'double-click', clickTime],
    [`${KDE}.KDE`, 'DoubleClickInterval', text((time) => clickTime(numeral(time)))],
  ],
} satisfies { [Name in keyof DesktopLook]-?: [space: string, key: string, read: Reader<DesktopLook[Name]>][] };

const ALL_SOURCES = Object.values(SOURCES).flat();

/** The groups of settings to ask for. */
export const NAMESPACES = [...new Set(ALL_SOURCES.map(([space]) => space))];

/** The settings that have been heard of, and the look that follows from them. */
export class DesktopSettings {
  readonly #values = new Map<unknown, unknown>();

  /** Takes a value, unless it is of no use or makes no sense. Returns whether it did. */
  set(space: unknown, key: unknown, value: unknown): boolean {
    const source = ALL_SOURCES.find((each) => each[0] === space && each[1] === key);
    const read = source?.[2](value);
    if (read !== undefined) this.#values.set(source, read);
    return read !== undefined;
  }

  /** Replaces all values by those of a dictionary of dictionaries. */
  setAll(groups: unknown): void {
    this.#values.clear();
    for (const [space, key] of ALL_SOURCES)
      this.set(space, key, Reflect.get(Object(Reflect.get(Object(groups), space)), key));
  }

  /** What the best source that has an opinion says of each thing. */
  get look(): DesktopLook {
    // KDE's sessions often run GTK's back end too, which reports GNOME's defaults.
    const isKde = /\bKDE\b/.test(process.env.XDG_CURRENT_DESKTOP ?? '');
    const rank = ([space]: readonly unknown[]): number =>
      space === STANDARD ? 0 : String(space).startsWith(KDE) === isKde ? 1 : 2;
    const best = (sources: readonly (readonly unknown[])[]): unknown =>
      sources
        .toSorted((a, b) => rank(a) - rank(b))
        .map((source) => this.#values.get(source))
        .find((value) => value != null);
    return Object.fromEntries(Object.entries(SOURCES).map(([name, sources]) => [name, best(sources)]));
  }
}
