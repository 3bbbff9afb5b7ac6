import { enabledAddress } from '../../accessibility/atspi/discovery.js';
import { sessionSockets, socketsOf } from '../../platform/dbus/address.js';
import { Connection } from '../../platform/dbus/connection.js';
import { install, inTime, missing, ok, reasonOf, type Finding } from './finding.js';

const NAME = 'AT-SPI';

/** Whether a screen reader could reach a program started here. */
export async function checkAccessibility(): Promise<Finding[]> {
  const lacking = (reason: string, remedy: string): Finding[] => [
    missing(NAME, `${reason}, so screen readers see nothing`, remedy),
  ];
  if (process.env.NO_AT_BRIDGE === '1') return lacking('NO_AT_BRIDGE is 1', 'unset NO_AT_BRIDGE');
  try {
    const direct = process.env.AT_SPI_BUS_ADDRESS ?? '';
    const address = socketsOf(direct).length > 0 ? direct : await ask('session', sessionSockets(), enabledAddress);
    if (!address)
      return lacking('accessibility is off', `start a screen reader; for its bus, ${install('at-spi2-core')}`);
    return await ask('accessibility', socketsOf(address), () => [ok(NAME, address)]);
  } catch (error) {
    return lacking(reasonOf(error), `run in a desktop session or under dbus-run-session; ${install('at-spi2-core')}`);
  }
}

async function ask<T>(bus: string, sockets: string[], question: (bus: Connection) => T | Promise<T>): Promise<T> {
  const connection = Connection.open(sockets);
  if (!connection) throw new Error(`there is no ${bus} bus`);
  try {
    return await inTime(connection.greet().then(() => question(connection)));
  } finally {
    connection.close();
  }
}
