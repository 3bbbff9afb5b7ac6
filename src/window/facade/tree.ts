import { badArgument, toFlags, toInteger, toText } from '../../arguments.js';
import { EvtHandler } from '../../events/evt-handler.js';
import { windowSignals } from '../change-signals.js';
import { attemptClose } from '../closing.js';
import { releaseId, reserveIds, retainId, unreserveIds } from '../control-ids.js';
import { invalidate } from '../invalidation.js';
import { destroyNow, destroyWhenIdle } from '../lifetime.js';
import { belongsTo } from '../modality.js';
import { NODE, WindowNode } from '../node.js';
import { sendSizeEvent, updateInsets } from '../placement.js';
import { treeSignals } from '../tree-signals.js';
import { attach, detach, findNode, publicChildren, relocate, restack, setEnabled, setShown } from '../tree.js';
import { toNode } from '../window-argument.js';
import type { Window } from '../window.js';

/** The part of `Window` that is about identity, the tree, visibility and lifetime. */
export abstract class WindowTree extends EvtHandler {
  /** @internal */
  readonly [NODE]: WindowNode = new WindowNode(this as unknown as Window);

  /** The first window with this id, under `parent` or anywhere. */
  static findWindowById(id: number, parent: Window | null = null): Window | null {
    return search('findWindowById', parent, (node) => node.id === id);
  }

  /** The first window with this label or title, under `parent` or anywhere. */
  static findWindowByLabel(label: string, parent: Window | null = null): Window | null {
    return search('findWindowByLabel', parent, (node) => node.window.getLabel() === label);
  }

  /** The first window with this name, under `parent` or anywhere; failing that, the first with this label. */
  static findWindowByName(name: string, parent: Window | null = null): Window | null {
    return (
      search('findWindowByName', parent, (node) => node.name === name) ?? WindowTree.findWindowByLabel(name, parent)
    );
  }

  /** Reserves consecutive unused ids and returns the lowest, or `ID_NONE` if there are not that many. */
  static newControlId(count = 1): number {
    if (toInteger('newControlId', 'count', count) < 1) throw new RangeError(`newControlId: ${count} is less than 1`);
    return reserveIds(Math.round(count));
  }

  /** Gives back ids from `newControlId` that no window took. */
  static unreserveControlId(id: number, count = 1): void {
    if (!unreserveIds(toInteger('unreserveControlId', 'id', id), toInteger('unreserveControlId', 'count', count))) {
      throw new Error(`unreserveControlId: ${id} is not a reserved, unused id; pass one from newControlId`);
    }
  }

  /** The id; negative if it was picked automatically. */
  getId(): number {
    return this[NODE].id;
  }

  /** Sets the id that the window's events carry. */
  setId(id: number): void {
    const node = this[NODE];
    const newId = toInteger('setId', 'id', id);
    retainId(newId);
    releaseId(node.id);
    node.id = newId;
  }

  /** The name, which is for programs and need not be unique. */
  getName(): string {
    return this[NODE].name;
  }

  /** Sets the name. */
  setName(name: string): void {
    this[NODE].name = toText('setName', 'the name', name);
  }

  /** The label: a control's text or a top-level window's title. */
  getLabel(): string {
    return this[NODE].label;
  }

  /** Sets the label. */
  setLabel(label: string): void {
    this[NODE].label = toText('setLabel', 'the label', label);
    windowSignals.changed.emit(this[NODE]);
  }

  /** The style flags. */
  getWindowStyleFlag(): number {
    return this[NODE].style;
  }

  /** The same as `getWindowStyleFlag`. */
  getWindowStyle(): number {
    return this.getWindowStyleFlag();
  }

  /** Replaces the style flags. A new border shows at once. */
  setWindowStyleFlag(style: number): void {
    const node = this[NODE];
    node.style = toFlags('setWindowStyleFlag', style);
    node.sizing.invalidateBestSize();
    invalidate(node);
    if (updateInsets(node)) sendSizeEvent(node);
  }

