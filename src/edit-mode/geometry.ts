import { clamp, type Point, type Rect, type Size } from '../../render/geometry.js';

/** Which edges a handle drags: -1 the left or top, 1 the right or bottom, 0 neither. */
export interface Handle extends Point {
  /** The name of its cursor. */
  readonly cursor: string;
}

/** Corners first, so that they win where handles overlap. */
export const HANDLES: readonly Handle[] = [
  { x: 1, y: 1, cursor: 'nwse-resize' },
  { x: -1, y: -1, cursor: 'nwse-resize' },
  { x: 1, y: -1, cursor: 'nesw-resize' },
  { x: -1, y: 1, cursor: 'nesw-resize' },
  { x: 1, y: 0, cursor: 'ew-resize' },
  { x: -1, y: 0, cursor: 'ew-resize' },
  { x: 0, y: 1, cursor: 'ns-resize' },
  { x: 0, y: -1, cursor: 'ns-resize' },
];

/** Where items may go. */
export interface Field {
  /** In client coordinates. The grid starts at its corner. */
  readonly bounds: Rect;
  /** The grid's pitch; 1 for none. */
  readonly pitch: number;
}

/** The square of a handle. It lies mostly outside the item, so that a thin item can still be taken hold of. */
export function handleRect(item: Rect, handle: Handle, side: number): Rect {
  const along = (start: number, length: number, edge: number): number => {
    if (edge === 0) return start + ((length - side) >> 1);
    return edge < 0 ? start - side + 2 : start + length - 2;
  };
  return { x: along(item.x, item.width, handle.x), y: along(item.y, item.height, handle.y), width: side, height: side };
}

/** The rectangle with these two pixels as corners. */
export function rectBetween(a: Point, b: Point): Rect {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return { x, y, width: Math.abs(a.x - b.x) + 1, height: Math.abs(a.y - b.y) + 1 };
}

/** How far a group may move: its leader lands on the grid, and none goes further out of bounds than it is. */
export function groupOffset(group: readonly Rect[], leader: Rect, wanted: Point, { bounds, pitch }: Field): Point {
  const along = (axis: 'x' | 'y', side: keyof Size): number => {
    if (wanted[axis] === 0) return 0;
    let offset = snap(leader[axis] + wanted[axis], bounds[axis], pitch) - leader[axis];
    for (const rect of group) {
      const ahead = bounds[axis] + bounds[side] - rect[axis] - rect[side];
      offset = clamp(offset, Math.min(0, bounds[axis] - rect[axis]), Math.max(0, ahead));
    }
    return offset;
  };
  return { x: along('x', 'width'), y: along('y', 'height') };
}

/** The rectangle with some edges dragged. The others stay put, and a maximum of -1 is none. */
export function resized(rect: Rect, edges: Point, by: Point, limits: { min: Size; max: Size }, field: Field): Rect {
  const { bounds, pitch } = field;
  const along = (axis: 'x' | 'y', side: keyof Size): [start: number, length: number] => {
    const [start, end] = [rect[axis], rect[axis] + rect[side]];
    if (edges[axis] === 0 || by[axis] === 0) return [start, rect[side]];
    const isFar = edges[axis] > 0;
    const dragged = snap((isFar ? end : start) + by[axis], bounds[axis], pitch);
    const edge = clamp(dragged, Math.min(start, bounds[axis]), Math.max(end, bounds[axis] + bounds[side]));
    const most = limits.max[side] < 0 ? Infinity : Math.max(limits.max[side], rect[side]);
    const length = clamp(isFar ? edge - start : end - edge, Math.min(limits.min[side], rect[side]), most);
    return [isFar ? start : end - length, length];
  };
  const [[x, width], [y, height]] = [along('x', 'width'), along('y', 'height')];
  return { x, y, width, height };
}

function snap(value: number, origin: number, pitch: number): number {
  return origin + Math.round((value - origin) / pitch) * pitch;
}
