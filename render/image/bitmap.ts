import { checkOptions } from '../../protocols/options.js';
import { Colour, type ColourLike } from '../colour.js';
import { inRange } from '../drawing-tool.js';
import { intersectRects, isEmpty, rectOfSize, sameSize, type Rect, type Size } from '../geometry.js';
import type { Picture } from '../picture.js';
import { loadSkia } from '../skia.js';
import { decodeImage } from './decode.js';
import { fetchImageFile, nameOf, readImageFile, replaceFile } from './files.js';
import { checkSize, imageError, MAX_PIXELS } from './limits.js';
import { encodePng, straightRgba } from './png.js';
import { StoredPicture } from './stored-picture.js';
import { copyOf, fromStraightRgba, greyed, scaled, wholePixels, withoutColour } from './transforms.js';
import { readXpm } from './xpm.js';

type Source = number | Size | string | URL | Uint8Array | ArrayBuffer | readonly string[] | StoredPicture;

function loading(name: string, read: () => StoredPicture): StoredPicture {
  try {
    return read();
  } catch (error) {
    throw imageError(`load ${name}`, error);
  }
}

function pictureFrom(source: Source, height = NaN): StoredPicture {
  if (source instanceof StoredPicture) return source;
  if (typeof source === 'string' || source instanceof URL) {
    return loading(nameOf(source), () => decodeImage(readImageFile(source)));
  }
  if (source instanceof ArrayBuffer) return pictureFrom(new Uint8Array(source));
  if (source instanceof Uint8Array) return loading(`an image of ${source.length} bytes`, () => decodeImage(source));
  if (Array.isArray(source)) return loading('an image from strings', () => readXpm(source));
  if (typeof source === 'number') return pictureFrom({ width: source, height });
  if (typeof source === 'object' && source !== null && 'width' in source) {
    return new StoredPicture(checkSize('new Bitmap: the size', source));
  }
  throw new TypeError(`new Bitmap was given ${String(source as unknown)}. Pass a size, a path, bytes or XPM strings.`);
}

function checkScale(call: string, scale: number): number {
  return inRange(`Bitmap.${call}: the scale`, scale, 1 / 16, 16);
}

/**
 * An image in memory, with alpha. Draw it with `DC.drawBitmap`, and draw on it with a `MemoryDC`. It is a reference,
 * not a value as in wxWidgets: `clone` it to keep the pixels from before.
 */
export class Bitmap {
  /** The most pixels that a bitmap can have: 8192 × 8192. */
  static readonly MAX_PIXELS: number = MAX_PIXELS;
  #pixels: StoredPicture | null;
  #scale = 1;
  #maskColour: Colour | null = null;
  /** The pixels with the mask applied, and the stamp of those that they were made from. */
  #masked: { readonly picture: StoredPicture; readonly stamp: number } | undefined;

  /**
   * Makes transparent pixels, or reads an image from a path, a `file:` URL, a file's bytes or the strings of an XPM.
   * Throws an `ImageError` if it cannot be read. With no arguments, the bitmap is not OK.
   *
   * - Pixels have the values that the file stores. As in wxGTK, gamma and colour profiles are not applied.
   * - Photos are turned upright by their EXIF orientation, and an animation gives its first frame.
   * - An icon or cursor gives its largest picture, with its mask as alpha. A cursor's hot spot is not read.
   * - A JPEG that lacks its end marker loads if every block of the picture is there.
   * - Colour names in XPM have X11's values, also where wxWidgets has others, such as `gray`.
   */
  constructor(width: number, height: number);
  constructor(source?: Size | string | URL | Uint8Array | ArrayBuffer | readonly string[]);
  constructor(...args: [(Source | undefined)?, number?]) {
    this.#pixels = args.length === 0 ? null : pictureFrom(args[0] as Source, args[1]);
  }

