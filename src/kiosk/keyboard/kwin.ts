import { sessionSockets } from '../../platform/dbus/address.js';
import { NO_AUTO_START, type Remote } from '../../platform/dbus/connection.js';
import { inTime } from '../../platform/dbus/patience.js';
import { borrowBus } from '../../platform/dbus/shared.js';

const PROPERTIES: Remote = {
  destination: 'org.kde.KWin',
  path: '/VirtualKeyboard',
  interface: 'org.freedesktop.DBus.Properties',
  flags: NO_AUTO_START,
};

/** Milliseconds after which a bus counts as absent. */
const PATIENCE = 2000;

/** Whether KWin is set up with an input method, which it tells only on the session bus. False if there is no answer. */
export async function kwinHasInputMethod(): Promise<boolean> {
  const bus = borrowBus(sessionSockets());
  if (!bus) return false;
  const ask = (): Promise<unknown[]> =>
    bus.connection.call(PROPERTIES, 'Get', 'ss', ['org.kde.kwin.VirtualKeyboard', 'available']);
  const [isAvailable] = await inTime(bus.ready.then(ask), PATIENCE).catch(() => []);
  bus.release();
  return isAvailable === true;
}
