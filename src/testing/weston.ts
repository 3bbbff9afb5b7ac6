import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DESKTOP_COLOUR, type Launched, type OutputMode } from './launcher.js';
import type { Program, RuntimeFolder } from './runtime-folder.js';
import { Screenshot } from './screenshot.js';
import { waitFor } from './wait.js';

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
export async function launchHeadlessWeston(folder: RuntimeFolder, mode: OutputMode): Promise<Launched> {
  if (!Number.isInteger(mode.scale)) {
    throw new RangeError(`startCompositor: scale is ${mode.scale}; Weston needs a whole number.`);
  }
  const version = /\d+/.exec(String(await folder.run(WESTON, ['--version'])));
  const configPath = join(folder.path, 'weston.ini');
  writeFileSync(configPath, CONFIG);
  const pid = await folder.start(WESTON, [
    ...backendFlags('headless', Number(version?.[0])),
    `--config=${configPath}`,
    `--socket=${SOCKET_NAME}`,
    `--width=${mode.width}`,
    `--height=${mode.height}`,
    `--scale=${mode.scale}`,
    '--debug', // lets a client take screenshots
  ]);
  await waitFor(
    () => {
      folder.checkRunning();
      return existsSync(join(folder.path, SOCKET_NAME));
    },
    { timeout: 30_000, message: 'Weston to open its socket' },
  );
  return { pid, socketName: SOCKET_NAME, capture: () => capture(folder) };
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
