import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import type { Connection } from '../../protocols/index.js';

/** The number of descriptors that this process has open. */
export const openFds = () => readdirSync('/proc/self/fd').length;

/** Resolves with the arguments of the connection's next event of this name. */
export const next = (connection: Connection, event: 'close' | 'drain') =>
  new Promise<unknown>((resolve) => connection.on(event, (error?: unknown) => resolve(error)));

/** Runs a module in a process of its own, with `wayframe/wayland` as `wl`, and returns its output. */
export async function runScript(source: string, env: NodeJS.ProcessEnv = {}) {
  const entry = new URL('../../protocols/index.ts', import.meta.url).href;
  const args = ['--import=tsx', '--input-type=module', '-e', `import * as wl from '${entry}';${source}`];
  const options = { env: { ...process.env, ...env }, timeout: 25_000 };
  return promisify(execFile)(process.execPath, args, options);
}
