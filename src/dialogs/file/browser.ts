import { mkdir } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { ID_CANCEL, ID_OK, ID_YES } from '../../base/ids.js';
import * as controls from '../../controls/index.js';
import { EVT_BUTTON } from '../../events/command-event.js';
import { EVT_CHAR_HOOK, type KeyEvent } from '../../events/key-events.js';
import { WXK_BACK, WXK_DOWN, WXK_F5, WXK_HOME, WXK_UP } from '../../events/keys/key-codes.js';
import { MOD_ALT, MOD_CONTROL, MOD_SHIFT } from '../../events/keys/modifiers.js';
import { say } from '../../locale/current.js';
import type { Window } from '../../window/window.js';
import { keepWorded, setOwnLabel } from '../../window/wording.js';
import { NO_DEFAULT, YES_NO } from '../dialog-buttons.js';
import type { Dialog } from '../dialog.js';
import { MessageDialog } from '../standard/message-dialog.js';
import { runOnce } from '../standard/standard-dialog.js';
import { FD_FILE_MUST_EXIST, FD_OVERWRITE_PROMPT, FD_SAVE, ICON_WARNING } from '../standard/styles.js';
import { TextEntryDialog } from '../standard/text-entry-dialog.js';
import { CHOOSES_FOLDERS, MAKES_FOLDERS } from './modes.js';
import { homeFolder } from './places.js';
import { judgePath, resolveTyped } from './verdict.js';
import { FileView } from './view.js';
import type { FileFilter } from './wildcard.js';
import { cannot, isNotFolder, isNotUtf8, quoteName } from './wording.js';

/** What the user does in a file or folder dialog: moving between folders, filtering, and choosing. */
export class FileBrowser {
  readonly view: FileView;
  readonly #dialog: Dialog;
  readonly #style: number;
  readonly #onChosen: (paths: string[]) => void;
  #filters: readonly FileFilter[] = [];
  #filter: FileFilter | undefined;
  #folder = '/';
  /** The latest change of folder. A typed name waits for it, so that it means a file in the new folder. */
  #arrival: Promise<unknown> = Promise.resolve();
  /** Counts attempts to choose. One that waited for the disk is dropped if this has moved on. */
  #attempt = 0;

