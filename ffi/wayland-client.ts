import { driver } from './active-driver.js';
import { SystemError } from './errno.js';
import { isReadable } from './libc.js';
import { defineLibrary } from './library.js';
import { NativeBlock, pointerSize, readString } from './memory.js';
import { StandIn } from './stand-in.js';

/** libwayland-client, 1.20 or later. */
export const libwayland = defineLibrary(
  { soname: 'libwayland-client.so.0', debianPackage: 'libwayland-client0' },
  {
    wl_display_connect_to_fd: ['pointer', 'int'],
    wl_display_create_queue: ['pointer', 'pointer'],
    wl_display_disconnect: ['void', 'pointer'],
    wl_display_dispatch_pending: ['int', 'pointer'],
    wl_display_flush: ['int', 'pointer'],
    wl_display_get_error: ['int', 'pointer'],
    wl_display_get_protocol_error: ['uint', 'pointer', 'pointer', 'pointer'],
    wl_display_prepare_read: ['int', 'pointer'],
    wl_display_read_events: ['int', 'pointer'],
    wl_event_queue_destroy: ['void', 'pointer'],
    wl_log_set_handler_client: ['void', 'pointer'],
    wl_proxy_add_dispatcher: ['int', 'pointer', 'pointer', 'pointer', 'pointer'],
    wl_proxy_destroy: ['void', 'pointer'],
    wl_proxy_get_id: ['uint', 'pointer'],
    wl_proxy_get_user_data: ['pointer', 'pointer'],
    wl_proxy_marshal_array_flags: ['pointer', 'pointer', 'uint', 'pointer', 'uint', 'uint', 'pointer'],
  },
);

const libc = defineLibrary(
  { soname: 'libc.so.6', debianPackage: 'libc6' },
  { vsnprintf: ['int', 'buffer', 'size', 'pointer', 'pointer'] },
);

/** Takes one event, with its proxy's tag. It runs under libwayland's frames, so it must only copy the arguments out. */
export type EventSink = (tag: number, opcode: number, args: number) => void;

/** Why a display stopped working. */
export interface DisplayFailure {
  /** The error of the socket, or libwayland's stand-in for a protocol error. */
  readonly cause: SystemError;
  /** What libwayland logged while it failed. */
  readonly log: string;
  /** The compositor's complaint, if it sent one. */
  readonly protocol: {
    readonly interfaceName: string | null;
    readonly objectId: number;
    readonly code: number;
    readonly detail: string;
  } | null;
}

/** Ends one drain after about 4 MiB, so that an endless flood cannot starve the event loop. */
const MAX_READS = 1024;

/** The display that is inside `read`. libwayland calls back only from there. */
let reading: { readonly sink: EventSink; log: string; thrown?: unknown } | null = null;
let dispatcher = 0;
let logHandler = 0;

function installCallbacks(): void {
  dispatcher = driver().callback(
    'int',
    ['pointer', 'pointer', 'uint', 'pointer', 'pointer'],
    (tag, _proxy, opcode, _message, args) => {
      try {
        reading?.sink(tag, opcode, args);
      } catch (error) {
        if (reading) reading.thrown ??= error;
      }
      return 0;
    },
  );

  const line = Buffer.alloc(1024);
  // Every Linux ABI that Node runs on hands a va_list over as one word.
  logHandler = driver().callback('void', ['pointer', 'pointer'], (format, list) => {
    const length = libc.load().vsnprintf(line, line.length, format, list);
    const text = line.toString('utf8', 0, Math.min(length, line.length - 1));
    if (reading) reading.log += text;
    else process.stderr.write(text);
    return undefined;
  });
  libwayland.load().wl_log_set_handler_client(logHandler);
}

/** A `struct wl_display` and the calls on its proxies. No method waits for the compositor. */
export class NativeDisplay {
  /** The display's address, which is also that of the `wl_display` proxy. */
  readonly address: number;
  readonly #wl = libwayland.load();
  readonly #fd: number;
  readonly #sink: EventSink;
  #log = '';
  #standIn: StandIn | null = null;
  #emptyQueue = 0;

