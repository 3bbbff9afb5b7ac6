import { isUtf8 } from 'node:buffer';
import { hostname } from 'node:os';

/** Text from another program: UTF-8, or UTF-16 with a byte order mark, or failing those Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let text: string;
  if (buffer[0] === 0xff && buffer[1] === 0xfe) text = buffer.toString('utf16le', 2);
  else text = buffer.toString(isUtf8(buffer) ? 'utf8' : 'latin1');
  // Some programs send a C string's terminator.
  return text.endsWith('\0') ? text.slice(0, -1) : text;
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
