import * as keys from '../../events/keys/key-codes.js';
import { isPrintable, isSpecialCode } from '../../events/keys/key-traits.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';

/** The names that differ from the constant's own. The first is the one shown. */
const NAMES: readonly (readonly [code: number, shown: string, ...others: string[]])[] = [
  [keys.WXK_BACK, 'Backspace'],
  [keys.WXK_TAB, 'Tab'],
  [keys.WXK_RETURN, 'Enter'],
  [keys.WXK_ESCAPE, 'Esc'],
  [keys.WXK_SPACE, 'Space'],
  [keys.WXK_DELETE, 'Delete', 'Del'],
  [keys.WXK_INSERT, 'Insert', 'Ins'],
  [keys.WXK_PAGEUP, 'Page Up', 'PgUp'],
  [keys.WXK_PAGEDOWN, 'Page Down', 'PgDn'],
  [keys.WXK_CAPITAL, 'Caps Lock'],
  [keys.WXK_NUMLOCK, 'Num Lock'],
  [keys.WXK_SCROLL, 'Scroll Lock'],
  [keys.WXK_NUMPAD_PAGEUP, 'Num Page Up', 'KP_Prior'],
  [keys.WXK_NUMPAD_PAGEDOWN, 'Num Page Down', 'KP_Next'],
  [keys.WXK_NUMPAD_EQUAL, 'Num ='],
  [keys.WXK_NUMPAD_MULTIPLY, 'Num *'],
  [keys.WXK_NUMPAD_ADD, 'Num +'],
  [keys.WXK_NUMPAD_SUBTRACT, 'Num -'],
  [keys.WXK_NUMPAD_DECIMAL, 'Num .'],
  [keys.WXK_NUMPAD_DIVIDE, 'Num /'],
];

const codesByName = new Map<string, number>();
const namesByCode = new Map<number, string>();

function fold(name: string): string {
  return name.toLowerCase().replace(/[ _]/g, '');
}

function learn(code: number, shown: string, ...others: string[]): void {
  if (!namesByCode.has(code)) namesByCode.set(code, shown);
  for (const name of [shown, ...others]) codesByName.set(fold(name), code);
}

function learnNames(): void {
  if (namesByCode.size > 0) return;
  for (const [code, ...names] of NAMES) learn(code, ...names);
  for (const [constant, code] of Object.entries(keys)) {
    if (/^WXK_(NONE|START|COMMAND|RAW_|CONTROL_|CATEGORY_)/.test(constant)) continue;
    const words = constant
      .replace(/^WXK_/, '')
      .replace(/^NUMPAD_?/, 'NUM_')
      .split('_');
    const name = words.map((word) => word.charAt(0) + word.slice(1).toLowerCase()).join(' ');
    learn(code, name, name.replace(/^Num /, 'KP_'));
  }
}

/** A character's code in an accelerator, which is its upper case. Other codes stay as they are. */
export function foldKeyCode(code: number): number {
  if (isSpecialCode(code) || !isPrintable(code)) return code;
  const upper = String.fromCodePoint(code).toUpperCase();
  const folded = upper.codePointAt(0) ?? code;
  return String.fromCodePoint(folded) === upper && !isSpecialCode(folded) ? folded : code;
}

/** The code of one character; `WXK_NONE` for other text, and for a character whose number a `WXK_*` key has. */
export function keyCodeOfCharacter(text: string): number {
  const code = text.codePointAt(0) ?? 0;
  return isPrintable(code) && !isSpecialCode(code) && String.fromCodePoint(code) === text ? foldKeyCode(code) : 0;
}

/** The code of what is on a key in the present layout. */
export function ownCodeOf({ keyCode, unicodeKey = keyCode }: KeyStroke): number {
  return foldKeyCode(unicodeKey);
}

/** Whether a key's name in shortcuts is borrowed: a digit that takes Shift to type, or a character of a Latin layout. */
export function hasFallback(stroke: KeyStroke): boolean {
  const name = foldKeyCode(stroke.latinCode ?? stroke.keyCode);
  return name !== keys.WXK_NONE && name !== ownCodeOf(stroke);
}

/** The code for a character or a name such as `F5` or `PgUp`; `WXK_NONE` if there is none. */
export function keyCodeOfName(name: string): number {
  learnNames();
  return keyCodeOfCharacter(name) || (codesByName.get(fold(name)) ?? keys.WXK_NONE);
}

/** The key's name as a menu shows it; empty if the code is no key's. */
export function nameOfKeyCode(code: number): string {
  learnNames();
  return namesByCode.get(code) ?? (isPrintable(code) && !isSpecialCode(code) ? String.fromCodePoint(code) : '');
}
