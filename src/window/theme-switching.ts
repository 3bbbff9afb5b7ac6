import { EVT_SYS_COLOUR_CHANGED, SysColourChangedEvent } from '../events/window-events.js';
import type { ThemeOptions } from '../theme/create-theme.js';
import { chooseTheme, installTheme, theme, type ThemeChoice } from '../theme/theme.js';
import type { Theme } from '../theme/tokens.js';
import type { WindowNode } from '../tree/node.js';
import { refitAfter } from './refitting.js';

/** The theme in use. */
export function getTheme(): Theme {
  return theme();
}

/**
 * Switches to a theme, or to one made from options. Every window gets `EVT_SYS_COLOUR_CHANGED`, and is laid out and
 * painted again. A top-level window grows if the new theme makes its sizer need more room, but not past the screen.
 * With `appearance: 'system'`, what the options leave open follows the desktop.
 */
export function setTheme(next: Theme | ThemeOptions): void {
  switchTheme(chooseTheme(next));
}

/** Installs a theme, and brings every window up to date with it. */
export function switchTheme(choice: ThemeChoice): void {
  refitAfter(() => installTheme(choice), announce);
}

/** Children first, so that a composite's handler measures parts that are up to date. */
function announce(node: WindowNode): void {
  for (const child of [...node.stack]) announce(child);
  node.sizing.invalidateBestSize();
  if (EVT_SYS_COLOUR_CHANGED.bindingCount > 0) node.send(new SysColourChangedEvent());
}
