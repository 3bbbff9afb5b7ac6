import { Event } from './event.js';

/**
 * An event whose dispatch stops at a handler that returns a promise. Its sender waits for the promise and, if the
 * handler skipped, sends the event again; handlers that have had it are passed over.
 */
export class ResumableEvent extends Event {
  /** @internal The bindings that have had the event. */
  readonly seenBy = new Set<object>();

  /** @internal Settles, and never rejects, when the handler that stopped the dispatch is done. */
  pendingHandler: Promise<void> | null = null;

  /** @internal Whether a handler threw or rejected. */
  handlerFailed = false;
}
