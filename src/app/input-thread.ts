import type { Platform } from '../platform/platform.js';
import { treeSignals } from '../tree/signals.js';

/** Has input read during slow handlers, from when there can be any: once there is a seat, and a window has shown. */
export function readInputWhileBusy({ connection, seats }: Platform): void {
  let hasShown = false;
  const startIfNeeded = (): void => {
    if (!hasShown || [...seats].length === 0) return;
    stopListening();
    // The first picture must not wait for the thread.
    connection.flush();
    connection.readWhileBusy();
  };
  const stops = [
    seats.added.on(startIfNeeded),
    treeSignals.mapped.on(() => {
      hasShown = true;
      startIfNeeded();
    }),
    connection.on('close', stopListening),
  ];
  function stopListening(): void {
    for (const stop of stops) stop();
  }
}
