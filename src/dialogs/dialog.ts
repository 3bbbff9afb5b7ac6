import type { Point } from '../../render/geometry.js';
import { badArgument, toFlags, toInteger, toPoint } from '../base/arguments.js';
import { BOTH } from '../base/directions.js';
import { ID_ANY, ID_APPLY, ID_CANCEL, ID_NONE, ID_OK } from '../base/ids.js';
import { CommandEvent, EVT_BUTTON } from '../events/command-event.js';
import { guarded, isThenable } from '../events/dispatch-context.js';
import type { KeyEvent } from '../events/key-events.js';
import { WXK_ESCAPE } from '../events/keys/key-codes.js';
import { activateRoot } from '../input/focus/activation.js';
import { holdsKeyboard } from '../input/focus/raising.js';
import type { Sizer } from '../layout/sizer.js';
import { pressDefaultItem } from '../shell/frames/default-item.js';
import { DEFAULT_DIALOG_STYLE } from '../shell/frames/frame-styles.js';
import { TopLevelWindow, type TopLevelOptions } from '../shell/frames/top-level-window.js';
import { closeForUser } from '../tree/closing.js';
import { NODE, type WindowNode } from '../tree/node.js';
import { takesOptions } from '../tree/option-names.js';
import {
  CENTRE_ON_SCREEN,
  SIZE_ALLOW_MINUS_ONE,
  WS_EX_BLOCK_EVENTS,
  WS_EX_VALIDATE_RECURSIVELY,
} from '../tree/styles.js';
import { throwsOnceDestroyed } from '../tree/tombstone.js';
import type { Window } from '../window/window.js';
import { createStandardButtons, withSeparator } from './dialog-buttons.js';
import { ModalRun } from './modal-run.js';
import { DialogHost } from './placement/dialog-host.js';
import type { DialogPlacement } from './placement/dialog-placer.js';
import type { StdDialogButtonSizer } from './std-dialog-button-sizer.js';

/** What the constructor of a dialog takes. */
export interface DialogOptions extends TopLevelOptions {
  /** Whether it lies on its parent or is a window of the compositor's. The default is `'auto'`. */
  readonly placement?: DialogPlacement;
}

