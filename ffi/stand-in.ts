import { createRequire } from 'node:module';
import type { Worker } from 'node:worker_threads';
import { driver } from './active-driver.js';
import { runStandIn, STATE, WORD, type Post, type ThreadSettings } from './stand-in-thread.js';

/** How long data may wait for the main thread, in milliseconds. An 8,000 Hz mouse fills the socket in twice that. */
const PATIENCE = 25;
/** The most that is read on behalf of one blocked spell, so that a hung program does not fill the memory. */
const MAX_BACKLOG_BYTES = 2 * 1024 * 1024;
/** How long the main thread waits for an answer from the other, in milliseconds, in case that has died. */
const MAX_WAIT = 2000;

/** Kept for later connections. After a failure, the next connection starts another. */
let thread: Worker | null = null;
let onDuty: StandIn | null = null;
let hasWarned = false;

function relieve(): void {
  onDuty?.dispose();
}

function giveUp(error: Error): void {
  thread = null;
  relieve();
  process.off('exit', relieve);
  if (hasWarned) return;
  hasWarned = true;
  process.emitWarning(`Input is not read while a handler runs, since no thread can do it: ${error.message}`);
}

function startThread(soname: string): Worker {
  const settings: ThreadSettings = {
    koffiPath: createRequire(import.meta.url).resolve('koffi'),
    soname,
    patience: PATIENCE,
    maxBacklog: MAX_BACKLOG_BYTES,
    word: WORD,
    state: STATE,
  };
  const source = `const threads = require('node:worker_threads');
    (${runStandIn.toString()})(threads.parentPort, require, threads.workerData);`;
  // The program's preloads stay out of it, and so do its standard streams.
  const options = { eval: true, workerData: settings, execArgv: [], env: {}, stdout: true, stderr: true };
  const worker = new (process.getBuiltinModule('node:worker_threads').Worker)(source, options);
  worker.on('message', () => onDuty?.onBacklog()).on('error', giveUp);
  worker.unref();
  // Node would stop the thread wherever it is, and koffi aborts if that is inside a call.
  process.prependListener('exit', relieve);
  return worker;
}

/**
 * Empties a display's socket from another thread while the main one is busy, since a compositor drops a client whose
 * socket is full. The events wait inside libwayland, for the main thread to dispatch. One display has it at a time.
 */
export class StandIn {
  readonly #words = new Int32Array(new SharedArrayBuffer(4 * Object.keys(WORD).length));

  /** `onBacklog` is called from the event loop when events wait although the socket is empty. */
  private constructor(readonly onBacklog: () => void) {}

  /** Whether a stand-in can be had now. It needs koffi, and the main thread's warning of an exit. */
  static get isAvailable(): boolean {
    const { isMainThread } = process.getBuiltinModule('node:worker_threads');
    return isMainThread && driver().name === 'koffi' && !onDuty;
  }

  /** Starts to watch. Null, with a warning, if no thread can be started. */
  static start(soname: string, post: Omit<Post, 'words'>, onBacklog: () => void): StandIn | null {
    try {
      thread ??= startThread(soname);
    } catch (error) {
      giveUp(error as Error);
      return null;
    }
    onDuty = new StandIn(onBacklog);
    thread.postMessage({ ...post, words: onDuty.#words } satisfies Post);
    return onDuty;
  }

  /** Keeps the other thread off the socket until {@link endRead}. Returns whether it has left events to dispatch. */
  beginRead(): boolean {
    while (Atomics.compareExchange(this.#words, WORD.lock, 0, 1) !== 0) {
      if (Atomics.wait(this.#words, WORD.lock, 1, MAX_WAIT) === 'timed-out') break;
    }
    Atomics.add(this.#words, WORD.reads, 1);
    return Atomics.exchange(this.#words, WORD.backlog, 0) > 0;
  }

  /** Lets the other thread at the socket again. */
  endRead(): void {
    Atomics.store(this.#words, WORD.lock, 0);
  }

  /** Returns once the other thread has let go of the socket and the display. */
  dispose(): void {
    if (onDuty !== this) return;
    onDuty = null;
    if (Atomics.exchange(this.#words, WORD.state, STATE.ending) !== STATE.watched || !thread) return;
    thread.postMessage(null);
    Atomics.notify(this.#words, WORD.state);
    Atomics.wait(this.#words, WORD.state, STATE.ending, MAX_WAIT);
  }
}
