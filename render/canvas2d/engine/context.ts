import type { Colour } from '../../colour.js';
import { intersectRects, isEmpty, rectOfSize, type Rect, type Size } from '../../geometry.js';
import { Bitmap } from '../../image/bitmap.js';
import type { Picture } from '../../picture.js';
import { finite, indexSizeError, integers, need, strict } from '../arguments.js';
import { CanvasPath } from '../canvas-path.js';
import { ImageData } from '../image-data.js';
import { DOMMatrix, IDENTITY, invert, mapPoint, matrixFrom, multiply, rotation } from '../matrix.js';
import type { DOMMatrix2DInit, Matrix } from '../matrix.js';
import type { Path2D } from '../path-2d.js';
import { confine, drawingOf, mapRect, type Shape, type Target } from './drawing.js';
import { Snapshot } from './images.js';
import { CanvasGradient, CanvasPattern } from './inks.js';
import { boundsOf, mapCommands, Outline, rectCommands, VERB, type Commands } from './outline.js';
import { fillContains, strokeContains } from './paint.js';
import { readPixels, writePixels } from './pixels.js';
import { attributeOf, ATTRIBUTES, ERASING, INITIAL, withAttribute, type Choices, type State } from './state.js';
import { layOut, measure, type TextMetrics } from './text.js';

/** Which parts of a path that crosses itself are inside. */
export type CanvasFillRule = 'nonzero' | 'evenodd';

/** What a context belongs to: a `Canvas2D`, or a stand-in with a DC's size. */
export interface CanvasLike {
  /** The width in logical pixels. */
  width: number;
  /** The height in logical pixels. */
  height: number;
  /** The context. */
  getContext(type: '2d'): CanvasRenderingContext2D;
}

/** A `Bitmap` or a `Canvas2D`. Either is measured in its logical pixels. */
export type CanvasImageSource = Bitmap | CanvasLike;

type Box = [x: number, y: number, width: number, height: number];
type Six = [a: number, b: number, c: number, d: number, e: number, f: number];
type TextArguments = [text: string, x: number, y: number, maxWidth?: number];

/** A rectangle from a corner and a size that may be negative. */
function rectOf([x, y, width, height]: Box): Rect {
  return { x: Math.min(x, x + width), y: Math.min(y, y + height), width: Math.abs(width), height: Math.abs(height) };
}

function isEvenOdd(call: string, rule: unknown = 'nonzero'): boolean {
  if (rule === 'nonzero' || rule === 'evenodd') return rule === 'evenodd';
  throw new TypeError(`${call}: ${String(rule)} is not a Path2D, 'nonzero' or 'evenodd'.`);
}

/**
 * The HTML standard's 2D context, from `Canvas2D.getContext` or `DC.getContext2D`. An attribute ignores a value that it
 * cannot take, and a drawing call with a number that is not finite does nothing. There is nothing to free.
 */
