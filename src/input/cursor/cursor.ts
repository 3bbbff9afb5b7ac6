import { containsPoint, ORIGIN, rectOfSize, type Point, type Size } from '../../../render/geometry.js';
import { Bitmap } from '../../../render/image/bitmap.js';
import { badArgument, toInteger, toPoint, toSize } from '../../base/arguments.js';
import { toCursorPixels, type CursorShape } from '../../platform/seat/cursor-shape.js';
import { CURSOR_NONE } from './cursor-ids.js';
import { STOCK_SHAPES } from './cursor-stock.js';

const MAX_SIDE = 512;
const MAX_SCALE = 8;
const CALL = 'new Cursor';

/** The picture of a custom cursor. */
export interface CursorPixels extends Size {
  /** Red, green, blue and alpha bytes, row by row, not premultiplied. They are copied. */
  readonly data: Uint8Array | Uint8ClampedArray;
  /** The pixel that points. By default the top left one. */
  readonly hotSpot?: Point;
  /** How many of these pixels make a logical one: 2 for a picture drawn for dense screens. By default 1. */
  readonly scale?: number;
}

/** What the pointer looks like. Immutable, and needs no disposal. */
export class Cursor {
  /** @internal Null for `CURSOR_NONE`. */
  readonly shape: CursorShape | null;

  /** Takes a `CURSOR_*` id, a name in the cursor theme such as `'col-resize'`, or pixels. */
  constructor(source?: number | string | CursorPixels);
  /** Copies a bitmap, with its mask and scale factor. The hot spot is in the bitmap's own pixels. */
  constructor(bitmap: Bitmap, hotSpot?: Point);
  constructor(source: number | string | CursorPixels | Bitmap = CURSOR_NONE, hotSpot: Point = ORIGIN) {
    if (source instanceof Bitmap) source = pixelsOf(source, hotSpot);
    this.shape = source === CURSOR_NONE ? null : toShape(source);
  }

  /** False for `CURSOR_NONE`, which leaves a window with its parent's cursor. */
  isOk(): boolean {
    return this.shape !== null;
  }

  /** The pixel that points in a custom cursor; (-1, -1) in any other. */
  getHotSpot(): Point {
    return (this.shape && 'images' in this.shape && this.shape.images[0]?.hotSpot) || { x: -1, y: -1 };
  }
}

/** A cursor's scale is whole, so a bitmap with a fractional one is enlarged to the next. */
function pixelsOf(bitmap: Bitmap, hotSpot: Point): CursorPixels {
  const scale = Math.ceil(bitmap.getScaleFactor());
  const growth = scale / bitmap.getScaleFactor();
  const { x, y } = toPoint(CALL, hotSpot);
  const size = { width: Math.round(bitmap.getWidth() * growth), height: Math.round(bitmap.getHeight() * growth) };
  const copy = bitmap.clone();
  try {
    copy.rescale(size);
    return { ...size, data: copy.toRGBA(), scale, hotSpot: { x: Math.floor(x * growth), y: Math.floor(y * growth) } };
  } finally {
    copy.dispose();
  }
}

function toShape(source: number | string | CursorPixels): CursorShape {
  if (typeof source === 'object' && source !== null) return fromPixels(source);
  if (typeof source === 'string' && /^[\w-]+$/.test(source)) return { names: [source] };
  const stock = typeof source === 'number' && STOCK_SHAPES.get(source);
  if (!stock)
    throw badArgument(CALL, "a CURSOR_* id, a name such as 'col-resize', a Bitmap, or { width, height, data }", source);
  return stock;
}

function fromPixels(source: CursorPixels): CursorShape {
  const size = toSize(CALL, source);
  const { width, height } = size;
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
    throw badArgument(CALL, `sides from 1 to ${MAX_SIDE}`, size);
  }
  const { data } = source;
  if (!(data instanceof Uint8Array || data instanceof Uint8ClampedArray) || data.length !== width * height * 4) {
    throw badArgument(CALL, `a Uint8Array of ${width * height * 4} RGBA bytes for data`, data);
  }
  const hotSpot = Object.freeze(toPoint(CALL, source.hotSpot ?? ORIGIN));
  if (!containsPoint(rectOfSize(size), hotSpot))
    throw badArgument(CALL, `a hotSpot within ${width}×${height}`, hotSpot);
  const scale = toInteger(CALL, 'scale', source.scale ?? 1);
  if (scale < 1 || scale > MAX_SCALE) throw badArgument(CALL, `a scale from 1 to ${MAX_SCALE}`, source.scale);
  return { images: [{ width, height, hotSpot, pixels: toCursorPixels(data), delay: 0 }], scale };
}

/** @internal Checks an argument, and gives null for no cursor. */
export function toCursor(call: string, value: Cursor | null): Cursor | null {
  if (value !== null && !(value instanceof Cursor))
    throw badArgument(call, 'a Cursor, such as new Cursor(CURSOR_HAND), or null', value);
  return value?.isOk() ? value : null;
}
