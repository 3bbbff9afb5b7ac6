import { COPY, logicalMasks, type LogicalMasks } from '../dc/logical-functions.js';
import { intersectRects, offsetRect, rectOfSize, type Point, type Rect } from '../geometry.js';
import { LARGE_FILL, PixelBuffer } from '../pixel-buffer.js';
import type { Region } from '../region.js';
import { skiaHeap } from '../skia.js';
import { TILE, masks, rasterise, type Draw, type Mask } from './mask.js';
import { LogicalLayer } from './logical-layer.js';
import { blendColour, blendCoverage, blendLargeColour, blendPixels } from './pixel-blocks.js';
import { blendSpan, fade, over, straightRGB } from './pixel-math.js';
import { blendRamp } from './ramps.js';
import type { DeviceInk } from './shaders.js';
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

/** A logical function has no soft edges: it takes the pixels that are covered this much, which keeps thin lines whole. */
const SOLID_COVERAGE = 88;

/** Puts colour on a buffer through a clip. Coordinates are whole device pixels from `origin`. */
export class Compositor {
  readonly #buffer: PixelBuffer;
  readonly #origin: Point;
  /** The rectangle around the clip, from `origin`. */
  readonly visible: Rect;
  readonly #rects: readonly Rect[];
  /** Null for `COPY`. */
  readonly #logic: LogicalMasks | null;
  #layer: LogicalLayer | null = null;

  /** The clip is in the buffer's own coordinates. */
  constructor(buffer: PixelBuffer, origin: Point, clip: Region, logicalFunction: number = COPY) {
    const inside = clip.intersect(rectOfSize(buffer));
    const { x, y, width, height } = inside.getBox();
    this.#buffer = buffer;
    this.#origin = origin;
    this.#logic = logicalFunction === COPY ? null : logicalMasks(logicalFunction);
    this.#rects = inside.rects();
    this.visible = { x: x - origin.x, y: y - origin.y, width, height };
  }

  /** Whether drawing is ordinary blending, so that a caller may write to `buffer` itself, within `clipRects`. */
  get isDirect(): boolean {
    return this.#logic === null;
  }

  /** What is painted on. */
  get buffer(): PixelBuffer {
    return this.#buffer;
  }

  /** Where on the buffer (0, 0) lies. */
  get origin(): Point {
    return this.#origin;
  }

  /** The clip, in the buffer's coordinates and within it. */
  get clipRects(): readonly Rect[] {
    return this.#rects;
  }

  /** Whether anything within the rectangle might show. */
  touches({ x, y, width, height }: Rect): boolean {
    const { visible } = this;
    return (
      x < visible.x + visible.width && y < visible.y + visible.height && x + width > visible.x && y + height > visible.y
    );
  }

