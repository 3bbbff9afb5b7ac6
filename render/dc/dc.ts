import { BRUSHSTYLE_SOLID, BRUSHSTYLE_TRANSPARENT, Brush } from '../brush.js';
import type { CanvasRenderingContext2D } from '../canvas2d/engine/context.js';
import { canvasEngine } from '../canvas2d/load.js';
import { Colour, type ColourLike } from '../colour.js';
import { oneOf } from '../drawing-tool.js';
import { Font } from '../font.js';
import { rectOfSize, type Point, type Rect, type Size } from '../geometry.js';
import type { Bitmap } from '../image/bitmap.js';
import { Palette } from '../palette.js';
import { Pen } from '../pen.js';
import { Region } from '../region.js';
import { partialWidths } from '../text/carets.js';
import { fontMetrics, measureText, type FontMetrics, type TextExtent } from '../text/measure.js';
import type { Piece } from '../text/styled-line.js';
import { checked, numbersOf, pointListOf, type Coordinates } from './arguments.js';
import { MM_TEXT, PIXELS_PER_INCH, deviceRegion, mapModeScale, pair, whole } from './coordinates.js';
import * as curves from './curves.js';
import { fillRuleOf } from './fill-rules.js';
import * as fills from './fills.js';
import { checkPath, type GraphicsPath } from './graphics-path.js';
import * as images from './images.js';
import { Layout_LeftToRight, Layout_RightToLeft, toLayoutDirection } from './layout-direction.js';
import * as lines from './lines.js';
import { COPY, logicalMasks } from './logical-functions.js';
import type { Painter } from './painter.js';
import * as shapes from './shapes.js';
import { DCState, type DCDefaults, type TargetHooks } from './state.js';
import * as texts from './text.js';

/**
 * A device context: draws with a pen, a brush and a font, in logical pixels. Rectangles, ellipses and elliptic arcs
 * keep their outline inside their box; lines, polygons and paths centre it. A shape with a NaN in it is not drawn;
 * lines and paths skip points that are not finite.
 */
export class DC {
  readonly #state: DCState;
  #context2D: CanvasRenderingContext2D | undefined;

  /** @internal Windows make the DCs that draw on them. */
  constructor(painter: Painter, defaults?: DCDefaults, hooks?: TargetHooks) {
    this.#state = new DCState(this, painter, defaults, hooks);
  }

  /** @internal Ends the DC: drawing with it afterwards throws. */
  finish(): void {
    this.#state.target = null;
  }

  /** @internal Sends later drawing to another painter, with the same clip and logical function. */
  retarget(painter: Painter): void {
    this.#state.retarget(painter);
  }

  /** @internal Gives another DC all of this one's settings: tools, colours, coordinates, clip and logical function. */
  copySettingsTo(other: DC): void {
    other.#state.copy(this.#state);
  }

