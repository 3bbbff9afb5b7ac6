import { Colour } from '../../../render/colour.js';
import { clamp, type Rect } from '../../../render/geometry.js';
import type { PixelBuffer } from '../../../render/pixel-buffer.js';
import { lineWidth } from '../../../render/pixel-grid.js';
import type { Region } from '../../../render/region.js';
import { theme } from '../../theme/theme.js';

/** The room that the shadow takes on each side. A multiple of 4, so whole device pixels at the usual scales. */
export const SHADOW_MARGIN = 24;
/** How far along an edge a corner still changes the shadow. */
const CORNER_REACH = 24;
const MAX_PATCHES = 6;

/** One blurred copy of the window's shape. */
interface Layer {
  readonly opacity: number;
  readonly sigma: number;
  readonly drop: number;
}

const ACTIVE_LAYERS: readonly Layer[] = [
  { opacity: 0.3, sigma: 7.5, drop: 3 },
  { opacity: 0.14, sigma: 2, drop: 1 },
];
const INACTIVE_LAYERS: readonly Layer[] = [{ opacity: 0.2, sigma: 4, drop: 1.5 }];
const FAINT_OUTLINE = new Colour(0, 0, 0, 36);

/** The shape and strength of a shadow. */
export interface ShadowLook {
  /** In logical pixels. */
  readonly radius: number;
  readonly isActive: boolean;
  /** Whether the bottom corners are round too. */
  readonly allCorners?: boolean;
}

/** The shadow of a small square window. Its middle row and column stretch to suit any other. */
class Patch {
  /** In device pixels, like the other lengths. */
  readonly margin: number;
  /** The index of the middle row and column. */
  readonly middle: number;
  readonly side: number;
  /** Premultiplied, and already cut out where the window is. */
  readonly shadow: Uint32Array;
  /** How much of each pixel the window covers, out of 255. */
  readonly coverage: Uint8Array;

  constructor(scale: number, { radius, isActive, allCorners }: ShadowLook, outline: Colour) {
    // One more, since margins round either way at a fractional scale.
    this.margin = Math.ceil(SHADOW_MARGIN * scale) + 1;
    this.middle = this.margin + Math.ceil(Math.max(CORNER_REACH, radius) * scale);
    const { middle } = this;
    const side = (this.side = 2 * middle + 1);
    this.shadow = new Uint32Array(side * side);
    this.coverage = new Uint8Array(side * side);
    const half = (middle - this.margin + 0.5) / scale;
    const layers = isActive ? ACTIVE_LAYERS : INACTIVE_LAYERS;
    const outlineWidth = lineWidth(1, scale);
    for (let row = 0; row < side; row++) {
      const y = (row - middle) / scale;
      const corner = y < 0 || allCorners ? radius : 0;
      for (let column = 0; column <= middle; column++) {
        const x = (middle - column) / scale;
        const distance = distanceFromBox(x, y, half, corner) * scale;
        const covered = clamp(0.5 - distance, 0, 1);
        const left = row * side + column;
        const right = (row + 1) * side - 1 - column;
        this.coverage[left] = this.coverage[right] = Math.round(255 * covered);
        if (covered === 1) continue;
        let light = 1;
        for (let index = 0; index < layers.length; index++) {
          const { opacity, sigma, drop } = layers[index] as Layer;
          // Blurring rounds a corner off; the logistic curve stands in for a blurred edge.
          const away = distanceFromBox(x, y - drop, half, Math.min(half, Math.max(corner, 1.1 * sigma)));
          light *= 1 - opacity / (1 + Math.exp((1.9 * away) / sigma));
        }
        const line = fade(outline.pixel, Math.round(255 * clamp(outlineWidth + 0.5 - distance, 0, 1)));
        const pixel = line + fade(Math.round(255 * (1 - light)) << 24, 255 - (line >>> 24));
        this.shadow[left] = this.shadow[right] = fade(pixel, 255 - Math.round(255 * covered));
      }
    }
  }

