import type { Point, Size } from '../../render/geometry.js';
import { toInteger, toPoint, toSize } from '../base/arguments.js';
import { DefaultSize } from '../base/defaults.js';
import type { WindowNode } from '../tree/node.js';
import { toNode } from '../tree/window-argument.js';
import type { Window } from './window.js';

/** A point in the client area; nothing, or `DefaultPosition`, for where the user is. */
export type MenuPosition = [position?: Point] | [x: number, y: number];

/** Where a popup menu is to open; null for where the user is. */
export function toMenuPoint(call: string, [first, y]: MenuPosition): Point | null {
  const point = first === undefined ? null : toPoint(call, first, y);
  return point?.x === -1 && point.y === -1 ? null : point;
}

/** The node of an argument that must have the same parent as `node`. */
export function toSibling(call: string, node: WindowNode, value: Window): WindowNode {
  const sibling = toNode(call, value, 'a sibling window');
  if (node.parent && sibling.parent === node.parent) return sibling;
  throw new Error(`${call}: ${sibling.describe()} is not a sibling of ${node.describe()}; pass a child of its parent`);
}

/** A checked copy of a length, a point, a size, or a rectangle, which is both. */
export function toLengths(call: string, value: number | Point | Size): number | Point | Size {
  if (typeof value !== 'object' || value === null) return toInteger(call, 'the length', value);
  if (!('width' in value)) return toPoint(call, value);
  return 'x' in value ? { ...toPoint(call, value as Point & Size), ...toSize(call, value) } : toSize(call, value);
}

/** The minimum, maximum and increment, given as sizes or as numbers. */
export function toHints(call: string, args: (Size | number | undefined)[]): [Size, Size, Size] {
  const sizeAt = (index: number): Size =>
    typeof args[0] === 'number'
      ? toSize(call, args[2 * index] ?? -1, (args[2 * index + 1] ?? -1) as number)
      : toSize(call, args[index] ?? DefaultSize);
  const [min, max] = [sizeAt(0), sizeAt(1)];
  if ((max.width >= 0 && min.width > max.width) || (max.height >= 0 && min.height > max.height)) {
    const show = ({ width, height }: Size): string => `${width}×${height}`;
    throw new RangeError(`${call}: the minimum ${show(min)} exceeds the maximum ${show(max)}; use -1 for no limit`);
  }
  return [min, max, sizeAt(2)];
}

type Ratio = readonly [times: number, over: number];

/** A point or a size with each coordinate scaled by its ratio. A -1 stays. */
export function rescale(call: string, value: Point | Size, across: Ratio, down: Ratio): Point | Size {
  const apply = (length: number, [times, over]: Ratio): number =>
    length === -1 ? -1 : Math.trunc((length * times) / Math.max(1, over)) | 0;
  if (typeof value === 'object' && value !== null && 'width' in value) {
    const { width, height } = toSize(call, value);
    return { width: apply(width, across), height: apply(height, down) };
  }
  const { x, y } = toPoint(call, value);
  return { x: apply(x, across), y: apply(y, down) };
}
