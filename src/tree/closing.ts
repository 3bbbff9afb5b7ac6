import { CloseEvent, EVT_CLOSE } from '../events/close-event.js';
import { guarded, isThenable } from '../events/dispatch-context.js';
import { tryRuntime } from '../runtime/runtime.js';
import { isBlocked, owningTopLevel } from './modality.js';
import type { WindowNode } from './node.js';

/** Whether a close went through, or a promise of that while a handler is deciding. */
export type CloseAnswer = boolean | Promise<boolean>;

/** A close in steps: it yields what it has to wait for, so one description serves both sync and async handlers. */
type CloseSteps = Generator<PromiseLike<unknown>, boolean, unknown>;

interface Attempt {
  readonly isForced: boolean;
  /** Null while the attempt's own handlers are on the stack. */
  answer: Promise<boolean> | null;
}

/** Each window's open attempts, oldest first: at most an unforced one and a forced one. */
const attempts = new WeakMap<WindowNode, Attempt[]>();

/** Asks the window to close. A request made while another is open joins it, unless only the new one is forced. */
export function attemptClose(node: WindowNode, force: boolean): CloseAnswer {
  if (node.isBeingDeleted) return true;
  const open = openAttempts(node).at(-1);
  if (open && (open.isForced || !force)) return open.answer ?? open.isForced;

  const attempt: Attempt = { isForced: force, answer: null };
  attempts.set(node, [...openAttempts(node), attempt]);
  const finish = (answer: boolean): boolean => {
    const others = openAttempts(node).filter((other) => other !== attempt);
    attempts.set(node, others);
    return answer;
  };
  const steps = closeSteps(node, force);
  const step = steps.next();
  if (step.done) return finish(step.value);
  return (attempt.answer = resume(node, steps, step.value).then(finish));
}

/** The user asks, through the title bar or the compositor. A window that a modal one blocks is not asked. */
export function closeForUser(node: WindowNode): void {
  if (!isBlocked(node)) void attemptClose(node, false);
}

/** Asks every top-level window to close, and stops at the first veto. */
export async function closeAll(force: boolean): Promise<boolean> {
  const steps = closeEach(
    topLevels().filter((node) => !owningTopLevel(node)),
    force,
  );
  let step = steps.next();
  while (!step.done) step = steps.next(await step.value);
  return step.value;
}

function openAttempts(node: WindowNode): Attempt[] {
  return attempts.get(node) ?? [];
}

function topLevels(): WindowNode[] {
  return [...(tryRuntime()?.topLevels ?? [])];
}

/** The shown windows that belong to this one, directly or through hidden ones. */
function shownWindowsOf(owner: WindowNode): WindowNode[] {
  return topLevels()
    .filter((node) => owningTopLevel(node) === owner)
    .flatMap((node) => (node.isShown ? [node] : shownWindowsOf(node)));
}

function isDeciding(node: WindowNode): boolean {
  return openAttempts(node).length > 0 || shownWindowsOf(node).some(isDeciding);
}

/** Newest first. Open decisions come before all, since another of the windows may be the question that one is asking. */
function* closeEach(nodes: WindowNode[], force: boolean): CloseSteps {
  const newestFirst = [...nodes].reverse();
  const wasShown = new Set(nodes.filter((node) => node.isShown));
  for (const node of new Set([...(force ? [] : newestFirst.filter(isDeciding)), ...newestFirst])) {
    if (wasShown.has(node) && !node.isShown) continue;
    const answer = attemptClose(node, force);
    if (!(isThenable(answer) ? yield answer : answer) && !force) return false;
  }
  return true;
}

async function resume(node: WindowNode, steps: CloseSteps, first: PromiseLike<unknown>): Promise<boolean> {
  // A handler may never settle; the window's destruction is an answer too.
  let cancel: (() => void) | undefined;
  const destroyed = new Promise<void>((resolve) => (cancel = node.onDestroy(resolve)));
  try {
    for (let waitingFor = first; !node.isDying;) {
      // Rejections have been reported already; here they count as a refusal.
      const result = await Promise.race([waitingFor, destroyed]).catch(() => false);
      if (node.isBeingDeleted) break;
      const step = steps.next(result);
      if (step.done) return step.value;
      waitingFor = step.value;
    }
    return true;
  } finally {
    cancel?.();
  }
}

function* closeSteps(node: WindowNode, force: boolean): CloseSteps {
  // Owned windows go first: once this one's handler has destroyed it, they could no longer object.
  if (!(yield* closeEach(shownWindowsOf(node), force))) return false;
  if (node.isBeingDeleted) return true;

  const event = new CloseEvent(EVT_CLOSE);
  event.setCanVeto(!force);
  let isHandled = node.send(event);
  while (event.pendingHandler) {
    yield event.pendingHandler;
    event.pendingHandler = null;
    if (event.getSkipped() && !event.getVeto() && !event.handlerFailed) isHandled = node.send(event);
  }
  if (node.isBeingDeleted) return true;
  // A handler that failed may have been saving the user's work, so the window stays if it can.
  if (!force && (event.getVeto() || event.handlerFailed)) return false;
  if (isHandled && !event.handlerFailed) return true;

  const outcome = guarded(() => node.window.closeByDefault(force));
  return (isThenable(outcome) ? yield outcome : outcome) === true || force;
}
