import { BoundedCache } from '../../../render/bounded-cache.js';
import { Colour } from '../../../render/index.js';
import type { CharStyle, Span } from '../../../render/text/styled-line.js';

/** A style that is shared by all text that has it. */
export interface Style extends CharStyle {
  readonly id: number;
}

/** The styles of a stretch of text, each with the number of UTF-16 units that it covers. */
export type Runs = readonly { readonly length: number; readonly style: Style }[];

/** The style that sets nothing. */
export const PLAIN: Style = { id: 0 };

const FIELDS = [
  'colour',
  'background',
  'pointSize',
  'family',
  'style',
  'weight',
  'underlined',
  'strikethrough',
  'faceName',
] as const;
const known = new BoundedCache<string, Style>(4096, () => 1);
let lastId = 0;

function textOf(value: CharStyle[keyof CharStyle]): string {
  return value instanceof Colour ? `${value.getRGBA()} ${value.getIndex()}` : String(value);
}

function shared(style: CharStyle): Style {
  if (FIELDS.every((field) => style[field] === undefined)) return PLAIN;
  const key = FIELDS.map((field) => textOf(style[field])).join();
  return known.get(key) ?? known.set(key, Object.assign({}, style, { id: ++lastId }));
}

/** A style with what another sets. */
export function combined(style: Style, added: CharStyle): Style {
  return shared(Object.assign({}, style, added));
}

/** What two styles agree on. */
export function common(a: Style, b: Style): Style {
  if (a === b) return a;
  const agreed = FIELDS.filter((field) => a[field] !== undefined && textOf(a[field]) === textOf(b[field]));
  return shared(Object.fromEntries(agreed.map((field) => [field, a[field]])));
}

/** The runs without empty ones, and with neighbours of one style as one. */
export function tidy(runs: Runs): Runs {
  const result: Runs[number][] = [];
  for (const run of runs) {
    const last = result.at(-1);
    if (last?.style === run.style) result[result.length - 1] = { length: last.length + run.length, style: run.style };
    else if (run.length > 0) result.push(run);
  }
  // A copy has no spare room, which counts where each line keeps one.
  return result.slice();
}

/** The runs between two offsets. Text beyond those given is plain. */
export function cut(runs: Runs | undefined, from: number, to: number): Runs {
  const result: Runs[number][] = [];
  let start = 0;
  for (const { length, style } of runs ?? []) {
    const inside = Math.min(to, start + length) - Math.max(from, start);
    if (inside > 0) result.push({ length: inside, style });
    start += length;
  }
  if (to > Math.max(from, start)) result.push({ length: to - Math.max(from, start), style: PLAIN });
  return result;
}

/** The runs of two texts, of these lengths, one after the other. */
export function joinRuns(a: Runs | undefined, aLength: number, b: Runs | undefined, bLength: number): Runs | undefined {
  return (a ?? b) && tidy([...cut(a, 0, aLength), ...cut(b, 0, bLength)]);
}

/** The runs as a styled line takes them. */
export function spansOf(runs: Runs): Span<Style>[] {
  let end = 0;
  return runs.map(({ length, style }) => ({ end: (end += length), style }));
}

/** A text that differs for runs that do. */
export function keyOf(runs: Runs): string {
  return runs.map(({ length, style }) => `${length} ${style.id}`).join();
}
