import { readFileSync } from 'node:fs';
import type { ParagraphBuilder } from 'canvaskit-wasm';
import { BoundedCache } from '../bounded-cache.js';
import type { Font } from '../font.js';
import { skia } from '../skia.js';
import { DESIGN_SIZE, faceFor, type Face } from './faces.js';
import { PairTable, type PlacedGlyphs } from './pair-table.js';

/** Glyphs of one face. */
export interface GlyphRun {
  readonly face: Face;
  readonly glyphs: Uint16Array;
  /** For each glyph, x and y in ems from the start of the baseline. */
  readonly positions: Float32Array;
  /** For each glyph, the UTF-16 offset in the line's text at which its cluster starts. Glyphs go left to right. */
  readonly clusters: Uint32Array;
  readonly isRtl: boolean;
}

/** A line of text as glyphs. It is measured in ems, so it serves every size and output scale. */
export interface ShapedLine {
  readonly text: string;
  readonly runs: readonly GlyphRun[];
  readonly advance: number;
}

const lines = new BoundedCache<string, ShapedLine>(4 << 20, (line) => 600 + line.text.length * 14);
const builders = new Map<Face, ParagraphBuilder>();
const pairTables = new Map<Face, PairTable>();

function builderFor(face: Face): ParagraphBuilder {
  let builder = builders.get(face);
  if (builder) return builder;
  const kit = skia();
  const provider = kit.TypefaceFontProvider.Make();
  provider.registerFont(readFileSync(face.path), 'face');
  const style = new kit.ParagraphStyle({
    applyRoundingHack: false,
    // Contextual alternates would turn what users type, such as "->", into other symbols.
    textStyle: { fontFamilies: ['face'], fontSize: DESIGN_SIZE, fontFeatures: [{ name: 'calt', value: 0 }] },
  });
  builder = kit.ParagraphBuilder.MakeFromFontProvider(style, provider);
  provider.delete();
  builders.set(face, builder);
  return builder;
}

/** Shapes with HarfBuzz, in design units. */
export function runShaper(text: string, face: Face): { runs: PlacedGlyphs[]; advance: number } {
  const builder = builderFor(face);
  builder.reset();
  builder.addText(
    text
      .replaceAll('\t', '    ')
      .replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
      .replace(/\p{Cs}/gu, '\ufffd'),
  );
  const paragraph = builder.build();
  try {
    paragraph.layout(1e12);
    const baseline = Math.round(paragraph.getAlphabeticBaseline());
    const advance = Math.max(0, Math.round(paragraph.getMaxIntrinsicWidth()));
    const runs = paragraph
      .getShapedLines()
      .flatMap((line) => line.runs)
      .map((run): PlacedGlyphs => {
        (run.typeface as typeof run.typeface | null)?.delete();
        const positions = run.positions
          .slice(0, 2 * run.glyphs.length)
          .map((value, i) => Math.round(value) - (i & 1 ? baseline : 0));
        return { glyphs: run.glyphs.slice(), positions, advance };
      });
    return { runs, advance };
  } finally {
    paragraph.delete();
  }
}

function shape(text: string, face: Face): ShapedLine {
  if (text === '') return { text, runs: [], advance: 0 };
  let pairs = pairTables.get(face);
  if (!pairs && face.simpleAscii) pairTables.set(face, (pairs = new PairTable()));
  const known = pairs?.place(text);
  const { runs, advance } = known ? { runs: [known], advance: known.advance } : runShaper(text, face);
  if (!known && runs[0]) pairs?.learn(text, runs[0]);
  return {
    text,
    runs: runs.map(({ glyphs, positions }) => ({
      face,
      glyphs,
      clusters: Uint32Array.from(glyphs, (_, i) => i),
      isRtl: false,
      positions: positions.map((value) => value / DESIGN_SIZE),
    })),
    advance: advance / DESIGN_SIZE,
  };
}

/** Shapes one line, with kerning. A tab takes four spaces, and any other control character one. */
export function shapeLine(text: string, font: Font): ShapedLine {
  const face = faceFor(font);
  const key = String.fromCharCode(face.id) + text;
  return lines.get(key) ?? lines.set(key, shape(text, face));
}
