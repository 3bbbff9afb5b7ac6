import type { Point } from '../../../render/geometry.js';
import { toInteger, toText } from '../../base/arguments.js';
import { ID_ANY, ID_SEPARATOR, NOT_FOUND } from '../../base/ids.js';
import { Signal } from '../../base/signal.js';
import type { Event } from '../../events/event.js';
import { EvtHandler } from '../../events/evt-handler.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import { IS_MENU, isMenu, toMenu } from '../../window/menu-argument.js';
import type { Window } from '../../window/window.js';
import { sendToWindow, updateItem } from './commands.js';
import { itemsBelow, itemWithId, itemWithLabel, requireItem, toPosition } from './item-container.js';
import { ITEM_CHECK, ITEM_NORMAL, ITEM_RADIO } from './item-kinds.js';
import type { MenuBar } from './menu-bar.js';
import { MenuItem } from './menu-item.js';
import { popUp, type PopupOutcome } from './pop-up.js';

/** What `append`, `insert` and `prepend` take: an item, or what makes one. */
export type MenuItemArguments =
  | [item: MenuItem]
  | [id: number, label?: string, help?: string, kind?: number]
  | [id: number, label: string, subMenu: Menu, help?: string];

/**
 * A list of items, for a menu bar, another menu or `Window#popupMenu`. It may be changed while it is open. An unknown
 * id or a position out of range throws. Separators at either end, and doubled ones, do not show.
 */
export class Menu extends EvtHandler {
  /** @internal */
  readonly [IS_MENU] = true;
  /** @internal Emitted when anything changes in the menu, or in a menu below it. */
  readonly changed = new Signal();
  /** @internal */
  items: MenuItem[] = [];
  /** @internal The item that opens it, if it is a submenu. */
  parentItem: MenuItem | null = null;
  /** @internal The bar that holds it directly. */
  bar: MenuBar | null = null;
  /** @internal Set while it is popped up; each showing has an object of its own. */
  invoker: { readonly node: WindowNode } | null = null;
  #title: string;

  /** A popup menu shows its title above the items. */
  constructor(title = '') {
    super();
    this.#title = toText('new Menu', 'the title', title);
  }

  /** Adds an item at the end. */
  append(...item: MenuItemArguments): MenuItem {
    return this.#add('append', this.items.length, item);
  }

  /** Adds a check item at the end. */
  appendCheckItem(id: number, label = '', help = ''): MenuItem {
    return this.append(id, label, help, ITEM_CHECK);
  }

  /** Adds a radio item at the end. Neighbouring radio items form a group, whose first starts checked. */
  appendRadioItem(id: number, label = '', help = ''): MenuItem {
    return this.append(id, label, help, ITEM_RADIO);
  }

  /** Adds a separator at the end. */
  appendSeparator(): MenuItem {
    return this.append(ID_SEPARATOR);
  }

  /** Adds a submenu at the end. */
  appendSubMenu(subMenu: Menu, label: string, help = ''): MenuItem {
    return this.#add('appendSubMenu', this.items.length, [ID_ANY, label, toMenu('appendSubMenu', subMenu), help]);
  }

  /** Adds an item before the one at `position`. */
  insert(position: number, ...item: MenuItemArguments): MenuItem {
    return this.#add('insert', position, item);
  }

  /** Adds a check item before the one at `position`. */
  insertCheckItem(position: number, id: number, label = '', help = ''): MenuItem {
    return this.insert(position, id, label, help, ITEM_CHECK);
  }

  /** Adds a radio item before the one at `position`. */
  insertRadioItem(position: number, id: number, label = '', help = ''): MenuItem {
    return this.insert(position, id, label, help, ITEM_RADIO);
  }

  /** Adds a separator before the item at `position`. */
  insertSeparator(position: number): MenuItem {
    return this.insert(position, ID_SEPARATOR);
  }

  /** Adds an item at the start. */
  prepend(...item: MenuItemArguments): MenuItem {
    return this.#add('prepend', 0, item);
  }

  /** Adds a check item at the start. */
  prependCheckItem(id: number, label = '', help = ''): MenuItem {
    return this.prepend(id, label, help, ITEM_CHECK);
  }

