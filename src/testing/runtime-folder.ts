import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { installCommands } from '../../ffi/packages.js';
import { waitFor } from './wait.js';

/** An executable, and the Debian package that holds it. */
export interface Program {
  readonly command: string;
  readonly debianPackage: string;
  /** Error output that means failure, though the program exits with 0. */
  readonly failurePattern?: RegExp;
}

/** Variables to add to the environment. */
export type Variables = Readonly<Record<string, string>>;

/**
 * Reads lines that list the live process groups and their stray files. Its input ends when this process does, however that happens,
 * so it cleans up after signals and SIGKILL alike, and we need no signal handler in the user's program.
 */
const JANITOR = `
trap '' HUP INT TERM
while read -r line && read -r more; do groups=$line; files=$more; done
rm -f -- $files
for group in $groups; do kill -s KILL -- "-$group"; done
rm -rf -- "$1" || { sleep 1; rm -rf -- "$1"; }`;

/** A socket's path has room for 107 bytes; this leaves enough for our own part. */
const LONGEST_PARENT_PATH = 50;
const TOOL_TIMEOUT = 30_000;
const SERVER_TIMEOUT = 60_000;

/** Variables that would lead a program to the user's own desktop. */
const DESKTOP_VARIABLES = ['WAYLAND_DISPLAY', 'WAYLAND_SOCKET', 'DISPLAY', 'SWAYSOCK', 'I3SOCK'];

/** Variables that keep a program off the user's own session bus, and so away from their screen reader. */
export const NO_BUSES: Variables = { DBUS_SESSION_BUS_ADDRESS: 'disabled:', AT_SPI_BUS_ADDRESS: '' };

/** An environment with nothing that leads to the user's own desktop. */
export function withoutDesktop(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(environment).filter(([name]) => !DESKTOP_VARIABLES.includes(name)));
}

const openFolders = new Set<RuntimeFolder>();

function discardOpenFolders(): void {
  for (const folder of openFolders) folder.discard();
}

/** A private `XDG_RUNTIME_DIR` and the servers that run in it. Neither outlives this process nor keeps it alive. */
export class RuntimeFolder {
  /** Where the folder is. */
  readonly path: string;
  readonly #janitor: ChildProcess;
  readonly #servers = new Set<ChildProcess>();
  readonly #killed = new WeakSet<ChildProcess>();
  readonly #strays: string[] = [];
  #failure: string | null = null;
  #closing: Promise<void> | null = null;

