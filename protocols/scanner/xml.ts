import { TextDecoder } from 'node:util';
import { quote, SourceError } from './source-error.js';

/** An element of a parsed document. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlElement[];
  /** The element's own text and CDATA, joined and untrimmed. */
  readonly text: string;
  /** The line, counted from 1, on which the start tag opens. */
  readonly line: number;
}

/** Bounds on what {@link parseXml} accepts. */
export interface XmlLimits {
  /** 16 MiB by default. */
  readonly maxBytes?: number;
  /** 256 nested elements by default. */
  readonly maxDepth?: number;
}

interface OpenElement extends XmlElement {
  readonly children: XmlElement[];
  text: string;
}

/**
 * Parses a document into its root element, or rejects with a {@link SourceError} that names `file`.
 * A DOCTYPE is skipped and the entities it declares stay undefined, so a document cannot read a file or grow.
 */
export async function parseXml(bytes: Uint8Array, file: string, limits: XmlLimits = {}): Promise<XmlElement> {
  const { maxBytes = 16 * 1024 * 1024, maxDepth = 256 } = limits;
  if (bytes.length > maxBytes) throw new SourceError(file, null, `is larger than the limit of ${maxBytes} bytes`);
  const source = decode(bytes, file);
  const { SaxesParser } = await import('saxes');
  const parser = new SaxesParser();
  const open: OpenElement[] = [];
  let root: XmlElement | undefined;
  let line = 1;

  const addText = (text: string): void => {
    const parent = open.at(-1);
    if (parent) parent.text += text;
  };
  parser.on('error', (error) => {
    throw new SourceError(file, parser.line, `malformed XML: ${error.message.replace(/^\d+:\d+: |\.$/g, '')}`);
  });
  parser.on('opentagstart', () => {
    // The parser has read one character past the name, which may have been a line break.
    line = parser.column === 0 ? parser.line - 1 : parser.line;
    if (open.length >= maxDepth) throw new SourceError(file, line, `elements nest more than ${maxDepth} deep`);
  });
  parser.on('opentag', ({ name, attributes }) => {
    const element: OpenElement = {
      name,
      attributes: new Map(Object.entries(attributes)),
      children: [],
      text: '',
      line,
    };
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(source).close();
  if (!root) throw new SourceError(file, 1, 'malformed XML: no root element');
  return root;
}

function detectEncoding(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 256)).toString('latin1');
  if (start.startsWith('\xff\xfe') || start.startsWith('<\0')) return 'utf-16le';
  if (start.startsWith('\xfe\xff') || start.startsWith('\0<')) return 'utf-16be';
  const declared = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/.exec(start)?.[1];
  // A declaration that reads as ASCII is not in UTF-16, whatever it says.
  return declared === undefined || /^utf-?16/i.test(declared) ? 'utf-8' : declared;
}

function decode(bytes: Uint8Array, file: string): string {
  const encoding = detectEncoding(bytes);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new SourceError(file, 1, `unknown encoding ${quote(encoding)}; save the file as UTF-8`);
  }
  try {
    // Outside streaming mode, some Node versions read windows-1252 as ISO 8859-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const [valid = ''] = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1);
    const reason = `bytes that are not valid ${decoder.encoding}; save the file as UTF-8 or declare its encoding`;
    throw new SourceError(file, valid.split('\n').length, reason);
  }
}
