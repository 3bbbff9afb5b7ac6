// Carries out drawings with Skia. Every object that it makes is deleted before it returns.
import type { BlendMode, Canvas, ImageFilter, Paint, Path, Shader, StrokeOpts } from 'canvaskit-wasm';
import { clamp, type Rect } from '../../geometry.js';
import { PixelBuffer } from '../../pixel-buffer.js';
import { skia } from '../../skia.js';
import { sizedFont } from '../../text/faces.js';
import { invert, multiply, rotation, type Matrix } from '../matrix.js';
import { TRANSPARENT } from './css-colour.js';
import type { Effect, Shadow } from './css-filter.js';
import { confine, isUnbounded, shadowOf, uprightRect, type Drawing, type Shape } from './drawing.js';
import { trimImages } from './images.js';
import type { GradientInk, PatternInk } from './inks.js';
import type { Commands } from './outline.js';
import { MODES, type Clip, type State } from './state.js';

/** Within what Skia's 32-bit numbers can multiply. */
const HUGE = 1e15;
const MAX_OFFSET = 1e6;
/** A point is on a stroke if that touches a pixel this many times smaller than the canvas's. */
const PROBE_SCALE = 64;

const owned: { delete(): void }[] = [];
let probe: PixelBuffer | undefined;

/** Has a Skia object deleted when `scoped` returns. CanvasKit gives null for what it cannot make. */
export function own<Made extends { delete(): void } | null>(object: Made): Made {
  if (object) owned.push(object);
  return object;
}

/** Runs `work`, and deletes what it has passed to `own`. */
export function scoped<Result>(work: () => Result): Result {
  const start = owned.length;
  try {
    return work();
  } finally {
    while (owned.length > start) owned.pop()?.delete();
    if (start === 0) trimImages();
  }
}

/** A matrix in CanvasKit's form. */
export function toSkia([a, b, c, d, e, f]: Matrix): number[] {
  return [a, c, e, b, d, f, 0, 0, 1];
}

function edgesOf(rect: Rect): number[] {
  const { x, y, width, height } = confine(rect, 2 ** 40);
  return [x, y, x + width, y + height];
}

/** Skia's form of a path, for the present scope. */
export function pathOf(commands: Commands, isEvenOdd: boolean): Path {
  const kit = skia();
  const path = own(kit.Path.MakeFromCmds(commands.map((value) => clamp(value, -HUGE, HUGE))) ?? new kit.Path());
  if (isEvenOdd) path.setFillType(kit.FillType.EvenOdd);
  return path;
}

function gradientShader({ kind, numbers, stops }: GradientInk): Shader | null {
  const { Shader, TileMode } = skia();
  if (stops.length === 0) return null;
  const colours = stops.map(({ colour }) => colour.channels);
  const offsets = stops.map(({ offset }) => offset);
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers;
  if (kind === 'conic') {
    const placing = toSkia(multiply([1, 0, 0, 1, b, c], rotation(a)));
    return Shader.MakeSweepGradient(0, 0, colours, offsets, TileMode.Clamp, placing);
  }
  if (kind === 'linear') {
    return a === c && b === d ? null : Shader.MakeLinearGradient([a, b], [c, d], colours, offsets, TileMode.Clamp);
  }
  if (a === d && b === e && c === f) return null;
  return Shader.MakeTwoPointConicalGradient([a, b], c, [d, e], f, colours, offsets, TileMode.Clamp);
}

function patternShader({ snapshot, repeatsX, repeatsY, matrix }: PatternInk, state: State): Shader | null {
  const { TileMode, FilterMode, MipmapMode } = skia();
  if (!invert(matrix)) return null;
  const [across, down] = [repeatsX ? TileMode.Repeat : TileMode.Decal, repeatsY ? TileMode.Repeat : TileMode.Decal];
  const filter = state.imageSmoothingEnabled ? FilterMode.Linear : FilterMode.Nearest;
  return snapshot.image.makeShaderOptions(across, down, filter, MipmapMode.None, toSkia(matrix));
}

