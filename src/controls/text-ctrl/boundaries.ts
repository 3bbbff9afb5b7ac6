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
