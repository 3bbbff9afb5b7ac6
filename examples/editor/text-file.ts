// Reads and writes text files without damaging them.
import { randomBytes } from 'node:crypto';
import { access, constants, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';

const BOM = '\ufeff';
const LARGEST_FILE = 64_000_000;
const NEWLINE_NAMES = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

/** How a file spells what the editor does not show. */
export interface TextFormat {
  readonly encoding: 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';
  readonly hasBom: boolean;
  readonly newline: keyof typeof NEWLINE_NAMES;
}

/** A file's text with plain newlines, its format, and the bytes that those came from. */
export interface TextFile {
  readonly text: string;
  readonly format: TextFormat;
  readonly bytes: Buffer;
  /** Whether all the bytes are text in that encoding. */
  readonly isValid: boolean;
}

/** The format of a new file. */
export const PLAIN: TextFormat = { encoding: 'UTF-8', hasBom: false, newline: '\n' };

/** A format in a few words. */
export function describeFormat({ encoding, hasBom, newline }: TextFormat): string {
  return `${encoding}${hasBom ? ' with BOM' : ''}, ${NEWLINE_NAMES[newline]}`;
}

function encodingOf(bytes: Buffer): TextFormat['encoding'] {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') throw new Error('It is in UTF-32. Convert it to UTF-8 first.');
  if (start.startsWith('fffe')) return 'UTF-16LE';
  if (start.startsWith('feff')) return 'UTF-16BE';
  // With no mark, UTF-16 shows by the zero bytes of its spaces, digits and Latin letters, which lie on one side.
  const sample = bytes.subarray(0, 4096);
  const zerosAt = (side: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === side).length;
  const lean = bytes.length % 2 === 0 ? zerosAt(1) - zerosAt(0) : 0;
  if (Math.abs(lean) < Math.max(2, sample.length / 32)) return 'UTF-8';
  return lean > 0 ? 'UTF-16LE' : 'UTF-16BE';
}

function toBytes(text: string, encoding: TextFormat['encoding']): Buffer {
  const bytes = Buffer.from(text, encoding === 'UTF-8' ? 'utf8' : 'utf16le');
  return encoding === 'UTF-16BE' ? bytes.swap16() : bytes;
}

/** Reads a file in UTF-8 or UTF-16. */
export async function readTextFile(path: string): Promise<TextFile> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new Error('It is not an ordinary file.');
  if (stats.size > LARGEST_FILE) throw new Error('It is too large for this editor.');
  const bytes = await readFile(path);
  const encoding = encodingOf(bytes);
  const whole = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const newline = whole.includes('\r\n') ? '\r\n' : whole.includes('\r') && !whole.includes('\n') ? '\r' : '\n';
  const format: TextFormat = { encoding, hasBom: whole.startsWith(BOM), newline };
  const text = whole.slice(format.hasBom ? 1 : 0).replaceAll(newline, '\n');
  return { text, format, bytes, isValid: toBytes(whole, encoding).equals(bytes) };
}

/** The bytes that saving this text writes. */
export function encode(text: string, { encoding, hasBom, newline }: TextFormat): Buffer {
  return toBytes((hasBom ? BOM : '') + text.replaceAll('\n', newline), encoding);
}

/** Writes beside the file and then renames, so that a failure at any point leaves the old file whole. */
export async function replaceFile(path: string, bytes: Buffer): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => null);
  if (old && !old.isFile()) throw new Error('It is not an ordinary file.');
  // A rename would go ahead even over a read-only file.
  if (old) await access(target, constants.W_OK);
  const draft = join(dirname(target), `.saving-${randomBytes(6).toString('hex')}`);
  const file = await open(draft, 'wx', old ? 0o600 : 0o666);
  try {
    await file.writeFile(bytes);
    if (old) {
      // Only root may give a file away; for others it becomes their own.
      await file.chown(old.uid, old.gid).catch(() => undefined);
      await file.chmod(old.mode);
    }
    await file.sync();
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  } finally {
    await file.close();
  }
}
