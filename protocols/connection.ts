import { inspect } from 'node:util';
import { queueMicrotask } from '../ffi/event-loop.js';
import { libwayland } from '../ffi/wayland-client.js';
import type { ProxyClass } from './descriptor.js';
import { ConnectError, ConnectionLostError } from './errors.js';
import type { WlRegistry } from './generated/wayland.js';
import { Listeners } from './listeners.js';
import { checkOptions } from './options.js';
import { stateOf, type AnyProxy } from './proxy.js';
import { openSocket } from './socket.js';
import { Transport } from './transport.js';

/** An object that the compositor offers to every client. */
export interface Global {
  /** The compositor's number for it. */
  readonly name: number;
  /** Its interface, such as `wl_output`. */
  readonly interface: string;
  /** The newest version that the compositor speaks. */
  readonly version: number;
}

/** The options of {@link Connection.open}. */
export interface ConnectOptions {
  /**
   * A socket's name in `XDG_RUNTIME_DIR`, or its absolute path. By default the environment's. That is `WAYLAND_SOCKET`,
   * else `WAYLAND_DISPLAY`, else `wayland-0`.
   */
  readonly display?: string | undefined;
  /** Gives up on a compositor that accepts the socket but does not answer. */
  readonly signal?: AbortSignal | undefined;
}

/** The events of a connection and their arguments. */
export interface ConnectionEvents {
  /**
   * A global appeared after the connection was opened. One that goes again before the program could hear of it is left
   * out.
   */
  global: [global: Global];
  /** A global went away. Dispose of what was bound to it. */
  globalRemove: [global: Global];
  /** The listeners of a batch of events have all run. This is the place to act on merged input. */
  batch: [];
  /** Congestion has ended: every queued request has been written. */
  drain: [];
  /** The connection has ended and is freed. The error is null after `close()`. */
  close: [error: Error | null];
}

const EVENT_NAMES: readonly string[] = ['global', 'globalRemove', 'batch', 'drain', 'close'];

function throwUncaught(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}

/**
 * A connection to a compositor, driven by Node's event loop. Once it has ended, requests are
 * dropped and the objects that they return are inert, so that callers need no checks.
 */
export class Connection {
  /** Takes what a listener throws; delivery goes on. By default it becomes an uncaught exception. */
  onListenerError: (error: unknown) => void = throwUncaught;

  readonly #transport: Transport;
  readonly #registry: WlRegistry;
  readonly #listeners = new Listeners();
  /** The rejecters of the round trips under way, which end in order. */
  readonly #roundtrips: ((error: Error) => void)[] = [];
  #globals: readonly Global[] = [];
  #referenced = true;
  #endedBy: Error | null = null;

