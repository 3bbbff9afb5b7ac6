import type { Connection } from '../../protocols/connection.js';

/**
 * Holds popups' commits back while a request of ours may be moving the keyboard focus. sway then closes the popups of
 * the window that had it, and with wlroots before 0.17 a commit that crosses that news is a protocol error.
 */
export class FocusBarrier {
  #open = 0;
  readonly #waiters = new Set<{ requestFrame(): void }>();

  constructor(private readonly connection: Connection) {}

  /** Call after a request that may move the focus. */
  raise(): void {
    this.#open++;
    const lower = (): void => {
      if (--this.#open > 0) return;
      for (const waiter of this.#waiters) waiter.requestFrame();
      this.#waiters.clear();
    };
    this.connection.roundtrip().then(lower, lower);
  }

  /** Whether the popup must wait. If so, it is given a frame when the compositor has answered. */
  holds(popup: { requestFrame(): void }): boolean {
    if (this.#open > 0) this.#waiters.add(popup);
    return this.#open > 0;
  }
}
