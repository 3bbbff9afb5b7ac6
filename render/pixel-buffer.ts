import type { Canvas, MallocObj, Surface } from 'canvaskit-wasm';
import { FORMAT_ARGB, MAX_IMAGE_SIDE, OP_SRC, libpixman } from '../ffi/pixman.js';
import { intersectRects, type Rect, type Size } from './geometry.js';
import { createImage, heapAddress, pixmanFor } from './pixman/library.js';
import { skia, skiaHeap } from './skia.js';

/** The longest side that Skia's rasteriser handles. */
const MAX_SIDE = 32767;
/** The most bytes in one buffer: half of all that the WebAssembly heap can grow to. */
export const MAX_BUFFER_BYTES = 2 ** 30;
/** Below this width, a loop beats a call to a typed array's method for each row. */
const NARROW = 16;
/** A plain loop stores this many pixels in the time that it takes to blend one. */
const STORES_PER_BLEND = 3;
/** A plain loop blends this many pixels in the time that it takes to start copying a row. */
const PIXELS_PER_ROW_CALL = 8;

/** A fill or copy of this many pixels waits until they are needed, in case something covers it first. */
export const LARGE_FILL = 256 * 256;

/** Work that has been put off: a rectangle that is to get one value, or the same pixels of another buffer. */
interface Owed extends Rect {
  readonly content: number | PixelBuffer;
}

/** Pixels could not be allocated: the size is invalid or too large, or memory has run out. */
export class AllocationError extends Error {
  override readonly name = 'AllocationError';

  /** Describes the size that failed, and why. */
  constructor({ width, height }: Size, reason: string, options?: ErrorOptions) {
    super(`Cannot allocate ${width}×${height} pixels: ${reason}.`, options);
  }
}

/** The bytes that pixels of this size take. Throws an `AllocationError` if no buffer can have the size. */
export function bytesForSize(size: Size): number {
  const { width, height } = size;
  if (!Number.isInteger(width) || !Number.isInteger(height) || width < 1 || height < 1) {
    throw new AllocationError(size, 'the width and height must be whole numbers of at least 1');
  }
  const bytes = width * height * 4;
  if (width > MAX_SIDE || height > MAX_SIDE || bytes > MAX_BUFFER_BYTES) {
    throw new AllocationError(size, `keep each side within ${MAX_SIDE} and the whole within 1 GiB`);
  }
  return bytes;
}

/**
 * Premultiplied RGBA pixels in CanvasKit's heap, where Skia, JavaScript and native code all reach them. The latest
 * large `fill` or `copyLater` is put off until `pixels`, `address`, `image` or `canvas` is asked for, so ask again.
 */
export class PixelBuffer implements Size {
  /** The width in pixels. */
  readonly width: number;
  /** The height in pixels. */
  readonly height: number;
  /** Bytes from one row to the next. Rows are packed: it is always `width * 4`. */
  readonly stride: number;
  /** Whether pixman can work on pixels of this size. */
  readonly fitsPixman: boolean;
  /** Where the pixels start in the heap; 0 once disposed. */
  #offset: number;
  readonly #owned: boolean;
  #owed: Owed | null = null;
  #view: Uint32Array | undefined;
  #image = 0;
  /** The address that `#image` describes. */
  #imageAddress = 0;
  #surface: Surface | undefined;
  #canvas: Canvas | undefined;

  private constructor(offset: number, { width, height }: Size, owned: boolean) {
    this.width = width;
    this.height = height;
    this.stride = width * 4;
    this.fitsPixman = width <= MAX_IMAGE_SIDE && height <= MAX_IMAGE_SIDE;
    this.#offset = offset;
    this.#owned = owned;
  }

  /** Allocates transparent pixels, or throws an `AllocationError`. */
  static create(width: number, height: number): PixelBuffer {
    const buffer = PixelBuffer.uncleared(width, height);
    buffer.pixels().fill(0);
    return buffer;
  }

  /** Like `create`, for a caller that replaces every pixel before any is read. */
  static uncleared(width: number, height: number): PixelBuffer {
    const size = { width, height };
    const offset = skiaHeap()._malloc(bytesForSize(size));
    if (offset === 0) throw new AllocationError(size, 'drawing memory is full; dispose of bitmaps that are not in use');
    return new PixelBuffer(offset, size, true);
  }

