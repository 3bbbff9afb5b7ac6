/** What the rest of the toolkit knows of the portal without loading any D-Bus code. */
import { Signal } from '../../base/signal.js';
import { sessionSockets } from '../dbus/address.js';

/** The sockets of the compositors that the test kit has started in this process. */
export const testDisplays = new Set<string>();

/** Sent when the application ends, and so must all that it began on the desktop. */
export const desktopLeft = new Signal();

const INHERITED_BUS = process.env.DBUS_SESSION_BUS_ADDRESS;

let isOff = false;

/**
 * Decides for an application whether it uses the desktop's services. Unless `wish` says, it does, but not on a test's
 * compositor with the bus that the process inherited, which is the user's own.
 */
export function allowDesktop(wish: boolean | undefined, display = process.env.WAYLAND_DISPLAY ?? ''): void {
  isOff = !(wish ?? !(testDisplays.has(display) && process.env.DBUS_SESSION_BUS_ADDRESS === INHERITED_BUS));
}

/** Whether the desktop's services and programs may be used. It stays as the last application had it. */
export function isDesktopAllowed(): boolean {
  return !isOff;
}

/** Where the portal's bus may be; nowhere if it may not be used. */
export function portalSockets(): string[] {
  return isOff ? [] : sessionSockets();
}
