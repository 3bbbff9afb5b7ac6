import { BoundedCache } from '../../../render/bounded-cache.js';
import { fontMetrics } from '../../../render/text/measure.js';
import type { Line } from './buffer.js';
import type { LineEdit, TextModel } from './model.js';
import { Paragraph, type Format, type Preedit } from './paragraph.js';
import { keyOf, type Runs } from './style-runs.js';
import { SumList } from './sum-list.js';

const CACHE_LIMIT = 1 << 20;
/** More lines than are usually in view. */
const RECENT_LINES = 128;

const itself = (count: number): number => count;
/** The heights of single-line controls, which never change. */
const singleRows = new Map<number, SumList<number>>();

function singleRow(height: number): SumList<number> {
  const list = singleRows.get(height) ?? new SumList(itself, [height]);
  singleRows.set(height, list);
  return list;
}

/** Where the lines lie. A line is wrapped only when it is needed; until then its height is a guess. */
export class TextLayout {
  /** That of a row without styles. */
  readonly rowHeight: number;
  /** How far glyphs may reach into the next row. */
  overhang: number;
  /** The widest row that has been measured. */
  widest = 0;
  readonly #model: TextModel;
  readonly #heights: SumList<number>;
  readonly #known: BoundedCache<string, Paragraph> | null;
  /** By line number. The lines in view are asked for several times at each edit, and this spares making their keys. */
  readonly #recent: ({ text: string; runs: Runs | undefined; paragraph: Paragraph } | undefined)[] = [];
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
    this.overhang = this.rowHeight >> 2;
    this.#heights = model.isMultiline
      ? new SumList(itself, this.#guess(0, model.buffer.lineCount))
      : singleRow(this.rowHeight);
  }

  /** Gives a single line another width. */
  refit(format: Format): void {
    this.format = format;
    if (format.align !== 'start' || format.isMirrored || this.#only?.paragraph.isRtl) this.#only = null;
  }

  /** The height of all rows. */
  get height(): number {
    return this.#heights.total;
  }

  /** The top of a line; for the line count, the bottom of the last. */
  topOf(line: number): number {
    return this.#heights.sumBefore(line);
  }

  /** The line at a y, or the nearest. */
  lineAtY(y: number): number {
    return this.#heights.find(Math.floor(y)).index;
  }

  /** Sets a line, without moving any other. */
  paragraph({ index, start, text }: Line): Paragraph {
    const preedit = this.preedit();
    const { caret, styles } = this.#model;
    const column = caret - start;
    if (preedit && column >= 0 && column <= text.length)
      return new Paragraph(text, this.format, styles?.withNewText(caret, preedit.text.length), preedit.text, column);
    if (this.format.isMasked) return new Paragraph(text, this.format);
    if (!this.#known) {
      if (this.#only?.text !== text) this.#only = { text, paragraph: new Paragraph(text, this.format) };
      return this.#only.paragraph;
    }
    const runs = styles?.ofLine(index);
    const recent = this.#recent[index % RECENT_LINES];
    if (recent?.text === text && recent.runs === runs) return recent.paragraph;
    const key = runs ? `${keyOf(runs)}\n${text}` : text;
    const paragraph = this.#known.get(key) ?? this.#known.set(key, new Paragraph(text, this.format, runs));
    this.#recent[index % RECENT_LINES] = { text, runs, paragraph };
    return paragraph;
  }

  /** Replaces the guess for a line with the truth. Returns how far that moves the lines below. */
  measure(line: Line): number {
    const { rows, height } = this.paragraph(line);
    if (this.#model.styles) for (const row of rows) this.overhang = Math.max(this.overhang, row.height >> 2);
    if (this.format.wrap === 'none') this.widest = Math.max(this.widest, rows[0]?.width ?? 0);
    const change = height - this.#heights.at(line.index);
    if (change !== 0) this.#heights.splice(line.index, 1, [height]);
    return change;
  }

  /** Follows an edit. */
  edit({ line, oldLines, newLines }: LineEdit): void {
    if (oldLines === this.#heights.length) this.widest = this.#recent.length = 0;
    if (oldLines > 1 || newLines > 1) this.#heights.splice(line, oldLines, this.#guess(line, line + newLines));
  }

  /** The heights at the top and bottom of an edited line whose rows look as they did. */
  unchangedBy({ line, oldLines, newLines, offset, removed, inserted }: LineEdit): { above: number; below: number } {
    const now = this.#model.buffer.line(line);
    const column = offset - now.start;
    const old = this.#known?.get(now.text.slice(0, column) + removed + now.text.slice(column + inserted.length));
    if (!old || oldLines > 1 || newLines > 1 || this.preedit() || this.#model.styles) return { above: 0, below: 0 };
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
    return this.#model.buffer
      .lineTexts(start, end)
      .map(({ length }) => Math.max(1, Math.ceil(length / perRow)) * this.rowHeight);
  }
}

function weightOf({ rows }: Paragraph): number {
  return Math.min(CACHE_LIMIT / 4, (500 + (rows.at(-1)?.end ?? 0)) * (rows[0]?.styled ? 4 : 1));
}
