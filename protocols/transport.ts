import { nextTick, setImmediate } from '../ffi/event-loop.js';
import { FdWatcher } from '../ffi/fd-watcher.js';
import { setSendBufferSize } from '../ffi/libc.js';
import { NativeDisplay, type DisplayFailure } from '../ffi/wayland-client.js';
import type { Connection } from './connection.js';
import { ConnectionLostError, ProtocolError } from './errors.js';
import { WlDisplay } from './generated/wayland.js';
import { Inbox } from './inbox.js';
import type { Message } from './message.js';
import { ObjectTable } from './object-table.js';
import { Outbox } from './outbox.js';
import { ProxyState, type AnyProxy, type ProxyHost } from './proxy.js';
import { checkRequest } from './validate.js';
import { Withdrawals } from './withdrawals.js';

/**
 * A compositor drops a client whose socket it cannot write to. Keeping few requests in the kernel
 * leaves room for all their replies, even if it answers the whole backlog while we are busy.
 */
const SEND_BUFFER_BYTES = 24 * 1024;

/** How long listeners may run, in milliseconds, before the socket is emptied again. */
const READ_INTERVAL = 8;

/** What a transport tells its connection. None is called from inside a request. */
export interface TransportEvents {
  /** A batch of events has been delivered. */
  batch(): void;
  /** Congestion has ended. */
  drain(): void;
  /** Everything has been freed, because of `error` or on request. */
  close(error: Error | null): void;
  /** A listener threw. */
  listenerError(error: unknown): void;
}

/** Moves messages between proxies and the socket, on Node's event loop. */
export class Transport implements ProxyHost {
  /** The public face of this transport. */
  readonly connection: Connection;
  /** The `wl_display` object. */
  readonly display: WlDisplay;
  /** The objects that may vanish with their global. */
  readonly withdrawals = new Withdrawals();
  readonly #events: TransportEvents;
  readonly #native: NativeDisplay;
  readonly #objects: ObjectTable;
  readonly #inbox: Inbox;
  readonly #outbox: Outbox;
  readonly #watcher: FdWatcher;
  #failure: Error | null = null;
  #closed = false;
  #flushScheduled = false;
  #turnScheduled = false;
  #owesDrain = false;

  /** Takes over a connected socket. */
  constructor(connection: Connection, fd: number, events: TransportEvents) {
    this.connection = connection;
    this.#events = events;
    setSendBufferSize(fd, SEND_BUFFER_BYTES);
    this.#native = new NativeDisplay(fd, (tag, opcode, args) => this.#inbox.receive(tag, opcode, args));
    this.#objects = new ObjectTable(this.#native);
    this.#inbox = new Inbox(this.#objects, this.withdrawals, (error) => events.listenerError(error));
    this.#outbox = new Outbox(this.#native, this.#objects, () => this.#readAhead());
    this.#watcher = new FdWatcher(fd, () => this.#turn());

    // libwayland owns the display's proxy and handles its events, so it is never attached.
    const display = new ProxyState(this, WlDisplay, 1);
    display.address = this.#native.address;
    display.id = 1;
    this.#objects.add(display);
    this.display = display.proxy as WlDisplay;
  }

  /** Whether everything has been freed. */
  get isClosed(): boolean {
    return this.#closed;
  }

  /** Whether requests are being queued. */
  get isCongested(): boolean {
    return this.#outbox.isBlocked;
  }

  /** The number of live objects. */
  get proxyCount(): number {
    return this.#objects.size;
  }

  /** Sets whether the socket keeps the process alive. */
  setRef(keepAlive: boolean): void {
    this.#watcher.setRef(keepAlive);
  }

