import { BoundedCache } from '../bounded-cache.js';
import type { Font } from '../font.js';
import { clamp } from '../geometry.js';
import { directionsOf, visualOrder } from './bidi.js';
import { DESIGN_SIZE, sizedFont, type Face } from './faces.js';
import { stackFor, type FontStack } from './font-stack.js';
import { itemise, type Item } from './itemise.js';
import { PairTable, type PlacedGlyphs } from './pair-table.js';
import { runShaper } from './shaper.js';
import type { Lettering } from './styled-line.js';

/** Glyphs of one face and direction, from left to right. */
export interface GlyphRun {
  readonly face: Face;
  readonly glyphs: Uint16Array;
  /** For each glyph, x and y in ems from the start of the baseline. */
  readonly positions: Float32Array;
  /** For each glyph, the UTF-16 offset in the line's text at which its cluster starts. */
  readonly clusters: Uint32Array;
  readonly isRtl: boolean;
  /** The depth of embedding in the bidirectional algorithm. */
  readonly level: number;
  /** The part of the line's text that the run shows. */
  readonly start: number;
  readonly end: number;
  /** Its edges, in ems. */
  readonly left: number;
  readonly right: number;
}

/** A line of text as glyphs. It is measured in ems, so it serves every size and output scale. */
export interface ShapedLine {
  readonly text: string;
  /** From left to right. */
  readonly runs: readonly GlyphRun[];
  readonly advance: number;
  /** Whether the first strong character runs from right to left. */
  readonly isRtl: boolean;
  /** The room above and below the baseline: the primary face's, or more where a glyph needs it. */
  readonly ascent: number;
  readonly descent: number;
}

/** The font of a text from the end of the span before, up to `end`. */
export interface FontSpan {
  readonly end: number;
  readonly font: Font;
}

/** A place where one Arabic letter joins the next. Those that are listed never do. */
const JOINT =
  /(?<=(?![\u0621-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2-\u06d5])(?=\p{L})[\u0620-\u06ff]\p{Mn}{0,8})(?=\p{L})[\u0622-\u06ff]/uy;
/** Letters that stay within any face's own ascent and descent. */
const LATIN_1 = /^[\0-\xff]*$/;
/** The size at which ink is measured. */
const INK_SIZE = 192;
/** Extra room, in ems, for a raised or lowered mark: both its place and its outline are rounded to pixels. */
const MARK_SLACK = 1 / 16;
/** Lines longer than this are kept apart, so that they do not flush the others. */
const LONG_LINE = 4096;
const SHORT_ITEM = 24;

const costOf = (line: ShapedLine): number => 200 + line.runs.length * 600 + line.text.length * 18;
const lines = new BoundedCache<string, ShapedLine>(4 << 20, costOf);
const longLines = new BoundedCache<string, ShapedLine>(16 << 20, (line) => Math.min(costOf(line), 8 << 20));
/** Short items, of which a line that often changes face or direction has many. */
const words = new BoundedCache<string, PlacedGlyphs>(1 << 20, ({ glyphs }) => 600 + glyphs.length * 16);
const pairTables = new Map<Face, PairTable>();

function pairsOf(face: Face): PairTable {
  let pairs = pairTables.get(face);
  if (!pairs) pairTables.set(face, (pairs = new PairTable(face)));
  return pairs;
}

function placeItem(text: string, { face, level }: Item): PlacedGlyphs {
  const isRtl = level % 2 === 1;
  const pairs = isRtl ? undefined : pairTables.get(face);
  if (pairs?.measure(text)) return pairs.place(text);
  if (text.length > SHORT_ITEM) return runShaper(text, face, isRtl);
  const key = `${face.id} ${level % 2} ${text}`;
  const placed = words.get(key) ?? words.set(key, runShaper(text, face, isRtl));
  return { ...placed, positions: placed.positions.slice() };
}

/** Makes a run of an item's glyphs, whose positions it takes over. */
function runOf({ face, level, start, end }: Item, placed: PlacedGlyphs, left: number): GlyphRun {
  const { glyphs, positions } = placed;
  for (let i = 0; i < positions.length; i++) positions[i] = (positions[i] ?? 0) / DESIGN_SIZE + (i & 1 ? 0 : left);
  const clusters = start === 0 ? placed.clusters : placed.clusters.map((offset) => offset + start);
  const right = left + placed.advance / DESIGN_SIZE;
  return { face, glyphs, positions, clusters, isRtl: level % 2 === 1, level, start, end, left, right };
}

