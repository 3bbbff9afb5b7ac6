import type { Size } from '../geometry.js';
import { Bitmap } from './bitmap.js';
import { nameOf, readImageFile } from './files.js';
import { FrameReader, readFilm, type Film } from './frames.js';
import { imageError, type ImageError } from './limits.js';

/** Accepted for ported code: a file's format is told by its content. */
export const ANIMATION_TYPE_GIF = 1;
/** Accepted for ported code, like `ANIMATION_TYPE_GIF`. */
export const ANIMATION_TYPE_ANY = 3;

/** A GIF or WebP file for an `AnimationCtrl`. It keeps the file's bytes, and frames are decoded as they are needed. */
export class Animation {
  #film: Film | null = null;
  #fileError: ImageError | null = null;
  /** Kept between calls of `getFrame`, so that going through the frames decodes each once. */
  #reader: FrameReader | undefined;

  /** Reads a path, a `file:` URL or a file's bytes, or throws an `ImageError`. With none of them, it is not OK. */
  constructor(source?: string | URL | Uint8Array, _type: number = ANIMATION_TYPE_ANY) {
    if (source !== undefined) this.#read(source);
    if (this.#fileError) throw this.#fileError;
  }

  /** @internal What has been read. It never changes. */
  get film(): Film | null {
    return this.#film;
  }

  /** Reads another file. On failure it returns false and changes nothing; see `getFileError`. */
  loadFile(path: string | URL, _type: number = ANIMATION_TYPE_ANY): boolean {
    return this.#read(path);
  }

  /** Like `loadFile`, for a file's bytes. */
  load(bytes: Uint8Array, _type: number = ANIMATION_TYPE_ANY): boolean {
    return this.#read(bytes);
  }

  /** Why the last `loadFile` or `load` failed; null if it did not. */
  getFileError(): ImageError | null {
    return this.#fileError;
  }

  /** Whether a file has been read. */
  isOk(): boolean {
    return this.#film !== null;
  }

  /** The size in pixels; zero if it is not OK. */
  getSize(): Size {
    return this.#film?.size ?? { width: 0, height: 0 };
  }

  /** How many frames there are. */
  getFrameCount(): number {
    return this.#film?.delays.length ?? 0;
  }

  /** How many milliseconds a frame shows for. As in browsers, 10 or less in the file counts as 100. */
  getDelay(frame: number): number {
    return this.#filmWith('getDelay', frame).delays[frame] ?? 0;
  }

  /** A copy of the whole picture as it is while a frame shows. */
  getFrame(frame: number): Bitmap {
    const film = this.#filmWith('getFrame', frame);
    const reader = (this.#reader ??= new FrameReader(film));
    reader.seek(frame);
    const copy = new Bitmap(reader.picture as Size).clone();
    if (frame === film.delays.length - 1) this.#dropReader();
    return copy;
  }

  #filmWith(call: string, frame: number): Film {
    if (Number.isInteger(frame) && this.#film?.delays[frame] !== undefined) return this.#film;
    throw new RangeError(`Animation.${call}: there is no frame ${String(frame)} among ${this.getFrameCount()}.`);
  }

  #read(source: string | URL | Uint8Array): boolean {
    if (typeof source !== 'string' && !(source instanceof URL) && !(source instanceof Uint8Array)) {
      throw new TypeError(`An Animation cannot be read from ${String(source)}. Pass a path, or a file's bytes.`);
    }
    try {
      this.#film = readFilm(source instanceof Uint8Array ? new Uint8Array(source) : readImageFile(source));
    } catch (error) {
      this.#fileError = imageError(`load ${nameOf(source)}`, error);
      return false;
    }
    this.#fileError = null;
    this.#dropReader();
    return true;
  }

  #dropReader(): void {
    this.#reader?.dispose();
    this.#reader = undefined;
  }
}
