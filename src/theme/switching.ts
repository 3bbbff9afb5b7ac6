import { tryRuntime } from '../app/runtime.js';
import { guarded } from '../events/dispatch-context.js';
import { EVT_SYS_COLOUR_CHANGED, SysColourChangedEvent } from '../events/window-events.js';
import type { WindowNode } from '../window/node.js';
import { sendSizeEvent } from '../window/placement.js';
import { limitSize } from '../window/sizing.js';
import { DefaultSize } from '../window/styles.js';
import { createTheme, type ThemeOptions } from './create-theme.js';
import { installTheme, theme } from './theme.js';
import type { Theme } from './tokens.js';

/** The theme in use. */
export function getTheme(): Theme {
  return theme();
}

/**
 * Switches to a theme, or to one made from options. Every window gets `EVT_SYS_COLOUR_CHANGED`, and is laid out and
 * painted again. A top-level window grows if its sizer needs the room.
 */
export function setTheme(next: Theme | ThemeOptions): void {
  installTheme(createTheme(next));
  for (const host of [...(tryRuntime()?.hosts ?? [])]) {
    host.repaintAll();
    announce(host.root);
    if (host.root.isDying) continue;
    guarded(() => makeRoom(host.root));
    sendSizeEvent(host.root);
  }
}

/** Children first, so that a composite's handler measures parts that are up to date. */
function announce(node: WindowNode): void {
  for (const child of [...node.stack]) announce(child);
  node.sizing.invalidateBestSize();
  if (EVT_SYS_COLOUR_CHANGED.bindingCount > 0) node.send(new SysColourChangedEvent());
}

function makeRoom({ window }: WindowNode): void {
  const needed = window.isTopLevel() ? window.getSizer()?.getMinSize() : undefined;
  if (needed) window.setClientSize(limitSize(window.getClientSize(), needed, DefaultSize));
}
