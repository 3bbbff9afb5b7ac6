import { HANDLER, type EvtHandler } from '../events/evt-handler.js';
import type { WindowNode } from './node.js';
import { isWindow } from './window-argument.js';

/** Puts a handler in front of the window's chain. */
export function pushHandler(node: WindowNode, handler: EvtHandler): void {
  if (!handler.isUnlinked() || handler === node.eventHandler) {
    throw new Error('pushEventHandler: the handler is already in a chain; pop or unlink it first');
  }
  handler.setNextHandler(node.eventHandler);
  node.eventHandler.setPreviousHandler(handler);
  node.eventHandler = handler;
}

/** Takes a pushed handler out of the window's chain. Returns whether it was there. */
export function removeHandler(node: WindowNode, handler: EvtHandler): boolean {
  for (let link: EvtHandler | null = node.eventHandler; link && link !== node.window; link = link[HANDLER].next) {
    if (link !== handler) continue;
    if (handler === node.eventHandler) node.eventHandler = handler[HANDLER].next ?? node.window;
    handler.unlink();
    return true;
  }
  return false;
}

/** Frees every pushed handler, so that each can be used again. */
export function unlinkChain(node: WindowNode): void {
  while (node.eventHandler !== node.window) {
    // `setEventHandler` may have put another window here, whose own chain is not ours to undo.
    if (isWindow(node.eventHandler)) break;
    const state = node.eventHandler[HANDLER];
    node.eventHandler = state.next ?? node.window;
    state.next = state.previous = null;
  }
}