  private constructor(fd: number) {
    this.#transport = new Transport(this, fd, {
      batch: () => this.#emit('batch'),
      drain: () => this.#emit('drain'),
      close: (error) => this.#onClose(error),
      listenerError: (error) => this.#report(error),
    });
    this.#registry = this.#transport.display.getRegistry();
    this.#registry.on('global', (name, interfaceName, version) =>
      this.#onGlobal({ name, interface: interfaceName, version }),
    );
    this.#registry.on('globalRemove', (name) => this.#onGlobalRemove(name));
  }

  /** Connects, and resolves once the globals are known. Rejects with {@link ConnectError}. */
  static async open(options: ConnectOptions = {}): Promise<Connection> {
    checkOptions('Connection.open', options, ['display', 'signal']);
    const { display, signal } = options;
    signal?.throwIfAborted();
    libwayland.load();
    const { fd, path } = openSocket(display);
    const connection = new Connection(fd);
    const abort = (): void => connection.close();
    signal?.addEventListener('abort', abort);
    try {
      await connection.roundtrip();
      if (connection.#endedBy) throw connection.#endedBy;
      return connection;
    } catch (cause) {
      signal?.throwIfAborted();
      throw new ConnectError(
        `The Wayland compositor at ${path ?? 'WAYLAND_SOCKET'} did not finish the handshake. ` +
          `Check its log. ${(cause as Error).message}`,
        path,
        { cause },
      );
    } finally {
      signal?.removeEventListener('abort', abort);
    }
  }

  /** The globals on offer now, oldest first. The array is a snapshot. */
  get globals(): readonly Global[] {
    return this.#globals;
  }

  /** Whether the connection has been closed or lost. */
  get isClosed(): boolean {
    return this.#transport.isClosed;
  }

  /**
   * Whether the socket is full, so that requests wait in memory. `drain` marks the end. They keep their order, and
   * objects made meanwhile work as usual. The queue has no limit, so a program that produces without end should pause.
   */
  get isCongested(): boolean {
    return this.#transport.isCongested;
  }

  /** The number of live protocol objects, with the display and the registry; 0 once closed. */
  get proxyCount(): number {
    return this.#transport.proxyCount;
  }

  /** Listens to an event, and returns the function that stops listening. */
  on<Name extends keyof ConnectionEvents>(
    event: Name,
    listener: (...args: ConnectionEvents[Name]) => void,
  ): () => void {
    if (!EVENT_NAMES.includes(event)) {
      throw new TypeError(`A connection has no event "${event}". Its events: ${EVENT_NAMES.join(', ')}`);
    }
    return this.#listeners.add(event, listener);
  }

  /** Binds the first global of an interface, as {@link bindGlobal} does. Throws if there is none. */
  bind<T extends AnyProxy>(Class: ProxyClass<T>, maxVersion?: number): T {
    const proxy = this.tryBind(Class, maxVersion);
    if (proxy) return proxy;
    throw new Error(
      `Connection.bind: the compositor does not offer ${Class.descriptor.name}. ` +
        'Use tryBind for a protocol that the program can do without.',
    );
  }

  /** Like {@link bind}, but null if the compositor does not offer the interface. */
  tryBind<T extends AnyProxy>(Class: ProxyClass<T>, maxVersion?: number): T | null {
    const name = interfaceNameOf(Class);
    const global = this.#globals.find((candidate) => candidate.interface === name);
    return global ? this.bindGlobal(global, Class, maxVersion) : null;
  }

  /**
   * Binds a global at the newest version that the compositor, the class and `maxVersion` allow. Pass the newest version
   * whose events you handle. Throws if the global has been removed.
   */
  bindGlobal<T extends AnyProxy>(global: Global, Class: ProxyClass<T>, maxVersion = Infinity): T {
    const name = interfaceNameOf(Class);
    if (!(maxVersion >= 1 && Math.floor(maxVersion) === maxVersion)) {
      throw new RangeError(`Binding ${name}: maxVersion must be a whole number from 1, not ${inspect(maxVersion)}`);
    }
    const offered = this.#globals.find((candidate) => candidate.name === global.name);
    if (!offered) {
      throw new Error(`Binding ${name}: global ${global.name} is not on offer. Watch globalRemove.`);
    }
    if (offered.interface !== name) {
      throw new TypeError(`Binding ${name}: global ${global.name} is a ${offered.interface}`);
    }
    const version = Math.min(offered.version, Class.descriptor.version, maxVersion);
    return this.#registry.bind(offered.name, Class, version);
  }

  /** @internal Like {@link bindGlobal}, but once the global is removed, requests that name its objects are dropped. */
  bindWhileOffered<T extends AnyProxy>(global: Global, Class: ProxyClass<T>, maxVersion?: number): T {
    const proxy = this.bindGlobal(global, Class, maxVersion);
    this.#transport.withdrawals.tie(stateOf(proxy)!, global.name);
    return proxy;
  }

  /**
   * Resolves once the compositor has handled every earlier request and their events have been
   * delivered. Rejects if the connection ends first. Keeps the process alive meanwhile.
   */
  roundtrip(): Promise<void> {
    if (this.#endedBy) return Promise.reject(this.#endedBy);
    return new Promise((resolve, reject) => {
      this.#roundtrips.push(reject);
      this.#updateRef();
      this.#transport.display.sync().on('done', () => {
        this.#roundtrips.shift();
        this.#updateRef();
        resolve();
      });
    });
  }

  /** Writes buffered requests now rather than after the current tick. Never blocks. */
  flush(): void {
    this.#transport.flush();
  }

  /** @internal Has another thread empty the socket while the program blocks the event loop, where that is possible. */
  readWhileBusy(): void {
    this.#transport.readWhileBusy();
  }

  /** Lets the connection keep the process alive, as it does at first. */
  ref(): void {
    this.#referenced = true;
    this.#updateRef();
  }

  /** Lets the process exit while the connection is open. Events still arrive until then. */
  unref(): void {
    this.#referenced = false;
    this.#updateRef();
  }

  /**
   * Disconnects, and frees every object and descriptor. Safe to call twice, or in a listener. Await a round trip
   * first if the last requests must take effect.
   */
  close(): void {
    this.#transport.close();
  }

  #updateRef(): void {
    this.#transport.setRef(this.#referenced || this.#roundtrips.length > 0);
  }

  #onGlobal(global: Global): void {
    // Binding a global that has come and gone already would be a protocol error.
    if (this.#transport.hasPendingEvent(this.#registry, 'globalRemove', global.name)) return;
    this.#globals = [...this.#globals, global];
    this.#emit('global', global);
  }

  #onGlobalRemove(name: number): void {
    const global = this.#globals.find((candidate) => candidate.name === name);
    if (!global) return;
    this.#globals = this.#globals.filter((other) => other !== global);
    this.#emit('globalRemove', global);
  }

  #onClose(error: Error | null): void {
    this.#endedBy = error ?? new ConnectionLostError('The Wayland connection has been closed');
    for (const reject of this.#roundtrips.splice(0)) reject(this.#endedBy);
    this.#emit('close', error);
  }

  #emit<Name extends keyof ConnectionEvents>(event: Name, ...args: ConnectionEvents[Name]): void {
    for (const { listener, active } of this.#listeners.of(event)) {
      try {
        if (active) listener(...args);
      } catch (error) {
        this.#report(error);
      }
    }
  }

  #report(error: unknown): void {
    try {
      this.onListenerError(error);
    } catch (hookError) {
      throwUncaught(hookError);
    }
  }
}

function interfaceNameOf(Class: ProxyClass): string {
  if (typeof Class === 'function' && 'descriptor' in Class) return Class.descriptor.name;
  throw new TypeError(`Binding needs a generated class, such as WlCompositor, not ${inspect(Class)}`);
}
