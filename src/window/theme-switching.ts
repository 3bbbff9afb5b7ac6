import type { Size } from '../../render/geometry.js';
import { DefaultSize } from '../base/defaults.js';
import { guarded } from '../events/dispatch-context.js';
import { EVT_SYS_COLOUR_CHANGED, SysColourChangedEvent } from '../events/window-events.js';
import { tryRuntime } from '../runtime/runtime.js';
import type { ThemeOptions } from '../theme/create-theme.js';
import { chooseTheme, installTheme, theme, type ThemeChoice } from '../theme/theme.js';
import type { Theme } from '../theme/tokens.js';
import type { WindowNode } from '../tree/node.js';
import { sendSizeEvent } from '../tree/placement.js';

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
  const needs = [...(tryRuntime()?.hosts ?? [])].map((host) => ({ host, before: neededBy(host.root) }));
  installTheme(choice);
  for (const { host, before } of needs) {
    host.repaintAll();
    announce(host.root);
    if (host.root.isDying) continue;
    const after = neededBy(host.root);
    const growth = (side: keyof Size): number => (after[side] > before[side] ? after[side] : -1);
    host.growTo?.({ width: growth('width'), height: growth('height') });
    sendSizeEvent(host.root);
  }
}

/** Children first, so that a composite's handler measures parts that are up to date. */
function announce(node: WindowNode): void {
  for (const child of [...node.stack]) announce(child);
  node.sizing.invalidateBestSize();
  if (EVT_SYS_COLOUR_CHANGED.bindingCount > 0) node.send(new SysColourChangedEvent());
}

/** The client size that a top-level window's sizer needs. */
function neededBy({ window, isDying }: WindowNode): Size {
  const sizer = !isDying && window.isTopLevel() ? window.getSizer() : null;
  return guarded(() => sizer?.getMinSize()) ?? DefaultSize;
}