  constructor(dialog: Dialog, style: number, onChosen: (paths: string[]) => void) {
    this.#dialog = dialog;
    this.#style = style;
    this.#onChosen = onChosen;
    const view = (this.view = new FileView(dialog, style, (path) => void this.#goTo(path)));
    keepWorded(view.filter, () => this.#filters.forEach((each, at) => view.filter.setString(at, each.description)));
    view.up.bind(EVT_BUTTON, () => this.#goUp());
    view.newFolder.bind(EVT_BUTTON, () => this.#createFolder());
    view.location.bind(controls.EVT_TEXT_ENTER, () => this.#chooseTyped(view.location));
    view.name.bind(controls.EVT_TEXT, () => view.files.selectNone());
    view.filter.bind(controls.EVT_CHOICE, () => this.#onFilterChosen());
    view.hidden.bind(controls.EVT_CHECKBOX, () => this.#applyFilter());
    view.files.bind(controls.EVT_LIST_ITEM_SELECTED, () => this.#followSelection());
    view.files.bind(controls.EVT_LIST_ITEM_DESELECTED, () => this.#followSelection());
    view.files.bind(controls.EVT_LIST_ITEM_ACTIVATED, () => this.#choose(true));
    dialog.bind(EVT_BUTTON, () => this.#choose(false), { id: ID_OK });
    dialog.bind(EVT_CHAR_HOOK, (event) => {
      // The controls are hidden while the desktop's chooser stands in.
      const action = view.status.isDestroyed() || view.status.isShown() ? this.#actionFor(event) : null;
      event.skip(!action);
      return action?.();
    });
    if (this.choosesFolders) this.#applyFilter();
  }

  /** Whether it is a folder dialog's. */
  get choosesFolders(): boolean {
    return (this.#style & CHOOSES_FOLDERS) !== 0;
  }

  /** The filters on offer. A folder dialog has none. */
  get filters(): readonly FileFilter[] {
    return this.#filters;
  }

  /** The index of the filter in use. */
  get filterIndex(): number {
    return this.view.filter.getSelection();
  }

  set filterIndex(index: number) {
    this.view.filter.setSelection(index);
    this.#applyFilter();
  }

  /** Offers these filters, and uses the first. */
  setFilters(filters: readonly FileFilter[]): void {
    this.#filters = filters;
    this.view.filter.set(filters.map((filter) => filter.description));
    this.view.filter.setMinSize({ width: 11 * this.#dialog.getCharHeight(), height: -1 });
    this.filterIndex = 0;
  }

  /** Shows a folder, or the nearest above it that can be read, and proposes a name. */
  start(folder: string, name: string): void {
    this.#folder = folder;
    this.view.location.changeValue(folder);
    this.view.name.changeValue(name);
    this.view.name.setFocus();
    this.view.name.setSelection(0, name.length - extname(name).length);
    void this.view.places.load();
    this.#arrival = (async () => {
      let first: string | undefined;
      for (let path = folder; ; path = dirname(path)) {
        const problem = await this.#load(path);
        first ??= problem;
        if (!problem || path === '/' || !this.#isOpen) break;
      }
      if (first && this.#isOpen) this.view.showProblem(first);
    })();
  }

  /** Drops all that is waiting for the disk. */
  stop(): void {
    this.#attempt++;
    this.view.files.stop();
  }

  get #isOpen(): boolean {
    return !this.#dialog.isBeingDeleted() && this.#dialog.isShown() && !this.view.status.isDestroyed();
  }

  get #isSaving(): boolean {
    return (this.#style & FD_SAVE) !== 0;
  }

  #actionFor(event: KeyEvent): (() => void | Promise<void>) | null {
    const { location, name, files, hidden } = this.view;
    const is = (modifiers: number, key: number | string): boolean =>
      event.getModifiers() === modifiers && event.getKeyCode() === (typeof key === 'string' ? key.charCodeAt(0) : key);
    if (is(MOD_ALT, WXK_UP) || (is(0, WXK_BACK) && files.hasFocus())) return () => this.#goUp();
    if (is(MOD_ALT, WXK_HOME)) return () => this.#goTo(homeFolder());
    if (is(0, WXK_F5)) return () => this.#goTo(this.#folder);
    if (is(MOD_CONTROL | MOD_SHIFT, 'N') && this.#style & (FD_SAVE | MAKES_FOLDERS)) return () => this.#createFolder();
    if (is(MOD_CONTROL, 'L')) {
      return () => {
        location.setFocus();
        location.selectAll();
      };
    }
    if (is(MOD_CONTROL, 'H')) {
      return () => {
        hidden.setValue(!hidden.getValue());
        this.#applyFilter();
      };
    }
    if (!is(0, WXK_DOWN) || !(name.hasFocus() || location.hasFocus())) return null;
    return () => {
      files.setFocus();
      if (files.getItemCount() === 0 || files.getSelectedItemCount() > 0) return;
      files.focus(0);
      files.select(0, true);
      this.#followSelection();
    };
  }

  /** Gives the reason if the folder cannot be read. */
  async #load(folder: string, select = ''): Promise<string | undefined> {
    const { view } = this;
    // The program may have called `destroyChildren` on the dialog.
    if (view.status.isDestroyed()) return undefined;
    view.showNote(() => say('file.reading'));
    try {
      if (!(await view.files.load(folder))) return undefined;
    } catch (error) {
      return cannot('Read', folder, error);
    }
    if (!this.#isOpen) return undefined;
    // What the user has begun to type meanwhile stays.
    if (!view.location.hasFocus() || !view.location.isModified()) view.location.changeValue(folder);
    this.#folder = folder;
    view.places.mark(folder);
    if (folder === '/' && view.up.hasFocus()) view.files.setFocus();
    view.up.enable(folder !== '/');
    view.files.selectName(select);
    view.showCount();
    return undefined;
  }

  async #goTo(folder: string, select = ''): Promise<void> {
    this.#attempt++;
    const problem = await (this.#arrival = this.#load(folder, select));
    if (!problem || !this.#isOpen) return;
    this.view.places.mark(this.#folder);
    this.view.showProblem(problem);
  }

  #goUp(): Promise<void> {
    return this.#goTo(dirname(this.#folder), basename(this.#folder));
  }

  #applyFilter(): void {
    const filter = (this.#filter = this.#filters[this.filterIndex]);
    const showsHidden = this.view.hidden.getValue();
    this.view.files.setFilter(
      ({ name, kind }) => (showsHidden || !name.startsWith('.')) && (kind === 'folder' || !!filter?.matches(name)),
    );
    this.view.showCount();
  }

  #onFilterChosen(): void {
    const before = this.#filter?.extension;
    this.#applyFilter();
    const after = this.#filter?.extension;
    const name = this.view.name.getValue();
    if (!this.#isSaving || !before || !after || !name.endsWith(before)) return;
    this.view.name.changeValue(name.slice(0, -before.length) + after);
    this.view.files.selectNone();
  }

  #followSelection(): void {
    const { files, name } = this.view;
    const [only] = files.getSelectedItemCount() === 1 ? files.selectedEntries : [];
    if (only && only.kind !== 'folder') name.changeValue(only.name);
    else if (!this.#isSaving) name.changeValue('');
  }

  /** Takes the selection, which typing clears, or else the typed name. With `enters`, a folder is never a choice. */
  async #choose(enters: boolean): Promise<void> {
    const selection = this.view.files.selectedEntries;
    if (selection.length === 0) return this.#chooseTyped(this.view.name);
    const takesFolders = this.choosesFolders && !enters;
    const files = selection.filter((entry) => takesFolders || entry.kind !== 'folder');
    const chosen = files.length > 0 ? files : selection.slice(0, 1);
    const odd = chosen.find((entry) => entry.rawName);
    if (odd) return this.view.showProblem(isNotUtf8(odd.name));
    return this.#decide(
      chosen.map((entry) => join(this.#folder, entry.name)),
      takesFolders,
    );
  }

  async #chooseTyped(field: controls.TextCtrl): Promise<void> {
    const { name, location } = this.view;
    const takesFolders = this.choosesFolders && field === name;
    // A path that was typed but not entered is what the user sees as the folder.
    const text = field.getValue() || (takesFolders ? (location.isModified() && location.getValue()) || '.' : '');
    if (!text) return this.view.showProblem(say(this.#isSaving ? 'file.typeName' : 'file.choose'));
    const attempt = ++this.#attempt;
    await this.#arrival;
    if (attempt === this.#attempt) return this.#decide([resolveTyped(this.#folder, text)], takesFolders, field);
  }

  async #decide(paths: readonly string[], takesFolders: boolean, typedIn?: controls.TextCtrl): Promise<void> {
    const attempt = ++this.#attempt;
    const isLocation = typedIn === this.view.location;
    const rules = {
      isSaving: this.#isSaving,
      // A slip in a folder's path must not pass for a new file's name.
      mustExist: isLocation || this.choosesFolders || (!this.#isSaving && (this.#style & FD_FILE_MUST_EXIST) !== 0),
      extension: typedIn && !isLocation ? (this.#filter?.extension ?? '') : '',
    };
    const chosen = [];
    for (const path of paths) {
      const verdict = await judgePath(path, rules);
      if (attempt !== this.#attempt) return;
      if (verdict.kind === 'refused') return this.view.showProblem(verdict.reason);
      if (verdict.kind !== 'folder' && this.choosesFolders) return this.view.showProblem(isNotFolder(basename(path)));
      if (verdict.kind === 'folder' && !takesFolders) {
        typedIn?.changeValue(isLocation ? verdict.path : '');
        typedIn?.discardEdits();
        if (isLocation) this.view.name.setFocus();
        return this.#goTo(verdict.path);
      }
      const asks = verdict.kind === 'existing' && this.#isSaving && this.#style & FD_OVERWRITE_PROMPT;
      if (asks && !(await this.#mayReplace(verdict.path))) return;
      chosen.push(verdict.path);
    }
    if (attempt === this.#attempt && this.#isOpen) this.#onChosen(chosen);
  }

  #mayReplace(path: string): Promise<boolean> {
    return runOnce(createReplaceQuestion(this.#dialog, path), false, (code) => code === ID_YES);
  }

  async #createFolder(): Promise<void> {
    const prompt = new TextEntryDialog(this.#dialog, { message: say('file.folderName') });
    setOwnLabel(prompt, () => say('file.newFolderTitle'));
    keepWorded(prompt, () => prompt.reword(say('file.folderName')));
    const name = await runOnce(prompt, '', (code) => (code === ID_OK ? prompt.getValue() : ''));
    if (!name || !this.#isOpen) return;
    if (name.includes('/')) return this.view.showProblem(say('file.noSlash'));
    const path = join(this.#folder, name);
    const problem = await mkdir(path).catch((error) => cannot('Create', name, error));
    if (!this.#isOpen) return;
    if (problem) return this.view.showProblem(problem);
    this.view.name.setFocus();
    await this.#goTo(path);
  }
}

/** Makes the dialog that asks whether a file may be replaced. It gives `ID_YES` if so. */
export function createReplaceQuestion(parent: Window | null, path: string): Dialog {
  const question = new MessageDialog(parent, { style: YES_NO | NO_DEFAULT | ICON_WARNING });
  keepWorded(question, () => {
    question.setTitle(say('file.replaceTitle'));
    question.setMessage(say('file.replaceQuestion', { name: quoteName(basename(path)) }));
    question.setExtendedMessage(say('file.replaceDetail', { folder: quoteName(dirname(path)) }));
    question.setYesNoLabels(say('file.replace'), ID_CANCEL);
  });
  return question;
}
