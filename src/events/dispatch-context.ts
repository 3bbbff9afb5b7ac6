import { queueMicrotask, setImmediate } from '../../ffi/event-loop.js';
import type { Event } from './event.js';
import type { EvtHandler } from './evt-handler.js';

/** What event dispatch needs from the running application. */
export interface DispatchContext {
  /** Gets the events that nobody else handled. */
  readonly lastHandler: EvtHandler;
  /** Takes what a handler threw or rejected with. Must not throw. */
  handleError(error: unknown, event: Event | null): void;
  /** Runs a function once the current event is done. */
  defer(call: () => unknown): void;
  /** Notes that program code ran, so an idle pass is due. */
  noteActivity(): void;
}

let context: DispatchContext | null = null;

/** Connects dispatch to an application, or to none. */
export function setDispatchContext(value: DispatchContext | null): void {
  context = value;
}

/** The running application's side of dispatch, if there is one. */
export function dispatchContext(): DispatchContext | null {
  return context;
}

/** Raises the error as an uncaught exception, once the toolkit's own frames have left the stack. */
export function throwUncaught(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}

/** Hands an error from program code to the application's hook. */
export function reportError(error: unknown, event: Event | null = null): void {
  if (context) context.handleError(error, event);
  else throwUncaught(error);
}

/** Whether the value can be awaited. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** Follows a promise from program code: reports its rejection, and resolves to whether it succeeded. */
export async function watchPromise(promise: PromiseLike<unknown>, event: Event | null): Promise<boolean> {
  try {
    await promise;
    return true;
  } catch (error) {
    reportError(error, event);
    return false;
  } finally {
    context?.noteActivity();
  }
}

/** Runs program code, such as an overridden hook. What it throws or rejects with is reported, and gives `undefined`. */
export function guarded<T>(call: () => T): T | undefined {
  try {
    const result = call();
    if (isThenable(result)) void watchPromise(result, null);
    return result;
  } catch (error) {
    reportError(error);
    return undefined;
  }
}

/** Runs a function once the current event is done, with or without an application. */
export function defer(call: () => unknown): void {
  if (context) context.defer(call);
  else setImmediate(() => guarded(call));
}
