// Reads and writes text files without damaging them.
import { randomBytes } from 'node:crypto';
import { access, constants, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';

const BOM = '\ufeff';
const LARGEST_FILE = 64_000_000;

/** How a file spells what the editor does not show. */
export interface TextFormat {
  readonly hasBom: boolean;
  readonly newline: '\n' | '\r\n';
}

/** The format of a new file. */
export const PLAIN: TextFormat = { hasBom: false, newline: '\n' };

/** A file's text with plain newlines, its format, and the bytes that those came from. */
export async function readTextFile(path: string): Promise<{ text: string; format: TextFormat; bytes: Buffer }> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new Error('It is not an ordinary file.');
  if (stats.size > LARGEST_FILE) throw new Error('It is too large for this editor.');
  const bytes = await readFile(path);
  const whole = bytes.toString();
  const format: TextFormat = { hasBom: whole.startsWith(BOM), newline: whole.includes('\r\n') ? '\r\n' : '\n' };
  return { text: whole.slice(format.hasBom ? 1 : 0).replaceAll('\r\n', '\n'), format, bytes };
}

/** The bytes that saving this text writes. */
export function encode(text: string, format: TextFormat): Buffer {
  return Buffer.from((format.hasBom ? BOM : '') + text.replaceAll('\n', format.newline));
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
