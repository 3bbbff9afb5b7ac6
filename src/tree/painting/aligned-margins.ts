import type { Insets, Rect, Size } from '../../../render/geometry.js';
import { TIE } from '../../../render/pixel-grid.js';

/** A scale at which it takes more logical pixels than this to make whole device pixels gets no alignment. */
const MAX_STEP = 24;

function stepAt(scale: number): number {
  for (let step = 1; step <= MAX_STEP; step++) if ((step * scale + TIE) % 1 < 2 * TIE) return step;
  return 1;
}

/**
 * A window's margins, changed so that its surface has every edge on a whole device pixel of the surface that `window`
 * is measured in. The protocol leaves the rounding of other edges open, and compositors blur a buffer that is a pixel
 * off. The margins also keep within `bounds` if they can, since sway resamples a subsurface that it crops.
 */
export function alignedMargins(window: Rect, margins: Insets, scale: number, bounds?: Size): Insets {
  const step = stepAt(scale);
  if (step === 1) return margins;
  const down = (edge: number): number => Math.floor(edge / step) * step;
  const up = (edge: number): number => Math.ceil(edge / step) * step;
  const before = (edge: number, margin: number): number =>
    edge - Math.max(down(edge - margin), bounds ? Math.min(0, down(edge)) : -Infinity);
  const after = (edge: number, margin: number, limit = Infinity): number =>
    Math.min(up(edge + margin), Math.max(down(limit), up(edge))) - edge;
  return {
    left: before(window.x, margins.left),
    top: before(window.y, margins.top),
    right: after(window.x + window.width, margins.right, bounds?.width),
    bottom: after(window.y + window.height, margins.bottom, bounds?.height),
  };
}
