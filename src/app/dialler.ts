import { realTime } from '../../ffi/event-loop.js';
import { ConnectError, ConnectionLostError } from '../../protocols/errors.js';
import { Platform } from '../platform/platform.js';

const FIRST_PAUSE = 25;
const LONGEST_PAUSE = 1000;
/** A connection that lasted less than this does not reset the pause, so a compositor that keeps refusing us is spared. */
const STABLE_AFTER = 5000;

/** Makes connections to one display, and waits with growing pauses while there is no compositor. */
export class Dialler {
  #pause = FIRST_PAUSE;
  #connectedAt = -Infinity;
  #timer: NodeJS.Timeout | null = null;
  #wake: (() => void) | null = null;
  #keepsProcessAlive = true;
  #isStopped = false;

  constructor(private readonly display: string | undefined) {}

  /** The first connection. With `wait`, only a fault that no compositor's start could mend is an error. */
  async dial(wait: boolean): Promise<Platform> {
    for (let isFirst = true; ; isFirst = false) {
      try {
        return await this.#open();
      } catch (error) {
        const mayPass =
          error instanceof ConnectionLostError || (error instanceof ConnectError && error.socketPath !== null);
        if (!wait || !mayPass) throw error;
        if (isFirst) process.emitWarning(`Waiting for the compositor. ${error.message}`, { code: 'WAYFRAME_WAITING' });
        await this.#rest();
      }
    }
  }

  /** A connection to replace a lost one, however long that takes. Null if `stop` comes first. */
  async redial(): Promise<Platform | null> {
    if (performance.now() - this.#connectedAt >= STABLE_AFTER) this.#pause = FIRST_PAUSE;
    for (await this.#rest(); !this.#isStopped; await this.#rest()) {
      const platform = await this.#open().catch(() => null);
      if (platform && !this.#isStopped) return platform;
      platform?.close();
    }
    return null;
  }

  /** Sets whether waiting keeps Node running. */
  keepProcessAlive(keep: boolean): void {
    this.#keepsProcessAlive = keep;
    if (keep) this.#timer?.ref();
    else this.#timer?.unref();
  }

  /** Gives up waiting, for good. */
  stop(): void {
    this.#isStopped = true;
    this.#wake?.();
  }

  async #open(): Promise<Platform> {
    const platform = await Platform.open(this.display);
    this.#connectedAt = performance.now();
    return platform;
  }

  async #rest(): Promise<void> {
    if (this.#isStopped) return;
    await new Promise<void>((resolve) => {
      this.#wake = resolve;
      this.#timer = realTime.setTimeout(resolve, this.#pause);
      this.keepProcessAlive(this.#keepsProcessAlive);
    });
    if (this.#timer) realTime.clearTimeout(this.#timer);
    this.#timer = this.#wake = null;
    this.#pause = Math.min(LONGEST_PAUSE, this.#pause * 1.5);
  }
}
