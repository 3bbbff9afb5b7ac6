import { isAscii, isUtf8 } from 'node:buffer';
import { hostname } from 'node:os';

/** The charsets of X11's names for text. `TEXT` leaves the choice to its owner. */
const X11_CHARSETS = new Map([
  ['UTF8_STRING', 'utf-8'],
  ['STRING', 'latin1'],
]);

/** The charset that a type declares, if we can decode it. */
export function charsetOf(type: string): string | null {
  const label = /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(type)?.[1];
  if (!label) return X11_CHARSETS.get(type) ?? null;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return null;
  }
}

/** Text of a type that declares its charset, as UTF-8. With none declared, the bytes stay as they are. */
export function toUtf8(type: string, bytes: Uint8Array): Uint8Array {
  const charset = charsetOf(type);
  if (!charset || (charset === 'utf-8' && isUtf8(bytes))) return bytes;
  return Buffer.from(decode(bytes, (charset.startsWith('utf-') && markedCharset(bytes)) || charset));
}

/** UTF-8 text as a type that we offer must carry it. What Latin-1 lacks becomes a question mark. */
export function fromUtf8(type: string, bytes: Uint8Array): Uint8Array {
  if (charsetOf(type) !== 'latin1' || isAscii(bytes)) return bytes;
  return Buffer.from(decodeText(bytes).replace(/[\u0100-\u{10ffff}]/gu, '?'), 'latin1');
}

/** Text in no declared charset: what a byte order mark says, or else UTF-8, or failing that Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes, markedCharset(bytes) ?? (looksLikeUtf8(bytes) ? 'utf-8' : 'latin1'));
  // Some programs send a C string's terminator.
  return text.endsWith('\0') ? text.slice(0, -1) : text;
}

function markedCharset([first, second, third]: Uint8Array): string | null {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : null;
}

/** Damaged UTF-8 still has more whole characters beyond ASCII than broken ones, not counting one cut off at the end. */
function looksLikeUtf8(bytes: Uint8Array): boolean {
  if (isUtf8(bytes)) return true;
  let balance = 0;
  for (const character of new TextDecoder().decode(bytes, { stream: true })) {
    if (character > '\x7f') balance += character === '\ufffd' ? -1 : 1;
  }
  return balance > 0;
}

/** Drops a byte order mark, and gives U+FFFD for each broken character. */
function decode(bytes: Uint8Array, charset: string): string {
  // To TextDecoder, this name means Windows-1252.
  if (charset === 'latin1') return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  const decoder = new TextDecoder(charset);
  // Unless it streams, some versions of Node decode Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: charset !== 'utf-8' }) + decoder.decode();
}

/** The URIs of a `text/uri-list`. */
export function parseUriList(bytes: Uint8Array): string[] {
  return decodeText(bytes)
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
}

/** The path that a URI names on this machine, or null. Characters that its writer failed to escape are kept. */
export function pathOfUri(uri: string): string | null {
  const [, host = '', escaped] = /^file:(?:\/\/([^/]*)|(?!\/\/))(\/.*)$/is.exec(uri) ?? [];
  if (!escaped || !['', 'localhost', hostname().toLowerCase()].includes(host.toLowerCase())) return null;
  try {
    const path = escaped.replace(/(?:%[\da-f]{2})+/gi, (run) => decodeURIComponent(run));
    return path.includes('\0') ? null : path;
  } catch {
    // Not UTF-8, so any string would name another file.
    return null;
  }
}

/** The URI of an absolute path. */
export function uriOfPath(path: string): string {
  const wellFormed = Buffer.from(path).toString();
  return `file://${wellFormed.split('/').map(encodeURIComponent).join('/')}`;
}
