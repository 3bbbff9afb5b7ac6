import { floorIndex, graphemeBounds } from '../../../render/text/graphemes.js';

/** Towards the start or the end of the text. */
export type Direction = -1 | 1;

/** A range of positions, in order. */
export interface TextRange {
  readonly from: number;
  readonly to: number;
}

/** The segmenter slows with the length of its input, so it sees this much on each side. */
const WORD_REACH = 512;
let segmenter: Intl.Segmenter | undefined;

/** The next bound of a grapheme cluster in a line, or the line's end. */
export function graphemeStep(text: string, offset: number, direction: Direction): number {
  const bounds = graphemeBounds(text);
  if (direction < 0) return bounds[floorIndex(bounds, offset - 1)] ?? 0;
  return bounds[floorIndex(bounds, offset) + 1] ?? text.length;
}

/** Latin, Greek, Cyrillic, kana and emoji: what is built on one of these is seen as one character. */
const INDIVISIBLE = /^[\0-\u02af\u0370-\u052f\u1e00-\u1fff\u3040-\u30ff\p{Emoji}]/u;
/** An Indic vowel sign that is written in parts, around its consonant, and all back to that consonant. */
const SPLIT_VOWEL =
  /\P{M}\p{M}*[\u09cb\u09cc\u0b48\u0b4b\u0b4c\u0bca-\u0bcc\u0c47\u0c48\u0cc7\u0cc8\u0cca\u0ccb\u0d4a-\u0d4c]$/u;
/** Letters in their own right, though Unicode can decompose them: with a hamza or madda, with a nukta, and Hangul. */
const WHOLE_LETTER = /^[\u0622-\u0626\u0931\u0958-\u095f\u09dc-\u09df\u0a33\u0a36\u0a59-\u0a5e\uac00-\ud7a3]$/u;

/**
 * What Backspace leaves of a grapheme cluster, as in GTK. Where a syllable is typed sign by sign, as in Thai, Hindi,
 * Arabic and Hebrew, only the last sign goes.
 */
export function afterBackspace(cluster: string): string {
  if (INDIVISIBLE.test(cluster)) return '';
  if (SPLIT_VOWEL.test(cluster)) return cluster.replace(SPLIT_VOWEL, '');
  if (/^\p{sc=Arabic}/u.test(cluster) && WHOLE_LETTER.test(cluster.normalize())) return '';
  const signs = [...cluster];
  const last = signs.pop() ?? '';
  // One code point can hold a letter and its mark.
  if (/[\p{L}\p{M}]/u.test(last) && !WHOLE_LETTER.test(last)) {
    signs.push(...[...last.normalize('NFD')].slice(0, -1));
  }
  return signs.join('');
}

function segmentsAround(text: string, offset: number): (TextRange & { isWord: boolean })[] {
  const bounds = graphemeBounds(text);
  // A word's bound can fall inside a cluster, as between flags.
  const snap = (at: number): number => bounds[floorIndex(bounds, at)] ?? 0;
  const start = snap(offset - WORD_REACH);
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  const segments = segmenter.segment(text.slice(start, snap(offset + WORD_REACH)));
  return Array.from(segments, ({ index, segment, isWordLike }) => ({
    from: snap(start + index),
    to: snap(start + index + segment.length),
    isWord: Boolean(isWordLike) || /\p{Extended_Pictographic}|\p{Regional_Indicator}/u.test(segment),
  })).filter(({ from, to }) => from < to);
}

/** The start of the word before an offset in a line, or the end of the word after it. */
export function wordStep(text: string, offset: number, direction: Direction): number {
  const segments = segmentsAround(text, offset);
  if (direction > 0) return (segments.find(({ to, isWord }) => isWord && to > offset) ?? segments.at(-1))?.to ?? 0;
  return (segments.reverse().find(({ from, isWord }) => isWord && from < offset) ?? segments.at(-1))?.from ?? 0;
}

/** The word that touches an offset in a line, or else the spaces or the sign there. */
export function wordAround(text: string, offset: number): TextRange {
  const touching = segmentsAround(text, offset)
    .filter(({ from, to }) => from <= offset && offset <= to)
    .reverse();
  return touching.find(({ isWord }) => isWord) ?? touching[0] ?? { from: offset, to: offset };
}
