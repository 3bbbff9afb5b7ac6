import { toInstance, toInteger } from '../base/arguments.js';
import { reserveIds, unreserveIds } from '../base/control-ids.js';
import { ID_ANY } from '../base/ids.js';
import { dispatchContext, guarded } from '../events/dispatch-context.js';
import { EventType } from '../events/event-type.js';
import { Event } from '../events/event.js';
import { EvtHandler, HANDLER } from '../events/evt-handler.js';
import { NODE, type WindowNode } from '../tree/node.js';

/** For `Timer#start`: fire until stopped. */
export const TIMER_CONTINUOUS = false;
/** For `Timer#start`: fire once. */
export const TIMER_ONE_SHOT = true;

/** A timer fired. */
export class TimerEvent extends Event {
  readonly #timer: Timer;

  constructor(timer: Timer) {
    super(EVT_TIMER, timer.getId());
    this.#timer = timer;
    this.setEventObject(timer);
  }

  /** The timer. */
  getTimer(): Timer {
    return this.#timer;
  }

  /** The timer's interval in milliseconds. */
  getInterval(): number {
    return this.#timer.getInterval();
  }
}

/** A timer fired. It goes to the timer's owner, with the timer's id. */
export const EVT_TIMER = new EventType<TimerEvent>('EVT_TIMER');

/**
 * Sends `EVT_TIMER` to its owner, which by default is the timer itself. It stops when its owner is destroyed or the
 * application ends, and by itself keeps no process alive.
 */
export class Timer extends EvtHandler {
  #owner: EvtHandler = this;
  #id = ID_ANY;
  #interval = 0;
  #isOneShot = false;
  #handle: NodeJS.Timeout | null = null;
  #forgetOwner: (() => void) | undefined;

  constructor(owner: EvtHandler | null = null, id = ID_ANY) {
    super();
    this.setOwner(owner ?? this, id);
  }

  /** Sets who gets the events, and the id that they carry. */
  setOwner(owner: EvtHandler, id = ID_ANY): void {
    this.#owner = toInstance('setOwner', owner, EvtHandler);
    this.#id = toInteger('setOwner', 'id', id);
    if (this.#id === ID_ANY) {
      // A timer is never destroyed, so it cannot hold a reservation; the id comes round again a million ids later.
      this.#id = reserveIds(1);
      unreserveIds(this.#id, 1);
    }
    if (this.#handle) this.#followOwner();
  }

  /** Who gets the events. */
  getOwner(): EvtHandler {
    return this.#owner;
  }

  /** The id that the events carry. */
  getId(): number {
    return this.#id;
  }

  /** Starts, or starts afresh. An interval of -1 keeps the last one. */
  start(milliseconds = -1, oneShot = TIMER_CONTINUOUS): boolean {
    const interval = toInteger('start', 'the interval', milliseconds);
    if (interval < -1) throw new RangeError(`start: the interval is ${milliseconds}; pass 0 or more milliseconds`);
    this.stop();
    if (this.#owner[HANDLER].isRetired) return false;
    if (interval !== -1) this.#interval = interval;
    this.#isOneShot = Boolean(oneShot);
    const application = dispatchContext();
    this.#handle = setInterval(() => {
      const isOver = this.#owner[HANDLER].isRetired || (application !== null && dispatchContext() !== application);
      if (isOver || this.#isOneShot) this.stop();
      if (isOver) return;
      application?.noteActivity();
      guarded(() => this.notify());
    }, this.#interval).unref();
    this.#followOwner();
    return true;
  }

  /** Starts the timer to fire once. */
  startOnce(milliseconds = -1): boolean {
    return this.start(milliseconds, TIMER_ONE_SHOT);
  }

  /** Stops the timer. */
  stop(): void {
    if (this.#handle) clearInterval(this.#handle);
    this.#handle = null;
    this.#forgetOwner?.();
  }

  /** Whether the timer is going to fire. */
  isRunning(): boolean {
    return this.#handle !== null;
  }

  /** Whether it was started to fire once. */
  isOneShot(): boolean {
    return this.#isOneShot;
  }

  /** The interval in milliseconds. */
  getInterval(): number {
    return this.#interval;
  }

  /** Called when the timer fires. By default it sends `EVT_TIMER` to the owner. */
  notify(): void {
    (this.#ownerNode?.eventHandler ?? this.#owner).processEvent(new TimerEvent(this));
  }

  get #ownerNode(): WindowNode | undefined {
    return (this.#owner as { [NODE]?: WindowNode })[NODE];
  }

  #followOwner(): void {
    this.#forgetOwner?.();
    this.#forgetOwner = this.#ownerNode?.onDestroy(() => this.stop());
  }
}
