/**
 * Finds an SVG's size, and rewrites its root for other sizes. librsvg reads the rest. That is given bytes with no
 * address, and then follows no reference but to the document itself and to `data:` URLs.
 */
import { createRequire } from 'node:module';
import type * as Zlib from 'node:zlib';
import type { Size } from '../geometry.js';

const MAX_BYTES = 32 * 2 ** 20;
/** The root must start within this many bytes. */
const MAX_PROLOGUE = 1 << 16;
/** What CSS gives a picture that states no size. */
const DEFAULT_SIZE: Size = { width: 300, height: 150 };
const UNITS: Readonly<Record<string, number>> = {
  '': 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  pt: 96 / 72,
  pc: 16,
  em: 16,
  ex: 8,
};
const PROLOGUE = /\xef\xbb\xbf|[ \t\r\n]+|<\?.*?\?>|<!--.*?-->|(<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)/sy;
const ROOT = /<(?:[\w.-]+:)?svg(?=[\s/>])/y;
const ATTRIBUTE = /\s+([^\s=<>/]+)\s*=\s*("[^"]*"|'[^']*')/y;

/** An SVG file. */
export interface Svg {
  /** The size that it asks for, in whole CSS pixels. */
  readonly size: Size;
  /** The file, changed to fill a size. */
  at(size: Size): Uint8Array;
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Undefined for a percentage, and for whatever else is no length. */
function pixelsOf(length = ''): number | undefined {
  const [, number, unit = ''] = /^(\+?[\d.]+(?:e[+-]?\d+)?)([a-z]*)$/.exec(length.trim().toLowerCase()) ?? [];
  const pixels = Number(number) * (UNITS[unit] ?? NaN);
  return Number.isNaN(pixels) ? undefined : pixels;
}

function unzipped(file: Buffer): Buffer {
  if (file[0] !== 0x1f || file[1] !== 0x8b) return file;
  const { gunzipSync } = createRequire(import.meta.url)('node:zlib') as typeof Zlib;
  try {
    return gunzipSync(file, { maxOutputLength: MAX_BYTES });
  } catch (cause) {
    throw new Error(`it is compressed, and is corrupt or holds more than ${MAX_BYTES / 2 ** 20} MiB`, { cause });
  }
}

/** The file as an SVG, which may be compressed; null if it is none. */
export function readSvg(bytes: Buffer): Svg | null {
  const file = unzipped(bytes);
  const text = file.toString('latin1', 0, MAX_PROLOGUE);
  let at = 0;
  let start = '';
  for (let part; (part = matchAt(PROLOGUE, text, at)); at += part[0].length) {
    if (part[1] !== undefined || part[0].startsWith('<?xml ')) start += part[0];
  }
  const root = matchAt(ROOT, text, at)?.[0];
  if (!root) return null;
  if (file.length > MAX_BYTES) throw new RangeError(`it is larger than an SVG's limit of ${MAX_BYTES / 2 ** 20} MiB`);
  at += root.length;
  const attributes = new Map<string, string>();
  for (let found; (found = matchAt(ATTRIBUTE, text, at)); at += found[0].length) {
    attributes.set(found[1] ?? '', found[2]?.slice(1, -1).replaceAll('"', '&quot;') ?? '');
  }
  const rest = Buffer.from(file.subarray(at));

  const [, , boxWidth = 0, boxHeight = 0] = (attributes.get('viewBox')?.match(/[^\s,]+/g) ?? []).map(Number);
  const ratio = boxWidth > 0 && boxHeight > 0 ? boxWidth / boxHeight : undefined;
  let [width, height] = [pixelsOf(attributes.get('width')), pixelsOf(attributes.get('height'))];
  if (ratio) width ??= height === undefined ? boxWidth : height * ratio;
  width ??= DEFAULT_SIZE.width;
  height ??= ratio ? width / ratio : DEFAULT_SIZE.height;
  if (!ratio) attributes.set('viewBox', `0 0 ${width} ${height}`);
  // A drawing that fills its own size fills any other, as a bitmap would.
  if (!ratio || Math.abs(width / ratio - height) < 0.5) attributes.set('preserveAspectRatio', 'none');
  const style = attributes.get('style') ?? '';
  const whole = (side: number): number => side && Math.max(1, Math.round(side));

  return {
    size: { width: whole(width), height: whole(height) },
    at(size) {
      attributes.set('width', String(size.width)).set('height', String(size.height));
      attributes.set('style', `width:${size.width}px!important;height:${size.height}px!important;${style}`);
      const written = [...attributes].map(([name, value]) => ` ${name}="${value}"`);
      return Buffer.concat([Buffer.from(start + root + written.join(''), 'latin1'), rest]);
    },
  };
}
