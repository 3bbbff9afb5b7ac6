import type { Size } from '../geometry.js';
import { loadSkia } from '../skia.js';
import { decodeImageLater, type Decoded } from './decode.js';
import { fetchImageFile } from './files.js';
import { freeNow, noteLoaded } from './garbage.js';

/** Returns the `fit` option in whole pixels, or throws if it is no size. */
export function checkFit(fit: Size | undefined): Size | undefined {
  if (fit === undefined) return undefined;
  const { width, height } = Object(fit) as Size;
  if ([width, height].every((side) => Number.isFinite(side) && side >= 1)) {
    return { width: Math.floor(width), height: Math.floor(height) };
  }
  const given = typeof fit === 'object' && fit !== null ? `${String(width)}×${String(height)}` : String(fit);
  throw new RangeError(`Bitmap.load: fit is ${given}. Pass { width, height } in pixels, each at least 1.`);
}

async function readAndDecode(source: string | URL | Uint8Array, fit?: Size, signal?: AbortSignal): Promise<Decoded> {
  const reading = source instanceof Uint8Array ? new Uint8Array(source) : fetchImageFile(source, signal);
  const [bytes] = await Promise.all([reading, loadSkia()]);
  const decoded = await decodeImageLater(bytes, fit, signal);
  if (bytes.length > 2 ** 20) freeNow(bytes);
  noteLoaded(4 * decoded.picture.width * decoded.picture.height);
  return decoded;
}

/** The work of `Bitmap.load`. Aborting rejects at once, though a decoding that has begun runs to its end. */
export function loadImage(source: string | URL | Uint8Array, fit?: Size, signal?: AbortSignal): Promise<Decoded> {
  return new Promise((resolve, reject: (error: unknown) => void) => {
    signal?.throwIfAborted();
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    void readAndDecode(source, fit, signal)
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener('abort', abort));
  });
}
