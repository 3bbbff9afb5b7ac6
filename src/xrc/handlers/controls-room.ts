import type { Rect, Size } from '../../../render/index.js';
import type { Window } from '../../window/window.js';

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

/** The distances from `rect` to the nearest edges of `others` before and after it, along one axis. */
function roomAround(rect: Rect, others: readonly Rect[], axis: 'x' | 'y'): [before: number, after: number] {
  const [length, cross, breadth] =
    axis === 'x' ? (['width', 'y', 'height'] as const) : (['height', 'x', 'width'] as const);
  let [before, after] = [rect[axis], Infinity];
  for (const other of others) {
    if (other[cross] >= rect[cross] + rect[breadth] || rect[cross] >= other[cross] + other[breadth]) continue;
    for (const edge of [other[axis], other[axis] + other[length]]) {
      if (edge <= rect[axis]) before = Math.min(before, rect[axis] - edge);
      else after = Math.min(after, edge - rect[axis] - rect[length]);
    }
  }
  return [Math.max(0, before - GAP), Math.max(0, after - GAP)];
}

/** Lets the controls that are placed by hand, and are too small, grow into the free room around them. */
export function growIntoFreeRoom(parent: Window): void {
  const children = parent.getSizer() ? [] : parent.getChildren().filter((child) => !child.isTopLevel());
  const client = { x: 0, y: 0, ...parent.getClientSize() };
  const rects = children.map((child) => child.getRect());
  const bounds = rects.every((r) => r.x + r.width <= client.width && r.y + r.height <= client.height) ? [client] : [];
  const others = (index: number): Rect[] => [...bounds, ...rects.filter((_, each) => each !== index)];
  children.forEach((child, index) => {
    const rect = rects[index]!;
    const wanted = legibleSize(child, rect);
    if (wanted.width === rect.width && wanted.height === rect.height) return;
    const width = Math.min(wanted.width, rect.width + roomAround(rect, others(index), 'x')[1]);
    const [above, below] = roomAround({ ...rect, width }, others(index), 'y');
    // It grows about its middle, so that it stays level with its label, and leaves half the room to the next row.
    const reach = Math.min(Math.ceil((wanted.height - rect.height) / 2), above, Math.floor(below / 2));
    const grown = { x: rect.x, y: rect.y - reach, width, height: rect.height + 2 * reach };
    rects[index] = grown;
    child.setMinSize({ width, height: grown.height });
    child.setSize(grown);
  });
}
