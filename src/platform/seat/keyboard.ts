import { readSync } from 'node:fs';
import { queueMicrotask } from '../../../ffi/event-loop.js';
import { closeFd } from '../../../ffi/libc.js';
import { MissingLibraryError } from '../../../ffi/library.js';
import { WlKeyboardKeymapFormat, WlKeyboardKeyState, type WlKeyboard } from '../../../protocols/generated/wayland.js';
import { modifierOf } from '../../events/keys/key-traits.js';
import type { Surface } from '../surface.js';
import { Composer } from './keyboard-compose.js';
import { Keymap, type MappedKey, type ModifierState } from './keyboard-keymap.js';
import { SPECIAL_KEYS } from './keyboard-keysyms.js';
import { KeyRepeat } from './keyboard-repeat.js';
import type { KeyboardSink } from './keyboard-sink.js';
import type { Seat } from './seat.js';

/** XKB keycodes are the kernel's plus this. */
const KEYCODE_OFFSET = 8;
const MAX_KEYMAP_BYTES = 16 << 20;
const NO_MODIFIERS: ModifierState = [0, 0, 0, 0];

/** A seat's keyboard: turns the compositor's keycodes into strokes. */
export class Keyboard {
  readonly #seat: Seat;
  readonly #sink: KeyboardSink;
  readonly #wlKeyboard: WlKeyboard;
  readonly #composer = new Composer();
  readonly #repeat = new KeyRepeat();
  /** What each held key meant when it went down, so that its release names the same key. */
  readonly #held = new Map<number, MappedKey>();
  #keymap: Keymap | null = null;
  #modifierState = NO_MODIFIERS;
  #surface: Surface | null = null;
  /** The surface that the keyboard left in this batch of events. */
  #justLeft: Surface | null = null;
  /** Counts the times that the compositor has moved the keyboard. */
  #moves = 0;
  #hasWarned = false;

