import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { waitFor } from 'wayframe/testing';
import { socketsOf } from '../../src/platform/dbus/address.js';
import { Connection } from '../../src/platform/dbus/connection.js';

const DAEMON = {
  destination: 'org.freedesktop.DBus',
  path: '/org/freedesktop/DBus',
  interface: 'org.freedesktop.DBus',
};
const LAUNCHER = { destination: 'org.a11y.Bus', path: '/org/a11y/bus', interface: 'org.a11y.Bus' };

/** A private session bus that can start no service, with AT-SPI's launcher and registry, and pyatspi clients. */
export class Desktop {
  readonly folder = mkdtempSync(join(tmpdir(), 'wf-atspi-'));
  /** Abstract, while the accessibility bus has a path, so that both kinds are tried. */
  readonly address = `unix:abstract=${this.folder}/session`;
  readonly #env = {
    PATH: process.env.PATH,
    HOME: this.folder,
    XDG_RUNTIME_DIR: this.folder,
    GSETTINGS_BACKEND: 'memory',
    LANG: 'C.UTF-8',
    DBUS_SESSION_BUS_ADDRESS: this.address,
  };
  readonly #children = new Set<ChildProcess>();
  session!: Connection;
  bus!: Connection;
  busAddress = '';

  async start() {
    const config = join(this.folder, 'session.conf');
    writeFileSync(
      config,
      `<busconfig><type>session</type><listen>${this.address}</listen><policy context="default">
      <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`,
    );
    this.#spawn('dbus-daemon', ['--nofork', `--config-file=${config}`]);
    this.session = await connect(this.address);
    this.#spawn('/usr/libexec/at-spi-bus-launcher', ['--launch-immediately']);
    const [address] = await waitFor(() => this.session.call(LAUNCHER, 'GetAddress').catch(() => null));
    this.bus = await connect((this.busAddress = String(address)));
  }

  async enable(isOn = true, property = 'IsEnabled') {
    const properties = { ...LAUNCHER, interface: 'org.freedesktop.DBus.Properties' };
    await this.session.call(properties, 'Set', 'ssv', ['org.a11y.Status', property, ['b', isOn]]);
  }

  /** The references of the applications that the registry lists. Starts the registry. */
  async applications() {
    const root = {
      destination: 'org.a11y.atspi.Registry',
      path: '/org/a11y/atspi/accessible/root',
      interface: 'org.a11y.atspi.Accessible',
    };
    const [children] = await this.bus.call(root, 'GetChildren').catch(() => [[]]);
    return children as [string, string][];
  }

  /** The process behind a name on this desktop's accessibility bus. */
  async pidOf(name: string) {
    return (await this.bus.call(DAEMON, 'GetConnectionUnixProcessID', 's', [name]))[0] as number;
  }

  /** Starts pyatspi, and returns a function that evaluates Python there. */
  client() {
    const child = this.#spawn('/usr/bin/python3', [fileURLToPath(new URL('atspi-client.py', import.meta.url))]);
    let errors = '';
    child.stderr.on('data', (chunk) => (errors += chunk));
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    return async (expression: string) => {
      child.stdin.write(`${JSON.stringify(expression)}\n`);
      const { value, done } = await lines.next();
      const reply = done ? { error: errors } : JSON.parse(value);
      if (reply.error !== undefined) throw new Error(`${expression}: ${reply.error}`);
      return reply.value;
    };
  }

  /** Watches the accessibility bus for one member. Returns a function that gives what has passed, as one line. */
  monitor(member: string) {
    let text = '';
    this.#spawn('dbus-monitor', ['--address', this.busAddress, `member=${member}`]).stdout.on(
      'data',
      (chunk) => (text += chunk),
    );
    return () => text.replace(/\s+/g, ' ');
  }

  /** Kills all that `start` and `client` began. The launcher's bus and the registry are in its process group. */
  async kill() {
    const exits = [...this.#children].map((child) => once(child, 'exit'));
    for (const child of this.#children) process.kill(-child.pid!, 'SIGKILL');
    await Promise.all(exits);
  }

  async stop() {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }

  #spawn(command: string, args: string[]) {
    // Ends with this process, however that ends.
    const child = spawn('setpriv', ['--pdeathsig', 'TERM', command, ...args], { env: this.#env, detached: true });
    child.stderr.resume();
    this.#children.add(child);
    child.once('exit', () => this.#children.delete(child));
    return child;
  }
}

async function connect(address: string) {
  const connection = await waitFor(() => Connection.open(socketsOf(address)));
  await connection.greet();
  return connection;
}
