import { intersectRects, rectOfSize, sameSize, type Rect } from '../geometry.js';
import type { Picture } from '../picture.js';
import type { Compositor } from './compositor.js';
import { SCALED_TILE, scaledTile, trimScaledTiles } from './images-cache.js';

/** Paints part of a picture on a rectangle of whole device pixels. Only the tiles that show are scaled. */
export function paintImage(out: Compositor, picture: Picture, source: Rect, dest: Rect, opacity: number): void {
  const { isOpaque } = picture;
  if (sameSize(source, dest)) {
    out.pixels(picture.buffer, source, dest.x, dest.y, opacity, isOpaque);
    return;
  }
  const part = intersectRects(dest, out.visible);
  // Beyond the safe integers, counting tiles would never get any further.
  if (part.width === 0 || !Number.isSafeInteger(dest.width + dest.height)) return;
  const left = part.x - dest.x;
  const top = part.y - dest.y;
  try {
    // All are scaled before any is painted, since the picture may be the target.
    const tiles = [];
    for (let y = top - (top % SCALED_TILE); y < top + part.height; y += SCALED_TILE) {
      for (let x = left - (left % SCALED_TILE); x < left + part.width; x += SCALED_TILE) {
        tiles.push({ x, y, tile: scaledTile(picture, source, dest, x, y) });
      }
    }
    for (const { x, y, tile } of tiles) out.pixels(tile, rectOfSize(tile), dest.x + x, dest.y + y, opacity, isOpaque);
  } finally {
    trimScaledTiles();
  }
}
