import { resolve } from 'node:path';
import { badArgument, toFlags, toText } from '../../base/arguments.js';
import { ID_OK } from '../../base/ids.js';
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
import { FD_CHANGE_DIR, FD_MULTIPLE, FD_SHOW_HIDDEN } from '../standard/styles.js';
import type { FileChooser } from './file-dialog.js';
import { CHOOSES_FOLDERS, MAKES_FOLDERS } from './modes.js';
import { Picker, toChooser } from './picker.js';
import { workingFolder } from './places.js';
import { folderTitle } from './wording.js';

/** A folder dialog starts with hidden folders shown. */
export const DD_SHOW_HIDDEN = 0x001;
/** Makes the chosen folder the working one. */
export const DD_CHANGE_DIR = 0x100;
/** The built-in folder dialog does not offer to make a folder. */
export const DD_DIR_MUST_EXIST = 0x200;
/** Several folders can be chosen. It does not go with `DD_CHANGE_DIR`. */
export const DD_MULTIPLE = 0x400;
/** The style of a folder dialog that is given none. */
export const DD_DEFAULT_STYLE: number = DEFAULT_DIALOG_STYLE | RESIZE_BORDER;

/** What a folder dialog takes. The `style` holds `DD_*` flags, and the `message` is its title. */
export interface DirDialogOptions extends StandardDialogOptions {
  /** The folder to start in; by default the working one. */
  readonly defaultPath?: string;
  /** Whose chooser `showModal` shows. The default is `'auto'`. */
  readonly chooser?: FileChooser;
}

/**
 * Asks for a folder that exists, in the desktop's chooser or the built-in one. The built-in one gives the selected
 * folders, or else the typed one, or else the one on show.
 */
export class DirDialog extends StandardDialog {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'defaultPath', 'chooser');
  }

  readonly #picker: Picker;

  constructor(parent: Window | null = null, options: DirDialogOptions = {}) {
    const call = 'new DirDialog';
    const path = toText(call, 'defaultPath', toOptions(call, options).defaultPath ?? '');
    const flags = toFlags(call, options.style ?? DD_DEFAULT_STYLE);
    if (flags & DD_MULTIPLE && flags & DD_CHANGE_DIR) {
      throw badArgument(call, 'a style in which DD_MULTIPLE goes without DD_CHANGE_DIR', flags);
    }
    const chooser = toChooser(call, options.chooser);
    super(parent, options, toText(call, 'the message', options.message ?? '') || folderTitle, DD_DEFAULT_STYLE);
    const style =
      CHOOSES_FOLDERS |
      (flags & DD_DIR_MUST_EXIST ? 0 : MAKES_FOLDERS) |
      (flags & DD_MULTIPLE && FD_MULTIPLE) |
      (flags & DD_SHOW_HIDDEN && FD_SHOW_HIDDEN) |
      (flags & DD_CHANGE_DIR && FD_CHANGE_DIR);
    const hasSize = options.size !== undefined;
    this.#picker = new Picker(this, { style, chooser, directory: workingFolder(), hasSize, refit: () => this.refit() });
    this.setPath(path);
  }

  /** As a dialog's, but the desktop's chooser may stand in for it. */
  override showModal(): Promise<number> {
    return this.#picker.showModal(() => super.showModal());
  }

  /** The absolute path of the folder, or of the first of several; empty if there is none. */
  getPath(): string {
    return this.getPaths()[0] ?? '';
  }

  /** The absolute paths of all chosen folders. */
  getPaths(): string[] {
    return this.#picker.paths;
  }

  /** Sets the folder to show. */
  setPath(path: string): void {
    this.#picker.names = toText('setPath', 'the path', path) ? [resolve(workingFolder(), path)] : [];
    this.#picker.restart();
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

/** Asks for one folder, and resolves to its absolute path; to an empty string if the user cancels. */
export async function dirSelector(message = '', options: WithParent<DirDialogOptions> = {}): Promise<string> {
  const { style = 0 } = toOptions('dirSelector', options);
  if (style & DD_MULTIPLE) throw badArgument('dirSelector', 'no DD_MULTIPLE, which needs a DirDialog', style);
  const dialog = createFor('dirSelector', DirDialog, options, { message });
  return runOnce(dialog, '', (code) => (code === ID_OK ? dialog.getPath() : ''));
}