  static #stateOf(call: string, source: DC): DCState {
    if (source instanceof DC) return source.#state;
    throw new TypeError(`${call}: the source is not a DC. For a bitmap, pass new MemoryDC(bitmap).`);
  }

  // #region Target

  /** Whether the DC can still draw. */
  isOk(): boolean {
    return this.#state.target !== null;
  }

  /** The size of what is drawn on, before any user scale. */
  getSize(): Size {
    return this.#state.painter.size;
  }

  /** The size of what is drawn on, in whole millimetres at the resolution of `getPPI`. */
  getSizeMM(): Size {
    const { width, height } = this.getSize();
    return {
      width: Math.round((width * 25.4) / PIXELS_PER_INCH),
      height: Math.round((height * 25.4) / PIXELS_PER_INCH),
    };
  }

  /** Logical pixels in an inch: 96 on every target. */
  getPPI(): Size {
    return { width: PIXELS_PER_INCH, height: PIXELS_PER_INCH };
  }

  /** Device pixels in one logical pixel; 1 for a vector target. */
  getContentScaleFactor(): number {
    return this.#state.painter.scale ?? 1;
  }

  /**
   * The DC's one 2D context, as on the web. It draws through the origin, scale and clip that the DC has at each call,
   * and takes none of its tools. It can draw for as long as the DC can.
   */
  getContext2D(): CanvasRenderingContext2D {
    return (this.#context2D ??= canvasEngine().contextOnDC(this.#state));
  }

  // #endregion

  // #region Tools and colours

  /** Selects a copy of the pen for lines and outlines. */
  setPen(pen: Pen): void {
    this.#state.setPen(checked('setPen', pen, Pen).frozen());
  }

  /** A copy of the selected pen. */
  getPen(): Pen {
    return this.#state.pen.clone();
  }

  /** Selects a copy of the brush for filling shapes. */
  setBrush(brush: Brush): void {
    this.#state.brush = checked('setBrush', brush, Brush).frozen();
  }

  /** A copy of the selected brush. */
  getBrush(): Brush {
    return this.#state.brush.clone();
  }

  /** Selects a copy of the brush for `clear`. */
  setBackground(brush: Brush): void {
    this.#state.background = checked('setBackground', brush, Brush).frozen();
  }

  /** A copy of the brush that `clear` uses. */
  getBackground(): Brush {
    return this.#state.background instanceof Brush ? this.#state.background.clone() : new Brush(this.#state.background);
  }

  /** Selects a copy of the font. */
  setFont(font: Font): void {
    this.#state.font = checked('setFont', font, Font).frozen();
  }

  /** A copy of the selected font. */
  getFont(): Font {
    return this.#state.font.clone();
  }

  /** Sets the colour of text. */
  setTextForeground(colour: ColourLike): void {
    this.#state.textForeground = Colour.from(colour);
  }

  /** The colour of text. */
  getTextForeground(): Colour {
    return this.#state.textForeground;
  }

  /** Sets the colour behind text, which shows if the background mode is solid. */
  setTextBackground(colour: ColourLike): void {
    this.#state.textBackground = Colour.from(colour);
  }

  /** The colour behind text. */
  getTextBackground(): Colour {
    return this.#state.textBackground;
  }

  /** Sets whether text has a background: `BRUSHSTYLE_SOLID`, or `BRUSHSTYLE_TRANSPARENT` as at first. */
  setBackgroundMode(mode: number): void {
    const modes = [BRUSHSTYLE_SOLID, BRUSHSTYLE_TRANSPARENT];
    this.#state.backgroundMode = oneOf('DC.setBackgroundMode: the mode', mode, modes, 'BRUSHSTYLE_');
  }

  /** Whether text has a background, as a `BRUSHSTYLE_` constant. */
  getBackgroundMode(): number {
    return this.#state.backgroundMode;
  }

  /**
   * Selects the palette in which colours from `Colour.fromIndex` are looked up, or none. They are looked up at each
   * drawing call, and a missing entry gives black. What is already drawn stays.
   */
  setPalette(palette: Palette | null): void {
    if (palette !== null && !(palette instanceof Palette)) {
      throw new TypeError(`DC.setPalette: ${String(palette)} is not a Palette. Pass new Palette(colours), or null.`);
    }
    this.#state.setPalette(palette);
  }

  /** The selected palette, if any. */
  getPalette(): Palette | null {
    return this.#state.palette;
  }

  /**
   * Sets how drawing combines, bit by bit, with the colours that are there: `COPY` at first, `XOR`, `INVERT`… With any
   * but `COPY`:
   *
   * - It works on red, green and blue, in text and emoji too. The target's alpha stays, so use an opaque target.
   * - One call meets each pixel once. Where an outline covers a fill, the pen's colour is the source.
   * - Edges are hard. A pixel counts if about a third of it is covered, which keeps thin lines unbroken.
   * - A plain colour's alpha is ignored unless it is 0. Pixels of bitmaps, gradients and patterns count from about a
   *   third opaque.
   */
  setLogicalFunction(fn: number): void {
    logicalMasks(fn);
    this.#state.painter.setLogicalFunction(fn);
    this.#state.logicalFunction = fn;
  }

  /** How drawing combines with what is there. */
  getLogicalFunction(): number {
    return this.#state.logicalFunction;
  }

  // #endregion

  // #region Lines

  /** Draws one pixel in the pen's colour. */
  drawPoint(x: number, y: number): void;
  drawPoint(point: Point): void;
  drawPoint(...args: Coordinates[]): void {
    lines.drawPoint(this.#state, args);
  }

  /** Draws a line up to its last point, which only a wide pen's cap covers. */
  drawLine(x1: number, y1: number, x2: number, y2: number): void;
  drawLine(from: Point, to: Point): void;
  drawLine(...args: Coordinates[]): void {
    lines.drawLine(this.#state, args);
  }

  /** Draws joined lines through the points, or the first `n` of them, moved by an offset. */
  drawLines(points: readonly Point[], xOffset?: number, yOffset?: number): void;
  drawLines(n: number, points: readonly Point[], xOffset?: number, yOffset?: number): void;
  drawLines(...args: unknown[]): void {
    const { points, dx, dy } = pointListOf('drawLines', args);
    lines.polyline(this.#state, points, dx, dy);
  }

  /** Fills and outlines the closed shape through the points, or the first `n` of them, moved by an offset. */
  drawPolygon(points: readonly Point[], xOffset?: number, yOffset?: number, fillRule?: number): void;
  drawPolygon(n: number, points: readonly Point[], xOffset?: number, yOffset?: number, fillRule?: number): void;
  drawPolygon(...args: unknown[]): void {
    lines.drawPolygon(this.#state, args);
  }

  /** Draws a level and an upright line through a point, right across the target. */
  crossHair(x: number, y: number): void;
  crossHair(point: Point): void;
  crossHair(...args: Coordinates[]): void {
    lines.crossHair(this.#state, args);
  }

  /** Draws a tick within a rectangle, in the text colour and with a weight that suits its size. */
  drawCheckMark(x: number, y: number, width: number, height: number): void;
  drawCheckMark(rect: Rect): void;
  drawCheckMark(...args: Coordinates[]): void {
    lines.drawCheckMark(this.#state, args);
  }

  // #endregion

  // #region Rectangles and ellipses

  /** Fills and outlines a rectangle. Together they cover exactly its width and height. */
  drawRectangle(x: number, y: number, width: number, height: number): void;
  drawRectangle(position: Point, size: Size): void;
  drawRectangle(rect: Rect): void;
  drawRectangle(...args: Coordinates[]): void {
    shapes.drawRectangle(this.#state, args);
  }

  /** Draws a rectangle with round corners. A negative radius is a proportion of the shorter side. */
  drawRoundedRectangle(x: number, y: number, width: number, height: number, radius: number): void;
  drawRoundedRectangle(position: Point, size: Size, radius: number): void;
  drawRoundedRectangle(rect: Rect, radius: number): void;
  drawRoundedRectangle(...args: Coordinates[]): void {
    shapes.drawRoundedRectangle(this.#state, args);
  }

  /** Fills and outlines the ellipse that fits a rectangle. */
  drawEllipse(x: number, y: number, width: number, height: number): void;
  drawEllipse(position: Point, size: Size): void;
  drawEllipse(rect: Rect): void;
  drawEllipse(...args: Coordinates[]): void {
    shapes.drawEllipse(this.#state, args);
  }

  /** Fills and outlines a circle. */
  drawCircle(x: number, y: number, radius: number): void;
  drawCircle(centre: Point, radius: number): void;
  drawCircle(...args: Coordinates[]): void {
    const [x, y, radius] = numbersOf('drawCircle(x, y, radius)', 3, args);
    this.drawEllipse(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  // #endregion

  // #region Curves and paths

  /** Fills and outlines a path. */
  drawPath(path: GraphicsPath, fillRule?: number): void {
    curves.paintPath(
      this.#state,
      checkPath('DC.drawPath', path),
      this.#state.fill,
      this.#state.stroke,
      fillRuleOf('DC.drawPath', fillRule),
    );
  }

  /** Fills a path with the brush. */
  fillPath(path: GraphicsPath, fillRule?: number): void {
    curves.paintPath(
      this.#state,
      checkPath('DC.fillPath', path),
      this.#state.fill,
      null,
      fillRuleOf('DC.fillPath', fillRule),
    );
  }

  /** Draws along a path with the pen. */
  strokePath(path: GraphicsPath): void {
    curves.paintPath(this.#state, checkPath('DC.strokePath', path), null, this.#state.stroke);
  }

  /** Fills and outlines several polygons as one shape, so that one can be a hole in another. */
  drawPolyPolygon(polygons: readonly (readonly Point[])[], xOffset?: number, yOffset?: number, fillRule?: number): void;
  drawPolyPolygon(
    n: number,
    counts: readonly number[],
    points: readonly Point[],
    xOffset?: number,
    yOffset?: number,
    fillRule?: number,
  ): void;
  drawPolyPolygon(...args: unknown[]): void {
    curves.drawPolyPolygon(this.#state, args);
  }

  /**
   * Draws an arc of a circle anticlockwise from a start to an end; the whole circle if they are equal. With a brush
   * that is not transparent it is a slice of pie, outlined all round.
   */
  drawArc(x1: number, y1: number, x2: number, y2: number, xCentre: number, yCentre: number): void;
  drawArc(start: Point, end: Point, centre: Point): void;
  drawArc(...args: Coordinates[]): void {
    curves.drawArc(this.#state, args);
  }

  /**
   * Draws part of the ellipse that fits a rectangle, between angles in degrees anticlockwise from three o'clock; all
   * of it if they are equal. The brush fills the slice, and the pen draws only the curve.
   */
  drawEllipticArc(x: number, y: number, width: number, height: number, start: number, end: number): void;
  drawEllipticArc(position: Point, size: Size, start: number, end: number): void;
  drawEllipticArc(rect: Rect, start: number, end: number): void;
  drawEllipticArc(...args: Coordinates[]): void {
    curves.drawEllipticArc(this.#state, args);
  }

  /** Draws a smooth curve from the first point to the last, pulled towards those between. */
  drawSpline(points: readonly Point[]): void;
  drawSpline(n: number, points: readonly Point[]): void;
  drawSpline(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void;
  drawSpline(...args: unknown[]): void {
    curves.drawSpline(this.#state, args);
  }

  // #endregion

  // #region Fills and pixels

  /** Fills everything within the clip with the background brush. */
  clear(): void {
    fills.clear(this.#state);
  }

  /** Fills a rectangle with one colour that turns into another towards `RIGHT`, `LEFT`, `TOP` or `BOTTOM`. */
  gradientFillLinear(
    rect: Rect,
    initialColour: ColourLike,
    destColour: ColourLike,
    direction: number = fills.RIGHT,
  ): void {
    fills.gradientFillLinear(this.#state, rect, initialColour, destColour, direction);
  }

  /**
   * Fills a rectangle with one colour at a centre, measured from its corner and by default its middle, that turns into
   * another at half its shorter side.
   */
  gradientFillConcentric(rect: Rect, initialColour: ColourLike, destColour: ColourLike, centre?: Point): void {
    fills.gradientFillConcentric(this.#state, rect, initialColour, destColour, centre);
  }

  /** The colour at a point; null outside the target, and on one that cannot be read, such as a PDF. */
  getPixel(x: number, y: number): Colour | null;
  getPixel(point: Point): Colour | null;
  getPixel(...args: Coordinates[]): Colour | null {
    return fills.getPixel(this.#state, args);
  }

  /**
   * Fills, with the brush, the area around a point that has a colour (`FLOOD_SURFACE`) or is bounded by it
   * (`FLOOD_BORDER`). Returns false if the point is in no such area or the target cannot be read. It spreads through
   * the sides of pixels, up to 4,096 logical pixels from the point. Colours must match exactly, so a smooth edge keeps
   * a fringe.
   */
  floodFill(x: number, y: number, colour: ColourLike, style?: number): boolean;
  floodFill(point: Point, colour: ColourLike, style?: number): boolean;
  floodFill(...args: unknown[]): boolean {
    return fills.floodFill(this.#state, args);
  }

  // #endregion

  // #region Text

  /**
   * Draws text, which may have several lines, with the top left corner of its extent at a point. Each line takes its
   * direction from its first strong character. A tab is four spaces wide, and any other control character one.
   */
  drawText(text: string, x: number, y: number): void;
  drawText(text: string, position: Point): void;
  drawText(text: string, ...args: Coordinates[]): void {
    texts.drawText(this.#state, text, args);
  }

  /** @internal Draws a piece of a styled line, whose baseline starts at a point, in the text colour. */
  drawPiece(piece: Piece, start: Point): void {
    texts.drawPiece(this.#state, piece, start);
  }

  /** Draws text turned anticlockwise by an angle in degrees about the top left corner of its extent. */
  drawRotatedText(text: string, x: number, y: number, angle: number): void;
  drawRotatedText(text: string, position: Point, angle: number): void;
  drawRotatedText(text: string, ...args: Coordinates[]): void {
    texts.drawRotatedText(this.#state, text, args);
  }

  /**
   * Draws text, after a bitmap if one is given, placed in a rectangle by `ALIGN_` flags but not clipped to it. The
   * character at the offset `indexAccel` is underlined. Returns the box around what was drawn.
   */
  drawLabel(text: string, rect: Rect, alignment?: number, indexAccel?: number): Rect;
  drawLabel(text: string, bitmap: Bitmap | null, rect: Rect, alignment?: number, indexAccel?: number): Rect;
  drawLabel(text: string, ...args: (Bitmap | Rect | number | null | undefined)[]): Rect {
    return texts.drawLabel(this.#state, text, args);
  }

  /** For each UTF-16 unit of one line, the width of the text up to and including its character. */
  getPartialTextExtents(text: string): number[] {
    return partialWidths(texts.checkText('getPartialTextExtents', text), this.#state.font);
  }

  /**
   * The box that `drawText` would fill, in the selected font or another. It is the same at every output scale. A line
   * is as high as its font, and grows only for glyphs that would stick out, such as Tibetan stacks. Italic overhang can
   * reach a little past the sides.
   */
  getTextExtent(text: string, font: Font = this.#state.font): TextExtent {
    return measureText(texts.checkText('getTextExtent', text), font);
  }

  /** The size of text with several lines, and the height of one of them. */
  getMultiLineTextExtent(text: string, font: Font = this.#state.font): Size & { readonly lineHeight: number } {
    const { width, height } = this.getTextExtent(text, font);
    return { width, height, lineHeight: fontMetrics(font).height };
  }

  /** The measurements of the selected font's primary face. */
  getFontMetrics(): FontMetrics {
    return fontMetrics(this.#state.font);
  }

  /** The height of a line in the selected font. */
  getCharHeight(): number {
    return this.getFontMetrics().height;
  }

  /** The mean width of a letter in the selected font. */
  getCharWidth(): number {
    return this.getFontMetrics().averageCharWidth;
  }

  // #endregion

  // #region Bitmaps

  /**
   * Draws a bitmap at its logical size, blended by its alpha. Its mask colour shows unless `useMask` is true. If its
   * scale factor matches the target's, it is copied pixel for pixel.
   */
  drawBitmap(bitmap: Bitmap, x: number, y: number, useMask?: boolean): void;
  drawBitmap(bitmap: Bitmap, position: Point, useMask?: boolean): void;
  drawBitmap(bitmap: Bitmap, ...args: (number | Point | boolean | undefined)[]): void {
    images.drawBitmap(this.#state, bitmap, args);
  }

  /**
   * Draws a bitmap, mask applied, so that it fills a rectangle, with an opacity from 0 to 1. Scaling interpolates when
   * it enlarges and averages when it shrinks.
   */
  drawStretchedBitmap(bitmap: Bitmap, rect: Rect, opacity = 1): void {
    images.drawStretchedBitmap(this.#state, bitmap, rect, opacity);
  }

  /**
   * Copies an area of a DC, which may be this one. Returns false if the source has no pixels to read. It follows each
   * DC's own origin and user scale, and skips what lies outside the source. A negative size measures the other way from
   * the corner, and does not mirror. Pixels blend by their alpha; a mask colour counts only with `useMask`.
   */
  blit(
    x: number,
    y: number,
    width: number,
    height: number,
    source: DC,
    sourceX: number,
    sourceY: number,
    logicalFunction: number = COPY,
    useMask = false,
  ): boolean {
    numbersOf('blit(x, y, width, height, source, sourceX, sourceY)', 6, [x, y, width, height, sourceX, sourceY]);
    const from = { x: sourceX, y: sourceY, width, height };
    return images.blit(
      this.#state,
      'DC.blit',
      { x, y, width, height },
      DC.#stateOf('DC.blit', source),
      from,
      logicalFunction,
      useMask,
    );
  }

  /** Like `blit`, but scales the source's area smoothly to fill the destination. */
  stretchBlit(
    x: number,
    y: number,
    width: number,
    height: number,
    source: DC,
    sourceX: number,
    sourceY: number,
    sourceWidth: number,
    sourceHeight: number,
    logicalFunction: number = COPY,
    useMask = false,
  ): boolean {
    const usage = 'stretchBlit(x, y, width, height, source, sourceX, sourceY, sourceWidth, sourceHeight)';
    numbersOf(usage, 8, [x, y, width, height, sourceX, sourceY, sourceWidth, sourceHeight]);
    const from = { x: sourceX, y: sourceY, width: sourceWidth, height: sourceHeight };
    return images.blit(
      this.#state,
      'DC.stretchBlit',
      { x, y, width, height },
      DC.#stateOf('DC.stretchBlit', source),
      from,
      logicalFunction,
      useMask,
    );
  }

  // #endregion

  // #region Clipping

  /** Narrows the clip to what it has in common with an area. */
  setClippingRegion(x: number, y: number, width: number, height: number): void;
  setClippingRegion(position: Point, size: Size): void;
  setClippingRegion(area: Rect | Region): void;
  setClippingRegion(...args: (Coordinates | Region)[]): void {
    this.setDeviceClippingRegion(deviceRegion(this.#state.mapping, args));
  }

  /** Narrows the clip to a region of the target, ignoring the origin and user scale. */
  setDeviceClippingRegion(region: Region): void {
    const area = checked<Region>('setDeviceClippingRegion', region, Region);
    this.#state.clip = this.#state.clip?.intersect(area) ?? area;
    this.#state.painter.setClip(this.#state.clip);
  }

  /** Lifts the clip. */
  destroyClippingRegion(): void {
    this.#state.painter.setClip((this.#state.clip = null));
  }

  /** The rectangle around the clip, or around the whole target if there is none. */
  getClippingBox(): Rect {
    const all = rectOfSize(this.getSize());
    return this.#state.logicalRect(this.#state.clip?.intersect(all).getBox() ?? all);
  }

  // #endregion

  // #region Coordinates

  /** Sets where on the target the logical origin lies. */
  setDeviceOrigin(x: number, y: number): void {
    this.#state.mapping.change({ deviceOrigin: pair('setDeviceOrigin', x, y, -1e12, 1e12) });
  }

  /** Where on the target the logical origin lies. */
  getDeviceOrigin(): Point {
    return this.#state.mapping.settings.deviceOrigin;
  }

  /** Sets which logical point is drawn at the device origin. */
  setLogicalOrigin(x: number, y: number): void {
    this.#state.mapping.change({ logicalOrigin: pair('setLogicalOrigin', x, y, -1e12, 1e12) });
  }

  /** The logical point that is drawn at the device origin. */
  getLogicalOrigin(): Point {
    return this.#state.mapping.settings.logicalOrigin;
  }

  /** Magnifies later drawing, pens and text included. */
  setUserScale(x: number, y: number): void {
    this.#state.mapping.change({ userScale: pair('setUserScale', x, y, 1e-9, 1e9) });
  }

  /** The magnification along each axis. */
  getUserScale(): Point {
    return this.#state.mapping.settings.userScale;
  }

  /** Sets a second magnification, which multiplies the user scale. `setMapMode` replaces it. */
  setLogicalScale(x: number, y: number): void {
    this.#state.mapping.change({ logicalScale: pair('setLogicalScale', x, y, 1e-9, 1e9) });
  }

  /** The magnification from `setLogicalScale` or `setMapMode`. */
  getLogicalScale(): Point {
    return this.#state.mapping.settings.logicalScale;
  }

  /** Sets the logical unit with an `MM_` constant, at 96 pixels to the inch. Text and pens scale with it. */
  setMapMode(mode: number): void {
    const scale = mapModeScale(mode);
    this.setLogicalScale(scale, scale);
    this.#state.mapping.change({ mapMode: mode });
  }

  /** The logical unit, as an `MM_` constant. */
  getMapMode(): number {
    return this.#state.mapping.settings.mapMode ?? MM_TEXT;
  }

  /**
   * Sets the way in which each axis grows; at first rightwards and downwards. A reversed axis mirrors shapes. Text and
   * bitmaps stay upright, below and to the right of their point.
   */
  setAxisOrientation(xLeftRight: boolean, yBottomUp: boolean): void {
    this.#state.mapping.change({ signs: { x: xLeftRight ? 1 : -1, y: yBottomUp ? -1 : 1 } });
  }

  /**
   * Sets the edge that the target's x starts from. `Layout_RightToLeft` mirrors later drawing and the clip; text and
   * bitmaps take their mirrored place, and are not flipped. With `Layout_Default`, as at first, a window's DC follows
   * the window, and any other runs from left to right.
   */
  setLayoutDirection(direction: number): void {
    const state = this.#state;
    state.layoutDirection = toLayoutDirection('DC.setLayoutDirection', direction);
    if (state.target) state.retarget(state.target);
  }

  /** `Layout_LeftToRight` or `Layout_RightToLeft`. */
  getLayoutDirection(): number {
    return this.#state.isMirrored ? Layout_RightToLeft : Layout_LeftToRight;
  }

  /** @internal Runs `draw`, whose work between two columns takes its mirrored place as a whole, as a picture does. */
  unmirrored(x: number, width: number, draw: () => void): void {
    if (this.#state.isMirrored) this.#state.unmirrored(x, width, draw);
    else draw();
  }

  /** The pixel of the target on which a point is drawn. */
  logicalToDevice(x: number, y: number): Point;
  logicalToDevice(point: Point): Point;
  logicalToDevice(...args: Coordinates[]): Point {
    const [x, y] = numbersOf('logicalToDevice(x, y)', 2, args);
    return { x: this.logicalToDeviceX(x), y: this.logicalToDeviceY(y) };
  }

  /** The point that is drawn on a pixel of the target, such as the one under the mouse. */
  deviceToLogical(x: number, y: number): Point;
  deviceToLogical(point: Point): Point;
  deviceToLogical(...args: Coordinates[]): Point {
    const [x, y] = numbersOf('deviceToLogical(x, y)', 2, args);
    return { x: this.deviceToLogicalX(x), y: this.deviceToLogicalY(y) };
  }

  /** A logical size in the target's pixels. */
  logicalToDeviceRel(width: number, height: number): Size;
  logicalToDeviceRel(size: Size): Size;
  logicalToDeviceRel(...args: Coordinates[]): Size {
    const [width, height] = numbersOf('logicalToDeviceRel(width, height)', 2, args);
    return { width: this.logicalToDeviceXRel(width), height: this.logicalToDeviceYRel(height) };
  }

  /** A size in the target's pixels, in logical units. */
  deviceToLogicalRel(width: number, height: number): Size;
  deviceToLogicalRel(size: Size): Size;
  deviceToLogicalRel(...args: Coordinates[]): Size {
    const [width, height] = numbersOf('deviceToLogicalRel(width, height)', 2, args);
    return { width: this.deviceToLogicalXRel(width), height: this.deviceToLogicalYRel(height) };
  }

  /** The target's column for a logical x. */
  logicalToDeviceX(x: number): number {
    return whole(this.#state.mapping.x(x));
  }

  /** The target's row for a logical y. */
  logicalToDeviceY(y: number): number {
    return whole(this.#state.mapping.y(y));
  }

  /** A logical width in the target's pixels. */
  logicalToDeviceXRel(width: number): number {
    return whole(width * this.#state.mapping.scaleX);
  }

  /** A logical height in the target's pixels. */
  logicalToDeviceYRel(height: number): number {
    return whole(height * this.#state.mapping.scaleY);
  }

  /** The logical x of a column of the target. */
  deviceToLogicalX(x: number): number {
    return this.deviceToLogicalXRel((x - this.#state.mapping.originX) * this.#state.mapping.signX);
  }

  /** The logical y of a row of the target. */
  deviceToLogicalY(y: number): number {
    return this.deviceToLogicalYRel((y - this.#state.mapping.originY) * this.#state.mapping.signY);
  }

  /** A width in the target's pixels, in logical units. */
  deviceToLogicalXRel(width: number): number {
    return whole(width / this.#state.mapping.scaleX);
  }

  /** A height in the target's pixels, in logical units. */
  deviceToLogicalYRel(height: number): number {
    return whole(height / this.#state.mapping.scaleY);
  }

  // #endregion

  // #region Bounding box

  /** Adds a point to the bounding box, as drawing calls do with their coordinates. */
  calcBoundingBox(x: number, y: number): void {
    this.#state.include(x, y);
  }

  /** Empties the bounding box. */
  resetBoundingBox(): void {
    this.#state.resetBounds();
  }

  /** The logical rectangle around the coordinates drawn so far, without pen widths; all 0 if there are none. */
  getBoundingBox(): Rect {
    return this.#state.bounds;
  }

  /** The least x of the bounding box. */
  minX(): number {
    return this.getBoundingBox().x;
  }

  /** The least y of the bounding box. */
  minY(): number {
    return this.getBoundingBox().y;
  }

  /** The greatest x of the bounding box. */
  maxX(): number {
    return this.minX() + this.getBoundingBox().width;
  }

  /** The greatest y of the bounding box. */
  maxY(): number {
    return this.minY() + this.getBoundingBox().height;
  }

  // #endregion
}
