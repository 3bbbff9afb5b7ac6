import { rectOfSize, type Rect, type Size } from '../geometry.js';
import { resample } from '../image/resample.js';
import type { Picture } from '../picture.js';
import { PixelBuffer } from '../pixel-buffer.js';
import { pixmanScales, scaleOnto } from '../pixman/scale.js';

/** The width of the tiles in which pictures are scaled and kept. Long rows copy quickest. */
export const TILE_WIDTH = 2048;
/** The height of those tiles. */
export const TILE_HEIGHT = 64;
/** Room for a 4K background and some icons. */
const LIMIT = 40 * 2 ** 20;
const MAX_SEEN = 256;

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
/** The latest scalings that `isRepeated` was asked about, the oldest first. */
const seen = new Set<string>();

function costOf(tile: PixelBuffer): number {
  return tile.stride * tile.height + 1024;
}

/** Notes a scaling, and tells whether it came lately too. Video and zooming never repeat, so keeping them is waste. */
export function isRepeated({ stamp }: Picture, area: Rect, size: Size): boolean {
  const key = [stamp, area.x, area.y, area.width, area.height, size.width, size.height].join();
  const found = seen.delete(key);
  seen.add(key);
  if (seen.size > MAX_SEEN) seen.delete(seen.values().next().value as string);
  return found;
}

/** The tile at (x, y) of `area` scaled to `size`. It is valid until `trimScaledTiles`. */
export function scaledTile({ buffer, stamp }: Picture, area: Rect, size: Size, x: number, y: number): PixelBuffer {
  let source = sources.get(buffer);
  if (!source) sources.set(buffer, (source = { id: stamp, keys: new Set() }));
  const key = [source.id, area.x, area.y, area.width, area.height, size.width, size.height, x, y].join();
  let entry = entries.get(key);
  if (entry) entries.delete(key);
  else {
    const tile = PixelBuffer.uncleared(Math.min(TILE_WIDTH, size.width - x), Math.min(TILE_HEIGHT, size.height - y));
    entry = { tile, siblings: source.keys, stamp: NaN };
    source.keys.add(key);
    bytes += costOf(tile);
  }
  entries.set(key, entry);
  if (entry.stamp === stamp) return entry.tile;
  const job = { source: buffer, area, size };
  if (pixmanScales(job)) scaleOnto(job, { x, y }, entry.tile, rectOfSize(entry.tile), 'replace');
  else resample(buffer, area, size, entry.tile, x, y);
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
