import { XdgToplevelResizeEdge as Edge } from '../../../protocols/generated/xdg-shell.js';
import { clamp, type Point, type Rect, type Size } from '../../../render/geometry.js';
import { HORIZONTAL, VERTICAL } from '../../base/directions.js';

/** Whether `size` is no larger than `area` either way. */
export function fitsIn(size: Size, area: Size): boolean {
  return size.width <= area.width && size.height <= area.height;
}

/** The rectangle, centred on `area` along the given axes. */
export function centredOn(rect: Rect, area: Rect, axes: number): Rect {
  return {
    ...rect,
    x: axes & HORIZONTAL ? area.x + Math.floor((area.width - rect.width) / 2) : rect.x,
    y: axes & VERTICAL ? area.y + Math.floor((area.height - rect.height) / 2) : rect.y,
  };
}

/**
 * The rectangle, moved inside an area at the origin. One that is too wide may slide until either side shows; one that
 * is too tall keeps its title bar in.
 */
export function keptInside(rect: Rect, area: Size): Rect {
  const slack = area.width - rect.width;
  return {
    ...rect,
    x: clamp(rect.x, Math.min(0, slack), Math.max(0, slack)),
    y: clamp(rect.y, 0, Math.max(0, area.height - rect.height)),
  };
}

/** The rectangle after its `sides` were dragged by `delta`: within `limit`, and no further out of `area` than it was. */
export function resizedBy(start: Rect, sides: Edge, delta: Point, area: Size, limit: (size: Size) => Size): Rect {
  const length = (from: number, extent: number, by: number, room: number, near: number, far: number): number => {
    if (sides & near) return Math.min(extent - by, extent + Math.max(0, from));
    return sides & far ? Math.min(extent + by, Math.max(extent, room - from)) : extent;
  };
  const { width, height } = limit({
    width: length(start.x, start.width, delta.x, area.width, Edge.Left, Edge.Right),
    height: length(start.y, start.height, delta.y, area.height, Edge.Top, Edge.Bottom),
  });
  return {
    x: sides & Edge.Left ? start.x + start.width - width : start.x,
    y: sides & Edge.Top ? start.y + start.height - height : start.y,
    width,
    height,
  };
}
