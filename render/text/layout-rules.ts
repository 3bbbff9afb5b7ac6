import type { Subtable } from './layout-tables.js';

/** Says whether a glyph fits one place in a rule. */
export type Place = (glyph: number) => boolean;

/** The glyphs that a rule wants around its first one. */
export interface Rule {
  readonly before: readonly Place[];
  readonly after: readonly Place[];
}

const exactly =
  (wanted: number): Place =>
  (glyph) =>
    glyph === wanted;

/** The rules in the set at an index of the list that stands at `at`. */
function ruleSet(subtable: Subtable, at: number, index: number): Subtable[] {
  if (index >= subtable.word(at) || subtable.word(at + 2 + 2 * index) === 0) return [];
  const set = subtable.follow(at + 2 + 2 * index);
  return set.list(0).map((offset) => set.from(offset));
}

/** The ligatures of a subtable that start with a glyph. */
export function ligatureRules(subtable: Subtable, glyph: number): Rule[] {
  const index = subtable.follow(2).indexOf(glyph);
  return index < 0
    ? []
    : ruleSet(subtable, 4, index).map((rule) => ({ before: [], after: rule.list(2, 1).map(exactly) }));
}

function coverageRules(subtable: Subtable, glyph: number, isChained: boolean): Rule[] {
  const inputAt = isChained ? 4 + 2 * subtable.word(2) : 2;
  const firstAt = isChained ? inputAt + 2 : 6;
  if (subtable.follow(firstAt).indexOf(glyph) < 0) return [];
  const covered =
    (offset: number): Place =>
    (other) =>
      subtable.from(offset).indexOf(other) >= 0;
  const rest = subtable.list(inputAt, 1, firstAt + 2);
  const ahead = isChained ? subtable.list(firstAt + 2 + 2 * rest.length) : [];
  return [{ before: isChained ? subtable.list(2).map(covered) : [], after: [...rest, ...ahead].map(covered) }];
}

/** The rules of a contextual subtable, chained or not, that start with a glyph. */
export function contextRules(subtable: Subtable, glyph: number, isChained: boolean): Rule[] {
  const format = subtable.word(0);
  if (format === 3) return coverageRules(subtable, glyph, isChained);
  const index = subtable.follow(2).indexOf(glyph);
  if (index < 0) return [];
  // A rule names glyphs in format 1, and in format 2 classes of the definition that `link` leads to.
  const places = (values: number[], link: number): Place[] =>
    values.map((value) => (format === 1 ? exactly(value) : (other) => subtable.classOf(link, other) === value));
  const inputLink = isChained ? 6 : 4;
  const rules =
    format === 1
      ? ruleSet(subtable, 4, index)
      : ruleSet(subtable, isChained ? 10 : 6, subtable.classOf(inputLink, glyph));
  return rules.map((rule) => {
    if (!isChained) return { before: [], after: places(rule.list(0, 1, 4), inputLink) };
    const before = rule.list(0);
    const rest = rule.list(2 + 2 * before.length, 1);
    const ahead = rule.list(4 + 2 * (before.length + rest.length));
    return { before: places(before, 4), after: [...places(rest, inputLink), ...places(ahead, 8)] };
  });
}

const X_ADVANCE = 4;
/** The fields of a value record that move or space a glyph; the others link to tables for hinting. */
const FIELDS = [1, 2, 4, 8];

function recordSize(format: number): number {
  return format === 0 ? 0 : 2 * (format & 1) + recordSize(format >> 1);
}

/**
 * What a pair subtable adds to the first glyph's advance, in font units. Undefined if it does not match the pair, and
 * NaN if it does more than that.
 */
export function pairKerning(subtable: Subtable, first: number, second: number): number | undefined {
  const index = subtable.follow(2).indexOf(first);
  if (index < 0) return undefined;
  const format = subtable.word(4);
  const size = recordSize(format) + recordSize(subtable.word(6));
  let record: Subtable;
  if (subtable.word(0) === 1) {
    const set = subtable.follow(10 + 2 * index);
    const at = set.search(second, 2, set.word(0), size + 2);
    if (at < 0) return undefined;
    record = set.from(at + 2);
  } else {
    const row = subtable.classOf(8, first);
    const column = subtable.classOf(10, second);
    if (row >= subtable.word(12) || column >= subtable.word(14)) return undefined;
    record = subtable.from(16 + (row * subtable.word(14) + column) * size);
  }
  if (subtable.word(6) !== 0) return NaN;
  let kerning = 0;
  for (const field of FIELDS) {
    const value = format & field ? record.signed(recordSize(format & (field - 1))) : 0;
    if (field === X_ADVANCE) kerning += value;
    else if (value !== 0) return NaN;
  }
  return kerning;
}
