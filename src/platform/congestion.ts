import type { Connection } from '../../protocols/connection.js';

/** Holds state back while the compositor is not reading, so that only the last of many changes is ever sent. */
export class Congestion {
  readonly #waiters = new Set<() => void>();

  constructor(private readonly connection: Connection) {
    connection.on('drain', () => {
      for (const resume of [...this.#waiters]) if (this.#waiters.delete(resume)) resume();
    });
  }

  /** Whether requests must wait. If so, `resume` is called when they may go, once however often it was passed. */
  holds(resume: () => void): boolean {
    if (this.connection.isCongested) this.#waiters.add(resume);
    return this.connection.isCongested;
  }

  /** Takes back a function that was passed to `holds`. */
  forget(resume: () => void): void {
    this.#waiters.delete(resume);
  }
}
