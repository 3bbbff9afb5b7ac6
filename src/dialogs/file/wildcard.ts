import { badArgument, toText } from '../../base/arguments.js';
import { foldCase } from '../../base/fold-case.js';
import { say } from '../../locale/current.js';

/** One choice of a file dialog's wildcard. */
export interface FileFilter {
  readonly description: string;
  /** Just `*` if it takes every file. */
  readonly patterns: readonly string[];
  /** The extension, with its dot, of the first pattern; empty if that has no fixed one. */
  readonly extension: string;
  /** Whether a file's name fits any of the patterns, in whatever case. */
  matches(name: string): boolean;
}

/** Reads `"*.a;*.b"` or `"Text|*.txt|Images|*.png;*.jpg"`. There is always at least one filter. */
export function parseWildcard(call: string, wildcard: string): [FileFilter, ...FileFilter[]] {
  const parts = toText(call, 'the wildcard', wildcard).replace(/\|+$/, '').split('|');
  if (parts.length === 1) return [toFilter('', parts[0] ?? '')];
  if (parts.length % 2) throw badArgument(call, 'a wildcard of pairs, such as "Text|*.txt|All files|*"', wildcard);
  const pair = (at: number): FileFilter => toFilter(parts[at] ?? '', parts[at + 1] ?? '');
  const filters: [FileFilter, ...FileFilter[]] = [pair(0)];
  for (let at = 2; at < parts.length; at += 2) filters.push(pair(at));
  return filters;
}

function toFilter(description: string, list: string): FileFilter {
  const patterns = list
    .split(';')
    .map((pattern) => pattern.trim())
    .filter(Boolean);
  const takesAll = patterns.length === 0 || patterns.some((pattern) => pattern === '*' || pattern === '*.*');
  const globs = patterns.map((pattern) => [...foldCase(pattern.normalize())]);
  return {
    get description() {
      return description.trim() || (takesAll ? say('file.allFiles') : patterns.join(', '));
    },
    patterns: takesAll ? ['*'] : patterns,
    extension: /^\*(\.[^*?/]+)$/.exec(patterns[0] ?? '')?.[1] ?? '',
    matches(name) {
      if (takesAll) return true;
      const letters = [...foldCase(name.normalize())];
      return globs.some((glob) => fits(letters, glob));
    },
  };
}

/** Only the latest `*` is ever retried, so no pattern takes exponential time. */
function fits(name: readonly string[], glob: readonly string[]): boolean {
  let next = 0;
  let star = -1;
  let retry = 0;
  for (let at = 0; at < name.length;) {
    if (glob[next] === '*') [star, retry] = [next++, at];
    else if (glob[next] === '?' || glob[next] === name[at]) [next, at] = [next + 1, at + 1];
    else if (star >= 0) [next, at] = [star + 1, ++retry];
    else return false;
  }
  return glob.slice(next).every((letter) => letter === '*');
}
