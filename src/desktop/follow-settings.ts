import { setImmediate } from '../../ffi/event-loop.js';
import type { Signal } from '../base/signal.js';
import { borrowBus } from '../platform/dbus/shared.js';
import { stayConnected } from '../platform/dbus/stay-connected.js';
import { portalSockets } from '../platform/portal/access.js';
import { Portal } from '../platform/portal/portal.js';
import type { DesktopLook } from '../theme/desktop-look.js';
import { DesktopSettings, NAMESPACES } from './settings.js';

/**
 * Reports the desktop's look whenever it changes, or a portal starts. `onLook` gets null if an attempt to read it fails.
 * Returns the function that stops. Nothing here keeps the process alive.
 */
export function followSettings(appId: string, awake: Signal, onLook: (look: DesktopLook | null) => void): () => void {
  const settings = new DesktopSettings();
  const sockets = portalSockets();
  // Held for a moment, to learn whether there is a bus to wait for.
  const bus = borrowBus(sockets);
  if (bus) bus.ready.catch(() => onLook(null));
  else onLook(null);
  const stop = stayConnected(awake, sockets, (connection, ended) => {
    const portal = Portal.on(connection);
    const read = async (): Promise<void> => {
      await portal.introduce(appId);
      const reply = await portal.call('Settings', 'ReadAll', 'as', [NAMESPACES]).catch(() => null);
      if (ended.aborted) return;
      if (reply) settings.setAll(reply[0]);
      onLook(reply && settings.look);
    };
    const stops = [
      portal.ownerChanged.on((owner) => owner && void read()),
      // After the reply to `ReadAll`, which is handled a tick late, if both came at once.
      portal.onSignal('Settings', 'SettingChanged', ([space, key, value]) => {
        setImmediate(() => !ended.aborted && settings.set(space, key, value) && onLook(settings.look));
      }),
    ];
    ended.addEventListener('abort', () => stops.forEach((each) => each()));
    void read();
  });
  bus?.release();
  return stop;
}
