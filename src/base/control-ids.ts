import { ID_NONE } from './ids.js';

const HIGHEST = -2000;
const LOWEST = -1_000_000;

/** Automatic ids that are taken: how many windows have each, or 0 if it is only reserved. */
const users = new Map<number, number>();
let next = HIGHEST;

/** Reserves `count` consecutive ids and returns the lowest, or `ID_NONE`. Freed ids come round again, last. */
export function reserveIds(count: number): number {
  if (count > HIGHEST - LOWEST + 1) return ID_NONE;
  let run = 0;
  for (let tried = 0; tried <= HIGHEST - LOWEST + count; tried++) {
    const id = next;
    run = users.has(id) ? 0 : run + 1;
    next = id === LOWEST ? HIGHEST : id - 1;
    if (run === count) {
      for (let offset = 0; offset < count; offset++) users.set(id + offset, 0);
      return id;
    }
    if (id === LOWEST) run = 0;
  }
  return ID_NONE;
}

/** Gives back reserved ids that no window took. Returns false, and frees none, if one is not merely reserved. */
export function unreserveIds(first: number, count: number): boolean {
  for (let id = first; id < first + count; id++) if (users.get(id) !== 0) return false;
  for (let id = first; id < first + count; id++) users.delete(id);
  return true;
}

/** Notes that something uses the id, if it is an automatic one. */
export function retainId(id: number): void {
  if (id <= HIGHEST && id >= LOWEST) users.set(id, (users.get(id) ?? 0) + 1);
}

/** Undoes `retainId`; the id is free once nothing uses it. */
export function releaseId(id: number): void {
  const count = users.get(id) ?? 0;
  if (count > 1) users.set(id, count - 1);
  else users.delete(id);
}
