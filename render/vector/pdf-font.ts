import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as Fontkit from 'fontkit';
import { DESIGN_SIZE, sizedFont, type Face } from '../text/faces.js';
import { addObject, hexText, type PdfFile, type PdfObject } from './pdf-file.js';
import { fixedFont } from './subsets.js';

const SYMBOLIC = 4;

/** Writes the table from which viewers learn the text of each code. Codes have `digits` hexadecimal digits. */
export function addToUnicode(file: PdfFile, texts: ReadonlyMap<number, string>, digits: number): PdfObject {
  const entries = [...texts].map(([code, text]) => `<${code.toString(16).padStart(digits, '0')}> <${hexText(text)}>`);
  const lines = [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    `1 begincodespacerange <${'0'.repeat(digits)}> <${'f'.repeat(digits)}> endcodespacerange`,
  ];
  for (let i = 0; i < entries.length; i += 100) {
    const block = entries.slice(i, i + 100);
    lines.push(`${block.length} beginbfchar`, ...block, 'endbfchar');
  }
  lines.push('endcmap CMapName currentdict /CMap defineresource pop end end');
  return addObject(file, {}, lines.join('\n'));
}

const isVariable = (face: Face): boolean => Object.keys(face.variations).length > 0;

/** Reads a face. PDF has no variable fonts, so of one it takes `glyphs` as they are at the face's axes. */
function readFont(face: Face, glyphs: Iterable<number>): Fontkit.Font {
  const fontkit = createRequire(import.meta.url)('fontkit') as typeof Fontkit;
  const bytes = isVariable(face) ? fixedFont(face, glyphs) : readFileSync(face.path);
  const opened = bytes && fontkit.create(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const font = opened && 'fonts' in opened ? opened.fonts[face.index] : opened;
  if (!font) throw new Error(`The font file ${face.path} is damaged, and cannot be embedded.`);
  return font;
}

/** A face's glyphs that a document uses, embedded as a subset. */
export class PdfFont {
  /** The font's dictionary, which `end` writes. */
  readonly object: PdfObject;
  readonly #file: PdfFile;
  readonly #font: Fontkit.Font;
  readonly #face: Face;
  /** The code of each glyph, in the order of the subset. */
  readonly #codes = new Map<number, number>();
  readonly #dictionary: Record<string, unknown> = { Type: 'Font', Subtype: 'Type0', Encoding: 'Identity-H' };
  readonly #widths: number[] = [];
  readonly #texts = new Map<number, string>();

  private constructor(file: PdfFile, face: Face, font: Fontkit.Font) {
    this.#file = file;
    this.#font = font;
    this.#face = face;
    this.code(0);
    this.object = file.ref(this.#dictionary);
  }

  /** Opens a face; null if it has no TrueType or CFF outlines to embed. */
  static open(file: PdfFile, face: Face): PdfFont | null {
    if (face.isColour) return null;
    try {
      const font = readFont(face, [0]);
      if (!('glyf' in font || 'CFF ' in font)) return null;
      // A file that cannot be subset must fail now, while its glyphs can still be drawn another way.
      font.createSubset().encode();
      return new PdfFont(file, face, font);
    } catch {
      return null;
    }
  }

  /** The code that shows a glyph, which joins the subset. */
  code(glyph: number): number {
    const code = this.#codes.get(glyph) ?? this.#codes.size;
    this.#codes.set(glyph, code);
    this.#widths[code] ??= isVariable(this.#face)
      ? ((sizedFont(this.#face, DESIGN_SIZE).getGlyphWidths([glyph])[0] ?? 0) * 1000) / DESIGN_SIZE
      : (this.#font.getGlyph(glyph).advanceWidth * 1000) / this.#font.unitsPerEm;
    return code;
  }

  /** How far a code advances, in ems. */
  advance(code: number): number {
    return (this.#widths[code] ?? 0) / 1000;
  }

  /** Gives a code its text if it has none yet. Returns whether viewers will read it as that text. */
  claim(code: number, text: string): boolean {
    if (code === 0 || text.length > 16) return false;
    if (!this.#texts.has(code)) this.#texts.set(code, text);
    return this.#texts.get(code) === text;
  }

  /** Writes the subset. */
  end(): void {
    const file = this.#file;
    const font = isVariable(this.#face) ? readFont(this.#face, this.#codes.keys()) : this.#font;
    const isCff = 'CFF ' in font;
    const subset = font.createSubset();
    for (const glyph of this.#codes.keys()) subset.includeGlyph(glyph);
    const program = subset.encode();
    const tag = String(this.object.id % 1e6)
      .padStart(6, '0')
      .replace(/\d/g, (digit) => 'ABCDEFGHIJ'.charAt(Number(digit)));
    const name = `${tag}+${(font.postscriptName ?? 'Font').replace(/[^\w-]/g, '').slice(0, 100)}`;
    const scaled = (value: number | undefined): number => ((value ?? 0) * 1000) / font.unitsPerEm || 0;
    const { minX, minY, maxX, maxY } = font.bbox;
    const descriptor = addObject(file, {
      Type: 'FontDescriptor',
      FontName: name,
      Flags: SYMBOLIC,
      FontBBox: [minX, minY, maxX, maxY].map(scaled),
      ItalicAngle: 0,
      Ascent: scaled(font.ascent),
      Descent: scaled(font.descent),
      CapHeight: scaled(font.capHeight),
      StemV: 0,
      [isCff ? 'FontFile3' : 'FontFile2']: addObject(
        file,
        isCff ? { Subtype: 'CIDFontType0C' } : { Length1: program.length },
        program,
      ),
    });
    const glyphs = addObject(file, {
      Type: 'Font',
      Subtype: isCff ? 'CIDFontType0' : 'CIDFontType2',
      BaseFont: name,
      CIDSystemInfo: { Registry: new String('Adobe'), Ordering: new String('Identity'), Supplement: 0 },
      FontDescriptor: descriptor,
      W: [0, this.#widths],
      CIDToGIDMap: isCff ? undefined : 'Identity',
    });
    Object.assign(this.#dictionary, {
      BaseFont: name,
      DescendantFonts: [glyphs],
      ToUnicode: addToUnicode(file, this.#texts, 4),
    });
    this.object.end();
  }
}
