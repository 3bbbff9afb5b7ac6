import { BLACK, cssColour, type CssColour } from './css-colour.js';
import { degreesOf, pixelsOf, quantity } from './css-units.js';

/** A blurred, moved copy in one colour. */
export interface Shadow {
  readonly x: number;
  readonly y: number;
  /** The blur's standard deviation. */
  readonly sigma: number;
  readonly colour: CssColour;
}

/** One function of a `filter`. A colour matrix has four rows of five. */
export type Effect =
  | { readonly kind: 'blur'; readonly sigma: number }
  | { readonly kind: 'colours'; readonly matrix: number[] }
  | ({ readonly kind: 'shadow' } & Shadow);

/** The widest blur. Skia needs three times this on every side of what it blurs. */
export const MAX_SIGMA = 200;

// Matrices over red, green and blue, with the coefficients of the Filter Effects standard.
const SAME = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const GREY = [0.213, 0.715, 0.072, 0.213, 0.715, 0.072, 0.213, 0.715, 0.072];
const SEPIA = [0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131];
const QUARTER_TURN = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072];
const FUNCTION = /\s*([a-z-]+)\(((?:[^()]|\([^()]*\))*)\)\s*/gy;

function colours(rgb: readonly number[], offset = 0, alpha = 1): Effect {
  const rows = [0, 3, 6].flatMap((start) => [...rgb.slice(start, start + 3), 0, offset]);
  return { kind: 'colours', matrix: [...rows, 0, 0, 0, alpha, 0] };
}

const towards = (goal: readonly number[], share: number): number[] =>
  SAME.map((value, index) => value + ((goal[index] ?? 0) - value) * share);
const times = (factor: number): number[] => SAME.map((value) => value * factor);

const BY_AMOUNT = new Map<string, (amount: number, share: number) => Effect>([
  ['brightness', (amount) => colours(times(amount))],
  ['contrast', (amount) => colours(times(amount), (1 - amount) / 2)],
  ['saturate', (amount) => colours(towards(GREY, 1 - amount))],
  ['grayscale', (_, share) => colours(towards(GREY, share))],
  ['sepia', (_, share) => colours(towards(SEPIA, share))],
  ['invert', (_, share) => colours(times(1 - 2 * share), share)],
  ['opacity', (_, share) => colours(SAME, 0, share)],
]);

function parseShadow(list: string, em: number): Effect | null {
  const words: string[] = list.match(/[^\s(]+(\([^)]*\))?/g) ?? [];
  const lengths = words.map((word) => pixelsOf(word, em)).filter((length) => !Number.isNaN(length));
  const [name, ...others] = words.filter((word) => Number.isNaN(pixelsOf(word, em)));
  const colour = name === undefined ? BLACK : cssColour(name);
  const [x, y, sigma = 0] = lengths;
  if (!colour || x === undefined || y === undefined || sigma < 0 || lengths.length > 3 || others.length > 0)
    return null;
  return { kind: 'shadow', x, y, sigma: Math.min(sigma, MAX_SIGMA), colour };
}

function parseEffect(name: string, list: string, em: number): Effect | null {
  if (name === 'drop-shadow') return parseShadow(list, em);
  if (name === 'blur') {
    const sigma = pixelsOf(list || '0', em);
    return sigma >= 0 ? { kind: 'blur', sigma: Math.min(sigma, MAX_SIGMA) } : null;
  }
  if (name === 'hue-rotate') {
    const angle = (degreesOf(list || '0') * Math.PI) / 180;
    const matrix = towards(GREY, 1 - Math.cos(angle)).map(
      (value, at) => value + (QUARTER_TURN[at] ?? 0) * Math.sin(angle),
    );
    return Number.isFinite(angle) ? colours(matrix) : null;
  }
  const amount = quantity(list || '1', { '': 1, '%': 0.01 });
  return amount >= 0 ? (BY_AMOUNT.get(name)?.(Math.min(amount, 1e6), Math.min(amount, 1)) ?? null) : null;
}

/** Reads CSS's filter functions, given the font's size; null if they are malformed. */
export function cssFilter(source: string, em: number): Effect[] | null {
  const text = source.trim().toLowerCase();
  if (text === 'none') return [];
  const found = [...text.matchAll(FUNCTION)];
  const effects = found.map(([, name = '', list = '']) => parseEffect(name, list.trim(), em));
  const isWhole = found.length > 0 && found.map(([all]) => all).join('') === text;
  return isWhole && effects.every((effect) => effect !== null) ? effects : null;
}