  /** Adds a radio item at the start. */
  prependRadioItem(id: number, label = '', help = ''): MenuItem {
    return this.prepend(id, label, help, ITEM_RADIO);
  }

  /** Adds a separator at the start. */
  prependSeparator(): MenuItem {
    return this.prepend(ID_SEPARATOR);
  }

  /** Takes an item out, with its submenu, and returns it for use elsewhere. */
  remove(idOrItem: number | MenuItem): MenuItem {
    return this.#take('remove', idOrItem);
  }

  /** Takes an item out for good. Its submenu stays usable. */
  delete(idOrItem: number | MenuItem): boolean {
    this.#take('delete', idOrItem).setSubMenu(null);
    return true;
  }

  /** Takes an item out for good, and empties its submenu. */
  destroy(idOrItem: number | MenuItem): boolean {
    const subMenu = this.#take('destroy', idOrItem).getSubMenu();
    for (const item of subMenu?.getMenuItems().reverse() ?? []) subMenu?.destroy(item);
    return true;
  }

  /** The item with this id, here or in a submenu. */
  findItem(id: number): MenuItem | null;
  /** The id of the item with this label, here or in a submenu, or `NOT_FOUND`. */
  findItem(label: string): number;
  findItem(key: number | string): MenuItem | null | number {
    if (typeof key === 'string') return itemWithLabel('findItem', this, key)?.getId() ?? NOT_FOUND;
    return itemWithId('findItem', [this], key);
  }

  /** The item with this id, leaving submenus out. */
  findChildItem(id: number): MenuItem | null {
    const wanted = toInteger('findChildItem', 'id', id);
    return this.items.find((item) => item.getId() === wanted) ?? null;
  }

  /** The item at a position; separators count. */
  findItemByPosition(position: number): MenuItem {
    return this.items[toPosition('findItemByPosition', position, this.items.length - 1)]!;
  }

  /** How many items there are; separators count. */
  getMenuItemCount(): number {
    return this.items.length;
  }

  /** The items. The array is a copy. */
  getMenuItems(): MenuItem[] {
    return [...this.items];
  }

  /** Lets an item be chosen, or greys it out. */
  enable(id: number, enable = true): void {
    requireItem('enable', [this], id).enable(enable);
  }

  /** Whether an item can be chosen. */
  isEnabled(id: number): boolean {
    return requireItem('isEnabled', [this], id).isEnabled();
  }

  /** Checks or unchecks an item. */
  check(id: number, check = true): void {
    requireItem('check', [this], id).check(check);
  }

  /** Whether an item is checked. */
  isChecked(id: number): boolean {
    return requireItem('isChecked', [this], id).isChecked();
  }

  /** An item's label, with its mnemonic and shortcut. */
  getLabel(id: number): string {
    return requireItem('getLabel', [this], id).getItemLabel();
  }

  /** An item's label as it shows. */
  getLabelText(id: number): string {
    return requireItem('getLabelText', [this], id).getItemLabelText();
  }

  /** Sets an item's label and shortcut. */
  setLabel(id: number, label: string): void {
    requireItem('setLabel', [this], id).setItemLabel(label);
  }

  /** An item's text for the status bar. */
  getHelpString(id: number): string {
    return requireItem('getHelpString', [this], id).getHelp();
  }

  /** Sets an item's text for the status bar. */
  setHelpString(id: number, help: string): void {
    requireItem('setHelpString', [this], id).setHelp(help);
  }

  /** The title: in a menu bar, the menu's label there. */
  getTitle(): string {
    return this.#title;
  }

  /** Sets the title. */
  setTitle(title: string): void {
    this.#title = toText('setTitle', 'the title', title);
    this.noteChange();
  }

  /** The menu that this is a submenu of, if any. */
  getParent(): Menu | null {
    return this.parentItem?.owner ?? null;
  }

  /** The bar that holds this menu or one above it, if any. */
  getMenuBar(): MenuBar | null {
    return this.bar ?? this.getParent()?.getMenuBar() ?? null;
  }

  /** Whether a menu bar holds this menu or one above it. */
  isAttached(): boolean {
    return this.getMenuBar() !== null;
  }

