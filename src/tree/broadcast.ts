import type { Event } from '../events/event.js';
import type { WindowNode } from './node.js';

/** Sends a fresh event to the window and to each one that paints into it, parents first. */
export function broadcast(node: WindowNode, makeEvent: () => Event): void {
  node.send(makeEvent());
  for (const child of [...node.stack]) broadcast(child, makeEvent);
}
