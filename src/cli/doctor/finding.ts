import { installCommands } from '../../../ffi/packages.js';

/** One line of the report. */
export interface Finding {
  readonly name: string;
  /** `missing` costs a feature; with `fatal`, no program can run. */
  readonly status: 'ok' | 'missing' | 'fatal';
  /** What was found, or what its absence costs. */
  readonly detail: string;
  /** What to do about it, unless all is well. */
  readonly remedy?: string;
}

/** Findings under a heading. */
export interface Section {
  readonly title: string;
  readonly findings: readonly Finding[];
}

/** Milliseconds that another process gets to answer. */
export const PATIENCE = 5000;

/** Something that works. */
export function ok(name: string, detail: string): Finding {
  return { name, status: 'ok', detail };
}

/** Something that programs can do without. */
export function missing(name: string, detail: string, remedy: string): Finding {
  return { name, status: 'missing', detail, remedy };
}

/** Something that no program can do without. */
export function fatal(name: string, detail: string, remedy: string): Finding {
  return { name, status: 'fatal', detail, remedy };
}

/** The remedy for a missing package. */
export function install(debianPackage: string): string {
  return `run ${installCommands(debianPackage)}`;
}

/** The first line of what was thrown. */
export function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split('\n', 1).join('');
}

/** Rejects if the work takes longer than `limit` milliseconds. */
export function inTime<T>(work: Promise<T>, limit = PATIENCE): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`no answer in ${limit / 1000} s`)), limit);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
