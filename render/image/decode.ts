import type { MallocObj } from 'canvaskit-wasm';
import { skia } from '../skia.js';
import { inspect } from './headers.js';
import { checkFileSize, checkSize } from './limits.js';
import { StoredPicture } from './stored-picture.js';
import { readXpm, xpmStrings } from './xpm.js';

function decodeText(file: Buffer): StoredPicture {
  // Comments may come before the mark, such as a licence.
  const start = file.toString('latin1', 0, 1 << 16).search(/\/\*\s*XPM\s*\*\//);
  if (start >= 0) return readXpm(xpmStrings(file.toString('latin1', start)));
  throw new Error(file.length ? 'it is not a PNG, JPEG, WebP, GIF, BMP, ICO or XPM image' : 'it is empty');
}

/** Decodes an image file, upright. An error's message gives the cause, for the caller to name the file. */
export function decodeImage(bytes: Uint8Array): StoredPicture {
  checkFileSize(bytes.length);
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const header = inspect(file);
  if (!header) return decodeText(file);
  const { format, isOpaque, plain } = header;
  const corrupt = `the ${format} data is corrupt`;
  const kit = skia();
  const image = kit.MakeImageFromEncoded(plain);
  if (!image) throw new Error(corrupt);
  try {
    const size = checkSize(`the ${format} image`, { width: image.width(), height: image.height() });
    const picture = new StoredPicture(size);
    // CanvasKit uses nothing else of the block that it decodes into.
    const block = { byteOffset: picture.rewrite().pixels().byteOffset, toTypedArray: () => bytes } as MallocObj;
    const layout = { colorType: kit.ColorType.RGBA_8888, alphaType: kit.AlphaType.Premul };
    const read = image.readPixels(0, 0, { ...size, ...layout, colorSpace: kit.ColorSpace.SRGB }, block, size.width * 4);
    // Skia leaves the rows that it could not decode transparent.
    if (read && (!isOpaque || picture.isOpaque)) return picture;
    picture.dispose();
    throw new Error(corrupt);
  } finally {
    image.delete();
  }
}
