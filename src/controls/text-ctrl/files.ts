import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

/** What a file had that the text in a control has not. */
export interface FileForm {
  readonly hasByteOrderMark: boolean;
  readonly newline: string;
}

const BYTE_ORDER_MARK = '\ufeff';

/** The form of a new file. */
export const PLAIN_FORM: FileForm = { hasByteOrderMark: false, newline: '\n' };

/** Reads a file. Throws unless it is UTF-8, since saving a guess would damage it. */
export function readTextFile(path: string): { text: string; form: FileForm } {
  if (!fs.statSync(path).isFile()) throw new Error(`${path} is not a regular file`);
  const bytes = fs.readFileSync(path);
  const whole = bytes.toString('utf8');
  if (whole.includes('\ufffd') && !bytes.equals(Buffer.from(whole))) {
    throw new Error(`${path} is not UTF-8 text; convert it first`);
  }
  const hasByteOrderMark = whole.startsWith(BYTE_ORDER_MARK);
  const newline = /\r\n?|\n/.exec(whole)?.[0] ?? '\n';
  return { text: whole.slice(Number(hasByteOrderMark)), form: { hasByteOrderMark, newline } };
}

/** Writes a new file beside the old, and puts it in its place only once it is whole. */
export function writeTextFile(path: string, text: string, form: FileForm): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error(`${path} is not a regular file`);
  if (old) fs.accessSync(path, fs.constants.W_OK);
  const target = old ? fs.realpathSync(path) : path;
  const draft = join(dirname(target), `.${crypto.randomUUID()}.tmp`);
  const file = fs.openSync(draft, 'wx', old ? 0o600 : 0o666);
  try {
    fs.writeFileSync(file, (form.hasByteOrderMark ? BYTE_ORDER_MARK : '') + text.replaceAll('\n', form.newline));
    if (old) copyAccess(file, old);
    fs.fsyncSync(file);
    fs.renameSync(draft, target);
  } finally {
    fs.closeSync(file);
    fs.rmSync(draft, { force: true });
  }
}

function copyAccess(file: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(file, uid, gid);
  } catch {
    // Only root may give a file away; it is then ours.
  }
  fs.fchmodSync(file, mode & 0o777);
}
