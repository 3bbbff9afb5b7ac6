import { badArgument, toInstance, toInteger } from '../base/arguments.js';
import { ID_ANY } from '../base/ids.js';
import { dispatchContext, isThenable, reportError, watchPromise } from './dispatch-context.js';
import { EventType } from './event-type.js';
import type { Event } from './event.js';
import { ResumableEvent } from './resumable-event.js';

/** A function that handles events. It may be `async`, but must call `skip()` before its first `await`. */
export type EventListener<E extends Event> = (event: E) => unknown;

/** Narrows or ends a binding. */
export interface BindOptions {
  /** Only events with this id. */
  readonly id?: number;
  /** With `id`: every id from `id` to this one. */
  readonly lastId?: number;
  /** Unbinds when aborted. */
  readonly signal?: AbortSignal;
}

interface Binding {
  readonly listener: EventListener<never>;
  readonly firstId: number;
  readonly lastId: number;
  readonly type: EventType;
  releaseSignal: (() => void) | null;
  isActive: boolean;
}

let depth = 0;
const afterOutermost: (() => void)[] = [];

/** Runs a function when the outermost running handler has returned. */
export function afterDispatch(call: () => void): void {
  if (depth === 0) call();
  else afterOutermost.push(call);
}

/** The handlers bound to one `EvtHandler`. */
export class Bindings {
  /** Oldest first. It only grows in place, so handlers may bind and unbind during a dispatch. */
  #all: Binding[] = [];
  #running = 0;

  /** Whether one of these handlers is on the stack. */
  get isRunning(): boolean {
    return this.#running > 0;
  }

  /** Binds, and returns the function that unbinds. */
  add(type: EventType, listener: EventListener<never>, options: BindOptions | undefined): () => void {
    toInstance('bind', type, EventType);
    if (typeof listener !== 'function') throw badArgument('bind', 'a function as the handler', listener);
    const { firstId, lastId } = idRange('bind', options);
    const signal = options?.signal;
    const binding: Binding = { listener, firstId, lastId, type, releaseSignal: null, isActive: !signal?.aborted };
    const unbind = (): void => this.#drop(binding);
    if (!binding.isActive) return unbind;
    if (signal) {
      signal.addEventListener('abort', unbind);
      binding.releaseSignal = (): void => signal.removeEventListener('abort', unbind);
    }
    this.#all.push(binding);
    count(type, 1);
    return unbind;
  }

  /** Unbinds the newest binding made with the same arguments. */
  remove(type: EventType, listener: EventListener<never>, options: BindOptions | undefined): boolean {
    const { firstId, lastId } = idRange('unbind', options);
    toInstance('unbind', type, EventType);
    const binding = this.#all.findLast(
      (b) => b.type === type && b.listener === listener && b.firstId === firstId && b.lastId === lastId,
    );
    if (binding) this.#drop(binding);
    return binding !== undefined;
  }

  /** Unbinds everything. */
  clear(): void {
    for (const binding of this.#all) retire(binding);
    this.#all = [];
  }

  /** Whether anything is bound to the type. */
  has(type: EventType): boolean {
    return newest(this.#all, type, this.#all.length) >= 0;
  }

  /** Runs the matching handlers, newest first, until one does not skip. Returns whether one did not. */
  run(event: Event): boolean {
    const all = this.#all;
    const type = event.getEventType();
    let index = newest(all, type, all.length);
    if (index < 0) return false;
    this.#running++;
    depth++;
    try {
      const id = event.getId();
      for (; index >= 0; index = newest(all, type, index)) {
        const binding = all[index] as Binding;
        const matches = binding.firstId === ID_ANY || (id >= binding.firstId && id <= binding.lastId);
        if (binding.isActive && matches && invoke(binding, event)) return true;
      }
      return false;
    } finally {
      this.#running--;
      if (--depth === 0) while (afterOutermost.length > 0) afterOutermost.pop()?.();
    }
  }

  #drop(binding: Binding): void {
    if (!binding.isActive) return;
    retire(binding);
    this.#all = this.#all.filter((other) => other !== binding);
  }
}

/** The index of the last binding before `end` that takes the type, or -1. */
function newest(bindings: readonly Binding[], type: EventType, end: number): number {
  let index = end - 1;
  while (index >= 0 && !(bindings[index] as Binding).type.members.includes(type)) index--;
  return index;
}

function count({ members }: EventType, change: 1 | -1): void {
  for (let index = 0; index < members.length; index++) (members[index] as EventType).bindingCount += change;
}

function retire(binding: Binding): void {
  binding.isActive = false;
  binding.releaseSignal?.();
  count(binding.type, -1);
}

const EVERY_ID = { firstId: ID_ANY, lastId: ID_ANY };

function idRange(call: string, options: BindOptions | undefined): Pick<Binding, 'firstId' | 'lastId'> {
  if (options === undefined) return EVERY_ID;
  if (typeof options !== 'object' || options === null) throw badArgument(call, 'options such as { id }', options);
  const first = toInteger(call, 'id', options.id ?? ID_ANY);
  const last = toInteger(call, 'lastId', options.lastId ?? ID_ANY);
  if (last === ID_ANY) return { firstId: first, lastId: first };
  if (first === ID_ANY || last < first) throw badArgument(call, 'an id that is no greater than lastId', options);
  return { firstId: first, lastId: last };
}

/** Returns whether the dispatch ends here. A handler that throws has handled its event. */
function invoke(binding: Binding, event: Event): boolean {
  const resumable = event instanceof ResumableEvent ? event : null;
  if (resumable?.seenBy.has(binding)) return false;
  resumable?.seenBy.add(binding);
  dispatchContext()?.noteActivity();
  event.skip(false);
  try {
    const result = (binding.listener as EventListener<Event>)(event);
    if (isThenable(result)) {
      const outcome = watchPromise(result, event);
      if (resumable) {
        resumable.pendingHandler = outcome.then((succeeded) => void (resumable.handlerFailed ||= !succeeded));
        return true;
      }
    }
    return !event.getSkipped();
  } catch (error) {
    if (resumable) resumable.handlerFailed = true;
    reportError(error, event);
    return true;
  }
}