  /** Takes over a connected socket. */
  constructor(fd: number, sink: EventSink) {
    if (dispatcher === 0) installCallbacks();
    this.#fd = fd;
    this.#sink = sink;
    this.address = this.#wl.wl_display_connect_to_fd(fd);
    if (this.address === 0) throw new SystemError('wl_display_connect_to_fd');
  }

  /** Buffers a request. With an interface, returns the new proxy, or 0 if memory ran out. */
  marshal(proxy: number, opcode: number, args: number, created: number, version: number): number {
    return this.#wl.wl_proxy_marshal_array_flags(proxy, opcode, created, version, 0, args);
  }

  /** Routes a new proxy's events to the sink under a tag above 0, and returns its object id. */
  adopt(proxy: number, tag: number): number {
    this.#wl.wl_proxy_add_dispatcher(proxy, dispatcher, tag, tag);
    return this.#wl.wl_proxy_get_id(proxy);
  }

  /** The tag that a proxy was adopted under. */
  tagOf(proxy: number): number {
    return this.#wl.wl_proxy_get_user_data(proxy);
  }

  /** Frees a proxy without telling the compositor. */
  destroy(proxy: number): void {
    this.#wl.wl_proxy_destroy(proxy);
  }

  /** Writes out the buffer. False if some is left: the socket is full, or it has failed. */
  flush(): boolean {
    return this.#wl.wl_display_flush(this.address) >= 0;
  }

  /** Passes every event that the socket holds to the sink. False if the display has failed. */
  read(): boolean {
    const wl = this.#wl;
    const state: NonNullable<typeof reading> = (reading = { sink: this.#sink, log: '' });
    let healthy = true;
    try {
      if (this.#standIn?.beginRead()) healthy = wl.wl_display_dispatch_pending(this.address) >= 0;
      for (let reads = 0; healthy && reads < MAX_READS && isReadable(this.#fd); reads++) {
        // prepare_read refuses only while events wait, and dispatch_pending takes those.
        const prepared = wl.wl_display_prepare_read(this.address) === 0;
        healthy =
          (!prepared || wl.wl_display_read_events(this.address) >= 0) &&
          wl.wl_display_dispatch_pending(this.address) >= 0;
      }
    } finally {
      this.#standIn?.endRead();
      reading = null;
    }
    this.#log = state.log;
    if (state.thrown) throw new Error('Could not decode a Wayland event', { cause: state.thrown });
    return healthy;
  }

  /** Has another thread empty the socket while this one is busy, if one can. Call `read` when `onBacklog` is called. */
  readWhileBusy(onBacklog: () => void): void {
    if (!StandIn.isAvailable) return;
    this.#emptyQueue ||= this.#wl.wl_display_create_queue(this.address);
    const post = { fd: this.#fd, display: this.address, queue: this.#emptyQueue, logHandler };
    if (post.queue !== 0) this.#standIn = StandIn.start(libwayland.soname, post, onBacklog);
  }

  /** Why the display has failed, or null while it works. */
  failure(): DisplayFailure | null {
    const errno = this.#wl.wl_display_get_error(this.address);
    if (errno === 0) return null;
    const cause = new SystemError('The Wayland socket', errno);
    const log = this.#log.trim();
    // The compositor's words reach a client through the log alone.
    const detail = /: error -?\d+: (.*)/s.exec(log)?.[1];
    if (detail === undefined && cause.code !== 'EPROTO') return { cause, log, protocol: null };

    const word = pointerSize();
    const out = new NativeBlock(2 * word);
    const code = this.#wl.wl_display_get_protocol_error(this.address, out.address, out.address + word);
    const objectId = out.bytes.readUInt32LE(word);
    // The name is the first member of a `struct wl_interface`.
    if (out.getPointer(0) !== 0) out.copyFrom(out.getPointer(0), word);
    const interfaceName = readString(out.getPointer(0));
    return { cause, log, protocol: { interfaceName, objectId, code, detail: detail ?? '' } };
  }

  /** Closes the socket and frees the display. Destroy its proxies first. */
  disconnect(): void {
    this.#standIn?.dispose();
    if (this.#emptyQueue !== 0) this.#wl.wl_event_queue_destroy(this.#emptyQueue);
    this.#wl.wl_display_disconnect(this.address);
  }
}
