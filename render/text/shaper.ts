import type { TextStyle } from 'canvaskit-wasm';
import type { Face } from './faces.js';
import type { PlacedGlyphs } from './pair-table.js';
import { withParagraph } from './paragraphs.js';

/** Contextual alternates would turn what users type, such as "->", into other symbols. Other scripts need them. */
const WITHOUT_ALTERNATES: TextStyle = { fontFeatures: [{ name: 'calt', value: 0 }] };
const NEEDS_ALTERNATES = /[\u0590-\u1cff\ua800-\uabff\ufb1d-\ufdff\ufe70-\ufefe\u{10000}-\u{1efff}]/u;
const ASCII = /^[ -~]*$/;

/** What the shaper sees in place of a character. Directions are settled by now, so their controls become blanks. */
function substitute(character: string): string {
  if (character === '\t') return '    ';
  if (/[\p{Cc}\u2028\u2029]/u.test(character)) return ' ';
  return /\p{Cs}/u.test(character) ? '\ufffd' : '\u2060';
}
const SUBSTITUTED = /[\p{Cc}\p{Cs}\u2028\u2029\p{Bidi_Control}]/u;

/** The text for the shaper, and for each of its UTF-8 bytes the offset in `text`, or -1 for an added control. */
function prepare(text: string, isRtl: boolean): { input: string; offsets: number[] } {
  const offsets: number[] = [];
  let input = '';
  const add = (piece: string, offset: number): void => {
    input += piece;
    for (let i = Buffer.byteLength(piece); i > 0; i--) offsets.push(offset);
  };
  // An override fixes the direction, and a closing mark keeps trailing spaces in their place.
  if (isRtl || !ASCII.test(text)) add(isRtl ? '\u202e' : '\u202d', -1);
  let offset = 0;
  for (const character of text) {
    add(SUBSTITUTED.test(character) ? substitute(character) : character, offset);
    offset += character.length;
  }
  add(isRtl ? '\u200f' : '\u200e', -1);
  return { input, offsets };
}

/** Shapes text of one face and direction with HarfBuzz. Glyphs go from left to right, in design units. */
export function runShaper(text: string, face: Face, isRtl = false): PlacedGlyphs {
  const { input, offsets } = prepare(text, isRtl);
  face.select();
  return withParagraph(input, face.typeface, NEEDS_ALTERNATES.test(text) ? {} : WITHOUT_ALTERNATES, (paragraph) => {
    const glyphs: number[] = [];
    const positions: number[] = [];
    const clusters: number[] = [];
    for (const run of paragraph.getShapedLines().flatMap((line) => line.runs)) {
      (run.typeface as typeof run.typeface | null)?.delete();
      const baseline = run.positions[2 * run.glyphs.length + 1] ?? 0;
      run.glyphs.forEach((glyph, i) => {
        const cluster = offsets[run.offsets[i] ?? 0] ?? -1;
        if (cluster < 0) return;
        glyphs.push(glyph);
        clusters.push(cluster);
        positions.push(Math.round(run.positions[2 * i] ?? 0), Math.round((run.positions[2 * i + 1] ?? 0) - baseline));
      });
    }
    return {
      glyphs: Uint16Array.from(glyphs),
      positions: Float32Array.from(positions),
      clusters: Uint32Array.from(clusters),
      advance: Math.max(0, Math.round(paragraph.getMaxIntrinsicWidth())),
    };
  });
}
