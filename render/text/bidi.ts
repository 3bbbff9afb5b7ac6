import { createRequire } from 'node:module';
import type { Bidi } from 'bidi-js';

const ASTRAL_RTL = /[\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const MAY_BE_RTL =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefe\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
let bidi: Bidi | undefined;

/** The directions in a line. An odd level runs from right to left. */
export interface Directions {
  /** Whether the first strong character runs from right to left. */
  readonly isRtl: boolean;
  /** The level of each UTF-16 unit; null if all are 0. */
  readonly levels: Uint8Array | null;
}

/** Two units of the same direction as a surrogate pair, since the library classes units one by one. */
function standIn(character: string): string {
  if (/\p{Mn}/u.test(character)) return '\u0300\u0300';
  if (ASTRAL_RTL.test(character)) return '\u05d0\u05d0';
  return /[\p{L}\p{N}]/u.test(character) ? 'aa' : '!!';
}

/** Runs the Unicode bidirectional algorithm, which is loaded for the first line that needs it. */
export function directionsOf(line: string): Directions {
  if (!MAY_BE_RTL.test(line)) return { isRtl: false, levels: null };
  bidi ??= (createRequire(import.meta.url)('bidi-js') as () => Bidi)();
  const plain = line.replace(/[\u{10000}-\u{10ffff}]/gu, standIn).replace(/[\p{Cc}\u2029]/gu, ' ');
  const { levels, paragraphs } = bidi.getEmbeddingLevels(plain, 'auto');
  return { isRtl: paragraphs[0]?.level === 1, levels };
}

/** Puts pieces of a line, given in logical order, in order from left to right. */
export function visualOrder<Piece extends { readonly level: number }>(pieces: readonly Piece[]): Piece[] {
  const order = [...pieces];
  for (let level = pieces.reduce((top, piece) => Math.max(top, piece.level), 0); level > 0; level--) {
    for (let start = 0; start < order.length; start++) {
      let end = start;
      while ((order[end]?.level ?? 0) >= level) end++;
      for (const piece of order.slice(start, end).reverse()) order[start++] = piece;
    }
  }
  return order;
}