  constructor(seat: Seat, sink: KeyboardSink) {
    this.#seat = seat;
    this.#sink = sink;
    const keyboard = (this.#wlKeyboard = seat.wlSeat.getKeyboard());
    keyboard.on('keymap', (format, fd, size) => this.#setKeymap(takeKeymapText(format, fd, size)));
    keyboard.on('repeatInfo', (rate, delay) => this.#repeat.configure(rate, delay));
    keyboard.on('modifiers', (_serial, ...state) => this.#setModifiers(state));
    keyboard.on('leave', () => this.#leave());
    keyboard.on('enter', (serial, wlSurface, keys) => {
      seat.noteSerial(serial, 'other');
      seat.serials.focus = serial;
      this.#enter(seat.platform.surfaceOf(wlSurface), keys);
    });
    keyboard.on('key', (serial, time, key, state) => {
      const isDown = state === WlKeyboardKeyState.Pressed;
      seat.noteSerial(serial, isDown ? 'press' : 'keyUp');
      const keycode = (key + KEYCODE_OFFSET) >>> 0;
      if (isDown) this.#press(keycode, time);
      else this.#release(keycode, time);
    });
    sink.attach();
  }

  /** Whether it is on one of our surfaces. */
  get hasFocus(): boolean {
    return this.#surface?.isDisposed === false;
  }

  /** Lets go of the keyboard, as if it had left. */
  dispose(): void {
    this.#wlKeyboard.dispose();
    this.#leave();
    this.#composer.dispose();
    this.#keymap?.dispose();
    this.#keymap = null;
    this.#sink.detach();
  }

  #setKeymap(text: string | null): void {
    try {
      const keymap = text === null ? null : Keymap.parse(text);
      if (text !== null && !keymap) this.#warn("The compositor's keymap is not valid; keys may type the wrong text.");
      if (keymap) this.#keymap?.dispose();
      this.#keymap = keymap ?? this.#keymap ?? Keymap.systemDefault();
    } catch (error) {
      if (!(error instanceof MissingLibraryError)) throw error;
      this.#warn(`The keyboard is off: ${error.message}`);
    }
    this.#repeat.stop();
    this.#composer.reset();
    this.#setModifiers(this.#modifierState);
  }

  #warn(message: string): void {
    if (!this.#hasWarned) process.emitWarning(message);
    this.#hasWarned = true;
  }

  #setModifiers(state: ModifierState): void {
    this.#modifierState = state;
    if (!this.#keymap) return;
    this.#keymap.update(state);
    this.#seat.modifiers = this.#keymap.modifiers;
    this.#sink.setModifiers(this.#seat.modifiers, this.#keymap.locks);
  }

  #enter(entered: Surface | null, keys: Uint8Array): void {
    // No leave comes for a surface that was destroyed.
    this.#leave();
    // A popup may be gone by the time that its grab is answered. The window that it was for must not seem left.
    const surface = entered ?? this.#justLeft;
    if (!surface) return;
    if (!entered) this.#leaveUnlessMoved();
    if (!this.#keymap) this.#setKeymap(null);
    this.#surface = surface;
    const view = new DataView(keys.buffer, keys.byteOffset, keys.byteLength);
    for (let offset = 0; this.#keymap && offset + 4 <= keys.length; offset += 4) {
      const keycode = (view.getUint32(offset, true) + KEYCODE_OFFSET) >>> 0;
      this.#held.set(keycode, this.#keymap.translate(keycode));
    }
    this.#sink.enter(surface, [...this.#held.values()]);
  }

  #leave(): void {
    this.#moves++;
    const surface = this.#surface;
    if (!surface) return;
    this.#surface = null;
    this.#justLeft = surface;
    queueMicrotask(() => (this.#justLeft = null));
    this.#repeat.stop();
    this.#composer.reset();
    this.#held.clear();
    const [, , locked, group] = this.#modifierState;
    this.#setModifiers([0, 0, locked, group]);
    this.#sink.leave(surface);
  }

  /** Gives the compositor time to hear that a surface is gone, and to say where the keyboard is now. */
  #leaveUnlessMoved(): void {
    const moves = this.#moves;
    const leave = (): void => void (moves === this.#moves && this.#leave());
    void this.#seat.platform.roundtrip().then(leave);
  }

  /** The keymap, if keys have somewhere to go. Those sent to a popup that has just gone are still its window's. */
  #activeKeymap(): Keymap | null {
    if (this.#surface?.isDisposed) this.#leaveUnlessMoved();
    return this.#surface && this.#keymap;
  }

  #press(keycode: number, time: number): void {
    const keymap = this.#activeKeymap();
    if (!keymap) return;
    const plain = keymap.translate(keycode);
    const key = this.#composer.apply(plain);
    this.#held.set(keycode, key);
    if (this.#composer.isComposing || key.keyCode !== plain.keyCode) this.#repeat.stop();
    else if (keymap.repeats(keycode)) this.#repeat.start(keycode, (elapsed) => this.#again(keycode, time + elapsed));
    // The compositor reports a modifier only after its key.
    this.#sink.keyDown({ ...key, time, modifiers: key.modifiers | ownModifier(key) });
  }

  #again(keycode: number, time: number): void {
    if (this.#surface?.isDisposed) return this.#repeat.stop();
    const key = this.#activeKeymap()?.translate(keycode);
    if (key) this.#sink.keyDown({ ...key, time: time >>> 0, isRepeat: true });
  }

  #release(keycode: number, time: number): void {
    const keymap = this.#activeKeymap();
    if (!keymap) return;
    this.#repeat.release(keycode);
    const key = this.#held.get(keycode) ?? keymap.translate(keycode);
    this.#held.delete(keycode);
    const own = modifierOf(key.keyCode);
    const isTwinHeld = [...this.#held.values()].some((other) => ownModifier(other) === own);
    this.#sink.keyUp({ ...key, time, modifiers: isTwinHeld ? keymap.modifiers : keymap.modifiers & ~own });
  }
}

/** The modifier that a press sets. The Alt key sets none when it switches the layout, for example. */
function ownModifier(key: MappedKey): number {
  return SPECIAL_KEYS.has(key.keysym) ? modifierOf(key.keyCode) : 0;
}

/** Reads and closes the descriptor. Null if there is no keymap, and empty if it cannot be read. */
function takeKeymapText(format: WlKeyboardKeymapFormat, fd: number, size: number): string | null {
  try {
    if (format !== WlKeyboardKeymapFormat.XkbV1) return null;
    // Read, not mapped: a file that is shorter than `size` would end the process with SIGBUS.
    const bytes = Buffer.alloc(Math.min(size, MAX_KEYMAP_BYTES) + 1);
    readSync(fd, bytes, 0, bytes.length - 1, 0);
    return bytes.toString('utf8', 0, bytes.indexOf(0));
  } catch {
    return '';
  } finally {
    closeFd(fd);
  }
}
