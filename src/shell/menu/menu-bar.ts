import type { Size } from '../../../render/geometry.js';
import { toText } from '../../base/arguments.js';
import { NOT_FOUND } from '../../base/ids.js';
import { WXK_ALT, WXK_F10 } from '../../events/keys/key-codes.js';
import { MOD_ALT, MOD_NONE, MOD_SHIFT } from '../../events/keys/modifiers.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { parseLabel } from '../../theme/mnemonics.js';
import { NODE } from '../../tree/node.js';
import { windowSignals } from '../../tree/signals.js';
import { attach, detach } from '../../tree/structure.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import { toMenu } from '../../window/menu-argument.js';
import { Window } from '../../window/window.js';
import { BarView } from './bar-view.js';
import { itemWithId, itemWithLabel, requireItem, toPosition } from './item-container.js';
import { MenuItem } from './menu-item.js';
import { matchMnemonic } from './menu-strip.js';
import type { Menu } from './menu.js';
import { MenuShortcuts } from './shortcuts.js';

/** The row of menus at the top of a frame. It has no parent until `Frame#setMenuBar` takes it. */
export class MenuBar extends Window {
  static {
    throwsOnceDestroyed(this);
  }

  /** @internal */
  readonly menus: Menu[] = [];
  /** @internal */
  readonly view: BarView;
  readonly #disabled = new Set<Menu>();
  readonly #stopListening = new Map<Menu, () => void>();
  /** Those of the enabled menus. */
  #shortcuts: MenuShortcuts | null = null;
  #allShortcuts: MenuShortcuts | null = null;

  constructor(style = 0) {
    super(null, { style }, { name: 'menuBar', mayBeOrphan: true });
    this[NODE].isPart = this[NODE].isInFrameArea = true;
    this.view = new BarView(this);
    this[NODE].onDestroy(() => {
      for (const menu of this.menus.splice(0)) this.#release(menu);
    });
  }

  /** Adds a menu at the end. In the title, `&` marks the mnemonic. */
  append(menu: Menu, title: string): boolean {
    return this.#add('append', this.menus.length, menu, title);
  }

  /** Adds a menu before the one at `position`. */
  insert(position: number, menu: Menu, title: string): boolean {
    return this.#add('insert', position, menu, title);
  }

  /** Takes out the menu at a position, and returns it. */
  remove(position: number): Menu {
    const menu = this.#at('remove', position);
    if (this.view.session?.rootMenu === menu) this.view.session.end();
    if (menu.bar !== this) return menu;
    this.menus.splice(this.menus.indexOf(menu), 1);
    this.#release(menu);
    this.#changed();
    return menu;
  }

  /** Puts another menu at a position, and returns the one that was there. */
  replace(position: number, menu: Menu, title: string): Menu {
    const old = this.#at('replace', position);
    if (menu === old) old.setTitle(title);
    else this.#add('replace', this.menus.indexOf(old), menu, title);
    return menu === old ? old : this.remove(this.menus.indexOf(old));
  }

  /** How many menus there are. */
  getMenuCount(): number {
    return this.menus.length;
  }

  /** The menu at a position. */
  getMenu(position: number): Menu {
    return this.#at('getMenu', position);
  }

  /** The position of the menu with this title, or `NOT_FOUND`. Mnemonics do not count. */
  findMenu(title: string): number {
    const text = MenuItem.getLabelText(toText('findMenu', 'the title', title));
    return this.menus.findIndex((menu) => MenuItem.getLabelText(menu.getTitle()) === text);
  }

  /** The id of the item with this label in the menu with this title, or `NOT_FOUND`. */
  findMenuItem(title: string, label: string): number {
    const menu = this.menus[this.findMenu(title)];
    return (menu && itemWithLabel('findMenuItem', menu, label)?.getId()) ?? NOT_FOUND;
  }

  /** The item with this id, in any menu. */
  findItem(id: number): MenuItem | null {
    return itemWithId('findItem', this.menus, id);
  }

  /** A menu's title, with its mnemonic. */
  getMenuLabel(position: number): string {
    return this.#at('getMenuLabel', position).getTitle();
  }

