import { getSystemErrorMap } from 'node:util';

const UNITS = ['kB', 'MB', 'GB', 'TB', 'PB'];

/** A name on one line, with a visible sign for each character that is unseen or would reorder the others. */
export function showName(name: string): string {
  return name.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, '\ufffd');
}

/** A name as a message cites it. */
export function quoteName(name: string): string {
  const letters = [...showName(name)];
  if (letters.length > 48) letters.splice(24, letters.length - 47, '…');
  return `“${letters.join('')}”`;
}

/** Why a file call failed, without Node's code and path. */
export function reasonOf(error: unknown): string {
  const { errno = 0, code } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? (code === 'ERR_INVALID_ARG_VALUE' ? 'invalid name' : String(error));
}

/** A size in decimal units; empty if it is negative. */
export function showSize(bytes: number): string {
  if (bytes < 0) return '';
  if (bytes < 1000) return bytes === 1 ? '1 byte' : `${bytes} bytes`;
  let unit = 0;
  let amount = bytes / 1000;
  for (; amount >= 999.95 && unit < UNITS.length - 1; unit++) amount /= 1000;
  return `${amount.toFixed(1)} ${UNITS[unit]}`;
}

let formats: Record<'time' | 'date', Intl.DateTimeFormat> | undefined;

/** The time of day for a moment today, and otherwise the date. */
export function showTime(time: number | null): string {
  const date = new Date(time ?? NaN);
  if (Number.isNaN(date.getTime())) return '';
  formats ??= {
    time: new Intl.DateTimeFormat(undefined, { timeStyle: 'short' }),
    date: new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' }),
  };
  return formats[date.toDateString() === new Date().toDateString() ? 'time' : 'date'].format(date);
}

/** A folder dialog's title. */
export const folderTitle = (): string => 'Select Folder';

/** The label of the button that takes a folder. */
export const selectLabel = (): string => '&Select';

/** Why a name that no string can hold is refused. */
export const isNotUtf8 = (name: string): string => `The name ${quoteName(name)} is not valid UTF-8. Rename it first.`;

/** Why a file is refused as a folder. */
export const isNotFolder = (name: string): string => `${quoteName(name)} is not a folder.`;

/** Why a folder is refused as a file. */
export const isFolder = (name: string): string => `${quoteName(name)} is a folder.`;

/** Why a URI that names no path is refused. */
export const isNotLocal = (uri: string): string => `${quoteName(uri)} is not on this computer.`;
