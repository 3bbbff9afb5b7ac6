import { chmodSync, chownSync, copyFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DESKTOP_COLOUR, type Launched, type LaunchOptions } from './launcher.js';
import type { Program, RuntimeFolder, Variables } from './runtime-folder.js';
import { Screenshot } from './screenshot.js';
import { SwayOutputs } from './sway-outputs.js';
import { devicesOf } from './xvfb-devices.js';
import { Xvfb } from './xvfb.js';

const SWAY: Program = { command: 'sway', debianPackage: 'sway' };
const SWAYMSG: Program = { command: 'swaymsg', debianPackage: 'sway' };
const GRIM: Program = { command: 'grim', debianPackage: 'grim' };
const NOBODY = 65534;
/** The part of the runtime folder that sway's user may write to. */
const HOME = 'sway';

function config({ width, height, scale, windows, keyboardLayout, keyboardOptions }: LaunchOptions): string {
  return `xwayland disable
swaynag_command -
focus_follows_mouse no
mouse_warping none
output * bg ${DESKTOP_COLOUR} solid_color
output * mode --custom ${Math.round(width * scale)}x${Math.round(height * scale)} scale ${scale}
output * scale_filter nearest
input * xkb_layout "${keyboardLayout}"
${keyboardOptions && `input * xkb_options "${keyboardOptions}"`}
${windows === 'floating' ? 'for_window [tiling] floating enable' : ''}
`;
}

/** sway in a window on a private X server, which gives it a pointer and keyboard that stay plugged in. */
export async function launchSway(folder: RuntimeFolder, options: LaunchOptions): Promise<Launched> {
  // On X11, sway does not follow the server's active layout.
  if (options.keyboardLayout.includes(',')) {
    throw new RangeError(
      `startCompositor: keyboardLayout is ${options.keyboardLayout}; pass one layout for sway, or use 'weston-x11'.`,
    );
  }
  const xvfb = await Xvfb.start(folder, options);
  const home = join(folder.path, HOME);
  const [configPath, authorityPath] = [join(home, 'config'), join(home, 'Xauthority')];
  mkdirSync(home, { mode: 0o700 });
  writeFileSync(configPath, config(options));
  copyFileSync(xvfb.authorityPath, authorityPath);
  // sway refuses to run as root.
  const user = process.getuid?.() === 0 ? NOBODY : undefined;
  if (user) {
    for (const path of [configPath, authorityPath, home]) chownSync(path, user, user);
    chmodSync(folder.path, 0o711);
  }
  const variables = {
    ...xvfb.env,
    XAUTHORITY: authorityPath,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    XDG_CACHE_HOME: home,
    WLR_BACKENDS: 'x11',
    WLR_X11_OUTPUTS: '1',
    WLR_RENDERER: 'pixman',
  };
  return serve(folder, xvfb, (env) => folder.start(SWAY, ['--config', configPath], { ...variables, ...env }, user));
}

async function serve(folder: RuntimeFolder, xvfb: Xvfb, start: (env: Variables) => Promise<number>): Promise<Launched> {
  const home = join(folder.path, HOME);
  const socketName = join(HOME, 'wayland-1');
  const env = { SWAYSOCK: join(home, 'ipc.sock') };
  const sockets = [join(folder.path, socketName), env.SWAYSOCK];
  // sway takes these names only if they are free.
  for (const path of [...sockets, `${sockets[0]}.lock`]) rmSync(path, { force: true });
  const pid = await start(env);
  await folder.waitFor('sway to open its sockets', () => sockets.every((path) => existsSync(path)));
  const send = async (type: string, text: string): Promise<unknown> => {
    try {
      return JSON.parse(String(await folder.run(SWAYMSG, ['--raw', '--type', type, '--', text], env)));
    } catch (cause) {
      const reply = String((cause as { cause?: { stdout?: Buffer } }).cause?.stdout ?? '');
      const reason = /"error": "(.*)"/.exec(reply)?.[1];
      throw reason ? new Error(`sway refused '${text}': ${reason}`, { cause }) : cause;
    }
  };
  const outputs = new SwayOutputs(xvfb, async () =>
    ((await send('get_outputs', '')) as { name: string }[]).map(({ name }) => name),
  );
  await outputs.arrange();
  const message = async (type: string, text: string): Promise<unknown> => {
    const unplugged = /^\s*output\s+(\S+)\s+unplug\s*$/.exec(text)?.[1];
    if (unplugged) return outputs.unplug(unplugged);
    const reply = await send(type, text);
    if (text.includes('create_output')) await outputs.arrange();
    return reply;
  };
  const capture = async (): Promise<Screenshot> =>
    Screenshot.fromPng(await folder.run(GRIM, ['-l', '0', '-'], { WAYLAND_DISPLAY: socketName }));
  const setScale = (scale: number): Promise<unknown> => send('command', `output * scale ${scale}`);
  return {
    pid,
    socketName,
    devices: devicesOf(xvfb),
    env,
    message,
    setScale,
    capture,
    relaunch: () => serve(folder, xvfb, start),
  };
}
