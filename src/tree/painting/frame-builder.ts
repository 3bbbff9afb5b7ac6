import { realTime } from '../../../ffi/event-loop.js';
import { NO_INSETS, offsetRect, sameInsets, sameRect, type Insets, type Rect } from '../../../render/geometry.js';
import { AllocationError, type PixelBuffer } from '../../../render/pixel-buffer.js';
import { Region } from '../../../render/region.js';
import type { OpenFrame, Surface } from '../../platform/surface.js';
import type { WindowNode } from '../node.js';
import { alignedMargins } from './aligned-margins.js';
import { Damage, sourceOf, wholeBuffer, type BufferGeometry, type FrameDamage } from './damage.js';
import { applyRootLook } from './effects-look.js';
import { frozenRects } from './invalidation.js';
import { isOpaque, PaintPass } from './paint-pass.js';

/** Drawing outside a paint pass is sent as one rectangle once it has more pieces than this. */
const MAX_PAINTED_RECTS = 32;

/** Milliseconds until a buffer that could not be had is tried again. The wait doubles up to the second figure. */
const FIRST_RETRY = 50;
const SLOWEST_RETRY = 2000;

/** The roots whose failure to get a buffer has been reported. */
const warnedOf = new WeakSet<WindowNode>();

/** What lies around a root's own painting. */
export interface FrameStyle {
  /** Room around the window in its surface. `NO_INSETS` itself, for a plain rectangle. */
  readonly margins: Insets;
  /** Draws what is not a window's, such as a shadow, after the windows. Damaged margins come cleared. */
  finishFrame?(pixels: PixelBuffer, geometry: BufferGeometry, damage: FrameDamage): void;
  /** Asks for a frame in which everything is painted. */
  repaintAll(): void;
}

/** Turns one root's damage into frames for one surface. */
export class FrameBuilder {
  readonly damage = new Damage();
  /** The geometry of the frame painted last. */
  geometry: BufferGeometry | null = null;
  /** Whether handlers are drawing into the buffer now. */
  isPainting = false;
  /** Painted into the open frame and not yet presented, in device pixels; null when there is nothing. */
  #painted: Region | null = null;
  #retry: NodeJS.Timeout | undefined;
  /** 0 unless the last attempt to get a buffer failed. */
  #retryDelay = 0;

  constructor(
    private readonly root: WindowNode,
    readonly surface: Surface,
    private readonly style: FrameStyle,
  ) {
    this.damage.addWhole();
  }

  /** Whether there is anything to paint or to present. */
  get isDirty(): boolean {
    return this.#painted !== null || !this.damage.isEmpty;
  }

  /** Whether there are pixels to present. */
  get hasPainted(): boolean {
    return this.#painted !== null;
  }

  /** Whether the frame painted last has the size that the window has now. */
  get hasCurrentSize(): boolean {
    return this.geometry !== null && sameRect(windowRectOf(this.geometry), windowRectOf(this.#currentGeometry()));
  }

  /** Paints the damage, if a buffer is free. */
  paint(): void {
    const geometry = this.#currentGeometry();
    if (this.geometry && !sameInsets(geometry.margins, this.geometry.margins)) this.damage.addWhole();
    if (this.damage.isEmpty) return;
    if (this.root.transition || this.#retryDelay > 0) this.damage.addWhole();
    let damage = this.damage.resolve(geometry, frozenRects(this.root));
    let moved = Region.EMPTY;
    for (const move of damage.moves) moved = moved.union(offsetRect(sourceOf(move), move.dx, move.dy));
    const frame = this.#begin(geometry, damage.erased.union(moved));
    if (!frame) return;
    this.stopRetrying();
    if (!frame.preserved) damage = wholeBuffer(geometry);
    this.damage.clear();
    this.geometry = geometry;
    for (const move of damage.moves) frame.pixels.copyFrom(frame.previous, sourceOf(move), move.dx, move.dy);
    this.#painted = damage.all.union(moved).union((frame.preserved && this.#painted) || Region.EMPTY);
    this.isPainting = true;
    try {
      new PaintPass(frame.pixels, geometry, damage).run(this.root);
      this.style.finishFrame?.(frame.pixels, geometry, damage);
      applyRootLook(this.root, frame.pixels, damage.all);
    } finally {
      this.isPainting = false;
    }
  }

  /** The next frame's pixels, to draw over; null if there are none. */
  open(): { pixels: PixelBuffer; geometry: BufferGeometry } | null {
    const { geometry } = this;
    if (geometry?.scale !== this.surface.scale) return null;
    const frame = this.#begin(geometry, Region.EMPTY);
    return frame && { pixels: frame.pixels, geometry };
  }

  /** Notes device pixels that were drawn on what `open` gave. */
  addPainted(region: Region): void {
    const painted = this.#painted?.union(region) ?? region;
    this.#painted = painted.rectCount > MAX_PAINTED_RECTS ? new Region(painted.getBox()) : painted;
  }

  /** Commits the surface, with what was painted if anything was. */
  commit(): void {
    if (this.#painted) this.surface.present(this.#painted);
    else this.surface.wlSurface.commit();
    this.#painted = null;
  }

  /** Ends the attempts to get a buffer that follow a failure. */
  stopRetrying(): void {
    realTime.clearTimeout(this.#retry);
    this.#retry = undefined;
    this.#retryDelay = 0;
  }

  #currentGeometry(): BufferGeometry {
    const { scale } = this.surface;
    const { width, height } = this.root.rect;
    let { margins } = this.style;
    if (margins !== NO_INSETS)
      margins = alignedMargins({ x: margins.left, y: margins.top, width, height }, margins, scale);
    const size = { width: width + margins.left + margins.right, height: height + margins.top + margins.bottom };
    return { scale, margins, size };
  }

  #begin({ size, margins }: BufferGeometry, repaint: Region): OpenFrame | null {
    try {
      return this.surface.beginFrame(size, margins === NO_INSETS && isOpaque(this.root), repaint);
    } catch (error) {
      if (!(error instanceof AllocationError)) throw error;
      // The window keeps its last picture, and is painted whole at its next change or after a pause.
      this.damage.clear();
      this.#painted = this.geometry = null;
      if (!warnedOf.has(this.root)) process.emitWarning(`${this.root.describe()} cannot be drawn: ${error.message}`);
      warnedOf.add(this.root);
      this.#retryLater();
      return null;
    }
  }

  #retryLater(): void {
    if (this.#retry) return;
    this.#retryDelay = Math.min(this.#retryDelay * 2 || FIRST_RETRY, SLOWEST_RETRY);
    this.#retry = realTime
      .setTimeout(() => {
        this.#retry = undefined;
        this.style.repaintAll();
      }, this.#retryDelay)
      .unref();
  }
}

/** The root's rectangle within its surface. */
export function windowRectOf({ margins, size }: BufferGeometry): Rect {
  const { left, top, right, bottom } = margins;
  return { x: left, y: top, width: size.width - left - right, height: size.height - top - bottom };
}