  /** A menu's title as it shows. */
  getMenuLabelText(position: number): string {
    return MenuItem.getLabelText(this.#at('getMenuLabelText', position).getTitle());
  }

  /** Sets a menu's title. */
  setMenuLabel(position: number, title: string): void {
    this.#at('setMenuLabel', position).setTitle(toText('setMenuLabel', 'the title', title));
  }

  /** Lets a whole menu and its shortcuts be used, or greys it out. */
  enableTop(position: number, enable = true): void {
    this.#disabled[enable ? 'delete' : 'add'](this.#at('enableTop', position));
    this.#changed();
  }

  /** Whether a menu can be opened. */
  isEnabledTop(position: number): boolean {
    return this.isMenuEnabled(this.#at('isEnabledTop', position));
  }

  /** Enables or disables the whole bar. */
  override enable(enable?: boolean): boolean;
  /** Lets an item be chosen, or greys it out. */
  override enable(id: number, enable: boolean): boolean;
  override enable(first: boolean | number = true, enable = true): boolean {
    if (typeof first !== 'number') return super.enable(first);
    const item = requireItem('enable', this.menus, first);
    const changes = item.isEnabled() !== Boolean(enable);
    item.enable(enable);
    return changes;
  }

  /** Whether an item can be chosen; with no id, whether the bar is enabled. */
  override isEnabled(id?: number): boolean {
    return id === undefined ? super.isEnabled() : requireItem('isEnabled', this.menus, id).isEnabled();
  }

  /** Checks or unchecks an item. */
  check(id: number, check = true): void {
    requireItem('check', this.menus, id).check(check);
  }

  /** Whether an item is checked. */
  isChecked(id: number): boolean {
    return requireItem('isChecked', this.menus, id).isChecked();
  }

  /** An item's label; with no id, the bar's own. */
  override getLabel(id?: number): string {
    return id === undefined ? super.getLabel() : requireItem('getLabel', this.menus, id).getItemLabel();
  }

  /** Sets the bar's own label, which does not show. */
  override setLabel(label: string): void;
  /** Sets an item's label and shortcut. */
  override setLabel(id: number, label: string): void;
  override setLabel(first: string | number, label?: string): void {
    if (typeof first !== 'number') super.setLabel(first);
    else requireItem('setLabel', this.menus, first).setItemLabel(toText('setLabel', 'the label', label));
  }

  /** An item's text for the status bar. */
  getHelpString(id: number): string {
    return requireItem('getHelpString', this.menus, id).getHelp();
  }

  /** Sets an item's text for the status bar. */
  setHelpString(id: number, help: string): void {
    requireItem('setHelpString', this.menus, id).setHelp(help);
  }

  /** Sends `EVT_UPDATE_UI` for every item now. */
  updateMenus(): void {
    for (const menu of [...this.menus]) menu.updateUI();
  }

  /** The frame that has the bar, if any. */
  getFrame(): Window | null {
    return this.getParent();
  }

  /** Whether a frame has the bar. */
  isAttached(): boolean {
    return this[NODE].parent !== null;
  }

  /** The bar never takes the focus. */
  override acceptsFocus(): boolean {
    return false;
  }

  /** The size that shows every title. */
  override doGetBestSize(): Size {
    return this.view.bestSize;
  }

  /** @internal Makes the bar a part in the frame's frame area. */
  attachTo(frame: Window): void {
    attach(this[NODE], frame[NODE]);
  }

  /** @internal Takes the bar off its frame. */
  detach(): void {
    this.view.session?.end();
    detach(this[NODE]);
  }

  /** @internal Whether a press is an item's shortcut or a title's mnemonic, enabled or not. */
  hasKey(stroke: KeyStroke): boolean {
    if ((this.#allShortcuts ??= new MenuShortcuts(this.menus)).has(stroke)) return true;
    const isAlt = (stroke.modifiers & ~MOD_SHIFT) === MOD_ALT;
    return isAlt && matchMnemonic(this.menus, (menu) => parseLabel(menu.getTitle()).mnemonic, stroke).length > 0;
  }

  /** @internal Takes a press that is an item's shortcut, a title's mnemonic or F10. */
  handleKey(stroke: KeyStroke): boolean {
    const { keyCode, modifiers, isRepeat } = stroke;
    if (!this[NODE].isEnabled) return false;
    if (keyCode === WXK_ALT) this.view.underlineWhileAltIsHeld();
    this.#shortcuts ??= new MenuShortcuts(this.menus.filter((menu) => this.isMenuEnabled(menu)));
    if (this.#shortcuts.fire(stroke)) return true;
    if (isRepeat) return false;
    if ((modifiers & ~MOD_SHIFT) === MOD_ALT) return this.view.openByMnemonic(stroke);
    const [first] = keyCode === WXK_F10 && modifiers === MOD_NONE ? this.view.openableMenus() : [];
    return first !== undefined && this.view.open(first, true);
  }

  /** @internal */
  isMenuEnabled(menu: Menu): boolean {
    return !this.#disabled.has(menu);
  }

  #at(call: string, position: number): Menu {
    return this.menus[toPosition(call, position, this.menus.length - 1)]!;
  }

  #add(call: string, position: number, menu: Menu, title: string): boolean {
    const index = toPosition(call, position, this.menus.length);
    toMenu(call, menu).checkFree(call, null);
    menu.setTitle(toText(call, 'the title', title));
    menu.bar = this;
    this.menus.splice(index, 0, menu);
    let shownTitle = title;
    const onChange = (): void => {
      this.#shortcuts = this.#allShortcuts = null;
      if (shownTitle !== menu.getTitle()) this.#changed();
      shownTitle = menu.getTitle();
      windowSignals.changed.emit(this[NODE]);
    };
    this.#stopListening.set(menu, menu.changed.on(onChange));
    this.#changed();
    return true;
  }

  #release(menu: Menu): void {
    menu.bar = null;
    this.#stopListening.get(menu)?.();
    this.#stopListening.delete(menu);
    this.#disabled.delete(menu);
  }

  #changed(): void {
    this.#shortcuts = this.#allShortcuts = null;
    if (this[NODE].isDying) return;
    this.invalidateBestSize();
    this.view.menusChanged();
  }
}
