import { sameSize, type Rect } from '../../../render/geometry.js';
import { defer } from '../../events/dispatch-context.js';
import { EVT_MENU_CLOSE, EVT_MENU_HIGHLIGHT, EVT_MENU_OPEN } from '../../events/menu-events.js';
import { focusChanged } from '../../input/focus/focus.js';
import { runtime } from '../../runtime/runtime.js';
import { theme } from '../../theme/theme.js';
import { destroyNow } from '../../tree/lifetime.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import { treeSignals } from '../../tree/signals.js';
import { markChosen, sendMenuEvent, updateItem } from './commands.js';
import type { MenuItem } from './menu-item.js';
import { handleMenuKey } from './menu-keys.js';
import { MenuPointer } from './menu-pointer.js';
import { MenuPopup, type MenuPopupListener } from './menu-popup.js';
import type { MenuStrip } from './menu-strip.js';
import type { Menu } from './menu.js';

/** A chosen item, and the menu that it was in at the time. */
export interface MenuChoice {
  readonly menu: Menu;
  readonly item: MenuItem;
}

/** One open menu. */
interface Level {
  readonly popup: MenuPopup;
  readonly anchor: Rect;
  /** The item that opened it, in the level before. */
  readonly opener: MenuItem | null;
  size: { width: number; height: number };
}

let current: MenuSession | null = null;

/** The session of the menus that are open, if any. */
export function currentMenuSession(): MenuSession | null {
  return current;
}

/**
 * The time from a menu's opening until the last one closes. It takes all input, and there is one at most. Any event
 * that it sends may end it, so each step changes the state first, and checks afterwards that it is still wanted.
 */
export class MenuSession implements MenuPopupListener {
  /** The window that the menus belong to. */
  readonly owner: WindowNode;
  /** The bar that they hang from, if any. */
  readonly strip: MenuStrip | null;
  /** The outermost menu. In a bar it may be empty, and so have no popup. */
  rootMenu: Menu | null = null;
  showsMnemonics: boolean;
  isOver = false;
  readonly #onEnd: (choice: MenuChoice | null) => void;
  readonly #pointer: MenuPointer;
  readonly #stops: (() => void)[];
  readonly #levels: Level[] = [];
  #stopIntercepting: (() => void)[] = [];
  /** Counts the changes to `#levels` that were asked for. */
  #moves = 0;
  #isSyncDue = false;

