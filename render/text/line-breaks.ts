import { createRequire } from 'node:module';
import type * as Linebreak from 'linebreak';

const SPACE = /[ \t\u2000-\u2006\u2008-\u200b\u3000]/;
/** Places in and between plain words, which most text never leaves: it is spared the 20 ms that the rules take to load. */
const BETWEEN_WORDS = /(?<=[\dA-Za-zÀ-ÖØ-öø-ɏ][.,:;!?]? )[\dA-Za-zÀ-ÖØ-öø-ɏ]/y;
const INSIDE_WORD = /(?<=[\dA-Za-zÀ-ÖØ-öø-ɏ])[\dA-Za-zÀ-ÖØ-öø-ɏ.,:;!?']|(?<=')[A-Za-z]/y;
/** A place between letters of scripts that put no spaces between words. UAX #14 leaves those to a dictionary. */
const UNSPACED =
  /(?<=[\p{L}\p{M}])(?<=[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff])(?=\p{L})[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/uy;
/** How much text on either side the dictionary sees. */
const CONTEXT = 48;
let words: Intl.Segmenter | undefined;
let library: typeof Linebreak | null | undefined;

/** Whether the character at an offset is a space that a line may drop at its end. */
export function isBreakingSpace(text: string, offset: number): boolean {
  return SPACE.test(text.charAt(offset));
}

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

function startsWord(text: string, offset: number): boolean {
  const start = Math.max(0, offset - CONTEXT);
  words ??= new Intl.Segmenter('th', { granularity: 'word' });
  return words.segment(text.slice(start, offset + CONTEXT)).containing(offset - start)?.index === offset - start;
}

function loadLibrary(): typeof Linebreak | null {
  try {
    return createRequire(import.meta.url)('linebreak') as typeof Linebreak;
  } catch (error) {
    // Node 21 to 22.11 cannot load an ES module synchronously, which is no reason to fail a paint.
    process.emitWarning(`Lines break only at spaces, since "linebreak" did not load: ${(error as Error).message}`);
    return null;
  }
}

/** For each offset, whether UAX #14 lets a line start there. */
function opportunitiesIn(text: string): Uint8Array {
  if (library === undefined) library = loadLibrary();
  const allowed = new Uint8Array(text.length + 1);
  if (!library) return allowed.map((_, offset) => Number(isBreakingSpace(text, offset - 1)));
  const breaker = new library.LineBreaker(text);
  for (let found = breaker.nextBreak(); found; found = breaker.nextBreak()) allowed[found.position] = 1;
  return allowed;
}

/** Makes the test of whether a line of a paragraph may start at an offset. */
export function breakTestFor(paragraph: string): (offset: number) => boolean {
  // The rules never look across a break between plain words, so they need only the stretch from one to the next.
  let start = 0;
  let allowed: Uint8Array = new Uint8Array(0);
  const edgeFrom = (at: number, step: number): number => {
    while (at > 0 && at < paragraph.length && !matchesAt(BETWEEN_WORDS, paragraph, at)) at += step;
    return at;
  };
  return (offset) => {
    if (isBreakingSpace(paragraph, offset) || matchesAt(INSIDE_WORD, paragraph, offset)) return false;
    if (matchesAt(BETWEEN_WORDS, paragraph, offset)) return true;
    if (matchesAt(UNSPACED, paragraph, offset)) return startsWord(paragraph, offset);
    if (allowed[offset - start] === undefined) {
      start = edgeFrom(offset, -1);
      allowed = opportunitiesIn(paragraph.slice(start, edgeFrom(offset, 1)));
    }
    return allowed[offset - start] === 1;
  };
}