/** A top-level window for a question or a task. Command events stop at it, and closing it hides it. */
export class Dialog extends TopLevelWindow {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'placement');
  }

  #returnCode = 0;
  #affirmativeId = ID_OK;
  #escapeId = ID_ANY;
  #isInitialising = false;
  #run: ModalRun | null = null;

  constructor(parent: Window | null = null, options?: DialogOptions) {
    const placement = options?.placement ?? 'auto';
    if (!['attached', 'floating', 'auto'].includes(placement)) {
      throw badArgument(`new ${new.target.name}`, "a placement of 'attached', 'floating' or 'auto'", placement);
    }
    const position = options?.position ? toPoint(`new ${new.target.name}`, options.position) : undefined;
    const createHost = (node: WindowNode): DialogHost => new DialogHost(node, placement, position);
    super(parent, options, { name: 'dialog', style: DEFAULT_DIALOG_STYLE, createHost });
    this[NODE].extraStyle = WS_EX_BLOCK_EVENTS | WS_EX_VALIDATE_RECURSIVELY;
    if (this.#dialogHost.isAttached) this.#dialogHost.place();
    this.bind(EVT_BUTTON, (event) => this.#onButton(event));
  }

  /** @internal */
  override get canBeEdited(): boolean {
    return true;
  }

  /** The same as `getPlacement()`. */
  get placement(): 'attached' | 'floating' {
    return this.getPlacement();
  }

  /** The placement in effect; while hidden, the one that `show` would give. */
  getPlacement(): 'attached' | 'floating' {
    return this.#dialogHost.isAttached ? 'attached' : 'floating';
  }

  /**
   * Shows the dialog and keeps input from all other windows. Resolves to the code given to `endModal`, or to
   * `ID_CANCEL` if the dialog is hidden or destroyed first, be it with a dialog that it is attached to.
   */
  showModal(): Promise<number> {
    const node = this[NODE];
    if (this.#run) throw new Error(`showModal: ${node.describe()} is modal already; await the first call's promise`);
    if (this.isBeingDeleted()) return Promise.resolve((this.#returnCode = ID_CANCEL));
    const host = this.#dialogHost;
    this.#returnCode = 0;
    const run = (this.#run = new ModalRun(node, (code) => {
      this.#run = null;
      this.#returnCode = code;
      host.placer.isModal = false;
    }));
    host.placer.isModal = true;
    host.reconsider();
    run.start();
    return run.result;
  }

  /** Hides a modal dialog, and has `showModal` resolve to `code`. Throws unless `isModal()`. */
  endModal(code: number): void {
    const result = toInteger('endModal', 'the return code', code);
    if (!this.#run) throw new Error(`endModal: ${this[NODE].describe()} is not modal; check isModal(), or use hide()`);
    this.#run.end(result);
  }

  /** Whether a `showModal` is under way. */
  isModal(): boolean {
    return this.#run !== null;
  }

  /** How the dialog last ended; 0 before that. */
  getReturnCode(): number {
    return this.#returnCode;
  }

  /** Sets what `getReturnCode` gives. Ending the dialog sets it too. */
  setReturnCode(code: number): void {
    this.#returnCode = toInteger('setReturnCode', 'the return code', code);
  }

  /** The id of the button that accepts the dialog; `ID_OK` at first. */
  getAffirmativeId(): number {
    return this.#affirmativeId;
  }

  /** Sets which button accepts the dialog. */
  setAffirmativeId(id: number): void {
    this.#affirmativeId = toInteger('setAffirmativeId', 'id', id);
  }

  /** The id of the button that Escape presses; `ID_ANY` at first. */
  getEscapeId(): number {
    return this.#escapeId;
  }

  /**
   * Sets which button Escape presses: `ID_ANY` for Cancel or else the affirmative one, `ID_NONE` for none. With
   * `ID_NONE`, Escape does not close the dialog either. With only Yes and No, pass `ID_NO`, or Escape presses Yes.
   */
  setEscapeId(id: number): void {
    this.#escapeId = toInteger('setEscapeId', 'id', id);
  }

  /**
   * Makes the buttons that flags such as `OK | CANCEL` name, and sets the default one and the affirmative id. OK or Yes
   * is the default and takes the focus, unless a `*_DEFAULT` flag names another. The row has no margin.
   */
  createStdDialogButtonSizer(flags: number): StdDialogButtonSizer {
    return createStandardButtons(this, toFlags('createStdDialogButtonSizer', flags));
  }

  /** The same as `createStdDialogButtonSizer`. */
  createButtonSizer(flags: number): Sizer {
    return this.createStdDialogButtonSizer(toFlags('createButtonSizer', flags));
  }

  /** As `createButtonSizer`, with a line above the buttons. */
  createSeparatedButtonSizer(flags: number): Sizer {
    return this.createSeparatedSizer(this.createButtonSizer(toFlags('createSeparatedButtonSizer', flags)));
  }

  /** A sizer that holds a line and, below it, this sizer. */
  createSeparatedSizer(sizer: Sizer): Sizer {
    return withSeparator(this, sizer);
  }

  /** Called for a double click in a list box that no handler takes. It presses the default button. */
  onDefaultAction(_item: Window): void {
    pressDefaultItem(this[NODE]);
  }

  /** Asked when no handler takes `EVT_CLOSE`. Override it to return false and keep the dialog, unless it is forced. */
  onClose(): boolean | Promise<boolean> {
    return true;
  }

  /** Shows the dialog without blocking other windows, or hides it. Hiding a modal dialog cancels it. */
  override show(show = true): boolean {
    const node = this[NODE];
    if (show && !node.isShown) this.#initialise();
    if (show && !node.isShown && !node.isDying) this.#dialogHost.reconsider();
    const isChanged = !node.isDestroyed && super.show(show);
    if (isChanged && node.isShown && !node.isDying && this.#dialogHost.isAttached) activateRoot(node);
    return isChanged;
  }

  /** Puts an attached dialog above the others and activates it; for a floating one, asks the compositor. */
  override raise(): boolean {
    const node = this[NODE];
    if (!this.#dialogHost.isAttached) return super.raise();
    this.#dialogHost.restack('top');
    activateRoot(node);
    // The keyboard is elsewhere, so the window that carries the dialog has to come forward too.
    if (!node.isDying && !holdsKeyboard(node)) super.raise();
    return true;
  }

  /** Puts an attached dialog below the others. Returns false for a floating one: the compositor stacks those. */
  override lower(): boolean {
    this.#dialogHost.restack('bottom');
    return this.#dialogHost.isAttached;
  }

  /**
   * Moves the dialog, in screen coordinates. Returns whether the position is certain, as it is when attached. Their
   * origin is the outer corner of the window that carries it.
   */
  override move(position: Point, flags?: number): boolean;
  override move(x: number, y: number, flags?: number): boolean;
  override move(first: Point | number, second?: number, third?: number): boolean {
    const position = toPoint('move', first, second);
    const flags = toFlags('move', (typeof first === 'number' ? third : second) ?? 0);
    this.#dialogHost.placer.moveTo(position, !(flags & SIZE_ALLOW_MINUS_ONE));
    return this.#dialogHost.reconsider();
  }

  /** Centres the dialog on its parent, and keeps it so until it is moved. Returns whether the position is certain. */
  override centre(direction = BOTH): boolean {
    const flags = toFlags('centre', direction);
    const host = this.#dialogHost;
    const isOnScreen = (flags & CENTRE_ON_SCREEN) !== 0;
    host.placer.centre(flags & BOTH || BOTH, isOnScreen ? 'screen' : 'parent');
    return host.reconsider() && (!isOnScreen || host.base.isFullScreen);
  }

  /** @internal Asked by the affirmative and Apply buttons. False keeps the dialog open. */
  acceptContents(): boolean {
    return this.validate() && !this[NODE].isDying && this.transferDataFromWindow();
  }

  /** @internal */
  override closeByDefault(force: boolean): boolean | Promise<boolean> {
    const decide = (mayClose: unknown): boolean => (Boolean(mayClose) || force) && this.#cancel(force);
    const answer = guarded(() => this.onClose());
    // `guarded` has reported a rejection; it counts as a refusal.
    return isThenable(answer) && !force ? answer.then(decide, () => false) : decide(answer);
  }

  /** @internal */
  override handleUnusedKey(event: KeyEvent): boolean {
    if (event.getKeyCode() !== WXK_ESCAPE || event.hasAnyModifiers() || this.#escapeId === ID_NONE) {
      return super.handleUnusedKey(event);
    }
    // A held key must not go on to dismiss the dialog beneath.
    if (event.isAutoRepeat()) return true;
    const node = this[NODE];
    const ids = this.#escapeId === ID_ANY ? [ID_CANCEL, this.#affirmativeId] : [this.#escapeId];
    const button = ids.map((id) => findShown(node, id)).find(Boolean);
    if (!button) closeForUser(node);
    else if (button.isEnabled) press(button, button.id);
    return true;
  }

  get #dialogHost(): DialogHost {
    return this[NODE].host as DialogHost;
  }

  #initialise(): void {
    // A handler may call `show` itself.
    if (this.#isInitialising) return;
    this.#isInitialising = true;
    guarded(() => this.initDialog());
    this.#isInitialising = false;
  }

  #onButton(event: CommandEvent): void {
    const id = event.getId();
    if (id === this.#affirmativeId) {
      if (this.acceptContents()) this.#end(id);
    } else if (id === ID_APPLY) this.acceptContents();
    else if (id === ID_CANCEL || (id === this.#escapeId && id !== ID_ANY)) this.#end(ID_CANCEL);
    else event.skip();
  }

  /** Presses Cancel, whose handler may keep the dialog unless `force`. Returns whether the dialog went. */
  #cancel(force: boolean): boolean {
    const node = this[NODE];
    if (!node.isShown || node.isDying) return true;
    const button = findShown(node, this.#escapeId) ?? findShown(node, ID_CANCEL);
    const isHandled = button?.isEnabled !== false && press(button ?? node, button?.id ?? ID_CANCEL);
    if (node.isShown && (force || !isHandled)) this.#end(ID_CANCEL);
    return !node.isShown || node.isDying;
  }

  #end(code: number): void {
    if (this[NODE].isDying) return;
    if (this.#run) return this.#run.end(code);
    this.#returnCode = code;
    this.hide();
  }
}

function findShown(parent: WindowNode, id: number): WindowNode | null {
  if (parent.shield) return null;
  for (const child of parent.stack) {
    const found = child.isShown && (child.id === id ? child : findShown(child, id));
    if (found) return found;
  }
  return null;
}

function press(source: WindowNode, id: number): boolean {
  const event = new CommandEvent(EVT_BUTTON, id);
  event.setEventObject(source.window);
  return source.eventHandler.processEvent(event);
}