  /** Ends any other session. `onEnd` runs once, after the menus have closed. */
  constructor(owner: WindowNode, strip: MenuStrip | null, onEnd: (choice: MenuChoice | null) => void) {
    const { input } = runtime();
    this.owner = owner;
    this.strip = strip;
    this.#onEnd = onEnd;
    this.showsMnemonics = input.keyboard.lastPressTime > input.interceptors.lastPressTime;
    this.#pointer = new MenuPointer(this);
    this.#stops = [
      treeSignals.withdrawn.on((node) => {
        if (node.contains(owner) || this.popups.some((popup) => popup[NODE] === node)) this.end();
      }),
      treeSignals.reparented.on((node) => node.contains(owner) && this.end()),
      focusChanged.on((focus) => {
        if (focus && !focus.root.contains(owner) && !(focus.window instanceof MenuPopup)) this.end();
      }),
    ];
    this.#intercept();
    const previous = current;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    current = this;
    previous?.end();
    input.pointer.cancelPress();
  }

  /** The open menus' windows, outermost first. */
  get popups(): MenuPopup[] {
    return this.#levels.map(({ popup }) => popup);
  }

  /** Shows a menu below a rectangle, in place of those that are open. Returns whether it did. */
  openRoot(menu: Menu, anchor: Rect): boolean {
    if (!this.closeFrom(0)) return false;
    this.rootMenu = menu;
    this.strip?.repaint();
    return this.#open(menu, anchor, null);
  }

  /** Opens one of the bar's menus; for the keyboard, with its first item highlighted. */
  openFromStrip(menu: Menu, isByKey: boolean): void {
    const anchor = this.strip?.titleRect(menu);
    if (anchor && this.openRoot(menu, anchor) && isByKey) this.highlightFirst();
  }

  /** Opens the submenu of a popup's highlighted item. Returns whether it is open. */
  openSubMenu(popup: MenuPopup): boolean {
    const item = popup.highlighted;
    const menu = item?.getSubMenu();
    const depth = this.popups.indexOf(popup);
    if (!item?.isSelectable || !menu || depth < 0) return false;
    if (this.#levels[depth + 1]?.opener === item) return true;
    if (!this.closeFrom(depth + 1)) return false;
    const row = popup.itemRect(item);
    if (!row) return false;
    // The submenu's first row lines up with the item, and its edge overlaps the menu's a little.
    const { spacing } = theme().metrics;
    const anchor = { x: row.x - 2, y: row.y - spacing, width: row.width + 4, height: row.height + 2 * spacing };
    return this.#open(menu, anchor, item);
  }

  /** Closes the menus from this depth on, innermost first. Returns false if a handler took over meanwhile. */
  closeFrom(depth: number): boolean {
    const move = ++this.#moves;
    const closed = this.#levels.splice(depth).reverse();
    for (const { popup } of closed) {
      // This may run inside a signal about the popup, whose other listeners still need it.
      if (!popup[NODE].isDying) popup.hide();
      defer(() => destroyNow(popup[NODE]));
    }
    for (const { popup } of closed) sendMenuEvent(EVT_MENU_CLOSE, popup.menu);
    const outer = this.#levels.at(-1)?.popup;
    // Closing clears the help text, which the item that is still highlighted should have back.
    if (closed.length > 0 && outer?.highlighted) sendMenuEvent(EVT_MENU_HIGHLIGHT, outer.menu, outer.highlighted);
    return this.#isStill(move);
  }

  /** Moves a popup's highlight, and closes what the old item had opened. */
  highlight(popup: MenuPopup, item: MenuItem | null): void {
    const depth = this.popups.indexOf(popup);
    if (depth < 0 || item === popup.highlighted) return;
    popup.highlighted = null;
    if (!this.closeFrom(depth + 1)) return;
    popup.highlighted = item;
    sendMenuEvent(EVT_MENU_HIGHLIGHT, popup.menu, item);
  }

  /** Highlights the innermost menu's first item that can be chosen. */
  highlightFirst(): void {
    const popup = this.popups.at(-1);
    if (popup) this.highlight(popup, popup.menu.items.find((item) => item.isSelectable) ?? null);
  }

  /** Ends the session with an item, if it can be chosen. */
  choose({ menu }: MenuPopup, item: MenuItem): void {
    if (item.owner === menu && item.isSelectable && !item.isSubMenu()) this.end({ menu, item });
  }

  /** Underlines the mnemonics from now on. */
  noteKeyboardUse(): void {
    this.#pointer.rest();
    if (this.showsMnemonics) return;
    this.showsMnemonics = true;
    for (const popup of this.popups) popup.refresh();
    this.strip?.repaint();
  }

  /** Closes everything. */
  end(choice: MenuChoice | null = null): void {
    if (this.isOver) return;
    this.isOver = true;
    if (current === this) current = null;
    this.#pointer.rest();
    for (const stop of [...this.#stops, ...this.#stopIntercepting]) stop();
    if (choice) markChosen(choice.item);
    this.closeFrom(0);
    this.strip?.repaint();
    this.#onEnd(choice);
  }

  /** See `MenuPopupListener`. */
  popupLost(): void {
    this.end();
  }

  /** See `MenuPopupListener`. */
  menuChanged(): void {
    if (this.#isSyncDue) return;
    this.#isSyncDue = true;
    defer(() => {
      this.#isSyncDue = false;
      this.#sync();
    });
  }

  #isStill(move: number): boolean {
    return !this.isOver && move === this.#moves;
  }

  #open(menu: Menu, anchor: Rect, opener: MenuItem | null): boolean {
    const move = ++this.#moves;
    sendMenuEvent(EVT_MENU_OPEN, menu);
    for (const item of menu.getMenuItems()) if (this.#isStill(move)) updateItem(item);
    if (!this.#isStill(move) || menu.items.every((item) => item.isSeparator())) {
      sendMenuEvent(EVT_MENU_CLOSE, menu);
      return false;
    }
    const popup = new MenuPopup(this.popups.at(-1) ?? this.owner.window, menu, this);
    const level = { popup, anchor, opener, size: popup.menuLayout.size };
    this.#levels.push(level);
    this.#place(level);
    // An update-UI handler may have taken the opener away.
    this.menuChanged();
    return this.#isStill(move);
  }

  #place({ popup, anchor, opener, size }: Level): void {
    popup.setClientSize(size);
    popup.open({ anchor, side: opener ? 'right' : 'below', grab: true, mayShrink: true });
    if (!this.isOver) this.#intercept();
  }

  /** Goes to the front, ahead of each popup's own handling of outside clicks and Escape. */
  #intercept(): void {
    for (const stop of this.#stopIntercepting) stop();
    const { interceptors, keyboard } = runtime().input;
    this.#stopIntercepting = [
      interceptors.add(this.#pointer),
      keyboard.take((stroke, phase) => {
        if (phase === 'down') handleMenuKey(this, stroke);
        return phase !== 'up';
      }),
    ];
  }

  /** Brings the popups into line with menus that changed while open. */
  #sync(): void {
    if (this.isOver) return;
    if (this.strip && this.rootMenu && !this.strip.titleRect(this.rootMenu)) return this.end();
    for (const [depth, level] of this.#levels.entries()) {
      const { popup, opener } = level;
      const { rows, size } = popup.menuLayout;
      if (rows.length === 0 || (opener && opener.getSubMenu() !== popup.menu)) {
        return depth === 0 ? this.end() : void this.closeFrom(depth);
      }
      const item = popup.highlighted;
      if (item && !(item.isSelectable && item.owner === popup.menu)) this.highlight(popup, null);
      if (this.#levels[depth] !== level || sameSize(size, level.size)) continue;
      if (!this.closeFrom(depth + 1)) return;
      level.size = size;
      this.#place(level);
    }
  }
}
