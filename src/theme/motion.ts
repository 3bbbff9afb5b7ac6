import { desktopLook } from './desktop-look.js';

let override: boolean | null = null;

/** Whether things move gradually. If not, they jump to their end, which makes screenshots repeatable. */
export function animationsEnabled(): boolean {
  if (override !== null) return override;
  const wish = process.env['WAYFRAME_ANIMATIONS'];
  return wish ? wish !== '0' : !desktopLook()?.reducesMotion;
}

/** Turns animations on or off, whatever `WAYFRAME_ANIMATIONS` says; null goes back to that. */
export function setAnimationsEnabled(enabled: boolean | null): void {
  override = enabled;
}

/** What `setAnimationsEnabled` was last given. */
export function animationOverride(): boolean | null {
  return override;
}
