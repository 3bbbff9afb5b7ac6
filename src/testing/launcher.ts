import type { RuntimeFolder, Variables } from './runtime-folder.js';
import type { Screenshot } from './screenshot.js';
import type { Xvfb } from './xvfb.js';

/** The colour of the empty desktop; odd enough that no window is likely to use it. */
export const DESKTOP_COLOUR = '#3b4a59';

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
  /** The X server that it takes input from, if any. */
  readonly xvfb?: Xvfb;
  /** More variables for its clients. */
  readonly env?: Variables;
  /** Sends a sway IPC message, and resolves to the reply. */
  readonly message?: (type: string, text: string) => Promise<unknown>;
  /** Takes a screenshot. Calls never overlap. */
  capture(): Promise<Screenshot>;
  /** Starts the compositor again once it has ended, with the same sockets and X server. */
  relaunch(): Promise<Launched>;
}

/** Starts one kind of compositor, with a plain `DESKTOP_COLOUR` desktop. The folder does the cleaning up. */
export type Launcher = (folder: RuntimeFolder, options: LaunchOptions) => Promise<Launched>;
