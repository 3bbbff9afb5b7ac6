import { checkOptions } from '../../protocols/options.js';
import { ORIGIN, type Point } from '../../render/geometry.js';
import { EventType } from './event-type.js';
import { EVENT_PROPAGATE_MAX } from './event.js';
import { InputEvent } from './input-event.js';
import * as keys from './keys/key-codes.js';

const CATEGORIES: readonly (readonly [category: number, codes: readonly number[]])[] = [
  [keys.WXK_CATEGORY_ARROW, [keys.WXK_LEFT, keys.WXK_RIGHT, keys.WXK_UP, keys.WXK_DOWN]],
  [keys.WXK_CATEGORY_ARROW, [keys.WXK_NUMPAD_LEFT, keys.WXK_NUMPAD_RIGHT, keys.WXK_NUMPAD_UP, keys.WXK_NUMPAD_DOWN]],
  [keys.WXK_CATEGORY_PAGING, [keys.WXK_PAGEUP, keys.WXK_PAGEDOWN, keys.WXK_NUMPAD_PAGEUP, keys.WXK_NUMPAD_PAGEDOWN]],
  [keys.WXK_CATEGORY_JUMP, [keys.WXK_HOME, keys.WXK_END, keys.WXK_NUMPAD_HOME, keys.WXK_NUMPAD_END]],
  [keys.WXK_CATEGORY_TAB, [keys.WXK_TAB, keys.WXK_NUMPAD_TAB]],
  [keys.WXK_CATEGORY_CUT, [keys.WXK_BACK, keys.WXK_DELETE, keys.WXK_NUMPAD_DELETE]],
];

/** What a `KeyEvent` reports. Whatever is left out is 0, empty or false. */
export interface KeyEventInit {
  /** See `getKeyCode`. */
  readonly keyCode?: number;
  /** See `getUnicodeKey`. */
  readonly unicodeKey?: number;
  /** See `getText`. */
  readonly text?: string;
  /** The `MOD_*` bits. */
  readonly modifiers?: number;
  /** See `getRawKeyCode`. */
  readonly rawKeyCode?: number;
  /** See `getRawKeyFlags`. */
  readonly rawKeyFlags?: number;
  /** See `isAutoRepeat`. No `EVT_KEY_UP` comes between repeats. */
  readonly isAutoRepeat?: boolean;
  /** See `getPosition`. */
  readonly position?: Point;
}

const INIT_NAMES = [
  'keyCode',
  'unicodeKey',
  'text',
  'modifiers',
  'rawKeyCode',
  'rawKeyFlags',
  'isAutoRepeat',
  'position',
] as const;

/** A key went down or up, or a character was typed. */
export class KeyEvent extends InputEvent {
  readonly #key: KeyEventInit;
  #isNextEventAllowed = false;

  constructor(type: EventType, key: KeyEventInit = {}) {
    super(type);
    if (new.target === KeyEvent) checkOptions('new KeyEvent', key, INIT_NAMES);
    this.#key = { ...key };
    this.setModifiers(this.#key.modifiers ?? 0);
    if (type === EVT_CHAR_HOOK) this.resumePropagation(EVENT_PROPAGATE_MAX);
  }

  /**
   * A `WXK_*` code or a Latin-1 character. In `EVT_CHAR` it is the character typed, or `WXK_NONE` if that is beyond
   * Latin-1. In the other events it names the key whatever the modifiers, and letters are upper case. Ctrl+A types
   * `WXK_CONTROL_A`, and keypad keys their plain twins, such as `WXK_RETURN` for `WXK_NUMPAD_ENTER`. A dead key is
   * `WXK_NONE`.
   */
  getKeyCode(): number {
    return this.#key.keyCode ?? keys.WXK_NONE;
  }

  /** The character as a code point, or `WXK_NONE` for a key such as F1 that is none. */
  getUnicodeKey(): number {
    return this.#key.unicodeKey ?? keys.WXK_NONE;
  }

  /**
   * The text that a field should insert. Empty under Control, Alt or Super, and for keys such as Enter and Backspace.
   */
  getText(): string {
    return this.#key.text ?? '';
  }

  /** The XKB keysym; 0 if the event came from no real keyboard. */
  getRawKeyCode(): number {
    return this.#key.rawKeyCode ?? 0;
  }

  /** The XKB keycode, which names the key's place whatever the layout; 0 if the event came from no real keyboard. */
  getRawKeyFlags(): number {
    return this.#key.rawKeyFlags ?? 0;
  }

  /** Whether the event comes from holding the key down. */
  isAutoRepeat(): boolean {
    return this.#key.isAutoRepeat ?? false;
  }

  /** Where the pointer was last seen, in the client coordinates of the window that the event was sent to. */
  getPosition(): Point {
    return this.#key.position ?? ORIGIN;
  }

  /** The x of `getPosition`. */
  getX(): number {
    return this.getPosition().x;
  }

  /** The y of `getPosition`. */
  getY(): number {
    return this.getPosition().y;
  }

  /** Whether the key is in any of these `WXK_CATEGORY_*` groups. */
  isKeyInCategory(categories: number): boolean {
    return CATEGORIES.some(([category, codes]) => (categories & category) !== 0 && codes.includes(this.getKeyCode()));
  }

  /** In `EVT_CHAR_HOOK`: lets the key's other events follow although the handler does not skip. The climb stops. */
  doAllowNextEvent(): void {
    this.#isNextEventAllowed = true;
  }

  /** Whether `doAllowNextEvent` was called. */
  isNextEventAllowed(): boolean {
    return this.#isNextEventAllowed;
  }
}

/** A key went down. Sent before all else, and climbs to the top-level window; handling it swallows the press. */
export const EVT_CHAR_HOOK = new EventType<KeyEvent>('EVT_CHAR_HOOK');
/** A key went down, or repeats. Handling it without `skip()` prevents `EVT_CHAR`. */
export const EVT_KEY_DOWN = new EventType<KeyEvent>('EVT_KEY_DOWN');
/**
 * A character was typed, or a key such as an arrow pressed. Modifiers, lock keys and dead keys send none, and Tab only
 * to a window with `WANTS_CHARS`.
 */
export const EVT_CHAR = new EventType<KeyEvent>('EVT_CHAR');
/** A key was released. */
export const EVT_KEY_UP = new EventType<KeyEvent>('EVT_KEY_UP');
/** A combination given to `registerHotKey` was pressed. The event has the hot key's id. */
export const EVT_HOTKEY = new EventType<KeyEvent>('EVT_HOTKEY');
