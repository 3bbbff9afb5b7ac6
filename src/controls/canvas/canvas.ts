import type { Coordinates } from '../../../render/dc/arguments.js';
import {
  Brush,
  BRUSHSTYLE_SOLID,
  Colour,
  DC,
  Font,
  TRANSPARENT_BRUSH,
  TRANSPARENT_PEN,
  type ColourLike,
  type Palette,
  type Pen,
  type Point,
  type Rect,
  type Region,
  type Size,
} from '../../../render/index.js';
import { MarkPainter } from '../../../render/retained/mark-painter.js';
import { toInstance, toInteger } from '../../base/arguments.js';
import { HORIZONTAL, VERTICAL } from '../../base/directions.js';
import type { VisualAttributes } from '../../tree/attributes.js';
import { NODE } from '../../tree/node.js';
import { dcDefaultsOf, paintingOf } from '../../tree/painting/paint-pass.js';
import { RETAINED } from '../../tree/styles.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window, WindowOptions } from '../../window/window.js';
import { ScrolledWindow } from '../panels/scrolled-window.js';
import { CanvasTarget } from './canvas-target.js';
import { lendTools } from './canvas-tools.js';

const PAPER = { colFg: new Colour('#000000'), colBg: new Colour('#ffffff') };
const DEFAULT_RADIUS = 20;
/** The methods of a DC, seen without their overloads so that arguments can be passed on as they came. */
type Forwarded = Record<Extract<keyof DC, `draw${string}` | 'setClippingRegion'>, (...args: unknown[]) => void>;

/**
 * A window to draw on, at any time. With the `RETAINED` style, its default, it keeps what is drawn outside its paint
 * handler, and shows that over what the handler draws. It is white, with black text, in every theme. Drawing methods
 * go to `getDC()`, and work as the DC's do unless they say otherwise.
 */
export class Canvas extends ScrolledWindow {
  static {
    throwsOnceDestroyed(this);
  }

  /** The canvas's own DC, and the window's colours as that last saw them. */
  #own: { readonly dc: DC; readonly target: CanvasTarget; foreground: Colour; background: Colour } | null = null;
  /** The DC of `setContext`, and the paint event's DC during which it was set. */
  #context: { readonly dc: DC; readonly during: DC | null } | null = null;
  /** The last paint event's DC to be given the canvas's tools. */
  #equipped: DC | null = null;

  constructor(parent: Window, options?: WindowOptions) {
    super(parent, options, { name: 'canvas', style: RETAINED });
  }

  // #region The context

  /** Black on white. */
  static override getClassDefaultAttributes(variant?: number): VisualAttributes {
    return { font: super.getClassDefaultAttributes(variant).font, ...PAPER };
  }

  /** Whether the canvas has the `RETAINED` style. */
  override isRetained(): boolean {
    return (this[NODE].style & RETAINED) !== 0;
  }

