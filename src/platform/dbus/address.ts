import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** The Unix sockets in a D-Bus address list, in order. An abstract one starts with a NUL. Other transports are left out. */
export function socketsOf(addresses: string): string[] {
  return addresses.split(';').flatMap((address) => {
    const [, kind, name] = /^unix:(?:.*,)?(path|abstract)=([^,]+)/.exec(address) ?? [];
    if (name === undefined) return [];
    try {
      return [(kind === 'abstract' ? '\0' : '') + decodeURIComponent(name)];
    } catch {
      return [];
    }
  });
}

/** Where the session bus may be. */
export function sessionSockets(): string[] {
  const { DBUS_SESSION_BUS_ADDRESS: address, XDG_RUNTIME_DIR: folder } = process.env;
  if (address) return socketsOf(address);
  return folder && existsSync(join(folder, 'bus')) ? [join(folder, 'bus')] : [];
}
