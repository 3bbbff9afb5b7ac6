import { sameSize } from '../../../render/geometry.js';
import { Bitmap } from '../../../render/image/bitmap.js';
import { scaled } from '../../../render/image/transforms.js';
import { badArgument } from '../../base/arguments.js';
import type { IconImage, IconSource } from '../../platform/roles/toplevel-icon.js';

/** No picture is sent with a longer side, in pixels. */
const MAX_SIDE = 512;
const MAX_BITMAPS = 32;
/** What an SVG is drawn at for a compositor that names no sizes. */
const USUAL_SIZES = [16, 32, 48, 64, 128];
/** A theme's names are those of files, without a folder. */
const NAME = /^[^/\p{Cc}]{1,255}$/u;

/** A window's icon: copies of the program's bitmaps, a name in the icon theme, or both. */
export class WindowIcon implements IconSource {
  private constructor(
    readonly name: string | undefined,
    /** Smallest first. */
    readonly bitmaps: readonly Bitmap[],
  ) {}

  /** Checks the argument of `setIcon`. Null if it holds no icon. */
  static from(call: string, given: unknown): WindowIcon | null {
    const parts: unknown[] = Array.isArray(given) ? Array.from(given) : given === null ? [] : [given];
    const names = parts.filter((part) => typeof part === 'string');
    const bitmaps = parts.filter((part) => part instanceof Bitmap);
    if (names.length + bitmaps.length < parts.length || names.length > 1 || bitmaps.length > MAX_BITMAPS) {
      throw badArgument(
        call,
        `a Bitmap, an icon's name, an array of up to ${MAX_BITMAPS} bitmaps and a name, or null`,
        given,
      );
    }
    const [name] = names;
    if (name !== undefined && (!NAME.test(name) || /\.(png|svg|xpm|ico)$/i.test(name))) {
      throw badArgument(call, "a name in the icon theme, such as 'text-editor', or for a file new Bitmap(path)", name);
    }
    const copies = bitmaps.filter((bitmap) => bitmap.isOk()).map((bitmap) => bitmap.clone());
    copies.sort((a, b) => sideOf(a) - sideOf(b));
    return name === undefined && copies.length === 0 ? null : new WindowIcon(name, copies);
  }

  /** Each bitmap at its own size, and the nearest one at each of the sizes, both plain and at the scale. */
  imagesFor(sizes: readonly number[], scale: number, redraw: () => void): IconImage[] {
    const { bitmaps } = this;
    const largest = bitmaps.at(-1);
    if (!largest) return [];
    const asked = sizes.length === 0 && largest.isScalable ? USUAL_SIZES : sizes.slice(0, MAX_BITMAPS);
    const own = bitmaps.map((bitmap) => Math.min(sideOf(bitmap), MAX_SIDE));
    return [...new Set([1, scale])].flatMap((factor) =>
      [...new Set(factor === 1 ? [...own, ...asked] : asked)]
        .map((size) => size * factor)
        .filter((side) => side > 0 && side <= MAX_SIDE)
        .map((side) => {
          const best =
            bitmaps.find((bitmap) => sideOf(bitmap) === side) ??
            bitmaps.find((bitmap) => bitmap.isScalable) ??
            bitmaps.find((bitmap) => sideOf(bitmap) > side);
          return { image: squareOf(best ?? largest, side, redraw), scale: factor };
        }),
    );
  }
}

function sideOf(bitmap: Bitmap): number {
  return Math.max(bitmap.getWidth(), bitmap.getHeight());
}

/** The bitmap in the middle of a transparent square, as large as fits. */
function squareOf(bitmap: Bitmap, side: number, redraw: () => void): IconImage['image'] {
  const fit = (length: number): number => Math.max(1, Math.round((length * side) / sideOf(bitmap)));
  const size = { width: fit(bitmap.getWidth()), height: fit(bitmap.getHeight()) };
  const source = bitmap.renditionAt(size, redraw) ?? bitmap.picture;
  const picture = sameSize(source, size) ? source : scaled(source, size);
  const rgba = picture.buffer.pixels();
  const argb = new Uint32Array(side * side);
  const corner = ((side - size.height) >> 1) * side + ((side - size.width) >> 1);
  for (let y = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++) {
      const pixel = rgba[y * size.width + x] ?? 0;
      argb[corner + y * side + x] = (pixel & 0xff00ff00) | ((pixel & 0xff) << 16) | ((pixel >>> 16) & 0xff);
    }
  }
  if (picture !== source) picture.dispose();
  return { width: side, height: side, pixels: new Uint8Array(argb.buffer) };
}
