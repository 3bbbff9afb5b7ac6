import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Connection, Remote } from '../platform/dbus/connection.js';
import { NEXT_FRAME, virtualDevices } from './gnome-devices.js';
import { DESKTOP_COLOUR, type Launched, type LaunchOptions } from './launcher.js';
import { startSession, type PrivateSession } from './private-session.js';
import type { Program, RuntimeFolder } from './runtime-folder.js';
import { Screenshot } from './screenshot.js';

const GNOME_SHELL: Program = { command: 'gnome-shell', debianPackage: 'gnome-shell' };
const SOCKET_NAME = 'wayland-test';

const remote = (name: string): Remote => ({
  destination: name,
  interface: name,
  path: `/${name.replaceAll('.', '/')}`,
});
const SHELL = remote('org.gnome.Shell');
const CAMERA = remote('org.gnome.Shell.Screenshot');
const DISPLAYS = remote('org.gnome.Mutter.DisplayConfig');

/** The shell starts in its overview, under a top bar. */
const CLEAR_DESKTOP = `Main.overview.hide();
Main.messageTray.bannerBlocked = true;
Main.layoutManager.untrackChrome(Main.layoutManager.panelBox);
Main.layoutManager.panelBox.hide();`;

function settings({ keyboardLayout, keyboardOptions }: LaunchOptions): string {
  const sources = keyboardLayout.split(',').map((layout) => `('xkb', '${layout.replace(/\((.*)\)/, '+$1')}')`);
  return `[org/gnome/mutter]
experimental-features=['scale-monitor-framebuffer']
center-new-windows=true
check-alive-timeout=uint32 600000
[org/gnome/shell]
welcome-dialog-last-shown-version='999'
[org/gnome/desktop/interface]
enable-hot-corners=false
enable-animations=false
[org/gnome/desktop/session]
idle-delay=uint32 0
[org/gnome/desktop/background]
picture-uri=''
picture-uri-dark=''
picture-options='none'
primary-color='${DESKTOP_COLOUR}'
[org/gnome/desktop/input-sources]
sources=[${sources.join(', ')}]
xkb-options=${keyboardOptions ? JSON.stringify(keyboardOptions.split(',')) : '@as []'}
`;
}

/** GNOME Shell with no display, and virtual input devices. */
export async function launchGnome(folder: RuntimeFolder, options: LaunchOptions): Promise<Launched> {
  return serve(folder, await startSession(folder, { 'glib-2.0/settings/keyfile': settings(options) }), options);
}

async function serve(folder: RuntimeFolder, session: PrivateSession, options: LaunchOptions): Promise<Launched> {
  const { width, height, scale } = options;
  const call: Connection['call'] = (...args) => folder.waitFor(`GNOME's ${args[1]}`, () => session.bus.call(...args));
  const evaluate = async (script: string): Promise<unknown> => {
    const [isDone, result] = await call(SHELL, 'Eval', 's', [script]);
    if (!isDone) throw new Error(`GNOME Shell refused a script: ${String(result)}`);
    return result ? JSON.parse(String(result)) : undefined;
  };
  // The shell leaves a mark while it starts, and would take it as the sign of a crash.
  for (const name of [SOCKET_NAME, 'gnome-shell-disable-extensions']) rmSync(join(folder.path, name), { force: true });
  const args = [
    ...['--headless', '--wayland', '--no-x11', `--wayland-display=${SOCKET_NAME}`],
    `--virtual-monitor=${Math.round(width * scale)}x${Math.round(height * scale)}`,
    '--unsafe-mode', // opens scripts and screenshots, to the private bus alone
  ];
  const env = { ...session.env, XDG_CURRENT_DESKTOP: 'GNOME', GSETTINGS_BACKEND: 'keyfile', NO_AT_BRIDGE: '1' };
  const pid = await folder.start(GNOME_SHELL, args, env);
  await folder.waitFor(
    'GNOME Shell to start',
    async () =>
      existsSync(join(folder.path, SOCKET_NAME)) &&
      (await evaluate('Main.layoutManager._startingUp').catch(() => true)) === false,
  );
  await evaluate(CLEAR_DESKTOP);
  if (scale !== 1) await setScale(call, scale);
  const capture = async (): Promise<Screenshot> => {
    const path = join(folder.path, 'screenshot.png');
    await evaluate(NEXT_FRAME);
    await call(CAMERA, 'Screenshot', 'bbs', [true, false, path]);
    const bytes = readFileSync(path);
    rmSync(path);
    return Screenshot.fromPng(bytes);
  };
  return {
    pid,
    socketName: SOCKET_NAME,
    devices: virtualDevices(evaluate),
    evaluate,
    setScale: (wanted) => setScale(call, wanted),
    capture,
    relaunch: () => serve(folder, session, options),
  };
}

type Mode = [id: string, width: number, height: number, rate: number, preferred: number, scales: number[]];
type DisplayState = [serial: number, monitors: [[[connector: string], [Mode]]]];

/** Mutter offers only scales that give whole logical sizes, of at least 800×480. */
async function setScale(call: Connection['call'], wanted: number): Promise<void> {
  const [serial, [[[connector], [[mode, width, height, , , scales]]]]] = (await call(
    DISPLAYS,
    'GetCurrentState',
  )) as DisplayState;
  const scale = scales.find((each) => Math.abs(each - wanted) < 0.001);
  if (scale === undefined) {
    const offer = scales.map((each) => Number(each.toFixed(3))).join(', ');
    throw new RangeError(
      `scale is ${wanted}, but at ${width}×${height} pixels GNOME offers only ${offer}; pass one of those, or a size of at least 800×480 that the scale takes to whole pixels.`,
    );
  }
  const layout = [[0, 0, scale, 0, true, [[connector, mode, []]]]];
  await call(DISPLAYS, 'ApplyMonitorsConfig', 'uua(iiduba(ssa{sv}))a{sv}', [serial, 1, layout, []]);
}
