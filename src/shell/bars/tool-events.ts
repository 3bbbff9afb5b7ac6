import { EVT_MENU, type CommandEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';

/** A tool was clicked. It is `EVT_MENU`, so one handler serves a tool and the menu item with its id. */
export const EVT_TOOL = EVT_MENU;
/** A tool was clicked with the right button. */
export const EVT_TOOL_RCLICKED = new EventType<CommandEvent>('EVT_TOOL_RCLICKED');
/** The pointer moved to another tool. The id is the bar's; `getSelection()` is the tool's, or -1 for none. */
export const EVT_TOOL_ENTER = new EventType<CommandEvent>('EVT_TOOL_ENTER');
/** The arrow of a drop-down tool was pressed. Unless a handler takes this, the tool's menu opens. */
export const EVT_TOOL_DROPDOWN = new EventType<CommandEvent>('EVT_TOOL_DROPDOWN');
