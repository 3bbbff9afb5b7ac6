import { checkOptions } from '../../protocols/options.js';
import { badArgument, toInstance } from '../base/arguments.js';
import { Bindings, type BindOptions, type EventListener } from './bindings.js';
import { defer, dispatchContext } from './dispatch-context.js';
import type { EventType } from './event-type.js';
import { Event } from './event.js';

const BIND_OPTIONS = ['id', 'lastId', 'signal'] as const;

/** The toolkit's own access to a handler, under a key that no subclass can clash with. */
export const HANDLER = Symbol('handler');

/** The state of an `EvtHandler`. */
export interface HandlerState {
  bindings: Bindings | null;
  next: EvtHandler | null;
  previous: EvtHandler | null;
  isEnabled: boolean;
  /** Set when its window is destroyed: it gets no further events or deferred calls. */
  isRetired: boolean;
}

/** Something that receives events. Windows and the application are handlers, and more can be chained in front. */
export class EvtHandler {
  /** @internal */
  readonly [HANDLER]: HandlerState = { bindings: null, next: null, previous: null, isEnabled: true, isRetired: false };

  /** Calls `handler` for events of this type, before the handlers bound earlier. Returns a function that unbinds. */
  bind<E extends Event>(type: EventType<E>, handler: EventListener<E>, options?: BindOptions): () => void {
    if (options && this.bind === EvtHandler.prototype.bind) checkOptions('bind', options, BIND_OPTIONS);
    return (this[HANDLER].bindings ??= new Bindings()).add(type, handler, options);
  }

  /** Removes a binding made with the same arguments. Returns whether there was one. */
  unbind<E extends Event>(type: EventType<E>, handler: EventListener<E>, options?: BindOptions): boolean {
    if (options && this.unbind === EvtHandler.prototype.unbind) checkOptions('unbind', options, BIND_OPTIONS);
    return this[HANDLER].bindings?.remove(type, handler, options) ?? false;
  }

  /**
   * Offers the event to this handler, the rest of its chain, the parents if it propagates, and the application.
   * Returns whether a handler took it without skipping. What a handler throws goes to `App#onError`.
   */
  processEvent(event: Event): boolean {
    if (this.processEventLocally(event)) return true;
    const last = lastInChain(this);
    return !last[HANDLER].isRetired && last.tryAfter(event);
  }

  /** The same as `processEvent`, which never lets a handler's error through. */
  safelyProcessEvent(event: Event): boolean {
    return this.processEvent(event);
  }

  /** Offers the event to this handler and the rest of its chain only. */
  processEventLocally(event: Event): boolean {
    return EvtHandler.#tryChain(this, toInstance('processEvent', event, Event));
  }

  /** Processes the event later, after the current one. */
  queueEvent(event: Event): void {
    toInstance('queueEvent', event, Event);
    this.callAfter(() => this.processEvent(event));
  }

  /** The same as `queueEvent`. */
  addPendingEvent(event: Event): void {
    this.queueEvent(event);
  }

  /** Calls a function after the current event, unless this handler's window has been destroyed by then. */
  callAfter<Args extends unknown[]>(call: (...args: Args) => unknown, ...args: Args): void {
    if (typeof call !== 'function') throw badArgument('callAfter', 'a function', call);
    defer(() => (this[HANDLER].isRetired ? undefined : call(...args)));
  }

  /** Whether this handler's bindings run. */
  getEvtHandlerEnabled(): boolean {
    return this[HANDLER].isEnabled;
  }

  /** Switches this handler's bindings on or off; events pass a disabled handler by. */
  setEvtHandlerEnabled(enabled: boolean): void {
    this[HANDLER].isEnabled = enabled;
  }

  /** The handler that gets events after this one. */
  getNextHandler(): EvtHandler | null {
    return this[HANDLER].next;
  }

  /** Sets the handler that gets events after this one. */
  setNextHandler(handler: EvtHandler | null): void {
    if (handler !== null) toInstance('setNextHandler', handler, EvtHandler);
    for (let link = handler; link; link = link[HANDLER].next) {
      if (link === this) throw new Error('setNextHandler: the chain would loop; unlink the handler first');
    }
    this[HANDLER].next = handler;
  }

  /** The handler in front of this one. */
  getPreviousHandler(): EvtHandler | null {
    return this[HANDLER].previous;
  }

  /** Records the handler in front of this one, for `unlink`. */
  setPreviousHandler(handler: EvtHandler | null): void {
    this[HANDLER].previous = handler === null ? null : toInstance('setPreviousHandler', handler, EvtHandler);
  }

  /** Takes this handler out of its chain, and joins its neighbours. */
  unlink(): void {
    const state = this[HANDLER];
    if (state.previous) state.previous[HANDLER].next = state.next;
    if (state.next) state.next[HANDLER].previous = state.previous;
    state.next = state.previous = null;
  }

  /** Whether this handler is in no chain. */
  isUnlinked(): boolean {
    return this[HANDLER].next === null && this[HANDLER].previous === null;
  }

  /** Override to see an event before this handler's bindings. Return true to end the dispatch. */
  protected tryBefore(_event: Event): boolean {
    return false;
  }

  /** Gets an event that the whole chain left unhandled, and passes it to the application. */
  protected tryAfter(event: Event): boolean {
    const application = dispatchContext()?.lastHandler;
    return application !== undefined && application !== this && application.processEvent(event);
  }

  static #tryChain(first: EvtHandler, event: Event): boolean {
    for (let handler: EvtHandler | null = first; handler;) {
      const state: HandlerState = handler[HANDLER];
      // Read first: a handler may pop itself while it runs.
      const next = state.next;
      if (state.isEnabled && !state.isRetired && (handler.tryBefore(event) || state.bindings?.run(event))) return true;
      handler = state.next ?? next;
    }
    return false;
  }
}

function lastInChain(first: EvtHandler): EvtHandler {
  let last = first;
  for (let next = last[HANDLER].next; next; next = last[HANDLER].next) last = next;
  return last;
}

/** Whether any handler from `first` on has a binding for the type. */
export function chainHandles(first: EvtHandler, type: EventType): boolean {
  for (let handler: EvtHandler | null = first; handler; handler = handler[HANDLER].next) {
    if (handler[HANDLER].bindings?.has(type)) return true;
  }
  return false;
}
