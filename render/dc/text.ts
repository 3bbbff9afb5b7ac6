import type { Point, Rect, Size } from '../geometry.js';
import type { Bitmap } from '../image/bitmap.js';
import { measureText } from '../text/measure.js';
import type { Piece } from '../text/styled-line.js';
import { numbersOf, type Coordinates } from './arguments.js';
import { alignIn, paintLabel, paintPiece, paintText } from './draw-text.js';
import type { DCState } from './state.js';

/** The space between a label's bitmap and its text. */
const LABEL_GAP = 4;

/** Returns the value if it is a string; otherwise throws an error that names the call. */
export function checkText(call: string, text: string): string {
  if (typeof text === 'string') return text;
  throw new TypeError(`DC.${call}: ${String(text)} is not a string. Convert it with String().`);
}

/** The work of `DC.drawText`. */
export function drawText(state: DCState, text: string, args: Coordinates[]): void {
  const given = numbersOf('drawText(text, x, y)', 2, args);
  checkText('drawText', text);
  if (state.isUpright) drawUpright(state, text, given[0], given[1]);
  else
    state.upright(given[0], given[1], () => {
      drawUpright(state, text, given[0], given[1]);
    });
}

/** The work of `DC.drawPiece`. */
export function drawPiece(state: DCState, piece: Piece, start: Point): void {
  state.upright(start.x, start.y, () => {
    paintPiece(state.painter, state.mapping, piece, start, state.textStyle.foreground);
  });
}

/** The work of `DC.drawRotatedText`. */
export function drawRotatedText(state: DCState, text: string, args: Coordinates[]): void {
  const { painter } = state;
  const [x, y, angle] = numbersOf('drawRotatedText(text, x, y, angle)', 3, args);
  checkText('drawRotatedText', text);
  if (!Number.isFinite(x + y + angle)) return;
  state.upright(x, y, () => {
    const { width, height } = paintText(painter, state.mapping, state.textStyle, text, x, y, angle);
    const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
    for (const u of [0, width])
      for (const v of [0, height]) state.dc.calcBoundingBox(x + u * cos + v * sin, y + v * cos - u * sin);
  });
}

/** The work of `DC.drawLabel`. */
export function drawLabel(state: DCState, text: string, args: (Bitmap | Rect | number | null | undefined)[]): Rect {
  const bitmap = typeof args[1] === 'object' ? (args.shift() as Bitmap | null) : null;
  const [rect, alignment = 0, indexAccel = -1] = args as [Rect, number?, number?];
  const [left, top, width, height] = numbersOf('drawLabel(text, rect)', 4, [rect]);
  checkText('drawLabel', text);
  const { signX, signY } = state.mapping;
  const x = signX < 0 ? left + width : left;
  const y = signY < 0 ? top + height : top;
  let box = { x, y, width, height };
  state.upright(x, y, () => {
    box = placeLabel(state, text, bitmap, box, alignment, indexAccel);
  });
  return {
    x: signX < 0 ? 2 * x - box.x - box.width : box.x,
    y: signY < 0 ? 2 * y - box.y - box.height : box.y,
    width: box.width,
    height: box.height,
  };
}

function drawUpright(state: DCState, text: string, x: number, y: number): void {
  const { painter } = state;
  if (!Number.isFinite(x + y)) return;
  const { width, height } = paintText(painter, state.mapping, state.textStyle, text, x, y);
  state.dc.calcBoundingBox(x, y);
  state.dc.calcBoundingBox(x + width, y + height);
}

function placeLabel(
  state: DCState,
  text: string,
  bitmap: Bitmap | null,
  rect: Rect,
  alignment: number,
  indexAccel: number,
): Rect {
  const { painter } = state;
  const extent = measureText(text, state.font);
  const icon = bitmap?.getLogicalSize() ?? { width: 0, height: 0 };
  const indent = icon.width + (bitmap && text ? LABEL_GAP : 0);
  const size = { width: indent + extent.width, height: Math.max(icon.height, extent.height) };
  const box = alignIn(rect, size, alignment);
  if (!Number.isFinite(box.x + box.y)) return box;
  const topOf = (part: Size): number => box.y + Math.floor((box.height - part.height) / 2);
  if (bitmap) state.dc.drawBitmap(bitmap, box.x, topOf(icon), true);
  const textBox = { x: box.x + indent, y: topOf(extent), width: extent.width, height: extent.height };
  paintLabel(painter, state.mapping, state.textStyle, text, textBox, alignment, indexAccel);
  state.drawnBox(box.x, box.y, box.width, box.height);
  return box;
}
