import { MirrorPainter } from '../dc/mirror-painter.js';
import {
  intersectRects,
  isEmpty,
  mirrorRect,
  offsetRect,
  ORIGIN,
  rectOfSize,
  sameSize,
  type Point,
  type Rect,
  type Size,
} from '../geometry.js';
import type { Picture } from '../picture.js';
import { PixelBuffer } from '../pixel-buffer.js';
import { nearestPixel, scaleRect } from '../pixel-grid.js';
import { RasterPainter } from '../raster/raster-painter.js';
import { Region } from '../region.js';
import type { Mark } from './mark.js';
import { SIDE } from './plane.js';
import { Tile } from './tile.js';

/** Nothing is kept outside this logical area. */
const WORLD: Rect = { x: 0, y: 0, width: 2 ** 24, height: 2 ** 24 };
/** A mark over more tiles than this is large: it is kept only within the layer's extent. */
const SMALL_TILES = 64;
/** The extent is at least this many logical pixels a side, so that a window can grow. */
const MIN_EXTENT = 4096;
/** With more tiles than this in the extent, large marks are deferred. */
const EAGER_TILES = 1600;
/** The tiles used last stay unpacked. */
const OPEN_TILES = 256;
const MAX_DEFERRED = 16384;
const MAX_BYTES = 512 * 2 ** 20;

/** A large mark, painted on each tile when that is first drawn on or shown. */
interface Deferred {
  readonly mark: Mark;
  readonly bounds: Rect;
  readonly copies: ReadonlyMap<Picture, Picture>;
}

function keyOf(x: number, y: number): number {
  return (y / SIDE) * 2 ** 24 + x / SIDE;
}

function tilesIn({ width, height }: Size): number {
  return Math.ceil(width / SIDE) * Math.ceil(height / SIDE);
}

/** Calls `visit` with the corner of each tile under a device rectangle. */
function forEachCorner(rect: Rect, visit: (x: number, y: number) => void): void {
  if (isEmpty(rect)) return;
  const first = (edge: number): number => Math.floor(edge / SIDE) * SIDE;
  for (let y = first(rect.y); y < rect.y + rect.height; y += SIDE) {
    for (let x = first(rect.x); x < rect.x + rect.width; x += SIDE) visit(x, y);
  }
}

function copyOf(picture: Picture): Picture {
  const buffer = PixelBuffer.create(picture.buffer.width, picture.buffer.height);
  buffer.copyFrom(picture.buffer, rectOfSize(buffer));
  return { buffer, isOpaque: picture.isOpaque, stamp: picture.stamp };
}

/** Retained drawing: a sparse sheet of tiles at one scale, laid over what a window paints. */
export class Layer {
  /** The opaque pixel that most likely lies below. See `Tile#cover`. */
  paper = 0xffffffff;
  /** Where logical (0, 0) lies from the corner of the first tile. Set it only while the layer `isBlank`. */
  phase = ORIGIN;
  #scale = 1;
  #tiles = new Map<number, Tile>();
  /** The tiles that may be unpacked, the least recently used first. */
  #open = new Set<Tile>();
  #newest: Tile | null = null;
  #deferred: Deferred[] = [];
  /** The bytes in packed tiles and deferred marks. */
  #storedBytes = 0;

  /** The tiles of a mirrored layer lie to the left of logical (0, 0). */
  constructor(readonly isMirrored = false) {}

