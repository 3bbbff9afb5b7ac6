import { readFile, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { quote, SourceError } from '../../protocols/scanner/source-error.js';
import { parseXml, type XmlElement } from '../../protocols/scanner/xml.js';
import { MAX_BYTES, MAX_DEPTH } from './limits.js';
import type { XrcFile, XrcNode } from './node.js';

const DECLARATION = /^(\s*)(<\?xml\s[^>]*\?>)/;

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function toVersion(text = ''): number {
  const parts = /^(\d+)\.(\d+)\.(\d+)\.(\d+)$/.exec(text.trim())?.slice(1) ?? [];
  return parts.reduce((version, part) => version * 256 + Number(part), 0);
}

function applies({ attributes }: XmlElement, features: ReadonlySet<string>): boolean {
  const [platforms, wanted] = ['platform', 'feature'].map((name) => attributes.get(name)?.match(/[^|\s]+/g));
  return (platforms?.includes('unix') ?? true) && (wanted?.some((name) => features.has(name)) ?? true);
}

function toNode(element: XmlElement, file: XrcFile, features: ReadonlySet<string>): XrcNode {
  return {
    name: localName(element.name),
    attributes: new Map([...element.attributes].map(([name, value]) => [name, value.trim()])),
    children: element.children.filter((each) => applies(each, features)).map((each) => toNode(each, file, features)),
    text: element.text,
    line: element.line,
    file,
  };
}

/** Text is decoded already, so the encoding that it declares no longer holds. */
function encode(text: string): Uint8Array {
  const moved = text.replace(/^\ufeff/, '').replace(DECLARATION, (all) => all.replace(/[^\n]/g, ''));
  return Buffer.from(moved);
}

/** Moves blank lines from before the declaration to after it, and declares an encoding that only the root names. */
function withDeclarationFirst(bytes: Uint8Array): Uint8Array {
  const head = Buffer.from(bytes.subarray(0, 4096)).toString('latin1');
  const [whole = '', blank = '', declaration = ''] = DECLARATION.exec(head) ?? [];
  const legacy = /<(?:\w+:)?resource\s[^>]*?\bencoding\s*=\s*["']\s*([\w.:-]+)\s*["']/.exec(head)?.[1];
  const usesLegacy = legacy !== undefined && !declaration.includes('encoding') && !head.startsWith('\xef\xbb\xbf');
  if (!usesLegacy && blank === '') return bytes;
  const first = usesLegacy ? `<?xml version="1.0" encoding="${legacy}"?>` : declaration;
  return Buffer.concat([Buffer.from(first + blank, 'latin1'), bytes.subarray(whole.length)]);
}

/** Parses a resource file into its root. `name` is for messages, and bitmaps are looked for beside it. */
export async function parseDocument(
  source: string | Uint8Array,
  name: string,
  features: ReadonlySet<string>,
): Promise<XrcNode> {
  const bytes = typeof source === 'string' ? encode(source) : withDeclarationFirst(source);
  if (Buffer.from(bytes.subarray(0, 4)).toString('latin1') === 'PK\x03\x04') {
    throw new SourceError(name, null, 'is a ZIP archive; unpack it and load the XRC files inside');
  }
  const root = await parseXml(bytes, name, { maxBytes: MAX_BYTES, maxDepth: MAX_DEPTH });
  if (localName(root.name) !== 'resource') {
    const reason = `the root element is ${quote(root.name)}, not "resource"; export XRC from the designer`;
    throw new SourceError(name, root.line, reason);
  }
  const version = toVersion(root.attributes.get('version'));
  return toNode(root, { name, folder: dirname(resolve(name)), version }, features);
}

/** Reads and parses a resource file. */
export async function readDocument(path: string, features: ReadonlySet<string>): Promise<XrcNode> {
  const refuse = (error: NodeJS.ErrnoException): never => {
    const reason = error.code === 'ENOENT' ? 'there is no such file' : `cannot be read: ${error.message}`;
    throw Object.assign(new SourceError(path, null, reason), { cause: error });
  };
  const status = await stat(path).catch(refuse);
  if (!status.isFile()) throw new SourceError(path, null, 'is not a regular file');
  if (status.size > MAX_BYTES) throw new SourceError(path, null, `is larger than the limit of ${MAX_BYTES} bytes`);
  return parseDocument(await readFile(path).catch(refuse), path, features);
}
