import type { Size } from '../../render/geometry.js';
import { DefaultSize } from '../base/defaults.js';
import { guarded } from '../events/dispatch-context.js';
import { tryRuntime } from '../runtime/runtime.js';
import type { WindowNode } from '../tree/node.js';
import { sendSizeEvent } from '../tree/placement.js';

/**
 * Makes a change that may alter every window's look and size, and then lays out and paints them all. A top-level window
 * grows if its sizer needs more room than before. `announce` is called for each root, just before it is measured.
 */
export function refitAfter(change: () => void, announce?: (root: WindowNode) => void): void {
  const needs = [...(tryRuntime()?.hosts ?? [])].map((host) => ({ host, before: neededBy(host.root) }));
  change();
  for (const { host, before } of needs) {
    if (host.root.isDying) continue;
    host.repaintAll();
    announce?.(host.root);
    if (host.root.isDying) continue;
    const after = neededBy(host.root);
    const growth = (side: keyof Size): number => (after[side] > before[side] ? after[side] : -1);
    host.growTo?.({ width: growth('width'), height: growth('height') });
    sendSizeEvent(host.root);
  }
}

/** The client size that a top-level window's sizer needs. */
function neededBy({ window, isDying }: WindowNode): Size {
  const sizer = !isDying && window.isTopLevel() ? window.getSizer() : null;
  return guarded(() => sizer?.getMinSize()) ?? DefaultSize;
}
