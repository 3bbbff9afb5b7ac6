import { localeTag, say } from '../locale/current.js';
import { tagOfPosixName } from '../locale/tags.js';

/** How a field's text is read. */
export interface NumberSyntax {
  /** The field holds whole numbers, so that a mark which may group digits does. */
  readonly isWhole?: boolean;
  /** The field itself shows grouped digits, to the same effect. */
  readonly isGrouped?: boolean;
  /** Whether `1e3` is a number. */
  readonly hasExponent?: boolean;
}

/** A number that was read, and its decimal places without trailing zeroes. */
export interface Reading {
  readonly value: number;
  readonly places: number;
}

interface NumberLocale {
  readonly name: string | undefined;
  readonly tag: string | undefined;
  readonly decimal: string;
  readonly group: string;
}

/** What other scripts and input methods type for a sign or a mark, beyond the full-width forms. */
const TWINS: Readonly<Record<string, string>> = {
  '−': '-',
  '‐': '-',
  '–': '-',
  ー: '-',
  '。': '.',
  '、': ',',
  '،': ',',
};
const ARABIC_DECIMAL = '٫';
/** Marks that only ever group digits. */
const GROUP_MARKS = /[\p{Zs}'’ʼ٬]/gu;
/** In threes, or in twos before the last three as in India. */
const GROUPED = /^(?:[1-9]\d{0,2}(?:_\d{3})+|[1-9]\d?(?:_\d{2})+_\d{3})$/;

let current: NumberLocale | null = null;

/** Unless the program has chosen a locale, that of the environment's numbers. `Intl` would follow that of messages. */
function numberLocale(): NumberLocale {
  const { LC_ALL, LC_NUMERIC, LANG } = process.env;
  const chosen = localeTag('numbers');
  const name = chosen ? `chosen ${chosen}` : [LC_ALL, LC_NUMERIC, LANG].find(Boolean);
  if (current && current.name === name) return current;
  const tag = chosen ?? (name && (tagOfPosixName(name) ?? 'en-US'));
  const parts = new Intl.NumberFormat(tag, { numberingSystem: 'latn' }).formatToParts(1234567.5);
  const find = (type: string): string | undefined => parts.find((part) => part.type === type)?.value;
  return (current = { name, tag, decimal: find('decimal') ?? '.', group: find('group') ?? ',' });
}

/** The locale's decimal mark. */
export function decimalMark(): string {
  return numberLocale().decimal;
}

/** A number as the locale writes it, with so many decimal places. It has no exponent, and only ASCII digits. */
export function formatNumber(value: number, fewest: number, most: number, useGrouping = false): string {
  const options = { numberingSystem: 'latn', minimumFractionDigits: fewest, maximumFractionDigits: most, useGrouping };
  const text = new Intl.NumberFormat(numberLocale().tag, options).format(Math.abs(value));
  return value < 0 && /[1-9]/.test(text) ? `-${text}` : text;
}

/** The text with ASCII for the digits, signs and marks of any script. */
export function toAsciiNumber(text: string): string {
  return text.replace(/\P{ASCII}/gu, (character) => {
    if (/\p{Nd}/u.test(character)) return digitOf(character);
    if (character === ARABIC_DECIMAL) return '.';
    return TWINS[character] ?? (/[！-～]/.test(character) ? character.normalize('NFKC') : character);
  });
}

/** Unicode lays out each script's digits from 0 to 9, and some such runs follow one another. */
function digitOf(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/**
 * Whether a number field lets a character be typed. Leaving out the comma of 1,5 or the stroke of 1/2 would make
 * another number, so all such are let in, for the reader to judge.
 */
export function mayBeInNumber(character: string): boolean {
  return /^[\p{N}\p{P}\p{Sm}\p{Zs}\p{Cf}ʼeE]$/u.test(toAsciiNumber(character));
}

/** What a text may mean: nothing, one number, or two if its mark may be either kind. The smaller is then first. */
export function readNumber(text: string, syntax: NumberSyntax = {}): Reading[] {
  // Text that was copied from a right-to-left page has direction marks in it.
  const plain = toAsciiNumber(text.replace(/\p{Cf}/gu, '').trim()).replace(GROUP_MARKS, '_');
  const [, sign, body, exponent = ''] = /^([+-]?)([\d.,_]+)(e[+-]?\d+)?$/i.exec(plain) ?? [];
  if (!body || text.includes('_') || (exponent && !syntax.hasExponent)) return [];

  const readWith = (decimal: string): Reading | null => {
    const [whole = '', fraction = '', ...rest] = decimal ? body.split(decimal) : [body];
    const marks = new Set(whole.match(/\D/g));
    if (rest.length > 0 || /\D/.test(fraction) || marks.size > 1) return null;
    if (marks.size > 0 && !GROUPED.test(whole.replace(/\D/g, '_'))) return null;
    const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`) + 0;
    const places = Math.max(0, fraction.search(/[1-9]0*$/) + 1 - Number(exponent.slice(1)));
    return Number.isFinite(value) ? { value, places: Number.isInteger(value) && exponent ? 0 : places } : null;
  };

  const mark = /[.,](?=\d*$)/.exec(body)?.[0] ?? '';
  const asDecimal = readWith(mark);
  const isArabic = text.includes(ARABIC_DECIMAL);
  const asGroup = mark && !isArabic ? readWith('') : null;
  // A point is a decimal mark everywhere, and so is a comma after another kind of mark.
  if (!asGroup && (mark !== ',' || /\D.*\D/.test(body))) return asDecimal ? [asDecimal] : [];
  const { decimal, group } = numberLocale();
  if (mark === decimal) return asDecimal ? [asDecimal] : [];
  if (!asGroup) return asDecimal && mark !== group ? [asDecimal] : [];
  if (!asDecimal || (mark === group && (mark === ',' || syntax.isWhole || syntax.isGrouped))) return [asGroup];
  return mark === '.' && mark !== group ? [asDecimal] : [asDecimal, asGroup];
}

/** What to tell the user about a text with two readings. It does not quote the text. */
export function ambiguityMessage(): string {
  return say(decimalMark() === ',' ? 'number.useComma' : 'number.usePoint');
}
