import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** How often the file is looked at, in milliseconds. */
const INTERVAL = 100;

/** Tells one saved version of a file from another. */
export function versionOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return 'unreadable';
  }
}

/**
 * Calls back whenever the file has changed and come to rest, until the signal aborts. It polls the path, and so follows
 * renames, links and replaced folders, and works on mounts that send no notifications.
 */
export async function followSaves(
  path: string,
  version: string,
  signal: AbortSignal,
  onSave: () => Promise<void>,
): Promise<void> {
  for (let previous = version; !signal.aborted; await sleep(INTERVAL)) {
    const current = versionOf(path);
    if (current !== version && current === previous) {
      version = current;
      await onSave();
    }
    previous = current;
  }
}
