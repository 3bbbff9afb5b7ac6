import type { Size } from '../../render/geometry.js';
import { DefaultSize } from '../base/defaults.js';
import type { Flow } from '../layout/flow.js';
import type { WindowNode } from './node.js';

/** The size with each -1 taken from `fallback`. */
export function withDefaults(size: Size, fallback: Size): Size {
  return {
    width: size.width === -1 ? fallback.width : size.width,
    height: size.height === -1 ? fallback.height : size.height,
  };
}

/** The size within limits, where a limit of -1 is none. The minimum wins over the maximum. */
export function limitSize(size: Size, min: Size, max: Size): Size {
  return {
    width: Math.max(min.width, max.width < 0 ? size.width : Math.min(size.width, max.width)),
    height: Math.max(min.height, max.height < 0 ? size.height : Math.min(size.height, max.height)),
  };
}

/** A window's size limits, its virtual size, and the cache of its best size. */
export class Sizing {
  readonly #node: WindowNode;
  min = DefaultSize;
  max = DefaultSize;
  increment = DefaultSize;
  virtual = DefaultSize;
  minVirtual = DefaultSize;
  maxVirtual = DefaultSize;
  cachedBest: Size | null = null;
  /** Null if the height does not depend on the width; undefined until a sizer asks. */
  cachedFlow: Flow | null | undefined = undefined;
  /** Whether it is being told a width or measured for one, which changes its best size but not its content. */
  isBeingInformed = false;
  /** Whether the cached size was measured from where the children are. */
  followsChildren = false;

  constructor(node: WindowNode) {
    this.#node = node;
  }

  /** Sets the limits, which the parents' best sizes and the compositor must follow. */
  setLimits(min: Size, max: Size): void {
    this.min = min;
    this.max = max;
    this.invalidateBestSize();
    this.#node.host?.onLimitsChanged();
  }

  /** Forgets the best size here and in the parents, whose own depends on it. */
  invalidateBestSize(): void {
    if (this.isBeingInformed) return;
    for (let node: WindowNode | null = this.#node; node; node = node.visualParent) {
      node.sizing.cachedBest = null;
      node.sizing.cachedFlow = undefined;
    }
  }

  /** Forgets the best sizes that went by the width at which the window last wrapped. Flows hold for any width. */
  noteRewrapped(): void {
    for (let node: WindowNode | null = this.#node; node?.sizing.cachedBest; node = node.visualParent)
      node.sizing.cachedBest = null;
  }

  /** A child was moved or resized. */
  noteChildPlaced(): void {
    if (this.followsChildren && this.cachedBest) this.invalidateBestSize();
  }

  /** An outer size, cut to the screen's room if this is a top-level window. */
  withinRoom(size: Size): Size {
    return limitSize(size, DefaultSize, this.#node.host?.room ?? DefaultSize);
  }

  /** A client size as an outer size, or back with a `sign` of -1. A side of -1 stays. */
  addInsets({ width, height }: Size, sign: 1 | -1): Size {
    const { left, top, right, bottom } = this.#node.insets;
    return {
      width: width === -1 ? -1 : Math.max(0, width + sign * (left + right)),
      height: height === -1 ? -1 : Math.max(0, height + sign * (top + bottom)),
    };
  }
}
