import { writeSync } from 'node:fs';
import { closeFd, createSealedMemfd } from '../../../ffi/libc.js';
import {
  WlShmFormat,
  type WlBuffer,
  type WlPointer,
  type WlShm,
  type WlSurface,
} from '../../../protocols/generated/wayland.js';
import type { Platform } from '../platform.js';
import type { CursorFrames, CursorImage } from './cursor-shape.js';

const MIN_DELAY = 16;
const MAX_DELAY = 60_000;

/** Shows cursors for one pointer, and plays those that are animated. */
export class CursorSurface {
  readonly #platform: Platform;
  readonly #pointer: WlPointer;
  #surface: WlSurface | null = null;
  #frames: CursorFrames | null = null;
  /** One for each of the frames' images. They are never written again, so their release is of no interest. */
  #buffers: WlBuffer[] = [];
  /** The enter event that the cursor was set for; null while the pointer is elsewhere. */
  #serial: number | null = null;
  #timer: NodeJS.Timeout | undefined;
  /** What `show` was last asked for and could not send yet. */
  #postponed: [frames: CursorFrames, serial: number] | null = null;
  #hasWarned = false;
  readonly #resume = (): void => {
    if (this.#postponed) this.show(...this.#postponed);
  };

  constructor(platform: Platform, pointer: WlPointer) {
    this.#platform = platform;
    this.#pointer = pointer;
  }

  /** Shows the frames, unless they are showing already. `serial` is that of the pointer's latest enter event. */
  show(frames: CursorFrames, serial: number): void {
    this.#postponed = null;
    if (frames === this.#frames && serial === this.#serial) return;
    this.#postponed = [frames, serial];
    if (this.#platform.congestion.holds(this.#resume)) return;
    const outdated = frames === this.#frames ? [] : this.#buffers;
    const buffers = frames === this.#frames ? this.#buffers : this.#upload(frames);
    if (!buffers) return;
    this.#postponed = null;
    this.#buffers = buffers;
    this.#frames = frames;
    this.#serial = serial;
    this.#showImage(frames, 0, serial);
    for (const buffer of outdated) buffer.dispose();
  }

  /** The pointer left: stops any animation. */
  pause(): void {
    clearTimeout(this.#timer);
    this.#serial = this.#postponed = null;
  }

  /** Frees the surface and its buffers. */
  dispose(): void {
    this.pause();
    this.#surface?.dispose();
    for (const buffer of this.#buffers.splice(0)) buffer.dispose();
  }

  /** Null if memory or descriptors have run out: the old cursor stays until the next `show`. */
  #upload({ images, scale }: CursorFrames): WlBuffer[] | null {
    const buffers: WlBuffer[] = [];
    try {
      for (const image of images) buffers.push(upload(this.#platform.shm.shm, image, scale));
      return buffers;
    } catch (error) {
      for (const buffer of buffers) buffer.dispose();
      if (!this.#hasWarned) process.emitWarning(`The cursor cannot be shown: ${(error as Error).message}`);
      this.#hasWarned = true;
      return null;
    }
  }

  #showImage(frames: CursorFrames, index: number, serial: number): void {
    clearTimeout(this.#timer);
    const { images, scale } = frames;
    const image = images[index];
    if (!image) return this.#pointer.setCursor(serial, null, 0, 0);
    // An animation drops frames rather than queue them for a stalled compositor.
    if (images.length === 1 || !this.#platform.connection.isCongested) {
      const surface = (this.#surface ??= this.#platform.compositor.createSurface());
      const { x, y } = image.hotSpot;
      this.#pointer.setCursor(serial, surface, Math.floor(x / scale), Math.floor(y / scale));
      if (surface.version >= 3) surface.setBufferScale(scale);
      surface.attach(this.#buffers[index] ?? null, 0, 0);
      surface.damage(0, 0, image.width, image.height);
      surface.commit();
    }
    if (images.length === 1) return;
    const delay = Math.min(Math.max(image.delay, MIN_DELAY), MAX_DELAY);
    this.#timer = setTimeout(() => this.#showImage(frames, (index + 1) % images.length, serial), delay).unref();
  }
}

/** Copies an image into a buffer whose sides are multiples of the scale, as the protocol demands. */
export function upload(shm: WlShm, image: CursorImage, scale: number): WlBuffer {
  const width = Math.ceil(image.width / scale) * scale;
  const height = Math.ceil(image.height / scale) * scale;
  const bytes = new Uint8Array(width * height * 4);
  const rowBytes = image.width * 4;
  for (let row = 0; row < image.height; row++) {
    bytes.set(image.pixels.subarray(row * rowBytes, (row + 1) * rowBytes), row * width * 4);
  }
  const fd = createSealedMemfd('wayframe-cursor', bytes.length);
  try {
    writeSync(fd, bytes, 0, bytes.length, 0);
    const pool = shm.createPool(fd, bytes.length);
    const buffer = pool.createBuffer(0, width, height, width * 4, WlShmFormat.Argb8888);
    pool.dispose();
    return buffer;
  } finally {
    closeFd(fd);
  }
}
