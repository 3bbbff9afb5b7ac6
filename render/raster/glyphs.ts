import type { Colour } from '../colour.js';
import { offsetRect, type Size } from '../geometry.js';
import type { Face } from '../text/faces.js';
import type { ShapedLine } from '../text/shape.js';
import type { Compositor, Shape } from './compositor.js';
import { TILE, masks, rasterise } from './mask.js';

/** Glyphs are placed to this fraction of a pixel along the line. */
const PHASES = 4;
/** Em sizes, in device pixels, are rounded to this fraction and must stay below the limit. */
const SIZE_STEPS = 16;
const MAX_EM = 65536;
/** No glyph reaches further than this many ems from its origin. */
const REACH = 3;

function glyphShape(face: Face, glyph: number, phase: number, em: Size): Shape {
  const font = face.skiaFont;
  font.setSize(em.height);
  font.setScaleX(em.width / em.height);
  const [left = 0, top = 0, right = 0, bottom = 0] = font.getGlyphBounds([glyph]);
  const x = Math.floor(left) - 1;
  const y = Math.floor(top) - 1;
  return {
    bounds: { x, y, width: Math.ceil(right) + 2 - x, height: Math.ceil(bottom) + 1 - y },
    stroke: null,
    draw: (canvas, paint) => {
      canvas.drawGlyphs([glyph], [0, 0], phase / PHASES - x, -y, font, paint);
    },
  };
}

/** Paints a line from cached glyph masks. All measures are device pixels, and the baseline `y` is whole. */
export function paintGlyphs(
  target: Compositor,
  line: ShapedLine,
  x: number,
  y: number,
  em: Size,
  colour: Colour,
): void {
  const steps = Math.round(em.height * SIZE_STEPS);
  if (steps === 0 || Math.max(em.width, em.height) >= MAX_EM) return;
  const { visible } = target;
  if (y + REACH * em.height < visible.y || y - REACH * em.height > visible.y + visible.height) return;
  const first = visible.x - REACH * em.width;
  const last = visible.x + visible.width + REACH * em.width;
  const aspect = em.width / em.height;
  for (const { face, glyphs, positions } of line.runs) {
    const strike = face.id * MAX_EM * SIZE_STEPS + steps;
    for (let i = 0; i < glyphs.length; i++) {
      const exact = x + (positions[2 * i] ?? 0) * em.width;
      if (exact < first || exact > last) continue;
      const placed = Math.round(exact * PHASES);
      const left = Math.floor(placed / PHASES);
      const phase = placed - left * PHASES;
      const baseline = y + Math.round((positions[2 * i + 1] ?? 0) * em.height);
      const glyph = glyphs[i] ?? 0;
      const id = (strike * 65536 + glyph) * PHASES + phase;
      const key = aspect === 1 ? id : `g${id},${aspect}`;
      let cached = masks.get(key);
      if (!cached) {
        const height = steps / SIZE_STEPS;
        const shape = glyphShape(face, glyph, phase, { width: height * aspect, height });
        const { bounds } = shape;
        if (bounds.width > TILE || bounds.height > TILE) {
          target.shape({ ...shape, bounds: offsetRect(bounds, left, baseline) }, colour);
          continue;
        }
        cached = masks.set(key, { mask: rasterise(shape.draw, null, 0, 0, bounds).slice(), ...bounds });
      }
      target.mask(cached.mask, offsetRect(cached, left, baseline), colour);
    }
  }
}
