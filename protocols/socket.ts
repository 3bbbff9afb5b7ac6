import { fstatSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { inspect } from 'node:util';
import { SystemError } from '../ffi/errno.js';
import { closeFd, connectUnixSocket, duplicateFd } from '../ffi/libc.js';
import { ConnectError } from './errors.js';

const REMEDY =
  'Run the program in a Wayland session, set WAYLAND_DISPLAY to the socket of a running ' +
  'compositor, or use `wayframe run -- COMMAND` for a private headless one.';

/** A connected socket. */
export interface CompositorSocket {
  /** The descriptor, which the caller closes. */
  readonly fd: number;
  /** Its path; null if it was inherited through `WAYLAND_SOCKET`. */
  readonly path: string | null;
}

/** Finds and connects the socket by libwayland's rules, except that a given name always wins. */
export function openSocket(display: string | undefined): CompositorSocket {
  if (display !== undefined && (typeof display !== 'string' || !/^[^\0]+$/.test(display))) {
    throw new TypeError(`Connection.open: display must be a socket's name or path, not ${inspect(display)}`);
  }
  const { WAYLAND_SOCKET, WAYLAND_DISPLAY } = process.env;
  if (display === undefined && WAYLAND_SOCKET) return { fd: inherit(WAYLAND_SOCKET), path: null };

  const path = resolvePath(display ?? (WAYLAND_DISPLAY || 'wayland-0'));
  try {
    return { fd: connectUnixSocket(path), path };
  } catch (cause) {
    if (!(cause instanceof SystemError)) throw cause;
    const message = `Cannot connect to a Wayland compositor at ${path}: ${cause.reason}. ${REMEDY}`;
    throw new ConnectError(message, path, { cause });
  }
}

function resolvePath(name: string): string {
  if (isAbsolute(name)) return name;
  const folder = process.env.XDG_RUNTIME_DIR;
  if (folder) return join(folder, name);
  throw new ConnectError(`Cannot find the Wayland socket "${name}": XDG_RUNTIME_DIR is not set. ${REMEDY}`, null);
}

/** Takes over an inherited socket. It serves one connection, and child processes must not see it. */
function inherit(value: string): number {
  const fd = /^\d+$/.test(value) ? Number(value) : -1;
  if (!isSocket(fd)) {
    throw new ConnectError(
      `WAYLAND_SOCKET is "${value}", which is not an open socket. Unset it to use WAYLAND_DISPLAY.`,
      null,
    );
  }
  const copy = duplicateFd(fd);
  closeFd(fd);
  delete process.env.WAYLAND_SOCKET;
  return copy;
}

function isSocket(fd: number): boolean {
  try {
    return fstatSync(fd).isSocket();
  } catch {
    return false;
  }
}
