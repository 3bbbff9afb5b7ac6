import {
  ZwpIdleInhibitManagerV1,
  type ZwpIdleInhibitorV1,
} from '../../../protocols/generated/idle-inhibit-unstable-v1.js';
import type { Size } from '../../../render/geometry.js';
import type { Output } from '../../platform/outputs.js';
import type { Platform } from '../../platform/platform.js';
import type { Toplevel, ToplevelConfiguration } from '../../platform/roles/toplevel.js';
import type { Surface } from '../../platform/surface.js';
import type { KioskSettings } from '../frames/kiosk-options.js';

const inhibitManagers = new WeakMap<Platform, ZwpIdleInhibitManagerV1 | null>();

function inhibitManagerOf(platform: Platform): ZwpIdleInhibitManagerV1 | null {
  if (!inhibitManagers.has(platform)) {
    inhibitManagers.set(platform, platform.connection.tryBind(ZwpIdleInhibitManagerV1));
  }
  return inhibitManagers.get(platform) ?? null;
}

/** Keeps one surface full screen on the right output, and the screen awake. It lasts no longer than the surface. */
export class KioskRole {
  readonly #stopWatching: () => void;
  #inhibitor: ZwpIdleInhibitorV1 | null = null;
  /** The program's output, if it was there, and all the outputs, at the last request. */
  #sent: { wanted: Output | undefined; outputs: Output[] } | null = null;
  #isRequestDue = false;
  #wasActiveInWindow = false;

  /** `requestSync` is to have `sync` called soon. */
  constructor(
    private readonly surface: Surface,
    private readonly role: Toplevel,
    private readonly requestSync: () => void,
  ) {
    this.#stopWatching = surface.platform.outputs.changed.on(requestSync);
  }

  /** Whether the compositor has been asked to stay awake. */
  get isInhibitingIdle(): boolean {
    return this.#inhibitor !== null;
  }

  /** The size to take if the compositor names none: that of the output. */
  get screenSize(): Size | undefined {
    return (this.#sent?.wanted ?? this.#sent?.outputs[0])?.rect;
  }

  /** Sends what differs from the last time. */
  sync({ output, inhibitIdle }: KioskSettings): void {
    const { platform, wlSurface } = this.surface;
    const { all } = platform.outputs;
    const wanted =
      typeof output === 'number' ? all[output] : all.find(({ state }) => (state.name || state.description) === output);
    const sent = this.#sent;
    const isSameOutputs = sent?.outputs.length === all.length && all.every((each) => sent.outputs.includes(each));
    if (this.#isRequestDue || !isSameOutputs || sent.wanted !== wanted) {
      // After the first request an output is always named: sway leaves the window of an unplugged one out of sight.
      const standIn = sent && (this.surface.outputs.find((each) => all.includes(each)) ?? all[0]);
      this.role.requestFullScreen(true, (wanted ?? standIn)?.wlOutput);
      this.#sent = { wanted, outputs: all };
      this.#isRequestDue = false;
    }
    if (inhibitIdle) this.#inhibitor ??= inhibitManagerOf(platform)?.createInhibitor(wlSurface) ?? null;
    else this.#allowIdling();
  }

  /** Asks once more if full screen was taken away. Only the active window does, so that two cannot fight for it. */
  onConfigured({ isActivated, isFullScreen }: ToplevelConfiguration): void {
    const isActiveInWindow = isActivated && !isFullScreen;
    if (isActiveInWindow && !this.#wasActiveInWindow) {
      this.#isRequestDue = true;
      this.requestSync();
    }
    this.#wasActiveInWindow = isActiveInWindow;
  }

  /** Stops following the outputs, and lets the screen blank. */
  dispose(): void {
    this.#stopWatching();
    this.#allowIdling();
  }

  #allowIdling(): void {
    this.#inhibitor?.dispose();
    this.#inhibitor = null;
  }
}
