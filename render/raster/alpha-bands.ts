import { intersectRects, type Rect } from '../geometry.js';
import type { Picture } from '../picture.js';
import type { PixelBuffer } from '../pixel-buffer.js';
import { blendPixels } from './pixel-blocks.js';

/** The rows that are looked at together. */
const BAND_ROWS = 16;
/** A smaller picture is blended whole in about the time that its pieces would take to start. */
const MIN_PIXELS = 128 * 128;
/** Narrower runs are not worth a piece of their own. */
const MIN_RUN = 32;
const MAX_MIXED_SHARE = 0.8;
/** A picture is surveyed once it has been drawn this often without a change. */
const DRAWS_BEFORE_SURVEY = 3;

/** A rectangle of a picture that is not all transparent. */
export interface Piece extends Rect {
  readonly isOpaque: boolean;
}

interface Survey {
  readonly stamp: number;
  draws: number;
  pieces: readonly Piece[] | null;
}

const surveys = new WeakMap<PixelBuffer, Survey>();

/** For each column of a band: 0 if it is transparent, 255 if it is opaque, and 1 otherwise. */
function columnKinds(buffer: PixelBuffer, top: number, bottom: number): Uint8Array {
  const { width } = buffer;
  const pixels = buffer.pixels();
  const kinds = new Uint8Array(width);
  for (let x = 0; x < width; x++) {
    const alpha = (pixels[top * width + x] ?? 0) >>> 24;
    let y = top + 1;
    if (alpha === 0 || alpha === 255) while (y < bottom && (pixels[y * width + x] ?? 0) >>> 24 === alpha) y++;
    kinds[x] = y === bottom && (alpha === 0 || alpha === 255) ? alpha : 1;
  }
  return kinds;
}

function survey(buffer: PixelBuffer): Piece[] | null {
  const { width } = buffer;
  const pieces: Piece[] = [];
  for (let y = 0; y < buffer.height; y += BAND_ROWS) {
    const height = Math.min(BAND_ROWS, buffer.height - y);
    const kinds = columnKinds(buffer, y, y + height);
    let mixedFrom = 0;
    for (let x = 0, end = 1; x < width; x = end++) {
      while (end < width && kinds[end] === kinds[x]) end++;
      if (kinds[x] === 1 || end - x < MIN_RUN) continue;
      if (mixedFrom < x) pieces.push({ x: mixedFrom, y, width: x - mixedFrom, height, isOpaque: false });
      if (kinds[x] === 255) pieces.push({ x, y, width: end - x, height, isOpaque: true });
      mixedFrom = end;
    }
    if (mixedFrom < width) pieces.push({ x: mixedFrom, y, width: width - mixedFrom, height, isOpaque: false });
  }
  // With little to skip or copy, one call for the whole is quicker.
  const mixed = pieces.reduce((sum, piece) => sum + (piece.isOpaque ? 0 : piece.width * piece.height), 0);
  return mixed > MAX_MIXED_SHARE * width * buffer.height ? null : pieces;
}

/** Counts a draw. For a large picture that keeps being drawn, gives the pieces that show; otherwise null. */
export function piecesOf({ buffer, stamp, isOpaque }: Picture): readonly Piece[] | null {
  if (isOpaque || buffer.width * buffer.height < MIN_PIXELS) return null;
  let known = surveys.get(buffer);
  if (known?.stamp !== stamp) surveys.set(buffer, (known = { stamp, draws: 0, pieces: null }));
  if (known.draws++ === DRAWS_BEFORE_SURVEY) known.pieces = survey(buffer);
  return known.pieces;
}

/** Blends the pieces of `source` within `area` onto another buffer, moved by (`dx`, `dy`). Opaque ones are copied. */
export function blendPieces(
  target: PixelBuffer,
  source: PixelBuffer,
  pieces: readonly Piece[],
  area: Rect,
  dx: number,
  dy: number,
): void {
  for (const piece of pieces) {
    if (piece.y >= area.y + area.height) return;
    const part = intersectRects(piece, area);
    if (part.width === 0) continue;
    if (piece.isOpaque) target.copyFrom(source, part, dx, dy);
    else blendPixels(target, part.x + dx, part.y + dy, part.width, part.height, source, part.x, part.y, 255);
  }
}
