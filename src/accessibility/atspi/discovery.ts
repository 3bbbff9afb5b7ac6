import { socketsOf } from '../../platform/dbus/address.js';
import { NO_AUTO_START, type Connection, type Remote } from '../../platform/dbus/connection.js';
import { stayConnected } from '../../platform/dbus/stay-connected.js';
import type { Runtime } from '../../runtime/runtime.js';

const LAUNCHER = 'org.a11y.Bus';
const PROPERTIES = 'org.freedesktop.DBus.Properties';

/** Whoever needs the launcher starts it; we only ask one that runs. */
const launcher = (name: string): Remote => ({
  destination: LAUNCHER,
  path: '/org/a11y/bus',
  interface: name,
  flags: NO_AUTO_START,
});

/** Serves the application on the accessibility bus at these sockets. Returns the function that stops. */
export function serveOn(runtime: Runtime, sockets: readonly string[]): () => void {
  return stayConnected(runtime.scheduler.laidOut, sockets, async (connection, ended) => {
    const { startBridge } = await import('./bridge.js');
    if (!ended.aborted) ended.addEventListener('abort', startBridge(runtime, connection));
  });
}

/** The accessibility bus's address while it is enabled, and otherwise ''. */
export async function enabledAddress(session: Connection): Promise<string> {
  try {
    const [status] = await session.call(launcher(PROPERTIES), 'GetAll', 's', ['org.a11y.Status']);
    const { IsEnabled, ScreenReaderEnabled } = status as Record<string, unknown>;
    if (IsEnabled !== true && ScreenReaderEnabled !== true) return '';
    return String((await session.call(launcher(LAUNCHER), 'GetAddress'))[0]);
  } catch {
    return '';
  }
}

/** Serves the application whenever the session bus at these sockets says that accessibility is on. */
export function followSession(runtime: Runtime, sockets: readonly string[]): () => void {
  let served = '';
  let stopServing: (() => void) | undefined;
  let latestCheck = 0;

  function serve(address: string): void {
    if (address === served) return;
    served = address;
    stopServing?.();
    stopServing = address ? serveOn(runtime, socketsOf(address)) : undefined;
  }

  const disconnect = stayConnected(runtime.scheduler.laidOut, sockets, (session, ended) => {
    const check = (): void => {
      const thisCheck = ++latestCheck;
      void enabledAddress(session).then((address) => thisCheck === latestCheck && serve(address));
    };
    ended.addEventListener('abort', session.watchOwner(LAUNCHER, check));
    ended.addEventListener('abort', session.listen(LAUNCHER, PROPERTIES, check));
    check();
  });
  return () => {
    latestCheck++;
    disconnect();
    serve('');
  };
}
