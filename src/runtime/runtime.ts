import type { InputRouters } from '../input/routers.js';
import type { Platform } from '../platform/platform.js';
import type { Host } from '../tree/host.js';
import type { WindowNode } from '../tree/node.js';
import type { Scheduler } from './scheduler.js';

/** What windows need from the running application. */
export interface Runtime {
  readonly appId: string;
  /** Replaced when the application reconnects, so read it at the time of use. */
  platform: Platform;
  readonly scheduler: Scheduler;
  /** The seat boundary: real and simulated input both enter here. */
  readonly input: InputRouters;
  /** Frames and dialogs, oldest first, including those whose destruction is pending. */
  readonly topLevels: Set<WindowNode>;
  /** The hosts of all windows that have a surface of their own when shown. */
  readonly hosts: Set<Host>;
  /** Call after changing `topLevels`. */
  topLevelsChanged(): void;
}

let current: Runtime | null = null;

/** Installs the running application's runtime, or none. */
export function setRuntime(value: Runtime | null): void {
  current = value;
}

/** The runtime, or null when no application is running. */
export function tryRuntime(): Runtime | null {
  return current;
}

/** The runtime. Throws when no application is running. */
export function runtime(): Runtime {
  if (!current) throw new Error('No application is running: call `await App.start({ appId })` first');
  return current;
}
