import { basename, dirname, resolve } from 'node:path';
import { badArgument, toFlags, toText } from '../../base/arguments.js';
import { ID_OK } from '../../base/ids.js';
import { EVT_SHOW } from '../../events/window-events.js';
import { getDisplaySize } from '../../shell/display.js';
import { DEFAULT_DIALOG_STYLE, RESIZE_BORDER } from '../../shell/frames/frame-styles.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import {
  createFor,
  runOnce,
  StandardDialog,
  toOptions,
  type StandardDialogOptions,
  type WithParent,
} from '../standard/standard-dialog.js';
import { FD_CHANGE_DIR, FD_DEFAULT_STYLE, FD_MULTIPLE, FD_OPEN, FD_SAVE } from '../standard/styles.js';
import { FileBrowser } from './browser.js';
import { workingFolder } from './places.js';
import { parseWildcard } from './wildcard.js';
import { quoteName, reasonOf } from './wording.js';

/** What a file dialog takes. The `style` holds `FD_*` flags, and the `message` is its title. */
export interface FileDialogOptions extends StandardDialogOptions {
  /** The folder to start in; by default the working one. */
  readonly defaultDir?: string;
  /** The name to propose. It may have a path. */
  readonly defaultFile?: string;
  /**
   * `"*.a;*.b"`, or descriptions and patterns in turn: `"Text|*.txt|All files|*"`. Patterns know `*` and `?`, and
   * ignore case.
   */
  readonly wildcard?: string;
  /** Which of the wildcard's filters to start with; 0 by default. */
  readonly filterIndex?: number;
}

/**
 * Asks for a file to open or a name to save as. It reads and writes no file itself. Folders are read in the background.
 * An unreadable one, a broken link or a bad name gets a message under the list, and the dialog stays open.
 */
