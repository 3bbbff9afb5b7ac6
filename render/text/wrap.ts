import type { Font } from '../font.js';
import { cellsOf, type Cells } from './cells.js';
import { DirectionMarker, withDirection, type MarkedText } from './direction-marks.js';
import { floorIndex } from './graphemes.js';
import { breakTestFor, isBreakingSpace } from './line-breaks.js';
import { lineWidth, splitLines } from './measure.js';
import { shapeLine } from './shape.js';
import type { CharStyle, Lettering, StyledLine } from './styled-line.js';

/**
 * A line of a text. Draw its own `text`, never a slice: that reads in its paragraph's direction, and shows a soft hyphen
 * at which it broke. `start` and `end` are UTF-16 offsets; the newline or spaces at which it broke lie beyond `end`.
 */
export interface WrappedLine extends MarkedText {
  readonly start: number;
  readonly end: number;
}

/** Where text is left out. */
export type EllipsisPlace = 'start' | 'middle' | 'end';

const ELLIPSIS = '…';
const SOFT_HYPHEN = '\u00ad';

const letteringOf = (line: WrappedLine, font: Lettering): Lettering => ('spans' in font ? font.part(line) : font);

/** The cells of a paragraph, in which a soft hyphen is part of the cluster before it, so that it never starts a line. */
function breakableCells(text: string, font: Lettering): Pick<Cells, 'bounds' | 'sums'> {
  const { bounds, sums } = cellsOf(shapeLine(text, font));
  if (!text.includes(SOFT_HYPHEN)) return { bounds, sums };
  const isKept = (_: number, cell: number): boolean => cell === 0 || text[bounds[cell] ?? 0] !== SOFT_HYPHEN;
  return { bounds: bounds.filter(isKept), sums: sums.filter(isKept) };
}

/**
 * Breaks one paragraph into lines of at most `width` logical pixels: where UAX #14 allows and inside a word that is too
 * long by itself, or else between any two grapheme clusters. Only a line of one cluster can be wider.
 */
export function wrapParagraph(
  text: string,
  font: Lettering,
  width: number,
  unit: 'word' | 'character' = 'word',
): WrappedLine[] {
  if (text === '' || !(lineWidth(text, font) > width)) return [{ start: 0, end: text.length, text, marks: [] }];
  const { bounds, sums } = breakableCells(text, font);
  const count = bounds.length - 1;
  const byWord = unit === 'word';
  const mayStartAt = breakTestFor(text);
  const marker = new DirectionMarker(text);
  const at = (cell: number): number => bounds[cell] ?? text.length;
  const isSpace = (cell: number): boolean => at(cell + 1) - at(cell) === 1 && isBreakingSpace(text, at(cell));

  /** The cells at which the line from `first` ends and the next starts, if it has none from `limit` on. */
  const breakBy = (first: number, limit: number): [end: number, next: number] => {
    if (!byWord) return [limit, limit];
    let forced = limit;
    while (forced < count && isSpace(forced)) forced++;
    let next = forced;
    while (next > first && next < count && !mayStartAt(at(next))) next--;
    const inkEnd = (cell: number): number => {
      while (cell > first && isSpace(cell - 1)) cell--;
      return cell;
    };
    // Indentation alone makes no line: the word after it is broken instead.
    if (next < limit && inkEnd(next) === first) return [next === first ? inkEnd(forced) : limit, forced];
    return [inkEnd(next), next];
  };

  const lineOf = (first: number, last: number, mayHyphenate: boolean): WrappedLine => {
    const [start, end] = [at(first), at(last)];
    const hyphenates = mayHyphenate && byWord && last < count && text[end - 1] === SOFT_HYPHEN;
    return {
      start,
      end,
      ...marker.mark(hyphenates ? `${text.slice(start, end - 1)}-` : text.slice(start, end), start),
    };
  };

  const lines: WrappedLine[] = [];
  for (let first = 0; first < count;) {
    const limit = Math.max(first + 1, floorIndex(sums, (sums[first] ?? 0) + width / font.emSize));
    let [end, next] = breakBy(first, limit);
    let line = lineOf(first, end, end === next);
    // Shaped alone, or with its hyphen, a line can be wider than it was in the paragraph.
    while (lineWidth(line.text, letteringOf(line, font)) > width) {
      if (end <= first + 1) {
        line = lineOf(first, end, false);
        break;
      }
      [end, next] = breakBy(first, end - 1);
      line = lineOf(first, end, end === next);
    }
    lines.push(line);
    first = next;
  }
  return lines;
}

