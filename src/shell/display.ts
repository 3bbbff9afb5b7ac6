import { containsPoint, EMPTY_RECT, type Point, type Rect, type Size } from '../../render/geometry.js';
import { badArgument, toPoint } from '../base/arguments.js';
import { NOT_FOUND } from '../base/ids.js';
import { Event } from '../events/event.js';
import type { EvtHandler } from '../events/evt-handler.js';
import { EVT_DISPLAY_CHANGED } from '../events/window-events.js';
import type { Output } from '../platform/outputs.js';
import { runtime, tryRuntime } from '../runtime/runtime.js';
import type { WindowNode } from '../tree/node.js';
import { toNode } from '../tree/window-argument.js';
import type { Window } from '../window/window.js';

const STANDARD_PPI = 96;
/** Wayland does not tell a monitor's depth; this is what windows are drawn in. */
const DEPTH = 24;

/** What a monitor is set to. */
export interface VideoMode extends Size {
  /** Bits per pixel. */
  readonly depth: number;
  /** In hertz; 0 if unknown. */
  readonly refresh: number;
}

/**
 * One monitor. It follows changes, and keeps its last values once the monitor is unplugged. The application gets an
 * `EVT_DISPLAY_CHANGED` of its own, and those that windows leave unhandled: `getEventObject` tells them apart.
 */
export class Display {
  readonly #output: Output | undefined;

  /**
   * The monitor with this index, or the one that shows a window. With no monitor at all, 0 gives an empty display. A
   * window that is on none gives the first.
   */
  constructor(indexOrWindow: number | Window = 0) {
    const all = outputs();
    if (typeof indexOrWindow !== 'number') {
      this.#output = outputOf(toNode('new Display', indexOrWindow)) ?? all[0];
      return;
    }
    this.#output = all[indexOrWindow];
    if (!this.#output && indexOrWindow !== 0) {
      throw badArgument('new Display', `an index below Display.getCount(), which is ${all.length}`, indexOrWindow);
    }
  }

  /** How many monitors there are. It can be 0. */
  static getCount(): number {
    return outputs().length;
  }

  /** The index of the monitor that shows the window, or `NOT_FOUND` if none does. */
  static getFromWindow(window: Window): number {
    const output = outputOf(toNode('Display.getFromWindow', window));
    return output ? outputs().indexOf(output) : NOT_FOUND;
  }

  /** The index of the monitor at a point in the coordinates of `getGeometry`, or `NOT_FOUND`. */
  static getFromPoint(point: Point): number {
    const at = toPoint('Display.getFromPoint', point);
    return outputs().findIndex(({ rect }) => containsPoint(rect, at));
  }

  /** The resolution that scale 1 counts as. */
  static getStdPPIValue(): number {
    return STANDARD_PPI;
  }

  /** `getStdPPIValue` for both axes. */
  static getStdPPI(): Size {
    return { width: STANDARD_PPI, height: STANDARD_PPI };
  }

  /** Whether the monitor is still plugged in. */
  isConnected(): boolean {
    return this.#index >= 0;
  }

  /** Whether this is the first monitor. Wayland itself has no primary one. */
  isPrimary(): boolean {
    return this.#index === 0;
  }

  /** Where it lies among the monitors, in logical pixels. These are not the screen coordinates of windows. */
  getGeometry(): Rect {
    return this.#output?.rect ?? EMPTY_RECT;
  }

  /** The same as `getGeometry`: Wayland does not say what panels take. */
  getClientArea(): Rect {
    return this.getGeometry();
  }

  /** The connector's name, such as `HDMI-A-1`, or else the make and model. */
  getName(): string {
    const state = this.#output?.state;
    return state ? state.name || state.description : '';
  }

  /** Device pixels per logical pixel. */
  getScaleFactor(): number {
    return this.#output?.scale ?? 1;
  }

  /** The resolution that the scale stands for, as in `DPIChangedEvent`. It is 96 times the scale. */
  getPPI(): Size {
    const ppi = Math.round(STANDARD_PPI * this.getScaleFactor());
    return { width: ppi, height: ppi };
  }

  /** The physical size in millimetres; 0 by 0 if the monitor does not tell. */
  getSizeMM(): Size {
    const { width = 0, height = 0 } = this.#output?.state.millimetres ?? {};
    return this.#output?.state.isSideways ? { width: height, height: width } : { width, height };
  }

  /** Bits per pixel. */
  getDepth(): number {
    return DEPTH;
  }

  /** The mode, in device pixels and before any rotation. */
  getCurrentMode(): VideoMode {
    const { mode = { width: 0, height: 0 }, refreshMillihertz = 0 } = this.#output?.state ?? {};
    return { ...mode, depth: DEPTH, refresh: Math.round(refreshMillihertz / 1000) };
  }

  /** The current mode alone, since no other can be chosen; none once unplugged. */
  getModes(): VideoMode[] {
    return this.isConnected() ? [this.getCurrentMode()] : [];
  }

  /** Always false: the compositor owns the modes. */
  changeMode(_mode?: VideoMode): boolean {
    return false;
  }

  get #index(): number {
    return this.#output ? (tryRuntime()?.platform.outputs.all.indexOf(this.#output) ?? -1) : -1;
  }
}

/** The logical size of the first monitor; 0 by 0 if there is none. */
export function getDisplaySize(): Size {
  const { width, height } = new Display().getGeometry();
  return { width, height };
}

/** Sends `EVT_DISPLAY_CHANGED` for as long as the present connection lasts, once for each batch of real changes. */
export function announceDisplayChanges(app: EvtHandler): void {
  const { platform, scheduler, topLevels } = runtime();
  const describe = (): string => JSON.stringify(platform.outputs.all.map(({ state }) => state));
  let known = describe();
  const announce = (): void => {
    if (known === describe()) return;
    known = describe();
    for (const node of [...topLevels]) if (!node.isBeingDeleted) node.send(new Event(EVT_DISPLAY_CHANGED));
    const event = new Event(EVT_DISPLAY_CHANGED);
    event.setEventObject(app);
    app.processEvent(event);
  };
  platform.outputs.changed.on(() => scheduler.defer(announce));
}

function outputs(): Output[] {
  return runtime().platform.outputs.all;
}

function outputOf(node: WindowNode): Output | undefined {
  if (!node.isShownOnScreen) return undefined;
  const all = outputs();
  const entered = node.root.host?.surface?.outputs.find((output) => all.includes(output));
  // Until the compositor has said where the window is, a lone monitor is the only answer.
  return entered ?? (all.length === 1 ? all[0] : undefined);
}
