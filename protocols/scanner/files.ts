import { readFile, stat } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import { SourceError } from './source-error.js';

/** Runs a file operation and restates its failure as `path: cannot <action>: cause`. */
export async function attempt<T>(action: string, path: string, operation: () => Promise<T>): Promise<T> {
  try {
    return await operation();
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new SourceError(path, null, `cannot ${action}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
  }
}

/** Reads a regular file. Devices and pipes are refused, since they may never end. */
export function readInput(path: string): Promise<Buffer> {
  return attempt('read', path, async () => {
    if (!(await stat(path)).isFile()) throw new Error('not a regular file');
    return readFile(path);
  });
}
