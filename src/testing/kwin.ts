import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Connection, Remote } from '../platform/dbus/connection.js';
import { DESKTOP_COLOUR, type Launched, type LaunchOptions } from './launcher.js';
import { startSession, type PrivateSession } from './private-session.js';
import type { Program, RuntimeFolder } from './runtime-folder.js';
import { Screenshot } from './screenshot.js';
import { devicesOf } from './xvfb-devices.js';
import { Xvfb } from './xvfb.js';

const KWIN: Program = { command: 'kwin_wayland', debianPackage: 'kwin-wayland kwin-style-breeze breeze-cursor-theme' };
const SWAYBG: Program = { command: 'swaybg', debianPackage: 'swaybg' };
const KSCREEN: Program = { command: 'kscreen-doctor', debianPackage: 'libkscreen-bin qt6-wayland' };
const SCRIPTING: Remote = { destination: 'org.kde.KWin', path: '/Scripting', interface: 'org.kde.kwin.Scripting' };
const SOCKET_NAME = 'wayland-test';

function settings({ keyboardLayout, keyboardOptions }: LaunchOptions): Record<string, string> {
  const layouts = keyboardLayout.split(',').map((layout) => layout.split(/[()]/));
  return {
    kxkbrc: `[Layout]
Use=true
LayoutList=${layouts.map(([name]) => name).join()}
VariantList=${layouts.map(([, variant]) => variant ?? '').join()}
ResetOldOptions=true
Options=${keyboardOptions}
`,
    kcminputrc: '[Mouse]\ncursorTheme=breeze_cursors\ncursorSize=24\n',
    kdeglobals: '[KDE]\nAnimationDurationFactor=0\n',
    kwinrc: '[Windows]\nPlacement=Centered\n[Effect-overview]\nBorderActivate=9\n[Plugins]\nshakecursorEnabled=false\n',
  };
}

/** KWin, without Plasma's shell, in a window on a private X server. */
export async function launchKWin(folder: RuntimeFolder, options: LaunchOptions): Promise<Launched> {
  // KWin starts it, and would not say that it is missing.
  await folder.run(SWAYBG, ['--version']);
  const xvfb = await Xvfb.start(folder, options);
  return serve(folder, await startSession(folder, settings(options)), xvfb, options);
}

async function serve(
  folder: RuntimeFolder,
  session: PrivateSession,
  xvfb: Xvfb,
  options: LaunchOptions,
): Promise<Launched> {
  rmSync(join(folder.path, SOCKET_NAME), { force: true });
  // It would bring back a scale that was set later.
  rmSync(join(session.env.XDG_CONFIG_HOME!, 'kwinoutputconfig.json'), { force: true });
  const args = [
    ...[`--x11-display=${xvfb.env.DISPLAY}`, `--socket=${SOCKET_NAME}`, '--no-lockscreen', '--no-kactivities'],
    ...[`--width=${options.width}`, `--height=${options.height}`, `--scale=${options.scale}`],
    `${SWAYBG.command} --color ${DESKTOP_COLOUR}`,
  ];
  const env = { ...session.env, XDG_CURRENT_DESKTOP: 'KDE', QT_FORCE_STDERR_LOGGING: '1' };
  // At other scales, the cursor would be drawn in the wrong place.
  const inSoftware = { KWIN_COMPOSE: 'Q', ...(options.scale === 1 && { KWIN_FORCE_SW_CURSOR: '1' }) };
  const pid = await folder.start(KWIN, args, { ...env, ...inSoftware, XAUTHORITY: xvfb.authorityPath });
  const window = await folder.waitFor(
    'KWin to open its socket and window',
    async () => existsSync(join(folder.path, SOCKET_NAME)) && (await xvfb.windows())[0],
  );
  const asClient = { ...env, WAYLAND_DISPLAY: SOCKET_NAME, QT_QPA_PLATFORM: 'wayland' };
  const setScale = (scale: number): Promise<unknown> => folder.run(KSCREEN, [`output.1.scale.${scale}`], asClient);
  // The flag only sizes the output: KWin then picks a scale of its own.
  if (options.scale !== 1) await setScale(options.scale);
  return {
    pid,
    socketName: SOCKET_NAME,
    devices: devicesOf(xvfb),
    evaluate: scriptRunner(folder, session.bus),
    setScale,
    // KWin's own screenshots need OpenGL.
    capture: async () => fromBgrx(await xvfb.client.readNextFrame(window, ...xvfb.size), ...xvfb.size),
    relaunch: () => serve(folder, session, xvfb, options),
  };
}

function fromBgrx(pixels: Buffer, width: number, height: number): Screenshot {
  for (let at = 0; at < pixels.length; at += 4) {
    const blue = pixels[at]!;
    pixels[at] = pixels[at + 2]!;
    pixels[at + 2] = blue;
    pixels[at + 3] = 255;
  }
  return new Screenshot(width, height, pixels);
}

/** A KWin script has no result, so it sends one back over the bus. */
function scriptRunner(folder: RuntimeFolder, bus: Connection): (script: string) => Promise<unknown> {
  const replies = new Map<string, { value?: unknown; error?: string }>();
  bus.answer = ({ member, body }) => {
    replies.set(member!, JSON.parse(String(body?.[0])));
    return ['', []];
  };
  let count = 0;
  return async (script) => {
    const name = `script${count++}`;
    const path = join(folder.path, `${name}.js`);
    writeFileSync(
      path,
      `let reply;
      try { reply = JSON.stringify({ value: eval(${JSON.stringify(script)}) }); }
      catch (error) { reply = JSON.stringify({ error: String(error) }); }
      callDBus('${bus.name}', '/', 'org.wayframe.Kit', '${name}', reply);`,
    );
    const call = (member: string, ...args: string[]): Promise<unknown> =>
      folder.waitFor(`KWin's ${member}`, () => bus.call(SCRIPTING, member, 's'.repeat(args.length), args));
    await call('loadScript', path, name);
    await call('start');
    const { value, error } = await folder.waitFor('a KWin script to answer', () => replies.get(name));
    replies.delete(name);
    await call('unloadScript', name);
    rmSync(path);
    if (error) throw new Error(`KWin refused a script: ${error}`);
    return value;
  };
}
