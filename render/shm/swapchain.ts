import type { WlBuffer } from '../../protocols/generated/wayland.js';
import { rectOfSize, sameSize, type Size } from '../geometry.js';
import { bytesForSize, type PixelBuffer } from '../pixel-buffer.js';
import { Region } from '../region.js';
import { allocateFor, suits } from './capacity.js';
import type { ShmContext } from './context.js';
import { PixelStore } from './pixel-store.js';
import { Slot } from './slot.js';
import { transfer } from './transfer.js';

const MAX_SLOTS = 3;
/** A spare buffer is freed after this many frames without use. */
const MAX_IDLE_FRAMES = 120;
/** Beyond this many rectangles, a buffer's stale area is tracked as their bounding box. */
const MAX_STALE_RECTS = 64;

/** A frame that is being drawn. */
export interface SwapchainFrame {
  /** Where to draw, until `finish`. The swapchain owns it. */
  readonly pixels: PixelBuffer;
  /**
   * True if the pixels equal the last finished frame outside the area to repaint. Those inside it, and all of them
   * if this is false, are undefined and not transparent: replace them before blending.
   */
  readonly preserved: boolean;
  /** If `preserved`, the last frame in full, to scroll from. It may be `pixels` itself. */
  previous: PixelBuffer;
}

interface OpenFrame {
  readonly frame: SwapchainFrame;
  readonly slot: Slot;
  opaque: boolean;
}

/** The shared-memory buffers of one surface. All sizes and regions are in device pixels. */
export class Swapchain {
  readonly #context: ShmContext;
  readonly #onRelease: () => void;
  /** The most recently shown comes first. */
  #slots: Slot[] = [];
  /** In the modes that copy, where every frame is drawn. */
  #staging: PixelStore | undefined;
  #size: Size = { width: 0, height: 0 };
  /** The pixels of the last finished frame, if it had the current size. */
  #latest: PixelBuffer | undefined;
  #open: OpenFrame | undefined;
  #frameCount = 0;
  #disposed = false;

  /** Allocates nothing until the first frame. `onRelease` is called whenever the compositor gives a buffer back. */
  constructor(context: ShmContext, onRelease: () => void) {
    this.#context = context;
    this.#onRelease = onRelease;
  }

  /**
   * Opens a frame in a buffer that the compositor does not hold, or returns null if it holds them all. The caller
   * must replace every pixel of `repaint`. Until `finish`, the same size gives the same frame; another size drops it.
   * Throws an `AllocationError` if the size cannot be had, and stays usable.
   */
  begin(size: Size, opaque: boolean, repaint: Region): SwapchainFrame | null {
    if (this.#disposed) throw new Error('Swapchain.begin() was called after dispose().');
    bytesForSize(size);
    if (!sameSize(size, this.#size)) {
      this.#size = { width: size.width, height: size.height };
      this.#latest = this.#open = undefined;
    }
    if (this.#open) {
      this.#open.opaque = opaque;
      // What was drawn since the frame opened is part of the picture now.
      this.#open.frame.previous = this.#open.frame.pixels;
      return this.#open.frame;
    }
    const slot = this.#acquire();
    if (!slot) return null;
    const pixels = (slot.memory instanceof PixelStore ? slot.memory : this.#stagingStore()).pixelsOf(this.#size);
    const latest = this.#latest;
    if (latest && latest !== pixels) {
      for (const rect of slot.stale.subtract(repaint).rects()) pixels.copyLater(latest, rect);
    }
    this.#open = { frame: { pixels, preserved: latest !== undefined, previous: latest ?? pixels }, slot, opaque };
    return this.#open.frame;
  }

  /**
   * Closes the frame; `damage` covers every pixel that differs from the frame before. The caller must attach and
   * commit the buffer, since only the compositor's release frees it for reuse.
   */
  finish(damage: Region): WlBuffer {
    if (!this.#open) throw new Error('Swapchain.finish() needs an open frame: call begin() first.');
    const { frame, slot, opaque } = this.#open;
    frame.pixels.settle();
    const whole = rectOfSize(this.#size);
    const changed = frame.preserved ? damage.intersect(whole) : new Region(whole);
    for (const each of this.#slots) {
      const stale = frame.preserved ? each.stale.union(changed) : changed;
      each.stale = stale.rectCount > MAX_STALE_RECTS ? new Region(stale.getBox()) : stale;
    }
    if (!(slot.memory instanceof PixelStore)) {
      transfer(frame.pixels, slot.memory.words, slot.stale, this.#context.mode === 'swizzle');
    }
    slot.stale = Region.EMPTY;
    slot.lastFrame = ++this.#frameCount;
    this.#slots.sort((a, b) => b.lastFrame - a.lastFrame);
    this.#latest = frame.pixels;
    this.#open = undefined;
    return slot.lend(this.#size, opaque);
  }

  /** Frees every buffer, held or not. Safe to repeat, and after the connection is lost. */
  dispose(): void {
    this.#disposed = true;
    for (const slot of this.#slots.splice(0)) slot.dispose();
    this.#staging?.dispose();
    this.#staging = this.#latest = this.#open = undefined;
  }

  /** The free slot with the least to catch up on, else a new one if the limit allows. */
  #acquire(): Slot | undefined {
    this.#trim();
    const free = this.#slots.find((slot) => !slot.held);
    if (free || this.#slots.length === MAX_SLOTS) return free;
    const slot = allocateFor(this.#size, (capacity) => new Slot(this.#context, capacity, () => this.#released()));
    slot.stale = new Region(rectOfSize(this.#size));
    slot.lastFrame = this.#frameCount;
    this.#slots.push(slot);
    return slot;
  }

  #released(): void {
    this.#trim();
    this.#onRelease();
  }

  /** Frees the slots that are not in use and are too small, far too large or long idle. */
  #trim(): void {
    this.#slots = this.#slots.filter((slot) => {
      if (slot.held || slot === this.#open?.slot) return true;
      if (suits(slot.capacity, this.#size) && this.#frameCount - slot.lastFrame < MAX_IDLE_FRAMES) return true;
      slot.dispose();
      return false;
    });
  }

  #stagingStore(): PixelStore {
    if (this.#staging && !suits(this.#staging.capacity, this.#size)) {
      this.#staging.dispose();
      this.#staging = undefined;
    }
    return (this.#staging ??= allocateFor(this.#size, (capacity) => new PixelStore(capacity)));
  }
}
