import { Colour } from '../colour.js';
import type { FillRule, PathData, Stroke } from '../dc/painter.js';
import { insetRect, uniformInsets, type Rect, type Size } from '../geometry.js';
import type { ShapedLine } from '../text/shape.js';
import { ImageStore } from './image-store.js';
import { addObject, addPage, closePdf, openPdf, type PdfObject, type ResourceKind } from './pdf-file.js';
import { addGradient, addGradientMask, addImage, addTiling, placeImage, rgb } from './pdf-paints.js';
import { PdfText } from './pdf-text.js';
import {
  dashLengths,
  MITER_LIMIT,
  num,
  nums,
  spellPath,
  type Blend,
  type Image,
  type Matrix,
  type Paint,
  type Sheet,
} from './sheet.js';

const CAPS = { butt: 0, round: 1, square: 2 };
const JOINS = { miter: 0, round: 1, bevel: 2 };
/** Operators go to PDFKit in pieces of about this many characters. */
const CHUNK = 1 << 16;

function pathOperators(path: PathData): string {
  return spellPath(path, (verb, coordinates) => (verb === 'Z' ? 'h ' : `${coordinates} ${verb.toLowerCase()} `));
}

/** The pages of a PDF file. Drawing opens a page if none is open. */
export class PdfSheet implements Sheet {
  /** The extent of a page, in logical pixels. */
  readonly size: Size;
  readonly #file = openPdf();
  readonly #text = new PdfText(this.#file);
  readonly #images = new ImageStore((image, rgba) => addImage(this.#file, image, rgba));
  readonly #tiles = new ImageStore((image, rgba) => addImage(this.#file, image, rgba, false));
  /** Graphics states and patterns, by what they hold. */
  readonly #shared = new Map<string, PdfObject>();
  /** Points in a logical pixel. */
  readonly #scale: number;
  #pageCount = 0;
  #isPageOpen = false;
  #content = '';
  #clip: PathData | null = null;
  /** The clip that the page's content has in force. */
  #writtenClip: PathData | null = null;

  /** Starts a file whose pages have `dpi` logical pixels to the inch. */
  constructor(size: Size, dpi: number) {
    this.size = size;
    this.#scale = 72 / dpi;
  }

  /** How many pages have been started. */
  get pageCount(): number {
    return this.#pageCount;
  }

  /** Ends any open page, and opens the next. */
  startPage(): void {
    this.endPage();
    const scale = this.#scale;
    addPage(this.#file, { width: this.size.width * scale, height: this.size.height * scale });
    this.#content = `${nums(scale, 0, 0, scale, 0, 0)} cm ${MITER_LIMIT} M q\n`;
    this.#writtenClip = null;
    this.#isPageOpen = true;
    this.#pageCount++;
  }

  /** Ends the open page, if there is one. */
  endPage(): void {
    if (this.#isPageOpen) this.#file.addContent(`${this.#content}Q`);
    this.#content = '';
    this.#isPageOpen = false;
  }

  /** Ends the file, which gets a blank page if it has none, and returns it. */
  end(title: string): Uint8Array {
    if (this.#pageCount === 0) this.startPage();
    this.endPage();
    this.#text.end();
    return closePdf(this.#file, title);
  }

  /** Limits later drawing, on this page and the following, to the inside of a path; or lifts the limit. */
  clip(area: PathData | null): void {
    this.#clip = area;
  }

  /** Fills a path. */
  fill(path: PathData, rule: FillRule, paint: Paint, blend: Blend): void {
    this.#draw(paint instanceof Colour ? paint.alpha / 255 : 1, blend, () => {
      return `${this.#select(paint)} ${pathOperators(path)}${rule === 'evenodd' ? 'f*' : 'f'}`;
    });
  }

  /** Draws along a path. */
  stroke(path: PathData, stroke: Stroke, blend: Blend): void {
    const { colour, width, cap, join, dashes } = stroke;
    const dash = dashes.length ? `[${dashLengths(stroke).map(num).join(' ')}] 0 d ` : '';
    const style = `${nums(...rgb(colour))} RG ${num(width)} w ${CAPS[cap]} J ${JOINS[join]} j ${dash}`;
    this.#draw(colour.alpha / 255, blend, () => `${style}${pathOperators(path)}S`);
  }

  /** Draws a line of text. */
  text(line: ShapedLine, size: number, matrix: Matrix, colour: Colour, blend: Blend): void {
    const channels = nums(...rgb(colour));
    this.#draw(colour.alpha / 255, blend, () => {
      const glyphs = this.#text.operators(line, size, colour, (font) => this.#name('fonts', font));
      return `${channels} rg ${channels} RG ${nums(...matrix)} cm ${glyphs}`;
    });
  }

  /** Stretches an image over a box. */
  image(image: Image, box: Rect, opacity: number, blend: Blend): void {
    // Viewers round an image outwards, and would stretch one that ends exactly between pixels over another row.
    const inner = insetRect(box, uniformInsets(4e-4));
    this.#draw(opacity, blend, () => placeImage(this.#name('xobjects', this.#images.get(image)), inner));
  }

  /** Writes operators in a graphics state of their own. They are made once there is a page to name resources on. */
  #draw(opacity: number, blend: Blend, operators: () => string): void {
    if (!this.#isPageOpen) this.startPage();
    if (this.#writtenClip !== this.#clip) {
      this.#content += this.#clip ? `Q q ${pathOperators(this.#clip)}W n\n` : 'Q q\n';
      this.#writtenClip = this.#clip;
    }
    let state = '';
    if (opacity < 1 || blend !== 'Normal') {
      const make = (): PdfObject => addObject(this.#file, { ca: opacity, CA: opacity, BM: blend });
      state = `/${this.#share('ext_gstates', [opacity, blend], make)} gs `;
    }
    this.#content += `q ${state}${operators()} Q\n`;
    if (this.#content.length < CHUNK) return;
    this.#file.addContent(this.#content);
    this.#content = '';
  }

  /** The operators that make a paint the one to fill with. */
  #select(paint: Paint): string {
    if (paint instanceof Colour) return `${nums(...rgb(paint))} rg`;
    const file = this.#file;
    const page: Matrix = [this.#scale, 0, 0, -this.#scale, 0, this.size.height * this.#scale];
    if (paint.kind === 'tiling') {
      const image = this.#tiles.get(paint.image);
      return `/Pattern cs /${this.#share('patterns', [image.id, paint.tile], () => addTiling(file, image, paint.tile, page))} scn`;
    }
    const colours = `/Pattern cs /${this.#share('patterns', paint, () => addGradient(file, paint, page))} scn`;
    if (paint.stops.every(({ colour }) => colour.alpha === 255)) return colours;
    return `/${this.#share('ext_gstates', paint, () => addGradientMask(file, paint, this.size))} gs ${colours}`;
  }

  /** Names a resource on the page, making it only if the file has none with this description. */
  #share(kind: ResourceKind, description: unknown, make: () => PdfObject): string {
    const key = kind + JSON.stringify(description);
    const object = this.#shared.get(key) ?? make();
    this.#shared.set(key, object);
    return this.#name(kind, object);
  }

  #name(kind: ResourceKind, object: PdfObject): string {
    const name = `R${object.id}`;
    this.#file.page[kind][name] = object;
    return name;
  }
}
