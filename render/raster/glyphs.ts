import type { Colour } from '../colour.js';
import { offsetRect, type Size } from '../geometry.js';
import { sizedFont, type Face } from '../text/faces.js';
import type { ShapedLine } from '../text/shape.js';
import type { Compositor, Shape } from './compositor.js';
import { paintColourGlyph } from './glyphs-colour.js';
import { turnBy, turnedBounds, type Turn } from './glyphs-turn.js';
import { TILE, masks, rasterise } from './mask.js';

/** Glyphs are placed to this fraction of a pixel. */
export const PHASES = 4;
/** Em sizes, in device pixels, are rounded to this fraction and must stay below the limit. */
export const SIZE_STEPS = 16;
const MAX_EM = 65536;
/** No glyph reaches further than this many ems from its origin. */
export const REACH = 8;

/** One glyph, moved by a fraction of a pixel, with its bounds measured from its origin. */
export function glyphShape(face: Face, glyph: number, dx: number, dy: number, em: Size, turn: Turn | null): Shape {
  const font = sizedFont(face, em.height, em.width / em.height);
  const [left = 0, top = 0, right = 0, bottom = 0] = font.getGlyphBounds([glyph]);
  const bounds = turnedBounds({ x: left, y: top, width: right - left, height: bottom - top }, turn);
  return {
    bounds,
    stroke: null,
    draw: (canvas, paint) => {
      canvas.save();
      canvas.translate(dx - bounds.x, dy - bounds.y);
      if (turn) canvas.rotate(-turn.degrees, 0, 0);
      canvas.drawGlyphs([glyph], [0, 0], 0, 0, font, paint);
      canvas.restore();
    },
  };
}

/**
 * Paints a line from cached glyphs, turned anticlockwise by `angle` degrees about the start of its baseline. All
 * measures are device pixels. A level or upright baseline is moved to lie between pixels.
 */
export function paintGlyphs(
  target: Compositor,
  line: ShapedLine,
  x: number,
  y: number,
  size: Size,
  colour: Colour,
  angle = 0,
): void {
  const steps = Math.round(size.height * SIZE_STEPS);
  if (steps === 0 || Math.max(size.width, size.height) >= MAX_EM) return;
  const aspect = size.width / size.height;
  const em = { width: (steps / SIZE_STEPS) * aspect, height: steps / SIZE_STEPS };
  const turn = turnBy(angle);
  const cos = turn?.cos ?? 1;
  const sin = turn?.sin ?? 0;
  const reach = REACH * Math.max(size.width, size.height);
  const { visible } = target;
  const minX = visible.x - reach;
  const minY = visible.y - reach;
  const maxX = visible.x + visible.width + reach;
  const maxY = visible.y + visible.height + reach;
  if (!turn && (y + line.descent * size.height + 2 < visible.y || y - line.ascent * size.height > maxY - reach + 2)) {
    return;
  }
  for (const { face, glyphs, positions } of line.runs) {
    const strike = face.id * MAX_EM * SIZE_STEPS + steps;
    for (let i = 0; i < glyphs.length; i++) {
      const along = (positions[2 * i] ?? 0) * size.width;
      const down = (positions[2 * i + 1] ?? 0) * size.height;
      const exactX = x + along * cos + down * sin;
      const exactY = y - along * sin + down * cos;
      if (!(exactX >= minX && exactX <= maxX && exactY >= minY && exactY <= maxY)) continue;
      const glyph = glyphs[i] ?? 0;
      if (face.isColour) {
        paintColourGlyph(target, face, glyph, { x: exactX, y: exactY }, em, colour, turn);
        continue;
      }
      const placedX = cos === 0 ? Math.round(exactX) * PHASES : Math.round(exactX * PHASES);
      const placedY = sin === 0 ? Math.round(exactY) * PHASES : Math.round(exactY * PHASES);
      const left = Math.floor(placedX / PHASES);
      const top = Math.floor(placedY / PHASES);
      const phaseX = placedX - left * PHASES;
      const phaseY = placedY - top * PHASES;
      const id = (strike * 65536 + glyph) * PHASES + phaseX;
      const key = aspect === 1 && !turn ? id : `g${id},${phaseY},${aspect},${angle}`;
      let cached = masks.get(key);
      if (!cached) {
        const shape = glyphShape(face, glyph, phaseX / PHASES, phaseY / PHASES, em, turn);
        const { bounds } = shape;
        if (bounds.width > TILE || bounds.height > TILE) {
          target.shape({ ...shape, bounds: offsetRect(bounds, left, top) }, colour);
          continue;
        }
        cached = masks.set(key, { mask: rasterise(shape.draw, null, 0, 0, bounds).slice(), ...bounds });
      }
      target.mask(cached.mask, offsetRect(cached, left, top), colour);
    }
  }
}
