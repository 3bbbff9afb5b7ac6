import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as wx from 'wayframe';

/** The recorded cases of one kind, from this folder or the one that `WAYFRAME_RECORDINGS` names. */
export function recordings(kind: string) {
  const text = readFileSync(join(process.env.WAYFRAME_RECORDINGS ?? import.meta.dirname, `${kind}.jsonl`), 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** A window as the recorder makes them. */
export function plain(parent: wx.Window, options: wx.WindowOptions = {}) {
  return new wx.Window(parent, { style: wx.BORDER_NONE, ...options });
}

/** Replays every case, and fails with the match rate and the first few differences. */
export function replayAll(kind: string, replay: (recorded) => void) {
  const cases = recordings(kind);
  const misses: string[] = [];
  for (const [index, recorded] of cases.entries()) {
    try {
      replay(recorded);
    } catch (error) {
      misses.push(`${recorded.id ?? `line ${index + 1}`}: ${(error as Error).message}`);
    }
  }
  if (misses.length === 0) return;
  throw new Error(`${cases.length - misses.length} of ${cases.length} match\n${misses.slice(0, 5).join('\n')}`);
}
