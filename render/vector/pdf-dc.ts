import { checkOptions } from '../../protocols/options.js';
import { DC } from '../dc/dc.js';
import { inRange } from '../drawing-tool.js';
import type { Size } from '../geometry.js';
import { loadSkia } from '../skia.js';
import { PdfSheet } from './pdf-sheet.js';
import { checkPath, checkTitle, saveDocument } from './save.js';
import { VectorPainter } from './vector-painter.js';

/** The pages and title of a PDF document. */
export interface PdfOptions {
  /** A standard page size; A4 if there is no `size` either. */
  readonly paper?: 'A3' | 'A4' | 'A5' | 'A6' | 'Letter' | 'Legal' | 'Tabloid';
  /** The page size in logical pixels, instead of `paper`; at most 200 inches a side. */
  readonly size?: Size;
  /** Turns the page so that its long side is upright or level. */
  readonly orientation?: 'portrait' | 'landscape';
  /** Logical pixels to the inch. At 96, the default, fonts print at their point size. */
  readonly dpi?: number;
  /** The title that viewers show. */
  readonly title?: string;
}

/** Width and height in millimetres. */
const PAPERS = new Map<string, readonly [number, number]>([
  ['A3', [297, 420]],
  ['A4', [210, 297]],
  ['A5', [148, 210]],
  ['A6', [105, 148]],
  ['Letter', [215.9, 279.4]],
  ['Legal', [215.9, 355.6]],
  ['Tabloid', [279.4, 431.8]],
]);
/** The longest side that PDF viewers accept. */
const MAX_INCHES = 200;

function paperSize(paper: string, dpi: number): Size {
  const sides = PAPERS.get(paper);
  if (!sides)
    throw new RangeError(`new PdfDC: the paper is ${paper}. Use ${[...PAPERS.keys()].join(', ')}, or a size.`);
  return { width: (sides[0] * dpi) / 25.4, height: (sides[1] * dpi) / 25.4 };
}

function pageSize({ paper, size, orientation }: PdfOptions, dpi: number): Size {
  if (paper !== undefined && size)
    throw new TypeError('new PdfDC was given both a paper and a size. Pass one of them.');
  if (![undefined, 'portrait', 'landscape'].includes(orientation)) {
    throw new RangeError(`new PdfDC: the orientation is ${String(orientation)}. Use 'portrait' or 'landscape'.`);
  }
  const { width, height } = size ?? paperSize(paper ?? 'A4', dpi);
  inRange('new PdfDC: the width', width, 1, MAX_INCHES * dpi);
  inRange('new PdfDC: the height', height, 1, MAX_INCHES * dpi);
  const isTurned = orientation === (width > height ? 'portrait' : 'landscape');
  return isTurned ? { width: height, height: width } : { width, height };
}

/**
 * A device context that makes a PDF document of one or more pages, with searchable text. Pens, fonts, the origin and
 * the clip carry over from page to page. Pages have no margins. The document is held in memory until it ends, and
 * PDFKit is loaded with the first one.
 *
 * It has the glyphs that the screen shows, in the same places, from embedded subsets of TrueType and CFF fonts. A
 * variable TrueType font is embedded with the axes at which it was drawn. Colour emoji, and glyphs from other kinds of
 * font, are pictures of 128 pixels to the em that can still be selected and searched. Right-to-left text is stored from
 * left to right, ligatures included, for the reader to turn round.
 *
 * Logical functions become blend modes, here and on an `SvgDC`:
 *
 * - `XOR`, `AND` and `OR` are difference, multiply and screen. `EQUIV`, `AND_INVERT` and `OR_INVERT` are the same with
 *   the inverted colour.
 * - `CLEAR`, `SET` and `SRC_INVERT` draw black, white and the inverted colour. `NO_OP` draws nothing.
 * - `INVERT` is difference with white. `AND_REVERSE`, `OR_REVERSE`, `NOR` and `NAND` are that, followed by `AND`, `OR`,
 *   `AND_INVERT` and `OR_INVERT` respectively.
 */
export class PdfDC extends DC {
  /** The document: open, or as its finished bytes. */
  #document: PdfSheet | Uint8Array;
  #pageCount = 0;
  #title: string;
  /** The file that `endDoc` has yet to write. */
  #path: string | null;

  /** Starts a document, to be written to `path` by `endDoc`, or kept in memory if that is null. */
  constructor(path: string | null, options: PdfOptions = {}) {
    if (typeof options !== 'object' || (options as unknown) === null) {
      throw new TypeError(
        `new PdfDC: the options are ${String(options as unknown)}. Pass an object such as { paper: 'A4' }.`,
      );
    }
    if (new.target === PdfDC) checkOptions('new PdfDC', options, ['paper', 'size', 'orientation', 'dpi', 'title']);
    const dpi = inRange('new PdfDC: the dpi', options.dpi ?? 96, 10, 2400);
    const sheet = new PdfSheet(pageSize(options, dpi), dpi);
    super(new VectorPainter(sheet), undefined, {
      prepare: () => {
        if (!this.isOk()) throw new Error('This PdfDC was used after endDoc(). Draw first, or make a new PdfDC.');
      },
    });
    this.#document = sheet;
    this.#path = path === null ? null : checkPath('new PdfDC', path);
    this.#title = checkTitle('new PdfDC', options.title ?? '');
  }

  /** Like the constructor, for a program with no application: it first loads what text and bitmaps need. */
  static async create(...args: ConstructorParameters<typeof PdfDC>): Promise<PdfDC> {
    await loadSkia();
    return new PdfDC(...args);
  }

  /** Gives the document a title, unless it has one. Calling it is optional. Returns true. */
  startDoc(title = ''): boolean {
    this.#open('startDoc');
    checkTitle('PdfDC.startDoc', title);
    this.#title ||= title;
    return true;
  }

  /** Ends any open page and starts a new one. Drawing with no page open starts one too. */
  startPage(): void {
    this.#open('startPage').startPage();
  }

  /** Ends the open page, if there is one. */
  endPage(): void {
    this.#open('endPage').endPage();
  }

  /** How many pages have been started. */
  getPageCount(): number {
    return this.#document instanceof PdfSheet ? this.#document.pageCount : this.#pageCount;
  }

  /**
   * Ends drawing, writes the file and resolves to its bytes. If writing fails it rejects, and `saveAs`, `getBytes`
   * or another `endDoc` can still save the document.
   */
  endDoc(): Promise<Uint8Array> {
    return new Promise((resolve) => {
      const bytes = this.#end();
      if (this.#path !== null) saveDocument('PdfDC.endDoc', this.#path, bytes);
      this.#path = null;
      resolve(bytes);
    });
  }

  /** Ends drawing, and writes the document to any file. */
  saveAs(path: string): Promise<void> {
    return new Promise((resolve) => {
      saveDocument('PdfDC.saveAs', checkPath('PdfDC.saveAs', path), this.#end());
      resolve();
    });
  }

  /** The finished document. Throws before `endDoc`. */
  getBytes(): Uint8Array {
    if (this.#document instanceof PdfSheet)
      throw new Error('PdfDC.getBytes: the document is still open. Call endDoc() first.');
    return this.#document;
  }

  #open(call: string): PdfSheet {
    if (this.#document instanceof PdfSheet) return this.#document;
    throw new Error(`PdfDC.${call} was called after endDoc(). Make a new PdfDC for another document.`);
  }

  #end(): Uint8Array {
    const sheet = this.#document;
    if (!(sheet instanceof PdfSheet)) return sheet;
    this.finish();
    this.#document = sheet.end(this.#title);
    this.#pageCount = sheet.pageCount;
    return this.#document;
  }
}