  /** The same as `setWindowStyleFlag`. */
  setWindowStyle(style: number): void {
    this.setWindowStyleFlag(style);
  }

  /** Whether any bit of the flag is in the style. */
  hasFlag(flag: number): boolean {
    return (this[NODE].style & flag) !== 0;
  }

  /** Flips a style flag. Returns true if it is now on. */
  toggleWindowStyle(flag: number): boolean {
    if (toFlags('toggleWindowStyle', flag) === 0)
      throw new RangeError('toggleWindowStyle: a flag of 0 has no bit to flip');
    const isOn = !this.hasFlag(flag);
    this.setWindowStyleFlag(isOn ? this[NODE].style | flag : this[NODE].style & ~flag);
    return isOn;
  }

  /** The `WS_EX_*` flags. */
  getExtraStyle(): number {
    return this[NODE].extraStyle;
  }

  /** Replaces the `WS_EX_*` flags. */
  setExtraStyle(style: number): void {
    this[NODE].extraStyle = toFlags('setExtraStyle', style);
  }

  /** Whether any bit of the flag is in the extra style. */
  hasExtraStyle(flag: number): boolean {
    return (this[NODE].extraStyle & flag) !== 0;
  }

  /** The parent, if any. */
  getParent(): Window | null {
    return this[NODE].parent?.window ?? null;
  }

  /** The parent's parent, if any. */
  getGrandParent(): Window | null {
    return this[NODE].parent?.parent?.window ?? null;
  }

  /** The children in tab order, with frames and dialogs that have this parent. The array is a copy. */
  getChildren(): Window[] {
    return publicChildren(this[NODE]).map((child) => child.window);
  }

  /** The child after this one in its parent's `getChildren`, if any. */
  getNextSibling(): Window | null {
    return sibling(this[NODE], 1);
  }

  /** The child before this one in its parent's `getChildren`, if any. */
  getPrevSibling(): Window | null {
    return sibling(this[NODE], -1);
  }

  /** Whether `window` lies anywhere below this one. */
  isDescendant(window: Window | null): boolean {
    return window !== null && this[NODE].contains(toNode('isDescendant', window).parent);
  }

  /** Whether this is a frame or a dialog. */
  isTopLevel(): boolean {
    return false;
  }

  /** Whether the children are pages, of which one shows at a time. Override it in such a container. */
  hasMultiplePages(): boolean {
    return false;
  }

  /** This window or the first below it with this id or name. */
  findWindow(idOrName: number | string): Window | null {
    if (typeof idOrName !== 'number' && typeof idOrName !== 'string') {
      throw badArgument('findWindow', 'an id or a name', idOrName);
    }
    return findNode(this[NODE], (node) => node.id === idOrName || node.name === idOrName)?.window ?? null;
  }

  /** Makes a window a child of this one. Constructors and `reparent` call it; override it to hear of new children. */
  addChild(child: Window): void {
    const node = toNode('addChild', child);
    if (node.parent === this[NODE]) return;
    if (belongsTo(this[NODE], node)) throw new Error(`addChild: ${node.describe()} cannot be put inside itself`);
    relocate(node, () => {
      node.parent?.window.removeChild(child);
      attach(node, this[NODE]);
    });
  }

  /** Takes a child out without destroying it. `destroy` and `reparent` call it; override it to hear of that. */
  removeChild(child: Window): void {
    const node = toNode('removeChild', child);
    if (node.parent !== this[NODE]) throw new Error(`removeChild: ${node.describe()} is not a child of this window`);
    relocate(node, () => detach(node));
  }

