import { badArgument } from '../../base/arguments.js';
import * as codes from '../../events/keys/key-codes.js';
import { isLetterCode, isSpecialCode, modifierOf, upperLatin } from '../../events/keys/key-traits.js';
import { MOD_NONE, MOD_SHIFT } from '../../events/keys/modifiers.js';
import { AcceleratorEntry } from '../../input/keyboard/accelerator-entry.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';

/** A key. Without `text`, it gives what it does in the US layout. */
export type Key = Pick<KeyStroke, 'keyCode' | 'text' | 'unicodeKey'>;

/** A key, and the `MOD_*` bits to hold for it. */
export type Chord = readonly [key: Key, modifiers: number];

const PLAIN = "`1234567890-=[]\\;',./";
const SHIFTED = '~!@#$%^&*()_+{}|:"<>?';
const MODIFIER_KEYS = [codes.WXK_CONTROL, codes.WXK_ALT, codes.WXK_SHIFT, codes.WXK_WINDOWS_LEFT];
const CONTROL_KEYS = new Map([
  ['\n', codes.WXK_RETURN],
  ['\r', codes.WXK_RETURN],
  ['\t', codes.WXK_TAB],
  ['\b', codes.WXK_BACK],
]);
const KEYPAD_TEXT = new Map<number, string>([
  ...Array.from({ length: 10 }, (_, digit): [number, string] => [codes.WXK_NUMPAD0 + digit, String(digit)]),
  [codes.WXK_NUMPAD_ADD, '+'],
  [codes.WXK_NUMPAD_SUBTRACT, '-'],
  [codes.WXK_NUMPAD_MULTIPLY, '*'],
  [codes.WXK_NUMPAD_DIVIDE, '/'],
  [codes.WXK_NUMPAD_DECIMAL, '.'],
]);

/** The keys that set these modifiers. */
export function keysOf(modifiers: number): Key[] {
  return MODIFIER_KEYS.filter((keyCode) => modifierOf(keyCode) & modifiers).map((keyCode) => ({ keyCode }));
}

/** What a key types. */
export function textOf(keyCode: number, modifiers: number, locks: ReadonlySet<number>): string | undefined {
  if (isSpecialCode(keyCode)) return KEYPAD_TEXT.get(keyCode);
  if (keyCode < 0x20 || keyCode === codes.WXK_DELETE) return undefined;
  const character = String.fromCodePoint(keyCode);
  const isShifted = (modifiers & MOD_SHIFT) !== 0;
  if (!isLetterCode(keyCode)) return (isShifted && SHIFTED[PLAIN.indexOf(character)]) || character;
  return isShifted === locks.has(codes.WXK_CAPITAL) ? character.toLowerCase() : character;
}

/** The key for a `WXK_*` code, a character's code or a character. */
export function toKey(call: string, key: number | string): Key {
  const code = typeof key === 'string' && [...key].length === 1 ? key.codePointAt(0) : key;
  if (typeof code !== 'number' || !Number.isInteger(code) || code < 1 || code > 0x10ffff) {
    throw badArgument(call, 'a WXK_* code or one character', key);
  }
  return typeof key === 'string' && code > 0xff ? chordFor(key)[0] : { keyCode: upperLatin(code) };
}

/** The chord that types a character. */
export function chordFor(character: string): Chord {
  const control = CONTROL_KEYS.get(character);
  if (control) return [{ keyCode: control }, MOD_NONE];
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x20 || code === codes.WXK_DELETE) return [{ keyCode: code }, MOD_NONE];
  if (code > 0xff) return [{ keyCode: codes.WXK_NONE, unicodeKey: code, text: character }, MOD_NONE];
  const plain = PLAIN[SHIFTED.indexOf(character)];
  const key = { keyCode: plain ? plain.charCodeAt(0) : upperLatin(code), text: character };
  return [key, plain || isLetterCode(code) ? MOD_SHIFT : MOD_NONE];
}

/** Reads a chord that is written as in a menu. */
export function parseChord(call: string, text: string): Chord {
  const entry = new AcceleratorEntry();
  if (typeof text !== 'string' || !entry.fromString(text)) {
    throw badArgument(call, "a key such as 'Enter', 'F5' or 'Ctrl+S'", text);
  }
  return [{ keyCode: entry.getKeyCode() }, entry.getFlags()];
}