  /**
   * The context that the canvas draws with, in virtual coordinates: in its paint handler the event's, after
   * `setContext` the substitute, and otherwise its own, which lasts as long as the canvas and keeps its settings.
   */
  getDC(): DC {
    const painting = paintingOf(this[NODE])?.dc ?? null;
    // A repaint that happens to fall between `setContext` and `resetContext` is still meant for the screen.
    if (this.#context && (!painting || painting === this.#context.during)) return this.#context.dc;
    if (!painting) return this.#ownDC();
    if (painting !== this.#equipped && this.#own) lendTools(this.#ownDC(), painting, dcDefaultsOf(this[NODE]));
    return (this.#equipped = painting);
  }

  /** Sends the canvas's drawing to another context, such as a `PdfDC`, and lends it the canvas's tools. */
  setContext(dc: DC): void {
    const context = toInstance<DC>('setContext', dc, DC);
    if (this.#own && context !== this.#own.dc) lendTools(this.#ownDC(), context);
    this.#context = { dc: context, during: paintingOf(this[NODE])?.dc ?? null };
  }

  /** Ends `setContext`. The canvas's own context is as it was before. */
  resetContext(): void {
    this.#context = null;
  }

  // #endregion

  // #region Drawing

  /** Fills the canvas with the background brush. Without a clip or logical function, this forgets what was retained. */
  override clear(): void {
    this.getDC().clear();
  }

  /** Draws one pixel in the pen's colour. */
  drawPoint(x: number, y: number): void;
  drawPoint(point: Point): void;
  drawPoint(...args: Coordinates[]): void {
    this.#dc.drawPoint(...args);
  }

  /** Draws a line up to its last point. */
  drawLine(x1: number, y1: number, x2: number, y2: number): void;
  drawLine(from: Point, to: Point): void;
  drawLine(...args: Coordinates[]): void {
    this.#dc.drawLine(...args);
  }

  /** Draws joined lines through the points, or the first `n` of them, moved by an offset. */
  drawLines(points: readonly Point[], xOffset?: number, yOffset?: number): void;
  drawLines(n: number, points: readonly Point[], xOffset?: number, yOffset?: number): void;
  drawLines(...args: unknown[]): void {
    this.#dc.drawLines(...args);
  }

  /** Fills and outlines the closed shape through the points, or the first `n` of them, moved by an offset. */
  drawPolygon(points: readonly Point[], xOffset?: number, yOffset?: number, fillRule?: number): void;
  drawPolygon(n: number, points: readonly Point[], xOffset?: number, yOffset?: number, fillRule?: number): void;
  drawPolygon(...args: unknown[]): void {
    this.#dc.drawPolygon(...args);
  }

  /** Fills and outlines a rectangle. */
  drawRectangle(x: number, y: number, width: number, height: number): void;
  drawRectangle(position: Point, size: Size): void;
  drawRectangle(rect: Rect): void;
  drawRectangle(...args: Coordinates[]): void {
    this.#dc.drawRectangle(...args);
  }

  /** Draws a rectangle with round corners, whose radius is 20 by default. */
  drawRoundedRectangle(x: number, y: number, width: number, height: number, radius?: number): void;
  drawRoundedRectangle(position: Point, size: Size, radius?: number): void;
  drawRoundedRectangle(rect: Rect, radius?: number): void;
  drawRoundedRectangle(...args: (Coordinates | undefined)[]): void {
    const boxArguments = typeof args[0] !== 'object' ? 4 : typeof args[1] === 'object' ? 2 : 1;
    this.#dc.drawRoundedRectangle(...args.slice(0, boxArguments), args[boxArguments] ?? DEFAULT_RADIUS);
  }

  /** Fills and outlines the ellipse that fits a rectangle. */
  drawEllipse(x: number, y: number, width: number, height: number): void;
  drawEllipse(position: Point, size: Size): void;
  drawEllipse(rect: Rect): void;
  drawEllipse(...args: Coordinates[]): void {
    this.#dc.drawEllipse(...args);
  }

  /** Draws a smooth curve that the points steer. */
  drawSpline(points: readonly Point[]): void;
  drawSpline(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void;
  drawSpline(...args: (number | readonly Point[])[]): void {
    this.#dc.drawSpline(...args);
  }

  /** Draws text with its top left corner at a point. */
  drawText(text: string, x: number, y: number): void;
  drawText(text: string, position: Point): void;
  drawText(text: string, ...args: Coordinates[]): void {
    this.#dc.drawText(text, ...args);
  }

  // #endregion

  // #region Tools and clipping

  /** Selects the font for text. Outside a paint handler and `setContext`, it becomes the window's font too. */
  override setFont(font: Font | null): boolean {
    if (!(#own in this)) return super.setFont(font);
    const node = this[NODE];
    const chosen = font === null ? this.getDefaultAttributes().font : toInstance('setFont', font, Font);
    const isOwn = !this.#context && !paintingOf(node);
    if (isOwn && (this.isRetained() || !this.#own)) {
      this.#own?.dc.setFont(chosen);
      return super.setFont(font);
    }
    // No repaint: it would wipe a canvas that is not retained, and would never end if a paint handler asked for it.
    const dc = this.getDC();
    const changed = !dc.getFont().equals(chosen);
    dc.setFont(chosen);
    if (isOwn) node.attributes.font = font && { value: font.frozen(), isInherited: true };
    return changed;
  }

  /** Sets the palette of the canvas's DCs, or with null removes it. */
  override setPalette(palette: Palette | null): void {
    super.setPalette(palette);
    this.#own?.dc.setPalette(palette);
  }

  /** Selects the pen for lines and outlines. With null, none are drawn. */
  setPen(pen: Pen | null): void {
    this.getDC().setPen(pen === null ? TRANSPARENT_PEN : pen);
  }

  /** Selects the brush for filling shapes. With null, they are not filled. */
  setBrush(brush: Brush | null): void {
    this.getDC().setBrush(brush === null ? TRANSPARENT_BRUSH : brush);
  }

  /** Selects the brush for `clear`. */
  setBackground(brush: Brush): void {
    this.getDC().setBackground(brush);
  }

  /** Sets the colour of text. */
  setTextForeground(colour: ColourLike): void {
    this.getDC().setTextForeground(colour);
  }

  /** Puts a colour behind text, by also making the DC's background mode solid. At first there is none. */
  setTextBackground(colour: ColourLike): void {
    const dc = this.getDC();
    dc.setTextBackground(colour);
    dc.setBackgroundMode(BRUSHSTYLE_SOLID);
  }

  /** Sets how drawing combines with what shows: `COPY`, `XOR`, `INVERT`… */
  setLogicalFunction(fn: number): void {
    this.getDC().setLogicalFunction(fn);
  }

  /** Narrows the clip to what it has in common with an area. */
  setClippingRegion(x: number, y: number, width: number, height: number): void;
  setClippingRegion(position: Point, size: Size): void;
  setClippingRegion(area: Rect | Region): void;
  setClippingRegion(...args: (Coordinates | Region)[]): void {
    this.#dc.setClippingRegion(...args);
  }

  /** Lifts the clip. */
  destroyClippingRegion(): void {
    this.getDC().destroyClippingRegion();
  }

  // #endregion

  // #region Scrolling

  /**
   * Sets the pixels in a scroll step (0 or less for no scrolling), the length in steps, and the steps in a page (0 for
   * as many as fit), each across and then down. The view stays where it is, as far as it can.
   */
  override setScrollbars(
    xPixels: number,
    yPixels: number,
    xLength: number,
    yLength: number,
    xPage = 0,
    yPage = 0,
  ): void {
    const count = (what: string, value: number): number => Math.max(0, toInteger('setScrollbars', what, value));
    const [across, down] = [count('xPage', xPage), count('yPage', yPage)];
    const { x, y } = this.getViewStart();
    super.setScrollbars(
      count('xPixels', xPixels),
      count('yPixels', yPixels),
      count('xLength', xLength),
      count('yLength', yLength),
      x,
      y,
    );
    this.setScrollPageSize(HORIZONTAL, across);
    this.setScrollPageSize(VERTICAL, down);
  }

  // #endregion

  /** @internal */
  override get passesFocusOn(): boolean {
    return false;
  }

  /** @internal The memory that the retained drawing takes. */
  get retainedBytes(): number {
    return this.#own?.target.bytes ?? 0;
  }

  #ownDC(): DC {
    const node = this[NODE];
    const [foreground, background] = [this.getForegroundColour(), this.getBackgroundColour()];
    if (!this.#own) {
      const target = new CanvasTarget(this);
      this.#own = { dc: new DC(new MarkPainter(target), dcDefaultsOf(node)), target, foreground, background };
    }
    const own = this.#own;
    if (own.foreground !== foreground) own.dc.setTextForeground((own.foreground = foreground));
    if (own.background !== background) own.dc.setBackground(new Brush((own.background = background)));
    return own.dc;
  }

  get #dc(): Forwarded {
    return this.getDC() as unknown as Forwarded;
  }
}
