import { toFlags, toInstance } from '../../arguments.js';
import { NavigationKeyEvent } from '../../events/focus-events.js';
import { KeyEvent } from '../../events/key-events.js';
import { acceptsFocus, compositeOf, openChildren } from '../../input/focus-order.js';
import { holdsFocus, keyTarget, giveUpFocus, requestFocus, setFocusVisible } from '../../input/focus.js';
import { navigateByTab, navigateFrom, navigateIn } from '../../input/navigation.js';
import { beginModality, endModality } from '../../shell/modal-input.js';
import { topLevelOf } from '../modality.js';
import { NODE, type WindowNode } from '../node.js';
import { reorder } from '../tree.js';
import { toNode } from '../window-argument.js';
import type { Window } from '../window.js';
import { WindowLayout } from './layout.js';

/** The part of `Window` that is about the keyboard focus and tab order. */
export abstract class WindowFocus extends WindowLayout {
  #canFocus = true;
  #canFocusFromKeyboard = true;

  /** The window that has the focus, if any. For a control made of parts, it is the control. */
  static findFocus(): Window | null {
    const focus = keyTarget();
    return focus && compositeOf(focus).window;
  }

  /** @internal Whether this is a container that keeps the focus only if nothing in it takes it. */
  get passesFocusOn(): boolean {
    return this[NODE].host !== null;
  }

  /** Takes the focus: now, or when the top-level window is next active. Does nothing if hidden or disabled. */
  setFocus(): void {
    // `setCanFocus` binds only the user, so the class is asked as if it had not been called.
    const canFocus = this.#canFocus;
    this.#canFocus = true;
    const takesFocus = acceptsFocus(this[NODE]);
    this.#canFocus = canFocus;
    requestFocus(this[NODE], takesFocus);
  }

  /** Called in place of `setFocus` when the user comes by keyboard. Override it to select a field's text, say. */
  setFocusFromKbd(): void {
    setFocusVisible(true);
    if (this.#canFocus) this.setFocus();
  }

  /** Whether this window, or a part of it, has the focus. Its children do not count. */
  hasFocus(): boolean {
    return holdsFocus(this[NODE]);
  }

  /** Whether this kind of window takes the focus. Override it to return false in one that takes no input. */
  acceptsFocus(): boolean {
    return this.#canFocus;
  }

  /** Whether Tab stops here. Override it to return false in a window that only a click should focus. */
  acceptsFocusFromKeyboard(): boolean {
    return this.#canFocusFromKeyboard && this.acceptsFocus();
  }

  /** Whether this window, or a shown and enabled one inside it, accepts the focus. */
  acceptsFocusRecursively(): boolean {
    return this.acceptsFocus() || openChildren(this[NODE]).some((child) => child.window.acceptsFocusRecursively());
  }

  /** Whether the window is shown and enabled, and it or one inside it accepts the focus. */
  canAcceptFocus(): boolean {
    return this.isShown() && this.isEnabled() && this.acceptsFocusRecursively();
  }

  /** Whether the window is shown and enabled, and Tab stops at it. */
  canAcceptFocusFromKeyboard(): boolean {
    return this.isShown() && this.isEnabled() && this.acceptsFocusFromKeyboard();
  }

  /** With false, neither Tab nor a click focuses the window, and a focus that is here moves on. `setFocus` still works. */
  setCanFocus(canFocus: boolean): void {
    this.#canFocus = Boolean(canFocus);
    for (const child of [...this[NODE].children]) if (child.isPart) child.window.setCanFocus(canFocus);
    if (!canFocus) giveUpFocus(this[NODE]);
  }

  /** Takes the window out of the tab order. A click or `setFocus` still focuses it. */
  disableFocusFromKeyboard(): void {
    this.#canFocusFromKeyboard = false;
  }

  /** Keeps all input from other top-level windows while this window's own is shown, or with false stops that. */
  makeModal(modal = true): void {
    const topLevel = topLevelOf(this[NODE]);
    if (!topLevel) throw new Error(`makeModal: ${this[NODE].describe()} is in no frame or dialog; give it a parent`);
    if (modal) beginModality(topLevel);
    else endModality(topLevel);
  }

  /** Puts this window right after a sibling in tab order, and so in `getChildren`. */
  moveAfterInTabOrder(sibling: Window): void {
    reorder(this[NODE], toSibling('moveAfterInTabOrder', this[NODE], sibling), 'after');
  }

  /** Puts this window right before a sibling in tab order, and so in `getChildren`. */
  moveBeforeInTabOrder(sibling: Window): void {
    reorder(this[NODE], toSibling('moveBeforeInTabOrder', this[NODE], sibling), 'before');
  }

  /** Moves the focus to the tab stop after or before this window. Returns whether it moved, or a handler took over. */
  navigate(flags: number = NavigationKeyEvent.IsForward): boolean {
    return navigateFrom(this[NODE], toFlags('navigate', flags));
  }

  /** As `navigate`, from the focus if it is inside this window, and otherwise to the first or last stop inside. */
  navigateIn(flags: number = NavigationKeyEvent.IsForward): boolean {
    return navigateIn(this[NODE], toFlags('navigateIn', flags));
  }

  /** Navigates if the key is Tab, and returns whether it did. For windows with `WANTS_CHARS`. */
  handleAsNavigationKey(event: KeyEvent): boolean {
    return navigateByTab(this[NODE], toInstance('handleAsNavigationKey', event, KeyEvent));
  }
}

function toSibling(call: string, node: WindowNode, value: Window): WindowNode {
  const sibling = toNode(call, value, 'a sibling window');
  if (node.parent && sibling.parent === node.parent) return sibling;
  throw new Error(`${call}: ${sibling.describe()} is not a sibling of ${node.describe()}; pass a child of its parent`);
}
