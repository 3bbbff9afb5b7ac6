import { BoundedCache } from '../../bounded-cache.js';
import { cssColourNamed, parseColour } from '../../colour-parse.js';
import { clamp } from '../../geometry.js';
import { CSS_NUMBER, degreesOf } from './css-units.js';

type Triple = readonly [number, number, number];

/** A colour in sRGB. */
export interface CssColour {
  /** Red, green, blue and alpha, from 0 to 1. */
  readonly channels: Float32Array;
  /** As a context reports it. */
  readonly text: string;
}

const PART = new RegExp(`^${CSS_NUMBER}%?$`);
const parsed = new BoundedCache<string, CssColour | null>(2048, () => 1);

function colourOf(red: number, green: number, blue: number, opacity: number): CssColour {
  const bytes = [red, green, blue].map((value) => Math.round(clamp(value || 0, 0, 255)));
  const alpha = clamp(opacity, 0, 1);
  const short = +alpha.toFixed(2);
  const shown = Math.round(short * 255) === Math.round(alpha * 255) ? short : +alpha.toFixed(3);
  const hex = bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
  return {
    channels: Float32Array.of(...bytes.map((byte) => byte / 255), alpha),
    text: alpha === 1 ? `#${hex}` : `rgba(${bytes.join(', ')}, ${shown})`,
  };
}

/** Opaque black. */
export const BLACK = colourOf(0, 0, 0, 1);
/** Transparent black. */
export const TRANSPARENT = colourOf(0, 0, 0, 0);

const each = ([x, y, z]: Triple, map: (value: number) => number): Triple => [map(x), map(y), map(z)];
const dot = ([x, y, z]: Triple, a: number, b: number, c: number): number => a * x + b * y + c * z;
const encode = (light: number): number => (light > 0.0031308 ? 1.055 * light ** (1 / 2.4) - 0.055 : 12.92 * light);

/** The most vivid colour of a hue. */
function pure(hue: number): Triple {
  return each([0, 120, 240], (primary) => {
    const distance = Math.abs(((((hue - primary) % 360) + 540) % 360) - 180);
    return clamp(2 - distance / 60, 0, 1);
  });
}

function fromOklab(lab: Triple): Triple {
  const roots: Triple = [
    dot(lab, 1, 0.396338, 0.215804),
    dot(lab, 1, -0.105561, -0.063854),
    dot(lab, 1, -0.089484, -1.291486),
  ];
  const cones = each(roots, (root) => root ** 3);
  const red = dot(cones, 4.076742, -3.307712, 0.23097);
  return each([red, dot(cones, -1.268438, 2.609757, -0.341319), dot(cones, -0.004196, -0.703419, 1.707615)], encode);
}

function fromLab([lightness, a, b]: Triple): Triple {
  const middle = (lightness + 16) / 116;
  const [x, y, z] = each([middle + a / 500, middle, middle - b / 200], (f) =>
    f > 6 / 29 ? f ** 3 : (116 * f - 16) / 903.3,
  );
  const xyz: Triple = [x * 0.964296, y, z * 0.825105];
  const red = dot(xyz, 3.134136, -1.617386, -0.490662);
  return each([red, dot(xyz, -0.978795, 1.916254, 0.033443), dot(xyz, 0.071955, -0.228977, 1.405386)], encode);
}

function polar([lightness, chroma, hue]: Triple): Triple {
  return [lightness, chroma * Math.cos((hue * Math.PI) / 180), chroma * Math.sin((hue * Math.PI) / 180)];
}

function fromHsl([hue, saturation, lightness]: Triple): Triple {
  const level = clamp(lightness / 100, 0, 1);
  const chroma = (1 - Math.abs(2 * level - 1)) * clamp(saturation / 100, 0, 1);
  return each(pure(hue), (value) => level + chroma * (value - 0.5));
}

function fromHwb([hue, white, black]: Triple): Triple {
  const whole = Math.max(100, white + black);
  return each(pure(hue), (value) => (value * (whole - white - black) + white) / whole);
}

/** For each function, what 100% is in each place (0 for a hue), and the way to sRGB from 0 to 1. */
const FUNCTIONS = new Map<string, readonly [Triple, (values: Triple) => Triple]>([
  ['rgb', [[255, 255, 255], (values) => each(values, (value) => value / 255)]],
  ['color', [[1, 1, 1], (values) => values]],
  ['hsl', [[0, 100, 100], fromHsl]],
  ['hwb', [[0, 100, 100], fromHwb]],
  ['lab', [[100, 125, 125], fromLab]],
  ['lch', [[100, 150, 0], (values) => fromLab(polar(values))]],
  ['oklab', [[1, 0.4, 0.4], fromOklab]],
  ['oklch', [[1, 0.4, 0], (values) => fromOklab(polar(values))]],
]);

function valueOf(part: string, whole: number): number {
  if (part === 'none') return 0;
  if (whole === 0) return degreesOf(part);
  return PART.test(part) ? parseFloat(part) * (part.endsWith('%') ? whole / 100 : 1) : NaN;
}

function parseFunction(text: string): CssColour | null {
  const plain = text.replace(/^(rgb|hsl)a/, '$1').replace(/^color\(\s*srgb\s/, 'color(');
  const [, name = '', list = ''] = /^(\w+)\(([^)]*)\)?$/.exec(plain) ?? [];
  const known = FUNCTIONS.get(name);
  const [colour = '', ...opacity] = list.split('/');
  const parts = list.includes(',') ? list.split(',') : [...colour.trim().split(/\s+/), ...opacity];
  if (!known || parts.length < 3 || parts.length > (list.includes(',') || opacity.length > 0 ? 4 : 3)) return null;
  const [wholes, toSrgb] = known;
  const [x = 0, y = 0, z = 0, alpha = 1] = parts.map((part, index) => valueOf(part.trim(), wholes[index] ?? 1));
  return Number.isNaN(x + y + z + alpha) ? null : colourOf(...each(toSrgb([x, y, z]), (value) => value * 255), alpha);
}

function parse(text: string): CssColour | null {
  if (text === 'transparent') return TRANSPARENT;
  if (text === 'currentcolor') return BLACK;
  const channels = text.startsWith('#') ? parseColour(text) : cssColourNamed(text);
  return channels ? colourOf(channels[0], channels[1], channels[2], channels[3] / 255) : parseFunction(text);
}

/** Reads a CSS colour; null if it is none. Names have CSS's values, also where wxWidgets has others. */
export function cssColour(text: string): CssColour | null {
  const known = parsed.get(text);
  return known === undefined ? parsed.set(text, parse(text.trim().toLowerCase())) : known;
}
