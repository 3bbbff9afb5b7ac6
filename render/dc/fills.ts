import { checkStops } from '../brush-gradient.js';
import { Colour, type ColourLike } from '../colour.js';
import { oneOf } from '../drawing-tool.js';
import { containsPoint, intersectRects, rectOfSize, type Point, type Rect } from '../geometry.js';
import { resolveColour } from '../palette.js';
import { nearestPixel } from '../pixel-grid.js';
import { straightRGB } from '../raster/pixel-math.js';
import { numbersOf, type Coordinates } from './arguments.js';
import { DCCurves } from './curves.js';
import { floodRuns } from './flood.js';
import { gradientInk } from './inks.js';
import type { Gradient } from './painter.js';

/** A flood spreads over pixels of the given colour. */
export const FLOOD_SURFACE = 1;
/** A flood spreads until it meets the given colour. */
export const FLOOD_BORDER = 2;

/** A flood reaches this many logical pixels from its start, which bounds the memory that it takes. */
const FLOOD_REACH = 4096;
const [LEFT, RIGHT, TOP, BOTTOM] = [0x10, 0x20, 0x40, 0x80];

/** The members of a device context that fill areas and read pixels. */
export abstract class DCFills extends DCCurves {
  /** Fills everything within the clip with the background brush. */
  clear(): void {
    const { painter } = this;
    const ink = this.backgroundInk;
    if (ink) painter.clear(ink);
  }

  /** Fills a rectangle with one colour that turns into another towards `RIGHT`, `LEFT`, `TOP` or `BOTTOM`. */
  gradientFillLinear(rect: Rect, initialColour: ColourLike, destColour: ColourLike, direction: number = RIGHT): void {
    const [x, y, width, height] = numbersOf('gradientFillLinear(rect, …)', 4, [rect]);
    if (![LEFT, RIGHT, TOP, BOTTOM].includes(direction)) {
      throw new RangeError(
        `DC.gradientFillLinear: the direction is ${String(direction)}. Use LEFT, RIGHT, TOP or BOTTOM.`,
      );
    }
    const far = direction === LEFT || direction === RIGHT ? { x: x + width, y } : { x, y: y + height };
    const [from, to] = direction === RIGHT || direction === BOTTOM ? [{ x, y }, far] : [far, { x, y }];
    this.#gradient(rect, {
      kind: 'linear',
      from,
      to,
      stops: checkStops('DC.gradientFillLinear', [initialColour, destColour]),
    });
  }

  /**
   * Fills a rectangle with one colour at a centre, measured from its corner and by default its middle, that turns into
   * another at half its shorter side.
   */
  gradientFillConcentric(rect: Rect, initialColour: ColourLike, destColour: ColourLike, centre?: Point): void {
    const [x, y, width, height] = numbersOf('gradientFillConcentric(rect, …)', 4, [rect]);
    this.#gradient(rect, {
      kind: 'radial',
      centre: { x: x + (centre?.x ?? width / 2), y: y + (centre?.y ?? height / 2) },
      radius: Math.min(Math.abs(width), Math.abs(height)) / 2,
      stops: checkStops('DC.gradientFillConcentric', [initialColour, destColour]),
    });
  }

  /** The colour at a point; null outside the target, and on one that cannot be read, such as a PDF. */
  getPixel(x: number, y: number): Colour | null;
  getPixel(point: Point): Colour | null;
  getPixel(...args: Coordinates[]): Colour | null {
    const [x, y] = numbersOf('getPixel(x, y)', 2, args);
    const at = this.#pointOnTarget(x, y);
    const found = at && this.painter.read?.({ ...at, width: 1, height: 1 });
    if (!found) return null;
    const { buffer } = found.picture;
    const pixel = buffer.pixels()[found.source.y * buffer.width + found.source.x] ?? 0;
    const rgb = straightRGB(pixel);
    return new Colour(rgb & 255, (rgb >> 8) & 255, rgb >> 16, pixel >>> 24);
  }

  /**
   * Fills, with the brush, the area around a point that has a colour (`FLOOD_SURFACE`) or is bounded by it
   * (`FLOOD_BORDER`). Returns false if the point is in no such area or the target cannot be read.
   */
  floodFill(x: number, y: number, colour: ColourLike, style?: number): boolean;
  floodFill(point: Point, colour: ColourLike, style?: number): boolean;
  floodFill(...args: unknown[]): boolean {
    const { painter, fill } = this;
    const count = typeof args[0] === 'number' ? 2 : 1;
    const [x, y] = numbersOf('floodFill(x, y, colour, style)', 2, args.slice(0, count));
    const [colour, style = FLOOD_SURFACE] = args.slice(count) as [ColourLike, number?];
    const isSurface =
      oneOf('DC.floodFill: the style', style, [FLOOD_SURFACE, FLOOD_BORDER], 'FLOOD_') === FLOOD_SURFACE;
    const wanted = resolveColour(Colour.from(colour), this.getPalette()).pixel;
    const at = this.#pointOnTarget(x, y);
    if (!at) return false;
    const reach = {
      x: Math.floor(at.x) - FLOOD_REACH,
      y: Math.floor(at.y) - FLOOD_REACH,
      width: 2 * FLOOD_REACH,
      height: 2 * FLOOD_REACH,
    };
    const area = intersectRects(reach, rectOfSize(painter.size));
    const found = painter.read?.(area);
    if (!found) return false;
    const scale = painter.scale ?? 1;
    const { x: left, y: top } = found.area ?? area;
    const seed = nearestPixel({ x: (at.x - left) * scale, y: (at.y - top) * scale });
    const runs = floodRuns(found.picture.buffer, found.source, seed, (pixel) => (pixel === wanted) === isSurface);
    this.group(() => {
      for (let i = 0; fill && i < runs.length; i += 3) {
        const [row = 0, from = 0, to = 0] = runs.slice(i, i + 3);
        painter.rectangle(
          { x: left + from / scale, y: top + row / scale, width: (to - from) / scale, height: 1 / scale },
          0,
          fill,
          null,
        );
      }
    });
    return runs.length > 0;
  }

  #pointOnTarget(x: number, y: number): Point | null {
    const point = this.mapping.point({ x, y });
    return containsPoint(rectOfSize(this.painter.size), point) ? point : null;
  }

  #gradient({ x, y, width, height }: Rect, gradient: Gradient): void {
    const { painter } = this;
    const box = this.drawnBox(x, y, width, height);
    if (box) painter.rectangle(box, 0, gradientInk(gradient, this.mapping, this.getPalette()), null);
  }
}
