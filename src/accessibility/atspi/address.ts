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
