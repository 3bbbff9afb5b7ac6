import type { Size } from '../geometry.js';

/** The most pixels in a bitmap: 256 MiB of them. */
export const MAX_PIXELS = 8192 * 8192;
/** The longest side of a bitmap. */
export const MAX_SIDE = 32767;
/** The largest image file. */
const MAX_FILE_BYTES = 2 ** 29;

/** An image could not be read or written. The message names the file and the cause. */
export class ImageError extends Error {
  override readonly name = 'ImageError';
}

/** Turns any failure into an `ImageError` that says what was being done. */
export function imageError(doing: string, cause: unknown): ImageError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new ImageError(`Cannot ${doing}: ${reason.replace(/\.$/, '')}.`, { cause });
}

/** Returns the size if a bitmap can have it; otherwise throws an error that starts with `subject`. */
export function checkSize(subject: string, { width, height }: Size): Size {
  const stated = `${subject} is ${String(width)}×${String(height)} pixels`;
  if (!Number.isInteger(width) || !Number.isInteger(height) || width < 1 || height < 1) {
    throw new RangeError(`${stated}, but each side must be a whole number of at least 1.`);
  }
  if (width * height > MAX_PIXELS || Math.max(width, height) > MAX_SIDE) {
    throw new RangeError(`${stated}, past the limit of ${MAX_PIXELS} in all and ${MAX_SIDE} a side. Scale it down.`);
  }
  return { width, height };
}

/** The size shrunk, with its shape kept, to lie within a box. The decoder process gets it as text: use no import. */
export function fitted({ width, height }: Size, box?: Size): Size {
  const scale = box ? Math.min(1, box.width / width, box.height / height) : 1;
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** Throws if a file is too large to be an image. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new RangeError(`it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`);
}