  /** The window that has popped up this menu or one above it, if any. */
  getInvokingWindow(): Window | null {
    return this.invoker?.node.window ?? this.getParent()?.getInvokingWindow() ?? null;
  }

  /** The invoking window, or else the menu bar's frame. */
  getWindow(): Window | null {
    return this.getInvokingWindow() ?? this.getMenuBar()?.[NODE].parent?.window ?? null;
  }

  /** Sends `EVT_UPDATE_UI` for every item, here and in submenus: to `source`, or by the route of a command. */
  updateUI(source: EvtHandler | null = null): void {
    for (const item of [...itemsBelow([this])]) updateItem(item, source);
  }

  /** @internal Shows the menu at a point in the window's client area, or where the user is. */
  popUp(node: WindowNode, position: Point | null, sendsCommand: boolean): Promise<PopupOutcome> {
    return popUp(this, node, position, sendsCommand);
  }

  /** @internal Tells the views. */
  noteChange(): void {
    this.changed.emit();
    this.getParent()?.noteChange();
  }

  /** @internal Throws unless the menu may be put into a bar, or into `parent`. */
  checkFree(call: string, parent: Menu | null): void {
    if (this.bar ?? this.parentItem) throw new Error(`${call}: the menu is in a bar or a menu; remove it there first`);
    for (let above = parent; above; above = above.getParent()) {
      if (above === this) throw new Error(`${call}: a menu cannot be put inside itself; make a new Menu`);
    }
  }

  /** @internal The run of radio items around one. */
  radioGroupOf(item: MenuItem): MenuItem[] {
    let start = this.items.indexOf(item);
    let end = start;
    while (this.items[start - 1]?.isRadio()) start--;
    while (this.items[end]?.isRadio()) end++;
    return this.items.slice(start, end);
  }

  protected override tryAfter(event: Event): boolean {
    if (this.invoker) return sendToWindow(this.invoker.node, event);
    if (this.bar) return sendToWindow(this.bar[NODE], event);
    return this.getParent()?.processEvent(event) ?? super.tryAfter(event);
  }

  #add(call: string, position: number, description: MenuItemArguments): MenuItem {
    const index = toPosition(call, position, this.items.length);
    const item = toItem(call, description);
    if (item.owner) throw new Error(`${call}: "${item.getItemLabelText()}" is in a menu; remove it there first`);
    const subMenu = item.getSubMenu();
    subMenu?.checkFree(call, this);
    if (subMenu) subMenu.parentItem = item;
    item.owner = this;
    this.items.splice(index, 0, item);
    this.#mendGroupsAround(index);
    return item;
  }

  #take(call: string, key: number | MenuItem): MenuItem {
    const item = key instanceof MenuItem ? key : this.findChildItem(toInteger(call, 'id', key));
    if (item?.owner !== this) {
      const shown = item ? `"${item.getItemLabelText()}"` : `with the id ${key as number}`;
      throw new RangeError(`${call}: this menu has no item ${shown}; ask the menu that holds it directly`);
    }
    const index = this.items.indexOf(item);
    const subMenu = item.getSubMenu();
    if (subMenu) subMenu.parentItem = null;
    item.owner = null;
    this.items.splice(index, 1);
    this.#mendGroupsAround(index);
    return item;
  }

  /** A change may start, split or join radio groups; each keeps exactly one mark. */
  #mendGroupsAround(index: number): void {
    for (const item of this.items.slice(Math.max(0, index - 1), index + 2)) {
      if (!item.isRadio()) continue;
      const group = this.radioGroupOf(item);
      const checked = group.find((other) => other.isChecked()) ?? group[0];
      for (const other of group) other.mark(other === checked);
    }
    this.noteChange();
  }
}

function toItem(call: string, [first, label = '', third = '', fourth]: MenuItemArguments): MenuItem {
  if (first instanceof MenuItem) return first;
  const id = toInteger(call, 'id', first);
  const text = toText(call, 'the label', label);
  return isMenu(third)
    ? new MenuItem(null, id, text, toText(call, 'the help', fourth ?? ''), ITEM_NORMAL, third)
    : new MenuItem(null, id, text, toText(call, 'the help', third), fourth as number | undefined);
}
