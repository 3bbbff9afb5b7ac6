import type { Point, Rect } from '../../../render/geometry.js';
import { Palette } from '../../../render/index.js';
import type { Region } from '../../../render/region.js';
import type { WlSurface } from '../../../protocols/generated/wayland.js';
import { toInstance, toPoint, toSize } from '../../arguments.js';
import { freeze, invalidate, invalidateClient, thaw } from '../invalidation.js';
import { NODE } from '../node.js';
import { isOpaque, updateRegionOf } from '../paint-pass.js';
import { WindowAppearance } from './appearance.js';

/** The part of `Window` that is about when and where it is painted. */
export abstract class WindowPainting extends WindowAppearance {
  /**
   * Repaints the window and its children, or `rect` of them, with the next frame. Without `eraseBackground`, an opaque
   * window that has no children and no retained drawing paints over its old pixels.
   */
  refresh(eraseBackground = true, rect: Rect | null = null): void {
    const node = this[NODE];
    const isLayered = node.overlay !== null || node.stack.some((child) => !child.isInFrameArea);
    const erase = Boolean(eraseBackground) || isLayered || !isOpaque(node);
    const only = erase ? undefined : 'content';
    if (rect) invalidateClient(node, { ...toPoint('refresh', rect), ...toSize('refresh', rect) }, only);
    else invalidate(node, undefined, only);
  }

  /** Repaints a rectangle in client coordinates with the next frame. */
  refreshRect(rect: Rect, eraseBackground = true): void {
    this.refresh(eraseBackground, { ...toPoint('refreshRect', rect), ...toSize('refreshRect', rect) });
  }

  /** Fills the client area with the background colour, sending no erase or paint event, until it is next repainted. */
  clearBackground(): void {
    invalidateClient(this[NODE], this.getClientRect(), 'background');
  }

  /** @deprecated Use `clearBackground`. */
  clear(): void {
    this.clearBackground();
  }

  /** Paints what was refreshed now, instead of with the next frame. */
  update(): void {
    this[NODE].root.host?.update();
  }

  /** In a paint handler, the area to be painted, in client coordinates. Empty elsewhere. */
  getUpdateRegion(): Region {
    return updateRegionOf(this[NODE]);
  }

  /** In a paint handler, whether the point, or any of the rectangle, is to be painted. */
  isExposed(pointOrRect: Point | Rect): boolean;
  isExposed(x: number, y: number, width?: number, height?: number): boolean;
  isExposed(first: Point | Rect | number, y?: number, width = 1, height = 1): boolean {
    const corner = toPoint('isExposed', first, y);
    const size =
      typeof first === 'object' && 'width' in first ? toSize('isExposed', first) : toSize('isExposed', width, height);
    return this.getUpdateRegion().intersects({ ...corner, ...size });
  }

  /** Holds the window and its children as they look now, until as many calls of `thaw`. */
  freeze(): void {
    freeze(this[NODE]);
  }

  /** Undoes one `freeze`; the last one repaints. Throws if the window is not frozen. */
  thaw(): void {
    thaw(this[NODE]);
  }

  /** Whether this window or a parent is frozen. */
  isFrozen(): boolean {
    return this[NODE].isFrozen;
  }

  /** Device pixels per logical pixel, such as 1, 1.5 or 2. It matters only for choosing or making bitmaps. */
  getContentScaleFactor(): number {
    return this[NODE].root.host?.scale ?? 1;
  }

  /** The same as `getContentScaleFactor`. */
  getDPIScaleFactor(): number {
    return this.getContentScaleFactor();
  }

  /** Always true: the compositor only ever sees finished frames. */
  isDoubleBuffered(): boolean {
    return true;
  }

  /** Whether drawing outside a paint handler is kept: true only for a `Canvas` with the `RETAINED` style. */
  isRetained(): boolean {
    return false;
  }

  /** Sets the palette that the window's DCs start with, or with null removes it, and repaints. */
  setPalette(palette: Palette | null): void {
    this[NODE].palette = palette === null ? null : toInstance('setPalette', palette, Palette);
    invalidate(this[NODE]);
  }

  /** @deprecated Use `setPalette`. */
  setColourMap(colourMap: Palette | null): void {
    this.setPalette(colourMap);
  }

  /** The surface that the window paints into, for `wayframe/wayland`. Null while hidden; a new one on each show. */
  getHandle(): WlSurface | null {
    return this[NODE].root.host?.surface?.wlSurface ?? null;
  }
}
