import { setImmediate } from '../../ffi/event-loop.js';
import { badArgument } from '../base/arguments.js';
import type { EventType } from '../events/event-type.js';
import type { EvtHandler } from '../events/evt-handler.js';
import { userActed } from '../input/activity.js';
import { announce } from '../runtime/announce.js';
import type { Runtime } from '../runtime/runtime.js';
import { EVT_ACTIVITY_RESUMED, EVT_INACTIVITY, InactivityEvent } from './events.js';

/** Node runs a timer with a longer delay at once. */
const MAX_DELAY = 2 ** 31 - 1;

/** Times the quiet between inputs. Input only notes the time; the one timer looks at that when it runs out. */
export class InactivityWatch {
  #timeout: number | null = null;
  #timer: NodeJS.Timeout | null = null;
  #lastActivity = performance.now();
  /** Whether `EVT_INACTIVITY` has been sent, with no input since. */
  #isAway = false;
  #isDisposed = false;
  readonly #stopListening = userActed.on(() => this.#onInput());

  constructor(
    private readonly runtime: Runtime,
    private readonly application: EvtHandler,
  ) {}

  /** In milliseconds; null if there is none. */
  get timeout(): number | null {
    return this.#timeout;
  }

  /** Milliseconds since the last input or `reset`. */
  get inactiveTime(): number {
    return Math.floor(performance.now() - this.#lastActivity);
  }

  /** Sets the timeout, which counts from now. */
  setTimeout(timeout: number | null): void {
    if (timeout !== null && !(Number.isFinite(timeout) && timeout > 0)) {
      throw badArgument('setInactivityTimeout', 'milliseconds above 0, or null for no timeout', timeout);
    }
    this.#timeout = timeout;
    this.#stopTimer();
    if (timeout === null) this.#isAway = false;
    else this.#wait(timeout);
  }

  /** Starts a new quiet period. */
  reset(): void {
    this.#lastActivity = performance.now();
    if (this.#timeout !== null && !this.#timer) this.#wait(this.#timeout);
  }

  /** Stops for good. */
  dispose(): void {
    this.#isDisposed = true;
    this.#stopListening();
    this.#stopTimer();
  }

  #onInput(): void {
    if (this.#isAway) {
      this.#isAway = false;
      const { inactiveTime } = this;
      this.runtime.scheduler.defer(() => this.#announce(EVT_ACTIVITY_RESUMED, inactiveTime));
    }
    this.reset();
  }

  #wait(delay: number): void {
    if (this.#isDisposed) return;
    const due = performance.now() + delay;
    const timer = setTimeout(
      // Timers run before input that waited behind a slow handler is read; immediates run after.
      () => setImmediate(() => this.#timer === timer && this.#check(due)),
      Math.min(Math.ceil(delay), MAX_DELAY),
    ).unref();
    this.#timer = timer;
  }

  #check(due: number): void {
    this.#timer = null;
    const left = Math.max(due, this.#lastActivity + (this.#timeout ?? 0)) - performance.now();
    if (left > 0) return this.#wait(left);
    this.#isAway = true;
    this.#announce(EVT_INACTIVITY, this.inactiveTime);
  }

  #stopTimer(): void {
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = null;
  }

  #announce(type: EventType<InactivityEvent>, inactiveTime: number): void {
    announce(this.runtime, this.application, () => new InactivityEvent(type, inactiveTime));
  }
}
