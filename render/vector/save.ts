import { replaceFile } from '../image/files.js';

/** Returns a file's path, or throws an error that names the call. */
export function checkPath(call: string, path: string): string {
  if (typeof path === 'string' && path !== '' && !path.includes('\0')) return path;
  const shown = typeof path === 'string' ? JSON.stringify(path) : String(path);
  throw new TypeError(`${call}: ${shown} is not a path. Pass the name of a file.`);
}

/** Returns a title, or throws an error that names the call. */
export function checkTitle(call: string, title: string): string {
  if (typeof title === 'string') return title;
  throw new TypeError(`${call}: the title ${String(title)} is not a string. Convert it with String().`);
}

/** Writes a document. An older file stays whole until the new one is complete. */
export function saveDocument(call: string, path: string, data: string | Uint8Array): void {
  checkPath(call, path);
  try {
    replaceFile(path, typeof data === 'string' ? Buffer.from(data) : data);
  } catch (cause) {
    const reason = (cause as Error).message.split(',')[0] ?? '';
    throw new Error(
      `${call}: cannot write ${path} (${reason}). The drawing is kept: call saveAs() with another path.`,
      { cause },
    );
  }
}
