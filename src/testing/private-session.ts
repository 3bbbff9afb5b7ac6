import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Connection } from '../platform/dbus/connection.js';
import type { Program, RuntimeFolder, Variables } from './runtime-folder.js';

const DBUS: Program = { command: 'dbus-daemon', debianPackage: 'dbus-daemon' };

/** It names no folder of services, so nothing of the installed desktop can be started through it. */
const CONFIG = `<busconfig><listen>unix:runtime=yes</listen><auth>EXTERNAL</auth><policy context="default">
<allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`;

/** Where GNOME Shell or KWin lives, apart from the user's session. */
export interface PrivateSession {
  /** The variables that give a compositor its own home, and one empty bus as both its session and system bus. */
  readonly env: Variables;
  /** Our connection to that bus. It does not keep the process alive, so await its calls inside `waitFor`. */
  readonly bus: Connection;
}

/** Starts a bus, and makes a home with these files in its `.config`. */
export async function startSession(folder: RuntimeFolder, files: Record<string, string>): Promise<PrivateSession> {
  const home = join(folder.path, 'home');
  for (const [name, text] of Object.entries({ ...files, 'bus.conf': CONFIG })) {
    const path = join(home, '.config', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  // Not the folder's own 'bus', which clients would find by that name.
  const socket = join(home, 'bus');
  await folder.start(DBUS, ['--nofork', `--config-file=${home}/.config/bus.conf`], { XDG_RUNTIME_DIR: home });
  const { Connection } = await import('../platform/dbus/connection.js');
  const bus = await folder.waitFor('dbus-daemon to listen', () => existsSync(socket) && Connection.open([socket]));
  await folder.waitFor('dbus-daemon to answer', () => bus.greet().then(() => true));
  const address = `unix:path=${socket.split('/').map(encodeURIComponent).join('/')}`;
  const env = {
    HOME: home,
    XDG_CONFIG_HOME: join(home, '.config'),
    XDG_CACHE_HOME: join(home, '.cache'),
    XDG_DATA_HOME: join(home, '.local/share'),
    XDG_STATE_HOME: join(home, '.local/state'),
    XDG_SESSION_TYPE: 'wayland',
    DBUS_SESSION_BUS_ADDRESS: address,
    DBUS_SYSTEM_BUS_ADDRESS: address,
    SESSION_MANAGER: '',
    LIBGL_ALWAYS_SOFTWARE: '1',
  };
  return { env, bus };
}
