import type { Rect } from '../geometry.js';
import type { Picture } from '../picture.js';
import type { Compositor } from './compositor.js';
import { fade } from './pixel-math.js';

/** Paints part of a picture on a rectangle of whole device pixels. */
export function paintImage(out: Compositor, picture: Picture, source: Rect, dest: Rect, opacity: number): void {
  const { buffer, isOpaque } = picture;
  if (source.width === dest.width && source.height === dest.height) {
    out.pixels(buffer, source, dest.x, dest.y, opacity, isOpaque);
    return;
  }
  const pixels = buffer.pixels();
  out.fill(dest.x, dest.y, dest.width, dest.height, (x, y) => {
    const column = Math.floor(source.x + ((x + 0.5 - dest.x) * source.width) / dest.width);
    const row = Math.floor(source.y + ((y + 0.5 - dest.y) * source.height) / dest.height);
    return fade(pixels[row * buffer.width + column] ?? 0, Math.round(opacity * 255));
  });
}
