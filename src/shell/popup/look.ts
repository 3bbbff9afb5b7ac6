import { rectOfSize, uniformInsets, type Rect } from '../../../render/geometry.js';
import type { PixelBuffer } from '../../../render/pixel-buffer.js';
import { Region } from '../../../render/region.js';
import { theme } from '../../theme/theme.js';
import { toDevice, type BufferGeometry } from '../../window/damage.js';
import { windowRectOf } from '../../window/frame-builder.js';
import { drawShadow, SHADOW_MARGIN } from '../decorations/shadow.js';

/** The room around a decorated popup. */
export const POPUP_MARGINS = uniformInsets(SHADOW_MARGIN);

/** Draws a popup's outline and shadow, and rounds its corners off, within freshly painted device pixels. */
export function drawPopupEdge(buffer: PixelBuffer, geometry: BufferGeometry, damage: Region): void {
  const outer = windowRectOf(geometry);
  const window = toDevice(rectOfSize(outer), geometry);
  const look = { radius: radiusOf(outer), isActive: false };
  const upper = { x: 0, y: 0, width: buffer.width, height: window.y + (window.height >> 1) };
  drawShadow(buffer, window, damage.intersect(upper), geometry.scale, look);

  // A frame's shadow has round corners only at the top, so the lower half is drawn upside down.
  const lower = damage.subtract(upper).subtract(toDevice(insideOf(rectOfSize(outer)), geometry));
  if (lower.isEmpty()) return;
  const mirror = (rect: Rect): Rect => ({ ...rect, y: buffer.height - rect.y - rect.height });
  turnOver(buffer);
  drawShadow(buffer, mirror(window), Region.fromRects(lower.rects().map(mirror)), geometry.scale, look);
  turnOver(buffer);
}

/** The part of a decorated popup between its upper and lower corners. */
export function insideOf(window: Rect): Rect {
  const radius = radiusOf(window);
  return { ...window, y: window.y + radius, height: window.height - 2 * radius };
}

function radiusOf({ width, height }: Rect): number {
  return Math.min(theme().metrics.windowRadius, width >> 2, height >> 2);
}

function turnOver(buffer: PixelBuffer): void {
  const { width, height } = buffer;
  const [pixels, spare] = [buffer.pixels(), new Uint32Array(width)];
  for (let top = 0, bottom = (height - 1) * width; top < bottom; top += width, bottom -= width) {
    spare.set(pixels.subarray(top, top + width));
    pixels.copyWithin(top, bottom, bottom + width);
    pixels.set(spare, bottom);
  }
}
