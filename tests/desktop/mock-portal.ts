import { spawn, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import * as wx from 'wayframe';
import { startCompositor, waitFor, type Compositor } from 'wayframe/testing';
import { patience } from '../../src/platform/dbus/patience.js';
import { startSession } from '../../src/testing/private-session.js';
import { RuntimeFolder } from '../../src/testing/runtime-folder.js';

interface Call {
  member: string;
  sender: string;
  values: any[];
}

/** Sets variables and the toolkit's patience for each test of a `describe`, so that no load makes a portal seem silent. */
export function usePatience(variables: () => Record<string, string>) {
  const usual = { ...patience };
  let saved: NodeJS.ProcessEnv;
  beforeEach(() => {
    saved = { ...process.env };
    Object.assign(process.env, variables());
    Object.assign(patience, { start: 60_000, call: 60_000 });
  });
  afterEach(() => {
    for (const name of Object.keys(process.env)) if (!(name in saved)) delete process.env[name];
    Object.assign(process.env, saved);
    Object.assign(patience, usual);
  });
}

/** Gives a `describe` a compositor and a private bus, and each test a folder and a mock that owns the portal's name. */
export function useMockPortal() {
  let runtime: RuntimeFolder;
  let mock: ChildProcess;
  let onDone: (error?: Error) => void;
  const errors: unknown[] = [];
  const t = {
    compositor: undefined as unknown as Compositor,
    app: undefined as unknown as wx.App,
    address: '',
    folder: '',
    calls: [] as Call[],
    /** Runs Python in the mock. */
    run: (code: string) =>
      new Promise<void>((resolve, reject) => {
        onDone = (error) => (error ? reject(error) : resolve());
        mock.stdin!.write(`${JSON.stringify(code)}\n`);
      }),
    /** Takes the arguments of the oldest call of a method, waiting for one if need be. */
    async next(member: string) {
      const call = await waitFor(() => t.calls.find((each) => each.member === member), { message: member });
      t.calls.splice(t.calls.indexOf(call), 1);
      return call.values;
    },
    async start(options: wx.AppOptions = {}) {
      t.app = await wx.App.start({ appId: 'org.wayframe.Test', display: t.compositor.socketPath, ...options });
      t.app.onError = (error) => void errors.push(error);
    },
    async shot() {
      await t.app.whenIdle();
      return t.compositor.screenshot();
    },
  };

  before(async () => {
    t.compositor = await startCompositor();
    runtime = new RuntimeFolder();
    t.address = (await startSession(runtime, {})).env.DBUS_SESSION_BUS_ADDRESS;
    const script = fileURLToPath(new URL('mock-portal.py', import.meta.url));
    mock = spawn('/usr/bin/python3', [script], { env: { DBUS_SESSION_BUS_ADDRESS: t.address } });
    mock.stderr!.pipe(process.stderr);
    mock.on('exit', () => onDone(new Error('The mock has ended')));
    createInterface(mock.stdout!).on('line', (line) => (line === 'null' ? onDone() : t.calls.push(JSON.parse(line))));
  });
  beforeEach(async () => {
    t.folder = mkdtempSync(join(tmpdir(), 'wayframe-portal-'));
    await t.run('reset(); bus.request_name(PORTAL)');
    t.calls.length = 0;
  });
  usePatience(() => ({ DBUS_SESSION_BUS_ADDRESS: t.address, XDG_CURRENT_DESKTOP: 'GNOME' }));
  afterEach(async () => {
    await wx.App.get()?.exit(true);
    wx.setTheme({});
    rmSync(t.folder, { recursive: true });
    if (errors.length > 0) throw errors.splice(0)[0];
  });
  after(async () => {
    mock?.kill();
    await Promise.all([t.compositor?.stop(), runtime?.close()]);
  });
  return t;
}
