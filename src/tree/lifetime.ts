import { releaseId } from '../base/control-ids.js';
import { afterDispatch } from '../events/bindings.js';
import { guarded } from '../events/dispatch-context.js';
import { Event } from '../events/event.js';
import { HANDLER } from '../events/evt-handler.js';
import { EVT_WINDOW_DESTROY } from '../events/window-events.js';
import { tryRuntime } from '../runtime/runtime.js';
import { unlinkChain } from './handler-chain.js';
import type { WindowNode } from './node.js';
import { treeSignals } from './signals.js';
import { detach, setShown } from './structure.js';
import { bury } from './tombstone.js';

/** The windows, other than top-level ones, that wait for idle time to be destroyed. */
const pending: WindowNode[] = [];

/** Hides a window now, and destroys it at idle time. */
export function destroyWhenIdle(node: WindowNode): void {
  if (node.isBeingDeleted) return;
  node.isDestroyPending = true;
  if (!node.window.isTopLevel()) pending.push(node);
  setShown(node, false);
  tryRuntime()?.scheduler.requestIdle();
}

/** Destroys the windows that were waiting for idle time. */
export function destroyPending(topLevels: Iterable<WindowNode>): void {
  for (const node of [...pending.splice(0), ...topLevels]) if (node.isDestroyPending) destroyNow(node);
}

/** Destroys the window: its destroy event first, then its children in order, then the window itself. */
export function destroyNow(node: WindowNode): void {
  const dead: WindowNode[] = [];
  const wasHandling = tearDown(node, dead);
  // Code that called the handler which destroyed its window may still use that window on the way out.
  if (wasHandling) afterDispatch(() => dead.forEach(bury));
  else dead.forEach(bury);
}

/** Returns whether a handler of any window in the subtree is running. */
function tearDown(node: WindowNode, dead: WindowNode[]): boolean {
  if (node.isDying) return false;
  node.isDying = true;
  const handler = node.window[HANDLER];
  let wasHandling = handler.bindings?.isRunning ?? false;
  if (EVT_WINDOW_DESTROY.bindingCount > 0) node.send(new Event(EVT_WINDOW_DESTROY));

  if (!node.parent?.isDying) treeSignals.withdrawn.emit(node);

  // By index, since a destroy handler may add children or take them elsewhere.
  for (let index = 0; index < node.children.length; index++) {
    const child = node.children[index];
    if (child?.parent === node && tearDown(child, dead)) wasHandling = true;
  }
  node.children = [];
  node.stack = [];

  for (const cleanup of [...(node.cleanups ?? [])].reverse()) guarded(cleanup);
  node.cleanups = null;
  const { parent } = node;
  if (parent && !parent.isDying) guarded(() => parent.window.removeChild(node.window));
  detach(node);
  node.host?.dispose();
  unlinkChain(node);
  releaseId(node.id);
  handler.bindings?.clear();
  handler.isRetired = node.isDestroyed = true;
  dead.push(node);
  return wasHandling;
}
