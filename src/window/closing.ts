import { CloseEvent, EVT_CLOSE } from '../events/close-event.js';
import { guarded, isThenable } from '../events/dispatch-context.js';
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

const attempts = new WeakMap<WindowNode, Attempt>();

/** Asks the window to close. A request made while another is open joins it, unless only the new one is forced. */
export function attemptClose(node: WindowNode, force: boolean): CloseAnswer {
  if (node.isBeingDeleted) return true;
  const open = attempts.get(node);
  if (open && (open.isForced || !force)) return open.answer ?? open.isForced;

  const attempt: Attempt = { isForced: force, answer: null };
  attempts.set(node, attempt);
  const finish = (answer: boolean): boolean => {
    if (attempts.get(node) === attempt) attempts.delete(node);
    return answer;
  };
  const steps = closeSteps(node, force);
  const step = steps.next();
  if (step.done) return finish(step.value);
  return (attempt.answer = resume(node, steps, step.value).then(finish));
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
  for (const child of [...node.children].reverse()) {
    if (!child.host || !child.isShown || child.isDying || !child.window.isTopLevel()) continue;
    const answer = attemptClose(child, force);
    if (!(isThenable(answer) ? yield answer : answer) && !force) return false;
  }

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
  if (event.getVeto() || (event.handlerFailed && !force)) return false;
  if (isHandled && !event.handlerFailed) return true;

  const outcome = guarded(() => node.window.closeByDefault(force));
  return (isThenable(outcome) ? yield outcome : outcome) === true || force;
}