  /** Moves the window to another parent, at the same position. Returns false if it is there already. */
  reparent(newParent: Window | null): boolean {
    const node = this[NODE];
    const parent = newParent === null && this.isTopLevel() ? null : toNode('reparent', newParent, 'a parent window');
    if (parent === node.parent) return false;
    if (parent && belongsTo(parent, node)) throw new Error(`reparent: ${node.describe()} cannot be put inside itself`);
    const oldRoot = node.root;
    relocate(node, () => {
      node.parent?.window.removeChild(node.window);
      parent?.window.addChild(node.window);
      node.host?.requestFrame();
      treeSignals.reparented.emit(node, oldRoot);
    });
    return true;
  }

  /** Puts a child on top of its siblings. Returns whether the order is certain to change. */
  raise(): boolean {
    restack(this[NODE], 'top');
    return this[NODE].host === null;
  }

  /** Puts a child below its siblings. Returns false for a top-level window: the compositor stacks those. */
  lower(): boolean {
    restack(this[NODE], 'bottom');
    return this[NODE].host === null;
  }

  /** Shows or hides the window. Returns false if it was that way already. */
  show(show = true): boolean {
    return !(show && this[NODE].isBeingDeleted) && setShown(this[NODE], Boolean(show));
  }

  /** The same as `show(false)`. */
  hide(): boolean {
    return this.show(false);
  }

  /** Whether this window is set to show, whatever its parents are. */
  isShown(): boolean {
    return this[NODE].isShown;
  }

  /** Whether this window and its parents, up to the top-level one, are shown. */
  isShownOnScreen(): boolean {
    return this[NODE].isShownOnScreen;
  }

  /** Lets the window and its children take input, or not. Returns false if it was that way already. */
  enable(enable = true): boolean {
    return setEnabled(this[NODE], Boolean(enable));
  }

  /** The same as `enable(false)`. */
  disable(): boolean {
    return this.enable(false);
  }

  /** Whether this window and its parents, up to the top-level one, are enabled. */
  isEnabled(): boolean {
    return this[NODE].isEnabled;
  }

  /** Whether this window is enabled, whatever its parents are. */
  isThisEnabled(): boolean {
    return this[NODE].isThisEnabled;
  }

  /** Sends `EVT_CLOSE`. Returns whether it went unvetoed, and false while an async handler is deciding. */
  close(force = false): boolean {
    return attemptClose(this[NODE], Boolean(force)) === true;
  }

  /** As `close`, but resolves to the final answer. */
  async requestClose(force = false): Promise<boolean> {
    return attemptClose(this[NODE], Boolean(force));
  }

  /** @internal What an unhandled close event does. Returns whether the close went through. */
  closeByDefault(_force: boolean): boolean | Promise<boolean> {
    return true;
  }

  /** Destroys the window and its children. Any later use throws, but for this method and the two tests below. */
  destroy(): boolean {
    destroyNow(this[NODE]);
    return true;
  }

  /** Hides the window now, and destroys it at idle time, after the events and calls that are waiting for it. */
  destroyLater(): void {
    if (!this[NODE].isBeingDeleted && !this.isTopLevel()) this.hide();
    destroyWhenIdle(this[NODE]);
  }

  /** Whether the window has been destroyed. */
  isDestroyed(): boolean {
    return this[NODE].isDestroyed;
  }

  /** Whether destruction is pending, under way or over. */
  isBeingDeleted(): boolean {
    for (let node: WindowNode | null = this[NODE]; node; node = node.parent) if (node.isBeingDeleted) return true;
    return false;
  }

  /** Destroys all children now. */
  destroyChildren(): boolean {
    for (const child of publicChildren(this[NODE])) destroyNow(child);
    return true;
  }
}

function search(call: string, parent: Window | null, matches: (node: WindowNode) => boolean): Window | null {
  return findNode(parent && toNode(call, parent), matches)?.window ?? null;
}

function sibling(node: WindowNode, step: 1 | -1): Window | null {
  const siblings = node.parent?.children ?? [];
  let index = siblings.indexOf(node) + step;
  while (siblings[index]?.isPart || siblings[index]?.isDying) index += step;
  return siblings[index]?.window ?? null;
}
