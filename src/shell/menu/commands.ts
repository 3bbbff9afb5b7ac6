import { ID_NONE } from '../../base/ids.js';
import { CommandEvent, EVT_MENU } from '../../events/command-event.js';
import type { EventType } from '../../events/event-type.js';
import type { Event } from '../../events/event.js';
import type { EvtHandler } from '../../events/evt-handler.js';
import { UpdateUIEvent } from '../../events/idle-events.js';
import { MenuEvent } from '../../events/menu-events.js';
import type { WindowNode } from '../../tree/node.js';
import type { MenuItem } from './menu-item.js';
import type { Menu } from './menu.js';

/** Takes an event on from a menu to its window. One that does not propagate still reaches the top-level window. */
export function sendToWindow(node: WindowNode, event: Event): boolean {
  let top = node;
  if (event instanceof MenuEvent) {
    while (top.parent && (top.isDying || !top.window.isTopLevel())) top = top.parent;
    if (top !== node && !node.isDying && node.eventHandler.processEventLocally(event)) return true;
  }
  return !top.isDying && top.eventHandler.processEvent(event);
}

/** Sends a `MenuEvent` by the menu's route. */
export function sendMenuEvent(type: EventType<MenuEvent>, menu: Menu, item: MenuItem | null = null): void {
  const event = new MenuEvent(type, item?.getId() ?? ID_NONE, menu, item);
  event.setEventObject(menu);
  menu.processEvent(event);
}

/** Asks the program what state an item should be in, and applies the answer. */
export function updateItem(item: MenuItem, source: EvtHandler | null = null): void {
  const menu = item.owner;
  if (!menu || item.isSeparator()) return;
  const event = new UpdateUIEvent(item.getId());
  event.setEventObject(menu);
  (source ?? menu).processEvent(event);
  if (event.getSetText()) item.setItemLabel(event.getText());
  if (event.getSetChecked() && item.isCheckable()) item.check(event.getChecked());
  if (event.getSetEnabled()) item.enable(event.getEnabled());
}

/** Changes the mark of a chosen item. */
export function markChosen(item: MenuItem): void {
  if (item.isCheckable()) item.toggle();
}

/** Sends a chosen item's command by the route of `menu`. */
export function sendCommand(menu: Menu, item: MenuItem): void {
  const event = new CommandEvent(EVT_MENU, item.getId());
  event.setEventObject(menu);
  event.setInt(Number(item.isChecked()));
  menu.processEvent(event);
}
