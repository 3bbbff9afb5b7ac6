import { BoundedCache } from '../bounded-cache.js';
import type { Colour } from '../colour.js';
import { intersectRects, offsetRect, rectOfSize, type Point, type Rect, type Size } from '../geometry.js';
import { PixelBuffer } from '../pixel-buffer.js';
import { skia } from '../skia.js';
import { MAX_COLOUR_EM, colourGlyph } from '../text/colour-glyphs.js';
import type { Face } from '../text/faces.js';
import type { Compositor } from './compositor.js';
import { turnedBounds, type Turn } from './glyphs-turn.js';

/** A rendered glyph, placed in pixels from its origin. */
interface Sprite extends Rect {
  readonly pixels: Uint32Array;
}

const BLANK: Sprite = { x: 0, y: 0, width: 0, height: 0, pixels: new Uint32Array(0) };
const sprites = new BoundedCache<string, Sprite>(4 << 20, ({ pixels }) => 256 + pixels.byteLength);

function spriteOf(face: Face, glyph: number, size: number, colour: Colour): Sprite {
  const key = `${face.id},${glyph},${size},${colour.getRGB()}`;
  const known = sprites.get(key);
  if (known) return known;
  const rendered = colourGlyph(face, glyph, size, colour);
  if (!rendered) return sprites.set(key, BLANK);
  const { buffer } = rendered.picture;
  const x = Math.round(rendered.bounds.x * size);
  const y = Math.round(rendered.bounds.y * size);
  return sprites.set(key, { x, y, width: buffer.width, height: buffer.height, pixels: buffer.pixels().slice() });
}

function put(target: Compositor, area: Rect, colour: Colour, draw: (buffer: PixelBuffer) => void): void {
  if (area.width === 0 || !target.touches(area)) return;
  const buffer = PixelBuffer.create(area.width, area.height);
  try {
    draw(buffer);
    target.pixels(buffer, rectOfSize(buffer), area.x, area.y, colour.alpha / 255, false);
  } finally {
    buffer.dispose();
  }
}

/** Paints a glyph that has its own colours, as opaque as `colour` is. Measures are device pixels. */
export function paintColourGlyph(
  target: Compositor,
  face: Face,
  glyph: number,
  at: Point,
  em: Size,
  colour: Colour,
  turn: Turn | null,
): void {
  if (!turn && em.width === em.height && em.height <= MAX_COLOUR_EM) {
    const sprite = spriteOf(face, glyph, em.height, colour);
    put(target, offsetRect(sprite, Math.round(at.x), Math.round(at.y)), colour, (buffer) => {
      buffer.pixels().set(sprite.pixels);
    });
    return;
  }
  const size = Math.min(MAX_COLOUR_EM, Math.max(em.width, em.height));
  const { x, y, width, height, pixels } = spriteOf(face, glyph, size, colour);
  if (width === 0) return;
  const scaleX = em.width / size;
  const scaleY = em.height / size;
  const box = { x: x * scaleX, y: y * scaleY, width: width * scaleX, height: height * scaleY };
  const area = intersectRects(offsetRect(turnedBounds(box, turn), Math.floor(at.x), Math.floor(at.y)), target.visible);
  put(target, area, colour, ({ canvas }) => {
    const kit = skia();
    const format = { colorType: kit.ColorType.RGBA_8888, alphaType: kit.AlphaType.Premul };
    const info = { width, height, ...format, colorSpace: kit.ColorSpace.SRGB };
    const image = kit.MakeImage(info, new Uint8Array(pixels.buffer), width * 4);
    if (!image) return;
    canvas.translate(at.x - area.x, at.y - area.y);
    canvas.rotate(-(turn?.degrees ?? 0), 0, 0);
    canvas.scale(scaleX, scaleY);
    canvas.drawImageOptions(image, x, y, kit.FilterMode.Linear, kit.MipmapMode.None, null);
    image.delete();
  });
}
