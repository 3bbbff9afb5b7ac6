const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/** How long a program gets, after its windows have closed, to end by itself. */
const GRACE = 5000;

/** Turns the first SIGTERM or SIGINT into an orderly close. A second one has its usual effect. */
export class StopSignals {
  #isListening = false;
  #wasSignalled = false;

  constructor(private readonly close: () => Promise<void>) {}

  /** Sets whether signals are caught. With no window there is nothing to close, and they keep their usual effect. */
  listen(listen: boolean): void {
    const wanted = listen && !this.#wasSignalled;
    if (wanted === this.#isListening) return;
    this.#isListening = wanted;
    for (const signal of SIGNALS) process[wanted ? 'on' : 'off'](signal, this.#onSignal);
  }

  readonly #onSignal = (signal: NodeJS.Signals): void => {
    this.#wasSignalled = true;
    this.listen(false);
    void this.close().then(() => {
      // Catching the signal must not leave a program running because it also has, say, a server.
      setTimeout(() => {
        if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
      }, GRACE).unref();
    });
  };
}
