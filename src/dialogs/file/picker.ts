import { basename, dirname, resolve } from 'node:path';
import type { Size } from '../../../render/geometry.js';
import { badArgument } from '../../base/arguments.js';
import { ID_CANCEL, ID_OK } from '../../base/ids.js';
import { guarded } from '../../events/dispatch-context.js';
import { EVT_SHOW } from '../../events/window-events.js';
import { activateRoot } from '../../input/focus/activation.js';
import { portalSockets } from '../../platform/portal/access.js';
import { runtime } from '../../runtime/runtime.js';
import { getDisplaySize } from '../../shell/display.js';
import { FrameHost } from '../../shell/hosts/frame-host.js';
import { theme } from '../../theme/theme.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import type { Dialog } from '../dialog.js';
import type { DialogHost } from '../placement/dialog-host.js';
import { FD_CHANGE_DIR, FD_SHOW_HIDDEN } from '../standard/styles.js';
import { FileBrowser } from './browser.js';
import type { FileChooser } from './file-dialog.js';
import { cannot } from './wording.js';

/** How a picker is set up. */
export interface PickerOptions {
  /** `FD_*` flags, and those of `modes.ts`. */
  readonly style: number;
  readonly chooser: FileChooser;
  readonly directory: string;
  readonly hasSize: boolean;
  /** Sizes the dialog. */
  refit(): void;
}

/** The `chooser` option, checked. */
export function toChooser(call: string, chooser: FileChooser = 'auto'): FileChooser {
  if (chooser === 'auto' || chooser === 'built-in') return chooser;
  throw badArgument(call, "a chooser of 'auto' or 'built-in'", chooser);
}

/**
 * What file and folder dialogs share: their paths, and the choice between the desktop's chooser and our own. While the
 * desktop's stands in, the dialog is shown and modal like any other, but has no surface and no visible controls.
 */
export class Picker {
  readonly browser: FileBrowser;
  readonly style: number;
  /** The folder to start in, or that of the first choice. */
  directory: string;
  /** The name to propose, or the choices. Those in other folders are absolute. */
  names: string[] = [];
  readonly #options: PickerOptions;
  readonly #controls: readonly WindowNode[];
  #hasSize: boolean;
  #endStandIn: (() => void) | null = null;

  constructor(
    readonly dialog: Dialog,
    options: PickerOptions,
  ) {
    this.#options = options;
    this.style = options.style;
    this.directory = options.directory;
    this.#hasSize = options.hasSize;
    const browser = (this.browser = new FileBrowser(dialog, this.style, (paths) => {
      const problem = this.accept(paths);
      if (problem) browser.view.showProblem(problem);
    }));
    this.#controls = [...dialog[NODE].stack];
    dialog[NODE].onDestroy(() => browser.stop());
    dialog.bind(EVT_SHOW, (event) => {
      event.skip();
      if (event.isShown()) this.restart();
      else browser.stop();
    });
  }

  /** The absolute paths of `names`. */
  get paths(): string[] {
    return this.names.map((name) => resolve(this.directory, name));
  }

  /** Shows the present folder and name, if our own controls are on show. */
  restart(): void {
    if (!this.dialog.isShown() || this.#endStandIn) return;
    this.browser.start(...this.startingPoint);
  }

  /** The folder to show, and the name to propose. */
  get startingPoint(): [folder: string, name: string] {
    const [path] = this.paths;
    if (path && this.browser.choosesFolders) return [path, ''];
    return [this.directory, basename(this.names[0] ?? '')];
  }

  /** Calls the dialog's inherited `showModal`, with the desktop's chooser standing in where that suits. */
  showModal(showModal: () => Promise<number>): Promise<number> {
    if (!this.dialog.isModal()) this.#endStandIn?.();
    if (!this.#suitsDesktop) return showModal();
    const ending = new AbortController();
    const end = this.#standIn(ending);
    const result = showModal();
    void result.then(end);
    void import('./desktop-chooser.js')
      .then(({ askDesktop }) => askDesktop(this, ending.signal))
      .then(() => !ending.signal.aborted && this.dialog[NODE].isShown && this.#finish(ID_CANCEL), end);
    return result;
  }

  /** Ends the dialog with these absolute paths, or gives the reason why not. */
  accept(paths: readonly string[]): string | undefined {
    const [first = '/'] = paths;
    const directory = dirname(first);
    const entered = this.browser.choosesFolders ? first : directory;
    try {
      if (this.style & FD_CHANGE_DIR) process.chdir(entered);
    } catch (error) {
      return cannot('Enter', entered, error);
    }
    this.directory = directory;
    this.names = paths.map((path) => (dirname(path) === directory ? basename(path) : path));
    this.#finish(ID_OK);
    return undefined;
  }

  /** Sizes the dialog for a parent of this size. `fitToSizer` gives it its least size. */
  refit(room: Size, fitToSizer: () => void): void {
    if (this.#endStandIn) return;
    const { dialog } = this;
    const line = dialog.getCharHeight();
    const gap = 4 * theme().metrics.margin;
    const wanted = this.#hasSize
      ? dialog.getSize()
      : { width: Math.min(44 * line, room.width - gap), height: Math.min(31 * line, room.height - gap) };
    this.#hasSize = true;
    fitToSizer();
    const least = dialog.getSize();
    // Squeezed onto a small parent it would show hardly any files, so there it floats at a useful size.
    const isCramped = wanted.width < least.width || wanted.height < least.height;
    const screen = getDisplaySize();
    dialog.setSize(
      Math.max(least.width, isCramped ? Math.min(36 * line, screen.width) : wanted.width),
      Math.max(least.height, isCramped ? Math.min(26 * line, screen.height) : wanted.height),
    );
  }

  get #host(): DialogHost {
    return this.dialog[NODE].host as DialogHost;
  }

  /** The portal cannot show hidden files, a program's own controls, or a dialog inside its parent. */
  get #suitsDesktop(): boolean {
    const { dialog } = this;
    if (this.#options.chooser === 'built-in' || portalSockets().length === 0) return false;
    if (dialog.isShown() || dialog.isBeingDeleted()) return false;
    const { stack } = dialog[NODE];
    const isAltered = stack.length !== this.#controls.length || stack.some((node) => !this.#controls.includes(node));
    const hasKiosk = [...runtime().hosts].some((host) => host instanceof FrameHost && host.kiosk);
    return !isAltered && !hasKiosk && !(this.style & FD_SHOW_HIDDEN) && this.#host.placer.wish !== 'attached';
  }

  /** Returns the function that ends it, after which a dialog that is still shown appears with our own controls. */
  #standIn(ending: AbortController): () => void {
    const node = this.dialog[NODE];
    const host = this.#host;
    const controls = this.#controls.filter((control) => control.isShown);
    const end = (): void => {
      if (ending.signal.aborted) return;
      ending.abort();
      this.#endStandIn = null;
      host.isStoodInFor = false;
      if (node.isDying) return;
      for (const control of controls) if (!control.isDying) control.window.show();
      if (!node.isShown) return;
      guarded(() => {
        this.#options.refit();
        if (host.reconsider()) activateRoot(node);
        this.restart();
      });
    };
    this.#endStandIn = end;
    host.isStoodInFor = true;
    for (const control of controls) control.window.hide();
    return end;
  }

  #finish(code: number): void {
    const { dialog } = this;
    if (dialog[NODE].isDying) return;
    if (dialog.isModal()) return dialog.endModal(code);
    dialog.setReturnCode(code);
    dialog.hide();
  }
}
