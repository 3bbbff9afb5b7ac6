import { defaultHanLanguage } from './catalogue.js';
import { covers, type Face } from './faces.js';
import type { FontStack } from './font-stack.js';
import { graphemeBounds } from './graphemes.js';

/** A stretch of a line that has one face and one direction. */
export interface Item {
  readonly start: number;
  end: number;
  readonly face: Face;
  readonly level: number;
}

/** Items end at the first space after this many units, or at twice as many, which keeps shaping linear and exact. */
const LONG_ITEM = 400;
const SHARED = /^\p{sc=Common}$/u;

/** The language that a line's script gives away, which picks the forms of Han characters; else the locale's. */
function languageOf(line: string): string {
  if (/[\u3041-\u30fa]/.test(line)) return 'ja';
  return /[\uac00-\ud7a3]/.test(line) ? 'ko' : defaultHanLanguage();
}

/** Whether a cluster keeps the face of the text before it: a space, or punctuation that the primary face lacks. */
function follows(cluster: string, own: Face, before: Face, primary: Face): boolean {
  if (before.isColour || own.isColour || before === primary) return false;
  return (
    (cluster === ' ' || (own !== primary && SHARED.test(cluster))) && covers(before, [cluster.codePointAt(0) ?? 0])
  );
}

/** Splits a line into items, in logical order, between grapheme clusters. It may be a part of a `whole` one. */
export function itemise(line: string, stack: FontStack, levels: Uint8Array | null, whole = line): Item[] {
  const bounds = graphemeBounds(line);
  const language = languageOf(whole);
  const items: Item[] = [];
  let item: Item | undefined;
  for (let i = 1; i < bounds.length; i++) {
    const start = bounds[i - 1] ?? 0;
    const end = bounds[i] ?? 0;
    const cluster = line.slice(start, end);
    const level = levels?.[start] ?? 0;
    let face = stack.faceOf(cluster, language);
    if (item && item.face !== face && follows(cluster, face, item.face, stack.primary)) face = item.face;
    const limit = line[start - 1] === ' ' ? LONG_ITEM : 2 * LONG_ITEM;
    if (item?.face === face && item.level === level && start - item.start < limit) item.end = end;
    else items.push((item = { start, end, face, level }));
  }
  return items;
}
