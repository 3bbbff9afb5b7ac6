import type { Canvas, Paint, MallocObj, Surface } from 'canvaskit-wasm';
import { BoundedCache } from '../bounded-cache.js';
import type { Stroke } from '../dc/painter.js';
import type { Rect, Size } from '../geometry.js';
import { skia } from '../skia.js';
import { dashLengths } from './dashes.js';

/** How much of each pixel a shape covers, as runs down the rows: y, left, right, coverage (1 to 255), y… */
export type Mask = Uint16Array;

/** Draws a shape with the paint it is given. It may leave out what lies beyond `tile`. */
export type Draw = (canvas: Canvas, paint: Paint, tile: Rect) => void;

/** The longest side of one mask. Larger shapes are rasterised in tiles. */
export const TILE = 256;

/** A mask with its bounds, measured from the origin of its shape or glyph. */
export interface CachedMask extends Rect {
  readonly mask: Mask;
}

/** Masks of small shapes and glyphs, within a budget of bytes. */
export const masks = new BoundedCache<string | number, CachedMask>(6 << 20, ({ mask }) => 256 + mask.byteLength);

interface Scratch {
  readonly memory: MallocObj;
  /** Held so that the garbage collector does not free it, and its canvas with it. */
  readonly surface: Surface;
  readonly canvas: Canvas;
  readonly paint: Paint;
  readonly runs: Uint16Array;
}

let scratch: Scratch | undefined;

function makeScratch(): Scratch {
  const kit = skia();
  const memory = kit.Malloc(Uint8Array, TILE * TILE);
  memory.toTypedArray().fill(0);
  const surface = kit.MakeRasterDirectSurface(
    {
      width: TILE,
      height: TILE,
      colorType: kit.ColorType.Alpha_8,
      alphaType: kit.AlphaType.Premul,
      colorSpace: kit.ColorSpace.SRGB,
    },
    memory,
    TILE,
  );
  if (!surface) throw new Error('Drawing memory is full. Dispose of bitmaps that are not in use.');
  const paint = new kit.Paint();
  paint.setAntiAlias(true);
  // Skia weights glyphs for the paint's brightness. Mid grey gives masks that suit dark and light text alike.
  paint.setColorInt(0xff808080);
  return { memory, surface, canvas: surface.getCanvas(), paint, runs: new Uint16Array(TILE * TILE * 4) };
}

function configure(paint: Paint, stroke: Stroke | null): void {
  const { PaintStyle, StrokeCap, StrokeJoin, PathEffect } = skia();
  paint.setStyle(stroke ? PaintStyle.Stroke : PaintStyle.Fill);
  if (!stroke) return;
  const { width, cap, join, dashes } = stroke;
  // At a width of exactly 1 Skia draws hairlines, which have no joins and thin out on a slant.
  paint.setStrokeWidth(Math.max(width, 1.0001));
  paint.setStrokeCap(cap === 'butt' ? StrokeCap.Butt : cap === 'round' ? StrokeCap.Round : StrokeCap.Square);
  paint.setStrokeJoin(join === 'miter' ? StrokeJoin.Miter : join === 'round' ? StrokeJoin.Round : StrokeJoin.Bevel);
  if (dashes.length === 0) return;
  const effect = PathEffect.MakeDash(dashLengths(stroke), 0);
  paint.setPathEffect(effect);
  effect.delete();
}

/**
 * Rasterises the part of a shape that starts at (x, y), filled or stroked. Skia's anti-aliasing depends on its clip,
 * so it draws here and never sees the painter's. The result is overwritten by the next call: copy it to keep it.
 */
export function rasterise(draw: Draw, stroke: Stroke | null, x: number, y: number, { width, height }: Size): Mask {
  const { memory, canvas, paint, runs } = (scratch ??= makeScratch());
  configure(paint, stroke);
  canvas.translate(-x, -y);
  try {
    draw(canvas, paint, { x, y, width, height });
  } finally {
    canvas.translate(x, y);
    if (stroke?.dashes.length) paint.setPathEffect(null);
  }
  const bytes = memory.toTypedArray() as Uint8Array;
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  let count = 0;
  for (let row = 0; row < height; row++) {
    const start = row * TILE;
    const end = start + width;
    for (let i = start; i < end;) {
      if ((i & 3) === 0 && words[i >> 2] === 0) {
        i += 4;
        continue;
      }
      const coverage = bytes[i] ?? 0;
      const left = i++;
      // Skia can be one level off along an edge that lies between pixels.
      if (coverage <= 1) continue;
      while (i < end && bytes[i] === coverage) i++;
      runs[count++] = row;
      runs[count++] = left - start;
      runs[count++] = i - start;
      runs[count++] = coverage === 254 ? 255 : coverage;
    }
  }
  bytes.fill(0);
  return runs.subarray(0, count);
}
