import { checkOptions } from '../../../protocols/options.js';
import { badArgument } from '../../base/arguments.js';

/**
 * The characters of an on-screen keyboard. A row is a string of keys with spaces between; a key types its text. A row
 * holds up to 16 keys, as in `'α σ δ .gr'`.
 */
export interface KeyboardLayout {
  /** The rows above the space bar. The last one gets Shift and Backspace. */
  readonly letters: readonly string[];
  /** The rows with Shift on; by default `letters` in upper case. */
  readonly shifted?: readonly string[];
  /** Pages of rows behind the `?123` key; by default digits and all of ASCII's signs. */
  readonly symbols?: readonly (readonly string[])[];
  /** The rows for number, digit and phone fields; by default a pad that suits the purpose. */
  readonly numbers?: readonly string[];
  /** For a key, the row that a long press offers. These add to the built-in ones, or replace them. */
  readonly accents?: Readonly<Record<string, string>>;
  /** The two keys on either side of the space bar; `', .'` by default. Email and URL fields keep their own. */
  readonly punctuation?: string;
  /** What the keys that lead back to `letters` show; `'ABC'` by default. */
  readonly label?: string;
  /** Adds a key that switches to these Latin letters. Email, URL and password fields start with them. */
  readonly latin?: 'qwerty' | 'qwertz' | 'azerty';
}

/** The layouts that belong to no one language. */
export const LATIN_LAYOUTS = {
  qwerty: { letters: ['q w e r t y u i o p', 'a s d f g h j k l', 'z x c v b n m'] },
  qwertz: { letters: ['q w e r t z u i o p ü', 'a s d f g h j k l ö ä', 'y x c v b n m ß'] },
  azerty: { letters: ['a z e r t y u i o p', 'q s d f g h j k l m', "w x c v b n '"] },
} as const satisfies Record<string, KeyboardLayout>;

/** The languages that have a layout. Those load with the keyboard. */
export const LANGUAGES = ['ar', 'de', 'es', 'fr', 'he', 'hi', 'it', 'pt', 'ru'] as const;

/** The name of a built-in layout: an arrangement of Latin letters, or a language's code. */
export type KeyboardLayoutName = keyof typeof LATIN_LAYOUTS | (typeof LANGUAGES)[number];

const MAX_ROWS = 6;
const MAX_KEYS = 16;

/** The keys of a row. */
export function keysOf(row: string): string[] {
  return row.split(' ').filter(Boolean);
}

/** A built-in layout's name, or a checked copy of the program's layout. */
export function toLayout(
  call: string,
  value: KeyboardLayout | KeyboardLayoutName,
): KeyboardLayout | KeyboardLayoutName {
  const latinNames = Object.keys(LATIN_LAYOUTS);
  if (typeof value === 'string' && [...latinNames, ...LANGUAGES].includes(value)) return value;
  if (typeof value !== 'object' || value === null) {
    const expected = "'qwerty', 'qwertz', 'azerty' or a layout such as { letters: ['a b c'] }";
    throw badArgument(call, `${expected}, or one of the languages ${LANGUAGES.join(', ')}`, value);
  }
  const row = (what: string, given: unknown): string => {
    const count = typeof given === 'string' && !/\p{Cc}/u.test(given) ? keysOf(given).length : 0;
    if (count > 0 && count <= MAX_KEYS) return given as string;
    throw badArgument(call, `a row of 1 to ${MAX_KEYS} printable keys, such as 'a b c', in ${what}`, given);
  };
  const list = <T>(what: string, given: unknown, each: (what: string, item: unknown) => T): T[] => {
    if (Array.isArray(given) && given.length > 0 && given.length <= MAX_ROWS) {
      return Array.from(given, (item) => each(what, item));
    }
    throw badArgument(call, `an array of 1 to ${MAX_ROWS} entries for ${what}`, given);
  };
  const rows = (what: string, given: unknown): string[] => list(what, given, row);
  checkOptions(call, value, ['letters', 'shifted', 'symbols', 'numbers', 'accents', 'punctuation', 'label', 'latin']);
  const { letters, shifted, symbols, numbers, accents = {}, punctuation, label, latin } = value;
  if (typeof accents !== 'object' || accents === null) throw badArgument(call, "accents such as { e: 'é è' }", accents);
  if (punctuation !== undefined && keysOf(row('punctuation', punctuation)).length !== 2) {
    throw badArgument(call, "two keys, such as ', .', in punctuation", punctuation);
  }
  if (latin !== undefined && !latinNames.includes(latin)) {
    throw badArgument(call, "'qwerty', 'qwertz' or 'azerty' for latin", latin);
  }
  return {
    punctuation,
    latin,
    label: label === undefined ? undefined : row('label', label),
    letters: rows('letters', letters),
    shifted: shifted === undefined ? undefined : rows('shifted', shifted),
    symbols: symbols === undefined ? undefined : list('symbols', symbols, rows),
    numbers: numbers === undefined ? undefined : rows('numbers', numbers),
    accents: Object.fromEntries(Object.entries(accents).map(([key, given]) => [key, row('accents', given)])),
  };
}
