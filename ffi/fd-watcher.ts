import { clearImmediate, setImmediate } from './event-loop.js';
import { driver } from './active-driver.js';
import type { DriverPoll } from './driver.js';

const openWatchers = new Set<FdWatcher>();

/** Node turns its loop once more while shutting down, when a call into JavaScript would abort. */
function closeAll(): void {
  for (const watcher of openWatchers) watcher.close();
}

/** Calls back from Node's event loop while a descriptor is readable, hung up or failed. */
export class FdWatcher {
  #poll: DriverPoll | null;
  #pending: NodeJS.Immediate | null = null;
  #writable = false;

  /** Starts watching. The watcher keeps the process alive until told otherwise. */
  constructor(fd: number, ready: () => void) {
    const run = (): void => {
      this.#pending = null;
      ready();
    };
    // A driver calls from outside Node's callback scope, where promises and ticks would not run
    // and exceptions would be lost. An immediate runs in the same turn of the loop, inside one.
    this.#poll = driver().poll(fd, () => {
      this.#pending ??= setImmediate(run);
    });
    this.#poll.start(false);
    if (openWatchers.size === 0) process.on('exit', closeAll);
    openWatchers.add(this);
  }

  /** Sets whether to call back while the descriptor is writable, too. */
  watchWritable(writable: boolean): void {
    if (writable === this.#writable) return;
    this.#writable = writable;
    this.#poll?.start(writable);
  }

  /** Sets whether the watcher keeps the process alive. */
  setRef(keepAlive: boolean): void {
    this.#poll?.setRef(keepAlive);
  }

  /** Stops for good. Call it before closing the descriptor. */
  close(): void {
    if (this.#pending) clearImmediate(this.#pending);
    this.#poll?.close();
    this.#poll = this.#pending = null;
    openWatchers.delete(this);
    if (openWatchers.size === 0) process.off('exit', closeAll);
  }
}
