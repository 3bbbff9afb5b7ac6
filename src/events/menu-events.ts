import type { MenuItem } from '../shell/menu/menu-item.js';
import type { Menu } from '../shell/menu/menu.js';
import { EventType } from './event-type.js';
import { Event } from './event.js';

/** A menu opened or closed, or its highlight moved. The menu gets it, then its window, then the top-level window. */
export class MenuEvent extends Event {
  readonly #menuId: number;
  readonly #menu: Menu | null;
  readonly #item: MenuItem | null;

  constructor(type: EventType, id = 0, menu: Menu | null = null, item: MenuItem | null = null) {
    super(type, id);
    this.#menuId = id;
    this.#menu = menu;
    this.#item = item;
  }

  /** The highlighted item's id; `ID_NONE` when the highlight has left the items. */
  getMenuId(): number {
    return this.#menuId;
  }

  /** The menu that the event is about. */
  getMenu(): Menu | null {
    return this.#menu;
  }

  /** The highlighted item, if any. */
  getMenuItem(): MenuItem | null {
    return this.#item;
  }

  /** Whether the menu was popped up, rather than opened from a menu bar. */
  isPopup(): boolean {
    return this.#menu !== null && !this.#menu.isAttached();
  }
}

/** A menu is about to show. A handler may still change its items. */
export const EVT_MENU_OPEN = new EventType<MenuEvent>('EVT_MENU_OPEN');
/** A menu has closed. The chosen item's `EVT_MENU` follows. */
export const EVT_MENU_CLOSE = new EventType<MenuEvent>('EVT_MENU_CLOSE');
/** The highlight moved to another item, or to none. */
export const EVT_MENU_HIGHLIGHT = new EventType<MenuEvent>('EVT_MENU_HIGHLIGHT');
/** The same as `EVT_MENU_HIGHLIGHT`, which covers all items when it is bound without an id. */
export const EVT_MENU_HIGHLIGHT_ALL = EVT_MENU_HIGHLIGHT;