  /** Pixels at an offset in the heap. The memory stays the caller's, and must outlive the buffer. */
  static over(heapOffset: number, size: Size): PixelBuffer {
    return new PixelBuffer(heapOffset, size, false);
  }

  /** Whether `dispose` has been called. */
  get disposed(): boolean {
    return this.#offset === 0;
  }

  /** The pixels, row by row, as `0xAABBGGRR`. Any Skia call may grow the heap and empty the array: ask again. */
  pixels(): Uint32Array {
    this.settle();
    if (this.#view?.length) return this.#view;
    return (this.#view = new Uint32Array(skiaHeap().HEAPU8.buffer, this.#liveOffset(), this.width * this.height));
  }

  /** The native address of the first pixel. Like `pixels`, it holds until the next Skia call. */
  get address(): number {
    this.settle();
    return heapAddress() + this.#liveOffset();
  }

  /** The pixels as a pixman image, which is kept. It needs pixman and `fitsPixman`, and holds as `address` does. */
  get image(): number {
    const { address } = this;
    if (address !== this.#imageAddress) {
      this.#dropImage();
      this.#image = createImage(FORMAT_ARGB, this.width, this.height, address, this.stride);
      this.#imageAddress = address;
    }
    return this.#image;
  }

  /** A Skia canvas that draws straight into the pixels. It lives until `dispose`. */
  get canvas(): Canvas {
    this.settle();
    return (this.#canvas ??= this.#makeCanvas());
  }

  /** Replaces the pixels of a rectangle, clipped to the buffer, with a premultiplied `0xAABBGGRR` value. */
  fill(rect: Rect, pixel: number): void {
    const { width } = this;
    const left = Math.max(0, Math.round(rect.x));
    const top = Math.max(0, Math.round(rect.y));
    const columns = Math.min(width, Math.round(rect.x + rect.width)) - left;
    const rows = Math.min(this.height, Math.round(rect.y + rect.height)) - top;
    if (!(columns > 0 && rows > 0)) return;
    if (columns * rows < LARGE_FILL || this.disposed) {
      this.fillInside(left, top, columns, rows, pixel);
      return;
    }
    this.#putOff({ x: left, y: top, width: columns, height: rows, content: pixel });
  }

  /** Copies a rectangle within both buffers, when its pixels are needed. The source must not change before `settle`. */
  copyLater(source: PixelBuffer, { x, y, width, height }: Rect): void {
    const copy = { x, y, width, height, content: source };
    if (width * height < LARGE_FILL) this.copyFrom(source, copy);
    else this.#putOff(copy);
  }

  /** The value of every pixel in a rectangle, if it lies within the fill that has been put off; otherwise null. */
  flatPixel({ x, y, width, height }: Rect): number | null {
    const owed = this.#owed;
    if (typeof owed?.content !== 'number' || x < owed.x || y < owed.y) return null;
    return x + width <= owed.x + owed.width && y + height <= owed.y + owed.height ? owed.content : null;
  }

  /** Promises to replace every pixel of a rectangle before any is read, so that no work is owed there. */
  willReplace(rect: Rect): void {
    const owed = this.#owed;
    if (!owed) return;
    const hole = intersectRects(owed, rect);
    // Rows that are cut in two fill more slowly.
    if (hole.width * hole.height < LARGE_FILL) {
      this.settle();
      return;
    }
    this.#owed = null;
    const { x, y, width, height, content } = owed;
    const right = hole.x + hole.width;
    const bottom = hole.y + hole.height;
    if (hole.y > y) this.#put(x, y, width, hole.y - y, content);
    if (hole.x > x) this.#put(x, hole.y, hole.x - x, hole.height, content);
    if (right < x + width) this.#put(right, hole.y, x + width - right, hole.height, content);
    if (bottom < y + height) this.#put(x, bottom, width, y + height - bottom, content);
  }

  /** Does the work that has been put off. Call it before the memory is read by other means, as by the compositor. */
  settle(): void {
    const owed = this.#owed;
    if (owed === null) return;
    this.#owed = null;
    this.#put(owed.x, owed.y, owed.width, owed.height, owed.content);
  }

  /** Like `fill`, but at once, for whole pixels that are known to lie within the buffer. */
  fillInside(left: number, top: number, columns: number, rows: number, pixel: number): void {
    const { width } = this;
    const lib = pixmanFor((columns * rows) / STORES_PER_BLEND);
    if (lib?.pixman_fill(this.address, width, 32, left, top, columns, rows, pixel | 0)) return;
    const pixels = this.pixels();
    const end = (top + rows) * width;
    if (columns === width) {
      pixels.fill(pixel, top * width, end);
      return;
    }
    for (let start = top * width + left; start < end; start += width) {
      if (columns >= NARROW) pixels.fill(pixel, start, start + columns);
      else for (let i = start; i < start + columns; i++) pixels[i] = pixel;
    }
  }

  /**
   * Copies `rect` of the source to the same place here, moved by (`dx`, `dy`) and clipped to both buffers.
   * The source may be this buffer, and the areas may overlap.
   */
  copyFrom(source: PixelBuffer, rect: Rect, dx = 0, dy = 0): void {
    dx = Math.round(dx);
    dy = Math.round(dy);
    const left = Math.max(0, -dx, Math.round(rect.x));
    const top = Math.max(0, -dy, Math.round(rect.y));
    const columns = Math.min(source.width, this.width - dx, Math.round(rect.x + rect.width)) - left;
    const rows = Math.min(source.height, this.height - dy, Math.round(rect.y + rect.height)) - top;
    if (!(columns > 0 && rows > 0)) return;
    source.settle();
    if (this.#owed) this.willReplace({ x: left + dx, y: top + dy, width: columns, height: rows });
    const heap = skiaHeap().HEAPU8;
    const from = source.#liveOffset() + top * source.stride + left * 4;
    const to = this.#liveOffset() + (top + dy) * this.stride + (left + dx) * 4;
    const rowBytes = columns * 4;
    if (rowBytes === this.stride && rowBytes === source.stride) {
      heap.copyWithin(to, from, from + rowBytes * rows);
      return;
    }
    const lib = source !== this && this.fitsPixman && source.fitsPixman && pixmanFor(rows * PIXELS_PER_ROW_CALL);
    if (lib) {
      lib.pixman_image_composite32(
        OP_SRC,
        source.image,
        0,
        this.image,
        left,
        top,
        0,
        0,
        left + dx,
        top + dy,
        columns,
        rows,
      );
      return;
    }
    for (let i = 0; i < rows; i++) {
      const row = dy > 0 ? rows - 1 - i : i;
      const start = from + row * source.stride;
      heap.copyWithin(to + row * this.stride, start, start + rowBytes);
    }
  }

  /** Takes new memory for a disposed buffer that `create` made, and fills it. Painters on the buffer work again. */
  revive(pixels: Uint32Array): void {
    this.#offset = PixelBuffer.uncleared(this.width, this.height).#offset;
    this.pixels().set(pixels);
  }

  /** Frees the canvas and the pixels. Using them afterwards throws; disposing again does nothing. */
  dispose(): void {
    if (this.disposed) return;
    this.#surface?.delete();
    this.#dropImage();
    if (this.#owned) skiaHeap()._free(this.#offset);
    this.#offset = 0;
    this.#owed = null;
    this.#surface = this.#canvas = this.#view = undefined;
  }

  #putOff(work: Owed): void {
    this.willReplace(work);
    this.#owed = work;
  }

  #put(x: number, y: number, width: number, height: number, content: Owed['content']): void {
    if (typeof content === 'number') this.fillInside(x, y, width, height, content);
    // The source of an abandoned frame may be gone.
    else if (!content.disposed) this.copyFrom(content, { x, y, width, height });
  }

  #dropImage(): void {
    if (this.#image !== 0) libpixman.load().pixman_image_unref(this.#image);
    this.#image = this.#imageAddress = 0;
  }

  #liveOffset(): number {
    if (this.disposed) throw new Error(`These ${this.width}×${this.height} pixels were used after dispose().`);
    return this.#offset;
  }

  #makeCanvas(): Canvas {
    const kit = skia();
    const { width, height } = this;
    const surface = kit.MakeRasterDirectSurface(
      {
        width,
        height,
        colorType: kit.ColorType.RGBA_8888,
        alphaType: kit.AlphaType.Premul,
        colorSpace: kit.ColorSpace.SRGB,
      },
      // CanvasKit reads nothing of the block but its offset.
      { byteOffset: this.#liveOffset() } as MallocObj,
      this.stride,
    );
    if (!surface) throw new AllocationError(this, 'Skia could not make a surface; use a smaller size');
    this.#surface = surface;
    return surface.getCanvas();
  }
}
