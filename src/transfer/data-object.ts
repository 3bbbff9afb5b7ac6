import { badArgument, toInstance } from '../base/arguments.js';
import type { Payload } from '../platform/transfer/transfers.js';
import { bestType, DataFormat, DF_INVALID, isText, type DataFormatLike } from './data-format.js';
import { fromUtf8, toUtf8 } from './encodings.js';

/** Each type reaches the reader as an event, all at once, and a compositor drops a reader whose socket fills. */
const MAX_MIME_TYPES = 256;

/** Data in one or more formats, for the clipboard or a drag. */
export abstract class DataObject {
  /** Its formats, best first. */
  abstract getAllFormats(): DataFormat[];

  /** The data in one of its formats. */
  abstract getDataHere(format: DataFormatLike): Uint8Array;

  /** Takes data in one of its formats. Returns whether it was usable. */
  abstract setData(format: DataFormatLike, data: Uint8Array): boolean;

  /** The number of bytes in one of its formats. */
  getDataSize(format: DataFormatLike = this.getPreferredFormat()): number {
    return this.getDataHere(format).length;
  }

  /** How many formats it has. */
  getFormatCount(): number {
    return this.getAllFormats().length;
  }

  /** Its best format. */
  getPreferredFormat(): DataFormat {
    return this.getAllFormats()[0] ?? new DataFormat();
  }

  /** Whether it has the format. */
  isSupported(format: DataFormatLike): boolean {
    return this.getAllFormats().some((each) => each.equals(format));
  }
}

/** Data in one format. A subclass supplies `toBytes` and `fromBytes`. */
export abstract class DataObjectSimple extends DataObject {
  #format: DataFormat;

  constructor(format: DataFormatLike = DF_INVALID) {
    super();
    this.#format = new DataFormat(format);
  }

  /** Its format. */
  getFormat(): DataFormat {
    return this.#format;
  }

  /** Sets its format. */
  setFormat(format: DataFormatLike): void {
    this.#format = new DataFormat(format);
  }

  /** Its one format. */
  getAllFormats(): DataFormat[] {
    return [this.#format];
  }

  /** The data. */
  getDataHere(_format?: DataFormatLike): Uint8Array {
    return this.toBytes();
  }

  /** Takes data. Returns whether it was usable. */
  setData(data: Uint8Array): boolean;
  setData(format: DataFormatLike, data: Uint8Array): boolean;
  setData(first: DataFormatLike | Uint8Array, data?: Uint8Array): boolean {
    if (first instanceof Uint8Array) return this.fromBytes(first);
    if (!(data instanceof Uint8Array)) throw badArgument('setData', 'a Uint8Array or Buffer', data ?? first);
    return this.isSupported(first) && this.fromBytes(data);
  }

  /** Encodes the value. */
  protected abstract toBytes(): Uint8Array;

  /** Decodes a value. Returns whether the bytes held one. */
  protected abstract fromBytes(bytes: Uint8Array): boolean;
}

/** Several data objects as one: all are offered, and the best available one is received. */
export class DataObjectComposite extends DataObject {
  readonly #objects: DataObjectSimple[] = [];
  #received = new DataFormat();

  /** Adds an object, as the last choice or the first. */
  add(object: DataObjectSimple, preferred = false): void {
    toInstance('DataObjectComposite.add', object, DataObjectSimple);
    this.#objects.splice(preferred ? 0 : this.#objects.length, 0, object);
  }

  /** The object that has the format. */
  getObject(format: DataFormatLike): DataObjectSimple | null {
    return this.#objects.find((object) => object.isSupported(format)) ?? null;
  }

  /** The format of the data that it last took. */
  getReceivedFormat(): DataFormat {
    return this.#received;
  }

  /** The formats of its objects. */
  getAllFormats(): DataFormat[] {
    return this.#objects.map((object) => object.getFormat());
  }

  /** The data of the object that has the format. */
  getDataHere(format: DataFormatLike): Uint8Array {
    const object = this.getObject(format);
    if (!object) throw badArgument('DataObjectComposite.getDataHere', 'the format of one of its objects', format);
    return object.getDataHere();
  }

  /** Gives the data to the object that has the format. */
  setData(format: DataFormatLike, data: Uint8Array): boolean {
    const object = this.getObject(format);
    if (!object?.setData(data)) return false;
    this.#received = object.getFormat();
    return true;
  }
}

/** A copy of an object's data under all of its names. */
export function payloadOf(call: string, object: DataObject): Payload {
  const payload = new Map<string, Uint8Array>();
  for (const format of toInstance(call, object, DataObject).getAllFormats()) {
    const { mimeTypes } = toInstance(`${call}: getAllFormats`, format, DataFormat);
    const bytes = new Uint8Array(toInstance(`${call}: getDataHere`, object.getDataHere(format), Uint8Array));
    for (const type of mimeTypes)
      if (!payload.has(type)) payload.set(type, isText(mimeTypes) ? fromUtf8(type, bytes) : bytes);
  }
  if (payload.size === 0) throw badArgument(call, 'a data object that has a format', object);
  if (payload.size > MAX_MIME_TYPES) throw badArgument(call, `at most ${MAX_MIME_TYPES} MIME types`, payload.size);
  return payload;
}

/** A format that an object takes, and the name under which it is on offer. */
export interface Match {
  readonly format: DataFormat;
  readonly type: string;
}

/** The object's formats that are on offer, best first. */
export function matchesOf(object: DataObject, offered: readonly string[]): Match[] {
  return object.getAllFormats().flatMap((format) => {
    const type = bestType(format.mimeTypes, offered);
    return type === undefined ? [] : [{ format, type }];
  });
}

/** What was read for a match, as its data object takes it: standard text is UTF-8 there, whatever it travelled as. */
export function fromWire({ format, type }: Match, bytes: Uint8Array): Uint8Array {
  return isText(format.mimeTypes) ? toUtf8(type, bytes) : bytes;
}
