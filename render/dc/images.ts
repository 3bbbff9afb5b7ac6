import { inRange } from '../drawing-tool.js';
import { offsetRect, rectOfSize, type Point, type Rect } from '../geometry.js';
import { Bitmap } from '../image/bitmap.js';
import type { Picture } from '../picture.js';
import { TIE } from '../pixel-grid.js';
import { numbersOf } from './arguments.js';
import { logicalMasks } from './logical-functions.js';
import type { Painter } from './painter.js';
import type { DCState } from './state.js';

/** The pixels that an SVG gets for each logical one on a vector target: 384 an inch. */
const PRINT_SCALE = 4;

/** Edges that lie halfway between device pixels must round the same way, or an exact copy would be scaled and blur. */
function offTies(painter: Painter, box: Rect): Rect {
  return painter.scale === undefined ? box : offsetRect(box, TIE, TIE);
}

/** A bitmap's picture with its present stamp, which drawing on that same bitmap would renew. */
export function pictureOf(bitmap: Bitmap, useMask: boolean): Picture {
  const { buffer, isOpaque, stamp } = useMask ? bitmap.picture : bitmap.pixels;
  return { buffer, isOpaque, stamp };
}

/** Returns the value if it is a bitmap; otherwise throws an error that names the call. */
export function checkBitmap(call: string, bitmap: Bitmap): Bitmap {
  if (bitmap instanceof Bitmap) return bitmap;
  throw new TypeError(`${call}: ${String(bitmap)} is not a Bitmap. Pass new Bitmap(…), or await Bitmap.load(…).`);
}

/** The work of `DC.drawBitmap`. */
export function drawBitmap(state: DCState, bitmap: Bitmap, args: (number | Point | boolean | undefined)[]): void {
  const count = typeof args[0] === 'number' ? 2 : 1;
  const given = numbersOf('drawBitmap(bitmap, x, y)', 2, args.slice(0, count));
  const x = given[0];
  const y = given[1];
  const size = { width: checkBitmap('DC.drawBitmap', bitmap).getLogicalWidth(), height: bitmap.getLogicalHeight() };
  state.upright(x, y, () => {
    drawOver(state, bitmap, Boolean(args[count]), state.drawnBox(x, y, size.width, size.height), 1);
  });
}

/** The work of `DC.drawStretchedBitmap`. */
export function drawStretchedBitmap(state: DCState, bitmap: Bitmap, rect: Rect, opacity: number): void {
  const [x, y, width, height] = numbersOf('drawStretchedBitmap(bitmap, rect)', 4, [rect]);
  inRange('DC.drawStretchedBitmap: the opacity', opacity, 0, 1);
  drawOver(state, checkBitmap('DC.drawStretchedBitmap', bitmap), true, state.drawnBox(x, y, width, height), opacity);
}

function drawOver(state: DCState, bitmap: Bitmap, useMask: boolean, box: Rect | null, opacity: number): void {
  // Getting a MemoryDC's painter renews its bitmap's stamp, so the picture comes first.
  let picture = pictureOf(bitmap, useMask);
  const { painter } = state;
  if (!box) return;
  const scale = painter.scale ?? PRINT_SCALE;
  const drawn = bitmap.renditionAt({ width: box.width * scale, height: box.height * scale }, painter.redraw);
  if (drawn) picture = { buffer: drawn.buffer, isOpaque: drawn.isOpaque, stamp: drawn.stamp };
  painter.image(picture, rectOfSize(picture.buffer), offTies(painter, box), opacity);
}

/** Copies `from`, an area of the source, over `to`. False if the source has no pixels. */
export function blit(
  state: DCState,
  call: string,
  to: Rect,
  source: DCState,
  from: Rect,
  logicalFunction: number,
  useMask: boolean,
): boolean {
  logicalMasks(logicalFunction, call);
  const { reader } = source;
  const wanted = source.mapping.box(from.x, from.y, from.width, from.height);
  const found = wanted && reader?.(wanted, useMask);
  const { painter } = state;
  if (!reader) return false;
  const box = state.drawnBox(to.x, to.y, to.width, to.height);
  if (!found || !box) return true;
  // What lies outside the source leaves its share of the destination alone.
  const { area } = found;
  const scaleX = box.width / wanted.width;
  const scaleY = box.height / wanted.height;
  const skipped =
    source.isMirrored === state.isMirrored ? area.x - wanted.x : wanted.x + wanted.width - area.x - area.width;
  const dest = {
    x: box.x + skipped * scaleX,
    y: box.y + (area.y - wanted.y) * scaleY,
    width: area.width * scaleX,
    height: area.height * scaleY,
  };
  painter.setLogicalFunction(logicalFunction);
  try {
    painter.image(found.picture, found.source, offTies(painter, dest), 1);
  } finally {
    painter.setLogicalFunction(state.dc.getLogicalFunction());
  }
  return true;
}
