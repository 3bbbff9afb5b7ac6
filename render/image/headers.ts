import { createRequire } from 'node:module';
import type * as Zlib from 'node:zlib';
import type { Size } from '../geometry.js';
import { Damage, need } from './damage.js';
import { endOfScans, type Segment } from './jpeg-scans.js';
import { checkSize } from './limits.js';

interface Findings {
  /** True if a complete decoding has no transparent pixel. */
  readonly isOpaque: boolean;
  /** The file to decode. It has no gamma or colour profile, which Skia would apply: a mask needs the stored values. */
  readonly plain: Buffer;
  /** True if Skia heeds no orientation that the file may state, so that no other decoder may. */
  readonly ignoresExif?: boolean;
}

/** What an encoded image says of itself. */
export interface Header extends Findings {
  readonly format: string;
  /** How many pixels it has. */
  readonly area: number;
}

type Inspect = (file: Buffer, checkPixels: (size: Size) => void) => Findings;
type Span = readonly [start: number, end: number];

function without(file: Buffer, spans: readonly Span[]): Buffer {
  if (spans.length === 0) return file;
  const kept = spans.map(([, end], index) => file.subarray(end, spans[index + 1]?.[0]));
  return Buffer.concat([file.subarray(0, spans[0]?.[0]), ...kept]);
}

const png: Inspect = (file, checkPixels) => {
  need(file, 26);
  if (file.toString('latin1', 12, 16) !== 'IHDR') throw new Damage('corrupt (it has no header)');
  checkPixels({ width: file.readUInt32BE(16), height: file.readUInt32BE(20) });
  const { crc32 } = createRequire(import.meta.url)('node:zlib') as typeof Zlib;
  let isOpaque = (file.readUInt8(25) & 4) === 0;
  const colourChunks: Span[] = [];
  for (let at = 8; ;) {
    need(file, at + 12);
    const end = at + 8 + file.readUInt32BE(at);
    need(file, end + 4);
    const type = file.toString('latin1', at + 4, at + 8);
    if (type === 'IEND') return { isOpaque, plain: without(file, colourChunks), ignoresExif: true };
    if (/^(gAMA|cHRM|iCCP|cICP)$/.test(type)) colourChunks.push([at, end + 4]);
    if (type === 'tRNS') isOpaque = false;
    if (/^(IHDR|PLTE|IDAT)$/.test(type) && crc32(file.subarray(at + 4, end)) !== file.readUInt32BE(end)) {
      throw new Damage(`corrupt (the checksum of its ${type} chunk is wrong)`);
    }
    at = end + 4;
  }
};

const jpeg: Inspect = (file, checkPixels) => {
  const segments: Segment[] = [];
  const profile: Span[] = [];
  for (let at = 2; (at = file.indexOf(0xff, at) + 1) > 0 && at < file.length;) {
    const marker = file.readUInt8(at);
    if (marker === 0xd9) return { isOpaque: true, plain: without(file, profile) };
    // Stuffed bytes, padding and restart markers have no length.
    if (marker <= 1 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd8)) continue;
    need(file, at + 3);
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      need(file, at + 8);
      checkPixels({ width: file.readUInt16BE(at + 6), height: file.readUInt16BE(at + 4) });
    }
    const end = at + 1 + file.readUInt16BE(at + 1);
    if (marker === 0xe2 && file.toString('latin1', at + 3, at + 14) === 'ICC_PROFILE') profile.push([at - 1, end]);
    segments.push({ marker, body: file.subarray(at + 3, end), end });
    at = end;
  }
  const end = endOfScans(file, segments);
  // More than the marker's room is left over where a download stopped in a file that had been filled with zeros.
  if (file.length - end > 2) throw new Damage('truncated');
  return { isOpaque: true, plain: Buffer.concat([without(file.subarray(0, end), profile), Buffer.of(0xff, 0xd9)]) };
};

/** The contents of a WebP file's chunks of one type. */
export function webpChunks(file: Buffer, type: string): Buffer[] {
  const chunks: Buffer[] = [];
  const end = Math.min(file.length, file.readUInt32LE(4) + 8);
  for (let at = 12; at + 8 <= end;) {
    const length = file.readUInt32LE(at + 4);
    if (file.toString('latin1', at, at + 4) === type) chunks.push(file.subarray(at + 8, at + 8 + length));
    at += 8 + length + (length & 1);
  }
  return chunks;
}

const webp: Inspect = (file, checkPixels) => {
  need(file, Math.max(26, file.readUInt32LE(4) + 8));
  const kind = file.toString('latin1', 12, 16);
  if (kind === 'VP8L') {
    const bits = file.readUInt32LE(21);
    checkPixels({ width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1 });
    return { isOpaque: (bits & (1 << 28)) === 0, plain: file };
  }
  need(file, 30);
  if (kind === 'VP8X') {
    checkPixels({ width: file.readUIntLE(24, 3) + 1, height: file.readUIntLE(27, 3) + 1 });
    // A profile counts only if its flag is set.
    const flags = file.readUInt8(20);
    const plain = flags & 0x20 ? Buffer.from(file).fill(flags & ~0x20, 20, 21) : file;
    // Some writers start the chunk with JPEG's mark, which the format does not allow.
    const exif = webpChunks(file, 'EXIF')[0];
    return { isOpaque: false, plain, ignoresExif: exif?.toString('latin1', 0, 4) === 'Exif' };
  }
  checkPixels({ width: file.readUInt16LE(26) & 0x3fff, height: file.readUInt16LE(28) & 0x3fff });
  return { isOpaque: true, plain: file };
};

