import { badArgument, toFlags, toInteger, toText } from '../../base/arguments.js';
import { WXK_NONE } from '../../events/keys/key-codes.js';
import { MOD_ALT, MOD_CONTROL, MOD_META, MOD_NONE, MOD_SHIFT } from '../../events/keys/modifiers.js';
import { translateShortcut } from '../../locale/key-names.js';
import { foldKeyCode, keyCodeOfName, nameOfKeyCode } from './accelerator-names.js';

/** No modifier is held. */
export const ACCEL_NORMAL = MOD_NONE;
/** Alt is held. */
export const ACCEL_ALT = MOD_ALT;
/** Control is held. */
export const ACCEL_CTRL = MOD_CONTROL;
/** Shift is held. */
export const ACCEL_SHIFT = MOD_SHIFT;
/** Super is held. Most desktops keep such keys for themselves. */
export const ACCEL_META = MOD_META;
/** The same as `ACCEL_CTRL`. */
export const ACCEL_RAW_CTRL = ACCEL_CTRL;
/** The same as `ACCEL_CTRL`. */
export const ACCEL_CMD = ACCEL_CTRL;

const ALL_FLAGS = ACCEL_ALT | ACCEL_CTRL | ACCEL_SHIFT | ACCEL_META;

const PREFIXES: readonly (readonly [flag: number, shown: string, pattern: RegExp])[] = [
  [ACCEL_ALT, 'Alt+', /^alt\s*[+-]\s*/i],
  [ACCEL_CTRL, 'Ctrl+', /^(?:ctrl|control|rawctrl|cmd)\s*[+-]\s*/i],
  [ACCEL_SHIFT, 'Shift+', /^shift\s*[+-]\s*/i],
  [ACCEL_META, 'Super+', /^(?:super|meta)\s*[+-]\s*/i],
];

/**
 * A key with modifiers, and the command that it sends. The characters U+012C to U+01BF cannot be keys, because the
 * `WXK_*` codes have their numbers.
 */
export class AcceleratorEntry {
  #flags = ACCEL_NORMAL;
  #keyCode = WXK_NONE;
  #command = 0;

  /** `keyCode` is a `WXK_*` code, a character's code, or a character or key name such as `'S'` or `'F5'`. */
  constructor(flags = ACCEL_NORMAL, keyCode: number | string = WXK_NONE, command = 0) {
    this.#assign('new AcceleratorEntry', flags, keyCode, command);
  }

  /** The entry for a menu label such as `'&Save\tCtrl+S'`; null if no valid shortcut follows a tab. */
  static create(label: string, command = 0): AcceleratorEntry | null {
    const entry = new AcceleratorEntry(ACCEL_NORMAL, WXK_NONE, command);
    return toText('AcceleratorEntry.create', 'the label', label).includes('\t') && entry.fromString(label)
      ? entry
      : null;
  }

  /** Replaces all three parts. */
  set(flags: number, keyCode: number | string, command: number): void {
    this.#assign('AcceleratorEntry.set', flags, keyCode, command);
  }

  /** The `ACCEL_*` bits. */
  getFlags(): number {
    return this.#flags;
  }

  /** The key. Letters are upper case. */
  getKeyCode(): number {
    return this.#keyCode;
  }

  /** The id that the command event carries. */
  getCommand(): number {
    return this.#command;
  }

  /** Whether the entry has a key. */
  isOk(): boolean {
    return this.#keyCode !== WXK_NONE;
  }

  /** Whether the other entry has the same modifiers, key and command. */
  equals(other: AcceleratorEntry): boolean {
    return (
      other instanceof AcceleratorEntry && this.toString() === other.toString() && this.#command === other.#command
    );
  }

  /**
   * Takes modifiers and key from text such as `'Ctrl+Shift+S'`, or from what follows the tab in a label. Returns false,
   * and changes nothing, if that is no shortcut. Modifiers are `Ctrl`, `Alt`, `Shift` and `Super`, joined by `+` or
   * `-`. A key is a character, a `WXK_*` name without its prefix, `Enter`, `Esc`, `Backspace`, `Del`, `Ins`, `PgUp`,
   * `PgDn`, or a keypad key such as `Num 1` or `KP_Add`, in any case.
   */
  fromString(text: string): boolean {
    let rest = toText('fromString', 'the shortcut', text)
      .slice(text.indexOf('\t') + 1)
      .trim();
    let flags = ACCEL_NORMAL;
    for (let prefix; (prefix = PREFIXES.find(([, , pattern]) => pattern.test(rest)));) {
      flags |= prefix[0];
      rest = rest.replace(prefix[2], '');
    }
    const keyCode = keyCodeOfName(rest);
    if (keyCode === WXK_NONE) return false;
    this.#flags = flags;
    this.#keyCode = keyCode;
    return true;
  }

  /** The shortcut in English, as `fromString` reads it; empty if there is no key. A menu shows it translated. */
  toString(): string {
    if (!this.isOk()) return '';
    return PREFIXES.map(([flag, shown]) => (this.#flags & flag ? shown : '')).join('') + nameOfKeyCode(this.#keyCode);
  }

  /** The same as `toString`, whose names are never translated. */
  toRawString(): string {
    return this.toString();
  }

  /** @internal The shortcut in the user's language. */
  get shownText(): string {
    return translateShortcut(this.toString());
  }

  #assign(call: string, flags: number, key: number | string, command: number): void {
    if (toFlags(call, flags) & ~ALL_FLAGS) throw badArgument(call, 'ACCEL_* flags joined with |', flags);
    const keyCode = typeof key === 'string' ? keyCodeOfName(key) : foldKeyCode(toInteger(call, 'the key', key));
    if (key !== WXK_NONE && nameOfKeyCode(keyCode) === '') {
      throw badArgument(call, "a WXK_* code, a character or a key name such as 'F5'", key);
    }
    this.#command = toInteger(call, 'the command', command);
    this.#flags = flags;
    this.#keyCode = keyCode;
  }
}