export class FileDialog extends StandardDialog {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'defaultDir', 'defaultFile', 'wildcard', 'filterIndex');
  }

  readonly #browser: FileBrowser;
  readonly #style: number;
  #wildcard: string;
  #filterCount: number;
  #directory: string;
  #filenames: string[] = [];
  #hasSize: boolean;

  constructor(parent: Window | null = null, options: FileDialogOptions = {}) {
    const call = 'new FileDialog';
    const { wildcard = '*', filterIndex = 0, defaultDir = '', defaultFile = '' } = toOptions(call, options);
    const style = toFlags(call, options.style ?? FD_DEFAULT_STYLE);
    if (style & FD_SAVE && style & (FD_OPEN | FD_MULTIPLE)) {
      throw badArgument(call, 'a style in which FD_SAVE goes without FD_OPEN and FD_MULTIPLE', style);
    }
    const filters = parseWildcard(call, wildcard);
    checkFilterIndex(call, filterIndex, filters.length);
    const directory = resolve(workingFolder(), toText(call, 'defaultDir', defaultDir));
    toText(call, 'defaultFile', defaultFile);
    const title = toText(call, 'the message', options.message ?? '') || (style & FD_SAVE ? 'Save File' : 'Open File');
    super(parent, options, title, DEFAULT_DIALOG_STYLE | RESIZE_BORDER);
    this.#style = style;
    this.#wildcard = wildcard;
    this.#filterCount = filters.length;
    this.#directory = directory;
    this.#hasSize = options.size !== undefined;
    const browser = (this.#browser = new FileBrowser(this, style, (paths) => this.#accept(paths)));
    browser.setFilters(filters);
    browser.filterIndex = filterIndex;
    this.setFilename(defaultFile);
    this[NODE].onDestroy(() => browser.stop());
    this.bind(EVT_SHOW, (event) => {
      event.skip();
      if (event.isShown()) this.#restart();
      else browser.stop();
    });
  }

  /** The absolute path of the file, or of the first of several; empty if there is none. */
  getPath(): string {
    return this.getPaths()[0] ?? '';
  }

  /** The absolute paths of all chosen files. */
  getPaths(): string[] {
    return this.#filenames.map((name) => resolve(this.#directory, name));
  }

  /** Sets the folder and the name together. */
  setPath(path: string): void {
    this.setFilename(toText('setPath', 'the path', path) && resolve(workingFolder(), path));
  }

  /** The file's name, without its folder. */
  getFilename(): string {
    return this.#filenames[0] ?? '';
  }

  /** The names of all chosen files. */
  getFilenames(): string[] {
    return [...this.#filenames];
  }

  /** Sets the name to propose. One with a path sets the folder too. */
  setFilename(name: string): void {
    const path = resolve(this.#directory, toText('setFilename', 'the name', name));
    if (name) this.#directory = dirname(path);
    this.#filenames = name ? [basename(path)] : [];
    this.#restart();
  }

  /** The folder of the chosen file, or the one to start in. */
  getDirectory(): string {
    return this.#directory;
  }

  /** Sets the folder to show. */
  setDirectory(directory: string): void {
    this.#directory = resolve(workingFolder(), toText('setDirectory', 'the folder', directory));
    this.#restart();
  }

  /** The filters, as they were given. */
  getWildcard(): string {
    return this.#wildcard;
  }

  /** Sets the filters, and uses the first. */
  setWildcard(wildcard: string): void {
    const filters = parseWildcard('setWildcard', wildcard);
    this.#wildcard = wildcard;
    this.#filterCount = filters.length;
    this.#browser.setFilters(filters);
  }

  /** The index of the filter in use. */
  getFilterIndex(): number {
    return this.#browser.filterIndex;
  }

  /** Chooses a filter. */
  setFilterIndex(index: number): void {
    checkFilterIndex('setFilterIndex', index, this.#filterCount);
    this.#browser.filterIndex = index;
  }

  /** The title. */
  getMessage(): string {
    return this.getTitle();
  }

  /** Sets the title. */
  setMessage(message: string): void {
    this.setTitle(message);
  }

  /** @internal */
  protected override refit(): void {
    const { room } = this;
    const line = this.getCharHeight();
    const gap = 4 * theme().metrics.margin;
    const wanted = this.#hasSize
      ? this.getSize()
      : { width: Math.min(44 * line, room.width - gap), height: Math.min(31 * line, room.height - gap) };
    this.#hasSize = true;
    this.fitToSizer();
    const least = this.getSize();
    // Squeezed onto a small parent it would show hardly any files, so there it floats at a useful size.
    const isCramped = wanted.width < least.width || wanted.height < least.height;
    const screen = getDisplaySize();
    this.setSize(
      Math.max(least.width, isCramped ? Math.min(36 * line, screen.width) : wanted.width),
      Math.max(least.height, isCramped ? Math.min(26 * line, screen.height) : wanted.height),
    );
  }

  #restart(): void {
    if (this.isShown()) this.#browser.start(this.#directory, this.getFilename());
  }

  #accept(paths: string[]): void {
    const directory = dirname(paths[0] ?? '/');
    try {
      if (this.#style & FD_CHANGE_DIR) process.chdir(directory);
    } catch (error) {
      return this.#browser.view.showProblem(`Cannot enter ${quoteName(directory)}: ${reasonOf(error)}.`);
    }
    this.#directory = directory;
    this.#filenames = paths.map((path) => basename(path));
    if (this.isModal()) return this.endModal(ID_OK);
    this.setReturnCode(ID_OK);
    this.hide();
  }
}

/** Asks for one file, and resolves to its absolute path; to an empty string if the user cancels. */
export async function fileSelector(message: string, options: WithParent<FileDialogOptions> = {}): Promise<string> {
  const { style = 0 } = toOptions('fileSelector', options);
  if (style & FD_MULTIPLE) throw badArgument('fileSelector', 'no FD_MULTIPLE, which needs a FileDialog', style);
  const dialog = createFor('fileSelector', FileDialog, options, { message });
  return runOnce(dialog, '', (code) => (code === ID_OK ? dialog.getPath() : ''));
}

function checkFilterIndex(call: string, index: number, count: number): void {
  if (Number.isInteger(index) && index >= 0 && index < count) return;
  throw badArgument(call, `a filter index from 0 to ${count - 1}`, index);
}