/** The state's line style, as Skia's options. */
export function strokeOptions({
  lineWidth,
  miterLimit,
  lineCap,
  lineJoin,
}: State): Required<Omit<StrokeOpts, 'precision'>> {
  const { StrokeCap, StrokeJoin } = skia();
  return {
    // Skia takes a width that rounds to 0 for a hairline.
    width: clamp(lineWidth, 1e-30, HUGE),
    miter_limit: Math.min(miterLimit, HUGE),
    cap: { butt: StrokeCap.Butt, round: StrokeCap.Round, square: StrokeCap.Square }[lineCap],
    join: { miter: StrokeJoin.Miter, round: StrokeJoin.Round, bevel: StrokeJoin.Bevel }[lineJoin],
  };
}

function newPaint(state: State, isStroke: boolean): Paint {
  const kit = skia();
  const paint = own(new kit.Paint());
  paint.setAntiAlias(true);
  if (!isStroke) return paint;
  const { width, miter_limit: limit, cap, join } = strokeOptions(state);
  paint.setStyle(kit.PaintStyle.Stroke);
  paint.setStrokeWidth(width);
  paint.setStrokeMiter(limit);
  paint.setStrokeCap(cap);
  paint.setStrokeJoin(join);
  if (state.dashes.some(Boolean))
    paint.setPathEffect(own(kit.PathEffect.MakeDash([...state.dashes], state.lineDashOffset)));
  return paint;
}

function paintOf(drawing: Drawing, alpha: number): Paint {
  const { state, shape, ink, isStroke } = drawing;
  const paint = newPaint(state, isStroke);
  // Edges between the canvas's pixels go between the device's too, so that neighbours leave no seam at any scale.
  const upright = uprightRect(drawing);
  if (upright && Object.values(upright).every(Number.isInteger)) paint.setAntiAlias(false);
  if (shape.kind === 'image') paint.setAlphaf(alpha);
  else if ('channels' in ink) {
    const { channels } = ink;
    paint.setColorComponents(channels[0] ?? 0, channels[1] ?? 0, channels[2] ?? 0, (channels[3] ?? 0) * alpha);
  } else {
    const shader = own(ink.kind === 'pattern' ? patternShader(ink, state) : gradientShader(ink));
    paint.setShader(shader);
    paint.setAlphaf(shader ? alpha : 0);
  }
  return paint;
}

function drawImage(
  canvas: Canvas,
  { snapshot, source, rect }: Shape & { kind: 'image' },
  state: State,
  paint: Paint,
): void {
  const { FilterMode, MipmapMode, TileMode } = skia();
  const { image } = snapshot;
  const [a = 1, c = 0, , b = 0, d = 1] = canvas.getTotalMatrix();
  const [across, down] = [rect.width / source.width, rect.height / source.height];
  const zoom = Math.min(Math.hypot(a, b) * across, Math.hypot(c, d) * down);
  const isSmooth = state.imageSmoothingEnabled;
  if (isSmooth && zoom < 0.5) {
    // Only a shader averages all the pixels that it shrinks.
    const placing = toSkia([across, 0, 0, down, rect.x - source.x * across, rect.y - source.y * down]);
    paint.setShader(
      own(image.makeShaderOptions(TileMode.Clamp, TileMode.Clamp, FilterMode.Linear, MipmapMode.Linear, placing)),
    );
    canvas.drawRect(edgesOf(rect), paint);
  } else if (isSmooth && zoom > 1 && state.imageSmoothingQuality === 'high') {
    canvas.drawImageRectCubic(image, edgesOf(source), edgesOf(rect), 1 / 3, 1 / 3, paint);
  } else {
    const filter = isSmooth ? FilterMode.Linear : FilterMode.Nearest;
    canvas.drawImageRectOptions(image, edgesOf(source), edgesOf(rect), filter, MipmapMode.None, paint);
  }
}

