import { Event } from './event.js';
import { MOD_ALT, MOD_CONTROL, MOD_META, MOD_NONE, MOD_SHIFT } from './keys/modifiers.js';

/** What key, mouse and touch events share: the modifier keys that were held. */
export class InputEvent extends Event {
  #modifiers = MOD_NONE;

  /** The `MOD_*` bits of the held modifiers. */
  getModifiers(): number {
    return this.#modifiers;
  }

  /** Sets the `MOD_*` bits. */
  setModifiers(modifiers: number): void {
    this.#modifiers = modifiers;
  }

  /** Whether Control or Alt was held, as in a shortcut. */
  hasModifiers(): boolean {
    return this.controlDown() || this.altDown();
  }

  /** Whether any modifier was held, Shift included. */
  hasAnyModifiers(): boolean {
    return this.#modifiers !== MOD_NONE;
  }

  /** Whether Shift was held. */
  shiftDown(): boolean {
    return (this.#modifiers & MOD_SHIFT) !== 0;
  }

  /** Whether Control was held. */
  controlDown(): boolean {
    return (this.#modifiers & MOD_CONTROL) !== 0;
  }

  /** The same as `controlDown`. */
  cmdDown(): boolean {
    return this.controlDown();
  }

  /** Whether Alt was held. AltGr does not count. */
  altDown(): boolean {
    return (this.#modifiers & MOD_ALT) !== 0;
  }

  /** Whether Super was held. */
  metaDown(): boolean {
    return (this.#modifiers & MOD_META) !== 0;
  }
}
