import { BoundedCache } from '../../../render/bounded-cache.js';
import { fontMetrics } from '../../../render/text/measure.js';
import type { Line } from './buffer.js';
import type { LineEdit, TextModel } from './model.js';
import { Paragraph, type Format, type Preedit } from './paragraph.js';
import { SumList } from './sum-list.js';

const CACHE_LIMIT = 1 << 20;

const itself = (count: number): number => count;
/** The row counts of every single-line control, which never change. */
const ONE_ROW = new SumList(itself, [1]);

/** Which rows the lines take. A line is wrapped only when it is needed; until then its row count is a guess. */
export class TextLayout {
  readonly rowHeight: number;
  /** The widest row that has been measured. */
  widest = 0;
  readonly #model: TextModel;
  readonly #counts: SumList<number>;
  readonly #known: BoundedCache<string, Paragraph> | null;
  /** What a single-line control keeps instead. */
  #only: { readonly text: string; readonly paragraph: Paragraph } | null = null;

  /** `preedit` gives what is being composed at the caret. */
  constructor(
    model: TextModel,
    public format: Format,
    private readonly preedit: () => Preedit | null,
  ) {
    this.#model = model;
    this.#known = model.isMultiline ? new BoundedCache(CACHE_LIMIT, weightOf) : null;
    this.rowHeight = fontMetrics(format.font).height;
    this.#counts = model.isMultiline ? new SumList(itself, this.#guess(0, model.buffer.lineCount)) : ONE_ROW;
  }

  /** Gives a single line another width. */
  refit(format: Format): void {
    this.format = format;
    if (format.align !== 'start' || this.#only?.paragraph.isRtl) this.#only = null;
  }

  /** The height of all rows. */
  get height(): number {
    return this.#counts.total * this.rowHeight;
  }

  /** The top of a line; for the line count, the bottom of the last. */
  topOf(line: number): number {
    return this.#counts.sumBefore(line) * this.rowHeight;
  }

  /** The line at a y, or the nearest. */
  lineAtY(y: number): number {
    return this.#counts.find(Math.floor(y / this.rowHeight)).index;
  }

  /** Sets a line, without moving any other. */
  paragraph({ start, text }: Line): Paragraph {
    const preedit = this.preedit();
    const column = this.#model.caret - start;
    if (preedit && column >= 0 && column <= text.length) return new Paragraph(text, this.format, preedit.text, column);
    if (this.format.isMasked) return new Paragraph(text, this.format);
    if (!this.#known) {
      if (this.#only?.text !== text) this.#only = { text, paragraph: new Paragraph(text, this.format) };
      return this.#only.paragraph;
    }
    return this.#known.get(text) ?? this.#known.set(text, new Paragraph(text, this.format));
  }

  /** Replaces the guess for a line with the truth. Returns how far that moves the lines below. */
  measure(line: Line): number {
    const { rows } = this.paragraph(line);
    if (this.format.wrap === 'none') this.widest = Math.max(this.widest, rows[0]?.width ?? 0);
    const change = rows.length - this.#counts.at(line.index);
    if (change !== 0) this.#counts.splice(line.index, 1, [rows.length]);
    return change * this.rowHeight;
  }

  /** Follows an edit. */
  edit({ line, oldLines, newLines }: LineEdit): void {
    if (oldLines === this.#counts.length) this.widest = 0;
    if (oldLines > 1 || newLines > 1) this.#counts.splice(line, oldLines, this.#guess(line, line + newLines));
  }

  /** The heights at the top and bottom of an edited line whose rows look as they did. */
  unchangedBy({ line, oldLines, newLines, offset, removed, inserted }: LineEdit): { above: number; below: number } {
    const now = this.#model.buffer.line(line);
    const column = offset - now.start;
    const old = this.#known?.get(now.text.slice(0, column) + removed + now.text.slice(column + inserted.length));
    if (!old || oldLines > 1 || newLines > 1 || this.preedit()) return { above: 0, below: 0 };
    const { rows } = this.paragraph(now);
    const isSame = (at: number): boolean =>
      rows.at(at)?.text === old.rows.at(at)?.text && rows.at(at)?.x === old.rows.at(at)?.x;
    let above = 0;
    let below = 0;
    while (above < rows.length && isSame(above)) above++;
    while (above + below < rows.length && isSame(-1 - below)) below++;
    return { above: above * this.rowHeight, below: below * this.rowHeight };
  }

  #guess(start: number, end: number): number[] {
    const { font, width, wrap } = this.format;
    const perRow = wrap === 'none' ? Infinity : (1.2 * width) / fontMetrics(font).averageCharWidth;
    return this.#model.buffer.lineTexts(start, end).map(({ length }) => Math.max(1, Math.ceil(length / perRow)));
  }
}

function weightOf({ rows }: Paragraph): number {
  return Math.min(CACHE_LIMIT / 4, 500 + (rows.at(-1)?.end ?? 0));
}
