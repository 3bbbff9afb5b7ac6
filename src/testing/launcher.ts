import type { RuntimeFolder } from './runtime-folder.js';
import type { Screenshot } from './screenshot.js';

/** The colour of the empty desktop; odd enough that no window is likely to use it. */
export const DESKTOP_COLOUR = '#3b4a59';

/** The one output of a compositor: its size in logical pixels, and its scale. */
export interface OutputMode {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
}

/** What a launcher hands back once its compositor accepts clients. */
export interface Launched {
  /** The compositor's process id. */
  readonly pid: number;
  /** The name of its socket in the runtime folder. */
  readonly socketName: string;
  /** Takes a screenshot. Calls never overlap. */
  capture(): Promise<Screenshot>;
}

/** Starts one kind of compositor, with a plain `DESKTOP_COLOUR` desktop. The folder does the cleaning up. */
export type Launcher = (folder: RuntimeFolder, mode: OutputMode) => Promise<Launched>;
