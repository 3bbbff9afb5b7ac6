import type { Image } from 'canvaskit-wasm';
import type { Size } from '../../geometry.js';
import { newStamp, type Picture } from '../../picture.js';
import { AllocationError } from '../../pixel-buffer.js';
import { skia } from '../../skia.js';

/** How much of the WebAssembly heap Skia's copies of pictures may keep. */
const BUDGET = 40 * 2 ** 20;

/** By stamp, the least recently used first. */
const images = new Map<number, Image>();
let imageBytes = 0;
const snapshots = new WeakMap<Picture, Snapshot>();

const bytesOf = (image: Image): number => image.width() * image.height() * 4 + 4096;

function makeImage(size: Size, bytes: Uint8Array, isPremultiplied: boolean): Image {
  const kit = skia();
  const { width, height } = size;
  const alphaType = isPremultiplied ? kit.AlphaType.Premul : kit.AlphaType.Unpremul;
  const info = { width, height, alphaType, colorType: kit.ColorType.RGBA_8888, colorSpace: kit.ColorSpace.SRGB };
  const image = kit.MakeImage(info, bytes, width * 4);
  if (image) return image;
  throw new AllocationError(size, 'drawing memory is full');
}

/** Pixels as they were at a drawing call. Those of a picture are copied only if they are needed after the call. */
export class Snapshot implements Size {
  readonly width: number;
  readonly height: number;
  readonly #stamp: number;
  readonly #isPremultiplied: boolean;
  #content: Picture | Uint8Array;

  /** Takes over RGBA bytes that are not premultiplied. For a picture, use `Snapshot.of`. */
  constructor({ width, height }: Size, content: Picture | Uint8Array) {
    this.width = width;
    this.height = height;
    this.#content = content;
    this.#isPremultiplied = !(content instanceof Uint8Array);
    this.#stamp = content instanceof Uint8Array ? newStamp() : content.stamp;
  }

  /** The same snapshot for as long as a picture stays the same. */
  static of(picture: Picture): Snapshot {
    let snapshot = snapshots.get(picture);
    if (!snapshot || snapshot.#stamp !== picture.stamp)
      snapshots.set(picture, (snapshot = new Snapshot(picture.buffer, picture)));
    return snapshot;
  }

  /** Makes it outlast changes to its picture. */
  keep(): void {
    this.#content = this.#bytes();
  }

  /** Skia's copy, which holds until `trimImages`. */
  get image(): Image {
    let image = images.get(this.#stamp);
    if (image) images.delete(this.#stamp);
    else imageBytes += bytesOf((image = makeImage(this, this.#bytes(), this.#isPremultiplied)));
    images.set(this.#stamp, image);
    return image;
  }

  /** Never a view of the WebAssembly heap, which making an image may grow. */
  #bytes(): Uint8Array {
    const content = this.#content;
    return content instanceof Uint8Array ? content : new Uint8Array(content.buffer.pixels().slice().buffer);
  }
}

/** Frees the least recently used of Skia's copies beyond the budget. */
export function trimImages(): void {
  if (imageBytes <= BUDGET) return;
  for (const [stamp, image] of images) {
    if (imageBytes <= BUDGET) return;
    imageBytes -= bytesOf(image);
    images.delete(stamp);
    image.delete();
  }
}
