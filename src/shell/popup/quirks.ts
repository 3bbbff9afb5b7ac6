import { focusState } from '../../input/focus/focus-state.js';
import { isOfFamily } from '../../platform/compositor-family.js';
import type { Platform } from '../../platform/platform.js';
import { subcompositorOf } from '../../platform/roles/subsurface.js';
import type { Seat } from '../../platform/seat/seat.js';
import type { Host } from '../../tree/host.js';

/** In milliseconds. */
const [MOMENT, JUST_LEFT] = [30, 5000];

/** Whether an `xdg_popup` on this top-level might not be drawn: sway draws only those of the focused window. */
export function hidesPopupsOf({ root, surface }: Host): boolean {
  const { hasKeyboard, entered } = focusState();
  if (!surface || !hasKeyboard || entered.some((entry) => entry.root === root)) return false;
  return isOfFamily(surface.platform.connection, 'layerShell') && subcompositorOf(surface.platform) !== null;
}

/**
 * Whether it is a protocol error if a popup is left with no parent by the compositor's own doing. Mutter has it so, and
 * closes a popup when its grab ends, or when it does not touch its parent.
 */
export function forbidsOrphans(platform: Platform): boolean {
  return isOfFamily(platform.connection, 'mutter') && subcompositorOf(platform) !== null;
}

/**
 * Whether a popup had better do without a nested grab, since asking for one just as the compositor ends the parent's
 * is an error. Weston needs none, so it gets none. On Mutter, a pointer that has just left may be about to end it.
 */
export function avoidsNestedGrab({ platform, pointer }: Seat): boolean {
  if (isOfFamily(platform.connection, 'weston')) return true;
  return forbidsOrphans(platform) && performance.now() - (pointer?.leftAt ?? -Infinity) < JUST_LEFT;
}

/** Resolves once all that the compositor has said is known, up to a moment ago. */
export async function catchUp(platform: Platform): Promise<void> {
  for (let tries = 0; tries < 3; tries++) {
    const start = performance.now();
    await platform.roundtrip();
    // Otherwise a slow handler may have run since the answer came.
    if (performance.now() - start < MOMENT) return;
  }
}
