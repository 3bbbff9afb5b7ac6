import type { Connection } from './connection.js';
import type { InterfaceDescriptor, ProxyClass } from './descriptor.js';
import { Listeners } from './listeners.js';
import { messagesOf, type Message, type Messages } from './message.js';

/** A proxy of any interface. */
export type AnyProxy = WaylandProxy;

/** What a proxy needs from its connection. */
export interface ProxyHost {
  /** The public face of the connection. */
  readonly connection: Connection;
  /** Checks and sends a request. `created` is the object that it makes, if any. */
  send(target: ProxyState, request: Message, args: unknown[], created: ProxyState | null): void;
  /** Ends an object's life on the client's side. */
  release(target: ProxyState): void;
}

/** The runtime's record of one protocol object, kept apart so that no request name can clash. */
export class ProxyState {
  /** The object that programs see. */
  readonly proxy: AnyProxy;
  /** The connection's side. */
  readonly host: ProxyHost;
  /** The interface. */
  readonly descriptor: InterfaceDescriptor;
  /** Its parsed messages. */
  readonly messages: Messages;
  /** The bound version. */
  readonly version: number;
  /** The native proxy: 0 until the request that makes it is sent, and once it is freed. */
  address = 0;
  /** Its place in the connection's table: 0 before it is made, and once it is freed. */
  slot = 0;
  /** The object id, once there has been a native proxy. */
  id = 0;
  /** False until the object is made, and again once it is destroyed. */
  alive = false;
  /** Set if the object may vanish with a global: see `Withdrawals`. */
  fate: { isWithdrawn: boolean } | null = null;
  /** Made by the first `on`. */
  listeners: Listeners | null = null;

  constructor(host: ProxyHost, Class: ProxyClass<unknown>, version: number) {
    this.host = host;
    this.descriptor = Class.descriptor;
    this.messages = messagesOf(Class.descriptor);
    this.version = version;
    this.proxy = new Class(this) as AnyProxy;
  }
}

let readState: (value: object) => ProxyState | null;

/** The record behind a proxy; null for any other value. */
export function stateOf(value: unknown): ProxyState | null {
  return typeof value === 'object' && value !== null ? readState(value) : null;
}

/** The base of every generated class: the client's handle on one protocol object. */
export abstract class WaylandProxy<Events extends Record<keyof Events, unknown[]> = object> {
  static {
    readState = (value): ProxyState | null => (#state in value ? value.#state : null);
  }

  readonly #state: ProxyState;

  /** @internal Proxies come from `Connection.bind`, from requests and from events. */
  constructor(state: ProxyState) {
    if (!(state instanceof ProxyState)) {
      throw new TypeError(`new ${new.target.name}(): get it from Connection.bind or a request`);
    }
    this.#state = state;
  }

  /** The connection that the object lives on. */
  get connection(): Connection {
    return this.#state.host.connection;
  }

  /** The version that was bound, or inherited from the object that made this one. */
  get version(): number {
    return this.#state.version;
  }

  /** The object id, as `WAYLAND_DEBUG` shows it; 0 while the request that makes it is queued. */
  get proxyId(): number {
    return this.#state.id;
  }

  /** Whether the object is gone: destroyed by a request or an event, disposed, or disconnected. */
  get isDestroyed(): boolean {
    return !this.#state.alive;
  }

  /**
   * Listens to an event, and returns the function that stops listening. A descriptor among the arguments belongs to the
   * listener, which must close it; each listener gets its own. With no listener it is closed.
   */
  on<Name extends keyof Events & string>(event: Name, listener: (...args: Events[Name]) => void): () => void {
    const state = this.#state;
    const { events } = state.messages;
    if (!events.some(({ name }) => name === event)) {
      const known = events.map(({ name }) => name).join(', ') || 'none';
      throw new TypeError(`${state.descriptor.name} has no event "${event}". Its events: ${known}`);
    }
    return (state.listeners ??= new Listeners()).add(event, listener);
  }

  /**
   * Lets go of the object, with its destructor request if the bound version has one without
   * arguments. Safe to call twice, and after the connection has ended.
   */
  dispose(): void {
    const state = this.#state;
    if (!state.alive) return;
    const usable = state.messages.requests.filter(
      ({ destructor, parameters, since }) => destructor && parameters.length === 0 && since <= state.version,
    );
    // Where there are several, the others do more than destroy, such as unlocking a session.
    const request = usable.find(({ name }) => name === 'destroy') ?? usable[0];
    if (request) state.host.send(state, request, [], null);
    state.host.release(state);
  }

  /** Sends a request. `args` has one entry for each wire argument. */
  protected sendRequest(opcode: number, args: unknown[]): void {
    this.#state.host.send(this.#state, this.#request(opcode), args, null);
  }

  /** Sends a request that makes an object. `args` holds null in the new_id's place. */
  protected sendConstructor<T>(opcode: number, Class: ProxyClass<T>, args: unknown[], version?: number): T {
    const state = this.#state;
    const created = new ProxyState(state.host, Class, version ?? state.version);
    state.host.send(state, this.#request(opcode), args, created);
    return created.proxy as T;
  }

  #request(opcode: number): Message {
    const { messages, descriptor } = this.#state;
    const request = messages.requests[opcode];
    if (!request) throw new RangeError(`${descriptor.name} has no request with opcode ${opcode}`);
    return request;
  }
}