  /** Runs `draw` as one operation: a logical function meets each pixel once, with the last colour put on it. */
  group(draw: () => void): void {
    if (!this.#logic || this.#layer) {
      draw();
      return;
    }
    const layer = (this.#layer = new LogicalLayer(offsetRect(this.visible, this.#origin.x, this.#origin.y)));
    try {
      draw();
    } finally {
      this.#layer = null;
      layer.apply(this.#buffer, this.#logic);
    }
  }

  /** Covers a rectangle. With a colour and no logical function, it allocates nothing. */
  fill(x: number, y: number, width: number, height: number, ink: DeviceInk): void {
    if (this.#logic || typeof ink === 'function') {
      this.#shade(x, y, width, height, ink);
      return;
    }
    x += this.#origin.x;
    y += this.#origin.y;
    const rects = this.#rects;
    for (let i = 0; i < rects.length; i++) {
      const clip = rects[i] as Rect;
      const left = Math.max(x, clip.x);
      const top = Math.max(y, clip.y);
      const columns = Math.min(x + width, clip.x + clip.width) - left;
      const rows = Math.min(y + height, clip.y + clip.height) - top;
      if (!(columns > 0 && rows > 0)) continue;
      if (columns * rows < LARGE_FILL) blendColour(this.#buffer, left, top, columns, rows, ink.pixel | 0);
      else blendLargeColour(this.#buffer, { x: left, y: top, width: columns, height: rows }, ink.pixel | 0);
    }
  }

  /**
   * Paints a rectangle through one byte of coverage for each pixel. The rows start at `offset` in the WebAssembly heap,
   * `stride` bytes apart; a multiple of 4 is quickest. With a colour and no logical function, it allocates nothing.
   */
  coverage(offset: number, stride: number, x: number, y: number, width: number, height: number, ink: DeviceInk): void {
    if (this.#logic || typeof ink === 'function') {
      this.#shade(x, y, width, height, ink, offset, stride);
      return;
    }
    x += this.#origin.x;
    y += this.#origin.y;
    const rects = this.#rects;
    for (let i = 0; i < rects.length; i++) {
      const clip = rects[i] as Rect;
      const left = Math.max(x, clip.x);
      const top = Math.max(y, clip.y);
      const columns = Math.min(x + width, clip.x + clip.width) - left;
      const rows = Math.min(y + height, clip.y + clip.height) - top;
      if (!(columns > 0 && rows > 0)) continue;
      const first = offset + (top - y) * stride + left - x;
      blendCoverage(this.#buffer, left, top, columns, rows, ink.pixel | 0, first, stride);
    }
  }

  /** Puts part of another buffer with its corner at (x, y), at an opacity from 0 to 1. It may be the target itself. */
  pixels(source: PixelBuffer, sourceRect: Rect, x: number, y: number, opacity: number, isOpaque: boolean): void {
    const dx = x - sourceRect.x;
    const dy = y - sourceRect.y;
    const area = intersectRects(offsetRect(intersectRects(sourceRect, rectOfSize(source)), dx, dy), this.visible);
    const level = Math.round(opacity * 255);
    if (area.width === 0 || !(level > 0)) return;
    if (this.#logic) {
      const from = source.pixels();
      const base = -dy * source.width - dx;
      this.fill(
        area.x,
        area.y,
        area.width,
        area.height,
        (column, row) => from[base + row * source.width + column] ?? 0,
      );
      return;
    }
    if (source === this.#buffer) {
      const copy = PixelBuffer.uncleared(area.width, area.height);
      copy.copyFrom(source, offsetRect(area, -dx, -dy), dx - area.x, dy - area.y);
      this.pixels(copy, rectOfSize(copy), area.x, area.y, opacity, isOpaque);
      copy.dispose();
      return;
    }
    const shiftX = dx + this.#origin.x;
    const shiftY = dy + this.#origin.y;
    const placed = offsetRect(area, this.#origin.x, this.#origin.y);
    for (const clip of this.#rects) {
      const part = intersectRects(placed, clip);
      if (part.width === 0) continue;
      if (isOpaque && level === 255) this.#buffer.copyFrom(source, offsetRect(part, -shiftX, -shiftY), shiftX, shiftY);
      else
        blendPixels(
          this.#buffer,
          part.x,
          part.y,
          part.width,
          part.height,
          source,
          part.x - shiftX,
          part.y - shiftY,
          level,
        );
    }
  }

  /**
   * Lets `paint` read `source` and blend straight onto the buffer, once for each part of `rect` within the clip. It gets
   * the part in the buffer's coordinates, and where that starts in `rect`. False, with nothing painted, under a
   * logical function or if the source is the buffer.
   */
  direct(source: PixelBuffer, rect: Rect, paint: (target: PixelBuffer, part: Rect, from: Point) => void): boolean {
    if (this.#logic || source === this.#buffer) return false;
    const placed = offsetRect(rect, this.#origin.x, this.#origin.y);
    for (const clip of this.#rects) {
      const part = intersectRects(placed, clip);
      if (part.width > 0) paint(this.#buffer, part, { x: part.x - placed.x, y: part.y - placed.y });
    }
    return true;
  }

  /** Paints through a mask that is placed, once stretched, on `bounds`. */
  mask(mask: Mask, bounds: Rect, ink: DeviceInk, stretch = NO_STRETCH): void {
    if (this.#logic && !this.#layer) {
      this.group(() => {
        this.mask(mask, bounds, ink, stretch);
      });
      return;
    }
    const pixels = this.#buffer.pixels();
    const stride = this.#buffer.width;
    const isPlain = !this.#logic && typeof ink !== 'function';
    const pixel = isPlain ? ink.pixel | 0 : 0;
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
        const coverage = mask[i + 3] ?? 0;
        if (!isPlain) {
          for (let line = top; line < bottom; line++) this.#span(pixels, line, left, right, ink, coverage);
          continue;
        }
        const source = fade(pixel, coverage);
        for (let line = top; line < bottom; line++)
          blendSpan(pixels, line * stride + left, line * stride + right, source);
      }
    }
  }

  /** Paints a shape. Its tiles are laid from its own corner, so neither the clip nor its position affects them. */
  shape({ bounds, stroke, draw, key }: Shape, ink: DeviceInk, stretch = NO_STRETCH): void {
    const size = { width: bounds.width - stretch.x, height: bounds.height - stretch.y };
    if (key !== undefined && size.width <= TILE && size.height <= TILE) {
      const { mask } =
        masks.get(key) ?? masks.set(key, { mask: rasterise(draw, stroke, 0, 0, size).slice(), ...rectOfSize(size) });
      this.mask(mask, bounds, ink, stretch);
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
        this.mask(rasterise(draw, stroke, x, y, tile), tile, ink);
      }
    }
  }

  /** What `fill` and, given an offset, `coverage` do with a shader or a logical function. */
  #shade(x: number, y: number, width: number, height: number, ink: DeviceInk, offset = 0, stride = 0): void {
    const rect = { x: x + this.#origin.x, y: y + this.#origin.y, width, height };
    if (offset === 0 && !this.#logic && typeof ink === 'function' && ink.axis) {
      for (const clip of this.#rects) blendRamp(this.#buffer, intersectRects(rect, clip), ink, this.#origin);
      return;
    }
    this.group(() => {
      const pixels = this.#buffer.pixels();
      const heap = skiaHeap().HEAPU8;
      for (const clip of this.#rects) {
        const part = intersectRects(rect, clip);
        const right = part.x + part.width;
        for (let row = part.y; row < part.y + part.height; row++) {
          if (offset === 0) {
            this.#span(pixels, row, part.x, right, ink, 255);
            continue;
          }
          const start = offset + (row - rect.y) * stride - rect.x;
          for (let column = part.x; column < right; column++) {
            const level = heap[start + column] ?? 0;
            if (level !== 0) this.#span(pixels, row, column, column + 1, ink, level);
          }
        }
      }
    });
  }

  /** Paints a run of pixels within the clip, in the buffer's coordinates. */
  #span(pixels: Uint32Array, row: number, left: number, right: number, ink: DeviceInk, coverage: number): void {
    const layer = this.#layer;
    if (layer && coverage < SOLID_COVERAGE) return;
    const start = row * this.#buffer.width;
    if (typeof ink !== 'function') {
      if (!layer) blendSpan(pixels, start + left, start + right, fade(ink.pixel, coverage));
      else if (ink.alpha > 0) layer.put(row, left, right, ink.getRGB());
      return;
    }
    const origin = this.#origin;
    if (!layer && ink.axis === 'y') {
      blendSpan(pixels, start + left, start + right, fade(ink(0, row - origin.y), coverage));
      return;
    }
    for (let x = left; x < right; x++) {
      const pixel = ink(x - origin.x, row - origin.y) | 0;
      if (!layer) pixels[start + x] = over(coverage === 255 ? pixel : fade(pixel, coverage), pixels[start + x] ?? 0);
      else if (pixel >>> 24 >= SOLID_COVERAGE) layer.put(row, x, x + 1, straightRGB(pixel));
    }
  }
}