export class CanvasRenderingContext2D<Owner extends CanvasLike = CanvasLike> extends CanvasPath {
  static {
    for (const name of ATTRIBUTES.keys() as Iterable<keyof State>) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        enumerable: true,
        get(this: CanvasRenderingContext2D) {
          return attributeOf(this.#state, name);
        },
        set(this: CanvasRenderingContext2D, value: unknown) {
          this.#state = withAttribute(this.#state, name, value);
        },
      });
    }
  }

  /** What fills: a CSS colour or a `Colour`, which read back as text, a gradient or a pattern. */
  declare fillStyle: string | Colour | CanvasGradient | CanvasPattern;
  /** What strokes, as for `fillStyle`. */
  declare strokeStyle: string | Colour | CanvasGradient | CanvasPattern;
  /** The opacity of all drawing, from 0 to 1. */
  declare globalAlpha: number;
  /** How drawing combines with what is there. */
  declare globalCompositeOperation: Choices['globalCompositeOperation'];
  /** CSS's filter functions, such as `blur(4px) sepia(1)`, or `none`. `url()` is not taken. */
  declare filter: string;
  /** Whether scaled pictures are interpolated. */
  declare imageSmoothingEnabled: boolean;
  /** With `high`, enlarging is bicubic. Shrinking always averages. */
  declare imageSmoothingQuality: Choices['imageSmoothingQuality'];
  /** The width of strokes. */
  declare lineWidth: number;
  /** How strokes end. */
  declare lineCap: Choices['lineCap'];
  /** How strokes turn corners. */
  declare lineJoin: Choices['lineJoin'];
  /** The longest mitre, in half widths of the line, before it is bevelled. */
  declare miterLimit: number;
  /** How far into the dashes a stroke starts. */
  declare lineDashOffset: number;
  /** The shadow's colour; transparent at first. */
  declare shadowColor: string | Colour;
  /** Twice the standard deviation of the shadow's blur. Beyond 400 it blurs no more. */
  declare shadowBlur: number;
  /** How far right the shadow lies, whatever the transform. */
  declare shadowOffsetX: number;
  /** How far down the shadow lies, whatever the transform. */
  declare shadowOffsetY: number;
  /** CSS's `font` shorthand. The first family that exists is used, with the toolkit's fallback; `sans-serif` is Inter. */
  declare font: string;
  /** Which part of a text lies at its x. */
  declare textAlign: Choices['textAlign'];
  /** Which line of a text lies at its y. */
  declare textBaseline: Choices['textBaseline'];
  /** The base direction of text, and so what `start` and `end` mean. `inherit` is left to right. */
  declare direction: Choices['direction'];
  /** A CSS length that is added after each character. */
  declare letterSpacing: string;
  /** A CSS length that is added to each space. */
  declare wordSpacing: string;
  /** With `none`, pairs of letters are not kerned. */
  declare fontKerning: Choices['fontKerning'];
  /** Which letters become small capitals. Those are scaled capitals, not the font's own. */
  declare fontVariantCaps: Choices['fontVariantCaps'];
  /** Kept, but without effect: name a condensed family in `font`. */
  declare fontStretch: Choices['fontStretch'];
  /** Kept, but without effect. */
  declare textRendering: Choices['textRendering'];
  /** Kept, but without effect: the text's script and the locale choose the forms of letters. */
  declare lang: string;

  /** What the context belongs to. */
  readonly canvas: Owner;
  readonly #target: Target;
  #state = INITIAL;
  #saved: State[] = [];

  /** @internal */
  constructor(canvas: Owner, target: Target) {
    super(new Outline());
    this.canvas = canvas;
    this.#target = target;
  }

  /** Always the same: 8-bit sRGB with alpha. */
  getContextAttributes(): { alpha: boolean; colorSpace: 'srgb'; desynchronized: boolean; willReadFrequently: boolean } {
    return { alpha: true, colorSpace: 'srgb', desynchronized: false, willReadFrequently: false };
  }

  /** Always false. */
  isContextLost(): boolean {
    return false;
  }

  // #region State and transforms

  /** Pushes the attributes, the dashes, the transform and the clip. */
  save(): void {
    this.#saved.push(this.#state);
  }

  /** Pops what `save` pushed, if anything. */
  restore(): void {
    this.#state = this.#saved.pop() ?? this.#state;
    this.outline.matrix = this.#state.matrix;
  }

  /** Clears the drawing, the path and all state. */
  reset(): void {
    this.#saved = [INITIAL];
    this.restore();
    this.beginPath();
    this.#target.clear();
  }

  /** Scales later drawing. */
  scale(...args: [x: number, y: number]): void {
    const numbers = finite('scale', args, 2);
    if (numbers) this.transform(numbers[0], 0, 0, numbers[1], 0, 0);
  }

  /** Turns later drawing clockwise, in radians. */
  rotate(...args: [angle: number]): void {
    const numbers = finite('rotate', args, 1);
    if (numbers) this.transform(...rotation(numbers[0]));
  }

  /** Moves later drawing. */
  translate(...args: [x: number, y: number]): void {
    const numbers = finite('translate', args, 2);
    if (numbers) this.transform(1, 0, 0, 1, ...numbers);
  }

  /** Puts later drawing through a matrix, and then through the transform so far. */
  transform(...args: Six): void {
    const numbers = finite('transform', args, 6);
    if (numbers) this.#setMatrix(multiply(this.#state.matrix, numbers));
  }

  /** A copy of the transform. The output's scale, and a DC's origin and scale, are no part of it. */
  getTransform(): DOMMatrix {
    return new DOMMatrix(this.#state.matrix);
  }

  /** Replaces the transform. */
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  setTransform(transform?: DOMMatrix2DInit): void;
  setTransform(...args: unknown[]): void {
    const given = args.length > 1 ? args : [...matrixFrom('setTransform', args[0] as DOMMatrix2DInit)];
    const numbers = finite('setTransform', given as Six, 6);
    if (numbers) this.#setMatrix(numbers);
  }

  /** Removes the transform. */
  resetTransform(): void {
    this.#setMatrix(IDENTITY);
  }

  // #endregion

  // #region Styles

  /** A gradient along a line. Throws for a number that is not finite, as the other gradients do. */
  createLinearGradient(...args: [x0: number, y0: number, x1: number, y1: number]): CanvasGradient {
    return new CanvasGradient('linear', strict('createLinearGradient', args, 4));
  }

  /** A gradient from one circle to another. A negative radius throws. */
  createRadialGradient(
    ...args: [x0: number, y0: number, r0: number, x1: number, y1: number, r1: number]
  ): CanvasGradient {
    const numbers = strict('createRadialGradient', args, 6);
    if (numbers[2] < 0 || numbers[5] < 0) throw indexSizeError('createRadialGradient: a radius is negative.');
    return new CanvasGradient('radial', numbers);
  }

  /** A gradient that goes clockwise around a point, from an angle in radians. */
  createConicGradient(...args: [startAngle: number, x: number, y: number]): CanvasGradient {
    return new CanvasGradient('conic', strict('createConicGradient', args, 3));
  }

  /** A pattern from a copy of a picture: `repeat` (also for null and ''), `repeat-x`, `repeat-y` or `no-repeat`. */
  createPattern(...args: [image: CanvasImageSource, repetition: string | null]): CanvasPattern {
    need('createPattern', args, 2);
    const { picture, size } = CanvasRenderingContext2D.#sourceOf('createPattern', args[0]);
    return new CanvasPattern(Snapshot.of(picture), size, args[1] === null ? '' : String(args[1]));
  }

  /** Sets the lengths of dashes and gaps in turn. A list with a negative or non-finite one is ignored. */
  setLineDash(segments: Iterable<number>): void {
    if (typeof segments !== 'object' || !(Symbol.iterator in Object(segments))) {
      throw new TypeError(`setLineDash: ${String(segments)} is not an array of numbers.`);
    }
    const lengths = Array.from(segments, (length) => +length);
    if (!lengths.every((length) => length >= 0 && length < Infinity)) return;
    this.#state = { ...this.#state, dashes: lengths.length % 2 ? [...lengths, ...lengths] : lengths };
  }

  /** A copy of the dashes. An odd number of them has been doubled. */
  getLineDash(): number[] {
    return [...this.#state.dashes];
  }

  // #endregion

  // #region Rectangles and paths

  /** Makes a rectangle transparent. On a window's DC, a PDF or an SVG, it takes the DC's background colour. */
  clearRect(...args: Box): void {
    const box = finite('clearRect', args, 4);
    const { matrix, clip } = this.#state;
    if (box) this.#draw({ kind: 'rect', rect: rectOf(box) }, false, { ...ERASING, matrix, clip });
  }

  /** Fills a rectangle. If its edges lie between logical pixels, they are sharp at every scale. */
  fillRect(...args: Box): void {
    const box = finite('fillRect', args, 4);
    if (box) this.#draw({ kind: 'rect', rect: rectOf(box) });
  }

  /** Strokes a rectangle. */
  strokeRect(...args: Box): void {
    const box = finite('strokeRect', args, 4);
    if (!box) return;
    const [x, y, width, height] = box;
    const line = [VERB.move, x, y, VERB.line, x + width, y + height, VERB.close];
    const commands = width && height ? rectCommands({ x, y, width, height }) : line;
    if (width || height) this.#draw({ kind: 'path', commands, isEvenOdd: false }, true);
  }

  /** Empties the context's own path. */
  beginPath(): void {
    this.outline.clear();
  }

  /** Fills the context's own path, or another. */
  fill(fillRule?: CanvasFillRule): void;
  fill(path: Path2D, fillRule?: CanvasFillRule): void;
  fill(...args: unknown[]): void {
    const commands = this.#takePath(args);
    const shape = { kind: 'path', commands, isEvenOdd: isEvenOdd('fill', args[0]) } as const;
    if (commands.length > 0) this.#draw(shape);
  }

  /** Strokes the context's own path, or another. */
  stroke(path?: Path2D): void {
    if (path !== undefined && !(path instanceof CanvasPath))
      throw new TypeError(`stroke: ${String(path)} is not a Path2D.`);
    const commands = this.#takePath([path]);
    if (commands.length > 0) this.#draw({ kind: 'path', commands, isEvenOdd: false }, true);
  }

  /** Narrows the clip to the context's own path, or another. Only `restore` and `reset` widen it again. */
  clip(fillRule?: CanvasFillRule): void;
  clip(path: Path2D, fillRule?: CanvasFillRule): void;
  clip(...args: unknown[]): void {
    const { matrix, clip: outer } = this.#state;
    const commands = mapCommands(this.#takePath(args), matrix);
    const own = confine(boundsOf(commands));
    const bounds = outer ? intersectRects(own, outer.bounds) : own;
    this.#state = { ...this.#state, clip: { outer, commands, isEvenOdd: isEvenOdd('clip', args[0]), bounds } };
  }

  /** Whether filling a path would cover a point, which the transform does not affect. */
  isPointInPath(x: number, y: number, fillRule?: CanvasFillRule): boolean;
  isPointInPath(path: Path2D, x: number, y: number, fillRule?: CanvasFillRule): boolean;
  isPointInPath(...args: unknown[]): boolean {
    const commands = mapCommands(this.#takePath(args), this.#state.matrix);
    const point = finite('isPointInPath', args as [number, number], 2);
    const rule = isEvenOdd('isPointInPath', args[2]);
    return point !== null && fillContains(commands, rule, ...point);
  }

  /** Whether stroking a path would cover a point, which the transform does not affect. */
  isPointInStroke(x: number, y: number): boolean;
  isPointInStroke(path: Path2D, x: number, y: number): boolean;
  isPointInStroke(...args: unknown[]): boolean {
    const commands = this.#takePath(args);
    const point = finite('isPointInStroke', args as [number, number], 2);
    return point !== null && strokeContains(commands, this.#state, ...point);
  }

  // #endregion

  // #region Text

  /** Fills one line of text, narrowed if need be to `maxWidth`. */
  fillText(...args: TextArguments): void {
    this.#drawText('fillText', args, false);
  }

  /** Strokes one line of text, narrowed if need be to `maxWidth`. */
  strokeText(...args: TextArguments): void {
    this.#drawText('strokeText', args, true);
  }

  /** Measures one line of text. The result is the same at every scale. */
  measureText(...args: [text: string]): TextMetrics {
    need('measureText', args, 1);
    return measure(String(args[0]), this.#state);
  }

  // #endregion

  // #region Pictures and pixels

  /** Draws a `Bitmap`, with its mask applied, or a `Canvas2D`: at its own size, scaled, or a part of it scaled. */
  drawImage(image: CanvasImageSource, dx: number, dy: number): void;
  drawImage(image: CanvasImageSource, dx: number, dy: number, dw: number, dh: number): void;
  drawImage(
    image: CanvasImageSource,
    sx: number,
    sy: number,
    sw: number,
    sh: number,
    dx: number,
    dy: number,
    dw: number,
    dh: number,
  ): void;
  drawImage(image: CanvasImageSource, ...args: number[]): void {
    if (![2, 4, 8].includes(Math.min(args.length, 8)))
      throw new TypeError('drawImage takes a picture and 2, 4 or 8 numbers.');
    const { picture, size } = CanvasRenderingContext2D.#sourceOf('drawImage', image);
    const numbers = finite('drawImage', args, Math.min(args.length, 8));
    if (!numbers) return;
    const all = rectOfSize(size);
    const from = numbers.length === 8 ? rectOf(numbers.splice(0, 4) as Box) : all;
    const to = rectOf([...numbers, size.width, size.height] as number[] as Box);
    // What lies outside the picture leaves its share of the destination alone.
    const part = intersectRects(from, all);
    if (isEmpty(part) || isEmpty(to)) return;
    const [across, down] = [to.width / from.width, to.height / from.height];
    const rect = mapRect(part, [across, 0, 0, down, to.x - from.x * across, to.y - from.y * down]);
    // An SVG is drawn for the size at which it shows.
    const { scale, redraw } = this.#target;
    const [a, b, c, d] = multiply(this.#state.matrix, [across * scale, 0, 0, down * scale, 0, 0]);
    const shown = { width: size.width * Math.hypot(a, b), height: size.height * Math.hypot(c, d) };
    const isSized = image instanceof Bitmap && Number.isFinite(shown.width * shown.height);
    const snapshot = Snapshot.of((isSized && image.renditionAt(shown, redraw)) || picture);
    const source = mapRect(part, [snapshot.width / size.width, 0, 0, snapshot.height / size.height, 0, 0]);
    this.#draw({ kind: 'image', snapshot, source, rect });
  }

  /** Transparent pixels of a size, or of the size of others. */
  createImageData(width: number, height: number): ImageData;
  createImageData(like: ImageData): ImageData;
  createImageData(...args: unknown[]): ImageData {
    const [like] = args;
    if (like instanceof ImageData) return new ImageData(like.width, like.height);
    const [width, height] = integers('createImageData', args as [number, number], 2);
    return new ImageData(Math.abs(width), Math.abs(height));
  }

  /** Copies an area, one pixel for each logical one at any scale. The transform does not apply. */
  getImageData(...args: Box): ImageData {
    return readPixels(this.#target, rectOf(integers('getImageData', args, 4)));
  }

  /** Replaces pixels with the data, or a part of it. The transform, the clip and all attributes are ignored. */
  putImageData(data: ImageData, dx: number, dy: number): void;
  putImageData(
    data: ImageData,
    dx: number,
    dy: number,
    dirtyX: number,
    dirtyY: number,
    dirtyWidth: number,
    dirtyHeight: number,
  ): void;
  putImageData(data: ImageData, ...args: number[]): void {
    if (!(data instanceof ImageData)) throw new TypeError(`putImageData: ${String(data)} is not an ImageData.`);
    const [x = 0, y = 0, ...dirty] = integers('putImageData', args, args.length > 2 ? 6 : 2);
    if (data.data.length === 0) throw new DOMException('putImageData: the data was transferred.', 'InvalidStateError');
    writePixels(this.#target, data, x, y, dirty.length > 0 ? rectOf(dirty as Box) : rectOfSize(data));
  }

  // #endregion

  static #sourceOf(call: string, image: CanvasImageSource): { picture: Picture; size: Size } {
    const context = image instanceof Bitmap ? null : (image as Partial<CanvasLike> | null)?.getContext?.('2d');
    const target = context instanceof CanvasRenderingContext2D ? context.#target : null;
    if (image instanceof Bitmap && image.isOk()) {
      return {
        picture: image.picture,
        size: { width: image.getLogicalWidth(), height: image.getLogicalHeight() },
      };
    }
    if (!(image instanceof Bitmap) && !target?.whole)
      throw new TypeError(`${call}: ${String(image)} is not a Bitmap or a Canvas2D.`);
    const whole = target?.whole?.();
    if (!whole) throw new DOMException(`${call}: the picture has no pixels.`, 'InvalidStateError');
    return whole;
  }

  #setMatrix(matrix: Matrix): void {
    this.#state = { ...this.#state, matrix };
    this.outline.matrix = matrix;
  }

  /** Takes a leading `Path2D` off the arguments, or else uses the context's own. The copy is in the user's coordinates. */
  #takePath(args: unknown[]): Commands {
    const inverse = invert(this.#state.matrix);
    const path = args[0] instanceof CanvasPath ? (args.shift() as CanvasPath) : null;
    if (!inverse) return [];
    return path ? path.outline.commands.slice() : mapCommands(this.outline.commands, inverse);
  }

  #drawText(call: string, args: TextArguments, isStroke: boolean): void {
    need(call, args, 3);
    const [text, x, y, maxWidth = Number.MAX_VALUE] = args;
    const numbers = finite<[number, number, number]>(call, [x, y, maxWidth], 3);
    if (!numbers || numbers[2] <= 0) return;
    const layout = layOut(String(text), this.#state);
    const squeeze = layout.width > numbers[2] ? numbers[2] / layout.width : 1;
    const start = mapPoint([-squeeze, 0, 0, -1, numbers[0], numbers[1]], layout.anchor.x, layout.anchor.y);
    if (!isEmpty(layout.ink)) this.#draw({ kind: 'text', layout, x: start.x, y: start.y, squeeze }, isStroke);
  }

  #draw(shape: Shape, isStroke = false, state = this.#state): void {
    const drawing = drawingOf(state, shape, isStroke);
    if (invert(state.matrix) && !isEmpty(drawing.bounds)) this.#target.draw(drawing);
  }
}
