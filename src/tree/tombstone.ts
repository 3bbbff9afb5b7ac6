import type { WindowNode } from './node.js';
import { NODE } from './node.js';

const STILL_USABLE = new Set([
  'constructor',
  'destroy',
  'destroyLater',
  'isDestroyed',
  'isBeingDeleted',
  'isTopLevel',
  'unbind',
]);

const toolkitPrototypes = new WeakSet<object>();
const tombstones = new WeakMap<object, object>();

/**
 * Makes the methods of a toolkit class, and of the classes above it, throw once their window is destroyed. Every
 * exported window class calls this from a static block; a program's own methods are left alone.
 */
export function throwsOnceDestroyed(windowClass: { readonly prototype: object }): void {
  toolkitPrototypes.add(windowClass.prototype);
}

/** Swaps the window's methods for ones that throw, so that live windows pay for no check. */
export function bury(node: WindowNode): void {
  const prototype = Object.getPrototypeOf(node.window) as object;
  let tombstone = tombstones.get(prototype);
  if (!tombstone) tombstones.set(prototype, (tombstone = makeTombstone(prototype)));
  Object.setPrototypeOf(node.window, tombstone);
}

function makeTombstone(prototype: object): object {
  const tombstone = Object.create(prototype) as object;
  let isToolkit = false;
  for (let level = prototype; level !== Object.prototype; level = Object.getPrototypeOf(level) as object) {
    isToolkit ||= toolkitPrototypes.has(level);
    if (!isToolkit) continue;
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (typeof value !== 'function' || STILL_USABLE.has(name)) continue;
      Object.defineProperty(tombstone, name, { value: refusal(name), configurable: true, writable: true });
    }
  }
  return tombstone;
}

function refusal(method: string): (this: { [NODE]: WindowNode }) => never {
  return function () {
    throw new Error(`${method}: ${this[NODE].describe()} has been destroyed; check isDestroyed() before using it`);
  };
}

/** Whether the class itself called `throwsOnceDestroyed`. */
export function isGuarded(windowClass: { readonly prototype: object }): boolean {
  return toolkitPrototypes.has(windowClass.prototype);
}
