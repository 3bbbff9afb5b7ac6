import { createRequire } from 'node:module';
import type * as Zlib from 'node:zlib';
import type { Size } from '../geometry.js';
import { checkSize } from './limits.js';

/** What an encoded image says of itself. */
export interface Header {
  readonly format: string;
  /** True if a complete decoding has no transparent pixel. */
  readonly isOpaque: boolean;
}

type Inspect = (file: Buffer, checkPixels: (size: Size) => void) => boolean;

/** Thrown by the inspectors, and given its format's name by `inspect`. */
class Damage extends Error {}

function need(file: Buffer, length: number): void {
  if (length > file.length) throw new Damage('truncated');
}

const png: Inspect = (file, checkPixels) => {
  need(file, 26);
  if (file.toString('latin1', 12, 16) !== 'IHDR') throw new Damage('corrupt (it has no header)');
  checkPixels({ width: file.readUInt32BE(16), height: file.readUInt32BE(20) });
  const { crc32 } = createRequire(import.meta.url)('node:zlib') as typeof Zlib;
  let isOpaque = (file.readUInt8(25) & 4) === 0;
  for (let at = 8; ;) {
    need(file, at + 12);
    const end = at + 8 + file.readUInt32BE(at);
    need(file, end + 4);
    const type = file.toString('latin1', at + 4, at + 8);
    if (type === 'IEND') return isOpaque;
    if (type === 'tRNS') isOpaque = false;
    if (/^(IHDR|PLTE|IDAT)$/.test(type) && crc32(file.subarray(at + 4, end)) !== file.readUInt32BE(end)) {
      throw new Damage(`corrupt (the checksum of its ${type} chunk is wrong)`);
    }
    at = end + 4;
  }
};

const jpeg: Inspect = (file, checkPixels) => {
  for (let at = 2; ;) {
    at = file.indexOf(0xff, at);
    need(file, at < 0 ? Infinity : at + 2);
    const marker = file.readUInt8(++at);
    if (marker === 0xd9) return true;
    // Stuffed bytes, padding and restart markers have no length.
    if (marker <= 1 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd8)) continue;
    need(file, at + 3);
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      need(file, at + 8);
      checkPixels({ width: file.readUInt16BE(at + 6), height: file.readUInt16BE(at + 4) });
    }
    at += 1 + file.readUInt16BE(at + 1);
  }
};

const webp: Inspect = (file, checkPixels) => {
  need(file, Math.max(26, file.readUInt32LE(4) + 8));
  const kind = file.toString('latin1', 12, 16);
  if (kind === 'VP8L') {
    const bits = file.readUInt32LE(21);
    checkPixels({ width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1 });
    return (bits & (1 << 28)) === 0;
  }
  need(file, 30);
  if (kind === 'VP8X') {
    checkPixels({ width: file.readUIntLE(24, 3) + 1, height: file.readUIntLE(27, 3) + 1 });
    return false;
  }
  checkPixels({ width: file.readUInt16LE(26) & 0x3fff, height: file.readUInt16LE(28) & 0x3fff });
  return true;
};

/** Only the first frame is decoded, so only it must be whole. */
const gif: Inspect = (file, checkPixels) => {
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  const afterBlocks = (at: number): number => {
    for (let length = 1; length > 0; at += length + 1) {
      need(file, at + 1);
      length = file.readUInt8(at);
    }
    return at;
  };
  need(file, 13);
  let at = 13 + paletteBytes(file.readUInt8(10));
  let isOpaque = true;
  for (; file[at] === 0x21; at = afterBlocks(at + 2)) {
    if (file[at + 1] === 0xf9 && (file[at + 3] ?? 0) & 1) isOpaque = false;
  }
  need(file, at + 10);
  if (file[at] !== 0x2c) throw new Damage('corrupt (it has no frame)');
  const frame = { width: file.readUInt16LE(at + 5), height: file.readUInt16LE(at + 7) };
  const width = Math.max(file.readUInt16LE(6), file.readUInt16LE(at + 1) + frame.width);
  const height = Math.max(file.readUInt16LE(8), file.readUInt16LE(at + 3) + frame.height);
  checkPixels({ width, height });
  afterBlocks(at + 11 + paletteBytes(file.readUInt8(at + 9)));
  return isOpaque && frame.width === width && frame.height === height;
};

const bmp: Inspect = (file, checkPixels) => {
  need(file, 30);
  const isOs2 = file.readUInt32LE(14) === 12;
  if (!isOs2) need(file, 38);
  const width = isOs2 ? file.readUInt16LE(18) : file.readInt32LE(18);
  const height = isOs2 ? file.readUInt16LE(20) : Math.abs(file.readInt32LE(22));
  checkPixels({ width, height });
  const depth = file.readUInt16LE(isOs2 ? 24 : 28);
  const isPlain = isOs2 || [0, 3, 6].includes(file.readUInt32LE(30));
  need(file, file.readUInt32LE(10) + (isPlain ? Math.ceil((width * depth) / 32) * 4 * height : file.readUInt32LE(34)));
  return false;
};

const FORMATS: readonly (readonly [string, RegExp, Inspect])[] = [
  ['PNG', /^\x89PNG/, png],
  ['JPEG', /^\xff\xd8\xff/, jpeg],
  ['WebP', /^RIFF.{4}WEBP/s, webp],
  ['GIF', /^GIF8[79]a/, gif],
  ['BMP', /^BM/, bmp],
];

/** Checks a file's size and structure without decoding it. Skia would silently leave out what is missing. */
export function inspect(file: Buffer): Header {
  const start = file.toString('latin1', 0, 12);
  const found = FORMATS.find(([, signature]) => signature.test(start));
  if (!found) throw new Error(file.length ? 'it is not a PNG, JPEG, WebP, GIF, BMP or XPM image' : 'it is empty');
  const [format, , check] = found;
  try {
    return { format, isOpaque: check(file, (size) => checkSize(`the ${format} image`, size)) };
  } catch (error) {
    throw error instanceof Damage ? new Error(`the ${format} data is ${error.message}`) : error;
  }
}
