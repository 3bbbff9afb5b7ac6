import { sessionSockets } from '../../platform/dbus/address.js';
import { Connection, NO_AUTO_START, type Remote } from '../../platform/dbus/connection.js';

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
  const bus = Connection.open(sessionSockets());
  if (!bus) return false;
  const timer = setTimeout(() => bus.close(), PATIENCE).unref();
  try {
    await bus.greet();
    const [isAvailable] = await bus.call(PROPERTIES, 'Get', 'ss', ['org.kde.kwin.VirtualKeyboard', 'available']);
    return isAvailable === true;
  } catch {
    return false;
  } finally {
    clearTimeout(timer);
    bus.close();
  }
}
