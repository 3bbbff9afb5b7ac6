import type { Colour } from '../colour.js';
import type { Font, FontState } from '../font.js';
import { clamp } from '../geometry.js';
import { cellsOf } from './cells.js';
import { markedOffset } from './direction-marks.js';
import { stackFor } from './font-stack.js';
import { floorIndex, graphemeBounds } from './graphemes.js';
import { shapeLine, shapeMixed, type FontSpan, type GlyphRun, type ShapedLine } from './shape.js';
import type { WrappedLine } from './wrap.js';

/** How characters differ from the text around them. */
export interface CharStyle extends Readonly<Partial<FontState>> {
  readonly colour?: Colour;
  readonly background?: Colour;
  /** Multiplies the size. */
  readonly scale?: number;
}

/** The style of a text from the end of the span before, up to `end`. */
export interface Span<Style> {
  readonly end: number;
  readonly style: Style;
}

/** Glyphs of one style, face and direction. */
export interface Piece<Style = CharStyle> {
  readonly style: Style;
  readonly font: Font;
  /** In ems of `font`, from the start of the whole line. */
  readonly glyphs: ShapedLine;
  /** In whole logical pixels. */
  readonly x: number;
  readonly width: number;
}

/** What a text is set in: one font, or the styles of that very text. */
export type Lettering = Font | StyledLine;

const fonts = new WeakMap<CharStyle, { readonly base: object; readonly font: Font }>();

/** A font with a style's changes. */
export function styledFont(base: Font, style: CharStyle): Font {
  const { state } = base;
  const known = fonts.get(style);
  if (known?.base === state) return known.font;
  const font = base.clone();
  font.setPointSize(clamp((style.pointSize ?? state.pointSize) * (style.scale ?? 1), 0.1, 10000));
  font.setFamily(style.family ?? state.family);
  // The base's face would win over the family.
  font.setFaceName(style.faceName ?? (style.family === undefined ? state.faceName : ''));
  font.setStyle(style.style ?? state.style);
  font.setWeight(style.weight ?? state.weight);
  font.setUnderlined(style.underlined ?? state.underlined);
  font.setStrikethrough(style.strikethrough ?? state.strikethrough);
  fonts.set(style, { base: state, font });
  return font;
}

const shapesAlike = (a: Font, b: Font): boolean => a.emSize === b.emSize && stackFor(a) === stackFor(b);

/** The glyphs of a run that show a part of its text, in ems that are `scale` times as large. */
function cutRun(run: GlyphRun, start: number, end: number, scale: number): GlyphRun {
  const isInside = (cluster: number): boolean => cluster >= start && cluster < end;
  const first = Math.max(0, run.clusters.findIndex(isInside));
  const last = run.clusters.findLastIndex(isInside) + 1;
  return {
    ...run,
    start,
    end,
    glyphs: run.glyphs.subarray(first, last),
    clusters: run.clusters.subarray(first, last),
    positions: run.positions.subarray(2 * first, 2 * last).map((ems) => ems / scale),
  };
}

/**
 * Text with styles, which is shaped, wrapped and measured as a whole, in ems of its base font. A grapheme cluster has
 * the style of its first character. A change of colour moves no glyph.
 */
export class StyledLine<Style extends CharStyle = CharStyle> {
  readonly text: string;
  readonly font: Font;
  /** At least one, and none empty unless the text is. */
  readonly spans: readonly Span<Style>[];
  readonly #ends: readonly number[];
  #shaped: ShapedLine | undefined;
  #pieces: readonly Piece<Style>[] | undefined;

  /** There must be a span. The last one reaches to the end of the text. */
  constructor(text: string, font: Font, spans: readonly Span<Style>[]) {
    this.text = text;
    this.font = font;
    const bounds = spans.length > 1 ? graphemeBounds(text) : [];
    const kept: Span<Style>[] = [];
    spans.forEach(({ end: wanted, style }, i) => {
      const end =
        i === spans.length - 1 ? text.length : wanted && (bounds[floorIndex(bounds, wanted - 1) + 1] ?? text.length);
      if (end > (kept.at(-1)?.end ?? 0)) kept.push({ end, style });
    });
    this.spans = kept.length > 0 ? kept : spans.slice(0, 1).map(({ style }) => ({ end: 0, style }));
    this.#ends = this.spans.map(({ end }) => end);
  }

  /** That of the base font. */
  get emSize(): number {
    return this.font.emSize;
  }

  /** The text as one line. */
  get shaped(): ShapedLine {
    if (this.#shaped) return this.#shaped;
    const merged: FontSpan[] = [];
    for (const { end, style } of this.spans) {
      const font = styledFont(this.font, style);
      if (shapesAlike(font, merged.at(-1)?.font ?? this.font)) merged.pop();
      merged.push({ end, font });
    }
    const isPlain = merged.every(({ font }) => shapesAlike(font, this.font));
    return (this.#shaped = isPlain ? shapeLine(this.text, this.font) : shapeMixed(this.text, this.emSize, merged));
  }

  /** What there is to draw, from left to right. */
  get pieces(): readonly Piece<Style>[] {
    if (this.#pieces) return this.#pieces;
    const { shaped, text, emSize } = this;
    const { bounds, lefts, rights } = cellsOf(shaped);
    return (this.#pieces = shaped.runs.flatMap((run) => {
      const pieces: Piece<Style>[] = [];
      for (let start = run.start, index = this.#indexAt(start); start < run.end; index++) {
        const { style, end: spanEnd } = this.spans[index] as Span<Style>;
        const end = Math.min(run.end, spanEnd);
        const font = styledFont(this.font, style);
        const scale = font.emSize / emSize;
        const [first, last] = [floorIndex(bounds, start), floorIndex(bounds, end - 1)];
        const x = Math.round((lefts[run.isRtl ? last : first] ?? 0) * emSize);
        const width = Math.round((rights[run.isRtl ? first : last] ?? 0) * emSize) - x;
        const [advance, ascent, descent] = [shaped.advance / scale, shaped.ascent / scale, shaped.descent / scale];
        const glyphs = { text, runs: [cutRun(run, start, end, scale)], isRtl: shaped.isRtl, advance, ascent, descent };
        pieces.push({ style, font, glyphs, x, width });
        start = end;
      }
      return run.isRtl ? pieces.reverse() : pieces;
    }));
  }

  /** A line that was broken from this text. */
  part(line: WrappedLine): StyledLine<Style> {
    if (line.text === this.text) return this;
    const spans = this.spans.slice(this.#indexAt(line.start), this.#indexAt(Math.max(line.start, line.end - 1)) + 1);
    const moved = spans.map(({ end, style }) => ({ end: markedOffset(line, end - line.start), style }));
    return new StyledLine(line.text, this.font, moved);
  }

  /** Another text in the same styles. `place` says where an offset of this text lies in it. */
  rewritten(text: string, place: (offset: number) => number): StyledLine<Style> {
    const moved = this.spans.map(({ end, style }) => ({ end: place(end), style }));
    return new StyledLine(text, this.font, moved);
  }

  #indexAt(offset: number): number {
    const index = floorIndex(this.#ends, offset);
    return Math.min(this.#ends.length - 1, (this.#ends[index] ?? 0) <= offset ? index + 1 : index);
  }
}
