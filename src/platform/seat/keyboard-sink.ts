import type { Surface } from '../surface.js';

/** A key going down or up, with the layout already applied. */
export interface KeyStroke {
  /** What `EVT_KEY_DOWN` reports: a `WXK_*` code, or the key's upper-case Latin-1 character. */
  readonly keyCode: number;
  /** The `MOD_*` bits, with this key's own effect included. */
  readonly modifiers: number;
  /** The printable text that the key gives, as if Control, Alt and Super were not held. */
  readonly text?: string;
  /** The key's name in shortcuts; `keyCode` by default. `WXK_NONE` if AltGr or a dead key made it another character. */
  readonly latinCode?: number;
  /** The character on the key, if the layout is not the one that `keyCode` comes from. */
  readonly unicodeKey?: number;
  readonly isRepeat?: boolean;
  /** Milliseconds from an arbitrary start. */
  readonly time?: number;
  /** The XKB keysym. */
  readonly keysym?: number;
  /** The XKB keycode. */
  readonly scanCode?: number;
}

/** Takes keyboard input from a seat, or from anything that acts as one. */
export interface KeyboardSink {
  /** A real keyboard appeared, so the compositor decides which window is active. */
  attach(): void;
  /** It is gone. */
  detach(): void;
  /** The surface got the keyboard while these keys were down already. */
  enter(surface: Surface, held?: readonly KeyStroke[]): void;
  /** It lost the keyboard, or is gone. Keys that are still held will report no release. */
  leave(surface: Surface): void;
  /** A key went down, or repeats. */
  keyDown(stroke: KeyStroke): void;
  /** A key was released. */
  keyUp(stroke: KeyStroke): void;
  /** Text arrived with no key, as from an input method. */
  commitText(text: string): void;
  /** The `MOD_*` bits changed, or the lock keys that are on, given as `WXK_*` codes. */
  setModifiers(modifiers: number, locks: readonly number[]): void;
}
