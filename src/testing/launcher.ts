import type { Devices } from './devices.js';
import type { RuntimeFolder, Variables } from './runtime-folder.js';
import type { Screenshot } from './screenshot.js';

/** The colour of the empty desktop; odd enough that no window is likely to use it. */
export const DESKTOP_COLOUR = '#3b4a59';

const LARGEST_SCALE = 8;

/** Throws unless an output can have this scale. */
export function checkScale(call: string, scale: number): void {
  if (Number.isFinite(scale) && scale >= 1 && scale <= LARGEST_SCALE) return;
  throw new RangeError(`${call}: scale is ${String(scale)}; pass a number from 1 to ${LARGEST_SCALE}.`);
}

/** The options of `startCompositor`, checked and with their defaults. */
export interface LaunchOptions {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  readonly keyboardLayout: string;
  readonly keyboardOptions: string;
  readonly shell: 'desktop' | 'kiosk';
  readonly onScreenKeyboard: boolean;
  readonly windows: 'floating' | 'tiled';
}

/** What a launcher hands back once its compositor accepts clients. */
export interface Launched {
  /** The compositor's process id. */
  readonly pid: number;
  /** The name of its socket in the runtime folder. */
  readonly socketName: string;
  /** Its input devices, if any. */
  readonly devices?: Devices;
  /** More variables for its clients. */
  readonly env?: Variables;
  /** Sends a sway IPC message, and resolves to the reply. */
  readonly message?: (type: string, text: string) => Promise<unknown>;
  /** Runs JavaScript inside the compositor, and resolves to the JSON value of its last expression. */
  readonly evaluate?: (script: string) => Promise<unknown>;
  /** Gives the output another scale, at the same number of device pixels. */
  readonly setScale?: (scale: number) => Promise<unknown>;
  /** Takes a screenshot. Calls never overlap. */
  capture(): Promise<Screenshot>;
  /** Starts the compositor again once it has ended, with the same sockets and X server. */
  relaunch(): Promise<Launched>;
}

/** Starts one kind of compositor, with a plain `DESKTOP_COLOUR` desktop. The folder does the cleaning up. */
export type Launcher = (folder: RuntimeFolder, options: LaunchOptions) => Promise<Launched>;