function roomFor(text: string, runs: readonly GlyphRun[], primary: Face): { ascent: number; descent: number } {
  let { ascent, descent } = primary;
  for (const { face, glyphs, positions, start, end } of runs) {
    if (glyphs.length === 0 || (face === primary && LATIN_1.test(text.slice(start, end)))) continue;
    const bounds = sizedFont(face, INK_SIZE).getGlyphBounds(glyphs);
    for (let i = 0; i < glyphs.length; i++) {
      const y = positions[2 * i + 1] ?? 0;
      const slack = y === 0 ? 0 : MARK_SLACK;
      ascent = Math.max(ascent, slack - y - (bounds[4 * i + 1] ?? 0) / INK_SIZE);
      descent = Math.max(descent, slack + y + (bounds[4 * i + 3] ?? 0) / INK_SIZE);
    }
  }
  return { ascent, descent };
}

/** A line that a pair table spaces. It is too cheap to cache, and lists its glyphs only when asked. */
export class PlainLine implements ShapedLine {
  readonly text: string;
  readonly face: Face;
  readonly pairs: PairTable;
  readonly advance: number;
  readonly isRtl = false;
  #runs: readonly GlyphRun[] | undefined;

  constructor(text: string, face: Face, pairs: PairTable, advance: number) {
    this.text = text;
    this.face = face;
    this.pairs = pairs;
    this.advance = advance;
  }

  /** The room above the baseline. */
  get ascent(): number {
    return this.face.ascent;
  }

  /** The room below the baseline. */
  get descent(): number {
    return this.face.descent;
  }

  /** Its only run. */
  get runs(): readonly GlyphRun[] {
    const { face, text } = this;
    return (this.#runs ??= [runOf({ face, level: 0, start: 0, end: text.length }, this.pairs.place(text), 0)]);
  }
}

function plainLine(text: string, face: Face): PlainLine | undefined {
  const pairs = pairsOf(face);
  const advance = pairs.measure(text);
  return advance > 0 ? new PlainLine(text, face, pairs, advance / DESIGN_SIZE) : undefined;
}

function shape(text: string, stack: FontStack): ShapedLine {
  const { primary } = stack;
  const { isRtl, levels } = directionsOf(text);
  let advance = 0;
  const runs = visualOrder(itemise(text, stack, levels)).map((item) => {
    const run = runOf(item, placeItem(text.slice(item.start, item.end), item), advance);
    advance = run.right;
    return run;
  });
  return { text, runs, advance, isRtl, ...roomFor(text, runs, primary) };
}

/** Places an item whose ends may be in the middle of a joined word. */
function placeJoined(text: string, item: Item): PlacedGlyphs {
  const [before = '', after = ''] = [item.start, item.end].map((offset) => {
    JOINT.lastIndex = offset;
    return item.level > 0 && JOINT.test(text) ? '\u200d' : '';
  });
  const placed = placeItem(before + text.slice(item.start, item.end) + after, item);
  if (!before && !after) return placed;
  const last = item.end - item.start - 1;
  return { ...placed, clusters: placed.clusters.map((offset) => clamp(offset - before.length, 0, last)) };
}

/** Shapes a line of several fonts, in ems of `emSize`. Directions are settled for the line as a whole. */
export function shapeMixed(text: string, emSize: number, spans: readonly FontSpan[]): ShapedLine {
  const { isRtl, levels } = directionsOf(text);
  let [advance, ascent, descent] = [0, 0, 0];
  const makeRoom = (runs: GlyphRun[], font: Font): void => {
    const room = roomFor(text, runs, stackFor(font).primary);
    ascent = Math.max(ascent, room.ascent * (font.emSize / emSize));
    descent = Math.max(descent, room.descent * (font.emSize / emSize));
  };
  const items = spans.flatMap(({ end, font }, i) => {
    const from = spans[i - 1]?.end ?? 0;
    makeRoom([], font);
    return itemise(text.slice(from, end), stackFor(font), levels && levels.subarray(from, end), text).map(
      ({ face, level, start, end }) => ({ face, level, start: from + start, end: from + end, font }),
    );
  });
  const runs = visualOrder(items).map((item) => {
    const run = runOf(item, placeJoined(text, item), 0);
    makeRoom([run], item.font);
    const scale = item.font.emSize / emSize;
    const left = advance;
    advance += run.right * scale;
    return { ...run, left, right: advance, positions: run.positions.map((ems, i) => ems * scale + (i & 1 ? 0 : left)) };
  });
  return { text, runs, advance, isRtl, ascent, descent };
}

/** Shapes one line, with fallback and reordering. A tab takes four spaces, and any other control character one. */
export function shapeLine(text: string, font: Lettering): ShapedLine {
  if ('spans' in font) return font.shaped;
  const stack = stackFor(font);
  const isLong = text.length > LONG_LINE;
  const plain = isLong ? undefined : plainLine(text, stack.primary);
  if (plain) return plain;
  const key = `${stack.id} ${text}`;
  const cache = isLong ? longLines : lines;
  return cache.get(key) ?? cache.set(key, (isLong && plainLine(text, stack.primary)) || shape(text, stack));
}
