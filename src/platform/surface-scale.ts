import type { WpFractionalScaleV1 } from '../../protocols/generated/fractional-scale-v1.js';
import type { WpViewport } from '../../protocols/generated/viewporter.js';
import type { WlOutput, WlSurface } from '../../protocols/generated/wayland.js';
import { clamp, sameSize, type Size } from '../../render/geometry.js';
import { SCALE_STEPS, type Output } from './outputs.js';
import type { Platform } from './platform.js';

const MIN_SCALE = 0.25;
const MAX_SCALE = 8;
/** A viewport destination that means "none". */
const UNSET: Size = { width: -1, height: -1 };

/** The scale that suits a surface on these outputs: the largest, so that it is sharp on all. */
export function scaleFor(platform: Platform, outputs: readonly Output[]): number {
  const scale = clamp(Math.max(...outputs.map((output) => output.scale), 0) || 1, MIN_SCALE, MAX_SCALE);
  if (platform.viewporter) return scale;
  return platform.compositor.version >= 3 ? Math.ceil(scale) : 1;
}

/** Follows the scale at which a surface should be drawn, and tells the compositor how to read its buffers. */
export class SurfaceScale {
  /** Device pixels per logical pixel. */
  value: number;
  readonly #entered = new Set<WlOutput>();
  readonly #fractional: WpFractionalScaleV1 | undefined;
  readonly #stopFollowing: () => void;
  #preferred: number | null = null;
  #viewport: WpViewport | undefined;
  #sentScale = 1;
  #sentDestination = UNSET;

  constructor(
    private readonly platform: Platform,
    private readonly wlSurface: WlSurface,
    onChange: () => void,
  ) {
    // Until the surface is on an output, any of them may be the one.
    this.value = scaleFor(platform, platform.outputs.all);
    const update = (): void => {
      const old = this.value;
      const { outputs } = this;
      // Off every output, it keeps the scale that it had.
      this.value = this.#preferred ?? (outputs.length > 0 ? scaleFor(platform, outputs) : old);
      if (this.value !== old) onChange();
    };
    wlSurface.on('enter', (output) => {
      this.#entered.add(output);
      update();
    });
    wlSurface.on('leave', (output) => {
      this.#entered.delete(output);
      update();
    });
    this.#stopFollowing = platform.outputs.changed.on(() => {
      for (const output of this.#entered) if (output.isDestroyed) this.#entered.delete(output);
      update();
    });
    if (platform.viewporter) this.#fractional = platform.fractionalScale?.getFractionalScale(wlSurface);
    this.#fractional?.on('preferredScale', (steps) => {
      this.#preferred = clamp(steps / SCALE_STEPS, MIN_SCALE, MAX_SCALE);
      update();
    });
  }

  /** The outputs that show some of the surface. */
  get outputs(): Output[] {
    return this.platform.outputs.all.filter((output) => this.#entered.has(output.wlOutput));
  }

  /** Describes the buffer about to be committed: its logical size, and the scale at which it was drawn. */
  describeBuffer(size: Size, scale: number): void {
    const isWhole = Number.isInteger(scale) && this.wlSurface.version >= 3;
    const bufferScale = isWhole ? scale : 1;
    const destination = isWhole || scale === 1 ? UNSET : size;
    if (bufferScale !== this.#sentScale) this.wlSurface.setBufferScale((this.#sentScale = bufferScale));
    if (sameSize(destination, this.#sentDestination)) return;
    this.#sentDestination = destination;
    this.#viewport ??= this.platform.viewporter?.getViewport(this.wlSurface);
    this.#viewport?.setDestination(destination.width, destination.height);
  }

  /** Frees the protocol objects, before the surface goes. */
  dispose(): void {
    this.#stopFollowing();
    this.#fractional?.dispose();
    this.#viewport?.dispose();
  }
}
