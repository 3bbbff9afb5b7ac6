import { spawn, type ChildProcess } from 'node:child_process';
import { constants } from 'node:os';
import type { Compositor } from '../testing/index.js';
import { withoutDesktop } from '../testing/runtime-folder.js';

/** Milliseconds that a command gets between SIGTERM and SIGKILL. */
const GRACE = 3000;

/** The exit status that a shell gives for a death by this signal. */
export function statusOfSignal(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/** A command on a private compositor, in a process group of its own that ends with it. */
export class Job {
  /** Resolves to the exit status, by a shell's rules. */
  readonly status: Promise<number>;
  /** Aborts when the command has ended. */
  readonly ended: AbortSignal;
  readonly #child: ChildProcess;

  constructor(compositor: Compositor, command: string, args: readonly string[]) {
    const child = (this.#child = spawn(command, args, {
      detached: true,
      stdio: 'inherit',
      env: { ...withoutDesktop(process.env), ...compositor.env },
    }));
    compositor.adopt(child);
    const ending = new AbortController();
    this.ended = ending.signal;
    this.status = new Promise<number>((resolve) => {
      child.once('exit', (code, signal) => resolve(signal ? statusOfSignal(signal) : (code ?? 1)));
      child.once('error', ({ code }: NodeJS.ErrnoException) => {
        const problem = code === 'ENOENT' ? 'was not found; check its name and the PATH' : `cannot be run (${code})`;
        console.error(`wayframe run: ${JSON.stringify(command)} ${problem}`);
        resolve(code === 'ENOENT' ? 127 : 126);
      });
    }).finally(() => ending.abort());
  }

  /** Whether the command could be started. */
  get hasStarted(): boolean {
    return this.#child.pid !== undefined;
  }

  /** Signals the command and its children. */
  signal(signal: NodeJS.Signals): void {
    const { pid } = this.#child;
    try {
      if (pid !== undefined && !this.ended.aborted) process.kill(-pid, signal);
    } catch {
      // The group has already gone.
    }
  }

  /** Asks the command to end, and kills it if it does not. */
  async end(): Promise<void> {
    this.signal('SIGTERM');
    const timer = setTimeout(() => this.signal('SIGKILL'), GRACE);
    await this.status;
    clearTimeout(timer);
  }
}
