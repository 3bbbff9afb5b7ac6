import type { Font } from '../font.js';
import { cellsOf } from './cells.js';
import { floorIndex } from './graphemes.js';
import { isBreakingSpace, mayBreak } from './line-breaks.js';
import { lineWidth, splitLines } from './measure.js';
import { shapeLine } from './shape.js';

/** A line's part of a text, in UTF-16 offsets. The newline or spaces at which it broke lie beyond `end`. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
}

/** Where text is left out. */
export type EllipsisPlace = 'start' | 'middle' | 'end';

const ELLIPSIS = '…';

function wrapParagraph(text: string, font: Font, width: number, emit: (start: number, end: number) => void): void {
  if (text === '' || !(lineWidth(text, font) > width)) {
    emit(0, text.length);
    return;
  }
  const { bounds, sums } = cellsOf(shapeLine(text, font));
  const count = bounds.length - 1;
  const at = (cell: number): number => bounds[cell] ?? text.length;
  const isSpace = (cell: number): boolean => at(cell + 1) - at(cell) === 1 && isBreakingSpace(text, at(cell));

  /** The cells at which the line from `first` ends and the next starts, if it has none from `limit` on. */
  const breakBy = (first: number, limit: number): [end: number, next: number] => {
    let next = limit;
    while (next < count && isSpace(next)) next++;
    if (next === limit && next < count) {
      while (next > first && !mayBreak(text, at(next - 1), at(next))) next--;
      if (next === first) next = limit;
    }
    let end = next;
    while (end > first && isSpace(end - 1)) end--;
    // Indentation alone makes no line: the word after it is broken instead.
    return end === first && next < limit ? [limit, limit] : [end, next];
  };

  for (let first = 0; first < count;) {
    const limit = Math.max(first + 1, floorIndex(sums, (sums[first] ?? 0) + width / font.emSize));
    let [end, next] = breakBy(first, limit);
    // Shaped alone, a line can be wider than it was in the paragraph.
    while (end > first + 1 && lineWidth(text.slice(at(first), at(end)), font) > width) {
      [end, next] = breakBy(first, end - 1);
    }
    emit(at(first), at(end));
    first = next;
  }
}

/**
 * Breaks text into lines of at most `width` logical pixels: at newlines, between words, between CJK characters, and
 * inside a word that is too long by itself. Only a line of one grapheme cluster can be wider.
 */
export function wrapText(text: string, font: Font, width: number): LineRange[] {
  const ranges: LineRange[] = [];
  let base = 0;
  for (const paragraph of splitLines(text)) {
    wrapParagraph(paragraph, font, width, (start, end) => ranges.push({ start: base + start, end: base + end }));
    base += paragraph.length;
    base += text[base] === '\r' ? 2 : 1;
  }
  return ranges;
}

function ellipsizeLine(line: string, font: Font, width: number, place: EllipsisPlace): string {
  if (!(lineWidth(line, font) > width)) return line;
  if (lineWidth(ELLIPSIS, font) > width) return '';
  const { bounds, sums } = cellsOf(shapeLine(line, font));
  const count = bounds.length - 1;
  const room = width / font.emSize - shapeLine(ELLIPSIS, font).advance;
  let head = place === 'start' ? 0 : floorIndex(sums, place === 'end' ? room : room / 2);
  const tailFrom = (sums[count] ?? 0) - (room - (sums[head] ?? 0));
  let tail = place === 'end' ? count : Math.min(count, floorIndex(sums, tailFrom) + 1);
  for (;;) {
    const result = line.slice(0, bounds[head]).trimEnd() + ELLIPSIS + line.slice(bounds[tail]).trimStart();
    if (lineWidth(result, font) <= width) return result;
    if (head > count - tail) head--;
    else tail++;
  }
}

/** Shortens each line that is wider than `width` by whole clusters, and marks the gap with "…" if that fits. */
export function ellipsize(text: string, font: Font, width: number, place: EllipsisPlace = 'end'): string {
  return splitLines(text)
    .map((line) => ellipsizeLine(line, font, width, place))
    .join('\n');
}
