import type { AnimatedImage } from 'canvaskit-wasm';
import type { Size } from '../geometry.js';
import { skia } from '../skia.js';
import { Damage, need } from './damage.js';
import { readInto } from './decode.js';
import { afterBlocks, inspect, paletteBytes, webpChunks } from './headers.js';
import { checkFileSize } from './limits.js';
import { StoredPicture } from './stored-picture.js';

/** The decoder holds up to three frames, and the reader one more. */
const MAX_PIXELS = 4096 * 4096;
/** Files with no delay, or the least, were made for browsers, which show such frames for 100 ms. */
const TOO_SHORT = 10;
const USUAL_DELAY = 100;

/** An animated file, checked but not decoded. */
export interface Film {
  readonly file: Uint8Array;
  readonly size: Size;
  /** How many milliseconds each frame shows for. */
  readonly delays: readonly number[];
  /** How often it plays; `Infinity` for ever. */
  readonly plays: number;
}

/** The decoders of readers that were dropped without `dispose`. */
const finalizer = new FinalizationRegistry<AnimatedImage>((decoder) => decoder.delete());

function gifDelays(file: Buffer): number[] {
  const delays: number[] = [];
  let delay = 0;
  for (let at = 13 + paletteBytes(file.readUInt8(10)); file[at] === 0x21 || file[at] === 0x2c;) {
    need(file, at + (file[at] === 0x2c ? 10 : 3));
    if (file[at] === 0x2c) {
      delays.push(delay);
      delay = 0;
      at = afterBlocks(file, at + 11 + paletteBytes(file.readUInt8(at + 9)));
    } else {
      if (file[at + 1] === 0xf9) delay = 10 * ((file[at + 4] ?? 0) + 256 * (file[at + 5] ?? 0));
      at = afterBlocks(file, at + 2);
    }
  }
  return delays;
}

function webpDelays(file: Buffer): number[] {
  const delays = webpChunks(file, 'ANMF').map((frame) => {
    need(frame, 16);
    return frame.readUIntLE(12, 3);
  });
  return delays.length > 0 ? delays : [0];
}

/** Checks a GIF or WebP file, and keeps the bytes. An error's message gives the cause. */
export function readFilm(bytes: Uint8Array): Film {
  checkFileSize(bytes.length);
  const header = inspect(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (header?.format !== 'GIF' && header?.format !== 'WebP') throw new Error('it is not a GIF or WebP file');
  const { format, area, plain } = header;
  if (area > MAX_PIXELS) throw new RangeError(`it has ${area} pixels, past the limit of ${MAX_PIXELS}. Scale it down`);
  let decoder: AnimatedImage | null = null;
  try {
    const stated = format === 'GIF' ? gifDelays(plain) : webpDelays(plain);
    decoder = skia().MakeAnimatedImageFromEncoded(plain);
    if (decoder?.getFrameCount() !== stated.length) throw new Damage('corrupt');
    const repeats = decoder.getRepetitionCount();
    return {
      file: plain,
      size: Object.freeze({ width: decoder.width(), height: decoder.height() }),
      delays: stated.map((delay) => (delay > TOO_SHORT ? delay : USUAL_DELAY)),
      plays: repeats < 0 ? Infinity : repeats + 1,
    };
  } catch (error) {
    throw error instanceof Damage ? new Error(`the ${format} data is ${error.message}`) : error;
  } finally {
    decoder?.delete();
  }
}

/** Decodes a film's frames one at a time, each composed over those before it as the file says. */
export class FrameReader {
  /** The frame that was last sought. */
  readonly picture: StoredPicture;
  readonly #decoder: AnimatedImage;
  #index = 0;
  #isRead = false;

  /** It holds memory in the drawing engine until `dispose`. */
  constructor(film: Film) {
    this.picture = new StoredPicture(film.size);
    const decoder = skia().MakeAnimatedImageFromEncoded(film.file);
    if (!decoder) throw new Error('An animation cannot be decoded, as drawing memory is full. Dispose of bitmaps.');
    finalizer.register(this, (this.#decoder = decoder), this);
  }

  /** Brings a frame into `picture`. Going back starts again from the first. A damaged frame leaves the one before. */
  seek(index: number): void {
    if (this.#isRead && index === this.#index) return;
    if (index < this.#index) {
      this.#decoder.reset();
      this.#index = 0;
    }
    for (; this.#index < index; this.#index++) this.#decoder.decodeNextFrame();
    const image = this.#decoder.makeImageAtCurrentFrame();
    this.#isRead = image !== null && readInto(this.picture, image);
    image?.delete();
  }

  /** Frees the decoder and the picture. */
  dispose(): void {
    finalizer.unregister(this);
    this.#decoder.delete();
    this.picture.dispose();
  }
}
