import { containsPoint, type Point } from '../../../render/geometry.js';
import { runtime } from '../../runtime/runtime.js';
import { rectToScreen } from '../../tree/coordinates.js';
import { isOnShow } from '../../tree/modality.js';
import type { WindowNode } from '../../tree/node.js';
import { sendCommand } from './commands.js';
import type { MenuItem } from './menu-item.js';
import { currentMenuSession, MenuSession } from './menu-session.js';
import type { Menu } from './menu.js';

/** How a popup menu ended. */
export interface PopupOutcome {
  readonly wasShown: boolean;
  readonly chosen: MenuItem | null;
}

/** Shows a menu at a point in a window's client area, or where the user is, and resolves once it has closed. */
export async function popUp(
  menu: Menu,
  node: WindowNode,
  position: Point | null,
  sendsCommand: boolean,
): Promise<PopupOutcome> {
  currentMenuSession()?.end();
  if (!isOnShow(node) || node.root.isBeingDeleted) return { wasShown: false, chosen: null };
  const point = position ? rectToScreen(node, { ...position, width: 1, height: 1 }) : whereTheUserIs(node);
  const invoker = { node };
  let wasShown = false;
  const chosen = await new Promise<MenuItem | null>((resolve) => {
    const session = new MenuSession(node, null, (choice) => {
      if (choice && sendsCommand) sendCommand(choice.menu, choice.item);
      // The handler may have shown the menu again.
      if (menu.invoker === invoker) menu.invoker = null;
      resolve(choice?.item ?? null);
    });
    if (session.isOver) return;
    menu.invoker = invoker;
    wasShown = session.openRoot(menu, { x: Math.floor(point.x), y: Math.floor(point.y) - 1, width: 1, height: 1 });
    if (!wasShown) session.end();
    else if (session.showsMnemonics) session.highlightFirst();
  });
  return { wasShown, chosen };
}

/** The finger or the pointer; failing those, the middle of the window. After a key, the pointer must be in the window. */
function whereTheUserIs(node: WindowNode): Point {
  const { pointer, keyboard, interceptors } = runtime().input;
  const area = rectToScreen(node);
  const { lastPress } = interceptors;
  const spot = typeof lastPress?.finger === 'number' ? lastPress.spot : pointer.spot;
  const isByKey = keyboard.lastPressTime > interceptors.lastPressTime;
  if (spot?.host.root === node.root && (!isByKey || containsPoint(area, spot.onScreen))) return spot.onScreen;
  return { x: area.x + area.width / 2, y: area.y + area.height / 2 };
}
