import type { Rect, Size } from '../geometry.js';
import { resample } from '../image/resample.js';
import type { Picture } from '../picture.js';
import { PixelBuffer } from '../pixel-buffer.js';

/** The side of the squares in which pictures are scaled and kept. */
export const SCALED_TILE = 256;
/** Room for a 4K background and some icons. */
const LIMIT = 40 * 2 ** 20;

interface Entry {
  readonly tile: PixelBuffer;
  /** The keys of all the tiles of the same picture. */
  readonly siblings: Set<string>;
  /** What the picture's stamp was. A picture that keeps changing reuses its tiles, and crowds out no others. */
  stamp: number;
}

/** Least recently used first. */
const entries = new Map<string, Entry>();
const sources = new WeakMap<PixelBuffer, { readonly id: number; readonly keys: Set<string> }>();
let bytes = 0;

function costOf(tile: PixelBuffer): number {
  return tile.stride * tile.height + 1024;
}

/** The tile at (x, y) of `area` scaled to `size`. It is valid until `trimScaledTiles`. */
export function scaledTile({ buffer, stamp }: Picture, area: Rect, size: Size, x: number, y: number): PixelBuffer {
  let source = sources.get(buffer);
  if (!source) sources.set(buffer, (source = { id: stamp, keys: new Set() }));
  const key = [source.id, area.x, area.y, area.width, area.height, size.width, size.height, x, y].join();
  let entry = entries.get(key);
  if (entry) entries.delete(key);
  else {
    const tile = PixelBuffer.create(Math.min(SCALED_TILE, size.width - x), Math.min(SCALED_TILE, size.height - y));
    entry = { tile, siblings: source.keys, stamp: NaN };
    source.keys.add(key);
    bytes += costOf(tile);
  }
  entries.set(key, entry);
  if (entry.stamp !== stamp) resample(buffer, area, size, entry.tile, x, y);
  entry.stamp = stamp;
  return entry.tile;
}

function drop(key: string): void {
  const entry = entries.get(key);
  if (!entry) return;
  entries.delete(key);
  entry.siblings.delete(key);
  bytes -= costOf(entry.tile);
  entry.tile.dispose();
}

/** Frees the least recently used tiles beyond the limit. */
export function trimScaledTiles(): void {
  for (const key of entries.keys()) {
    if (bytes <= LIMIT) return;
    drop(key);
  }
}

/** Frees the tiles of pixels that will not be drawn again. */
export function dropScaledTiles(buffer: PixelBuffer): void {
  for (const key of sources.get(buffer)?.keys ?? []) drop(key);
}
