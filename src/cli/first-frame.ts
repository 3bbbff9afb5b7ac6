import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Compositor } from '../testing/index.js';

/** The requests that put a window on the screen, in order. */
const STEPS = [/\.ack_configure\(/, /\.attach\(wl_buffer/, /wl_surface[@#]\d+\.commit\(/];

/**
 * Calls back the moment a client of Weston commits a window's first picture, which is sooner than screenshots could
 * tell. Where Weston's protocol log cannot be had, it never does. Returns the function that stops watching.
 */
export function watchFirstFrame(compositor: Compositor, onFrame: () => void): () => void {
  const log = spawn('weston-debug', ['proto'], {
    env: { ...process.env, ...compositor.env, WAYLAND_SOCKET: undefined },
    stdio: ['ignore', 'pipe', 'ignore'],
  }).on('error', () => {});
  const stop = (): void => void log.kill('SIGKILL');
  let step = 0;
  createInterface({ input: log.stdout }).on('line', (line) => {
    if (!STEPS[step]?.test(line) || ++step < STEPS.length) return;
    onFrame();
    stop();
  });
  return stop;
}
