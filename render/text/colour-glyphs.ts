import type { Colour } from '../colour.js';
import type { Rect } from '../geometry.js';
import { newStamp, type Picture } from '../picture.js';
import { PixelBuffer } from '../pixel-buffer.js';
import { skia } from '../skia.js';
import { sizedFont, type Face } from './faces.js';

/** The most pixels to the em at which a colour glyph is rendered; beyond it Skia would draw outlines only. */
export const MAX_COLOUR_EM = 192;

/** A glyph that has colours of its own. */
export interface ColourGlyph {
  /** Valid until the next call of `colourGlyph`. */
  readonly picture: Picture;
  /** Where the picture lies, in ems from the glyph's origin on the baseline; y grows downwards. */
  readonly bounds: Rect;
}

let last: PixelBuffer | undefined;

/**
 * Renders a glyph of a face whose `isColour` is set, at about `pixelsPerEm`; null if it is blank. Parts with no colour
 * of their own are drawn in `ink`, made opaque, or else in black.
 */
export function colourGlyph(face: Face, glyph: number, pixelsPerEm = 128, ink?: Colour): ColourGlyph | null {
  const size = Math.min(pixelsPerEm, MAX_COLOUR_EM);
  const font = sizedFont(face, size);
  const [left = 0, top = 0, right = 0, bottom = 0] = font.getGlyphBounds([glyph]);
  const x = Math.floor(left);
  const y = Math.floor(top);
  const width = Math.min(Math.ceil(right) - x, 8 * MAX_COLOUR_EM);
  const height = Math.min(Math.ceil(bottom) - y, 8 * MAX_COLOUR_EM);
  if (!(width > 0 && height > 0)) return null;
  last?.dispose();
  last = PixelBuffer.create(width, height);
  const paint = new (skia().Paint)();
  if (ink) paint.setColorComponents(ink.red / 255, ink.green / 255, ink.blue / 255, 1);
  last.canvas.drawGlyphs([glyph], [0, 0], -x, -y, font, paint);
  paint.delete();
  return {
    picture: { buffer: last, isOpaque: false, stamp: newStamp() },
    bounds: { x: x / size, y: y / size, width: width / size, height: height / size },
  };
}
