import { BoundedCache } from '../bounded-cache.js';
import type { Font } from '../font.js';
import { clamp, type Rect } from '../geometry.js';
import { cellsOf, type Cells } from './cells.js';
import { stackFor } from './font-stack.js';
import { floorIndex } from './graphemes.js';
import { lineBox, lineWidth } from './measure.js';
import { shapeLine, type ShapedLine } from './shape.js';
import type { Lettering, StyledLine } from './styled-line.js';

/** The places where a caret can stand in a line: one for each bound of its cells. */
interface Stops extends Cells {
  readonly line: ShapedLine;
  /** The x of each stop, in ems. */
  readonly xs: Float32Array;
  /** The stops from left to right, and their x in that order. */
  readonly order: Uint32Array;
  readonly orderedXs: Float32Array;
}

const LIMIT = 8 << 20;
/** Each key that is typed makes a new line, so short ones are overcharged: some 500 are kept, not hours of them. */
const LINE_COST = 16 << 10;
const known = new BoundedCache<string, Stops>(LIMIT, ({ xs }) => Math.min(LIMIT / 2, LINE_COST + 56 * xs.length));
const knownStyled = new WeakMap<StyledLine, Stops>();

function findStops(line: ShapedLine): Stops {
  const cells = cellsOf(line);
  const { lefts, rights, levels } = cells;
  const base = Number(line.isRtl);
  // Where directions meet, the caret keeps to the less deeply embedded side, which gives each offset its own place.
  const xs = new Float32Array(levels.length + 1).map((_, i) => {
    const before = levels[i - 1] ?? base;
    const after = levels[i] ?? base;
    if (before < after || (before === after && i === levels.length)) {
      return (before % 2 ? lefts : rights)[i - 1] ?? base * line.advance;
    }
    return (after % 2 ? rights : lefts)[i] ?? (1 - base) * line.advance;
  });
  const order = new Uint32Array(xs.length).map((_, i) => i);
  if (!line.isRtl && line.runs.every(({ level }) => level === 0)) return { line, xs, order, orderedXs: xs, ...cells };
  order.sort((a, b) => (xs[a] ?? 0) - (xs[b] ?? 0) || (line.isRtl ? b - a : a - b));
  return { line, xs, order, orderedXs: Float32Array.from(order, (stop) => xs[stop] ?? 0), ...cells };
}

function stopsOf(line: string, font: Lettering): Stops {
  if ('spans' in font) {
    const stops = knownStyled.get(font) ?? findStops(font.shaped);
    knownStyled.set(font, stops);
    return stops;
  }
  const key = `${stackFor(font).id} ${line}`;
  return known.get(key) ?? known.set(key, findStops(shapeLine(line, font)));
}

/** The x of the caret at a UTF-16 offset, in logical pixels. An offset inside a cluster counts as its start. */
export function caretX(line: string, font: Lettering, offset: number): number {
  const { xs, bounds } = stopsOf(line, font);
  return (xs[floorIndex(bounds, offset)] ?? 0) * font.emSize;
}

/** The offset, between grapheme clusters, whose caret is nearest to an x. */
export function offsetAtX(line: string, font: Lettering, x: number): number {
  const { orderedXs, order, bounds } = stopsOf(line, font);
  const ems = x / font.emSize;
  let rank = floorIndex(orderedXs, ems);
  if ((orderedXs[rank + 1] ?? Infinity) - ems < ems - (orderedXs[rank] ?? 0)) rank++;
  return bounds[order[rank] ?? 0] ?? 0;
}

/** The offset one cluster to the left or right on screen; the same offset at that end of the line. */
export function visualNeighbour(line: string, font: Lettering, offset: number, side: 'left' | 'right'): number {
  const { order, bounds } = stopsOf(line, font);
  const stop = floorIndex(bounds, offset);
  const rank = (order[stop] === stop ? stop : order.indexOf(stop)) + (side === 'left' ? -1 : 1);
  return bounds[order[clamp(rank, 0, order.length - 1)] ?? 0] ?? 0;
}

/** The boxes, from left to right and as high as the line, that cover the text between two offsets in either order. */
export function rangeRects(line: string, font: Lettering, from: number, to: number): Rect[] {
  const { bounds, lefts, rights, line: shaped } = stopsOf(line, font);
  const { height } = lineBox(shaped, font);
  const spans: { left: number; right: number }[] = [];
  for (const run of shaped.runs) {
    const first = floorIndex(bounds, Math.max(run.start, Math.min(from, to)));
    const last = floorIndex(bounds, Math.min(run.end, Math.max(from, to))) - 1;
    if (last < first) continue;
    const left = lefts[run.isRtl ? last : first] ?? 0;
    const right = rights[run.isRtl ? first : last] ?? 0;
    const previous = spans.at(-1);
    if (previous && left - previous.right < 0.01) previous.right = right;
    else spans.push({ left, right });
  }
  return spans.map(({ left, right }) => ({ x: left * font.emSize, y: 0, width: (right - left) * font.emSize, height }));
}

/** Where the cluster at an offset lies along a line, in whole logical pixels. */
export function clusterSpan(line: string, font: Font, offset: number): Pick<Rect, 'x' | 'width'> {
  const { bounds, lefts, rights, line: shaped } = stopsOf(line, font);
  const cell = floorIndex(bounds, offset);
  const isReordered = shaped.runs.some(({ level }) => level > 0);
  const edge = (ems: number | undefined, end: number | undefined): number =>
    isReordered ? Math.round((ems ?? 0) * font.emSize) : lineWidth(line.slice(0, end), font);
  const x = edge(lefts[cell], bounds[cell]);
  return { x, width: edge(rights[cell], bounds[cell + 1]) - x };
}

/** Whether a line's base direction, that of its first strong character, is right to left. */
export function isRtlLine(line: string, font: Lettering): boolean {
  return shapeLine(line, font).isRtl;
}

/** For each UTF-16 unit, the width of the line up to the end of its cluster, in whole logical pixels. */
export function partialWidths(line: string, font: Font): number[] {
  const shaped = shapeLine(line, font);
  const { bounds, sums } = cellsOf(shaped);
  const { width } = lineBox(shaped, font);
  const widths = new Array<number>(line.length);
  for (let i = 1; i < bounds.length; i++) {
    const sum = i === bounds.length - 1 ? width : Math.min(width, Math.ceil((sums[i] ?? 0) * font.emSize));
    widths.fill(sum, bounds[i - 1], bounds[i]);
  }
  return widths;
}
