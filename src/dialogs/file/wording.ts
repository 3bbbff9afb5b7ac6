import { getSystemErrorMap } from 'node:util';
import { localeTag, say } from '../../locale/current.js';
import { ENGLISH } from '../../locale/english.js';
import type { MessageId } from '../../locale/messages.js';

const UNITS = ['kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte'];

/** A name on one line, with a visible sign for each character that is unseen or would reorder the others. */
export function showName(name: string): string {
  return name.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, '\ufffd');
}

/** A name as a message cites it. */
export function quoteName(name: string): string {
  const letters = [...showName(name)];
  if (letters.length > 48) letters.splice(24, letters.length - 47, '…');
  return say('text.quoted', { text: letters.join('') });
}

/** Why a file call failed, without Node's code and path. */
function reasonOf(error: unknown): string {
  const { errno = 0, code } = error as NodeJS.ErrnoException;
  const [name, reason] = getSystemErrorMap().get(errno) ?? [];
  const id = `reason.${name}`;
  if (id in ENGLISH) return say(id as Extract<MessageId, `reason.${string}`>);
  return reason ?? (code === 'ERR_INVALID_ARG_VALUE' ? say('reason.invalidName') : String(error));
}

/** What could not be done with a file, and why. */
export function cannot(action: 'Open' | 'Save' | 'Read' | 'Enter' | 'Create', name: string, error: unknown): string {
  return say(`file.cannot${action}`, { name: quoteName(name), reason: reasonOf(error) });
}

/** A size in decimal units; empty if it is negative. */
export function showSize(bytes: number): string {
  if (bytes < 0) return '';
  const tag = localeTag('numbers');
  if (bytes < 1000) return say('file.bytes', { count: tag ? bytes : String(bytes) });
  let unit = 0;
  let amount = bytes / 1000;
  for (; amount >= 999.95 && unit < UNITS.length - 1; unit++) amount /= 1000;
  if (!tag) return `${amount.toFixed(1)} ${'kMGTP'[unit]}B`;
  return amount.toLocaleString(tag, {
    style: 'unit',
    unit: UNITS[unit],
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
  });
}

let formats: { tag: string | undefined; time: Intl.DateTimeFormat; date: Intl.DateTimeFormat } | undefined;

/** The time of day for a moment today, and otherwise the date. */
export function showTime(time: number | null): string {
  const date = new Date(time ?? NaN);
  if (Number.isNaN(date.getTime())) return '';
  const tag = localeTag('times');
  if (formats?.tag !== tag) formats = undefined;
  formats ??= {
    tag,
    time: new Intl.DateTimeFormat(tag, { timeStyle: 'short' }),
    date: new Intl.DateTimeFormat(tag, { dateStyle: 'medium' }),
  };
  return formats[date.toDateString() === new Date().toDateString() ? 'time' : 'date'].format(date);
}

/** A folder dialog's title. */
export const folderTitle = (): string => say('folder.title');

/** The label of the button that takes a folder. */
export const selectLabel = (): string => say('folder.select');

/** Why a name that no string can hold is refused. */
export const isNotUtf8 = (name: string): string => say('file.notUtf8', { name: quoteName(name) });

/** Why a file is refused as a folder. */
export const isNotFolder = (name: string): string => say('folder.isNot', { name: quoteName(name) });

/** Why a folder is refused as a file. */
export const isFolder = (name: string): string => say('folder.is', { name: quoteName(name) });

/** Why a URI that names no path is refused. */
export const isNotLocal = (uri: string): string => say('folder.notLocal', { name: quoteName(uri) });
