import { createRequire } from 'node:module';

/** Wayframe's version. */
export function packageVersion(): string {
  // By name, since bundling moves this module.
  return (createRequire(import.meta.url)('wayframe/package.json') as { version: string }).version;
}
