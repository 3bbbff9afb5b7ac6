import { Connection } from './connection.js';

/** A share in a connection, which closes when the last is released. */
export interface Lease {
  readonly connection: Connection;
  /** Resolves once calls may be made. Rejects if the bus turns us away. */
  readonly ready: Promise<void>;
  /** Safe to call again. */
  release(): void;
}

const buses = new Map<string, Omit<Lease, 'release'> & { readonly leases: Set<Lease> }>();

/** Joins the process's one connection to the bus at these sockets, opening it if need be. Null if there is no bus. */
export function borrowBus(sockets: readonly string[]): Lease | null {
  const key = sockets.join('\n');
  let bus = buses.get(key);
  if (!bus?.connection.isOpen) {
    const connection = Connection.open(sockets);
    if (!connection) return null;
    buses.set(key, (bus = { connection, ready: connection.greet(), leases: new Set() }));
    bus.ready.catch(() => connection.close());
    connection.closed.on(() => buses.get(key)?.connection === connection && buses.delete(key));
  }
  const { connection, ready, leases } = bus;
  const lease: Lease = {
    connection,
    ready,
    release() {
      if (leases.delete(lease) && leases.size === 0) connection.close();
    },
  };
  leases.add(lease);
  return lease;
}
