import type { Colour } from '../colour.js';
import { offsetRect, type Size } from '../geometry.js';
import { DESIGN_SIZE, type Face } from '../text/faces.js';
import { PlainLine, type ShapedLine } from '../text/shape.js';
import type { Compositor } from './compositor.js';
import { PHASES, REACH, SIZE_STEPS, glyphShape } from './glyphs.js';
import { blend, mix } from './pixel-math.js';
import { MAX_STRIKE_EM, Strike, type Stamp } from './strikes.js';

function putWhole(pixels: Uint32Array, start: number, stride: number, dots: Int32Array, ink: number): void {
  const even = ink & 0xff00ff;
  const odd = (ink >> 8) & 0xff00ff;
  for (let i = 0; i < dots.length; i++) {
    const dot = dots[i] ?? 0;
    const at = (start + Math.imul(dot >> 16, stride) + ((dot >> 8) & 255)) | 0;
    pixels[at] = mix(even, odd, dot & 255, (pixels[at] ?? 0) | 0);
  }
}

/** Paints a stamp whose origin is at a pixel of the target. */
function put(target: Compositor, stamp: Stamp, originX: number, originY: number, ink: number): void {
  const { buffer, origin, clipRects } = target;
  const { width, height, dots } = stamp;
  const x = (originX + stamp.x + origin.x) | 0;
  const y = (originY + stamp.y + origin.y) | 0;
  const stride = buffer.width | 0;
  const start = (Math.imul(y, stride) + x) | 0;
  const isOpaque = ink >>> 24 === 255;
  for (const clip of clipRects) {
    const minX = (clip.x - x) | 0;
    const minY = (clip.y - y) | 0;
    const maxX = (minX + clip.width) | 0;
    const maxY = (minY + clip.height) | 0;
    if (minX >= width || minY >= height || maxX <= 0 || maxY <= 0) continue;
    const pixels = buffer.pixels();
    if (isOpaque && minX <= 0 && minY <= 0 && maxX >= width && maxY >= height) {
      putWhole(pixels, start, stride, dots, ink);
      return;
    }
    for (let i = 0; i < dots.length; i++) {
      const dot = dots[i] ?? 0;
      const row = dot >> 16;
      const column = (dot >> 8) & 255;
      if (row < minY || row >= maxY || column < minX || column >= maxX) continue;
      const at = (start + Math.imul(row, stride) + column) | 0;
      pixels[at] = blend(ink, dot & 255, (pixels[at] ?? 0) | 0);
    }
  }
}

function putOutsize(
  target: Compositor,
  face: Face,
  glyph: number,
  size: number,
  x: number,
  y: number,
  colour: Colour,
): void {
  const shape = glyphShape(face, glyph, 0, 0, { width: size, height: size }, null);
  target.shape({ ...shape, bounds: offsetRect(shape.bounds, x, y) }, colour);
}

/**
 * Paints level text of an everyday size, as `paintGlyphs` would, with its baseline at a whole y. Returns false, having
 * painted nothing, for any other text.
 */
export function paintSmallText(
  target: Compositor,
  line: ShapedLine,
  x: number,
  y: number,
  em: Size,
  colour: Colour,
): boolean {
  const size = em.height;
  const steps = Math.round(size * SIZE_STEPS);
  if (!target.isDirect || em.width !== size || size > MAX_STRIKE_EM || steps === 0) return false;
  const isPlain = line instanceof PlainLine;
  if (!isPlain && line.runs.some(({ face }) => face.isColour)) return false;
  const { visible } = target;
  if (y + line.descent * size + 2 < visible.y || y - line.ascent * size > visible.y + visible.height + 2) return true;
  const minX = visible.x - REACH * size;
  const maxX = visible.x + visible.width + REACH * size;
  const ink = colour.pixel | 0;
  const paint = (face: Face, strike: Strike, glyph: number, exactX: number, top: number): void => {
    if (!(exactX >= minX && exactX <= maxX)) return;
    const placed = Math.round(exactX * PHASES) | 0;
    const phase = placed & (PHASES - 1);
    const left = (placed - phase) / PHASES;
    const stamp = strike.stamp(glyph, phase);
    if (stamp) put(target, stamp, left, top, ink);
    else putOutsize(target, face, glyph, steps / SIZE_STEPS, left, top, colour);
  };
  if (isPlain) {
    const { face, pairs, text } = line;
    const strike = Strike.of(face, steps);
    for (let i = 0, along = 0; i < text.length; along += pairs.stepAt(text, i++))
      paint(face, strike, pairs.glyphAt(text, i), x + (Math.round(along) / DESIGN_SIZE) * size, y);
    return true;
  }
  for (const { face, glyphs, positions } of line.runs) {
    const strike = Strike.of(face, steps);
    for (let i = 0; i < glyphs.length; i++)
      paint(
        face,
        strike,
        glyphs[i] ?? 0,
        x + (positions[2 * i] ?? 0) * size,
        Math.round(y + (positions[2 * i + 1] ?? 0) * size),
      );
  }
  return true;
}
