import { isUtf8 } from 'node:buffer';
import { opendir, stat } from 'node:fs/promises';
import { setImmediate } from '../../../ffi/event-loop.js';
import { localeTag } from '../../locale/current.js';

/** Files asked about at once: enough to keep the thread pool busy, and few enough to let other work through. */
const STAT_BATCH = 64;
/** Names sorted or merged between two turns of the event loop. */
const SORT_SLICE = 2048;

/** Something in a folder. */
export interface FolderEntry {
  readonly name: string;
  /** The name as it is on disk, if that is not UTF-8. No string can name such a file. */
  readonly rawName: Buffer | null;
  /** For a link, that of its target. */
  kind: 'folder' | 'file' | 'broken';
  /** In bytes; -1 while unknown, and for a folder. */
  size: number;
  /** In milliseconds since 1970; null while unknown. */
  modified: number | null;
}

/** What a listing can be sorted by. */
export type SortKey = 'name' | 'size' | 'modified';

/** Lists a folder in the order of its names, without sizes or times. It rejects once `signal` aborts. */
export async function readFolder(folder: string, signal: AbortSignal): Promise<FolderEntry[]> {
  const entries: FolderEntry[] = [];
  const links: FolderEntry[] = [];
  // Node's types leave out the 'buffer' encoding here.
  for await (const item of await opendir(folder, { encoding: 'buffer' as BufferEncoding, bufferSize: 512 })) {
    signal.throwIfAborted();
    const bytes = item.name as unknown as Buffer;
    const entry: FolderEntry = {
      name: bytes.toString(),
      rawName: isUtf8(bytes) ? null : bytes,
      kind: item.isDirectory() ? 'folder' : item.isSymbolicLink() ? 'broken' : 'file',
      size: -1,
      modified: null,
    };
    entries.push(entry);
    if (item.isSymbolicLink()) links.push(entry);
  }
  await readDetails(folder, links, signal);
  const sorted = await sortByName(entries, new Intl.Collator(localeTag('sorting'), { numeric: true }));
  signal.throwIfAborted();
  return sorted;
}

/** Fills in kinds, sizes and times, as far as they can be read. It stops once `signal` aborts. */
export async function readDetails(
  folder: string,
  entries: readonly FolderEntry[],
  signal: AbortSignal,
  onBatch?: (done: number) => void,
): Promise<void> {
  const prefix = `${folder}/`;
  const read = async (entry: FolderEntry): Promise<void> => {
    const path = entry.rawName ? Buffer.concat([Buffer.from(prefix), entry.rawName]) : prefix + entry.name;
    const stats = await stat(path).catch(() => null);
    if (!stats) return;
    entry.kind = stats.isDirectory() ? 'folder' : 'file';
    entry.size = stats.isDirectory() ? -1 : stats.size;
    entry.modified = stats.mtimeMs;
  };
  for (let at = 0; at < entries.length && !signal.aborted; at += STAT_BATCH) {
    await Promise.all(entries.slice(at, at + STAT_BATCH).map(read));
    if (!signal.aborted) onBatch?.(at / STAT_BATCH + 1);
  }
}

/** Orders entries that come sorted by name. Folders stay first. */
export function orderEntries(entries: readonly FolderEntry[], key: SortKey, isAscending: boolean): FolderEntry[] {
  const order = (group: FolderEntry[]): FolderEntry[] => {
    if (key !== 'name') group.sort((a, b) => (a[key] ?? 0) - (b[key] ?? 0));
    return isAscending ? group : group.reverse();
  };
  const folders = entries.filter((entry) => entry.kind === 'folder');
  return order(folders).concat(order(entries.filter((entry) => entry.kind !== 'folder')));
}

/** A merge sort that lets input and painting through, since collating is slow. */
async function sortByName(entries: FolderEntry[], collator: Intl.Collator): Promise<FolderEntry[]> {
  if (entries.length <= SORT_SLICE) {
    await new Promise((resolve) => setImmediate(resolve));
    return entries.sort((a, b) => collator.compare(a.name, b.name));
  }
  const left = await sortByName(entries.slice(0, entries.length >> 1), collator);
  const right = await sortByName(entries.slice(left.length), collator);
  const merged: FolderEntry[] = [];
  let taken = 0;
  for (const entry of left) {
    for (let other; (other = right[taken]) && collator.compare(other.name, entry.name) < 0; taken++) merged.push(other);
    if (merged.push(entry) % SORT_SLICE === 0) await new Promise((resolve) => setImmediate(resolve));
  }
  return merged.concat(right.slice(taken));
}
