import { access, constants, lstat, stat } from 'node:fs/promises';
import { basename, dirname, extname, resolve } from 'node:path';
import { say } from '../../locale/current.js';
import { homeFolder } from './places.js';
import { cannot, quoteName } from './wording.js';

/** What a dialog may do with a path that the user gave. */
export type Verdict =
  | { readonly kind: 'folder' | 'existing' | 'new'; readonly path: string }
  | { readonly kind: 'refused'; readonly reason: string };

/** What a dialog asks of a path. */
export interface PathRules {
  readonly isSaving: boolean;
  readonly mustExist: boolean;
  /** Added to a name that has none. */
  readonly extension: string;
}

/** The absolute path that typed text means in a folder. `~` is the home, and a closing slash is kept. */
export function resolveTyped(folder: string, text: string): string {
  const path = /^~(\/|$)/.test(text) ? resolve(homeFolder(), `.${text.slice(1)}`) : resolve(folder, text);
  return text.endsWith('/') && path !== '/' ? `${path}/` : path;
}

/** Decides on an absolute path. It never rejects. */
export async function judgePath(path: string, rules: PathRules): Promise<Verdict> {
  const plain = await judgeExactly(path, rules);
  if (!rules.extension || extname(path) || basename(path).startsWith('.') || path.endsWith('/')) return plain;
  if (plain.kind === 'folder' || (plain.kind === 'existing' && !rules.isSaving)) return plain;
  const extended = await judgeExactly(path + rules.extension, rules);
  return rules.isSaving || extended.kind === 'existing' ? extended : plain;
}

async function judgeExactly(path: string, { isSaving, mustExist }: PathRules): Promise<Verdict> {
  const name = quoteName(basename(path));
  const refuse = (reason: string): Verdict => ({ kind: 'refused', reason });
  try {
    const stats = await stat(path).catch(nullIfMissing);
    if (stats?.isDirectory()) return { kind: 'folder', path: resolve(path) };
    if (stats) {
      await access(path, isSaving ? constants.W_OK : constants.R_OK);
      return { kind: 'existing', path };
    }
    if (await lstat(path).catch(nullIfMissing)) return refuse(say('file.missingTarget', { name }));
    if (path.endsWith('/')) return refuse(say('file.missingFolder', { name }));
    const folder = dirname(path);
    if (!(await stat(folder).catch(nullIfMissing))) {
      return refuse(say('file.missingFolder', { name: quoteName(folder) }));
    }
    if (mustExist) return refuse(say('file.missing', { name }));
    if (isSaving) await access(folder, constants.W_OK);
    return { kind: 'new', path };
  } catch (error) {
    return refuse(cannot(isSaving ? 'Save' : 'Open', basename(path), error));
  }
}

function nullIfMissing(error: unknown): null {
  if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
  throw error;
}
