import type * as Koffi from 'koffi';
import type { MessagePort } from 'node:worker_threads';

/** The words that both threads share, as indices into {@link Post.words}. */
export const WORD = {
  /** 1 while a thread reads the socket. */
  lock: 0,
  /** One of {@link STATE}. */
  state: 1,
  /** Counts the main thread's reads. */
  reads: 2,
  /** How many bytes the stand-in has read since the main thread last did. */
  backlog: 3,
} as const;

/** How far the stand-in is with a post. Only the main thread may close the socket, and not while it is `watched`. */
export const STATE = { offered: 0, watched: 1, ending: 2, ended: 3 } as const;

/** One display for the thread to look after. */
export interface Post {
  readonly fd: number;
  readonly display: number;
  /** An event queue of the display that stays empty, so that preparing to read on it always succeeds. */
  readonly queue: number;
  /** libwayland's log handler, which only the main thread may call. */
  readonly logHandler: number;
  readonly words: Int32Array;
}

/** What the thread is started with. */
export interface ThreadSettings {
  readonly koffiPath: string;
  readonly soname: string;
  /** How long data may wait for the main thread, in milliseconds. */
  readonly patience: number;
  readonly maxBacklog: number;
  readonly word: typeof WORD;
  readonly state: typeof STATE;
}

/**
 * The thread's whole program. A message gives it a post, or with null ends the post; it answers when it has read events.
 * It is passed as source text, so that no bundler can lose it. Hence it uses nothing from outside itself, and names no
 * inner function, which compilers would wrap in a helper.
 */
export function runStandIn(port: MessagePort, load: (path: string) => typeof Koffi, settings: ThreadSettings): void {
  const { word, state } = settings;
  const PEEK_WITHOUT_WAITING = 0x42;
  const peeked = new Uint8Array(4096);
  let post: Post | null = null;
  let watch: ReturnType<typeof Koffi.node.poll> | null = null;
  let wl: ReturnType<typeof Koffi.load> | undefined;

  port.on('message', (next: Post | null) => {
    watch?.close();
    if (post) {
      Atomics.store(post.words, word.state, state.ended);
      Atomics.notify(post.words, word.state);
    }
    watch = post = null;
    if (!next || Atomics.compareExchange(next.words, word.state, state.offered, state.watched) !== state.offered)
      return;

    const { fd, display, queue, logHandler, words } = (post = next);
    const koffi = load(settings.koffiPath);
    wl ??= koffi.load(settings.soname);
    const prepareRead = wl.func('int wl_display_prepare_read_queue(uintptr_t, uintptr_t)');
    const readEvents = wl.func('int wl_display_read_events(uintptr_t)');
    const setLogHandler = wl.func('void wl_log_set_handler_client(uintptr_t)');
    // libwayland links to libc, so its handle finds these too.
    const receive = wl.func('intptr_t recv(int, void *, size_t, int)');
    const doNothing = wl.func('uintptr_t dlsym(uintptr_t, const char *)')(0, 'getpid') as number;

    watch = koffi.node.poll(fd, { readable: true }, () => {
      const reads = Atomics.load(words, word.reads);
      if (Atomics.wait(words, word.state, state.watched, settings.patience) !== 'timed-out') return watch?.stop();
      if (Atomics.load(words, word.reads) !== reads || Atomics.compareExchange(words, word.lock, 0, 1) !== 0) return;
      // A call of the main thread's handler would wait for that thread, while holding the display's mutex.
      setLogHandler(doNothing);
      while (Atomics.load(words, word.backlog) < settings.maxBacklog) {
        // The end of the stream is left to the main thread: once that is read, libwayland delivers nothing more.
        const bytes = receive(fd, peeked, peeked.length, PEEK_WITHOUT_WAITING) as number;
        if (bytes <= 0 || prepareRead(display, queue) !== 0) break;
        const hasFailed = readEvents(display) < 0;
        if (Atomics.add(words, word.backlog, bytes) === 0) port.postMessage(null);
        if (hasFailed) break;
      }
      setLogHandler(logHandler);
      Atomics.store(words, word.lock, 0);
      Atomics.notify(words, word.lock);
    });
  });
}
