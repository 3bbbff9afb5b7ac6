/**
 * Runs `sharp` in a process of its own. There, loading it stalls nothing, a file that would take for ever can be
 * stopped, a decoder's crash is only an error, and its own copies of glib and pixman never meet the system's.
 */
import type * as ChildProcess from 'node:child_process';
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import { realTime } from '../../ffi/event-loop.js';
import { decoderMain, type Job, type Reply, type Settings } from './decoder-main.js';
import { freeNow } from './garbage.js';
import { checkSize, fitted, MAX_PIXELS, MAX_SIDE } from './limits.js';
import { StoredPicture } from './stored-picture.js';

/** How long the process waits for more work before it gives its memory back. */
const IDLE_MS = 30_000;
const SVG_LIMITS = { seconds: 5, mebibytes: 768 };
const OTHER_LIMITS = { seconds: 60, mebibytes: 2048 };

/** A file, and what to make of it. */
export interface Request extends Omit<Job, 'limits'> {
  readonly file: Uint8Array;
}

/** Why sharp cannot be used, once that is known. */
let problem: string | undefined;
let running: ChildProcess.ChildProcessByStdio<Socket, Socket, null> | undefined;
let idleTimer: NodeJS.Timeout | undefined;
/** Jobs take turns, so that memory holds one at a time. */
let queue: Promise<unknown> = Promise.resolve();

function childProcess(): typeof ChildProcess {
  return createRequire(import.meta.url)('node:child_process') as typeof ChildProcess;
}

function noSharp(format: string): Error {
  return new Error(`${format} needs the package sharp, which ${problem}. Run \`npm install sharp\`, or use PNG`);
}

function findSharp(format: string): string {
  try {
    if (problem === undefined) return createRequire(import.meta.url).resolve('sharp');
  } catch {
    problem = 'is not installed';
  }
  throw noSharp(format);
}

function command(format: string): { args: string[]; env: NodeJS.ProcessEnv } {
  const settings: Settings = { sharpPath: findSharp(format), maxPixels: MAX_PIXELS, maxSide: MAX_SIDE };
  // Some bundlers wrap functions in calls of `__name`.
  const source = `const __name = (f) => f; (${String(decoderMain)})(require, ${String(fitted)}, ${JSON.stringify(settings)})`;
  // A fixed threshold keeps glibc from holding on to large blocks.
  const tuning = { NODE_OPTIONS: '', UV_THREADPOOL_SIZE: '1', MALLOC_MMAP_THRESHOLD_: '1048576' };
  return { args: ['--expose-gc', '--input-type=commonjs', '-e', source], env: { ...process.env, ...tuning } };
}

function preamble({ file, ...rest }: Request): Buffer {
  const job: Job = { limits: rest.format === 'SVG' ? SVG_LIMITS : OTHER_LIMITS, ...rest };
  const text = Buffer.from(JSON.stringify(job));
  return Buffer.concat([new Uint8Array(Uint32Array.of(text.length, file.length).buffer), text]);
}

/** Builds the picture from an answer as that arrives, so that no large copy stalls the event loop. */
class Receiver {
  /** Whether the process has said all, and waits for another job. */
  isInStep = false;
  readonly #format: string;
  #head = Buffer.alloc(0);
  #picture: StoredPicture | undefined;
  #filled = 0;

  constructor(format: string) {
    this.#format = format;
  }

