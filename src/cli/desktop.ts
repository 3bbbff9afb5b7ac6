import { createConnection } from 'node:net';
import { isAbsolute, join } from 'node:path';

/** Whether the environment leads to a running compositor. A socket that one left behind does not count. */
export async function hasDesktop(): Promise<boolean> {
  const { WAYLAND_SOCKET, WAYLAND_DISPLAY, XDG_RUNTIME_DIR } = process.env;
  if (WAYLAND_SOCKET) return true;
  const display = WAYLAND_DISPLAY || 'wayland-0';
  const path = isAbsolute(display) ? display : XDG_RUNTIME_DIR && join(XDG_RUNTIME_DIR, display);
  if (!path) return false;
  return new Promise((resolve) => {
    const socket = createConnection({ path }, () => {
      socket.destroy();
      resolve(true);
    });
    socket.on('error', () => resolve(false));
  });
}
