import { checkOptions } from '../../protocols/options.js';
import { Colour, type ColourLike } from '../colour.js';
import { inRange } from '../drawing-tool.js';
import { intersectRects, isEmpty, rectOfSize, sameSize, type Rect, type Size } from '../geometry.js';
import { decodeImage, type Decoded } from './decode.js';
import { nameOf, readImageFile, replaceFile } from './files.js';
import { checkSize, imageError, MAX_PIXELS } from './limits.js';
import { checkFit, loadImage } from './load.js';
import { encodePng, straightRgba } from './png.js';
import { Renditions } from './renditions.js';
import { StoredPicture } from './stored-picture.js';
import { copyOf, fromStraightRgba, greyed, scaled, wholePixels, withoutColour } from './transforms.js';
import { readXpm } from './xpm.js';

type Source = number | Size | string | URL | Uint8Array | ArrayBuffer | readonly string[] | StoredPicture;

/** The SVG that a bitmap shows, for as long as its pixels have this stamp. */
interface Drawing {
  readonly renditions: Renditions;
  readonly stamp: number;
  /** Whether the bitmap's own pixels were drawn at their size, rather than scaled to it. */
  readonly isExact: boolean;
}

function loading(name: string, read: () => Decoded): Decoded {
  try {
    return read();
  } catch (error) {
    throw imageError(`load ${name}`, error);
  }
}

function pictureFrom(source: Source, height = NaN): Decoded {
  if (source instanceof StoredPicture) return { picture: source };
  if (typeof source === 'string' || source instanceof URL) {
    return loading(nameOf(source), () => decodeImage(readImageFile(source)));
  }
  if (source instanceof ArrayBuffer) return pictureFrom(new Uint8Array(source));
  if (source instanceof Uint8Array) return loading(nameOf(source), () => decodeImage(source));
  if (Array.isArray(source)) return loading('an image from strings', () => ({ picture: readXpm(source) }));
  if (typeof source === 'number') return pictureFrom({ width: source, height });
  if (typeof source === 'object' && source !== null && 'width' in source) {
    return { picture: new StoredPicture(checkSize('new Bitmap: the size', source)) };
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
  #pixels: StoredPicture | null = null;
  #drawing: Drawing | undefined;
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
   * - SVG, TIFF and AVIF need the package `sharp`, and block while a process starts for it. Prefer `load` for those.
   * - An SVG has the size that it states, and is drawn again for each size that shows, until its pixels are changed.
   */
  constructor(width: number, height: number);
  constructor(source?: Size | string | URL | Uint8Array | ArrayBuffer | readonly string[]);
  constructor(...args: [(Source | undefined)?, number?]) {
    if (args.length > 0) this.#take(pictureFrom(args[0] as Source, args[1]));
  }

  /**
   * Reads a path, a file's bytes, or a `file:`, `data:`, `http:` or `https:` `URL` object. The pixels are those that the
   * constructor would give, but with `sharp` installed, large pictures are decoded off the main thread.
   *
   * `fit` is a box in pixels. A larger picture is turned upright and decoded straight to the largest size that lies
   * within it and keeps its shape. A smaller one is never enlarged.
   *
   * Without a `signal`, a download may take 30 s. It can be called before `App.start`.
   */
  static async load(
    source: string | URL | Uint8Array,
    options: { readonly fit?: Size; readonly signal?: AbortSignal } = {},
  ): Promise<Bitmap> {
    checkOptions('Bitmap.load', options, ['fit', 'signal']);
    const { signal } = options;
    const fit = checkFit(options.fit);
    try {
      return new Bitmap().#take(await loadImage(source, fit, signal));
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
    return new Bitmap().#take(loading(nameOf(name === undefined ? view : name), () => decodeImage(view)));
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
  get picture(): StoredPicture {
    return this.#visible;
  }

  /** @internal The pixels without the mask. */
  get pixels(): StoredPicture {
    if (this.#pixels) return this.#pixels;
    throw new Error('This Bitmap is empty, or was used after dispose(). Check isOk() first.');
  }

  /** @internal Whether it shows an SVG, which can be drawn at any size. */
  get isScalable(): boolean {
    return this.#liveDrawing !== undefined;
  }

  /**
   * @internal An SVG's pixels for showing it over so many device pixels; undefined if the bitmap's own are to be used.
   * With `redraw`, they may be a stand-in until that is called. Without, it may block.
   */
  renditionAt(size: Size, redraw?: () => void): StoredPicture | undefined {
    const drawing = this.#liveDrawing;
    if (!drawing) return undefined;
    const whole = { width: Math.round(size.width), height: Math.round(size.height) };
    return drawing.isExact && sameSize(whole, this.pixels) ? undefined : drawing.renditions.at(whole, redraw);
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
    const copy = this.#derive(copyOf(this.pixels), this.#maskColour);
    const drawing = this.#liveDrawing;
    copy.#drawing = drawing && { ...drawing, stamp: copy.pixels.stamp };
    return copy;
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

  /** Scales the bitmap in place, smoothly, to a size in pixels. A mask turns into alpha, and an SVG stays sharp. */
  rescale(width: number, height: number): void;
  rescale(size: Size): void;
  rescale(first: number | Size, height = NaN): void {
    const size = checkSize('Bitmap.rescale: the size', typeof first === 'number' ? { width: first, height } : first);
    if (sameSize(size, this.pixels)) return;
    const drawing = this.#liveDrawing;
    const grows = size.width > this.getWidth() || size.height > this.getHeight();
    const result = scaled((grows ? this.renditionAt(size) : undefined) ?? this.#visible, size);
    this.dispose();
    this.#drawing = drawing && { renditions: drawing.renditions, stamp: result.stamp, isExact: false };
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
    this.#drawing = undefined;
  }

  get #liveDrawing(): Drawing | undefined {
    return this.#drawing?.stamp === this.pixels.stamp && !this.#maskColour ? this.#drawing : undefined;
  }

  #take({ picture, svg }: Decoded): this {
    this.#pixels = picture;
    this.#drawing = svg && { renditions: new Renditions(svg), stamp: picture.stamp, isExact: true };
    return this;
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
