import { basename, dirname, resolve } from 'node:path';
import { badArgument, toFlags, toText } from '../../base/arguments.js';
import { ID_OK } from '../../base/ids.js';
import { say } from '../../locale/current.js';
import { DEFAULT_DIALOG_STYLE, RESIZE_BORDER } from '../../shell/frames/frame-styles.js';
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
import { FD_DEFAULT_STYLE, FD_MULTIPLE, FD_OPEN, FD_SAVE } from '../standard/styles.js';
import { CHOOSES_FOLDERS, MAKES_FOLDERS } from './modes.js';
import { Picker, toChooser } from './picker.js';
import { workingFolder } from './places.js';
import { parseWildcard } from './wildcard.js';

/**
 * `'auto'` is the desktop's chooser, where its portal answers. It is the built-in one in a program with a kiosk frame,
 * and for a dialog that is not modal, is `'attached'`, shows hidden files, or has controls of the program's.
 */
export type FileChooser = 'auto' | 'built-in';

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
  /** Whose chooser `showModal` shows. The default is `'auto'`. */
  readonly chooser?: FileChooser;
}

/**
 * Asks for a file to open or a name to save as, in the desktop's chooser or the built-in one. It reads and writes no
 * file itself. An unreadable folder, a broken link or a bad name gets a message, and the user chooses again.
 */
export class FileDialog extends StandardDialog {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'defaultDir', 'defaultFile', 'wildcard', 'filterIndex', 'chooser');
  }

  readonly #picker: Picker;
  #wildcard: string;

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
    const chooser = toChooser(call, options.chooser);
    const title =
      toText(call, 'the message', options.message ?? '') ||
      ((): string => say(style & FD_SAVE ? 'file.saveTitle' : 'file.openTitle'));
    super(parent, options, title, DEFAULT_DIALOG_STYLE | RESIZE_BORDER);
    this.#wildcard = wildcard;
    const hasSize = options.size !== undefined;
    const known = style & ~(CHOOSES_FOLDERS | MAKES_FOLDERS);
    this.#picker = new Picker(this, { style: known, chooser, directory, hasSize, refit: () => this.refit() });
    this.#picker.browser.setFilters(filters);
    this.#picker.browser.filterIndex = filterIndex;
    this.setFilename(defaultFile);
  }

  /** As a dialog's, but the desktop's chooser may stand in for it. */
  override showModal(): Promise<number> {
    return this.#picker.showModal(() => super.showModal());
  }

  /** The absolute path of the file, or of the first of several; empty if there is none. */
  getPath(): string {
    return this.getPaths()[0] ?? '';
  }

  /** The absolute paths of all chosen files. */
  getPaths(): string[] {
    return this.#picker.paths;
  }

  /** Sets the folder and the name together. */
  setPath(path: string): void {
    this.setFilename(toText('setPath', 'the path', path) && resolve(workingFolder(), path));
  }

  /** The file's name, without its folder. */
  getFilename(): string {
    return this.getFilenames()[0] ?? '';
  }

  /** The names of all chosen files. */
  getFilenames(): string[] {
    return this.#picker.names.map((name) => basename(name));
  }

  /** Sets the name to propose. One with a path sets the folder too. */
  setFilename(name: string): void {
    const path = resolve(this.#picker.directory, toText('setFilename', 'the name', name));
    if (name) this.#picker.directory = dirname(path);
    this.#picker.names = name ? [basename(path)] : [];
    this.#picker.restart();
  }

  /** The folder of the chosen file, or the one to start in. */
  getDirectory(): string {
    return this.#picker.directory;
  }

  /** Sets the folder to show. */
  setDirectory(directory: string): void {
    this.#picker.directory = resolve(workingFolder(), toText('setDirectory', 'the folder', directory));
    this.#picker.restart();
  }

  /** The filters, as they were given. */
  getWildcard(): string {
    return this.#wildcard;
  }

  /** Sets the filters, and uses the first. */
  setWildcard(wildcard: string): void {
    const filters = parseWildcard('setWildcard', wildcard);
    this.#wildcard = wildcard;
    this.#picker.browser.setFilters(filters);
  }

  /** The index of the filter in use. */
  getFilterIndex(): number {
    return this.#picker.browser.filterIndex;
  }

  /** Chooses a filter. */
  setFilterIndex(index: number): void {
    checkFilterIndex('setFilterIndex', index, this.#picker.browser.filters.length);
    this.#picker.browser.filterIndex = index;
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
    this.#picker.refit(this.room, () => this.fitToSizer());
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
