import type { AnyProxy, ProxyState } from './proxy.js';

/** One request or event of an interface. */
export interface MessageDescriptor {
  /** The name in the protocol XML, such as `set_title`. */
  readonly name: string;
  /** libwayland's signature: the `since` version, then a letter an argument, `?` if nullable. */
  readonly signature: string;
  /** The class of each wire argument, or null. A function, since interfaces refer to each other. */
  readonly types?: () => readonly (ProxyClass | null)[];
  /** Whether the message ends the object's life. */
  readonly destructor?: true;
}

/** A protocol interface. A message's opcode is its index. */
export interface InterfaceDescriptor {
  /** The name in the protocol XML, such as `wl_surface`. */
  readonly name: string;
  /** The newest version that the bindings know. */
  readonly version: number;
  /** The messages from client to compositor. */
  readonly requests: readonly MessageDescriptor[];
  /** The messages from compositor to client. */
  readonly events: readonly MessageDescriptor[];
  /** The names of the interface's error codes. */
  readonly errors?: Readonly<Record<number, string>>;
}

/** A generated class. Only a connection makes instances of it. */
export interface ProxyClass<T = AnyProxy> {
  new (state: ProxyState): T;
  /** The interface that the class speaks. */
  readonly descriptor: InterfaceDescriptor;
}
