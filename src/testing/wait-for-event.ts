import { checkOptions } from '../../protocols/options.js';
import { badArgument } from '../base/arguments.js';
import type { EventType } from '../events/event-type.js';
import type { Event } from '../events/event.js';
import type { EvtHandler } from '../events/evt-handler.js';
import { waitFor, type WaitOptions } from './wait.js';

/** Which event to wait for, and how long. */
export interface EventWaitOptions<E extends Event> extends WaitOptions {
  /** Passes over the events for which this gives false. */
  readonly where?: (event: E) => unknown;
}

/** Resolves to the next event of a type that reaches a window or the application. Other handlers still get it. */
export async function waitForEvent<E extends Event>(
  source: EvtHandler,
  type: EventType<E>,
  options: EventWaitOptions<E> = {},
): Promise<E> {
  checkOptions('waitForEvent', options, ['where', 'timeout', 'message']);
  const { where, timeout, message } = options;
  if (typeof source?.bind !== 'function') throw badArgument('waitForEvent', 'a window or the application', source);
  let found: E | undefined;
  const unbind = source.bind(type, (event) => {
    event.skip();
    if (!found && (!where || where(event))) found = event;
  });
  try {
    return await waitFor(() => found, { timeout, message: message ?? `${type.name} on ${source.constructor.name}` });
  } finally {
    unbind();
  }
}
