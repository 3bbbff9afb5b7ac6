import { createRequire } from 'node:module';
import type * as Crypto from 'node:crypto';
import type { Image } from './sheet.js';

/** Makes sure that a document holds equal pixels once, even if they come from different bitmaps. */
export class ImageStore<Stored> {
  readonly #known = new Map<string, Stored>();
  readonly #store: (image: Image, rgba: Uint8Array) => Stored;

  /** `store` puts new pixels into the document, and returns the way to refer to them. */
  constructor(store: (image: Image, rgba: Uint8Array) => Stored) {
    this.#store = store;
  }

  /** The document's copy of an image. */
  get(image: Image): Stored {
    let stored = this.#known.get(image.key);
    if (stored === undefined) {
      const rgba = image.rgba();
      const { createHash } = createRequire(import.meta.url)('node:crypto') as typeof Crypto;
      const digest = createHash('sha256').update(`${image.width}:`).update(rgba).digest('base64');
      stored = this.#known.get(digest) ?? this.#store(image, rgba);
      this.#known.set(digest, stored).set(image.key, stored);
    }
    return stored;
  }
}
