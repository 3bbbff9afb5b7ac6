import { toInstance } from '../base/arguments.js';
import { EventType } from './event-type.js';

/** The propagation level of an event that stays with its window. */
export const EVENT_PROPAGATE_NONE = 0;
/** The propagation level of an event that climbs through all parents. */
export const EVENT_PROPAGATE_MAX = 0x7fffffff;

/** The base of all events. */
export class Event {
  #type: EventType;
  #id: number;
  #object: object | null = null;
  #timestamp = 0;
  #skipped = false;
  #propagation = EVENT_PROPAGATE_NONE;

  constructor(type: EventType, id = 0) {
    this.#type = toInstance(`new ${new.target.name}`, type, EventType);
    this.#id = id;
  }

  /** What kind of event this is. */
  getEventType(): EventType {
    return this.#type;
  }

  /** Changes the kind, to send the same event again as another. */
  setEventType(type: EventType): void {
    this.#type = toInstance('setEventType', type, EventType);
  }

  /** The id of the window, menu item or timer that the event is about. */
  getId(): number {
    return this.#id;
  }

  /** Sets the id that `bind` filters on. */
  setId(id: number): void {
    this.#id = id;
  }

  /** The object that the event came from, usually a window. */
  getEventObject(): object | null {
    return this.#object;
  }

  /** Sets the object that the event came from. */
  setEventObject(object: object | null): void {
    this.#object = object;
  }

  /** When the input behind the event happened, in milliseconds from an arbitrary start; 0 for other events. */
  getTimestamp(): number {
    return this.#timestamp;
  }

  /** Sets the time of the event. */
  setTimestamp(timestamp: number): void {
    this.#timestamp = timestamp;
  }

  /** Lets further handlers, and the default behaviour, have the event after this handler. */
  skip(skip = true): void {
    this.#skipped = skip;
  }

  /** Whether the latest handler called `skip()`. */
  getSkipped(): boolean {
    return this.#skipped;
  }

  /** Whether this is a `CommandEvent`. */
  isCommandEvent(): boolean {
    return false;
  }

  /** Whether the event goes on to the parent if it is left unhandled. */
  shouldPropagate(): boolean {
    return this.#propagation > EVENT_PROPAGATE_NONE;
  }

  /** Keeps the event from parents. Returns the level to give to `resumePropagation`. */
  stopPropagation(): number {
    const level = this.#propagation;
    this.#propagation = EVENT_PROPAGATE_NONE;
    return level;
  }

  /** Lets the event climb through this many parents. */
  resumePropagation(level: number): void {
    this.#propagation = level;
  }
}
