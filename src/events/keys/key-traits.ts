import * as keys from './key-codes.js';
import { MOD_ALT, MOD_CONTROL, MOD_META, MOD_NONE, MOD_SHIFT } from './modifiers.js';

const MODIFIER_KEYS: ReadonlyMap<number, number> = new Map([
  [keys.WXK_SHIFT, MOD_SHIFT],
  [keys.WXK_CONTROL, MOD_CONTROL],
  [keys.WXK_ALT, MOD_ALT],
  [keys.WXK_WINDOWS_LEFT, MOD_META],
  [keys.WXK_WINDOWS_RIGHT, MOD_META],
]);

const KEYPAD_TWINS: ReadonlyMap<number, number> = new Map([
  [keys.WXK_NUMPAD_TAB, keys.WXK_TAB],
  [keys.WXK_NUMPAD_ENTER, keys.WXK_RETURN],
  [keys.WXK_NUMPAD_F1, keys.WXK_F1],
  [keys.WXK_NUMPAD_F2, keys.WXK_F2],
  [keys.WXK_NUMPAD_F3, keys.WXK_F3],
  [keys.WXK_NUMPAD_F4, keys.WXK_F4],
  [keys.WXK_NUMPAD_HOME, keys.WXK_HOME],
  [keys.WXK_NUMPAD_LEFT, keys.WXK_LEFT],
  [keys.WXK_NUMPAD_UP, keys.WXK_UP],
  [keys.WXK_NUMPAD_RIGHT, keys.WXK_RIGHT],
  [keys.WXK_NUMPAD_DOWN, keys.WXK_DOWN],
  [keys.WXK_NUMPAD_PAGEUP, keys.WXK_PAGEUP],
  [keys.WXK_NUMPAD_PAGEDOWN, keys.WXK_PAGEDOWN],
  [keys.WXK_NUMPAD_END, keys.WXK_END],
  [keys.WXK_NUMPAD_BEGIN, keys.WXK_HOME],
  [keys.WXK_NUMPAD_INSERT, keys.WXK_INSERT],
  [keys.WXK_NUMPAD_DELETE, keys.WXK_DELETE],
]);

/** The `MOD_*` bit that holding this key sets, if any. */
export function modifierOf(keyCode: number): number {
  return MODIFIER_KEYS.get(keyCode) ?? MOD_NONE;
}

/** Whether this is Caps Lock, Num Lock or Scroll Lock. */
export function isLockKey(keyCode: number): boolean {
  return keyCode === keys.WXK_CAPITAL || keyCode === keys.WXK_NUMLOCK || keyCode === keys.WXK_SCROLL;
}

/** The main keyboard's key for a keypad key such as Enter or Home; any other code as it is. */
export function withoutKeypad(keyCode: number): number {
  return KEYPAD_TWINS.get(keyCode) ?? keyCode;
}

/** Whether these modifiers make a key a command rather than text. */
export function isShortcut(modifiers: number): boolean {
  return (modifiers & ~MOD_SHIFT) !== 0;
}

/** Whether the code is one of A to Z. */
export function isLetterCode(code: number): boolean {
  return code >= 0x41 && code <= 0x5a;
}

/** Whether the number is in the range of the `WXK_*` codes that are no characters. */
export function isSpecialCode(code: number): boolean {
  return code >= keys.WXK_START && code <= keys.WXK_LAUNCH_F;
}

/** Whether the code point is a character other than a control character. */
export function isPrintable(codePoint: number): boolean {
  return (codePoint >= 0x20 && codePoint < 0x7f) || (codePoint >= 0xa0 && codePoint <= 0x10ffff);
}

/** Turns a to z into A to Z. As in wxGTK, key events leave other letters as they are on the key. */
export function upperLatin(code: number): number {
  return isLetterCode(code - 0x20) ? code - 0x20 : code;
}
