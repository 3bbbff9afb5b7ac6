import type { Colour } from '../colour.js';
import { intersectRects, rectOfSize, type Point, type Rect } from '../geometry.js';
import type { PixelBuffer } from '../pixel-buffer.js';
import type { Region } from '../region.js';
import { TILE, masks, rasterise, type Draw, type Mask } from './mask.js';
import type { Stroke } from '../dc/painter.js';

/** Repeats the column and row at `middle` of a mask, `x` and `y` more times. */
export interface Stretch extends Point {
  readonly middle: number;
}

/** Something for Skia to rasterise, in pixels from the top left corner of its bounds. */
export interface Shape {
  readonly bounds: Rect;
  readonly stroke: Stroke | null;
  readonly draw: Draw;
  /** Equal for shapes with equal masks; absent if the mask is not worth keeping. */
  readonly key?: string | undefined;
}

const NO_STRETCH: Stretch = { middle: TILE, x: 0, y: 0 };

/** Multiplies all four channels by `factor`/255, two at a time. */
function fade(pixel: number, factor: number): number {
  const even = (Math.imul(pixel & 0xff00ff, factor) + 0x800080) | 0;
  const odd = (Math.imul((pixel >>> 8) & 0xff00ff, factor) + 0x800080) | 0;
  return (((even + ((even >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff) | ((odd + ((odd >>> 8) & 0xff00ff)) & 0xff00ff00);
}

function blendSpan(pixels: Uint32Array, start: number, end: number, source: number): void {
  const keep = 255 - (source >>> 24);
  if (keep > 0) for (let i = start; i < end; i++) pixels[i] = source + fade(pixels[i] ?? 0, keep);
  else if (end - start > 24) pixels.fill(source, start, end);
  else for (let i = start; i < end; i++) pixels[i] = source;
}

/** Puts colour on a buffer through a clip. Coordinates are whole device pixels from `origin`. */
export class Compositor {
  readonly #buffer: PixelBuffer;
  readonly #origin: Point;
  /** The rectangle around the clip, from `origin`. */
  readonly visible: Rect;
  readonly #rects: readonly Rect[];

  /** The clip is in the buffer's own coordinates. */
  constructor(buffer: PixelBuffer, origin: Point, clip: Region) {
    const inside = clip.intersect(rectOfSize(buffer));
    const { x, y, width, height } = inside.getBox();
    this.#buffer = buffer;
    this.#origin = origin;
    this.#rects = inside.rects();
    this.visible = { x: x - origin.x, y: y - origin.y, width, height };
  }

  /** Whether anything within the rectangle might show. */
  touches({ x, y, width, height }: Rect): boolean {
    const { visible } = this;
    return (
      x < visible.x + visible.width && y < visible.y + visible.height && x + width > visible.x && y + height > visible.y
    );
  }

  /** Covers a rectangle. */
  fill(x: number, y: number, width: number, height: number, colour: Colour): void {
    const buffer = this.#buffer;
    const { pixel } = colour;
    const rect = { x: x + this.#origin.x, y: y + this.#origin.y, width, height };
    for (const clip of this.#rects) {
      const part = intersectRects(rect, clip);
      if (part.width === 0) continue;
      if (colour.alpha === 255) {
        buffer.fill(part, pixel);
        continue;
      }
      const pixels = buffer.pixels();
      for (let row = part.y; row < part.y + part.height; row++) {
        const start = row * buffer.width + part.x;
        blendSpan(pixels, start, start + part.width, pixel | 0);
      }
    }
  }

  /** Paints through a mask that is placed, once stretched, on `bounds`. */
  mask(mask: Mask, bounds: Rect, colour: Colour, stretch = NO_STRETCH): void {
    const pixels = this.#buffer.pixels();
    const stride = this.#buffer.width;
    const pixel = colour.pixel | 0;
    const x = bounds.x + this.#origin.x;
    const y = bounds.y + this.#origin.y;
    const { middle, x: wider, y: taller } = stretch;
    for (const { x: minX, y: minY, width, height } of this.#rects) {
      const maxX = minX + width;
      const maxY = minY + height;
      if (minX >= x + bounds.width || maxX <= x || minY >= y + bounds.height || maxY <= y) continue;
      for (let i = 0; i < mask.length; i += 4) {
        const row = mask[i] ?? 0;
        const from = mask[i + 1] ?? 0;
        const to = mask[i + 2] ?? 0;
        const left = Math.max(minX, x + from + (from > middle ? wider : 0));
        const right = Math.min(maxX, x + to + (to > middle ? wider : 0));
        if (left >= right) continue;
        const top = Math.max(minY, y + row + (row > middle ? taller : 0));
        const bottom = Math.min(maxY, y + row + 1 + (row >= middle ? taller : 0));
        const source = fade(pixel, mask[i + 3] ?? 0);
        for (let line = top; line < bottom; line++)
          blendSpan(pixels, line * stride + left, line * stride + right, source);
      }
    }
  }

  /** Paints a shape. Its tiles are laid from its own corner, so neither the clip nor its position affects them. */
  shape({ bounds, stroke, draw, key }: Shape, colour: Colour, stretch = NO_STRETCH): void {
    const size = { width: bounds.width - stretch.x, height: bounds.height - stretch.y };
    if (key !== undefined && size.width <= TILE && size.height <= TILE) {
      const { mask } =
        masks.get(key) ?? masks.set(key, { mask: rasterise(draw, stroke, 0, 0, size).slice(), ...rectOfSize(size) });
      this.mask(mask, bounds, colour, stretch);
      return;
    }
    const part = intersectRects(bounds, this.visible);
    if (part.width === 0) return;
    const left = part.x - bounds.x;
    const top = part.y - bounds.y;
    for (let y = top - (top % TILE); y < top + part.height; y += TILE) {
      for (let x = left - (left % TILE); x < left + part.width; x += TILE) {
        const tile = {
          x: bounds.x + x,
          y: bounds.y + y,
          width: Math.min(TILE, bounds.width - x),
          height: Math.min(TILE, bounds.height - y),
        };
        this.mask(rasterise(draw, stroke, x, y, tile), tile, colour);
      }
    }
  }
}
