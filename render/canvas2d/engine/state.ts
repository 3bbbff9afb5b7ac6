import type { Rect } from '../../geometry.js';
import { IDENTITY, type Matrix } from '../matrix.js';
import { BLACK, TRANSPARENT, type CssColour } from './css-colour.js';
import { cssFilter, type Effect } from './css-filter.js';
import { cssFont, STRETCHES, type CssFont } from './css-font.js';
import { pixelsOf } from './css-units.js';
import { CanvasGradient, CanvasPattern, colourFrom } from './inks.js';
import type { Commands } from './outline.js';

/** Each composite mode, with Skia's name for it. */
export const MODES = {
  'source-over': 'SrcOver',
  'source-in': 'SrcIn',
  'source-out': 'SrcOut',
  'source-atop': 'SrcATop',
  'destination-over': 'DstOver',
  'destination-in': 'DstIn',
  'destination-out': 'DstOut',
  'destination-atop': 'DstATop',
  lighter: 'Plus',
  copy: 'Src',
  clear: 'Clear',
  xor: 'Xor',
  multiply: 'Multiply',
  screen: 'Screen',
  overlay: 'Overlay',
  darken: 'Darken',
  lighten: 'Lighten',
  'color-dodge': 'ColorDodge',
  'color-burn': 'ColorBurn',
  'hard-light': 'HardLight',
  'soft-light': 'SoftLight',
  difference: 'Difference',
  exclusion: 'Exclusion',
  hue: 'Hue',
  saturation: 'Saturation',
  color: 'Color',
  luminosity: 'Luminosity',
} as const;

/** The attributes that take one of some words. The first is the value at the start. */
export const CHOICES = {
  globalCompositeOperation: Object.keys(MODES) as [keyof typeof MODES],
  imageSmoothingQuality: ['low', 'medium', 'high'],
  lineCap: ['butt', 'round', 'square'],
  lineJoin: ['miter', 'round', 'bevel'],
  textAlign: ['start', 'end', 'left', 'right', 'center'],
  textBaseline: ['alphabetic', 'top', 'hanging', 'middle', 'ideographic', 'bottom'],
  direction: ['inherit', 'ltr', 'rtl'],
  fontKerning: ['auto', 'normal', 'none'],
  fontStretch: STRETCHES,
  fontVariantCaps: [
    'normal',
    'small-caps',
    'all-small-caps',
    'petite-caps',
    'all-petite-caps',
    'unicase',
    'titling-caps',
  ],
  textRendering: ['auto', 'optimizeSpeed', 'optimizeLegibility', 'geometricPrecision'],
} as const;

/** The word that each such attribute holds. */
export type Choices = { readonly [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number] };

/** The attributes that take a finite number: the value at the start, the least and the greatest. */
const NUMBERS = {
  globalAlpha: [1, 0, 1],
  lineWidth: [1, Number.MIN_VALUE, Infinity],
  miterLimit: [10, Number.MIN_VALUE, Infinity],
  lineDashOffset: [0, -Infinity, Infinity],
  shadowBlur: [0, 0, Infinity],
  shadowOffsetX: [0, -Infinity, Infinity],
  shadowOffsetY: [0, -Infinity, Infinity],
} as const;

/** What has been clipped to, in the canvas's coordinates. */
export interface Clip {
  readonly outer: Clip | null;
  readonly commands: Commands;
  readonly isEvenOdd: boolean;
  /** Holds all that this clip and the outer ones let through. */
  readonly bounds: Rect;
}

/** All that `save` keeps. A change makes a new state, so that a drawing can hold on to the one that it was made in. */
export interface State extends Choices, Readonly<Record<keyof typeof NUMBERS, number>> {
  readonly matrix: Matrix;
  readonly clip: Clip | null;
  readonly dashes: readonly number[];
  readonly fillStyle: CssColour | CanvasGradient | CanvasPattern;
  readonly strokeStyle: CssColour | CanvasGradient | CanvasPattern;
  readonly shadowColor: CssColour;
  readonly filter: { readonly text: string; readonly effects: readonly Effect[] };
  readonly font: CssFont;
  readonly imageSmoothingEnabled: boolean;
  readonly letterSpacing: string;
  readonly wordSpacing: string;
  readonly lang: string;
}

/** The state of a new context. */
export const INITIAL = {
  ...Object.fromEntries(Object.entries({ ...CHOICES, ...NUMBERS }).map(([name, [first]]) => [name, first])),
  matrix: IDENTITY,
  clip: null,
  dashes: [] as readonly number[],
  fillStyle: BLACK,
  strokeStyle: BLACK,
  shadowColor: TRANSPARENT,
  filter: { text: 'none', effects: [] as readonly Effect[] },
  font: cssFont('10px sans-serif'),
  imageSmoothingEnabled: true,
  letterSpacing: '0px',
  wordSpacing: '0px',
  lang: 'inherit',
} as State;

/** The state in which a shape makes pixels transparent. */
export const ERASING: State = { ...INITIAL, globalCompositeOperation: 'clear' };

/** Turns what a program assigns into what the state holds; null if it is to be ignored. */
type Reader = (value: unknown, state: State) => unknown;

const readStyle: Reader = (value) =>
  value instanceof CanvasGradient || value instanceof CanvasPattern ? value : colourFrom(value);

const readSpacing: Reader = (value) => {
  const text = String(value).trim().toLowerCase();
  return Number.isNaN(pixelsOf(text, 1)) ? null : text.replace(/^0$/, '0px');
};

/** A context's attributes, by name. */
export const ATTRIBUTES = new Map<string, Reader>([
  ...Object.entries<readonly string[]>(CHOICES).map(([name, words]): [string, Reader] => [
    name,
    (value) => (words.includes(String(value)) ? String(value) : null),
  ]),
  ...Object.entries(NUMBERS).map(([name, [, least, greatest]]): [string, Reader] => [
    name,
    (value) => {
      const number = +(value as number);
      return Number.isFinite(number) && number >= least && number <= greatest ? number : null;
    },
  ]),
  ['fillStyle', readStyle],
  ['strokeStyle', readStyle],
  ['shadowColor', colourFrom],
  ['font', (value) => cssFont(String(value))],
  ['imageSmoothingEnabled', Boolean],
  ['letterSpacing', readSpacing],
  ['wordSpacing', readSpacing],
  ['lang', String],
  [
    'filter',
    (value, { font }) => {
      const effects = cssFilter(String(value), font.size);
      return effects && { text: String(value), effects };
    },
  ],
]);

/** An attribute as a program sees it. */
export function attributeOf(state: State, name: keyof State): unknown {
  const value = state[name];
  return typeof value === 'object' && value && 'text' in value ? value.text : value;
}

/** The state after a program assigns to an attribute. */
export function withAttribute(state: State, name: keyof State, assigned: unknown): State {
  const value = ATTRIBUTES.get(name)?.(assigned, state) ?? null;
  if (value === null) return state;
  if (name !== 'font') return value === state[name] ? state : { ...state, [name]: value };
  const font = value as CssFont;
  return { ...state, font, fontStretch: font.stretch, fontVariantCaps: font.isSmallCaps ? 'small-caps' : 'normal' };
}