  /** The row or column for a position, which is counted from the start of a window's side of this length. */
  indexOf(position: number, length: number): number {
    return position < length / 2
      ? clamp(this.margin + position, 0, this.middle)
      : clamp(this.side - this.margin - (length - position), this.middle, this.side - 1);
  }
}

/** Negative inside the box, which is centred on the origin. */
function distanceFromBox(x: number, y: number, half: number, radius: number): number {
  const dx = Math.abs(x) - half + radius;
  const dy = Math.abs(y) - half + radius;
  return (dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy)) - radius;
}

const patches = new Map<string, Patch>();

function patchFor(scale: number, look: ShadowLook): Patch {
  // A shadow alone does not set a dark window off from a dark parent, nor suit high contrast.
  const outline = theme().scheme === 'light' ? FAINT_OUTLINE : theme().colours.border;
  const key = `${scale} ${look.radius} ${look.isActive} ${look.allCorners ?? false} ${outline.pixel}`;
  let patch = patches.get(key);
  if (!patch) {
    if (patches.size >= MAX_PATCHES) patches.clear();
    patches.set(key, (patch = new Patch(scale, look, outline)));
  }
  return patch;
}

/**
 * Draws the shadow and outline around `window`, and rounds its corners off, within freshly painted `damage`. Both
 * are in device pixels.
 */
export function drawShadow(buffer: PixelBuffer, window: Rect, damage: Region, scale: number, look: ShadowLook): void {
  const size = Math.ceil(look.radius * scale);
  const cornersAt = (y: number): Region =>
    damage
      .intersect({ x: window.x, y, width: size, height: size })
      .union(damage.intersect({ x: window.x + window.width - size, y, width: size, height: size }))
      .intersect(window);
  const upper = cornersAt(window.y);
  const corners = look.allCorners ? upper.union(cornersAt(window.y + window.height - size)) : upper;
  const margins = damage.subtract(window);
  if (margins.isEmpty() && corners.isEmpty()) return;

  const patch = patchFor(scale, look);
  const { shadow, coverage, side, middle } = patch;
  const pixels = buffer.pixels();
  const stretchEnd = window.x + window.width - (middle - patch.margin);
  for (const rect of margins.rects()) {
    const right = rect.x + rect.width;
    let above = -1;
    for (let y = rect.y; y < rect.y + rect.height; y++) {
      const from = patch.indexOf(y - window.y, window.height) * side;
      const to = y * buffer.width;
      if (from === above) {
        pixels.copyWithin(to + rect.x, to - buffer.width + rect.x, to - buffer.width + right);
        continue;
      }
      above = from;
      for (let x = rect.x; x < right; x++) {
        const column = patch.indexOf(x - window.x, window.width);
        const pixel = (pixels[to + x] = shadow[from + column] ?? 0);
        if (column !== middle) continue;
        const end = clamp(stretchEnd, x + 1, right);
        pixels.fill(pixel, to + x, to + end);
        x = end - 1;
      }
    }
  }
  for (const rect of corners.rects()) {
    for (let y = rect.y; y < rect.y + rect.height; y++) {
      for (let x = rect.x; x < rect.x + rect.width; x++) {
        const from = patch.indexOf(y - window.y, window.height) * side + patch.indexOf(x - window.x, window.width);
        const at = y * buffer.width + x;
        pixels[at] = fade(pixels[at] ?? 0, coverage[from] ?? 0) + (shadow[from] ?? 0);
      }
    }
  }
}

/** Scales all four channels by `amount` out of 255, rounding down. */
function fade(pixel: number, amount: number): number {
  const factor = amount + 1;
  const redBlue = (((pixel & 0xff00ff) * factor) >>> 8) & 0xff00ff;
  return (redBlue | ((((pixel >>> 8) & 0xff00ff) * factor) & 0xff00ff00)) >>> 0;
}
