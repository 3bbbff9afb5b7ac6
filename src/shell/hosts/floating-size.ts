import { clamp, type Size } from '../../../render/geometry.js';
import { DefaultSize } from '../../base/defaults.js';
import type { WindowNode } from '../../tree/node.js';
import { sizeOf } from '../../tree/placement.js';
import { limitSize } from '../../tree/sizing.js';

/** No side of a top-level window is longer: three buffers of this size still fit the WebAssembly heap. */
const MAX_SIDE = 8192;

/** The nearest size that a top-level window can have. */
export function withinBufferLimits({ width, height }: Size): Size {
  return { width: clamp(width, 1, MAX_SIDE), height: clamp(height, 1, MAX_SIDE) };
}

/**
 * The outer size that a top-level window has when the compositor dictates none. It knows which heights the program
 * meant for the client area, so that those survive the coming and going of a title bar.
 */
export class FloatingSize {
  /** Whether the height was given for the client area. */
  isForClient = false;
  readonly #root: WindowNode;
  #value: Size;
  /** The outer height that was last worked out from a client height. */
  #converted = -1;
  readonly #limits = { min: { height: -1, isForClient: false }, max: { height: -1, isForClient: false } };

  constructor(root: WindowNode) {
    this.#root = root;
    this.#value = this.#limit(root.rect);
  }

  /** The size. */
  get value(): Size {
    return this.#value;
  }

  /** The minimum and maximum for the compositor, where 0 is no limit. */
  get wireLimits(): { minSize: Size; maxSize: Size } {
    const { min, max } = this.#root.sizing;
    const minSize = { width: clamp(min.width, 0, MAX_SIDE), height: clamp(min.height, 0, MAX_SIDE) };
    const upper = (limit: number, least: number): number =>
      limit < 0 ? 0 : clamp(limit, Math.max(1, least), MAX_SIDE);
    return { minSize, maxSize: { width: upper(max.width, minSize.width), height: upper(max.height, minSize.height) } };
  }

  /** A size or limit of this outer height that is set next stands for a client size. */
  noteConversion(outerHeight: number): void {
    if (outerHeight >= 0) this.#converted = outerHeight;
  }

  /** Takes the size that the program asks for, within the limits. */
  request(size: Size): void {
    if (size.height === this.#converted) this.isForClient = true;
    else if (size.height !== this.#value.height) this.isForClient = false;
    this.#value = this.#limit(size);
  }

  /** Takes the size that the compositor offers, in steps of the increment. A side of 0 stays. */
  accept(offered: Size): void {
    const { sizing } = this.#root;
    const frame = sizing.addInsets({ width: 0, height: 0 }, 1);
    const side = (name: keyof Size): number => {
      const [length, step] = [offered[name], sizing.increment[name]];
      if (length <= 0 || length === this.#value[name]) return this.#value[name];
      const base = sizing.min[name] > 0 ? sizing.min[name] : frame[name];
      return step > 1 && length > base ? length - ((length - base) % step) : length;
    };
    this.#value = this.#limit({ width: side('width'), height: side('height') });
  }

  /** Shrinks to the room that the screen has, as far as the minimum allows. A side of 0 is unknown. */
  keepWithin(bounds: Size): void {
    const { width, height } = this.#value;
    this.accept({ width: Math.min(width, bounds.width), height: Math.min(height, bounds.height) });
  }

  /** The size after growing towards another, as far as the screen has room. No side shrinks. */
  grownTo(size: Size): Size {
    return limitSize(this.#root.sizing.withinRoom(size), this.#value, DefaultSize);
  }

  /** The minimum or maximum size changed. */
  onLimitsChanged(): void {
    for (const name of ['min', 'max'] as const) {
      const { height } = this.#root.sizing[name];
      if (height === this.#limits[name].height) continue;
      this.#limits[name] = { height, isForClient: height >= 0 && height === this.#converted };
    }
    this.#value = this.#limit(this.#value);
  }

  /** The title bar grew by this much, or shrank. */
  onTitleBarChanged(growth: number): void {
    const { sizing } = this.#root;
    for (const name of ['min', 'max'] as const) {
      const limit = this.#limits[name];
      if (!limit.isForClient) continue;
      limit.height = Math.max(0, limit.height + growth);
      sizing[name] = { width: sizing[name].width, height: limit.height };
    }
    const { width, height } = this.#value;
    const wanted = { width, height: this.isForClient ? height + growth : height };
    this.#value = this.#limit(growth > 0 ? this.grownTo(wanted) : wanted);
    this.#converted = -1;
  }

  #limit(size: Size): Size {
    return withinBufferLimits(limitSize(sizeOf(size), this.#root.sizing.min, this.#root.sizing.max));
  }
}
