import type { Message } from 'dbus-native';
import { Signal } from '../../base/signal.js';
import { DAEMON, type Connection, type Remote } from './connection.js';

/** A well-known name on a bus, followed for as long as the connection lasts, while its owners come and go. */
export class Service {
  /** Sent with the new owner, and with '' when there is none or the bus has gone. */
  readonly ownerChanged = new Signal<[owner: string]>();
  /** Null until the bus has said. */
  #owner: string | null = null;

  /** The connection must have greeted the bus. */
  constructor(
    readonly connection: Connection,
    private readonly name: string,
    private readonly path: string,
  ) {
    const change = (owner: string): void => this.ownerChanged.emit((this.#owner = owner));
    connection.watchOwner(name, change);
    connection.closed.on(() => change(''));
    connection.call(DAEMON, 'GetNameOwner', 's', [name]).then(
      ([owner]) => (this.#owner ??= String(owner)),
      () => (this.#owner ??= ''),
    );
  }

  /** One of its interfaces. */
  remote(name: string, path = this.path): Remote {
    return { destination: this.name, path, interface: name };
  }

  /** Listens to the owner's signals on an interface. Anybody can address one to us, so others are ignored. */
  listen(name: string, listener: (signal: Message) => void): () => void {
    return this.connection.listen(this.name, name, (signal) => signal.sender === this.#owner && listener(signal));
  }
}
