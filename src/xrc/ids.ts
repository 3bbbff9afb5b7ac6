import { badArgument, toText } from '../base/arguments.js';
import { reserveIds, retainId } from '../base/control-ids.js';
import * as stockIds from '../base/ids.js';
import { toNode } from '../tree/window-argument.js';
import type { Window } from '../window/window.js';

interface IdRange {
  readonly start: number;
  readonly size: number;
}

const named = new Map<string, number>();
const ranges = new Map<string, IdRange>();

/** Consecutive ids that stay taken when the windows that have them are gone. */
function keepIds(count: number): number {
  const first = reserveIds(count);
  for (let offset = 0; offset < count; offset++) retainId(first + offset);
  return first;
}

/** Splits `name[3]`, `name[start]` or `name[end]` into the range's name and the index. Null for other names. */
export function splitRangeItem(name: string): readonly [range: string, index: string] | null {
  const [, range, index] = /^([^[]+)\[(\d+|start|end)\]$/.exec(name) ?? [];
  return range && index ? [range, index] : null;
}

/** Gives a range consecutive ids. One that is declared again keeps its ids, if they are enough. */
export function defineIdRange(name: string, size: number, start: number | null): void {
  const old = ranges.get(name);
  ranges.set(name, { start: start ?? (old && old.size >= size ? old.start : keepIds(size)), size });
}

function idInRange(name: string): number | undefined {
  const [rangeName = '', index] = splitRangeItem(name) ?? [];
  const range = ranges.get(rangeName);
  if (!range) return undefined;
  const offset = index === 'start' ? 0 : index === 'end' ? range.size - 1 : Number(index);
  return offset < range.size ? range.start + offset : undefined;
}

/**
 * The id that a name in a resource stands for: a stock id, a number, or else one that the name keeps from now on. It
 * knows `name[3]`, `name[start]` and `name[end]` once the file with that `ids-range` is loaded.
 */
export function xrcId(name: string): number {
  const key = toText('xrcId', 'the name', name).trim();
  if (key === '') return stockIds.ID_ANY;
  if (/^[+-]?\d+$/.test(key) && Number(key) === (Number(key) | 0)) return Number(key) | 0;
  const stock = key.startsWith('wxID_') ? (stockIds as Record<string, number>)[key.slice(2)] : undefined;
  let id = stock ?? idInRange(key) ?? named.get(key);
  if (id === undefined) named.set(key, (id = keepIds(1)));
  return id;
}

/** The window of that name inside `parent`. Throws if there is none, or if it is not of the given class. */
export function xrcCtrl<T extends Window = Window>(
  parent: Window,
  name: string,
  type?: abstract new (...args: never[]) => T,
): T {
  const node = toNode('xrcCtrl', parent, 'a window to search');
  const id = xrcId(name);
  const found = (id === stockIds.ID_ANY ? null : parent.findWindow(id)) ?? parent.findWindow(name);
  if (!found) throw new Error(`xrcCtrl: ${node.describe()} holds no window named "${name}"; check the resource`);
  const actual = found.constructor.name;
  if (type !== undefined && typeof type !== 'function') throw badArgument('xrcCtrl', 'a window class', type);
  if (type && !(found instanceof type)) throw new TypeError(`xrcCtrl: "${name}" is a ${actual}, not a ${type.name}`);
  return found as T;
}
