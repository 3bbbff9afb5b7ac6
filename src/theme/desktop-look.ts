import type { Colour, Font } from '../../render/index.js';

/** The names of the title bar's buttons at each end, from left to right. Some may mean nothing to us. */
export interface ButtonLayout {
  readonly left: readonly string[];
  readonly right: readonly string[];
}

/** What a desktop has said of how programs should look and feel. */
export interface DesktopLook {
  readonly isDark?: boolean;
  readonly isHighContrast?: boolean;
  readonly accent?: Colour;
  readonly font?: Font;
  readonly textScale?: number;
  readonly reducesMotion?: boolean;
  readonly buttonLayout?: ButtonLayout;
  /** In milliseconds. */
  readonly doubleClickTime?: number;
}

let current: DesktopLook | null = null;

/** The look that is being followed; null unless the application asked for that. */
export function desktopLook(): DesktopLook | null {
  return current;
}

/** Replaces it, and tells nobody. */
export function installDesktopLook(look: DesktopLook | null): void {
  current = look;
}