  /**
   * Reads a path, or a `file:`, `data:`, `http:` or `https:` `URL` object, and decodes it as the constructor does.
   * Without a `signal`, a download may take 30 s. It can be called before `App.start`.
   */
  static async load(source: string | URL, options: { readonly signal?: AbortSignal } = {}): Promise<Bitmap> {
    checkOptions('Bitmap.load', options, ['signal']);
    const { signal } = options;
    try {
      const [bytes] = await Promise.all([fetchImageFile(source, signal), loadSkia()]);
      return new Bitmap(decodeImage(bytes));
    } catch (error) {
      signal?.throwIfAborted();
      throw imageError(`load ${nameOf(source)}`, error);
    }
  }

  /** Decodes the bytes of an image file. Errors call it by `name`. */
  static fromBytes(bytes: Uint8Array | ArrayBuffer, name?: string): Bitmap {
    const view = bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : bytes;
    if (!(view instanceof Uint8Array))
      throw new TypeError(`Bitmap.fromBytes: pass a Uint8Array, not a ${typeof view}.`);
    return new Bitmap(name === undefined ? view : loading(nameOf(name), () => decodeImage(view)));
  }

  /** Copies red, green, blue and alpha bytes, row by row, that are not premultiplied. */
  static fromRGBA(width: number, height: number, data: Uint8Array | Uint8ClampedArray): Bitmap {
    const size = checkSize('Bitmap.fromRGBA: the size', { width, height });
    const isBytes = data instanceof Uint8Array || data instanceof Uint8ClampedArray;
    if (!isBytes || data.length !== width * height * 4) {
      const given = isBytes ? `has ${data.length} bytes` : 'is not a Uint8Array';
      throw new TypeError(
        `Bitmap.fromRGBA: the data ${given}. Pass ${width * height * 4} for ${width}×${height} pixels.`,
      );
    }
    return new Bitmap(fromStraightRgba(size, data));
  }

  /** Makes transparent pixels for a logical size at a scale factor, such as a window's. */
  static withLogicalSize(size: Size, scale: number): Bitmap {
    const bitmap = new Bitmap(wholePixels(rectOfSize(size), checkScale('withLogicalSize', scale)));
    bitmap.#scale = scale;
    return bitmap;
  }

  /** @internal The pixels for painters, with the mask applied. */
  get picture(): Picture {
    return this.#visible;
  }

