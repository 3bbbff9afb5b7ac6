import { EventType } from './event-type.js';
import { Event } from './event.js';

/** The connection to the compositor was lost, or made again. */
export class ConnectionEvent extends Event {
  constructor(
    type: EventType<ConnectionEvent>,
    /** What ended the connection. */
    readonly error: Error,
  ) {
    super(type);
  }

  /** The same as `error`. */
  getError(): Error {
    return this.error;
  }
}

/** The compositor is gone. Each top-level window gets it, and then the application. */
export const EVT_CONNECTION_LOST = new EventType<ConnectionEvent>('EVT_CONNECTION_LOST');
/** With `reconnect`, there is a compositor again, and the windows are about to show on it. */
export const EVT_CONNECTION_RESTORED = new EventType<ConnectionEvent>('EVT_CONNECTION_RESTORED');
