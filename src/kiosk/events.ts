import { EventType } from '../events/event-type.js';
import { Event } from '../events/event.js';

/** The user has left the application alone, or has come back to it. */
export class InactivityEvent extends Event {
  constructor(
    type: EventType<InactivityEvent>,
    /** How long the quiet had lasted, in milliseconds. */
    readonly inactiveTime: number,
  ) {
    super(type);
  }

  /** The same as `inactiveTime`. */
  getInactiveTime(): number {
    return this.inactiveTime;
  }
}

/** The time given to `App#setInactivityTimeout` passed with no input. Each top-level window gets it, then the application. */
export const EVT_INACTIVITY = new EventType<InactivityEvent>('EVT_INACTIVITY');
/** The first input since `EVT_INACTIVITY` has arrived. Each top-level window gets it, then the application. */
export const EVT_ACTIVITY_RESUMED = new EventType<InactivityEvent>('EVT_ACTIVITY_RESUMED');
