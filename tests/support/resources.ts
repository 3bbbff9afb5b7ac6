import { readdirSync, readFileSync } from 'node:fs';
import { runtime } from '../../src/runtime/runtime.js';

/** What this process holds that a leak would grow. */
export function heldResources() {
  return {
    descriptors: readdirSync('/proc/self/fd').length,
    mappings: readFileSync('/proc/self/maps', 'utf8').split('memfd:').length - 1,
    proxies: runtime().platform.connection.proxyCount,
  };
}

/** Whether the input thread is at work: two event loops of the process watch one socket. */
export function hasInputThread(pid: number | 'self' = 'self') {
  const watched = readdirSync(`/proc/${pid}/fdinfo`).flatMap((fd) => {
    try {
      return readFileSync(`/proc/${pid}/fdinfo/${fd}`, 'utf8').match(/^tfd: +\d+/gm) ?? [];
    } catch {
      // Closed since the listing, as the listing's own descriptor is.
      return [];
    }
  });
  return new Set(watched).size < watched.length;
}
