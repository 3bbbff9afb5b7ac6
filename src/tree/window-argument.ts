import { badArgument } from '../base/arguments.js';
import type { Window } from '../window/window.js';
import { NODE, type WindowNode } from './node.js';

/** Whether the value is a window, live or destroyed. */
export function isWindow(value: unknown): value is Window {
  return typeof value === 'object' && value !== null && NODE in value;
}

/** The node of an argument that must be a live window. */
export function toNode(call: string, value: unknown, what = 'a window'): WindowNode {
  if (!isWindow(value)) throw badArgument(call, what, value);
  const node = value[NODE];
  if (node.isDestroyed) throw new Error(`${call}: ${node.describe()} has been destroyed; pass a live window`);
  return node;
}