/** Breaks text into paragraphs at its newlines, and wraps each by words. */
export function wrapText(text: string, font: Lettering, width: number): WrappedLine[] {
  const lines: WrappedLine[] = [];
  let base = 0;
  for (const paragraph of splitLines(text)) {
    const own = letteringOf({ start: base, end: base + paragraph.length, text: paragraph, marks: [] }, font);
    for (const line of wrapParagraph(paragraph, own, width)) {
      lines.push({ ...line, start: base + line.start, end: base + line.end });
    }
    base += paragraph.length;
    base += text[base] === '\r' ? 2 : 1;
  }
  return lines;
}

/** A line that is too wide, cut down. `relettered` is told where each offset of the line has gone. */
function cutDown<Result extends Lettering>(
  line: string,
  font: Lettering,
  width: number,
  place: EllipsisPlace,
  relettered: (text: string, moved: (offset: number) => number) => Result,
): [text: string, font: Result] {
  const shaped = shapeLine(line, font);
  const { bounds, sums } = cellsOf(shaped);
  const count = bounds.length - 1;
  const alone = relettered(ELLIPSIS, () => 1);
  const room = width / font.emSize - shapeLine(ELLIPSIS, alone).advance;
  let head = place === 'start' ? 0 : floorIndex(sums, place === 'end' ? room : room / 2);
  const tailFrom = (sums[count] ?? 0) - (room - (sums[head] ?? 0));
  let tail = place === 'end' ? count : Math.min(count, floorIndex(sums, tailFrom) + 1);
  for (;;) {
    const [before, after] = [line.slice(0, bounds[head]).trimEnd(), line.slice(bounds[tail]).trimStart()];
    if (!before && !after)
      return lineWidth(ELLIPSIS, alone) > width ? ['', relettered('', () => 0)] : [ELLIPSIS, alone];
    const text = withDirection(before + ELLIPSIS + after, shaped.isRtl);
    const afterAt = text.length - after.length;
    const result = relettered(text, (offset) =>
      offset <= before.length
        ? afterAt - 1 - before.length + offset
        : Math.max(afterAt, text.length - line.length + offset),
    );
    if (lineWidth(text, result) <= width) return [text, result];
    if (head > count - tail) head--;
    else tail++;
  }
}

function ellipsizeLine(line: string, font: Font, width: number, place: EllipsisPlace): string {
  if (!(lineWidth(line, font) > width)) return line;
  return lineWidth(ELLIPSIS, font) > width ? '' : cutDown(line, font, width, place, () => font)[0];
}

/** As `ellipsize`. The "…" has the style of the first character that it stands for. */
export function ellipsizeStyled<Style extends CharStyle>(
  line: StyledLine<Style>,
  width: number,
  place: EllipsisPlace,
): StyledLine<Style> {
  if (!(lineWidth(line.text, line) > width)) return line;
  return cutDown(line.text, line, width, place, (text, moved) => line.rewritten(text, moved))[1];
}

/**
 * Shortens each line that is wider than `width` by whole clusters, and marks the gap with "…" if that fits. A line that
 * would then read the other way starts with a direction mark.
 */
export function ellipsize(text: string, font: Font, width: number, place: EllipsisPlace = 'end'): string {
  return splitLines(text)
    .map((line) => ellipsizeLine(line, font, width, place))
    .join('\n');
}
