import type { Rect, Size } from '../../../render/index.js';
import type { Window } from '../../window/window.js';
import { Outlines } from './outlines.js';

/** For each control that can be clipped, a way to find the least size at which it is not. */
export const leastSizes = new WeakMap<Window, () => Partial<Size>>();

/** What stays free between a grown control and its neighbour. */
const GAP = 2;

/** Raises the stated sides of `size` to what the window needs. */
export function legibleSize(window: Window, size: Size): Size {
  if (size.width <= 0 && size.height <= 0) return size;
  const { width = 0, height = 0 } = leastSizes.get(window)?.() ?? {};
  return {
    width: size.width > 0 ? Math.max(size.width, width) : size.width,
    height: size.height > 0 ? Math.max(size.height, height) : size.height,
  };
}

/**
 * How far `rect` can grow along an axis, up to `most`, before it meets an edge of `others`. It grows to the right, or both
 * up and down; there it leaves half the room below to the next row.
 */
function reachOf(rect: Rect, others: Iterable<Rect>, axis: 'x' | 'y', most: number): number {
  const [length, cross, breadth] =
    axis === 'x' ? (['width', 'y', 'height'] as const) : (['height', 'x', 'width'] as const);
  let reach = axis === 'y' ? Math.min(most, rect.y - GAP) : most;
  for (const other of others) {
    if (reach <= 0) break;
    if (other[cross] >= rect[cross] + rect[breadth] || rect[cross] >= other[cross] + other[breadth]) continue;
    for (const edge of [other[axis], other[axis] + other[length]]) {
      const after = edge - rect[axis] - rect[length] - GAP;
      if (edge > rect[axis]) reach = Math.min(reach, axis === 'x' ? after : Math.floor(after / 2));
      else if (axis === 'y') reach = Math.min(reach, rect.y - edge - GAP);
    }
  }
  return Math.max(0, reach);
}

/** Lets the controls that are placed by hand, and are too small, grow into the free room around them. */
export function growIntoFreeRoom(parent: Window): void {
  if (parent.getSizer()) return;
  const children = parent.getChildren().filter((child) => !child.isTopLevel());
  const client = { x: 0, y: 0, ...parent.getClientSize() };
  const rects = children.map((child) => child.getRect());
  const outlines = new Outlines();
  if (rects.every((r) => r.x + r.width <= client.width && r.y + r.height <= client.height))
    outlines.set(rects.length, client);
  rects.forEach((rect, index) => outlines.set(index, rect));
  children.forEach((child, index) => {
    const rect = rects[index]!;
    const wanted = legibleSize(child, rect);
    if (wanted.width === rect.width && wanted.height === rect.height) return;
    const beside = outlines.near({ ...rect, width: wanted.width + GAP }, index);
    const wide = { ...rect, width: rect.width + reachOf(rect, beside, 'x', wanted.width - rect.width) };
    // It grows about its middle, so that it stays level with its label.
    const most = Math.ceil((wanted.height - rect.height) / 2);
    const around = outlines.near({ ...wide, y: rect.y - most - GAP, height: rect.height + 3 * most + 2 * GAP }, index);
    const reach = reachOf(wide, around, 'y', most);
    const grown = { ...wide, y: rect.y - reach, height: rect.height + 2 * reach };
    outlines.set(index, grown);
    child.setMinSize({ width: grown.width, height: grown.height });
    child.setSize(grown);
  });
}
