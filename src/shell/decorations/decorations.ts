import { MirrorPainter } from '../../../render/dc/mirror-painter.js';
import {
  EMPTY_RECT,
  insetRect,
  NO_INSETS,
  ORIGIN,
  rectOfSize,
  sameRect,
  uniformInsets,
} from '../../../render/geometry.js';
import type { Insets, Rect } from '../../../render/geometry.js';
import { DC } from '../../../render/index.js';
import type { PixelBuffer } from '../../../render/pixel-buffer.js';
import { RasterPainter } from '../../../render/raster/raster-painter.js';
import { Region } from '../../../render/region.js';
import type { Surface } from '../../platform/surface.js';
import type { Host } from '../../tree/host.js';
import { exactlyAt, toDevice, type BufferGeometry, type FrameDamage } from '../../tree/painting/damage.js';
import { windowRectOf } from '../../tree/painting/frame-builder.js';
import { BARE, GRIP_WIDTH, type Look } from './look.js';
import { drawShadow, SHADOW_MARGIN } from './shadow.js';
import { drawTitleBar, type Highlight } from './title-bar.js';

const SHADOW_INSETS = Object.freeze(uniformInsets(SHADOW_MARGIN));

/** Paints a host's title bar and shadow, and repaints only what a change of look touches. */
export class Decorations {
  readonly #host: Host;
  #look = BARE;
  #solid: { readonly window: Rect; readonly radius: number; readonly region: Region } | null = null;
  #highlight: Highlight | null = null;
  /** The input region that each surface was last given. */
  readonly #inputAreas = new WeakMap<Surface, Rect>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** What is shown. */
  get look(): Look {
    return this.#look;
  }

  /** The room for the shadow. */
  get margins(): Insets {
    return this.#look.hasShadow ? SHADOW_INSETS : NO_INSETS;
  }

  /** Changes what is shown. */
  setLook(look: Look): void {
    const old = this.#look;
    if (sameLook(look, old)) return;
    this.#look = look;
    const differs = (...keys: (keyof Look)[]): boolean => keys.some((key) => String(look[key]) !== String(old[key]));
    if (differs('titleHeight', 'hasShadow', 'radius', 'hasGrips')) return this.#host.repaintAll();
    if (differs('title', 'buttons', 'leftCount', 'isActive', 'isMaximized')) this.#refreshTitleBar();
    if (!look.hasShadow || look.isActive === old.isActive) return;
    const window = rectOfSize(this.#host.root.rect);
    const margins = new Region(insetRect(window, uniformInsets(-SHADOW_MARGIN))).subtract(window);
    for (const rect of margins.rects()) this.#host.addDamage(rect, null);
  }

  /** Lights one button up, or none. */
  setHighlight(highlight: Highlight | null): void {
    const old = this.#highlight;
    this.#highlight = highlight;
    if (old?.button !== highlight?.button || old?.isPressed !== highlight?.isPressed) this.#refreshTitleBar();
  }

  /** Draws the damaged parts over a frame, and gives the surface the input region that goes with it. */
  finishFrame(pixels: PixelBuffer, geometry: BufferGeometry, { erased }: FrameDamage): void {
    const look = this.#look;
    const { scale } = geometry;
    const inSurface = windowRectOf(geometry);
    const window = toDevice(rectOfSize(inSurface), geometry);
    this.#setInputArea(insetRect(inSurface, uniformInsets(look.hasGrips ? -GRIP_WIDTH : 0)));
    const box = erased.getBox();
    const top = window.y + Math.ceil(Math.max(look.titleHeight, look.radius) * scale) + 1;
    const isInside = box.x >= window.x && box.x + box.width <= window.x + window.width;
    if (isInside && box.y >= top && box.y + box.height <= window.y + window.height) return;
    if (look.titleHeight > 0) {
      const size = { width: inSurface.width, height: look.titleHeight };
      const clip = erased.intersect(toDevice(rectOfSize(size), geometry)).intersect(window);
      if (!clip.isEmpty()) {
        const painter = new RasterPainter(pixels, { scale, origin: exactlyAt(ORIGIN, geometry), clip, size });
        const dc = new DC(this.#host.root.isMirrored ? new MirrorPainter(painter) : painter);
        drawTitleBar(dc, look, size.width, this.#highlight);
        dc.finish();
      }
    }
    if (look.hasShadow) drawShadow(pixels, window, erased, scale, look);
  }

  /** A window's rectangle without its round corners. */
  solidPartOf(window: Rect): Region {
    const { radius } = this.#look;
    if (this.#solid?.radius !== radius || !sameRect(this.#solid.window, window)) {
      const corner = { x: window.x, y: window.y, width: radius, height: radius };
      const region = new Region(window).subtract(corner).subtract({ ...corner, x: window.x + window.width - radius });
      this.#solid = { window, radius, region };
    }
    return this.#solid.region;
  }

  #refreshTitleBar(): void {
    const height = this.#look.titleHeight;
    if (height > 0) this.#host.addDamage({ x: 0, y: 0, width: this.#host.root.rect.width, height }, null);
  }

  /** Only on a change, so that a host may put a region of its own in place before the commit. */
  #setInputArea(area: Rect): void {
    const { surface } = this.#host;
    if (!surface || sameRect(area, this.#inputAreas.get(surface) ?? EMPTY_RECT)) return;
    this.#inputAreas.set(surface, area);
    surface.setInputRegion(new Region(area));
  }
}

function sameLook(a: Look, b: Look): boolean {
  return (
    a.isActive === b.isActive &&
    a.title === b.title &&
    a.titleHeight === b.titleHeight &&
    a.hasShadow === b.hasShadow &&
    a.radius === b.radius &&
    a.hasGrips === b.hasGrips &&
    a.isMaximized === b.isMaximized &&
    a.leftCount === b.leftCount &&
    a.buttons.join() === b.buttons.join()
  );
}
