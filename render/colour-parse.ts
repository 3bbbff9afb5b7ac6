import { createRequire } from 'node:module';
import { WX_COLOURS } from './colour-names.js';
import { clamp } from './geometry.js';

/** Red, green, blue and alpha, each from 0 to 255. */
export type Channels = readonly [number, number, number, number];

let cssNames: Record<string, [number, number, number]> | undefined;

function parseHex(digits: string): Channels {
  const full = (digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f');
  const value = parseInt(full, 16);
  return [value >>> 24, (value >> 16) & 255, (value >> 8) & 255, value & 255];
}

/** A number or percentage as a fraction of `whole`. */
function fraction(text: string, whole: number): number {
  return clamp(parseFloat(text) / (text.endsWith('%') ? 100 : whole), 0, 1);
}

function parseFunction(name: string, list: string): Channels | undefined {
  const parts = list.trim().split(/\s*[,/]\s*|\s+/);
  if (parts.length < 3 || parts.length > 4) return undefined;
  if (!parts.every((part) => /^[+-]?(\d+|\d*\.\d+)(e[+-]?\d+)?(%|deg)?$/.test(part))) return undefined;
  const [first = '', second = '', third = '', opacity = '1'] = parts;
  const alpha = fraction(opacity, 1) * 255;
  if (name === 'rgb')
    return [fraction(first, 255) * 255, fraction(second, 255) * 255, fraction(third, 255) * 255, alpha];
  const hue = ((parseFloat(first) % 360) + 360) % 360;
  const lightness = fraction(third, 100);
  const chroma = (1 - Math.abs(2 * lightness - 1)) * fraction(second, 100);
  const channel = (primary: number): number => {
    const distance = 180 - Math.abs(Math.abs(hue - primary) - 180);
    return clamp(lightness + chroma * (clamp(2 - distance / 60, 0, 1) - 0.5), 0, 1) * 255;
  };
  return [channel(0), channel(120), channel(240), alpha];
}

function parseName(name: string): Channels | undefined {
  if (name === 'transparent') return [0, 0, 0, 0];
  const wxName = name.replace('gray', 'grey');
  const value = Object.hasOwn(WX_COLOURS, wxName) ? WX_COLOURS[wxName] : undefined;
  if (value !== undefined) return [value >> 16, (value >> 8) & 255, value & 255, 255];
  return cssColourNamed(name);
}

/** The colour that CSS gives a name in lower case, if any. */
export function cssColourNamed(name: string): Channels | undefined {
  cssNames ??= createRequire(import.meta.url)('color-name') as NonNullable<typeof cssNames>;
  const rgb = Object.hasOwn(cssNames, name) ? cssNames[name] : undefined;
  return rgb && [...rgb, 255];
}

/** Reads hexadecimal, `rgb()`, `hsl()` or a name; undefined if the text is none of them. */
export function parseColour(source: string): Channels | undefined {
  const text = source.trim().toLowerCase();
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) return parseHex(text.slice(1));
  const [, name, list] = /^(rgb|hsl)a?\((.*)\)$/.exec(text) ?? [];
  return name && list ? parseFunction(name, list) : parseName(text);
}