  /** Creates the folder. */
  constructor() {
    const parent = resolve(tmpdir());
    this.path = mkdtempSync(join(Buffer.byteLength(parent) <= LONGEST_PARENT_PATH ? parent : '/tmp', 'wayframe-'));
    this.#janitor = spawn('/bin/sh', ['-c', JANITOR, 'wayframe-janitor', this.path], {
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
      env: { PATH: `${process.env.PATH ?? ''}:/usr/bin:/bin` },
    });
    // Without a janitor, close() and the exit handler still clean up.
    this.#janitor.on('error', () => {}).unref();
    (this.#janitor.stdin as Socket | null)?.on('error', () => {}).unref();
    if (openFolders.size === 0) process.on('exit', discardOpenFolders);
    openFolders.add(this);
  }

  /** Starts a server that runs until the folder closes, and resolves to its process id. `user` is a uid and gid. */
  async start(program: Program, args: readonly string[], variables: Variables = {}, user?: number): Promise<number> {
    this.checkRunning();
    const logPath = this.logOf(program);
    const log = openSync(logPath, 'a');
    const env = this.#environment(variables);
    const server = spawn(program.command, args, {
      detached: true,
      stdio: ['ignore', log, log],
      env,
      uid: user,
      gid: user,
    });
    closeSync(log);
    if (server.pid === undefined) throw explain(program, (await once(server, 'error'))[0]);
    server.unref();
    this.adoptGroup(server);
    server.once('exit', (code, signal) => {
      if (this.#killed.has(server)) return;
      this.#failure ??= `${program.command} ended with ${signal ?? `status ${code}`}. Its log ends:\n${tail(logPath)}`;
    });
    return server.pid;
  }

  /** Has a detached child's process group killed when the child ends, or the folder closes. */
  adoptGroup(leader: ChildProcess): void {
    if (leader.pid === undefined) return;
    this.#servers.add(leader);
    this.#tellJanitor();
    leader.once('exit', () => {
      killGroup(leader);
      this.#servers.delete(leader);
      this.#tellJanitor();
    });
  }

  /** Kills one server, if it still runs. That does not count as a failure. */
  async kill(pid: number): Promise<void> {
    const server = [...this.#servers].find((each) => each.pid === pid);
    if (!server) return;
    this.#killed.add(server);
    killGroup(server);
    await exitOf(server);
  }

  /** Forgets that a server ended by itself, so that another can take its place. Throws if the folder is closed. */
  recover(): void {
    if (!this.#closing) this.#failure = null;
    this.checkRunning();
  }

  /** The file that holds a server's output. */
  logOf(program: Program): string {
    return join(this.path, `${program.command}.log`);
  }

  /** Has a server's file outside the folder removed too, while the server still holds its name. No spaces. */
  adopt(path: string): void {
    this.#strays.push(path);
    this.#tellJanitor();
  }

  /** Runs a short-lived tool in the folder, and resolves to its output. */
  async run(program: Program, args: readonly string[], variables: Variables = {}): Promise<Buffer> {
    this.checkRunning();
    try {
      const { stdout, stderr } = await promisify(execFile)(program.command, args, {
        cwd: this.path,
        env: this.#environment(variables),
        encoding: 'buffer',
        maxBuffer: Infinity,
        timeout: TOOL_TIMEOUT,
      });
      const complaint = program.failurePattern?.exec(String(stderr));
      if (complaint) throw new Error(complaint[0]);
      return stdout;
    } catch (error) {
      this.checkRunning();
      throw explain(program, error);
    }
  }

  /** As `waitFor`, with the patience that a server needs; but gives up at once, with the reason, if one has ended. */
  waitFor<T>(message: string, condition: () => T | Promise<T>): Promise<Exclude<T, false | null | undefined>> {
    return waitFor(
      () => {
        this.checkRunning();
        return condition();
      },
      { timeout: SERVER_TIMEOUT, message },
    );
  }

  /** Throws, with the reason, if the folder is closed or one of its servers has ended. */
  checkRunning(): void {
    if (this.#failure) throw new Error(this.#failure);
  }

  /** Ends the servers and removes the folder. Safe to call again. */
  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  /** As `close`, but does not wait for the processes to go. */
  discard(): void {
    this.#removeStrays();
    this.#servers.forEach(killGroup);
    rmSync(this.path, { recursive: true, force: true, maxRetries: 3 });
  }

  async #close(): Promise<void> {
    this.#failure = 'The compositor has been stopped; start another with startCompositor().';
    this.#removeStrays();
    const exits = [...this.#servers].map(exitOf);
    this.#servers.forEach(killGroup);
    await Promise.all(exits);
    this.#janitor.stdin?.end();
    await exitOf(this.#janitor);
    this.discard();
    openFolders.delete(this);
    if (openFolders.size === 0) process.off('exit', discardOpenFolders);
  }

  #removeStrays(): void {
    for (const path of this.#strays.splice(0)) rmSync(path, { force: true });
    this.#tellJanitor();
  }

  #tellJanitor(): void {
    if (!this.#janitor.stdin?.writable) return;
    this.#janitor.stdin.write(
      `${[...this.#servers].map((server) => server.pid).join(' ')}\n${this.#strays.join(' ')}\n`,
    );
  }

  #environment(variables: Variables): NodeJS.ProcessEnv {
    return {
      ...withoutDesktop(process.env),
      WAYLAND_DEBUG: undefined,
      ...NO_BUSES,
      DBUS_SYSTEM_BUS_ADDRESS: 'disabled:',
      XDG_RUNTIME_DIR: this.path,
      ...variables,
    };
  }
}

async function exitOf(child: ChildProcess): Promise<void> {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  child.ref();
  await once(child, 'exit');
}

function killGroup({ pid }: ChildProcess): void {
  try {
    if (pid !== undefined) process.kill(-pid, 'SIGKILL');
  } catch {
    // The group has already gone.
  }
}

function tail(path: string): string {
  try {
    return readFileSync(path, 'utf8').trimEnd().split('\n').slice(-15).join('\n');
  } catch {
    return '(no log)';
  }
}

function explain({ command, debianPackage }: Program, cause: unknown): Error {
  const { code, message } = cause as NodeJS.ErrnoException;
  const missing = `${command} is not on the PATH. Run ${installCommands(debianPackage)}.`;
  return new Error(code === 'ENOENT' ? missing : `${command} failed: ${message}`, { cause });
}
