import { Connection } from '../../platform/dbus/connection.js';
import type { Scheduler } from '../../runtime/scheduler.js';

/** Milliseconds before each try after a loss. */
const RETRY_DELAYS = [100, 400, 1500, 4000, 10_000];

/** After those, a try is made only when the application is awake anyway, and at most this often. */
const RETRY_INTERVAL = 5000;

/**
 * Calls `use` with a connection to the bus, and with a new one whenever the bus comes back. Returns the function that
 * disconnects for good.
 */
export function stayConnected(
  scheduler: Scheduler,
  sockets: readonly string[],
  use: (connection: Connection) => void | Promise<void>,
): () => void {
  let connection: Connection | null = null;
  let delays: number[] = [];
  let timer: NodeJS.Timeout | undefined;
  let lastTry = 0;
  let isStopped = false;

  function retryLater(): void {
    connection = null;
    const delay = delays.shift();
    if (delay !== undefined && !isStopped) timer = setTimeout(connect, delay).unref();
  }

  function connect(): void {
    clearTimeout(timer);
    lastTry = performance.now();
    const opened = (connection = Connection.open(sockets));
    if (!opened) return retryLater();
    opened.closed.on(retryLater);
    opened
      .greet()
      .then(() => use(opened))
      .then(() => (delays = [...RETRY_DELAYS]))
      .catch(() => opened.close());
  }

  const stopListening = scheduler.laidOut.on(() => {
    if (!connection && performance.now() - lastTry > RETRY_INTERVAL) connect();
  });
  connect();
  return () => {
    isStopped = true;
    stopListening();
    clearTimeout(timer);
    connection?.close();
  };
}
