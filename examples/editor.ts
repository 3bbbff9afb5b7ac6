// A text editor. Usage: editor.ts [FILE]
import { basename, dirname, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import * as wx from 'wayframe';
import { describeFormat, encode, PLAIN, readTextFile, replaceFile } from './editor/text-file.js';

const WILDCARD = 'All files|*|Text files|*.txt|Markdown|*.md';

class Editor extends wx.Frame {
  readonly #text = new wx.TextCtrl(this, { style: wx.TE_MULTILINE | wx.BORDER_NONE });
  #path: string | null = null;
  #format = PLAIN;
  /** The latest file command. Each waits for the one before, so that two saves never race. */
  #work: Promise<unknown> = Promise.resolve();

  constructor() {
    super(null, { size: { width: 860, height: 620 } });
    this.#createMenus();
    this.#createTools();
    this.createStatusBar(3).setStatusWidths([-1, 130, 220]);
    this.#bindCommands();
    this.#text.setFont(new wx.Font(11, wx.FONTFAMILY_TELETYPE));
    this.#text.setFocus();
    this.bind(wx.EVT_UPDATE_UI, () => this.#showState(), { id: this.#text.getId() });
    this.bind(wx.EVT_CLOSE, async (event) => {
      if (event.canVeto() && !(await this.#inTurn(() => this.#mayDiscard()))) event.veto();
      else this.destroy();
    });
    this.#showState();
  }

  /** Shows a file. One that saving would alter opens as an untitled copy. */
  async load(path: string): Promise<void> {
    const file = await readTextFile(path).catch((error: Error) =>
      this.#report(`Could not open “${basename(path)}”`, error),
    );
    if (!file || this.isBeingDeleted()) return;
    this.#reset(file.text, path, file.format);
    if (encode(this.#text.getValue(), file.format).equals(file.bytes)) return;
    this.#path = null;
    this.#showState();
    const fault = file.isValid
      ? 'has mixed line endings or control characters'
      : `is not valid ${file.format.encoding}`;
    await wx.messageBox('Opened as a copy', {
      parent: this,
      caption: 'Editor',
      extendedMessage: `“${basename(path)}” ${fault}, so saving would change more than you edit. The original stays as it is.`,
      style: wx.OK | wx.ICON_WARNING,
    });
  }

  get #name(): string {
    return this.#path ? basename(this.#path) : 'Untitled';
  }

  #createMenus(): void {
    const file = new wx.Menu();
    for (const id of [wx.ID_NEW, wx.ID_OPEN, wx.ID_SAVE]) file.append(id);
    file.append(wx.ID_SAVEAS, 'Save &As...\tCtrl+Shift+S');
    file.appendSeparator();
    file.append(wx.ID_EXIT, '&Quit\tCtrl+Q');
    const edit = new wx.Menu();
    for (const id of [wx.ID_UNDO, wx.ID_REDO]) edit.append(id);
    edit.appendSeparator();
    for (const id of [wx.ID_CUT, wx.ID_COPY, wx.ID_PASTE, wx.ID_SELECTALL]) edit.append(id);
    const bar = new wx.MenuBar();
    bar.append(file, '&File');
    bar.append(edit, '&Edit');
    this.setMenuBar(bar);
  }

  #createTools(): void {
    const tools = this.createToolBar();
    const add = (id: number, label: string, art: string): void =>
      void tools.addTool(id, label, wx.ArtProvider.getBitmap(art, wx.ART_TOOLBAR), label);
    add(wx.ID_NEW, 'New', wx.ART_NEW);
    add(wx.ID_OPEN, 'Open', wx.ART_FILE_OPEN);
    add(wx.ID_SAVE, 'Save', wx.ART_FILE_SAVE);
    tools.addSeparator();
    add(wx.ID_UNDO, 'Undo', wx.ART_UNDO);
    add(wx.ID_REDO, 'Redo', wx.ART_REDO);
    tools.realize();
  }

  #bindCommands(): void {
    const text = this.#text;
    const on = (id: number, run: () => unknown, isPossible?: () => boolean): void => {
      this.bind(wx.EVT_MENU, async () => void (await run()), { id });
      if (isPossible) this.bind(wx.EVT_UPDATE_UI, (event) => event.enable(isPossible()), { id });
    };
    on(wx.ID_NEW, () => this.#inTurn(async () => (await this.#mayDiscard()) && this.#reset('', null, PLAIN)));
    on(wx.ID_OPEN, () => this.#inTurn(() => this.#open()));
    on(wx.ID_SAVE, () => this.#inTurn(() => this.#save(this.#path)));
    on(wx.ID_SAVEAS, () => this.#inTurn(() => this.#save(null)));
    on(wx.ID_EXIT, () => this.close());
    on(wx.ID_UNDO, text.undo.bind(text), text.canUndo.bind(text));
    on(wx.ID_REDO, text.redo.bind(text), text.canRedo.bind(text));
    on(wx.ID_CUT, text.cut.bind(text), text.canCut.bind(text));
    on(wx.ID_COPY, text.copy.bind(text), text.canCopy.bind(text));
    on(wx.ID_PASTE, text.paste.bind(text));
    on(wx.ID_SELECTALL, text.selectAll.bind(text));
  }

  #inTurn<T>(task: () => Promise<T>): Promise<T> {
    return (this.#work = this.#work.then(task, task));
  }

  #showState(): void {
    const caret = this.#text.positionToXY(this.#text.getInsertionPoint());
    this.setTitle(`${this.#text.isModified() ? '• ' : ''}${this.#name} – Editor`);
    if (caret) this.setStatusText(`Ln ${caret.y + 1}, Col ${caret.x + 1}`, 1);
    this.setStatusText(describeFormat(this.#format), 2);
  }

  #reset(text: string, path: string | null, format: typeof PLAIN): void {
    this.#path = path;
    this.#format = format;
    this.#text.changeValue(text);
    this.#text.emptyUndoBuffer();
    this.#text.setInsertionPoint(0);
    this.#text.discardEdits();
    this.setStatusText(path ?? '');
    this.#showState();
  }

  async #open(): Promise<void> {
    if (!(await this.#mayDiscard())) return;
    const path = await this.#choose('Open', wx.FD_OPEN | wx.FD_FILE_MUST_EXIST, '');
    if (path) await this.load(path);
  }

  /** Asks for a path if given none. Returns whether all the text is on disk. */
  async #save(known: string | null): Promise<boolean> {
    const name = this.#path ? this.#name : 'Untitled.txt';
    const path = known ?? (await this.#choose('Save As', wx.FD_SAVE | wx.FD_OVERWRITE_PROMPT, name));
    if (!path) return false;
    const saved = this.#text.getValue();
    try {
      await replaceFile(path, encode(saved, this.#format));
    } catch (error) {
      await this.#report(`Could not save “${basename(path)}”`, error as Error);
      return false;
    }
    this.#path = path;
    // The user may have typed on while the disk was busy.
    this.#text.setModified(this.#text.getValue() !== saved);
    this.setStatusText(`Saved ${path}`);
    this.#showState();
    return !this.#text.isModified();
  }

  #choose(title: string, style: number, defaultFile: string): Promise<string> {
    const defaultDir = this.#path ? dirname(this.#path) : '';
    return wx.fileSelector(title, { parent: this, style, wildcard: WILDCARD, defaultDir, defaultFile });
  }

  async #mayDiscard(): Promise<boolean> {
    if (!this.#text.isModified()) return true;
    const question = new wx.MessageDialog(this, {
      caption: 'Editor',
      message: `Save changes to “${this.#name}”?`,
      extendedMessage: 'Changes that are not saved will be lost.',
      style: wx.YES_NO | wx.CANCEL | wx.ICON_WARNING,
    });
    question.setYesNoLabels(wx.ID_SAVE, '&Discard');
    const answer = await question.showModal();
    question.destroy();
    return answer === wx.ID_YES ? this.#save(this.#path) : answer === wx.ID_NO;
  }

  async #report(message: string, error: NodeJS.ErrnoException): Promise<void> {
    const reason = getSystemErrorMap().get(error.errno ?? 0)?.[1];
    const extendedMessage = reason ? `The system says: ${reason}.` : error.message;
    await wx.messageBox(message, { parent: this, caption: 'Editor', extendedMessage, style: wx.OK | wx.ICON_ERROR });
  }
}

const app = await wx.App.start({ appId: 'org.wayframe.Editor', appearance: 'system' });
const editor = new Editor();
editor.show();
if (process.argv[2]) await editor.load(resolve(process.argv[2]));
await app.mainLoop();
