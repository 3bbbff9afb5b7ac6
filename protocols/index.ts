/** `wayframe/wayland`: the connection, and typed bindings for the protocols that Wayframe uses. */

export { MissingLibraryError } from '../ffi/library.js';
export { Connection } from './connection.js';
export type { ConnectionEvents, ConnectOptions, Global } from './connection.js';
export type { InterfaceDescriptor, MessageDescriptor, ProxyClass } from './descriptor.js';
export { ConnectError, ConnectionLostError, ProtocolError } from './errors.js';
export * from './generated/index.js';
export { WaylandProxy } from './proxy.js';