/** The length of the colour table that a GIF's screen or frame announces in its flags. */
export function paletteBytes(flags: number): number {
  return flags & 0x80 ? 6 << (flags & 7) : 0;
}

/** Where a run of a GIF's data blocks ends. */
export function afterBlocks(file: Buffer, at: number): number {
  for (let length = 1; length > 0; at += length + 1) {
    need(file, at + 1);
    length = file.readUInt8(at);
  }
  return at;
}

/** Only the first frame is decoded, so only it must be whole. */
const gif: Inspect = (file, checkPixels) => {
  need(file, 13);
  let at = 13 + paletteBytes(file.readUInt8(10));
  let isOpaque = true;
  for (; file[at] === 0x21; at = afterBlocks(file, at + 2)) {
    if (file[at + 1] === 0xf9 && (file[at + 3] ?? 0) & 1) isOpaque = false;
  }
  need(file, at + 10);
  if (file[at] !== 0x2c) throw new Damage('corrupt (it has no frame)');
  const frame = { width: file.readUInt16LE(at + 5), height: file.readUInt16LE(at + 7) };
  const width = Math.max(file.readUInt16LE(6), file.readUInt16LE(at + 1) + frame.width);
  const height = Math.max(file.readUInt16LE(8), file.readUInt16LE(at + 3) + frame.height);
  checkPixels({ width, height });
  afterBlocks(file, at + 11 + paletteBytes(file.readUInt8(at + 9)));
  return { isOpaque: isOpaque && frame.width === width && frame.height === height, plain: file };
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
  return { isOpaque: false, plain: file };
};

/** One picture of an icon or cursor. Its size and depth are its own, as the directory's are often wrong. */
function iconEntry(file: Buffer, index: number): Size & { data: Buffer; depth: number; isPng: boolean } {
  need(file, 22 + 16 * index);
  const start = file.readUInt32LE(18 + 16 * index);
  const data = file.subarray(start, start + file.readUInt32LE(14 + 16 * index));
  need(data, 40);
  const isPng = data.toString('latin1', 0, 4) === '\x89PNG';
  if (isPng) return { data, isPng, width: data.readUInt32BE(16), height: data.readUInt32BE(20), depth: 32 };
  // The height counts the rows of the mask too.
  return { data, isPng, width: data.readInt32LE(4), height: data.readInt32LE(8) >> 1, depth: data.readUInt16LE(14) };
}

/** Gives the largest picture, and of those the one with most colours. */
const ico: Inspect = (file, checkPixels) => {
  need(file, 6);
  const entries = Array.from({ length: file.readUInt16LE(4) }, (_, index) => iconEntry(file, index));
  const [best] = entries.sort((a, b) => b.width * b.height - a.width * a.height || b.depth - a.depth);
  if (!best) throw new Damage('corrupt (it has no picture)');
  if (best.isPng) return png(best.data, checkPixels);
  checkPixels(best);
  const { width, height, depth } = best;
  const rowBytes = (bits: number): number => Math.ceil((width * bits) / 32) * 4;
  const pixels = best.data.readUInt32LE(0) + (depth > 8 ? 0 : 4 * (best.data.readUInt32LE(32) || 1 << depth));
  const mask = pixels + rowBytes(depth) * height;
  need(best.data, depth === 32 ? mask : mask + rowBytes(1) * height);
  const directory = Buffer.alloc(22).fill(1, 2, 3).fill(1, 4, 5).fill(22, 18, 19);
  directory.writeUInt32LE(best.data.length, 14);
  const plain = Buffer.concat([directory, best.data]);
  const data = plain.subarray(22);
  // Icons from before alpha leave the fourth byte of each pixel 0, and rely on their mask.
  if (depth === 32 && data.subarray(pixels, mask).every((byte, at) => at % 4 < 3 || byte === 0)) {
    for (let index = 0; index < width * height; index++) {
      const [x, y] = [index % width, Math.floor(index / width)];
      if (!((data[mask + y * rowBytes(1) + (x >> 3)] ?? 0) & (0x80 >> (x & 7)))) data[pixels + 4 * index + 3] = 255;
    }
  }
  return { isOpaque: false, plain };
};

const FORMATS: readonly (readonly [string, RegExp, Inspect])[] = [
  ['PNG', /^\x89PNG/, png],
  ['JPEG', /^\xff\xd8\xff/, jpeg],
  ['WebP', /^RIFF.{4}WEBP/s, webp],
  ['GIF', /^GIF8[79]a/, gif],
  ['BMP', /^BM/, bmp],
  // eslint-disable-next-line no-control-regex
  ['ICO', /^\0\0[\x01\x02]\0/, ico],
];

/**
 * Checks a file's size and structure without decoding it. Skia would silently leave out what is missing. Null if the
 * format is none of Skia's.
 */
export function inspect(file: Buffer): Header | null {
  const start = file.toString('latin1', 0, 12);
  const found = FORMATS.find(([, signature]) => signature.test(start));
  if (!found) return null;
  const [format, , check] = found;
  try {
    let area = 0;
    const findings = check(file, (size) => (area = checkSize(`the ${format} image`, size).width * size.height));
    return { format, area, ...findings };
  } catch (error) {
    throw error instanceof Damage ? new Error(`the ${format} data is ${error.message}`) : error;
  }
}
