import { guarded } from '../events/dispatch-context.js';
import { animationsEnabled } from '../theme/motion.js';
import type { WindowNode } from './node.js';
import { treeSignals } from './signals.js';

/** The longest time that Node's timers take. */
const MAX_DELAY = 2 ** 31 - 1;

interface Request {
  readonly id: number;
  readonly node: WindowNode;
  /** Null once it has run, or is cancelled. */
  callback: ((time: number) => unknown) | null;
  /** Whether another callback made it, as each step of an endless animation does. */
  readonly isChained: boolean;
}

let requests: Request[] = [];
let lastId = 0;
let isRunning = false;

const isLive = ({ callback, node }: Request): boolean => callback !== null && !node.isDying;

// A window that comes into view need not damage anything, as when it has no size.
for (const signal of [treeSignals.restored, treeSignals.reparented]) {
  signal.on(({ root }: WindowNode) => void (wantsAnimationFrame(root) && root.host?.requestFrame()));
}

/** Has the callback run before the window's next frame. Returns the request's id. */
export function requestAnimationFrame(node: WindowNode, callback: (time: number) => unknown): number {
  if (!isRunning) requests = requests.filter(isLive);
  requests.push({ id: ++lastId, node, callback, isChained: isRunning });
  node.root.host?.requestFrame();
  return lastId;
}

/** Withdraws a request, if it is still waiting. */
export function cancelAnimationFrame(id: number): void {
  const request = requests.find((each) => each.id === id);
  if (request) request.callback = null;
}

/** Whether a window that can be seen in this root waits for a frame. */
export function wantsAnimationFrame(root: WindowNode): boolean {
  return requests.length > 0 && requests.some((request) => isDue(request, root));
}

/** Runs the root's callbacks, oldest first, with one time. Without `withChained`, endless animations are left waiting. */
export function runAnimationFrames(root: WindowNode, withChained: boolean): void {
  const time = performance.now();
  isRunning = true;
  for (const request of [...requests]) {
    if (!isDue(request, root) || (request.isChained && !withChained)) continue;
    const { callback } = request;
    request.callback = null;
    guarded(() => callback?.(time));
  }
  isRunning = false;
  requests = requests.filter(isLive);
}

function isDue(request: Request, root: WindowNode): boolean {
  let node: WindowNode | null = request.node;
  while (node?.isDrawn && node !== root) node = node.visualParent;
  return node === root && isLive(request);
}

/**
 * Calls `step` at each of the window's frames with the share of the time that has passed, below 1, and then `end`. The
 * time counts from the first frame, so that all that start in one turn keep in step. A window that gets no frames still
 * ends by the clock. Returns the function that stops it.
 */
export function runOverTime(
  node: WindowNode,
  milliseconds: number,
  step: (share: number) => void,
  end: () => void,
): () => void {
  let start: number | null = null;
  const stop = (): void => {
    clearTimeout(timer);
    cancelAnimationFrame(id);
  };
  const finish = (): void => {
    stop();
    end();
  };
  const onFrame = (time: number): void => {
    if (start === null) timer.refresh();
    const share = (time - (start ??= time)) / milliseconds;
    if (share >= 1 || !animationsEnabled()) return finish();
    id = requestAnimationFrame(node, onFrame);
    step(share);
  };
  const timer = setTimeout(finish, Math.min(milliseconds, MAX_DELAY));
  let id = requestAnimationFrame(node, onFrame);
  return stop;
}
