import type { Connection, Global } from '../../protocols/connection.js';
import { WlOutput, WlOutputMode } from '../../protocols/generated/wayland.js';
import { ZxdgOutputManagerV1, type ZxdgOutputV1 } from '../../protocols/generated/xdg-output-unstable-v1.js';
import type { Point, Rect, Size } from '../../render/geometry.js';
import { Signal } from '../base/signal.js';

/** Wayland counts fractional scales in these parts of one. */
export const SCALE_STEPS = 120;

/** What the compositor has said of an output. */
export interface OutputState {
  readonly name: string;
  readonly description: string;
  readonly position: Point;
  /** In device pixels, before rotation. */
  readonly mode: Size;
  readonly refreshMillihertz: number;
  readonly millimetres: Size;
  readonly isSideways: boolean;
  readonly integerScale: number;
  readonly logicalSize: Size | null;
}

const NO_SIZE: Size = { width: 0, height: 0 };

/** One monitor. */
export class Output {
  state: OutputState = {
    name: '',
    description: '',
    position: { x: 0, y: 0 },
    mode: NO_SIZE,
    refreshMillihertz: 0,
    millimetres: NO_SIZE,
    isSideways: false,
    integerScale: 1,
    logicalSize: null,
  };
  readonly #xdgOutput: ZxdgOutputV1 | undefined;

  constructor(
    readonly wlOutput: WlOutput,
    manager: ZxdgOutputManagerV1 | null,
    onChange: () => void,
  ) {
    let pending = this.state;
    const done = (): void => {
      this.state = pending;
      onChange();
    };
    const note = (change: Partial<OutputState>): void => {
      pending = { ...pending, ...change };
      if (wlOutput.version < 2) done();
    };
    wlOutput.on('geometry', (x, y, width, height, _subpixel, make, model, transform) => {
      note({ millimetres: { width, height }, isSideways: transform % 2 === 1 });
      if (!manager) note({ position: { x, y } });
      if (!pending.description) note({ description: `${make} ${model}` });
    });
    wlOutput.on('mode', (flags, width, height, refreshMillihertz) => {
      if (flags & WlOutputMode.Current) note({ mode: { width, height }, refreshMillihertz });
    });
    wlOutput.on('scale', (scale) => note({ integerScale: Math.max(1, scale) }));
    wlOutput.on('name', (name) => note({ name }));
    wlOutput.on('description', (description) => note({ description }));
    wlOutput.on('done', done);

    const xdgOutput = (this.#xdgOutput = manager?.getXdgOutput(wlOutput));
    xdgOutput?.on('logicalPosition', (x, y) => note({ position: { x, y } }));
    xdgOutput?.on('logicalSize', (width, height) => note({ logicalSize: { width, height } }));
    xdgOutput?.on('name', (name) => note({ name }));
    xdgOutput?.on('done', done);
  }

  /** Where it lies among the outputs, in logical pixels. */
  get rect(): Rect {
    const { position, logicalSize, integerScale } = this.state;
    const { width, height } = this.#uprightMode;
    return {
      ...position,
      ...(logicalSize ?? { width: Math.round(width / integerScale), height: Math.round(height / integerScale) }),
    };
  }

  /** Device pixels per logical pixel. `wl_output` rounds a fractional scale up; the logical size gives it away. */
  get scale(): number {
    const { logicalSize, integerScale } = this.state;
    if (!logicalSize?.width) return integerScale;
    const exact = Math.round((this.#uprightMode.width / logicalSize.width) * SCALE_STEPS) / SCALE_STEPS;
    return Math.ceil(exact) === integerScale ? exact : integerScale;
  }

  /** Lets go of the output. */
  dispose(): void {
    this.#xdgOutput?.dispose();
    this.wlOutput.dispose();
  }

  get #uprightMode(): Size {
    const { mode, isSideways } = this.state;
    return isSideways ? { width: mode.height, height: mode.width } : mode;
  }
}

/** The compositor's outputs, oldest first. There may be none. */
export class Outputs {
  /** An output came, went or changed. */
  readonly changed = new Signal();
  readonly #byName = new Map<number, Output>();

  constructor(connection: Connection) {
    const manager = connection.tryBind(ZxdgOutputManagerV1);
    const add = (global: Global): void => {
      if (global.interface !== WlOutput.descriptor.name) return;
      const output = new Output(connection.bindGlobal(global, WlOutput), manager, () => this.changed.emit());
      this.#byName.set(global.name, output);
    };
    connection.globals.forEach(add);
    connection.on('global', add);
    connection.on('globalRemove', ({ name }) => {
      this.#byName.get(name)?.dispose();
      if (this.#byName.delete(name)) this.changed.emit();
    });
  }

  /** The outputs that the compositor has described. */
  get all(): Output[] {
    return [...this.#byName.values()].filter((output) => output.state.mode.width > 0 && !output.wlOutput.isDestroyed);
  }
}
