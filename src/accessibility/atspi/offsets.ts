import type { ObjectText, TextRange } from '../model.js';
import { invalid } from './interface.js';

const HAS_PAIR = /[\ud800-\udbff][\udc00-\udfff]/;

const widthAt = (text: string, index: number): number => ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1);

/** The number of code points before a UTF-16 offset; by default, in all the text. A negative offset stays. */
export function toCodePoints(text: string, offset = text.length): number {
  const end = Math.min(offset, text.length);
  if (end < 0 || !HAS_PAIR.test(text)) return end;
  let count = 0;
  for (let index = 0; index < end; index += widthAt(text, index)) count++;
  return count;
}

/** The UTF-16 offset after so many code points, kept inside the text. */
export function toUnits(text: string, count: number): number {
  if (!HAS_PAIR.test(text)) return Math.max(0, Math.min(count, text.length));
  let index = 0;
  for (let left = count; left > 0 && index < text.length; left--) index += widthAt(text, index);
  return index;
}

/** The ways to cut text. The first seven are AT-SPI's boundary types, in its order. */
export const BOUNDARIES = [
  'character',
  'word start',
  'word end',
  'sentence start',
  'sentence end',
  'line start',
  'line end',
] as const;

/** One of them. */
export type Boundary = (typeof BOUNDARIES)[number] | 'paragraph';

/** How far a word or sentence is followed each way, since segmenting is slow. */
const REACH = 2000;

function segmentAt(content: string, offset: number, granularity: 'word' | 'sentence', atEnds: boolean): TextRange {
  const from = Math.max(0, offset - REACH);
  const near = content.slice(from, offset + REACH);
  let start = from;
  for (const { index, segment, isWordLike } of new Intl.Segmenter(undefined, { granularity }).segment(near)) {
    if (granularity === 'word' && !isWordLike) continue;
    const boundary = from + index + (atEnds ? segment.trimEnd().length : 0);
    if (boundary > offset) return { start, end: boundary };
    start = boundary;
  }
  return { start, end: from + near.length };
}

/** A line that starts with the break before it, and lacks its own. */
function lineBetweenEnds(text: ObjectText, offset: number): TextRange {
  const beforeBreak = (at: number): number => (text.content[at - 1] === '\n' ? at - 1 : at);
  const { start, end } = text.lineAt(offset);
  return { start: beforeBreak(start), end: end > start ? beforeBreak(end) : end };
}

/** The piece of text that holds a UTF-16 offset. */
export function pieceAt(text: ObjectText, offset: number, boundary: Boundary | undefined): TextRange {
  const { content } = text;
  switch (boundary) {
    case 'character': {
      const start = widthAt(content, offset - 1) === 2 ? offset - 1 : offset;
      return { start, end: Math.min(content.length, start + widthAt(content, start)) };
    }
    case 'word start':
    case 'word end':
      return segmentAt(content, offset, 'word', boundary === 'word end');
    case 'sentence start':
    case 'sentence end':
      return segmentAt(content, offset, 'sentence', boundary === 'sentence end');
    case 'line start':
      return text.lineAt(offset);
    case 'line end':
      return lineBetweenEnds(text, offset);
    case 'paragraph':
      return {
        start: offset === 0 ? 0 : content.lastIndexOf('\n', offset - 1) + 1,
        end: content.indexOf('\n', offset) + 1 || content.length,
      };
    default:
      throw invalid('such', 'text boundary');
  }
}
