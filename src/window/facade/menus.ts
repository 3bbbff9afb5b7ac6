import type { Point } from '../../../render/geometry.js';
import { toPoint } from '../../arguments.js';
import { ID_NONE } from '../../ids.js';
import type { Menu } from '../../shell/menu/menu.js';
import { toMenu } from '../menu-argument.js';
import { NODE } from '../node.js';
import { WindowKeyboard } from './keyboard.js';

/** A point in the client area; nothing, or `DefaultPosition`, for where the user is. */
type MenuPosition = [position?: Point] | [x: number, y: number];

/** The part of `Window` that is about popup menus. */
export abstract class WindowMenus extends WindowKeyboard {
  /**
   * Shows a menu, by default at the pointer. Resolves once it has closed and the chosen item's `EVT_MENU` has been
   * sent: to true if it was shown, chosen from or not, and to false if it is empty or the window is not on screen.
   */
  popupMenu(menu: Menu, ...position: MenuPosition): Promise<boolean> {
    const call = 'popupMenu';
    return toMenu(call, menu)
      .popUp(this[NODE], toMenuPoint(call, position), true)
      .then(({ wasShown }) => wasShown);
  }

  /** Shows a menu, and resolves to the chosen item's id or to `ID_NONE`. No `EVT_MENU` is sent. */
  getPopupMenuSelectionFromUser(menu: Menu, ...position: MenuPosition): Promise<number> {
    const call = 'getPopupMenuSelectionFromUser';
    return toMenu(call, menu)
      .popUp(this[NODE], toMenuPoint(call, position), false)
      .then(({ chosen }) => chosen?.getId() ?? ID_NONE);
  }

  /** @deprecated Use `popupMenu`, which works everywhere and so needs no stand-in. */
  fakePopupMenu(menu: Menu, ...position: MenuPosition): Promise<boolean> {
    return this.popupMenu(toMenu('fakePopupMenu', menu), ...position);
  }
}

function toMenuPoint(call: string, [first, y]: MenuPosition): Point | null {
  const point = first === undefined ? null : toPoint(call, first, y);
  return point?.x === -1 && point.y === -1 ? null : point;
}
