import { PixelBuffer } from '../../../render/pixel-buffer.js';
import { skia } from '../../../render/skia.js';
import type { CursorImage } from './cursor-shape.js';

/** The side of the square that the outlines are drawn in. */
const GRID = 24;
const CENTRE = GRID / 2;

interface Outline {
  /** SVG path data. */
  readonly path: string;
  /** Degrees clockwise about the centre. */
  readonly turn?: number;
}

const ARROW: Outline = { path: 'M3 3V19L7 15.5L9.6 21.5L12.2 20.4L9.6 14.5H15Z' };
const ARROW_TIP = 3;
const TWO_WAY = 'M3 12L8 7V11H16V7L21 12L16 17V13H8V17Z';
const HOURGLASS = 'M6 3H18V7L13 12L18 17V21H6V17L11 12L6 7Z';
const FOUR_WAY = 'M12 2L16 6H13V11H18V8L22 12L18 16V13H13V18H16L12 22L8 18H11V13H6V16L2 12L6 8V11H11V6H8Z';

/** By the names that they stand in for. Their hot spot is the centre. */
const OUTLINES: readonly [RegExp, Outline][] = [
  [/^text$/, { path: 'M8 3H16V5H13V19H16V21H8V19H11V5H8Z' }],
  [/^crosshair$/, { path: 'M11 3H13V11H21V13H13V21H11V13H3V11H11Z' }],
  [/^wait$/, { path: HOURGLASS }],
  [/^move$/, { path: FOUR_WAY }],
  [/^(e|w|ew)-resize$/, { path: TWO_WAY }],
  [/^(n|s|ns)-resize$/, { path: TWO_WAY, turn: 90 }],
  [/^(nw|se|nwse)-resize$/, { path: TWO_WAY, turn: 45 }],
  [/^(ne|sw|nesw)-resize$/, { path: TWO_WAY, turn: -45 }],
];

/** Draws a cursor for a device that has no theme, `side` pixels square. An unknown name gives the arrow. */
export function drawBuiltinCursor(names: readonly string[], side: number): CursorImage {
  const outline = OUTLINES.find(([pattern]) => names.some((name) => pattern.test(name)))?.[1] ?? ARROW;
  const kit = skia();
  const buffer = PixelBuffer.create(side, side);
  const paint = new kit.Paint();
  const path = kit.Path.MakeFromSVGString(outline.path);
  try {
    if (!path) throw new Error(`The built-in cursor for ${names.join(', ')} has a bad outline`);
    const { canvas } = buffer;
    canvas.scale(side / GRID, side / GRID);
    canvas.rotate(outline.turn ?? 0, CENTRE, CENTRE);
    paint.setAntiAlias(true);
    paint.setColor(kit.WHITE);
    paint.setStyle(kit.PaintStyle.Stroke);
    paint.setStrokeWidth(2);
    paint.setStrokeJoin(kit.StrokeJoin.Round);
    canvas.drawPath(path, paint);
    paint.setColor(kit.BLACK);
    paint.setStyle(kit.PaintStyle.Fill);
    canvas.drawPath(path, paint);
    const hot = Math.floor(((outline === ARROW ? ARROW_TIP : CENTRE) * side) / GRID);
    // All grey, so the order of red and blue does not matter.
    const pixels = new Uint8Array(buffer.pixels().slice().buffer);
    return { width: side, height: side, hotSpot: { x: hot, y: hot }, pixels, delay: 0 };
  } finally {
    path?.delete();
    paint.delete();
    buffer.dispose();
  }
}
