import { writeSync } from 'node:fs';
import { closeFd, createSealedMemfd } from '../../../ffi/libc.js';
import {
  WpCursorShapeManagerV1,
  type WpCursorShapeDeviceV1,
  type WpCursorShapeDeviceV1Shape as ShapeId,
} from '../../../protocols/generated/cursor-shape-v1.js';
import {
  WlShmFormat,
  type WlBuffer,
  type WlPointer,
  type WlShm,
  type WlSurface,
} from '../../../protocols/generated/wayland.js';
import type { Platform } from '../platform.js';
import type { CursorFrames, CursorImage, CursorShape } from './cursor-shape.js';

const MIN_DELAY = 16;
const MAX_DELAY = 60_000;

/** Shows cursors for one pointer: by name where the compositor draws them, or else as pictures, which may be animated. */
export class CursorSurface {
  readonly #platform: Platform;
  readonly #pointer: WlPointer;
  readonly #device: WpCursorShapeDeviceV1 | undefined;
  #surface: WlSurface | null = null;
  #look: CursorFrames | ShapeId | null = null;
  /** One for each of the frames' images. They are never written again, so their release is of no interest. */
  #buffers: WlBuffer[] = [];
  /** The enter event that the cursor was set for; null while the pointer is elsewhere. */
  #serial: number | null = null;
  #timer: NodeJS.Timeout | undefined;
  /** What `show` was last asked for and could not send yet. */
  #postponed: [look: CursorFrames | ShapeId, serial: number] | null = null;
  #hasWarned = false;
  readonly #resume = (): void => {
    if (this.#postponed) this.#send(...this.#postponed);
  };

  constructor(platform: Platform, pointer: WlPointer) {
    this.#platform = platform;
    this.#pointer = pointer;
    this.#device = platform.extension(WpCursorShapeManagerV1)?.getPointer(pointer);
  }

  /** Shows the cursor, unless it is showing already. `serial` is that of the pointer's latest enter event. */
  show(shape: CursorShape, scale: number, serial: number): void {
    if ('images' in shape) return this.#send(shape, serial);
    const theme = this.#platform.seats.cursorTheme;
    this.#send(this.#device ? theme.loadOrName(shape, scale) : theme.load(shape, scale), serial);
  }

  /** The pointer left: stops any animation. */
  pause(): void {
    clearTimeout(this.#timer);
    this.#serial = this.#postponed = null;
  }

  /** Frees the surface and its buffers. */
  dispose(): void {
    this.pause();
    this.#device?.dispose();
    this.#surface?.dispose();
    for (const buffer of this.#buffers.splice(0)) buffer.dispose();
  }

  #send(look: CursorFrames | ShapeId, serial: number): void {
    this.#postponed = null;
    if (look === this.#look && serial === this.#serial) return;
    this.#postponed = [look, serial];
    if (this.#platform.congestion.holds(this.#resume)) return;
    const outdated = look === this.#look ? [] : this.#buffers;
    const buffers = typeof look === 'number' ? [] : look === this.#look ? this.#buffers : this.#upload(look);
    if (!buffers) return;
    this.pause();
    this.#buffers = buffers;
    this.#look = look;
    this.#serial = serial;
    if (typeof look === 'number') this.#device?.setShape(serial, look);
    else this.#showImage(look, 0, serial);
    for (const buffer of outdated) buffer.dispose();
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
export function upload(shm: WlShm, image: Pick<CursorImage, 'width' | 'height' | 'pixels'>, scale: number): WlBuffer {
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
