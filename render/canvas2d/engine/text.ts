import { BoundedCache } from '../../bounded-cache.js';
import { EMPTY_RECT, type Point, type Rect } from '../../geometry.js';
import { sizedFont, type Face } from '../../text/faces.js';
import { faceFor } from '../../text/font-stack.js';
import { shapeLine, type GlyphRun, type ShapedLine } from '../../text/shape.js';
import { fontOf } from './css-font.js';
import { pixelsOf } from './css-units.js';
import type { State } from './state.js';

/** The measures of a text, from the point that `textAlign` and `textBaseline` choose. Baselines count upwards. */
export interface TextMetrics {
  /** How far the text advances. */
  readonly width: number;
  /** How far its ink reaches to the left. */
  readonly actualBoundingBoxLeft: number;
  /** How far its ink reaches to the right. */
  readonly actualBoundingBoxRight: number;
  /** How far its ink reaches up. */
  readonly actualBoundingBoxAscent: number;
  /** How far its ink reaches down. */
  readonly actualBoundingBoxDescent: number;
  /** How far the font's line reaches up. */
  readonly fontBoundingBoxAscent: number;
  /** How far the font's line reaches down. */
  readonly fontBoundingBoxDescent: number;
  /** How far the em square reaches up. */
  readonly emHeightAscent: number;
  /** How far the em square reaches down. */
  readonly emHeightDescent: number;
  /** Where the hanging baseline lies. */
  readonly hangingBaseline: number;
  /** Where the alphabetic baseline lies. */
  readonly alphabeticBaseline: number;
  /** Where the ideographic baseline lies. */
  readonly ideographicBaseline: number;
}

/** Glyphs of one face and size, with x and y for each. */
interface Piece {
  readonly face: Face;
  readonly size: number;
  readonly glyphs: number[];
  readonly positions: number[];
}

/** A line of text, in pixels from the left end of its alphabetic baseline. */
export interface TextLayout {
  readonly pieces: readonly Piece[];
  readonly width: number;
  readonly ink: Rect;
  /** The point that `textAlign` and `textBaseline` choose. */
  readonly anchor: Point;
  /** The line as it was shaped; null if its glyphs have been moved or resized since. */
  readonly line: ShapedLine | null;
}

/** The size at which glyphs are measured. Skia rounds their bounds outwards to whole pixels. */
const MEASURE_SIZE = 256;
const SMALL_CAPS = 0.7;
const HANGING = 0.8;
const DIRECTION_MARK = /[\u200e\u200f]/;
const inkBoxes = new BoundedCache<number, readonly number[]>(8192, () => 1);

/** A glyph's left, top, right and bottom, in ems. */
function inkOf(face: Face, glyph: number): readonly number[] {
  const key = face.id * 65536 + glyph;
  const measure = (): number[] =>
    Array.from(sizedFont(face, MEASURE_SIZE).getGlyphBounds([glyph]), (edge) => edge / MEASURE_SIZE);
  return inkBoxes.get(key) ?? inkBoxes.set(key, measure());
}

function inkOfAll(pieces: readonly Piece[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { face, size, glyphs, positions } of pieces) {
    glyphs.forEach((glyph, index) => {
      const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = inkOf(face, glyph);
      if (x1 >= x2) return;
      const [x = 0, y = 0] = [positions[2 * index], positions[2 * index + 1]];
      [left, right] = [Math.min(left, x + x1 * size), Math.max(right, x + x2 * size)];
      [top, bottom] = [Math.min(top, y + y1 * size), Math.max(bottom, y + y2 * size)];
    });
  }
  return left < right ? { x: left, y: top, width: right - left, height: bottom - top } : EMPTY_RECT;
}

/** How far each baseline lies above the alphabetic one. */
function baselinesOf({ font }: State): Record<State['textBaseline'] | 'ascent', number> {
  const { ascent, descent } = faceFor(fontOf(font));
  const { size } = font;
  const top = (size * ascent) / (ascent + descent);
  // Browsers give a line whole pixels, but a tiny font is there to be scaled up.
  const inPixels = (ems: number): number => (size < 4 ? ems * size : Math.round(ems * size));
  return {
    ascent: inPixels(ascent),
    top,
    hanging: HANGING * inPixels(ascent),
    middle: top - size / 2,
    alphabetic: 0,
    bottom: top - size,
    ideographic: -inPixels(descent),
  };
}

