import { offsetRect, rectOfSize, type Point, type Rect } from '../../../render/geometry.js';
import type { PixelBuffer } from '../../../render/pixel-buffer.js';
import { lineWidth } from '../../../render/pixel-grid.js';
import { clipToCorners, cornersOf, drawBoxShadow, drawRing, roundBox } from '../../../render/raster/round-box.js';
import type { Region } from '../../../render/region.js';
import { theme } from '../../theme/theme.js';
import type { Box } from '../box-style.js';
import { originInRoot } from '../coordinates.js';
import type { WindowNode } from '../node.js';
import { toDevice, type BufferGeometry } from './damage.js';

/** A buffer, and how a root lies in it. */
export interface Sheet {
  readonly pixels: PixelBuffer;
  readonly geometry: BufferGeometry;
}

/** Draws a window's shadow, then its content clipped to the corners, then its border. `at` is its corner in the root. */
export function paintInBox(
  { pixels, geometry }: Sheet,
  node: WindowNode,
  { radius, shadow, borderWidth, borderColour }: Box,
  at: Point,
  region: Region,
  paintContent: (region: Region) => void,
): void {
  const { scale } = geometry;
  const box = roundBox(toDevice({ ...node.rect, ...at }, geometry), radius * scale);
  if (shadow && !node.host) {
    const dx = Math.round(shadow.x * scale);
    const caster = roundBox(offsetRect(box, node.isMirrored ? -dx : dx, Math.round(shadow.y * scale)), box.radius);
    drawBoxShadow(pixels, region, { box, caster, sigma: (shadow.blur * scale) / 2 }, shadow.colour.pixel);
  }
  const inside = region.intersect(box);
  if (inside.isEmpty()) return;
  clipToCorners(pixels, inside, box, () => {
    paintContent(inside);
    if (borderWidth === 0 || node.isDying) return;
    const colour = node.attributes.fieldMark?.() ?? borderColour ?? theme().colours.border;
    drawRing(pixels, inside, box, lineWidth(borderWidth, scale), colour.pixel);
  });
}

/** Runs `draw` on a window's finished pixels, and keeps it out of the corners of the boxes that it lies in. */
export function drawWithinBoxes(sheet: Sheet, node: WindowNode | null, region: Region, draw: () => void): void {
  if (!node) return draw();
  const drawAbove = (): void => drawWithinBoxes(sheet, node.visualParent, region, draw);
  const radius = node.attributes.box?.radius;
  if (!radius) return drawAbove();
  const { pixels, geometry } = sheet;
  clipToCorners(pixels, region, roundBox(toDevice(rectInRoot(node), geometry), radius * geometry.scale), drawAbove);
}

/** The round corners of the window and of those that it lies in, in root coordinates. */
export function* cornersAround(start: WindowNode): Generator<Rect> {
  for (let node: WindowNode | null = start; node; node = node.visualParent) {
    const radius = node.attributes.box?.radius;
    // One more, for the rounding at a fractional scale.
    if (radius) yield* cornersOf(roundBox(rectInRoot(node), radius + 1));
  }
}

function rectInRoot(node: WindowNode): Rect {
  const { x, y } = originInRoot(node);
  return offsetRect(rectOfSize(node.rect), x, y);
}
