import { rectOfSize, sameSize, type Point, type Rect } from '../../../render/geometry.js';
import { newStamp } from '../../../render/picture.js';
import { AllocationError, PixelBuffer } from '../../../render/pixel-buffer.js';
import { RasterPainter } from '../../../render/raster/raster-painter.js';
import { Region } from '../../../render/region.js';
import type { Sheet } from './box-painting.js';
import { Damage, toDevice, type FrameDamage } from './damage.js';
import { OPAQUE, type Look } from './effects-look.js';

/** The picture of an opaque window in an effect, so that each step is a copy, and only what changes is painted again. */
export class EffectPicture {
  /** What has changed since the last step, in the root's coordinates. */
  readonly damage = new Damage();
  #pixels: PixelBuffer | null = null;
  #isInUse = false;
  #isDisposed = false;

  /**
   * Brings the picture of `rect` up to date through `paint`, and draws it in the region as the look says. Returns false if
   * there is no memory for it.
   */
  show(
    { pixels, geometry }: Sheet,
    rect: Rect,
    look: Look,
    region: Region,
    paint: (sheet: Sheet, damage: FrameDamage) => void,
  ): boolean {
    const outer = toDevice(rect, geometry);
    const buffer = this.#bufferFor(outer);
    if (!buffer) return false;
    const { scale, margins } = geometry;
    // Moved by whole device pixels, so that every edge rounds as it does on screen.
    const shifted = { ...margins, left: margins.left - outer.x / scale, top: margins.top - outer.y / scale };
    const own = { ...geometry, margins: shifted };
    const whole = new Region(rectOfSize(buffer));
    const all = this.damage.isWhole ? whole : this.damage.resolve(own, [], whole).all;
    this.damage.clear();
    this.#isInUse = true;
    try {
      if (!all.isEmpty()) paint({ pixels: buffer, geometry: own }, { all, erased: all, halves: [], moves: [] });
      const clip = toDevice({ ...look.clip, x: rect.x + look.clip.x, y: rect.y + look.clip.y }, geometry);
      const painter = new RasterPainter(pixels, { scale: 1, origin: { x: 0, y: 0 }, clip: region, size: pixels });
      const dest = { ...outer, ...cornerFor(outer, clip, look) };
      painter.image({ buffer, isOpaque: true, stamp: newStamp() }, rectOfSize(buffer), dest, look.alpha / OPAQUE);
    } finally {
      this.#isInUse = false;
      if (this.#isDisposed) this.dispose();
    }
    return true;
  }

  /** Frees the pixels, once any paint handler that is drawing on them has returned. */
  dispose(): void {
    this.#isDisposed = true;
    if (!this.#isInUse) this.#pixels?.dispose();
  }

  #bufferFor(outer: Rect): PixelBuffer | null {
    if (this.#pixels && sameSize(this.#pixels, outer)) return this.#pixels;
    this.#pixels?.dispose();
    this.#pixels = null;
    this.damage.addWhole();
    try {
      return (this.#pixels = PixelBuffer.uncleared(outer.width, outer.height));
    } catch (error) {
      if (error instanceof AllocationError) return null;
      throw error;
    }
  }
}

/** A sliding picture keeps its edge on that of the clip, so that rounding leaves no gap. */
function cornerFor(outer: Rect, clip: Rect, { dx, dy }: Look): Point {
  return {
    x: dx > 0 ? clip.x : dx < 0 ? clip.x + clip.width - outer.width : outer.x,
    y: dy > 0 ? clip.y : dy < 0 ? clip.y + clip.height - outer.height : outer.y,
  };
}