/** Whether `fontVariantCaps` shows a character as a small capital. */
function isSmall(character: string, caps: State['fontVariantCaps']): boolean {
  if (caps === 'normal' || caps === 'titling-caps') return false;
  const [isLower, isUpper] = [character !== character.toUpperCase(), character !== character.toLowerCase()];
  return caps === 'unicase' ? isUpper : isLower || (isUpper && caps.startsWith('all'));
}

/** The advance of some glyphs without kerning, in ems. */
function unkerned({ face, glyphs }: GlyphRun, from: number, to: number): number {
  const size = 2048;
  return sizedFont(face, size)
    .getGlyphWidths(glyphs.slice(from, to))
    .reduce((sum, width) => sum + width / size, 0);
}

/** Shapes a text, and then spaces it cluster by cluster. */
export function layOut(source: string, state: State): TextLayout {
  const { font, fontVariantCaps: caps, textAlign } = state;
  const isRtl = state.direction === 'rtl';
  const shape = (text: string): ShapedLine => {
    if (caps === 'normal') return shapeLine(text, fontOf(font));
    const raise = (letter: string): string => (isSmall(letter, caps) ? letter.toUpperCase() : letter);
    // Offsets must stay, so a letter whose capital is longer is left as it is.
    return shapeLine(
      text.replace(/\p{L}/gu, (letter) => (raise(letter).length === letter.length ? raise(letter) : letter)),
      fontOf(font),
    );
  };
  let text = source.replace(/[\t\n\f\r]/g, ' ');
  let line = shape(text);
  // The shaper takes the direction from the first strong character.
  if (line.isRtl !== isRtl) line = shape((text = (isRtl ? '\u200f' : '\u200e') + text));

  const letterSpacing = pixelsOf(state.letterSpacing, font.size);
  const wordSpacing = pixelsOf(state.wordSpacing, font.size);
  const pieces: Piece[] = [];
  let width = 0;
  for (const run of line.runs) {
    const { face, glyphs, positions, clusters } = run;
    let left = run.left;
    for (let from = 0, to = 0; from < glyphs.length; from = to) {
      while (clusters[to] === clusters[from]) to++;
      const character = String.fromCodePoint(text.codePointAt(clusters[from] ?? 0) ?? 0);
      const size = font.size * (isSmall(character, caps) ? SMALL_CAPS : 1);
      let piece = pieces.at(-1);
      if (piece?.face !== face || piece.size !== size) pieces.push((piece = { face, size, glyphs: [], positions: [] }));
      for (let index = from; index < to; index++) {
        piece.glyphs.push(glyphs[index] ?? 0);
        piece.positions.push(
          width + ((positions[2 * index] ?? 0) - left) * size,
          (positions[2 * index + 1] ?? 0) * size,
        );
      }
      const right = positions[2 * to] ?? run.right;
      if (!DIRECTION_MARK.test(character)) {
        width += (state.fontKerning === 'none' ? unkerned(run, from, to) : right - left) * size + letterSpacing;
      }
      if (character === ' ' || character === '\xa0') width += wordSpacing;
      left = right;
    }
  }
  const isAtRight = textAlign === 'right' || textAlign === (isRtl ? 'start' : 'end');
  const anchor = {
    x: textAlign === 'center' ? width / 2 : isAtRight ? width : 0,
    y: -baselinesOf(state)[state.textBaseline],
  };
  const isAsShaped = caps === 'normal' && !letterSpacing && !wordSpacing && state.fontKerning !== 'none';
  return { pieces, width, ink: inkOfAll(pieces), anchor, line: isAsShaped ? line : null };
}

/** The work of `measureText`. */
export function measure(text: string, state: State): TextMetrics {
  const { width, ink, anchor } = layOut(text, state);
  const lines = baselinesOf(state);
  // Adding 0 turns a negative zero into a plain one.
  const above = (height: number): number => height + anchor.y + 0;
  const below = (height: number): number => 0 - above(height);
  return {
    width,
    actualBoundingBoxLeft: anchor.x - ink.x,
    actualBoundingBoxRight: ink.x + ink.width - anchor.x,
    actualBoundingBoxAscent: above(-ink.y),
    actualBoundingBoxDescent: below(-ink.y - ink.height),
    fontBoundingBoxAscent: above(lines.ascent),
    fontBoundingBoxDescent: below(lines.ideographic),
    emHeightAscent: above(lines.top),
    emHeightDescent: below(lines.bottom),
    hangingBaseline: above(lines.hanging),
    alphabeticBaseline: above(0),
    ideographicBaseline: above(lines.ideographic),
  };
}
