// Drawings on a PDF or SVG. Shapes and text in one colour stay what they are; anything else becomes a picture.
import type { Path } from 'canvaskit-wasm';
import { Colour } from '../../colour.js';
import type { Painter, PathData } from '../../dc/painter.js';
import { intersectRects, isEmpty, rectOfSize } from '../../geometry.js';
import { newStamp } from '../../picture.js';
import { PixelBuffer } from '../../pixel-buffer.js';
import { grow } from '../../retained/bounds.js';
import { skia } from '../../skia.js';
import { mapPoint, multiply, type Matrix } from '../matrix.js';
import { isPlain, mapRect, type Drawing } from './drawing.js';
import { eachVerb, mapCommands, rectCommands, VERB, type Commands } from './outline.js';
import { applyClip, own, paintDrawing, pathOf, scoped, strokeOptions, toSkia } from './paint.js';

/** A picture's pixels in a logical one: 288 to the inch. */
export const DETAIL = 3;
const MAX_PIXELS = 4096 * 4096;

/** A painter's form of a path, in which every curve is cubic. */
function pathData(commands: Commands): PathData {
  const verbs: PathData['verbs'][number][] = [];
  const points: number[] = [];
  eachVerb(commands, (verb, start, end) => {
    verbs.push(verb === VERB.move ? 'M' : verb === VERB.line ? 'L' : verb === VERB.close ? 'Z' : 'C');
    if (verb !== VERB.quad && verb !== VERB.conic) return void points.push(...commands.slice(start, end));
    const [x0 = 0, y0 = 0] = points.slice(-2);
    const [x1 = 0, y1 = 0, x = 0, y = 0] = commands.slice(start, end);
    const weight = verb === VERB.conic ? (commands[end] ?? 1) : 1;
    const pull = (4 * weight) / (3 * (1 + weight));
    points.push(x0 + (x1 - x0) * pull, y0 + (y1 - y0) * pull, x + (x1 - x) * pull, y + (y1 - y) * pull, x, y);
  });
  return { verbs, points };
}

/** The area that a shape covers within its clip, in the canvas's coordinates; null if Skia cannot work it out. */
function areaOf({ shape, state, isStroke }: Drawing): Path | null {
  if (shape.kind !== 'path' && shape.kind !== 'rect') return null;
  let commands = shape.kind === 'path' ? shape.commands : rectCommands(shape.rect);
  if (isStroke) {
    const [on, off, ...more] = state.dashes;
    if (more.length > 0) return null;
    const line = pathOf(commands, false);
    const dashed = on || off ? own(line.makeDashed(on ?? 0, off ?? 0, state.lineDashOffset)) : line;
    const outline = own(
      dashed?.makeStroked({ precision: 4 * Math.hypot(...state.matrix.slice(0, 4)), ...strokeOptions(state) }) ?? null,
    );
    if (!outline) return null;
    commands = [...outline.toCmds()];
  }
  let area: Path | null = pathOf(mapCommands(commands, state.matrix), shape.kind === 'path' && shape.isEvenOdd);
  for (let { clip } = state; clip && area; clip = clip.outer) {
    area = own(skia().Path.MakeFromOp(area, pathOf(clip.commands, clip.isEvenOdd), skia().PathOp.Intersect));
  }
  return area;
}

function drawShape(painter: Painter, drawing: Drawing, mapping: Matrix, colour: Colour): boolean {
  return scoped(() => {
    const area = areaOf(drawing);
    if (!area) return false;
    const rule = area.getFillType() === skia().FillType.EvenOdd ? 'evenodd' : 'nonzero';
    const path = pathData(mapCommands([...area.toCmds()], mapping));
    if (path.points.every(Number.isFinite)) painter.path(path, rule, colour, null);
    return true;
  });
}

/** A painter's text can be stretched and turned, but not slanted, mirrored or cut. */
function drawText(painter: Painter, { shape, state, isStroke }: Drawing, mapping: Matrix, colour: Colour): boolean {
  if (shape.kind !== 'text' || !shape.layout.line || isStroke) return false;
  const placing = multiply(state.matrix, [shape.squeeze, 0, 0, 1, shape.x, shape.y]);
  const matrix = multiply(mapping, placing);
  const [a, b, c, d] = matrix;
  if (!(Math.abs(a * c + b * d) < 1e-9 && a * d > b * c)) return false;
  const ink = rectCommands(mapRect(shape.layout.ink, placing));
  for (let { clip } = state; clip; clip = clip.outer) {
    const { commands, isEvenOdd } = clip;
    const cut = (): Path | null =>
      own(skia().Path.MakeFromOp(pathOf(ink, false), pathOf(commands, isEvenOdd), skia().PathOp.Difference));
    if (!scoped(() => cut()?.isEmpty())) return false;
  }
  const { x, y } = mapPoint(matrix, 0, 0);
  const em = { width: state.font.size * Math.hypot(a, b), height: state.font.size * Math.hypot(c, d) };
  painter.text(shape.layout.line, x, y, em, colour, (-Math.atan2(b, a) * 180) / Math.PI);
  return true;
}

function drawPicture(painter: Painter, drawing: Drawing, mapping: Matrix): void {
  const area = intersectRects(grow(mapRect(drawing.bounds, mapping), 1), grow(rectOfSize(painter.size), 0));
  if (isEmpty(area)) return;
  const { x, y, width, height } = area;
  const detail = Math.min(DETAIL, Math.sqrt(MAX_PIXELS / (width * height)), 16384 / Math.max(width, height));
  const buffer = PixelBuffer.create(Math.ceil(width * detail), Math.ceil(height * detail));
  try {
    const [across, down] = [buffer.width / width, buffer.height / height];
    buffer.canvas.concat(toSkia(multiply([across, 0, 0, down, -x * across, -y * down], mapping)));
    applyClip(buffer.canvas, drawing.state.clip);
    paintDrawing(buffer.canvas, drawing);
    painter.image({ buffer, isOpaque: false, stamp: newStamp() }, rectOfSize(buffer), area, 1);
  } finally {
    buffer.dispose();
  }
}

/** Draws on a painter that has no pixels. Erasing paints the background, and other composite modes throw. */
export function drawOnVector(painter: Painter, drawing: Drawing, mapping: Matrix, background: Colour | null): void {
  const { state, ink } = drawing;
  const mode = state.globalCompositeOperation;
  if (mode === 'clear') return void (background && drawShape(painter, drawing, mapping, background));
  if (mode !== 'source-over') {
    const message = `A PDF or SVG cannot take the composite mode '${mode}'. Draw on a MemoryDC, and then its bitmap here.`;
    throw new DOMException(message, 'NotSupportedError');
  }
  if (isPlain(state) && 'channels' in ink) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = ink.channels.map((value) => value * 255);
    const colour = new Colour(
      Math.round(red),
      Math.round(green),
      Math.round(blue),
      Math.round(alpha * state.globalAlpha),
    );
    if (drawShape(painter, drawing, mapping, colour) || drawText(painter, drawing, mapping, colour)) return;
  }
  drawPicture(painter, drawing, mapping);
}
