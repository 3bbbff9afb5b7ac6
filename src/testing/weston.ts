import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DESKTOP_COLOUR, type Launched, type LaunchOptions } from './launcher.js';
import type { Program, RuntimeFolder } from './runtime-folder.js';
import { Screenshot } from './screenshot.js';
import { devicesOf } from './xvfb-devices.js';
import { Xvfb } from './xvfb.js';

const WESTON: Program = { command: 'weston', debianPackage: 'weston' };
const SCREENSHOOTER: Program = { command: 'weston-screenshooter', debianPackage: 'weston' };
const SOCKET_NAME = 'wayland-test';

/** Nothing but the windows on a plain desktop, and nothing that moves, so that pictures repeat. */
const CONFIG = `[core]
idle-time=0
require-input=false

[shell]
background-color=0xff${DESKTOP_COLOUR.slice(1)}
panel-position=none
locking=false
animation=none
startup-animation=none
close-animation=none
focus-animation=none
`;

/** Without this, Weston starts its on-screen keyboard. */
const NO_INPUT_METHOD = `
[input-method]
path=
`;

/** The flags that select a backend and software rendering, whose spelling changed in Weston 12. */
export function backendFlags(backend: string, majorVersion: number): string[] {
  return majorVersion >= 12
    ? [`--backend=${backend}`, '--renderer=pixman']
    : [`--backend=${backend}-backend.so`, '--use-pixman'];
}

/** Weston with no display and no input devices. */
export function launchHeadlessWeston(folder: RuntimeFolder, options: LaunchOptions): Promise<Launched> {
  return launch(folder, options);
}

/** Weston in a window on a private X server, whose pointer, keyboard and layout it takes over. */
export async function launchX11Weston(folder: RuntimeFolder, options: LaunchOptions): Promise<Launched> {
  const { width, height } = options;
  if (Math.min(width, height) < 128 || Math.max(width, height) > 8192) {
    throw new RangeError(`startCompositor: the size is ${width}×${height}; weston-x11 needs sides from 128 to 8192.`);
  }
  return launch(folder, options, await Xvfb.start(folder, options));
}

async function launch(folder: RuntimeFolder, options: LaunchOptions, xvfb?: Xvfb): Promise<Launched> {
  if (!Number.isInteger(options.scale)) {
    throw new RangeError(`startCompositor: scale is ${options.scale}; Weston needs a whole number.`);
  }
  const version = /\d+/.exec(String(await folder.run(WESTON, ['--version'])));
  const configPath = join(folder.path, 'weston.ini');
  writeFileSync(configPath, options.onScreenKeyboard ? CONFIG : CONFIG + NO_INPUT_METHOD);
  const args = [
    ...backendFlags(xvfb ? 'x11' : 'headless', Number(version?.[0])),
    `--config=${configPath}`,
    `--socket=${SOCKET_NAME}`,
    `--shell=${options.shell}-shell.so`,
    `--width=${options.width}`,
    `--height=${options.height}`,
    `--scale=${options.scale}`,
    '--debug', // lets a client take screenshots
  ];
  return serve(folder, args, xvfb);
}

async function serve(folder: RuntimeFolder, args: readonly string[], xvfb?: Xvfb): Promise<Launched> {
  rmSync(join(folder.path, SOCKET_NAME), { force: true });
  const pid = await folder.start(WESTON, args, xvfb?.env);
  await folder.waitFor('Weston to open its socket', () => existsSync(join(folder.path, SOCKET_NAME)));
  return {
    pid,
    socketName: SOCKET_NAME,
    devices: xvfb && devicesOf(xvfb),
    capture: () => capture(folder),
    relaunch: () => serve(folder, args, xvfb),
  };
}

async function capture(folder: RuntimeFolder): Promise<Screenshot> {
  await folder.run(SCREENSHOOTER, [], { WAYLAND_DISPLAY: SOCKET_NAME, XDG_PICTURES_DIR: folder.path });
  const name = readdirSync(folder.path).find((entry) => /^wayland-screenshot.*\.png$/.test(entry));
  if (!name) throw new Error(`weston-screenshooter wrote no picture in ${folder.path}; check that the disk has room.`);
  const path = join(folder.path, name);
  const bytes = readFileSync(path);
  rmSync(path);
  return Screenshot.fromPng(bytes);
}
