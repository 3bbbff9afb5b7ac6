import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkFileSize } from './limits.js';

/** How long a download may take unless the caller gives a signal. */
const FETCH_TIMEOUT_MS = 30_000;

/** Reading a pipe or a device might never end. */
function checkReadable(stats: fs.Stats): void {
  if (!stats.isFile()) throw new Error('it is not a regular file');
  checkFileSize(stats.size);
}

/** How an error names a path or URL. A URL's password and query may be secret, so they are left out. */
export function nameOf(source: string | URL | Uint8Array): string {
  if (source instanceof Uint8Array) return `an image of ${source.length} bytes`;
  if (!(source instanceof URL)) return `'${String(source)}'`;
  return source.protocol === 'data:' ? 'a data: URL' : `'${source.protocol}//${source.host}${source.pathname}'`;
}

/** The bytes of a regular file. */
export function readImageFile(path: string | URL): Uint8Array {
  checkReadable(fs.statSync(path));
  return fs.readFileSync(path);
}

/** The bytes of a regular file, or of what a URL names. A string is always a path. */
export async function fetchImageFile(source: string | URL, signal?: AbortSignal): Promise<Uint8Array> {
  if (!(source instanceof URL) || source.protocol === 'file:') {
    checkReadable(await fs.promises.stat(source));
    return fs.promises.readFile(source, { signal });
  }
  if (source.username || source.password) throw new Error('a URL cannot hold a password; fetch the bytes yourself');
  const response = await fetch(source, { signal: signal ?? AbortSignal.timeout(FETCH_TIMEOUT_MS) });
  if (!response.ok || !response.body) {
    await response.body?.cancel();
    throw new Error(`the server answered ${response.status}`);
  }
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
    checkFileSize((length += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Writes a file whole or not at all. One that exists keeps its mode, and links to it keep working. */
export function replaceFile(target: string | URL, bytes: Uint8Array): void {
  const given = target instanceof URL ? fileURLToPath(target) : target;
  const old = fs.statSync(given, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error('it is not a regular file');
  if (old) fs.accessSync(given, fs.constants.W_OK);
  const path = old ? fs.realpathSync(given) : given;
  const draft = join(dirname(path), `.${crypto.randomUUID()}.tmp`);
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', flush: true, mode: old?.mode ?? 0o666 });
    if (old) fs.chmodSync(draft, old.mode);
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
