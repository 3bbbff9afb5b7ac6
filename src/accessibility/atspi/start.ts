import { setImmediate } from '../../../ffi/event-loop.js';
import { sessionSockets, socketsOf } from '../../platform/dbus/address.js';
import type { Runtime } from '../../runtime/runtime.js';
import { treeSignals } from '../../tree/signals.js';

/**
 * Looks for the accessibility bus once the first picture is on its way, and returns the function that stops all this.
 * Where there is no bus to ask, nothing more is loaded.
 */
export function startAtSpi(runtime: Runtime): () => void {
  let isStopped = false;
  let stopWatching: (() => void) | undefined;

  async function watch(): Promise<void> {
    if (process.env.NO_AT_BRIDGE === '1') return;
    const direct = socketsOf(process.env.AT_SPI_BUS_ADDRESS ?? '');
    const sockets = direct.length > 0 ? direct : sessionSockets();
    if (sockets.length === 0) return;
    const { followSession, serveOn } = await import('./discovery.js');
    if (!isStopped) stopWatching = (direct.length > 0 ? serveOn : followSession)(runtime, sockets);
  }

  const stopWaiting = treeSignals.mapped.on(() => {
    stopWaiting();
    setImmediate(() => {
      watch().catch((error: unknown) => process.emitWarning(`Screen readers cannot be served: ${String(error)}`));
    });
  });
  return () => {
    isStopped = true;
    stopWaiting();
    stopWatching?.();
  };
}
