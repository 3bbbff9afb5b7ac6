import { clearImmediate, setImmediate } from '../../../ffi/event-loop.js';

const MAX_RATE = 1000;

/** Repeats the held key. It has a timer only while one is held. */
export class KeyRepeat {
  /** For compositors too old to name theirs. */
  #rate = 25;
  #delay = 400;
  #keycode: number | null = null;
  #timer: NodeJS.Timeout | undefined;
  #immediate: NodeJS.Immediate | undefined;

  /** Sets repeats a second, where 0 is none, and the milliseconds before the first. */
  configure(rate: number, delay: number): void {
    this.#rate = Math.min(rate, MAX_RATE);
    this.#delay = Math.max(delay, 0);
    if (rate <= 0) this.stop();
  }

  /** Repeats this key instead of any other. `repeat` gets the milliseconds since the press. */
  start(keycode: number, repeat: (elapsed: number) => void): void {
    this.stop();
    if (this.#rate <= 0) return;
    this.#keycode = keycode;
    const start = performance.now();
    const fire = (): void => {
      wait(1000 / this.#rate);
      repeat(Math.round(performance.now() - start));
    };
    const wait = (delay: number): void => {
      // Immediates run after the socket is read, so a release that came during a slow handler wins.
      this.#timer = setTimeout(() => (this.#immediate = setImmediate(fire)), delay).unref();
    };
    wait(this.#delay);
  }

  /** Stops if this is the key that repeats. */
  release(keycode: number): void {
    if (keycode === this.#keycode) this.stop();
  }

  /** Stops. */
  stop(): void {
    clearTimeout(this.#timer);
    clearImmediate(this.#immediate);
    this.#keycode = null;
    this.#timer = this.#immediate = undefined;
  }
}
