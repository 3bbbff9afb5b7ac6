import { clamp, type Rect } from '../../../render/geometry.js';
import type { Font } from '../../../render/index.js';
import {
  caretX,
  isRtlLine,
  offsetAtX,
  partialWidths,
  rangeRects,
  visualNeighbour,
} from '../../../render/text/carets.js';
import { floorIndex, graphemeBounds } from '../../../render/text/graphemes.js';
import { lineWidth } from '../../../render/text/measure.js';
import { wrapText, type LineRange } from '../../../render/text/wrap.js';

/** What a password shows for each character. */
export const MASK = '•';

/** How lines are set. */
export interface Format {
  readonly font: Font;
  readonly width: number;
  readonly wrap: 'word' | 'character' | 'none';
  readonly align: 'start' | 'centre' | 'right';
  readonly isMasked: boolean;
}

/** Text that an input method is still composing, with its cursor; a negative one is hidden. */
export interface Preedit {
  readonly text: string;
  readonly begin: number;
  readonly end: number;
}

function wrapAnywhere(text: string, { font, width }: Format): LineRange[] {
  const widths = partialWidths(text, font);
  const ranges: LineRange[] = [];
  let start = 0;
  let last = 0;
  for (const bound of graphemeBounds(text)) {
    if (last > start && (widths[bound - 1] ?? 0) - (widths[start - 1] ?? 0) > width) {
      ranges.push({ start, end: last });
      start = last;
    }
    last = bound;
  }
  return [...ranges, { start, end: text.length }];
}

/** One row on screen. Its offsets are into its paragraph's shown text, and its x is from the text area's left. */
export class Row {
  /** What to draw. It starts with a direction mark if by itself it would read the other way than its paragraph. */
  readonly text: string;
  readonly x: number;
  readonly width: number;
  readonly #font: Font;
  /** The paragraph's offset of the start of `text`. */
  readonly #base: number;

  /** From `inkEnd` to `end` are the spaces at which it broke. */
  constructor(
    shown: string,
    readonly start: number,
    readonly inkEnd: number,
    readonly end: number,
    isRtl: boolean,
    { font, width, align }: Format,
  ) {
    const own = shown.slice(start, end);
    const mark = isRtlLine(own, font) === isRtl ? '' : isRtl ? '\u200f' : '\u200e';
    this.text = mark + own;
    this.#font = font;
    this.#base = start - mark.length;
    this.width = lineWidth(this.text, font);
    const hanging = inkEnd < end ? lineWidth(shown.slice(inkEnd, end), font) : 0;
    const spare = Math.max(0, width - this.width + hanging);
    const inkX = align === 'centre' ? spare >> 1 : align === 'right' || isRtl ? spare : 0;
    this.x = isRtl ? inkX - hanging : inkX;
  }

  /** The x of the caret at an offset. */
  xOf(offset: number): number {
    return this.x + Math.round(caretX(this.text, this.#font, offset - this.#base));
  }

  /** The offset whose caret is nearest to an x. */
  offsetAt(x: number): number {
    return Math.max(this.start, this.#base + offsetAtX(this.text, this.#font, x - this.x));
  }

  /** The offset one cluster to a side; the same one at that end. */
  neighbour(offset: number, side: 'left' | 'right'): number {
    return Math.max(this.start, this.#base + visualNeighbour(this.text, this.#font, offset - this.#base, side));
  }

  /** The stretches of x that a range covers. */
  spans(from: number, to: number): Pick<Rect, 'x' | 'width'>[] {
    if (to <= this.start || from >= this.end || from >= to) return [];
    const inside = (offset: number): number => clamp(offset, this.start, this.end) - this.#base;
    return rangeRects(this.text, this.#font, inside(from), inside(to)).map(({ x, width }) => ({
      x: this.x + Math.round(x),
      width: Math.round(x + width) - Math.round(x),
    }));
  }
}

/** A line as it shows: masked or not, with any pre-edit text, in rows. A column is an offset into the real line. */
export class Paragraph {
  readonly rows: readonly Row[];
  readonly isRtl: boolean;
  /** The column of each dot of a mask. */
  readonly #maskBounds: Uint32Array | null;
  readonly #preeditAt: number;
  readonly #preeditLength: number;

  constructor(line: string, format: Format, preedit = '', preeditColumn = 0) {
    const bounds = (this.#maskBounds = format.isMasked ? graphemeBounds(line) : null);
    const plain = bounds ? MASK.repeat(bounds.length - 1) : line;
    const at = (this.#preeditAt = bounds ? floorIndex(bounds, preeditColumn) : preeditColumn);
    this.#preeditLength = preedit.length;
    const shown = plain.slice(0, at) + (bounds ? MASK.repeat(preedit.length) : preedit) + plain.slice(at);
    this.isRtl = isRtlLine(shown, format.font);
    let ranges: LineRange[] = [{ start: 0, end: shown.length }];
    if (format.wrap === 'word') ranges = wrapText(shown, format.font, format.width);
    else if (format.wrap === 'character') ranges = wrapAnywhere(shown, format);
    this.rows = ranges.map(
      ({ start, end }, i) => new Row(shown, start, end, ranges[i + 1]?.start ?? shown.length, this.isRtl, format),
    );
  }

  /** The shown offset of a column. That of the pre-edit text lies before it. */
  offsetOf(column: number): number {
    const offset = this.#maskBounds ? floorIndex(this.#maskBounds, column) : column;
    return offset > this.#preeditAt ? offset + this.#preeditLength : offset;
  }

  /** The column of a shown offset. */
  columnOf(offset: number): number {
    const plain = offset > this.#preeditAt ? Math.max(this.#preeditAt, offset - this.#preeditLength) : offset;
    return this.#maskBounds?.[plain] ?? plain;
  }

  /** The index of the row with an offset. At a break it is the lower one, unless the offset `clings`. */
  rowIndexOf(offset: number, clings = false): number {
    const index = this.rows.findIndex(({ end }) => offset < end || (clings && offset === end));
    return index < 0 ? this.rows.length - 1 : index;
  }

  /** The row with an index, or the nearest. */
  row(index: number): Row {
    return this.rows[clamp(index, 0, this.rows.length - 1)] as Row;
  }
}
