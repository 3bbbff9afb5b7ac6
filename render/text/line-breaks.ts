const SPACE = /[ \t\u2000-\u2006\u2008-\u200b\u3000]/;
const HYPHEN = /[-\u2010\u2013\u2014]/;
const IDEOGRAPHIC = /^[\p{sc=Han}\u3001-\u30ff\u3100-\u312f\uff01-\uff9f\p{Emoji_Presentation}]/u;
const NEVER_FIRST =
  /^[\p{Pe}\p{Pf}!,.:;?%…‥、。，．：；？！・ー々ゝゞヽヾ〜ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ\u00a0\u202f\u2060]/u;
const NEVER_LAST = /^[\p{Ps}\p{Pi}$£¥￥\u00a0\u202f\u2060]/u;
/** Thai, Lao, Myanmar and Khmer, which put no spaces between words. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;
/** How much text on either side the dictionary sees. */
const CONTEXT = 48;
let words: Intl.Segmenter | undefined;

/** Whether the character at an offset is a space that a line may drop at its end. */
export function isBreakingSpace(text: string, offset: number): boolean {
  return SPACE.test(text.charAt(offset));
}

function startsWord(text: string, offset: number): boolean {
  const start = Math.max(0, offset - CONTEXT);
  words ??= new Intl.Segmenter('th', { granularity: 'word' });
  return words.segment(text.slice(start, offset + CONTEXT)).containing(offset - start)?.index === offset - start;
}

/** Whether a line may end between the grapheme cluster that starts at `previous` and the next, at `offset`. */
export function mayBreak(text: string, previous: number, offset: number): boolean {
  if (isBreakingSpace(text, offset)) return false;
  if (isBreakingSpace(text, previous)) return true;
  const before = text.slice(previous, offset);
  const after = text.slice(offset, offset + 2);
  if (NEVER_FIRST.test(after) || NEVER_LAST.test(before)) return false;
  if (HYPHEN.test(before)) return previous > 0 && !isBreakingSpace(text, previous - 1) && /^\p{L}/u.test(after);
  if (UNSPACED.test(before) && UNSPACED.test(after)) return startsWord(text, offset);
  return IDEOGRAPHIC.test(before) || IDEOGRAPHIC.test(after);
}
