import { clamp, type Insets, type Rect, type Size } from '../../../render/geometry.js';
import { unconstrainedOrigin, type PopupPlacement } from '../../platform/roles/popup.js';

/** Flips, slides and shrinks a popup into `bounds`, for compositors that leave popups where they are asked for. */
export function constrain(placement: PopupPlacement, bounds: Rect): Rect {
  const { anchor, side, size, mayShrink } = placement;
  const { width } = size;
  const height = mayShrink ? Math.min(size.height, bounds.height) : size.height;
  const { x, y } = unconstrainedOrigin({ ...placement, size: { width, height } });
  const flippedX = side !== 'right' ? x : placement.isMirrored ? anchor.x + anchor.width : anchor.x - width;
  const flippedY = { below: anchor.y - height, above: anchor.y + anchor.height, right: y, over: y }[side];
  return {
    x: fit(x, flippedX, bounds.x, bounds.x + bounds.width - width),
    y: fit(y, flippedY, bounds.y, bounds.y + bounds.height - height),
    width,
    height,
  };
}

/** The screen that holds the middle of `anchor`, or else the closest. */
export function nearestScreen(screens: readonly Rect[], anchor: Rect): Rect | undefined {
  const [x, y] = [anchor.x + anchor.width / 2, anchor.y + anchor.height / 2];
  const distanceTo = (to: Rect): number =>
    Math.hypot(x - clamp(x, to.x, to.x + to.width - 1), y - clamp(y, to.y, to.y + to.height - 1));
  return [...screens].sort((a, b) => distanceTo(a) - distanceTo(b))[0];
}

/** Whether a popup, with its margins, overlaps its parent or lies along an edge of it. */
export function touchesParent({ x, y, width, height }: Rect, margins: Insets, parent: Size): boolean {
  const across = Math.min(x + width + margins.right, parent.width) - Math.max(x - margins.left, 0);
  const down = Math.min(y + height + margins.bottom, parent.height) - Math.max(y - margins.top, 0);
  return across >= 0 && down >= 0 && across + down > 0;
}

function fit(wanted: number, flipped: number, least: number, most: number): number {
  const fitting = [wanted, flipped].find((start) => start >= least && start <= most);
  return fitting ?? clamp(wanted, least, Math.max(least, most));
}
