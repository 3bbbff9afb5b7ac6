import type { Colour } from '../colour.js';
import { DESIGN_SIZE, sizedFont, type Face } from '../text/faces.js';
import type { GlyphRun, ShapedLine } from '../text/shape.js';
import { clusterEnds, joinMarks, printable } from './clusters.js';
import { hexText, type PdfFile, type PdfObject } from './pdf-file.js';
import { PdfFont } from './pdf-font.js';
import { addPictureFont, PICTURE_CODE } from './pdf-picture-font.js';
import { num, nums } from './sheet.js';

/** The lean of synthetic italics and the growth of synthetic bold, as on screen. */
const SLANT = 0.25;
const EMBOLDEN = 1 / 32;

/** A glyph ready to show. Distances are in ems. */
interface Shown {
  readonly font: PdfObject;
  /** In hexadecimal. */
  readonly code: string;
  readonly x: number;
  readonly y: number;
  readonly advance: number;
  readonly slant: number;
  readonly isBold: boolean;
  /** Whether the font's own table gives the text that was asked for. */
  readonly readsRight: boolean;
}

/** Builds a text object, joining glyphs that share a font and a baseline into one operator. */
class TextObject {
  readonly #size: number;
  readonly #nameOf: (font: PdfObject) => string;
  readonly #parts = ['BT'];
  #pending = '';
  #last: Shown | undefined;

  constructor(size: number, nameOf: (font: PdfObject) => string) {
    this.#size = size;
    this.#nameOf = nameOf;
  }

  show(glyph: Shown): void {
    const { font, x, y, slant, isBold } = glyph;
    const [last, size] = [this.#last, this.#size];
    if (last?.font !== font) this.#add(`/${this.#nameOf(font)} ${num(size)} Tf`);
    if ((last?.isBold ?? false) !== isBold) this.#add(isBold ? `2 Tr ${num(size * EMBOLDEN)} w 1 j` : '0 Tr');
    if (last?.font === font && last.y === y && last.slant === slant) {
      const kerning = (last.x + last.advance - x) * 1000;
      if (Math.abs(kerning) > 0.005) this.#pending += num(kerning);
    } else this.#add(`${nums(1, 0, slant, -1, x * size, y * size)} Tm`);
    this.#pending += `<${glyph.code}>`;
    this.#last = glyph;
  }

  /** Shows glyphs that together read as `text`. */
  showAs(text: string, glyphs: readonly Shown[]): void {
    this.#add(`/Span <</ActualText <feff${hexText(text)}>>> BDC`);
    for (const glyph of glyphs) this.show(glyph);
    this.#add('EMC');
  }

  end(): string {
    this.#add('ET');
    return this.#parts.join('\n');
  }

  #add(operator: string): void {
    if (this.#pending) this.#parts.push(`[${this.#pending.replaceAll('><', '')}] TJ`);
    this.#pending = '';
    this.#parts.push(operator);
  }
}

/** Places shaped glyphs in a PDF file, and keeps the fonts that they come from. */
export class PdfText {
  readonly #file: PdfFile;
  /** By file, index and axes, as synthetic styles share their glyphs. */
  readonly #fonts = new Map<string, PdfFont | null>();
  readonly #pictures = new Map<string, PdfObject>();

  /** Serves one file. */
  constructor(file: PdfFile) {
    this.#file = file;
  }

  /** The operators that show a line from the origin. `nameOf` gives a font its name on the page. */
  operators(shaped: ShapedLine, size: number, colour: Colour, nameOf: (font: PdfObject) => string): string {
    const out = new TextObject(size, nameOf);
    const line = joinMarks(shaped);
    const ends = clusterEnds(line);
    const marks: Shown[] = [];
    for (const run of line.runs) {
      const { clusters, glyphs, face } = run;
      const font = this.#fontFor(face);
      const advances = font
        ? Array.from(glyphs, (glyph) => font.advance(font.code(glyph)))
        : Array.from(sizedFont(face, DESIGN_SIZE).getGlyphWidths(glyphs), (width) => width / DESIGN_SIZE);
      for (let next = 0; next < glyphs.length;) {
        const start = clusters[next] ?? 0;
        const members: number[] = [];
        while (clusters[next] === start) members.push(next++);
        const spacing = members.filter((i) => advances[i]);
        if (spacing.length === 0) spacing.push(next - 1);
        const source = printable(line.text.slice(start, ends.get(start)));
        // Readers take glyphs from left to right and then turn right-to-left words round, ligatures and all.
        const text = run.isRtl && !face.isColour ? Array.from(source).reverse().join('') : source;
        const place = (i: number, reading: string): Shown => this.#glyph(run, i, advances[i] ?? 0, reading, colour);
        const shown = spacing.map((i, order) => place(i, order ? '' : text));
        if (shown.length === 1 && shown[0]?.readsRight) out.show(shown[0]);
        else out.showAs(text, shown);
        for (const i of members) if (members.length > 1 && !spacing.includes(i)) marks.push(place(i, ''));
      }
    }
    // Accents come last: among the letters, their offsets would make readers split the words.
    if (marks.length) out.showAs('', marks);
    return out.end();
  }

  /** Writes the fonts. */
  end(): void {
    for (const font of this.#fonts.values()) font?.end();
  }

  #fontFor(face: Face): PdfFont | null {
    const key = JSON.stringify([face.path, face.index, face.variations]);
    if (!this.#fonts.has(key)) this.#fonts.set(key, PdfFont.open(this.#file, face));
    return this.#fonts.get(key) ?? null;
  }

  #glyph({ face, glyphs, positions }: GlyphRun, i: number, advance: number, text: string, colour: Colour): Shown {
    const glyph = glyphs[i] ?? 0;
    const place = { x: positions[2 * i] ?? 0, y: positions[2 * i + 1] ?? 0, advance };
    const font = this.#fontFor(face);
    if (font) {
      const code = font.code(glyph);
      return {
        ...place,
        font: font.object,
        code: code.toString(16).padStart(4, '0'),
        slant: face.syntheticItalic ? SLANT : 0,
        isBold: face.syntheticBold,
        readsRight: text !== '' && font.claim(code, text),
      };
    }
    const key = [face.id, glyph, colour.getRGB(), text].join();
    let picture = this.#pictures.get(key);
    if (!picture) {
      picture = addPictureFont(this.#file, { face, glyph, advance, text, colour });
      this.#pictures.set(key, picture);
    }
    return { ...place, font: picture, code: PICTURE_CODE.toString(16), slant: 0, isBold: false, readsRight: true };
  }
}
