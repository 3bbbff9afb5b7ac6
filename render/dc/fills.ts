import { checkStops } from '../brush-gradient.js';
import { Colour, type ColourLike } from '../colour.js';
import { oneOf } from '../drawing-tool.js';
import { containsPoint, intersectRects, rectOfSize, type Point, type Rect } from '../geometry.js';
import { resolveColour } from '../palette.js';
import { nearestPixel } from '../pixel-grid.js';
import { straightRGB } from '../raster/pixel-math.js';
import { numbersOf, type Coordinates } from './arguments.js';
import { floodRuns } from './flood.js';
import { gradientInk } from './inks.js';
import type { Gradient } from './painter.js';
import type { DCState } from './state.js';

/** A flood spreads over pixels of the given colour. */
export const FLOOD_SURFACE = 1;
/** A flood spreads until it meets the given colour. */
export const FLOOD_BORDER = 2;

/** A flood reaches this many logical pixels from its start, which bounds the memory that it takes. */
const FLOOD_REACH = 4096;
/** The direction in which a linear gradient runs by default. */
export const RIGHT = 0x20;
const [LEFT, TOP, BOTTOM] = [0x10, 0x40, 0x80];

/** The work of `DC.clear`. */
export function clear(state: DCState): void {
  const { painter } = state;
  const ink = state.backgroundInk;
  if (ink) painter.clear(ink);
}

/** The work of `DC.gradientFillLinear`. */
export function gradientFillLinear(
  state: DCState,
  rect: Rect,
  initialColour: ColourLike,
  destColour: ColourLike,
  direction: number,
): void {
  const [x, y, width, height] = numbersOf('gradientFillLinear(rect, …)', 4, [rect]);
  if (![LEFT, RIGHT, TOP, BOTTOM].includes(direction)) {
    throw new RangeError(
      `DC.gradientFillLinear: the direction is ${String(direction)}. Use LEFT, RIGHT, TOP or BOTTOM.`,
    );
  }
  const far = direction === LEFT || direction === RIGHT ? { x: x + width, y } : { x, y: y + height };
  const [from, to] = direction === RIGHT || direction === BOTTOM ? [{ x, y }, far] : [far, { x, y }];
  fillGradient(state, rect, {
    kind: 'linear',
    from,
    to,
    stops: checkStops('DC.gradientFillLinear', [initialColour, destColour]),
  });
}

/** The work of `DC.gradientFillConcentric`. */
export function gradientFillConcentric(
  state: DCState,
  rect: Rect,
  initialColour: ColourLike,
  destColour: ColourLike,
  centre?: Point,
): void {
  const [x, y, width, height] = numbersOf('gradientFillConcentric(rect, …)', 4, [rect]);
  fillGradient(state, rect, {
    kind: 'radial',
    centre: { x: x + (centre?.x ?? width / 2), y: y + (centre?.y ?? height / 2) },
    radius: Math.min(Math.abs(width), Math.abs(height)) / 2,
    stops: checkStops('DC.gradientFillConcentric', [initialColour, destColour]),
  });
}

/** The work of `DC.getPixel`. */
export function getPixel(state: DCState, args: Coordinates[]): Colour | null {
  const [x, y] = numbersOf('getPixel(x, y)', 2, args);
  const at = pointOnTarget(state, x, y);
  const found = at && state.painter.read?.({ ...at, width: 1, height: 1 });
  if (!found) return null;
  const { buffer } = found.picture;
  const pixel = buffer.pixels()[found.source.y * buffer.width + found.source.x] ?? 0;
  const rgb = straightRGB(pixel);
  return new Colour(rgb & 255, (rgb >> 8) & 255, rgb >> 16, pixel >>> 24);
}

/** The work of `DC.floodFill`. */
export function floodFill(state: DCState, args: unknown[]): boolean {
  const { painter, fill } = state;
  const count = typeof args[0] === 'number' ? 2 : 1;
  const [x, y] = numbersOf('floodFill(x, y, colour, style)', 2, args.slice(0, count));
  const [colour, style = FLOOD_SURFACE] = args.slice(count) as [ColourLike, number?];
  const isSurface = oneOf('DC.floodFill: the style', style, [FLOOD_SURFACE, FLOOD_BORDER], 'FLOOD_') === FLOOD_SURFACE;
  const wanted = resolveColour(Colour.from(colour), state.dc.getPalette()).pixel;
  const at = pointOnTarget(state, x, y);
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
  // The picture's columns run from left to right, whichever way x does.
  const { width } = found.source;
  const pixel = nearestPixel({ x: (at.x - left) * scale, y: (at.y - top) * scale });
  const seed = painter.isMirrored ? { x: width - 1 - pixel.x, y: pixel.y } : pixel;
  const runs = floodRuns(found.picture.buffer, found.source, seed, (pixel) => (pixel === wanted) === isSurface);
  state.group(() => {
    for (let i = 0; fill && i < runs.length; i += 3) {
      const [row = 0, from = 0, to = 0] = runs.slice(i, i + 3);
      const start = painter.isMirrored ? width - to : from;
      painter.rectangle(
        { x: left + start / scale, y: top + row / scale, width: (to - from) / scale, height: 1 / scale },
        0,
        fill,
        null,
      );
    }
  });
  return runs.length > 0;
}

function pointOnTarget(state: DCState, x: number, y: number): Point | null {
  const point = state.mapping.point({ x, y });
  return containsPoint(rectOfSize(state.painter.size), point) ? point : null;
}

function fillGradient(state: DCState, { x, y, width, height }: Rect, gradient: Gradient): void {
  const { painter } = state;
  const box = state.drawnBox(x, y, width, height);
  if (box) painter.rectangle(box, 0, gradientInk(gradient, state.mapping, state.dc.getPalette()), null);
}
