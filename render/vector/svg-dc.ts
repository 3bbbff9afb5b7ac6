import { DC } from '../dc/dc.js';
import { inRange } from '../drawing-tool.js';
import { loadSkia } from '../skia.js';
import { checkPath, checkTitle, saveDocument } from './save.js';
import { SvgSheet } from './svg-sheet.js';
import { VectorPainter } from './vector-painter.js';

/**
 * A device context that makes an SVG picture, with real text. It is transparent until `clear` is called.
 *
 * Each stretch of one font and direction is a `<text>` element, with the font's family, a generic family, and its
 * measured width as `textLength`. Colour emoji are images under invisible text. The characters used from Inter are
 * embedded as a web font; other fonts are only named, with their weight and axes.
 */
export class SvgDC extends DC {
  readonly #sheet: SvgSheet;
  readonly #dpi: number | undefined;
  readonly #title: string;
  /** The file that `close` has yet to write. */
  #path: string | null;

  /**
   * Starts a picture, to be written to `path` by `close`, or kept in memory if that is null. It is 320×240 by default.
   * With `dpi`, that many pixels make an inch; without, its size is given in pixels, where wxWidgets assumes 72 dpi.
   */
  constructor(path: string | null, width = 320, height = 240, dpi?: number, title = '') {
    const sheet = new SvgSheet({
      width: inRange('new SvgDC: the width', width, 1, 1e6),
      height: inRange('new SvgDC: the height', height, 1, 1e6),
    });
    super(new VectorPainter(sheet), undefined, {
      prepare: () => {
        if (!this.isOk()) throw new Error('This SvgDC was used after close(). Draw first, or make a new SvgDC.');
      },
    });
    this.#sheet = sheet;
    this.#path = path === null ? null : checkPath('new SvgDC', path);
    this.#dpi = dpi === undefined ? dpi : inRange('new SvgDC: the dpi', dpi, 1, 1e5);
    this.#title = checkTitle('new SvgDC', title);
  }

  /** Like the constructor, for a program with no application: it first loads what text and bitmaps need. */
  static async create(...args: ConstructorParameters<typeof SvgDC>): Promise<SvgDC> {
    await loadSkia();
    return new SvgDC(...args);
  }

  /** The document as drawn so far. It can be had before and after `close`. */
  override toString(): string {
    return this.#sheet.document(this.#title, this.#dpi);
  }

  /** Writes the document as drawn so far to any file, before or after `close`. */
  saveAs(path: string): void {
    saveDocument('SvgDC.saveAs', path, this.toString());
  }

  /** Ends drawing and writes the file. If that fails it throws, and `saveAs` or another `close` can still save it. */
  close(): void {
    this.finish();
    if (this.#path !== null) saveDocument('SvgDC.close', this.#path, this.toString());
    this.#path = null;
  }

  /** The same as `close`, for code that also draws on a `PdfDC`. */
  endDoc(): void {
    this.close();
  }
}
