import { isAbsolute, resolve } from 'node:path';
import { Bitmap } from '../../render/image/bitmap.js';
import { badArgument, toInstance, toText } from '../base/arguments.js';
import { DataFormat, DF_BITMAP, DF_FILENAME, DF_HTML, DF_UNICODETEXT, type DataFormatLike } from './data-format.js';
import { DataObject, DataObjectSimple } from './data-object.js';
import { decodeText, parseUriList, pathOfUri, uriOfPath } from './encodings.js';

/** Plain text. */
export class TextDataObject extends DataObjectSimple {
  #text: string;

  constructor(text = '') {
    super(DF_UNICODETEXT);
    this.#text = toText('new TextDataObject', 'text', text);
  }

  /** The text. */
  getText(): string {
    return this.#text;
  }

  /** Sets the text. */
  setText(text: string): void {
    this.#text = toText('setText', 'text', text);
  }

  /** The text's length, in UTF-16 units. */
  getTextLength(): number {
    return this.getText().length;
  }

  protected toBytes(): Uint8Array {
    return Buffer.from(this.getText());
  }

  protected fromBytes(bytes: Uint8Array): boolean {
    this.setText(decodeText(bytes));
    return true;
  }
}

/** HTML text. */
export class HTMLDataObject extends DataObjectSimple {
  #html: string;

  constructor(html = '') {
    super(DF_HTML);
    this.#html = toText('new HTMLDataObject', 'html', html);
  }

  /** The markup. */
  getHTML(): string {
    return this.#html;
  }

  /** Sets the markup. */
  setHTML(html: string): void {
    this.#html = toText('setHTML', 'html', html);
  }

  protected toBytes(): Uint8Array {
    return Buffer.from(this.getHTML());
  }

  protected fromBytes(bytes: Uint8Array): boolean {
    this.setHTML(decodeText(bytes));
    return true;
  }
}

/** The paths of files on this machine. It keeps only `file:` URIs whose names are UTF-8. */
export class FileDataObject extends DataObjectSimple {
  #paths: string[] = [];

  constructor() {
    super(DF_FILENAME);
  }

  /** Adds a path. A relative one starts at the working directory. */
  addFile(path: string): void {
    if (toText('addFile', 'path', path) === '' || path.includes('\0'))
      throw badArgument('addFile', "a file's path", path);
    this.#paths.push(isAbsolute(path) ? path : resolve(path));
  }

  /** The absolute paths. */
  getFilenames(): string[] {
    return [...this.#paths];
  }

  protected toBytes(): Uint8Array {
    return Buffer.from(this.#paths.map((path) => `${uriOfPath(path)}\r\n`).join(''));
  }

  protected fromBytes(bytes: Uint8Array): boolean {
    this.#paths = parseUriList(bytes).flatMap((uri) => pathOfUri(uri) ?? []);
    return this.#paths.length > 0;
  }
}

/** One URL, as a link and as text. */
export class URLDataObject extends DataObject {
  #url: string;

  constructor(url = '') {
    super();
    this.#url = toText('new URLDataObject', 'url', url);
  }

  /** The URL. */
  getURL(): string {
    return this.#url;
  }

  /** Sets the URL. */
  setURL(url: string): void {
    this.#url = toText('setURL', 'url', url);
  }

  /** A list of URIs, and text. */
  getAllFormats(): DataFormat[] {
    return [new DataFormat(DF_FILENAME), new DataFormat(DF_UNICODETEXT)];
  }

  /** The URL in one of its formats. */
  getDataHere(format: DataFormatLike): Uint8Array {
    if (!new DataFormat(format).equals(DF_FILENAME)) return Buffer.from(this.#url);
    // A line break would start a second URI.
    return Buffer.from(`${this.#url.replace(/[\r\n]/g, encodeURIComponent)}\r\n`);
  }

  /** Takes the first URL of the data. */
  setData(format: DataFormatLike, data: Uint8Array): boolean {
    const [url] = parseUriList(toInstance('setData', data, Uint8Array));
    if (url === undefined || !this.isSupported(format)) return false;
    this.#url = url;
    return true;
  }
}

/** A picture, which travels as PNG. */
export class BitmapDataObject extends DataObjectSimple {
  #bitmap: Bitmap;

  constructor(bitmap: Bitmap = new Bitmap()) {
    super(DF_BITMAP);
    this.#bitmap = toInstance('new BitmapDataObject', bitmap, Bitmap);
  }

  /** The picture. It is empty until one is set or received. */
  getBitmap(): Bitmap {
    return this.#bitmap;
  }

  /** Sets the picture. */
  setBitmap(bitmap: Bitmap): void {
    this.#bitmap = toInstance('setBitmap', bitmap, Bitmap);
  }

  protected toBytes(): Uint8Array {
    return this.getBitmap().toPNG();
  }

  protected fromBytes(bytes: Uint8Array): boolean {
    try {
      this.#bitmap = Bitmap.fromBytes(bytes);
      return true;
    } catch {
      return false;
    }
  }
}

/** Bytes of any MIME type. */
export class CustomDataObject extends DataObjectSimple {
  #bytes: Uint8Array = new Uint8Array();

  /** The bytes. */
  getData(): Uint8Array {
    return this.#bytes;
  }

  /** How many bytes there are. */
  getSize(): number {
    return this.#bytes.length;
  }

  protected toBytes(): Uint8Array {
    return this.#bytes;
  }

  protected fromBytes(bytes: Uint8Array): boolean {
    this.#bytes = new Uint8Array(bytes);
    return true;
  }
}