  /** @internal The pixels without the mask. */
  get pixels(): StoredPicture {
    if (this.#pixels) return this.#pixels;
    throw new Error('This Bitmap is empty, or was used after dispose(). Check isOk() first.');
  }

  /** False if the bitmap was made empty, or has been disposed of. */
  isOk(): boolean {
    return this.#pixels !== null;
  }

  /** The width in pixels. */
  getWidth(): number {
    return this.pixels.width;
  }

  /** The height in pixels. */
  getHeight(): number {
    return this.pixels.height;
  }

  /** The size in pixels. */
  getSize(): Size {
    return { width: this.getWidth(), height: this.getHeight() };
  }

  /** Sets how many pixels make a logical one: 2 for art drawn for dense screens. */
  setScaleFactor(scale: number): void {
    this.#scale = checkScale('setScaleFactor', scale);
  }

  /** How many pixels make a logical one. At first it is 1. */
  getScaleFactor(): number {
    return this.#scale;
  }

  /** The width at which the bitmap is drawn. It may have a fraction. */
  getLogicalWidth(): number {
    return this.getWidth() / this.#scale;
  }

  /** The height at which the bitmap is drawn. It may have a fraction. */
  getLogicalHeight(): number {
    return this.getHeight() / this.#scale;
  }

  /** The size at which the bitmap is drawn, in whole logical pixels. */
  getLogicalSize(): Size {
    return { width: Math.round(this.getLogicalWidth()), height: Math.round(this.getLogicalHeight()) };
  }

  /** Whether any pixel is less than opaque, apart from the mask. */
  hasAlpha(): boolean {
    return !this.pixels.isOpaque;
  }

  /**
   * Names a colour that counts as transparent, or none. `drawBitmap` and `blit` heed it if `useMask` is true. It takes
   * the place of `wxMask`.
   */
  setMaskColour(colour: ColourLike | null): void {
    this.#maskColour = colour === null ? null : Colour.from(colour);
    this.#dropMasked();
  }

  /** The colour that counts as transparent, if any. */
  getMaskColour(): Colour | null {
    return this.#maskColour;
  }

  /** Replaces every pixel with a colour, alpha included. */
  clear(colour: ColourLike = '#0000'): void {
    const { pixel } = Colour.from(colour);
    this.pixels.rewrite().pixels().fill(pixel);
  }

  /** An independent copy. */
  clone(): Bitmap {
    return this.#derive(copyOf(this.pixels), this.#maskColour);
  }

  /** A copy of a rectangle, in logical pixels, which must lie within the bitmap. */
  getSubBitmap(rect: Rect): Bitmap {
    const { pixels } = this;
    const { x, y, width, height } = rect;
    const whole = this.getLogicalSize();
    const area = intersectRects(wholePixels(rect, this.#scale), rectOfSize(pixels));
    if (isEmpty(area) || !(x >= 0 && y >= 0 && x + width <= whole.width && y + height <= whole.height)) {
      throw new RangeError(
        `Bitmap.getSubBitmap: ${width}×${height} at (${x}, ${y}) is not an area within ${whole.width}×${whole.height}.`,
      );
    }
    return this.#derive(copyOf(pixels, area), this.#maskColour);
  }

  /** Scales the bitmap in place, smoothly, to a size in pixels. A mask turns into alpha. */
  rescale(width: number, height: number): void;
  rescale(size: Size): void;
  rescale(first: number | Size, height = NaN): void {
    const size = checkSize('Bitmap.rescale: the size', typeof first === 'number' ? { width: first, height } : first);
    if (sameSize(size, this.pixels)) return;
    const result = scaled(this.#visible, size);
    this.dispose();
    this.#pixels = result;
    this.#maskColour = null;
  }

  /** A grey, faded copy for a disabled control on a background of this brightness. A mask turns into alpha. */
  convertToDisabled(brightness = 255): Bitmap {
    inRange('Bitmap.convertToDisabled: the brightness', brightness, 0, 255);
    return this.#derive(greyed(this.#visible, brightness), null);
  }

  /** A copy of the pixels, mask applied, in the form that `fromRGBA` takes. */
  toRGBA(): Uint8Array {
    return straightRgba(this.picture);
  }

  /** The bytes of a PNG file, mask applied. */
  toPNG(): Uint8Array {
    return encodePng(this.picture);
  }

  /** Saves as PNG, or throws an `ImageError` and leaves any old file as it was. */
  saveFile(path: string | URL): void {
    try {
      if (/\.(jpe?g|webp|gif|bmp|xpm|tiff?|ico)$/i.test(String(path))) throw new Error('only PNG is written; use .png');
      replaceFile(path, this.toPNG());
    } catch (error) {
      throw imageError(`save ${nameOf(path)}`, error);
    }
  }

  /** Frees the pixels now, instead of when the bitmap is collected. Afterwards it is not OK. */
  dispose(): void {
    this.#dropMasked();
    this.#pixels?.dispose();
    this.#pixels = null;
  }

  get #visible(): StoredPicture {
    const { pixels } = this;
    if (!this.#maskColour) return pixels;
    if (this.#masked?.stamp !== pixels.stamp) {
      this.#dropMasked();
      this.#masked = { picture: withoutColour(pixels, this.#maskColour), stamp: pixels.stamp };
    }
    return this.#masked.picture;
  }

  #dropMasked(): void {
    this.#masked?.picture.dispose();
    this.#masked = undefined;
  }

  #derive(pixels: StoredPicture, maskColour: Colour | null): Bitmap {
    const bitmap = new Bitmap(pixels);
    bitmap.#scale = this.#scale;
    bitmap.#maskColour = maskColour;
    return bitmap;
  }
}
