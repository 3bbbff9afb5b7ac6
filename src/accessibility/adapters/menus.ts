import { markChosen, sendCommand, updateItem } from '../../shell/menu/commands.js';
import { MenuBar } from '../../shell/menu/menu-bar.js';
import type { MenuItem } from '../../shell/menu/menu-item.js';
import { MenuPopup } from '../../shell/menu/menu-popup.js';
import { currentMenuSession } from '../../shell/menu/menu-session.js';
import type { Menu } from '../../shell/menu/menu.js';
import { parseLabel } from '../../theme/mnemonics.js';
import type { AccessibleRole } from '../../window/accessible-vocabulary.js';
import type { Element } from '../element.js';
import { mnemonicBinding, shortcutBinding } from '../key-bindings.js';
import { adapt, joined, type Adapter, type Context, type Traits } from '../traits.js';

function popupOf(menu: Menu | null): MenuPopup | undefined {
  return currentMenuSession()?.popups.find((popup) => popup.menu === menu);
}

/** Opens a menu, and those that lead to it. */
function open(menu: Menu): boolean {
  const { bar, parentItem } = menu;
  if (popupOf(menu)) return true;
  if (bar) return bar.view.open(menu, true);
  const popup = parentItem?.owner && open(parentItem.owner) ? popupOf(parentItem.owner) : undefined;
  if (!popup) return false;
  currentMenuSession()?.highlight(popup, parentItem);
  if (!currentMenuSession()?.openSubMenu(popup)) return false;
  currentMenuSession()?.highlightFirst();
  return true;
}

/** Chooses an item, whether or not its menu is open. */
function choose(menu: Menu, item: MenuItem): boolean {
  updateItem(item);
  if (!item.isSelectable) return false;
  const session = currentMenuSession();
  const bar = menu.getMenuBar();
  if (session && (!bar || bar.view.session === session)) session.end({ menu, item });
  else {
    session?.end();
    markChosen(item);
    sendCommand(menu, item);
  }
  return true;
}

/** The mnemonics that lead to a menu from its bar, as in `<Alt>f:r`; empty if one is missing. */
function pathTo(menu: Menu | null): string {
  if (menu?.bar) return mnemonicBinding(parseLabel(menu.getTitle()).mnemonic);
  return menu?.parentItem ? pathToItem(menu.parentItem) : '';
}

function pathToItem({ owner, parsedLabel: { mnemonic } }: MenuItem): string {
  const path = pathTo(owner);
  return path && mnemonic ? `${path}:${mnemonic}` : '';
}

function roleOf(item: MenuItem): AccessibleRole {
  if (item.isSeparator()) return 'separator';
  if (item.isSubMenu()) return 'menu';
  if (item.isRadio()) return 'radio menu item';
  return item.isCheck() ? 'check menu item' : 'menu item';
}

function itemsOf(parent: Element, menu: Menu | null): Element[] {
  return menu?.items.map((item) => itemOf(parent, menu, item)) ?? [];
}

function itemOf(parent: Element, menu: Menu, item: MenuItem): Element {
  const run = (): boolean => {
    const subMenu = item.getSubMenu();
    return subMenu ? open(subMenu) : choose(menu, item);
  };
  return parent.part(item, (self) => ({
    role: () => roleOf(item),
    exists: () => item.owner === menu,
    name: () => item.getItemLabelText(),
    description: () => item.getHelp(),
    states: () => ({
      enabled: item.isEnabled(),
      selectable: !item.isSeparator(),
      selected: popupOf(menu)?.highlighted === item,
      checkable: item.isCheckable(),
      checked: item.isCheckable() && item.isChecked(),
      'has popup': item.isSubMenu(),
      expanded: item.isSubMenu() && popupOf(item.getSubMenu()) !== undefined,
    }),
    children: () => itemsOf(self, item.getSubMenu()),
    extents: () => popupOf(menu)?.itemRect(item) ?? null,
    actions: () => {
      const keys = [item.parsedLabel.mnemonic, pathToItem(item), shortcutBinding(item.getAccel())];
      return item.isSeparator() ? [] : [{ name: 'click', keyBinding: keys.some(Boolean) ? keys.join(';') : '', run }];
    },
  }));
}

function titleOf(parent: Element, bar: MenuBar, menu: Menu): Element {
  return parent.part(menu, (self) => ({
    role: () => 'menu',
    exists: () => menu.bar === bar,
    name: () => parseLabel(menu.getTitle()).text,
    states: () => {
      const isOpen = popupOf(menu) !== undefined;
      return {
        enabled: bar.isMenuEnabled(menu),
        selectable: true,
        selected: isOpen,
        expanded: isOpen,
        'has popup': true,
      };
    },
    children: () => itemsOf(self, menu),
    extents: () => bar.view.titleRect(menu),
    actions: () => [
      {
        name: 'click',
        keyBinding: pathTo(menu),
        run: () => (popupOf(menu) ? currentMenuSession()?.end() : open(menu)),
      },
    ],
  }));
}

/** The object whose children are a menu's items: a bar's title, the item that opens it, or its own window. */
function holderOf(menu: Menu, objectOf: Context['objectOf']): Element | null {
  const { bar, parentItem } = menu;
  if (bar) return titleOf(objectOf(bar), bar, menu);
  const above = parentItem?.owner && holderOf(parentItem.owner, objectOf);
  if (above && parentItem.owner) return itemOf(above, parentItem.owner, parentItem);
  const popup = popupOf(menu);
  return popup ? objectOf(popup) : null;
}

function menuPopup(popup: MenuPopup, { self, objectOf }: Context): Partial<Traits> {
  const { menu } = popup;
  return {
    role: () => 'popup menu',
    name: () => parseLabel(menu.getTitle()).text,
    isRedundant: () => Boolean(menu.bar ?? menu.parentItem),
    children: () => itemsOf(self, menu),
    active: () => {
      const holder = holderOf(menu, objectOf);
      return holder && popup.highlighted ? itemOf(holder, menu, popup.highlighted) : holder;
    },
  };
}

/** Menu bars and pop-up menus. A bar's items are there whether its menus are open or not. */
export const MENUS: readonly Adapter[] = [
  adapt(MenuBar, (bar, { self, base }) => ({
    role: () => 'menu bar',
    children: () =>
      joined(
        bar.menus.map((menu) => titleOf(self, bar, menu)),
        base.children(),
      ),
  })),
  adapt(MenuPopup, menuPopup),
];