function drawShape(canvas: Canvas, { shape, state }: Drawing, paint: Paint): void {
  canvas.concat(toSkia(state.matrix));
  if (shape.kind === 'rect') canvas.drawRect(edgesOf(shape.rect), paint);
  else if (shape.kind === 'path') canvas.drawPath(pathOf(shape.commands, shape.isEvenOdd), paint);
  else if (shape.kind === 'image') drawImage(canvas, shape, state, paint);
  else {
    // The font is narrowed and not the canvas, so that a gradient or pattern stays where it is.
    const { x, y, squeeze, layout } = shape;
    for (const { face, size, glyphs, positions } of layout.pieces) {
      const places = positions.map((value, index) => (index % 2 ? value : value * squeeze));
      canvas.drawGlyphs(glyphs, places, x, y, sizedFont(face, size, squeeze), paint);
    }
  }
}

function shadowFilter(
  kind: 'MakeDropShadow' | 'MakeDropShadowOnly',
  shadow: Shadow,
  input: ImageFilter | null,
): ImageFilter {
  const { x, y, sigma, colour } = shadow;
  const near = (offset: number): number => clamp(offset, -MAX_OFFSET, MAX_OFFSET);
  return own(skia().ImageFilter[kind](near(x), near(y), sigma, sigma, colour.channels, input));
}

function addEffect(input: ImageFilter | null, effect: Effect): ImageFilter | null {
  const { ImageFilter, ColorFilter, TileMode } = skia();
  if (effect.kind === 'shadow') return shadowFilter('MakeDropShadow', effect, input);
  if (effect.kind === 'colours')
    return own(ImageFilter.MakeColorFilter(own(ColorFilter.MakeMatrix(effect.matrix)), input));
  return effect.sigma > 0 ? own(ImageFilter.MakeBlur(effect.sigma, effect.sigma, TileMode.Decal, input)) : input;
}

function drawPass(canvas: Canvas, drawing: Drawing, mode: BlendMode, filter: ImageFilter | null): void {
  const { state } = drawing;
  const isLayered = filter !== null || isUnbounded(state);
  const paint = paintOf(drawing, isLayered ? 1 : state.globalAlpha);
  const count = canvas.save();
  try {
    if (isLayered) {
      const layer = newPaint(state, false);
      layer.setAlphaf(state.globalAlpha);
      layer.setBlendMode(mode);
      layer.setImageFilter(filter);
      canvas.saveLayer(layer);
    } else paint.setBlendMode(mode);
    drawShape(canvas, drawing, paint);
  } finally {
    canvas.restoreToCount(count);
  }
}

/** Narrows the clip of a Skia canvas, whose matrix takes the canvas's coordinates. */
export function applyClip(canvas: Canvas, innermost: Clip | null): void {
  scoped(() => {
    for (let clip = innermost; clip; clip = clip.outer) {
      canvas.clipPath(pathOf(clip.commands, clip.isEvenOdd), skia().ClipOp.Intersect, true);
    }
  });
}

/** Draws on a Skia canvas whose matrix takes the canvas's coordinates, and which has the drawing's clip. */
export function paintDrawing(canvas: Canvas, drawing: Drawing): void {
  const { state } = drawing;
  const mode = skia().BlendMode[MODES[state.globalCompositeOperation]];
  scoped(() => {
    const filter = state.filter.effects.reduce(addEffect, null);
    const shadow = shadowOf(state);
    if (shadow) drawPass(canvas, drawing, mode, shadowFilter('MakeDropShadowOnly', shadow, filter));
    drawPass(canvas, drawing, mode, filter);
  });
}

/** Whether a point lies in a path, or on its edge. */
export function fillContains(commands: Commands, isEvenOdd: boolean, x: number, y: number): boolean {
  return scoped(() => pathOf(commands, isEvenOdd).contains(x, y));
}

/** Whether stroking a path would cover a point of the canvas. Only drawing it takes every dash pattern into account. */
export function strokeContains(commands: Commands, state: State, x: number, y: number): boolean {
  const { canvas } = (probe ??= PixelBuffer.create(1, 1));
  canvas.clear(TRANSPARENT.channels);
  canvas.save();
  canvas.concat(
    toSkia(multiply([PROBE_SCALE, 0, 0, PROBE_SCALE, 0.5 - x * PROBE_SCALE, 0.5 - y * PROBE_SCALE], state.matrix)),
  );
  scoped(() => canvas.drawPath(pathOf(commands, false), newPaint(state, true)));
  canvas.restore();
  return probe.pixels()[0] !== 0;
}
