import { clamp, type Rect } from '../../../render/geometry.js';
import type { Font } from '../../../render/index.js';
import { caretX, isRtlLine, offsetAtX, rangeRects, visualNeighbour } from '../../../render/text/carets.js';
import { bareOffset, markedOffset } from '../../../render/text/direction-marks.js';
import { floorIndex, graphemeBounds } from '../../../render/text/graphemes.js';
import { fontMetrics, lineWidth } from '../../../render/text/measure.js';
import { StyledLine, styledFont, type Lettering } from '../../../render/text/styled-line.js';
import { wrapParagraph, type WrappedLine } from '../../../render/text/wrap.js';
import { spansOf, type Runs } from './style-runs.js';

/** What a password shows for each character. */
export const MASK = '•';

/** How lines are set. */
export interface Format {
  readonly font: Font;
  readonly width: number;
  readonly wrap: 'word' | 'character' | 'none';
  readonly align: 'start' | 'centre' | 'right';
  readonly isMasked: boolean;
  /** Whether the window runs from right to left. */
  readonly isMirrored?: boolean;
}

/** Text that an input method is still composing, with its cursor; a negative one is hidden. */
export interface Preedit {
  readonly text: string;
  readonly begin: number;
  readonly end: number;
}

function roomOf({ spans, font }: StyledLine): { ascent: number; descent: number } {
  const room = { ascent: 0, descent: 0 };
  for (const { style } of spans) {
    const { ascent, descent } = fontMetrics(styledFont(font, style));
    room.ascent = Math.max(room.ascent, ascent);
    room.descent = Math.max(room.descent, descent);
  }
  return room;
}

/** One row on screen. Its offsets are into its paragraph's shown text, and its x is from the text area's left. */
export class Row {
  /** What to draw, with any direction marks and hyphen that wrapping added. */
  readonly text: string;
  readonly x: number;
  readonly width: number;
  readonly start: number;
  /** From here to `end` are the spaces at which it broke. */
  readonly inkEnd: number;
  /** Its text with the styles, if its line has any. */
  readonly styled: StyledLine | null;
  /** From its top to its baseline. Only fonts that styles choose make one row differ from another. */
  readonly ascent: number;
  readonly height: number;
  readonly #line: WrappedLine;
  readonly #font: Lettering;

  constructor(
    shown: string,
    line: WrappedLine,
    readonly end: number,
    { isRtl, isFlushRight }: Pick<Paragraph, 'isRtl' | 'isFlushRight'>,
    { font, width, align, wrap, isMirrored }: Format,
    styles: StyledLine | null,
    /** From the paragraph's top. */
    readonly top: number,
  ) {
    const spaces = shown.slice(line.end, end);
    this.text = line.text + spaces;
    this.start = line.start;
    this.inkEnd = line.end;
    this.#line = line;
    this.styled = styles && styles.part({ ...line, text: this.text, end });
    this.#font = this.styled ?? font;
    this.width = lineWidth(this.text, this.#font);
    const { ascent, descent } = this.styled ? roomOf(this.styled) : fontMetrics(font);
    this.ascent = ascent;
    this.height = ascent + descent;
    const hanging =
      spaces && !(isMirrored && wrap === 'none')
        ? lineWidth(spaces, styles?.part({ start: line.end, end, text: spaces, marks: [] }) ?? font)
        : 0;
    const spare = width - this.width + hanging;
    let inkX = align === 'centre' ? spare >> 1 : isFlushRight ? spare : 0;
    // A row that is too long sticks out on the side that the window scrolls to.
    if (spare < 0) inkX = isMirrored ? spare : 0;
    this.x = isRtl ? inkX - hanging : inkX;
  }

  /** The x of the caret at an offset. */
  xOf(offset: number): number {
    return this.x + Math.round(caretX(this.text, this.#font, this.#toText(offset)));
  }

  /** The offset whose caret is nearest to an x. */
  offsetAt(x: number): number {
    return this.#fromText(offsetAtX(this.text, this.#font, x - this.x));
  }

  /** The offset one cluster to a side; the same one at that end. */
  neighbour(offset: number, side: 'left' | 'right'): number {
    for (let at = this.#toText(offset); ;) {
      const next = visualNeighbour(this.text, this.#font, at, side);
      if (next === at) return offset;
      // The caret never stands before an added mark.
      if (!this.#line.marks.includes(next)) return this.#fromText(next);
      at = next;
    }
  }

  /** The stretches of x that a range covers. */
  spans(from: number, to: number): Pick<Rect, 'x' | 'width'>[] {
    if (to <= this.start || from >= this.end || from >= to) return [];
    const inside = (offset: number): number => this.#toText(clamp(offset, this.start, this.end));
    return rangeRects(this.text, this.#font, inside(from), inside(to)).map(({ x, width }) => ({
      x: this.x + Math.round(x),
      width: Math.round(x + width) - Math.round(x),
    }));
  }

  #toText(offset: number): number {
    return markedOffset(this.#line, offset - this.start);
  }

  #fromText(offset: number): number {
    return this.start + bareOffset(this.#line, offset);
  }
}

/** A line as it shows: masked or not, with any pre-edit text, in rows. A column is an offset into the real line. */
export class Paragraph {
  readonly rows: readonly Row[];
  readonly isRtl: boolean;
  /** Whether its rows keep to the right, unless they are centred. */
  readonly isFlushRight: boolean;
  readonly height: number;
  /** The column of each dot of a mask. */
  readonly #maskBounds: Uint32Array | null;
  readonly #preeditAt: number;
  readonly #preeditLength: number;

  /** `runs` cover the pre-edit text too. */
  constructor(line: string, format: Format, runs?: Runs, preedit = '', preeditColumn = 0) {
    const bounds = (this.#maskBounds = format.isMasked ? graphemeBounds(line) : null);
    const plain = bounds ? MASK.repeat(bounds.length - 1) : line;
    const at = (this.#preeditAt = bounds ? floorIndex(bounds, preeditColumn) : preeditColumn);
    this.#preeditLength = preedit.length;
    const shown = plain.slice(0, at) + (bounds ? MASK.repeat(preedit.length) : preedit) + plain.slice(at);
    const { width, wrap } = format;
    const styles = runs && !bounds ? new StyledLine(shown, format.font, spansOf(runs)) : null;
    const font = styles ?? format.font;
    this.isRtl = isRtlLine(shown, font);
    const isAtEnd = format.align === 'right';
    // In a mirrored window, text with no letter to give it a direction takes the window's.
    this.isFlushRight = format.isMirrored ? (this.isRtl || !/\p{L}/u.test(shown)) !== isAtEnd : this.isRtl || isAtEnd;
    const lines = wrap === 'none' ? wrapParagraph(shown, font, Infinity) : wrapParagraph(shown, font, width, wrap);
    let top = 0;
    this.rows = lines.map((each, i) => {
      const row = new Row(shown, each, lines[i + 1]?.start ?? shown.length, this, format, styles, top);
      top += row.height;
      return row;
    });
    this.height = top;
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

  /** The index of the row at a distance from the top, or of the nearest. */
  rowIndexAt(y: number): number {
    const index = this.rows.findIndex(({ top, height }) => y < top + height);
    return index < 0 ? this.rows.length - 1 : index;
  }

  /** The row with an index, or the nearest. */
  row(index: number): Row {
    return this.rows[clamp(index, 0, this.rows.length - 1)] as Row;
  }
}
