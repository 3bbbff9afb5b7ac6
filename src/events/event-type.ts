import type { Event } from './event.js';

/**
 * A kind of event, which gives handlers their event class. Programs make their own:
 * `const EVT_SAVED = new EventType<SavedEvent>('EVT_SAVED')`.
 */
export class EventType<E extends Event = Event> {
  /** Never set: it ties the event class to the type for the compiler. */
  declare readonly eventClass?: E;

  /** @internal The types that binding this one binds: itself, or the members of a group. */
  readonly members: readonly EventType[];

  /** @internal How many handlers are bound to it, so that a pass nobody listens to can be skipped. */
  bindingCount = 0;

  /** With `members`, the type is a group, and binding it binds each of them. */
  constructor(
    /** The name that messages show. */
    readonly name: string,
    members?: readonly EventType<E>[],
  ) {
    this.members = members ? members.flatMap((member) => member.members) : [this];
  }

  /** The name. */
  toString(): string {
    return this.name;
  }
}
