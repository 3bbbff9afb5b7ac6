import { setTimeout as sleep } from 'node:timers/promises';
import type { Compositor, Screenshot } from '../testing/index.js';
import { PATIENCE, savePicture } from './picture.js';

/** Milliseconds between screenshots while nothing changes. */
const REST = 200;
/** This many pixels may change without a window: the pointer rests in a corner. */
const POINTER_PIXELS = 32;

/** Keeps a file up to date with the latest settled picture that has a window in it. */
export class Camera {
  #previous: Screenshot | null = null;
  #saved: Screenshot | null = null;
  #changes = 0;

  private constructor(
    private readonly compositor: Compositor,
    private readonly path: string,
    private readonly emptyPixels: number,
  ) {}

  /** Call it while the desktop is still empty. */
  static async aimAt(compositor: Compositor, path: string): Promise<Camera> {
    return new Camera(compositor, path, (await compositor.screenshot()).count(compositor.background));
  }

  /** Whether the file has been written. */
  get hasPicture(): boolean {
    return this.#saved !== null;
  }

  /** Takes one screenshot, and saves it if it is the first with a window, or has settled. */
  async shoot(): Promise<'empty' | 'changing' | 'settled'> {
    const shot = await this.compositor.screenshot();
    const isUnchanged = areEqual(shot, this.#previous);
    this.#previous = shot;
    if (shot.count(this.compositor.background) >= this.emptyPixels - POINTER_PIXELS) return 'empty';
    const isSettled = isUnchanged || ++this.#changes >= PATIENCE;
    if (isSettled) this.#changes = 0;
    if (!this.#saved || (isSettled && !areEqual(shot, this.#saved))) {
      savePicture(shot, this.path);
      this.#saved = shot;
    }
    return isSettled ? 'settled' : 'changing';
  }

  /** Shoots until the signal aborts or, with `once`, until a picture has settled. */
  async follow(signal: AbortSignal, once: boolean): Promise<void> {
    while (!signal.aborted) {
      if ((await this.shoot()) !== 'settled') continue;
      if (once) return;
      await sleep(REST, undefined, { signal }).catch(() => {});
    }
  }
}

function areEqual(shot: Screenshot, other: Screenshot | null): boolean {
  return other !== null && Buffer.compare(shot.data, other.data) === 0;
}
