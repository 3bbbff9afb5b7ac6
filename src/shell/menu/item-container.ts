import { toInteger, toText } from '../../base/arguments.js';
import { MenuItem } from './menu-item.js';
import type { Menu } from './menu.js';

/** Every item of the menus and their submenus, depth first. */
export function* itemsBelow(menus: readonly Menu[]): Generator<MenuItem> {
  for (const menu of menus) {
    for (const item of menu.items) {
      yield item;
      const subMenu = item.getSubMenu();
      if (subMenu) yield* itemsBelow([subMenu]);
    }
  }
}

/** The first item with this id, at any depth. */
export function itemWithId(call: string, menus: readonly Menu[], id: number): MenuItem | null {
  const wanted = toInteger(call, 'id', id);
  for (const item of itemsBelow(menus)) if (item.getId() === wanted) return item;
  return null;
}

/** As `itemWithId`, but throws if there is none. */
export function requireItem(call: string, menus: readonly Menu[], id: number): MenuItem {
  const item = itemWithId(call, menus, id);
  if (!item) throw new RangeError(`${call}: no menu item has the id ${id}; test for it with findItem`);
  return item;
}

/** The first item that shows this label, at any depth. Mnemonics and shortcuts do not count. */
export function itemWithLabel(call: string, menu: Menu, label: string): MenuItem | null {
  const text = MenuItem.getLabelText(toText(call, 'the label', label));
  for (const item of itemsBelow([menu])) if (!item.isSeparator() && item.getItemLabelText() === text) return item;
  return null;
}

/** A position from 0 to `last`. */
export function toPosition(call: string, position: number, last: number): number {
  const index = toInteger(call, 'the position', position);
  if (index >= 0 && index <= last) return index;
  throw new RangeError(`${call}: there is no position ${index}; ${last < 0 ? 'it is empty' : `pass 0 to ${last}`}`);
}
