import type { CursorImage } from './cursor-shape.js';

const IMAGE_CHUNK = 0xfffd0002;
const TABLE_ENTRY_BYTES = 12;
const IMAGE_HEADER_BYTES = 36;
const MAX_SIDE = 1024;
const MAX_IMAGES = 256;

/** The pictures that an Xcursor file has for one nominal size. */
export interface XcursorImages {
  readonly size: number;
  readonly images: readonly CursorImage[];
}

/** Reads the size nearest to `wanted` from an Xcursor file. Returns null if the file is damaged or of another kind. */
export function parseXcursor(file: Buffer, wanted: number): XcursorImages | null {
  if (file.length < 16 || file.toString('latin1', 0, 4) !== 'Xcur') return null;
  const tableStart = file.readUInt32LE(4);
  const tableEnd = tableStart + file.readUInt32LE(12) * TABLE_ENTRY_BYTES;
  if (tableEnd > file.length) return null;

  let size = Infinity;
  let offsets: number[] = [];
  for (let at = tableStart; at < tableEnd; at += TABLE_ENTRY_BYTES) {
    if (file.readUInt32LE(at) !== IMAGE_CHUNK) continue;
    const nominal = file.readUInt32LE(at + 4);
    if (Math.abs(nominal - wanted) < Math.abs(size - wanted)) [size, offsets] = [nominal, []];
    if (nominal === size && offsets.length < MAX_IMAGES) offsets.push(file.readUInt32LE(at + 8));
  }
  const images = offsets.map((offset) => readImage(file, offset));
  return images.length > 0 && images.every((image) => image !== null) ? { size, images } : null;
}

function readImage(file: Buffer, offset: number): CursorImage | null {
  const start = offset + IMAGE_HEADER_BYTES;
  if (start > file.length) return null;
  const field = (index: number): number => file.readUInt32LE(offset + index * 4);
  const width = field(4);
  const height = field(5);
  const end = start + width * height * 4;
  if (end === start || width > MAX_SIDE || height > MAX_SIDE || end > file.length) return null;
  const hotSpot = { x: Math.min(field(6), width - 1), y: Math.min(field(7), height - 1) };
  // Copied, so that the other sizes do not stay in memory.
  return { width, height, hotSpot, delay: field(8), pixels: new Uint8Array(file.subarray(start, end)) };
}