  /** The memory that the drawing takes. */
  get bytes(): number {
    let bytes = this.#storedBytes;
    for (const tile of this.#open) bytes += tile.bytes;
    return bytes;
  }

  /** Whether it holds no drawing. */
  get isBlank(): boolean {
    return this.#tiles.size === 0 && this.#deferred.length === 0;
  }

  /** Draws on a sheet of the given logical size. Returns the logical area that may have changed. */
  draw(mark: Mark, size: Size): Rect {
    if (this.#storedBytes > MAX_BYTES) throw full(`${MAX_BYTES / 2 ** 20} MiB of drawing`);
    let bounds = intersectRects(mark.bounds, WORLD);
    if (tilesIn(this.#toDevice(bounds)) > SMALL_TILES) {
      const extent = { width: Math.max(size.width, MIN_EXTENT), height: Math.max(size.height, MIN_EXTENT) };
      bounds = intersectRects(bounds, rectOfSize(extent));
      if (tilesIn(scaleRect(rectOfSize(size), this.#scale)) > EAGER_TILES && !isEmpty(bounds)) {
        this.#defer(mark, bounds);
        return bounds;
      }
    }
    forEachCorner(this.#toDevice(bounds), (x, y) => {
      if (!this.#reaches(mark, bounds, x, y)) return;
      const tile = this.#tileAt(x, y);
      const wasDerived = tile.isDerived;
      tile.isDerived = false;
      if (this.#paint(tile, mark, bounds) || wasDerived) tile.collapse();
      this.#dropIfBlank(tile);
    });
    return bounds;
  }

  /** Lays the drawing over a region of the target, with logical (0, 0) as near to `exact` as can be. */
  composite(target: PixelBuffer, exact: Point, region: Region): void {
    if (this.isBlank) return;
    const origin = nearestPixel({ x: exact.x - this.phase.x, y: exact.y - this.phase.y });
    for (const rect of region.intersect(rectOfSize(target)).rects()) {
      forEachCorner(offsetRect(rect, -origin.x, -origin.y), (x, y) => {
        const exists = this.#tiles.has(keyOf(x, y));
        if (!exists && !this.#deferred.some(({ mark, bounds }) => this.#reaches(mark, bounds, x, y))) return;
        const tile = this.#tileAt(x, y);
        const placed = offsetRect(tile, origin.x, origin.y);
        tile.composite(target, placed, intersectRects(placed, rect));
        this.#dropIfBlank(tile);
      });
    }
  }

  /** Sets the device pixels in a logical one, and resamples what has been drawn. */
  setScale(scale: number): void {
    if (scale === this.#scale) return;
    const ratio = scale / this.#scale;
    const old = this.#tiles;
    for (const tile of old.values()) if (!this.#open.has(tile)) this.#storedBytes -= tile.bytes;
    this.#scale = scale;
    this.phase = ORIGIN;
    this.#tiles = new Map();
    this.#open = new Set();
    for (const source of old.values()) {
      const area = scaleRect(source, ratio);
      if (!source.isDerived) {
        forEachCorner(area, (x, y) => {
          const tile = this.#tileAt(x, y);
          tile.isDerived = false;
          tile.resample(source, intersectRects(area, tile), ratio);
          tile.collapse();
        });
      }
      source.dispose();
    }
  }

  /** Forgets all drawing, and frees its memory. */
  clear(): void {
    for (const tile of this.#open) tile.dispose();
    for (const { copies } of this.#deferred) for (const { buffer } of copies.values()) buffer.dispose();
    this.#tiles.clear();
    this.#open.clear();
    this.#newest = null;
    this.#deferred = [];
    this.#storedBytes = 0;
  }

  #defer(mark: Mark, bounds: Rect): void {
    if (this.#deferred.length >= MAX_DEFERRED) throw full(`${MAX_DEFERRED} very large shapes`);
    const copies = new Map(mark.pictures.map((picture) => [picture, copyOf(picture)]));
    for (const { buffer } of copies.values()) this.#storedBytes += buffer.stride * buffer.height;
    this.#storedBytes += 512 + 8 * mark.weight;
    for (const tile of [...this.#tiles.values()]) {
      if (!this.#tiles.has(keyOf(tile.x, tile.y)) || !this.#reaches(mark, bounds, tile.x, tile.y)) continue;
      this.#use(tile);
      this.#paint(tile, mark, bounds);
      tile.collapse();
    }
    this.#deferred.push({ mark, bounds, copies });
  }

  #toDevice(rect: Rect): Rect {
    const { x, y, width, height } = this.isMirrored ? mirrorRect(rect, 0) : rect;
    const scale = this.#scale;
    const [left, top] = [Math.floor(x * scale), Math.floor(y * scale)];
    if (width <= 0 || height <= 0) return { x: left, y: top, width: 0, height: 0 };
    return {
      x: left,
      y: top,
      width: Math.ceil((x + width) * scale) - left,
      height: Math.ceil((y + height) * scale) - top,
    };
  }

  #reaches(mark: Mark, bounds: Rect, x: number, y: number): boolean {
    const scale = this.#scale;
    const rect = {
      x: (this.isMirrored ? -x - SIDE : x) / scale,
      y: y / scale,
      width: SIDE / scale,
      height: SIDE / scale,
    };
    return !isEmpty(intersectRects(rect, bounds)) && (mark.touches?.(rect) ?? true);
  }

  /** Returns whether the mark's bounds hold the whole tile. */
  #paint(tile: Tile, mark: Mark, bounds: Rect, copies?: Deferred['copies']): boolean {
    const area = offsetRect(intersectRects(this.#toDevice(bounds), tile), -tile.x, -tile.y);
    const size = { width: bounds.x + bounds.width, height: bounds.y + bounds.height };
    const axis = this.isMirrored ? size.width : 0;
    const origin = { x: this.phase.x - tile.x - axis * this.#scale, y: this.phase.y - tile.y };
    const target = { scale: this.#scale, origin, clip: new Region(area), size };
    const paint = (buffer: PixelBuffer): void => {
      const painter = new RasterPainter(buffer, target);
      mark.paint(this.isMirrored ? new MirrorPainter(painter, axis) : painter, copies);
    };
    if (mark.isBitwise) tile.combine(paint);
    else tile.cover(area, this.paper, paint);
    return sameSize(area, tile);
  }

  #tileAt(x: number, y: number): Tile {
    let tile = this.#tiles.get(keyOf(x, y));
    if (tile) return this.#use(tile);
    this.#tiles.set(keyOf(x, y), (tile = new Tile(x, y)));
    this.#storedBytes += tile.bytes;
    this.#use(tile);
    for (const { mark, bounds, copies } of this.#deferred) {
      if (this.#reaches(mark, bounds, x, y)) this.#paint(tile, mark, bounds, copies);
    }
    tile.collapse();
    return tile;
  }

  /** Lets the tile be unpacked, and packs the one that was used longest ago. */
  #use(tile: Tile): Tile {
    if (tile === this.#newest) return tile;
    this.#newest = tile;
    if (!this.#open.delete(tile)) this.#storedBytes -= tile.bytes;
    this.#open.add(tile);
    if (this.#open.size <= OPEN_TILES) return tile;
    const oldest = this.#open.values().next().value as Tile;
    if (oldest.isDerived) this.#drop(oldest);
    else {
      oldest.pack();
      this.#open.delete(oldest);
      this.#storedBytes += oldest.bytes;
    }
    return tile;
  }

  #dropIfBlank(tile: Tile): void {
    if (tile.isBlank && this.#deferred.length === 0) this.#drop(tile);
  }

  /** Forgets an open tile. */
  #drop(tile: Tile): void {
    this.#open.delete(tile);
    this.#tiles.delete(keyOf(tile.x, tile.y));
    tile.dispose();
  }
}

function full(what: string): RangeError {
  return new RangeError(
    `Canvas: it already retains ${what}, so this call drew nothing. Call clear(), or draw in a paint handler.`,
  );
}
