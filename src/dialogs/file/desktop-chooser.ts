import { isUtf8 } from 'node:buffer';
import { stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { ID_YES } from '../../base/ids.js';
import { reachPortal, type Dictionary } from '../../platform/portal/portal.js';
import { realHostOf, withForeignParent } from '../../shell/hosts/foreign-parent.js';
import { owningTopLevel } from '../../tree/modality.js';
import { NODE } from '../../tree/node.js';
import { OK } from '../dialog-buttons.js';
import type { Dialog } from '../dialog.js';
import { MessageDialog } from '../standard/message-dialog.js';
import { runOnce } from '../standard/standard-dialog.js';
import { FD_FILE_MUST_EXIST, FD_MULTIPLE, FD_OVERWRITE_PROMPT, FD_SAVE, ICON_WARNING } from '../standard/styles.js';
import { createReplaceQuestion } from './browser.js';
import type { Picker } from './picker.js';
import { judgePath } from './verdict.js';
import type { FileFilter } from './wildcard.js';
import { isFolder, isNotFolder, isNotLocal, isNotUtf8 } from './wording.js';

/** The version of the portal that learnt to choose folders. */
const WITH_FOLDERS = 3;

/** Where a sandbox finds the files that it was granted. It has no others there, so a name cannot be changed. */
const GRANTED = /^\/run\/(user\/\d+|flatpak)\/doc\//;

/** A name, and patterns with the code that marks them as such. */
type PortalFilter = [name: string, patterns: [0, string][]];

/** The paths to give the program, and one that it may replace only if the user agrees; or what is wrong with them. */
type Judgement = { readonly paths: string[]; readonly replaced?: string } | { readonly problem: string };

/**
 * Runs the desktop's chooser until the picker has accepted a choice, the user has cancelled, or `signal` aborts. A choice
 * that our own chooser would refuse gets a message, and another try. Rejects if the desktop cannot serve.
 */
export async function askDesktop(picker: Picker, signal: AbortSignal): Promise<void> {
  const { dialog, browser, style } = picker;
  const portal = await reachPortal('FileChooser', browser.choosesFolders ? WITH_FOLDERS : 1);
  const isOver = (): boolean => signal.aborted || dialog[NODE].isDying;
  const owner = owningTopLevel(dialog[NODE]);
  const ask = async (question: Dialog): Promise<number> => {
    const dismiss = (): void => void question.destroy();
    signal.addEventListener('abort', dismiss);
    return runOnce(question, 0, (code) => code).finally(() => signal.removeEventListener('abort', dismiss));
  };

  for (let [folder, name] = picker.startingPoint; ;) {
    const start = await nearestFolder(folder);
    if (isOver()) return;
    const title = dialog.getTitle();
    const filters = browser.filters.map(toPortalFilter);
    const hasFilters = filters.length > 1 || (filters[0] !== undefined && browser.filters[0]?.patterns[0] !== '*');
    const options: Dictionary = {
      modal: ['b', true],
      multiple: !(style & FD_SAVE) && ['b', (style & FD_MULTIPLE) !== 0],
      directory: browser.choosesFolders && ['b', true],
      filters: hasFilters && ['a(sa(us))', filters],
      current_filter: hasFilters && ['(sa(us))', filters[browser.filterIndex]],
      current_folder: ['ay', Buffer.from(`${start}\0`)],
      current_name: (style & FD_SAVE) !== 0 && name !== '' && ['s', name],
    };
    const request = { portal: 'FileChooser', member: style & FD_SAVE ? 'SaveFile' : 'OpenFile', signature: 'ss' };
    const results = await withForeignParent(owner && realHostOf(owner), (parent) =>
      portal.request({ values: [parent, title], options, signal, ...request }),
    );
    if (!results || isOver()) return;
    const { uris, current_filter: filter } = results;
    if (!Array.isArray(uris) || uris.length === 0) throw new Error('The chooser gave no file');
    const index = indexOfFilter(filters, filter);
    if (index >= 0 && filters.length === browser.filters.length) browser.filterIndex = index;

    const judgement = await judge(picker, uris.slice(0, style & FD_MULTIPLE ? undefined : 1).map(String));
    if (isOver()) return;
    const parent = owner?.window ?? null;
    if ('paths' in judgement && judgement.replaced) {
      [folder, name] = [dirname(judgement.replaced), basename(judgement.replaced)];
      if ((await ask(createReplaceQuestion(parent, judgement.replaced))) !== ID_YES || isOver()) continue;
    }
    const message = 'paths' in judgement ? picker.accept(judgement.paths) : judgement.problem;
    if (!message) return;
    await ask(new MessageDialog(parent, { caption: title, message, style: OK | ICON_WARNING }));
  }
}

async function judge({ browser, style }: Picker, uris: readonly string[]): Promise<Judgement> {
  const isSaving = (style & FD_SAVE) !== 0;
  const mustExist = browser.choosesFolders || (!isSaving && (style & FD_FILE_MUST_EXIST) !== 0);
  const paths: string[] = [];
  let replaced: string | undefined;
  for (const uri of uris) {
    const bytes = bytesOf(uri);
    if (!bytes) return { problem: isNotLocal(uri) };
    if (!isUtf8(bytes)) return { problem: isNotUtf8(basename(bytes.toString())) };
    const path = resolve(bytes.toString());
    // A file that exists was picked, not typed, and the desktop has asked about replacing it.
    const isSettled = GRANTED.test(path) || (await stat(path).catch(() => null)) !== null;
    const extension = isSettled ? '' : (browser.filters[browser.filterIndex]?.extension ?? '');
    const verdict = await judgePath(path, { isSaving, mustExist, extension });
    if (verdict.kind === 'refused') return { problem: verdict.reason };
    if (browser.choosesFolders !== (verdict.kind === 'folder')) {
      return { problem: (browser.choosesFolders ? isNotFolder : isFolder)(basename(verdict.path)) };
    }
    if (isSaving && style & FD_OVERWRITE_PROMPT && verdict.kind === 'existing' && !isSettled) replaced = verdict.path;
    paths.push(verdict.path);
  }
  return { paths, replaced };
}

/** The path in a local file's URI, which need not be UTF-8; null for any other URI. */
function bytesOf(uri: string): Buffer | null {
  const path = /^file:(?:\/\/(?:localhost)?|(?!\/\/))(\/.*)$/is.exec(uri)?.[1];
  if (path === undefined) return null;
  const parts = path.split(/%([\da-f]{2})/i);
  return Buffer.concat(parts.map((part, at) => Buffer.from(part, at % 2 ? 'hex' : 'utf8')));
}

async function nearestFolder(path: string): Promise<string> {
  const stats = await stat(path).catch(() => null);
  return stats?.isDirectory() || path === '/' ? path : nearestFolder(dirname(path));
}

/** The portal's patterns mind case, and give a meaning to brackets and backslashes. Ours do neither. */
function toPortalFilter({ description, patterns }: FileFilter): PortalFilter {
  const widen = (letter: string): string => {
    const cases = new Set(
      [letter.toLowerCase(), letter.toUpperCase(), letter].filter((each) => [...each].length === 1),
    );
    return letter === '\\' ? '?' : cases.size > 1 || letter === '[' ? `[${[...cases].join('')}]` : letter;
  };
  return [description, patterns.map((pattern) => [0, [...pattern].map(widen).join('')])];
}

/** Some choosers rewrite the patterns or the name, so either will do if nothing has both. */
function indexOfFilter(filters: readonly PortalFilter[], chosen: unknown): number {
  if (!Array.isArray(chosen)) return -1;
  const likeness = filters.map(
    ([name, patterns]) => (name === chosen[0] ? 2 : 0) + (isDeepStrictEqual(patterns, chosen[1]) ? 1 : 0),
  );
  return likeness.indexOf(Math.max(1, ...likeness));
}
