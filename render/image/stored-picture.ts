import type { Size } from '../geometry.js';
import { newStamp, type Picture } from '../picture.js';
import { PixelBuffer } from '../pixel-buffer.js';
import { dropScaledTiles } from '../raster/images-cache.js';

/** How much of the WebAssembly heap the pictures may fill. */
const HEAP_BUDGET = 128 * 2 ** 20;
/** One call uses at most this many pictures, so the latest ones stay whatever their size. */
const IN_USE = 3;

/** A picture's pixels: in the heap, or parked in memory that V8 counts and collects. */
interface Slot {
  readonly buffer: PixelBuffer;
  parked: Uint32Array | undefined;
}

/** The slots in the heap, least recently used first. */
const resident = new Map<number, Slot>();
let residentBytes = 0;
let latest = 0;
/** It holds numbers, not slots: parked pixels must be collectable while a busy program keeps finalizers waiting. */
const finalizer = new FinalizationRegistry<number>(discard);

function costOf({ width, height }: Size): number {
  return width * height * 4 + 1024;
}

function release(id: number): void {
  const slot = resident.get(id);
  if (!slot) return;
  resident.delete(id);
  residentBytes -= costOf(slot.buffer);
  slot.buffer.dispose();
}

function discard(id: number): void {
  const slot = resident.get(id);
  if (slot) dropScaledTiles(slot.buffer);
  release(id);
}

function makeRoom(size: Size): void {
  for (const [id, slot] of resident) {
    if (residentBytes + costOf(size) <= HEAP_BUDGET || resident.size <= IN_USE) return;
    slot.parked = slot.buffer.pixels().slice();
    release(id);
  }
}

/**
 * Pixels that need no disposal. V8 feels no pressure from the WebAssembly heap, so beyond a budget the least recently
 * used pictures move out of it, to where V8 collects them if they are garbage. Reading `buffer` brings one back.
 */
export class StoredPicture implements Picture, Size {
  /** The width in pixels. */
  readonly width: number;
  /** The height in pixels. */
  readonly height: number;
  /** Renewed by every change. */
  stamp = newStamp();
  readonly #id = this.stamp;
  readonly #slot: Slot;
  /** How many pixels, from the first on, are known to be opaque. */
  #opaqueRun = 0;

  /** Allocates transparent pixels, unless the caller promises to set them all, to `any` or to `opaque` values. */
  constructor({ width, height }: Size, promised?: 'any' | 'opaque') {
    this.width = width;
    this.height = height;
    makeRoom(this);
    const buffer = promised ? PixelBuffer.uncleared(width, height) : PixelBuffer.create(width, height);
    this.#slot = { buffer, parked: undefined };
    if (promised === 'opaque') this.#opaqueRun = width * height;
    this.#admit();
    finalizer.register(this, this.#id);
  }

  /** The pixels. It is always the same object, but only usable until several other pictures have been. */
  get buffer(): PixelBuffer {
    const slot = this.#slot;
    if (slot.parked) {
      makeRoom(this);
      slot.buffer.revive(slot.parked);
      slot.parked = undefined;
      this.#admit();
    } else if (latest !== this.#id && resident.delete(this.#id)) {
      resident.set((latest = this.#id), slot);
    }
    return slot.buffer;
  }

  /** Whether every pixel is opaque. */
  get isOpaque(): boolean {
    const count = this.width * this.height;
    let run = this.#opaqueRun;
    if (run === count) return true;
    const pixels = this.buffer.pixels();
    while (run < count && (pixels[run] ?? 0) >>> 24 === 255) run++;
    return (this.#opaqueRun = run) === count;
  }

  /** The pixels, for drawing that makes none of them less opaque. */
  drawOn(): PixelBuffer {
    this.stamp = newStamp();
    return this.buffer;
  }

  /** The pixels, for any change at all. */
  rewrite(): PixelBuffer {
    this.#opaqueRun = 0;
    return this.drawOn();
  }

  /** Frees the pixels now. */
  dispose(): void {
    this.#slot.parked = undefined;
    dropScaledTiles(this.#slot.buffer);
    release(this.#id);
  }

  #admit(): void {
    resident.set((latest = this.#id), this.#slot);
    residentBytes += costOf(this);
  }
}
