// Node's own scheduling, as it was when we loaded. A test that fakes timers replaces the globals and the members of
// `node:timers`; the connection, the scheduler and the test kit must go on regardless.

/** Node's own, even under fake timers. */
export const { setImmediate, clearImmediate, queueMicrotask } = globalThis;

/** Node's own, even under fake timers. */
export const { nextTick } = process;

/** Time that fake timers do not hold back. What a user sees pass, such as a tip's delay, uses the globals instead. */
export const realTime = {
  setTimeout,
  clearTimeout,
  now: performance.now.bind(performance),
  sleep: (milliseconds: number): Promise<void> => new Promise((resolve) => realTime.setTimeout(resolve, milliseconds)),
};
