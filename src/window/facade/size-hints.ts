import type { Size } from '../../../render/geometry.js';
import { toSize } from '../../arguments.js';
import { NODE } from '../node.js';
import { limitSize, withDefaults } from '../sizing.js';
import { DefaultSize } from '../styles.js';
import { clientChildren } from '../tree.js';
import { WindowGeometry } from './geometry.js';

const SMALLEST: Size = { width: 1, height: 1 };

/** The part of `Window` that tells layout what size it needs: minimum, maximum, best and virtual. */
export abstract class WindowSizeHints extends WindowGeometry {
  /** The least outer size that layout gives the window; -1 where there is none. */
  getMinSize(): Size {
    return this[NODE].sizing.min;
  }

  /** Sets the minimum size. On a top-level window it binds the user and `setSize` too. */
  setMinSize(size: Size): void {
    const { sizing } = this[NODE];
    sizing.setLimits(toSize('setMinSize', size), sizing.max);
  }

  /** The greatest outer size that layout gives the window; -1 where there is none. */
  getMaxSize(): Size {
    return this[NODE].sizing.max;
  }

  /** Sets the maximum size. On a top-level window it binds the user and `setSize` too. */
  setMaxSize(size: Size): void {
    const { sizing } = this[NODE];
    sizing.setLimits(sizing.min, toSize('setMaxSize', size));
  }

  /** The minimum size as a client size. */
  getMinClientSize(): Size {
    return this.windowToClientSize(this.getMinSize());
  }

  /** Sets the minimum size by the client size that it leaves. */
  setMinClientSize(size: Size): void {
    this.setMinSize(this.clientToWindowSize(size));
  }

  /** The maximum size as a client size. */
  getMaxClientSize(): Size {
    return this.windowToClientSize(this.getMaxSize());
  }

  /** Sets the maximum size by the client size that it leaves. */
  setMaxClientSize(size: Size): void {
    this.setMaxSize(this.clientToWindowSize(size));
  }

  /** Sets the minimum and maximum sizes together; a top-level window also resizes in steps of the increment. */
  setSizeHints(min?: Size, max?: Size, increment?: Size): void;
  setSizeHints(minW: number, minH: number, maxW?: number, maxH?: number, incW?: number, incH?: number): void;
  setSizeHints(...args: (Size | number | undefined)[]): void {
    const [min, max, increment] = toHints('setSizeHints', args);
    const { sizing } = this[NODE];
    sizing.increment = increment;
    sizing.setLimits(min, max);
  }

  /** The size that suits the content, within the minimum and maximum. */
  getBestSize(): Size {
    const { sizing } = this[NODE];
    if (!sizing.cachedBest) {
      const { cachedFlow } = sizing;
      sizing.followsChildren = false;
      sizing.cachedBest = limitSize(
        toSize('doGetBestSize', this.doGetBestSize()),
        this.getMinSize(),
        this.getMaxSize(),
      );
      // An override may end with `cacheBestSize`, which is not meant to stop it wrapping.
      sizing.cachedFlow = cachedFlow;
    }
    return sizing.cachedBest;
  }

  /** Override to measure the content. By default: what holds the shown children, or else the minimum size. */
  doGetBestSize(): Size {
    const node = this[NODE];
    const children = clientChildren(node).filter((child) => child.isShown);
    if (children.length === 0) return withDefaults(this.getMinSize(), SMALLEST);
    node.sizing.followsChildren = true;
    let width = 0;
    let height = 0;
    for (const { rect } of children) {
      width = Math.max(width, rect.x + rect.width);
      height = Math.max(height, rect.y + rect.height);
    }
    return this.clientToWindowSize({ width, height });
  }

  /** Sets what `getBestSize` answers until the next invalidation. A size with a -1 has it measured again. */
  cacheBestSize(size: Size): void {
    const best = toSize('cacheBestSize', size);
    const { sizing } = this[NODE];
    sizing.invalidateBestSize();
    sizing.followsChildren = false;
    if (best.width < 0 || best.height < 0) return;
    sizing.cachedBest = best;
    sizing.cachedFlow = null;
  }

  /** Has the best size measured again. Call it when the content changes. */
  invalidateBestSize(): void {
    this[NODE].sizing.invalidateBestSize();
  }

  /** The minimum size, with the best size wherever it is -1. Sizers go by this. */
  getEffectiveMinSize(): Size {
    const min = this.getMinSize();
    if (min.width === -1 && min.height === -1) return this.getBestSize();
    return min.width === -1 || min.height === -1 ? withDefaults(min, this.getBestSize()) : min;
  }

  /** @deprecated Use `getEffectiveMinSize`. */
  getAdjustedBestSize(): Size {
    return this.getEffectiveMinSize();
  }

  /** @deprecated Use `getEffectiveMinSize`. */
  getBestFittingSize(): Size {
    return this.getEffectiveMinSize();
  }

  /** Makes `size` the minimum, and sizes the window to it, with the best size wherever it is -1. */
  setInitialSize(size: Size = DefaultSize): void {
    this.setMinSize(size);
    this.setSize(this.getEffectiveMinSize());
  }

  /** @deprecated Use `setInitialSize`. */
  setInitialBestSize(size: Size = DefaultSize): void {
    this.setInitialSize(size);
  }

  /** @deprecated Use `setInitialSize`. */
  setBestFittingSize(size: Size = DefaultSize): void {
    this.setInitialSize(size);
  }

  /** Sizes the window to hold its children. Does nothing without any. */
  fit(): void {
    if (clientChildren(this[NODE]).length > 0) this.setSize(this.getBestSize());
  }

  /** The size of the content that can be scrolled to; at least the client size. */
  getVirtualSize(): Size {
    return limitSize(this.getClientSize(), this[NODE].sizing.virtual, DefaultSize);
  }

  /** Sets the size of the content, within the virtual size hints. */
  setVirtualSize(size: Size): void;
  setVirtualSize(width: number, height: number): void;
  setVirtualSize(first: Size | number, height?: number): void {
    const { sizing } = this[NODE];
    sizing.virtual = limitSize(toSize('setVirtualSize', first, height), sizing.minVirtual, sizing.maxVirtual);
  }

  /** Limits the virtual size. */
  setVirtualSizeHints(min?: Size, max?: Size): void;
  setVirtualSizeHints(minW: number, minH: number, maxW?: number, maxH?: number): void;
  setVirtualSizeHints(...args: (Size | number | undefined)[]): void {
    const { sizing } = this[NODE];
    [sizing.minVirtual, sizing.maxVirtual] = toHints('setVirtualSizeHints', args);
    this.setVirtualSize(sizing.virtual);
  }
}

function toHints(call: string, args: (Size | number | undefined)[]): [Size, Size, Size] {
  const sizeAt = (index: number): Size =>
    typeof args[0] === 'number'
      ? toSize(call, args[2 * index] ?? -1, (args[2 * index + 1] ?? -1) as number)
      : toSize(call, args[index] ?? DefaultSize);
  const [min, max] = [sizeAt(0), sizeAt(1)];
  if ((max.width >= 0 && min.width > max.width) || (max.height >= 0 && min.height > max.height)) {
    const show = ({ width, height }: Size): string => `${width}×${height}`;
    throw new RangeError(`${call}: the minimum ${show(min)} exceeds the maximum ${show(max)}; use -1 for no limit`);
  }
  return [min, max, sizeAt(2)];
}
