import { rectOfSize, uniformInsets, type Rect } from '../../../render/geometry.js';
import type { PixelBuffer } from '../../../render/pixel-buffer.js';
import type { Region } from '../../../render/region.js';
import { theme } from '../../theme/theme.js';
import { toDevice, type BufferGeometry } from '../../tree/painting/damage.js';
import { windowRectOf } from '../../tree/painting/frame-builder.js';
import { drawShadow, SHADOW_MARGIN } from '../decorations/shadow.js';

/** The room around a decorated popup. */
export const POPUP_MARGINS = uniformInsets(SHADOW_MARGIN);

/** Draws a popup's outline and shadow, and rounds its corners off, within freshly painted device pixels. */
export function drawPopupEdge(buffer: PixelBuffer, geometry: BufferGeometry, damage: Region): void {
  const outer = windowRectOf(geometry);
  const window = toDevice(rectOfSize(outer), geometry);
  drawShadow(buffer, window, damage, geometry.scale, { radius: radiusOf(outer), isActive: false, allCorners: true });
}

/** The part of a decorated popup between its upper and lower corners. */
export function insideOf(window: Rect): Rect {
  const radius = radiusOf(window);
  return { ...window, y: window.y + radius, height: window.height - 2 * radius };
}

function radiusOf({ width, height }: Rect): number {
  return Math.min(theme().metrics.windowRadius, width >> 2, height >> 2);
}
