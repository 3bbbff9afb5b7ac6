import { readdirSync, readFileSync } from 'node:fs';
import { runtime } from '../../src/app/runtime.js';

/** What this process holds that a leak would grow. */
export function heldResources() {
  return {
    descriptors: readdirSync('/proc/self/fd').length,
    mappings: readFileSync('/proc/self/maps', 'utf8').split('memfd:').length - 1,
    proxies: runtime().platform.connection.proxyCount,
  };
}
