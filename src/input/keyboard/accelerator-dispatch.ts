import { CommandEvent, EVT_BUTTON, EVT_MENU } from '../../events/command-event.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import type { WindowNode } from '../../tree/node.js';
import type { AcceleratorTable } from './accelerator-table.js';

/** The table of each window that has one. */
export const acceleratorTables = new WeakMap<WindowNode, AcceleratorTable>();

/** Sends the command that the window's own table has for a press. Returns whether it was handled; undefined if none. */
export function sendAccelerator(owner: WindowNode, stroke: KeyStroke): boolean | undefined {
  const command = acceleratorTables.get(owner)?.commandFor(stroke);
  if (command === undefined) return undefined;
  if (sendCommand(owner, new CommandEvent(EVT_MENU, command)) || owner.isDying) return true;
  // Starting at the button lets handlers that are bound on it run too.
  const button = findById(owner, command);
  if (button && !(button.isEnabled && button.isShownOnScreen)) return false;
  return sendCommand(button ?? owner, new CommandEvent(EVT_BUTTON, command));
}

function sendCommand(source: WindowNode, event: CommandEvent): boolean {
  event.setEventObject(source.window);
  return source.eventHandler.processEvent(event);
}

function findById(parent: WindowNode, id: number): WindowNode | null {
  for (const child of parent.stack) {
    const found = child.id === id ? child : findById(child, id);
    if (found) return found;
  }
  return null;
}
