import { badArgument } from '../base/arguments.js';
import { charsetOf } from './encodings.js';

/** No format. */
export const DF_INVALID = 0;
/** Plain text. It travels as `text/plain;charset=utf-8`, `text/plain`, `UTF8_STRING`, `TEXT` and `STRING`. */
export const DF_TEXT = 1;
/** A picture, as PNG. */
export const DF_BITMAP = 2;
/** The same as `DF_TEXT`: all text is Unicode. */
export const DF_UNICODETEXT = 13;
/** A list of URIs, such as files, as `text/uri-list`. */
export const DF_FILENAME = 15;
/** What `getType` gives for any other MIME type. */
export const DF_PRIVATE = 20;
/** HTML text, as `text/html`. */
export const DF_HTML = 30;

const TEXT_TYPES = [
  'text/plain;charset=utf-8',
  'text/plain;charset=UTF-8',
  'UTF8_STRING',
  'text/plain',
  'TEXT',
  'STRING',
];

/** The names of each standard format on the wire, best first. */
const STANDARD_TYPES = new Map<number, readonly string[]>([
  [DF_UNICODETEXT, TEXT_TYPES],
  [DF_TEXT, TEXT_TYPES],
  [DF_BITMAP, ['image/png']],
  [DF_FILENAME, ['text/uri-list']],
  [DF_HTML, ['text/html', 'text/html;charset=utf-8']],
  [DF_INVALID, []],
]);

/** A `DataFormat`, a `DF_*` constant or a MIME type. */
export type DataFormatLike = DataFormat | number | string;

/** A kind of data: a standard one, or any MIME type. */
export class DataFormat {
  /** @internal Its names on the wire, best first. */
  readonly mimeTypes: readonly string[];

  constructor(format: DataFormatLike = DF_INVALID) {
    this.mimeTypes = mimeTypesOf('new DataFormat', format);
  }

  /** Its MIME type. */
  getId(): string {
    return this.mimeTypes[0] ?? '';
  }

  /** Its `DF_*` constant. */
  getType(): number {
    for (const [type, names] of STANDARD_TYPES) if (names[0] === this.mimeTypes[0]) return type;
    return DF_PRIVATE;
  }

  /** Whether the two have a MIME type in common. */
  equals(other: DataFormatLike): boolean {
    const names = mimeTypesOf('DataFormat.equals', other);
    return names[0] === this.mimeTypes[0] || names.some((name) => this.mimeTypes.includes(name));
  }
}

/** The names of a format on the wire, best first. */
export function mimeTypesOf(call: string, format: DataFormatLike): readonly string[] {
  if (format instanceof DataFormat) return format.mimeTypes;
  if (typeof format === 'string' && /^[ -~]{1,255}$/.test(format)) {
    return [...STANDARD_TYPES.values()].find(([first]) => first === format) ?? [format];
  }
  const names = typeof format === 'number' && STANDARD_TYPES.get(format);
  if (!names)
    throw badArgument(call, 'a DataFormat, a DF_* constant, or a MIME type of up to 255 ASCII characters', format);
  return names;
}

/** Whether these are the names of a standard format that holds text. Any other format's bytes are left alone. */
export function isText(names: readonly string[]): boolean {
  return [DF_TEXT, DF_HTML, DF_FILENAME].some((format) => STANDARD_TYPES.get(format) === names);
}

/** The offered type to read a format from. Text may come in any charset that we can decode. */
export function bestType(names: readonly string[], offered: readonly string[]): string | undefined {
  const exact = names.filter((name) => offered.includes(name));
  if (!isText(names)) return exact[0];
  const declared = offered.filter((type) => names.includes(essenceOf(type)) && charsetOf(type) !== null);
  // Unicode loses nothing, and a declared charset needs no guess.
  const unicode = [...exact, ...declared].find((type) => charsetOf(type)?.startsWith('utf-'));
  return unicode ?? declared[0] ?? exact[0];
}

function essenceOf(type: string): string {
  return type.replace(/\s*;.*/s, '').toLowerCase();
}