  /** Gives the picture once it is whole. Throws if the answer is a refusal. */
  take(chunk: Buffer): StoredPicture | undefined {
    if (!this.#picture) {
      const head = (this.#head = Buffer.concat([this.#head, chunk]));
      const end = head.length < 4 ? Infinity : 4 + head.readUInt32LE(0);
      if (head.length < end) return undefined;
      this.#picture = this.#allocate(JSON.parse(head.toString('utf8', 4, end)) as Reply);
      chunk = head.subarray(end);
    }
    const { buffer, byteOffset, byteLength } = this.#picture.drawOn().pixels();
    new Uint8Array(buffer, byteOffset, byteLength).set(chunk, this.#filled);
    this.isInStep = (this.#filled += chunk.length) === byteLength;
    return this.isInStep ? this.#picture : undefined;
  }

  /** Drops what has come, and gives the error for a process that ended before its answer did. */
  cutShort(cause: Error | string | number | null): Error {
    this.#picture?.dispose();
    return new Error(`the process that decodes ${this.#format} failed (${String(cause)})`);
  }

  #allocate(reply: Reply): StoredPicture {
    const format = this.#format;
    if (reply.kind === 'pixels') return new StoredPicture(reply, reply.isOpaque ? 'opaque' : 'any');
    this.isInStep = reply.kind === 'refused' || reply.kind === 'too large';
    if (reply.kind === 'too large') return new StoredPicture(checkSize(`the ${format} image`, reply));
    if (reply.kind === 'exhausted') throw new Error(`the ${format} image takes more than ${reply.reason}; simplify it`);
    const reason = reply.reason.split('\n', 1).join();
    if (reply.kind === 'refused')
      throw new Error(`the ${format} data is truncated, corrupt or unsupported (${reason})`);
    problem = `does not load (${reason})`;
    throw noSharp(format);
  }
}

function start(format: string): NonNullable<typeof running> {
  const { args, env } = command(format);
  const child = childProcess().spawn(process.execPath, args, { env, cwd: '/', stdio: ['pipe', 'pipe', 'ignore'] });
  const forget = (): void => {
    if (running === child) running = undefined;
  };
  child.on('error', forget).on('exit', forget);
  // With no descriptors left, there are no pipes either.
  if (child.pid === undefined) throw new Error(`the process that decodes ${format} could not be started`);
  // A broken pipe shows as the end of the process.
  for (const pipe of [child.stdin, child.stdout]) (pipe as Socket).on('error', forget).unref();
  return child as NonNullable<typeof running>;
}

function stop(): void {
  running?.kill('SIGKILL');
  running = undefined;
}

async function run(request: Request): Promise<StoredPicture> {
  realTime.clearTimeout(idleTimer);
  const child = (running ??= start(request.format));
  const receiver = new Receiver(request.format);
  child.ref();
  child.stdout.ref();
  try {
    return await new Promise((resolve, reject: (error: unknown) => void) => {
      child.on('close', (code, signal) => reject(receiver.cutShort(signal ?? code)));
      child.stdout.on('data', (chunk: Buffer) => {
        try {
          const picture = receiver.take(chunk);
          freeNow(chunk);
          if (picture) resolve(picture);
        } catch (error) {
          child.stdout.removeAllListeners('data');
          reject(error);
        }
      });
      child.stdin.write(preamble(request));
      child.stdin.write(request.file);
    });
  } finally {
    child.removeAllListeners('close').unref();
    child.stdout.removeAllListeners('data').unref();
    if (receiver.isInStep) idleTimer = realTime.setTimeout(stop, IDLE_MS).unref();
    else stop();
  }
}

/** Decodes a file when its turn comes, unless the signal has been aborted by then. An error's message is the cause. */
export function decodeElsewhere(request: Request, signal?: AbortSignal): Promise<StoredPicture> {
  const result = queue.then(() => {
    signal?.throwIfAborted();
    return run(request);
  });
  const forget = (): void => undefined;
  queue = result.then(forget, forget);
  return result;
}

/** The same for a caller that cannot wait for a promise. It blocks while a process starts for this one job. */
export function decodeElsewhereNow(request: Request): StoredPicture {
  const { args, env } = command(request.format);
  const input = Buffer.concat([preamble(request), request.file]);
  const ended = childProcess().spawnSync(process.execPath, args, { env, cwd: '/', input, maxBuffer: Infinity });
  const receiver = new Receiver(request.format);
  const picture = ended.error ? undefined : receiver.take(ended.stdout);
  if (!picture) throw receiver.cutShort(ended.error ?? ended.signal ?? ended.status);
  return picture;
}