  /** Has the socket emptied even while the program blocks the event loop. */
  readWhileBusy(): void {
    if (!this.#closed) this.#native.readWhileBusy(() => this.#turn());
  }

  /** Whether an event of this name and first argument has been read but not delivered. */
  hasPendingEvent(proxy: AnyProxy, name: string, firstArgument: unknown): boolean {
    return this.#inbox.holds(proxy, name, firstArgument);
  }

  /** {@inheritDoc ProxyHost.send} */
  send(target: ProxyState, message: Message, args: unknown[], created: ProxyState | null): void {
    if (this.#closed || this.#failure) return;
    if (this.withdrawals.forbids(target, args, created)) {
      if (message.destructor) this.release(target);
      return;
    }
    const size = checkRequest(target, message, args, created);
    this.#outbox.send({ target, message, args, created, size });
    if (created) this.#objects.add(created);
    if (message.destructor) this.release(target);
    if (this.#flushScheduled) return;
    this.#flushScheduled = true;
    nextTick(() => {
      this.#flushScheduled = false;
      this.flush();
    });
  }

  /** {@inheritDoc ProxyHost.release} */
  release(target: ProxyState): void {
    if (!target.alive) return;
    this.#objects.remove(target);
    this.#outbox.free(target);
  }

  /** Writes as much as the socket takes, and arranges to write the rest. */
  flush(): void {
    if (this.#closed || this.#failure) return;
    this.#owesDrain ||= this.#outbox.isBlocked;
    this.#outbox.flush();
    const blocked = this.#outbox.isBlocked;
    this.#watcher.watchWritable(blocked);
    if (blocked) {
      this.#owesDrain = true;
      // A hang-up is not a failure yet: a protocol error may wait unread, and reading finds both.
      this.#noteFailure();
    } else if (this.#owesDrain) {
      this.#scheduleTurn();
    }
  }

  /** Writes what the socket takes, then frees everything. */
  close(): void {
    this.flush();
    this.#tearDown(null);
  }

  /** One turn: write, read everything, and only then run listeners. */
  #turn(): void {
    if (this.#outbox.isBlocked) this.flush();
    this.#read();
    if (this.#inbox.length > 0) {
      this.#deliverBatch();
      if (!this.#closed) this.#events.batch();
    }
    if (this.#failure) {
      if (this.#inbox.length === 0) this.#tearDown(this.#failure);
    } else if (this.#owesDrain && !this.#outbox.isBlocked && !this.#closed) {
      this.#owesDrain = false;
      this.#events.drain();
    }
  }

  /** Delivers the events that wait now. Those read meanwhile make the next batch. */
  #deliverBatch(): void {
    let lastRead = performance.now();
    for (let left = this.#inbox.length; left > 0 && !this.#closed; left--) {
      this.#inbox.deliverNext();
      if (left > 1 && performance.now() - lastRead > READ_INTERVAL) {
        this.#readAhead();
        lastRead = performance.now();
      }
    }
  }

  #read(): void {
    if (!this.#closed && !this.#failure && !this.#native.read()) this.#noteFailure();
  }

  /** Empties the socket while the program is busy, so that the compositor can go on writing. */
  #readAhead(): void {
    this.#read();
    if (this.#inbox.length > 0) this.#scheduleTurn();
  }

  #scheduleTurn(): void {
    if (this.#turnScheduled) return;
    this.#turnScheduled = true;
    setImmediate(() => {
      this.#turnScheduled = false;
      this.#turn();
    });
  }

  #noteFailure(): void {
    const failure = this.#native.failure();
    if (!failure) return;
    this.#failure ??= this.#describe(failure);
    this.#scheduleTurn();
  }

  #describe({ cause, log, protocol }: DisplayFailure): Error {
    if (!protocol) {
      const hungUp = cause.code === 'EPIPE' || cause.code === 'ECONNRESET';
      const reason = log || (hungUp ? 'it closed the socket' : cause.reason);
      return new ConnectionLostError(`Lost the connection to the Wayland compositor: ${reason}`, { cause });
    }
    const owner = protocol.objectId === 1 ? WlDisplay : this.#objects.withId(protocol.objectId);
    return new ProtocolError({
      ...protocol,
      interfaceName: protocol.interfaceName ?? 'unknown',
      codeName: owner?.descriptor.errors?.[protocol.code] ?? null,
    });
  }

  #tearDown(error: Error | null): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#watcher.close();
    this.#inbox.clear();
    this.#outbox.clear();
    this.#objects.clear();
    this.#native.disconnect();
    this.#events.close(error);
  }
}
