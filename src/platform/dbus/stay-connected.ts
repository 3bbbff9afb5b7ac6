import type { Signal } from '../../base/signal.js';
import type { Connection } from './connection.js';
import { borrowBus, type Lease } from './shared.js';

/** Milliseconds before each try after a loss. */
const RETRY_DELAYS = [100, 400, 1500, 4000, 10_000];

/** After those, a try is made only when the application is awake anyway, and at most this often. */
const RETRY_INTERVAL = 5000;

/**
 * Calls `use` with the connection to the bus, and with a new one whenever the bus comes back. Others share it, so `use`
 * must stop its listeners when `ended` aborts. `awake` is sent when the application is at work. Returns the function
 * that stops for good.
 */
export function stayConnected(
  awake: Signal,
  sockets: readonly string[],
  use: (connection: Connection, ended: AbortSignal) => void | Promise<void>,
): () => void {
  let lease: Lease | null = null;
  let ending = new AbortController();
  let delays: number[] = [];
  let timer: NodeJS.Timeout | undefined;
  let lastTry = 0;

  function leave(): void {
    clearTimeout(timer);
    ending.abort();
    lease?.release();
    lease = null;
  }

  function retryLater(): void {
    leave();
    const delay = delays.shift();
    if (delay !== undefined) timer = setTimeout(connect, delay).unref();
  }

  function connect(): void {
    clearTimeout(timer);
    lastTry = performance.now();
    lease = borrowBus(sockets);
    if (!lease) return retryLater();
    const { connection, ready } = lease;
    const { signal } = (ending = new AbortController());
    signal.addEventListener('abort', connection.closed.on(retryLater));
    ready
      .then(() => (signal.aborted ? undefined : use(connection, signal)))
      .then(() => (delays = [...RETRY_DELAYS]))
      .catch(() => signal.aborted || retryLater());
  }

  const stopListening = awake.on(() => {
    if (!lease && performance.now() - lastTry > RETRY_INTERVAL) connect();
  });
  connect();
  return () => {
    stopListening();
    leave();
  };
}
