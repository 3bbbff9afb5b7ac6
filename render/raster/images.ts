import { intersectRects, isEmpty, rectOfSize, sameSize, type Rect, type Size } from '../geometry.js';
import type { Picture } from '../picture.js';
import { pixmanScales, scaleOnto } from '../pixman/scale.js';
import { blendPieces, piecesOf } from './alpha-bands.js';
import type { Compositor } from './compositor.js';
import { TILE_HEIGHT, TILE_WIDTH, isRepeated, scaledTile, trimScaledTiles } from './images-cache.js';

/** Skips what is transparent and copies what is opaque, if the picture has been surveyed. */
function paintPieces(out: Compositor, picture: Picture, area: Rect, dest: Rect): boolean {
  const pieces = piecesOf(picture);
  if (!pieces) return false;
  const { buffer } = picture;
  return out.direct(buffer, dest, (target, part, from) => {
    const shown = { x: area.x + from.x, y: area.y + from.y, width: part.width, height: part.height };
    blendPieces(target, buffer, pieces, shown, part.x - shown.x, part.y - shown.y);
  });
}

/** Scales straight onto the target, if that is possible and tiles are not worth keeping. The pixels are the same. */
function paintUncached(out: Compositor, picture: Picture, area: Rect, dest: Rect, opacity: number): boolean {
  const job = { source: picture.buffer, area, size: dest };
  if (!pixmanScales(job) || isRepeated(picture, area, dest)) return false;
  const level = Math.round(opacity * 255);
  return out.direct(job.source, dest, (target, part, from) => {
    scaleOnto(job, from, target, part, picture.isOpaque && level === 255 ? 'replace' : level);
  });
}

/** Paints part of a picture on a rectangle of whole device pixels. Only the tiles that show are scaled. */
export function paintImage(out: Compositor, picture: Picture, source: Rect, dest: Rect, opacity: number): void {
  const { isOpaque } = picture;
  if (sameSize(source, dest)) {
    if (opacity < 1 || !paintPieces(out, picture, source, dest))
      out.pixels(picture.buffer, source, dest.x, dest.y, opacity, isOpaque);
    return;
  }
  const part = intersectRects(dest, out.visible);
  // Beyond the safe integers, counting tiles would never get any further.
  if (part.width === 0 || !Number.isSafeInteger(dest.width + dest.height)) return;
  if (isOpaque && opacity === 1) out.direct(picture.buffer, dest, (target, shown) => target.willReplace(shown));
  if (paintUncached(out, picture, source, dest, opacity)) return;
  const left = part.x - dest.x;
  const top = part.y - dest.y;
  try {
    // All are scaled before any is painted, since the picture may be the target.
    const tiles = [];
    for (let y = top - (top % TILE_HEIGHT); y < top + part.height; y += TILE_HEIGHT) {
      for (let x = left - (left % TILE_WIDTH); x < left + part.width; x += TILE_WIDTH) {
        tiles.push({ x, y, tile: scaledTile(picture, source, dest, x, y) });
      }
    }
    for (const { x, y, tile } of tiles) out.pixels(tile, rectOfSize(tile), dest.x + x, dest.y + y, opacity, isOpaque);
  } finally {
    trimScaledTiles();
  }
}

/** Paints part of a picture pixel for pixel on a rectangle of nearly its size, cutting or repeating its far edges. */
export function paintUnscaled(out: Compositor, picture: Picture, source: Rect, dest: Rect, opacity: number): void {
  const width = Math.min(source.width, dest.width);
  const height = Math.min(source.height, dest.height);
  const paint = (x: number, y: number, size: Size): void => {
    if (isEmpty(size)) return;
    const from = { x: source.x + Math.min(x, width - 1), y: source.y + Math.min(y, height - 1), ...size };
    paintImage(out, picture, from, { x: dest.x + x, y: dest.y + y, ...size }, opacity);
  };
  paint(width, height, { width: dest.width - width, height: dest.height - height });
  paint(width, 0, { width: dest.width - width, height });
  paint(0, height, { width, height: dest.height - height });
  paint(0, 0, { width, height });
}
