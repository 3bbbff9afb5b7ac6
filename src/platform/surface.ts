import type { WlCallback, WlSurface } from '../../protocols/generated/wayland.js';
import { rectOfSize, type Size } from '../../render/geometry.js';
import type { PixelBuffer } from '../../render/pixel-buffer.js';
import { scaleRect } from '../../render/pixel-grid.js';
import { Region } from '../../render/region.js';
import { Swapchain } from '../../render/shm/index.js';
import type { Output } from './outputs.js';
import type { Platform } from './platform.js';
import { SurfaceScale } from './surface-scale.js';

/** Beyond this many rectangles, their bounding box costs the compositor less. */
const MAX_DAMAGE_RECTS = 32;

/** What a surface tells its owner. */
export interface SurfaceListener {
  /** A frame callback or a buffer came back, so a frame that had to wait may go. */
  onReadyForFrame(): void;
  /** `scale` has a new value. */
  onScaleChanged(): void;
}

/** A buffer to paint in. */
export interface OpenFrame {
  readonly pixels: PixelBuffer;
  /** Whether it holds the last frame outside the area to repaint. If not, paint everything. */
  readonly preserved: boolean;
  /** The whole of the last frame, if `preserved`. It may be `pixels` itself. */
  readonly previous: PixelBuffer;
}

/** A `wl_surface` with its buffers and frame pacing. Its role lives elsewhere. */
export class Surface {
  readonly wlSurface: WlSurface;
  readonly #scale: SurfaceScale;
  readonly #swapchain: Swapchain;
  #frameCallback: WlCallback | null = null;
  /** The logical size and the scale of the frame opened last. */
  #open = { size: { width: 0, height: 0 }, scale: 1 };
  #opaqueRegion = Region.EMPTY;
  #inputRegion: Region | null = null;

  constructor(
    readonly platform: Platform,
    readonly listener: SurfaceListener,
  ) {
    this.wlSurface = platform.compositor.createSurface();
    platform.surfaces.set(this.wlSurface, this);
    this.#scale = new SurfaceScale(platform, this.wlSurface, () => listener.onScaleChanged());
    this.#swapchain = new Swapchain(platform.shm, () => listener.onReadyForFrame());
  }

  /** Device pixels per logical pixel. */
  get scale(): number {
    return this.#scale.value;
  }

  /** The outputs that show some of the surface. */
  get outputs(): Output[] {
    return this.#scale.outputs;
  }

  /** Whether `dispose` has been called, or the connection has ended. */
  get isDisposed(): boolean {
    return this.wlSurface.isDestroyed;
  }

  /** Whether the compositor has yet to ask for the next frame. */
  get isThrottled(): boolean {
    return this.#frameCallback !== null;
  }

  /** Gives a buffer for a frame of this logical size, or null while the compositor holds them all. */
  beginFrame(size: Size, isOpaque: boolean, repaint: Region): OpenFrame | null {
    const { width, height } = scaleRect(rectOfSize(size), this.scale);
    const frame = this.#swapchain.begin({ width: width || 1, height: height || 1 }, isOpaque, repaint);
    if (frame) this.#open = { size, scale: this.scale };
    return frame;
  }

  /** Tells the compositor, in logical pixels, where it need not blend. Applies with the next commit. */
  setOpaqueRegion(region: Region): void {
    if (region.isEqual(this.#opaqueRegion)) return;
    this.#opaqueRegion = region;
    this.#sendRegion(region, 'setOpaqueRegion');
  }

  /** Tells the compositor, in logical pixels, where the surface takes input. Applies with the next commit. */
  setInputRegion(region: Region): void {
    if (this.#inputRegion?.isEqual(region)) return;
    this.#inputRegion = region;
    this.#sendRegion(region, 'setInputRegion');
  }

  /** Commits the open frame. `damage` is in device pixels. */
  present(damage: Region): void {
    const surface = this.wlSurface;
    this.#scale.describeBuffer(this.#open.size, this.#open.scale);
    surface.attach(this.#swapchain.finish(damage), 0, 0);
    for (const { x, y, width, height } of damage.rectCount > MAX_DAMAGE_RECTS ? [damage.getBox()] : damage.rects()) {
      if (surface.version >= 4) surface.damageBuffer(x, y, width, height);
      else surface.damage(0, 0, 0x7fffffff, 0x7fffffff);
    }
    this.askForNextFrame();
    surface.commit();
  }

  /** Throttles the surface from the next commit until the compositor wants another. */
  askForNextFrame(): void {
    // One callback at most is outstanding, so a hidden window that gets none accumulates nothing.
    if (this.#frameCallback) return;
    this.#frameCallback = this.wlSurface.frame();
    this.#frameCallback.on('done', () => {
      this.#frameCallback = null;
      this.listener.onReadyForFrame();
    });
  }

  /** Frees the surface and its buffers. Dispose of its role first. */
  dispose(): void {
    this.platform.surfaces.delete(this.wlSurface);
    this.#frameCallback?.dispose();
    this.#scale.dispose();
    this.wlSurface.dispose();
    this.#swapchain.dispose();
  }

  #sendRegion(region: Region, request: 'setOpaqueRegion' | 'setInputRegion'): void {
    const wlRegion = this.platform.compositor.createRegion();
    for (const { x, y, width, height } of region.rects()) wlRegion.add(x, y, width, height);
    this.wlSurface[request](wlRegion);
    wlRegion.destroy();
  }
}
