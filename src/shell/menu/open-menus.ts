import type { Rect } from '../../../render/geometry.js';
import type { Window } from '../../window/window.js';
import type { MenuItem } from './menu-item.js';
import { currentMenuSession } from './menu-session.js';
import type { Menu } from './menu.js';

/** An open menu, for tools that inspect the application. Geometry is in screen coordinates. */
export interface OpenMenu {
  readonly menu: Menu;
  /** The window that shows it. */
  readonly window: Window;
  readonly bounds: Rect;
  readonly highlighted: MenuItem | null;
  /** The visible part of an item; null if it is scrolled away. */
  itemRect(item: MenuItem): Rect | null;
}

/** The menus that are open now, outermost first. */
export function openMenus(): OpenMenu[] {
  return (currentMenuSession()?.popups ?? []).map((popup) => ({
    menu: popup.menu,
    window: popup,
    bounds: popup.bounds,
    highlighted: popup.highlighted,
    itemRect: (item) => popup.itemRect(item),
  }));
}
