import { createRequire } from 'node:module';
import type { Size } from '../geometry.js';
import { printable } from './clusters.js';

/** An object of the file. In its dictionary, a string is written as a name and a `String` as text. */
export interface PdfObject {
  readonly id: number;
  /** Writes the object, with a stream if one is given. */
  end(stream?: string | Uint8Array): void;
}

/** The entries of a dictionary. */
export type Dictionary = Record<string, unknown>;

/** A page's tables of named resources, as PDFKit calls them. */
export type ResourceKind = 'fonts' | 'xobjects' | 'ext_gstates' | 'patterns';

/** The part of PDFKit's document that is used. PDFKit writes objects, compresses them and builds the page tree. */
export interface PdfFile {
  readonly info: Dictionary;
  readonly page: Readonly<Record<ResourceKind, Record<string, PdfObject>>>;
  addPage(options: { size: [number, number]; margin: number }): void;
  addContent(content: string): void;
  ref(dictionary: Dictionary): PdfObject;
  end(): void;
  read(): Uint8Array | null;
}

/** Starts a file, loading PDFKit on first use. */
export function openPdf(): PdfFile {
  const { PDFDocument } = createRequire(import.meta.url)('pdfkit') as { PDFDocument: new (options: object) => PdfFile };
  return new PDFDocument({ autoFirstPage: false, font: null, pdfVersion: '1.7', info: { Creator: 'Wayframe' } });
}

/** Adds a page with a size in points. Its origin is at the top left, and y runs down. */
export function addPage(file: PdfFile, { width, height }: Size): void {
  file.addPage({ size: [width, height], margin: 0 });
}

/** Writes an object at once. */
export function addObject(file: PdfFile, dictionary: Dictionary, stream?: string | Uint8Array): PdfObject {
  const object = file.ref(dictionary);
  object.end(stream);
  return object;
}

/** Ends a file and returns its bytes. */
export function closePdf(file: PdfFile, title: string): Uint8Array {
  if (title) file.info['Title'] = printable(title);
  file.end();
  const chunks: Uint8Array[] = [];
  for (let chunk = file.read(); chunk; chunk = file.read()) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Text as hexadecimal UTF-16, in which no character can mean anything else. */
export function hexText(text: string): string {
  return Buffer.from(text, 'utf16le').swap16().toString('hex');
}
