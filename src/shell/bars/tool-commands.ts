import type { Rect } from '../../../render/geometry.js';
import { CommandEvent } from '../../events/command-event.js';
import type { EventType } from '../../events/event-type.js';
import { NODE } from '../../tree/node.js';
import { ITEM_CHECK, ITEM_DROPDOWN, ITEM_NORMAL } from '../menu/item-kinds.js';
import { Menu } from '../menu/menu.js';
import { barSignals } from './bar.js';
import type { ToolBar } from './tool-bar.js';
import { EVT_TOOL, EVT_TOOL_DROPDOWN } from './tool-events.js';
import type { ToolBarTool } from './tool.js';

/** Sends a command from the bar. Returns whether it was handled. */
export function sendToolEvent(bar: ToolBar, type: EventType, id: number, value = 0): boolean {
  if (bar[NODE].isDying) return false;
  const event = new CommandEvent(type, id);
  event.setEventObject(bar);
  event.setInt(value);
  event.setExtraLong(value);
  return bar.handleWindowEvent(event);
}

/** Does what a click on the tool does. */
export function clickTool(bar: ToolBar, tool: ToolBarTool): void {
  if (tool.bar !== bar || !tool.isEnabled()) return;
  // The radio tool that is on already has nothing to report.
  if (tool.canBeToggled() && !tool.toggle()) return;
  // The help goes first, so that the handler finds and changes the program's own status text.
  barSignals.help.emit(bar[NODE], null);
  sendToolEvent(bar, EVT_TOOL, tool.getId(), Number(tool.isToggled()));
}

function menuCorner(bar: ToolBar, { x, y, width, height }: Rect): { x: number; y: number } {
  return bar.isVertical() ? { x: x + width, y } : { x, y: y + height };
}

/** Does what a press on the tool's arrow does. Resolves when its menu has closed. */
export async function dropDown(bar: ToolBar, tool: ToolBarTool, anchor: Rect): Promise<void> {
  barSignals.help.emit(bar[NODE], null);
  if (sendToolEvent(bar, EVT_TOOL_DROPDOWN, tool.getId()) || bar[NODE].isDying) return;
  const menu = tool.getDropdownMenu();
  if (menu) await bar.popupMenu(menu, menuCorner(bar, anchor));
}

/** Offers the tools that do not fit in a menu, and carries out the choice. */
export async function showOverflow(bar: ToolBar, anchor: Rect): Promise<void> {
  const menu = new Menu();
  const actions = new Map<number, () => void | Promise<void>>();
  let needsSeparator = false;
  const offer = (tool: ToolBarTool, label: string, action: () => void | Promise<void>): void => {
    if (needsSeparator) menu.appendSeparator();
    needsSeparator = false;
    const id = actions.size + 1;
    actions.set(id, action);
    const item = menu.append(id, label, tool.getLongHelp(), tool.canBeToggled() ? ITEM_CHECK : ITEM_NORMAL);
    if (tool.isToggled()) item.check(true);
    if (!tool.canBeToggled() && tool.getNormalBitmap()?.isOk()) item.setBitmap(tool.getNormalBitmap());
    item.enable(tool.isEnabled());
  };
  for (const tool of bar.toolLayout.overflow) {
    needsSeparator ||= tool.isSeparator() && actions.size > 0;
    if (!tool.isButton()) continue;
    const label = (tool.getLabel() || tool.getShortHelp().replaceAll('&', '&&') || ' ').replace(/\s+/g, ' ');
    offer(tool, label, () => clickTool(bar, tool));
    if (tool.getKind() === ITEM_DROPDOWN) offer(tool, `${label} ▾`, () => dropDown(bar, tool, anchor));
  }
  const choice = await bar.getPopupMenuSelectionFromUser(menu, menuCorner(bar, anchor));
  if (!bar[NODE].isDying) await actions.get(choice)?.();
}
