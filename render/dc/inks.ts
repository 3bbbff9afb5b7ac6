import {
  BRUSHSTYLE_BDIAGONAL_HATCH,
  BRUSHSTYLE_CROSSDIAG_HATCH,
  BRUSHSTYLE_CROSS_HATCH,
  BRUSHSTYLE_FDIAGONAL_HATCH,
  BRUSHSTYLE_HORIZONTAL_HATCH,
  BRUSHSTYLE_SOLID,
  BRUSHSTYLE_STIPPLE,
  BRUSHSTYLE_TRANSPARENT,
  BRUSHSTYLE_VERTICAL_HATCH,
  type Brush,
} from '../brush.js';
import type { Colour } from '../colour.js';
import { clamp } from '../geometry.js';
import { resolveColour, type Palette } from '../palette.js';
import { newStamp, type Picture } from '../picture.js';
import { PixelBuffer } from '../pixel-buffer.js';
import type { Mapping } from './mapping.js';
import type { Gradient, Ink, Pattern } from './painter.js';

/** Logical pixels from one line of a hatch to the next. */
const HATCH_PERIOD = 8;
/** The resolution of a hatch on a vector target. */
const VECTOR_SCALE = 4;
const MAX_HATCHES = 64;

/** The families of lines in each hatch, as the factors of x and y in a sum that is constant along a line. */
const HATCH_LINES: Readonly<Record<number, readonly (readonly [number, number])[]>> = {
  [BRUSHSTYLE_BDIAGONAL_HATCH]: [[1, 1]],
  [BRUSHSTYLE_FDIAGONAL_HATCH]: [[1, -1]],
  [BRUSHSTYLE_CROSSDIAG_HATCH]: [
    [1, 1],
    [1, -1],
  ],
  [BRUSHSTYLE_HORIZONTAL_HATCH]: [[0, 1]],
  [BRUSHSTYLE_VERTICAL_HATCH]: [[1, 0]],
  [BRUSHSTYLE_CROSS_HATCH]: [
    [0, 1],
    [1, 0],
  ],
};

const hatches = new Map<string, Picture>();

function hatchPicture(style: number, { pixel }: Colour, scale: number): Picture {
  const key = `${style},${pixel},${scale}`;
  let picture = hatches.get(key);
  if (picture) return picture;
  if (hatches.size === MAX_HATCHES) {
    for (const { buffer } of hatches.values()) buffer.dispose();
    hatches.clear();
  }
  const side = Math.max(2, Math.round(HATCH_PERIOD * scale));
  const thickness = Math.max(1, Math.round(scale));
  const buffer = PixelBuffer.create(side, side);
  const pixels = buffer.pixels();
  const lines = HATCH_LINES[style] ?? [];
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++)
      pixels[y * side + x] = lines.some(([a, b]) => (a * x + b * y + side) % side < thickness) ? pixel : 0;
  }
  hatches.set(key, (picture = { buffer, isOpaque: false, stamp: newStamp() }));
  return picture;
}

/** Patterns start at the logical origin, so that they move with what is scrolled. */
function pattern(picture: Picture, width: number, height: number, mapping: Mapping): Pattern {
  return { kind: 'pattern', picture, tile: { x: mapping.x(0), y: mapping.y(0), width, height } };
}

/** A gradient in a painter's coordinates; its last colour if it has no extent. */
export function gradientInk(gradient: Gradient, mapping: Mapping, palette: Palette | null): Ink | null {
  let { stops } = gradient;
  if (stops.some(({ colour }) => colour.getIndex() !== null)) {
    stops = stops.map(({ offset, colour }) => ({ offset, colour: resolveColour(colour, palette) }));
  }
  if (gradient.kind === 'radial') {
    const radius = Math.min(gradient.radius * mapping.scale, 1e15);
    const centre = mapping.point(gradient.centre);
    if (radius > 0 && !Number.isNaN(centre.x + centre.y)) return { kind: 'radial', stops, centre, radius };
  } else {
    const [from, to] = [mapping.point(gradient.from), mapping.point(gradient.to)];
    if (Math.hypot(to.x - from.x, to.y - from.y) > 0) return { kind: 'linear', stops, from, to };
  }
  return stops.at(-1)?.colour ?? null;
}

/** What a brush fills with on a painter of the given scale; null if nothing. */
export function inkOf(brush: Brush, mapping: Mapping, palette: Palette | null, scale = VECTOR_SCALE): Ink | null {
  const { colour, style, stipple, gradient } = brush.state;
  if (style === BRUSHSTYLE_TRANSPARENT) return null;
  if (style === BRUSHSTYLE_SOLID)
    return gradient ? gradientInk(gradient, mapping, palette) : resolveColour(colour, palette);
  if (style !== BRUSHSTYLE_STIPPLE) {
    return pattern(hatchPicture(style, resolveColour(colour, palette), scale), HATCH_PERIOD, HATCH_PERIOD, mapping);
  }
  if (!stipple) return resolveColour(colour, palette);
  const { picture } = stipple;
  const side = (pixels: number, factor: number): number =>
    clamp((pixels / stipple.getScaleFactor()) * factor, 1 / scale, 1e9);
  return pattern(
    picture,
    side(picture.buffer.width, mapping.scaleX),
    side(picture.buffer.height, mapping.scaleY),
    mapping,
  );
}
