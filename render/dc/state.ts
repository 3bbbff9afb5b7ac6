import { BRUSHSTYLE_SOLID, BRUSHSTYLE_TRANSPARENT, Brush } from '../brush.js';
import { Colour, type ColourLike } from '../colour.js';
import { oneOf } from '../drawing-tool.js';
import { Font } from '../font.js';
import { EMPTY_RECT, rectOfSize, type Point, type Rect, type Size } from '../geometry.js';
import { Palette, resolveColour } from '../palette.js';
import { Pen } from '../pen.js';
import { Region } from '../region.js';
import { BLACK, BLACK_PEN, NORMAL_FONT, WHITE, WHITE_BRUSH } from '../stock.js';
import { numbersOf, type Coordinates } from './arguments.js';
import type { TextStyle } from './draw-text.js';
import { COPY, logicalMasks } from './logical-functions.js';
import { DCCoordinates, PIXELS_PER_INCH } from './coordinates.js';
import { inkOf } from './inks.js';
import type { Ink, Painter, Stroke } from './painter.js';
import { strokeOf } from './strokes.js';

/** What a DC starts with. */
export interface DCDefaults {
  readonly font?: Font | undefined;
  readonly textForeground?: ColourLike | undefined;
  readonly background?: Brush | ColourLike | undefined;
  readonly palette?: Palette | null | undefined;
}

function checked<Tool>(call: string, value: Tool, type: new () => Tool): Tool {
  if (value instanceof type) return value;
  throw new TypeError(`DC.${call}: ${String(value)} is not a ${type.name}. Pass new ${type.name}(…) or a stock one.`);
}

/** The settings of a device context: its tools and clip. */
export abstract class DCState extends DCCoordinates {
  /** @internal The selected pen, frozen. */
  protected pen = BLACK_PEN;
  /** @internal The selected font, frozen. */
  protected font: Font;
  #painter: Painter | null;
  #brush = WHITE_BRUSH;
  #background: Brush | Colour;
  #textForeground: Colour;
  #textBackground = WHITE;
  #backgroundMode: number = BRUSHSTYLE_TRANSPARENT;
  #stroke: Stroke | null | undefined;
  #clip: Region | null = null;
  #function = COPY;
  #palette: Palette | null;
  #strokeScale = 1;

  /** @internal Windows make the DCs that draw on them. */
  constructor(
    painter: Painter,
    { font = NORMAL_FONT, textForeground = BLACK, background = WHITE, palette = null }: DCDefaults = {},
  ) {
    super();
    this.#palette = palette;
    this.#painter = painter;
    this.font = font.frozen();
    this.#textForeground = Colour.from(textForeground);
    this.#background = background instanceof Brush ? background.frozen() : Colour.from(background);
  }

  /** @internal Ends the DC: drawing with it afterwards throws. */
  finish(): void {
    this.#painter = null;
  }

  /** @internal Sends later drawing to another painter, with the same clip and logical function. */
  retarget(painter: Painter): void {
    this.#painter = painter;
    painter.setClip(this.#clip);
    painter.setLogicalFunction(this.#function);
  }

  /** @internal Gives another DC all of this one's settings: tools, colours, coordinates, clip and logical function. */
  copySettingsTo(other: DCState): void {
    other.mapping.copy(this.mapping);
    other.pen = this.pen;
    other.font = this.font;
    other.#brush = this.#brush;
    other.#background = this.#background;
    other.#textForeground = this.#textForeground;
    other.#textBackground = this.#textBackground;
    other.#backgroundMode = this.#backgroundMode;
    other.#stroke = undefined;
    other.#palette = this.#palette;
    other.#clip = this.#clip;
    other.#function = this.#function;
    if (other.#painter) other.retarget(other.#painter);
  }

  /** Sets how drawing combines, bit by bit, with the colours that are there: `COPY` at first, `XOR`, `INVERT`… */
  setLogicalFunction(fn: number): void {
    logicalMasks(fn);
    this.painter.setLogicalFunction(fn);
    this.#function = fn;
  }

  /** How drawing combines with what is there. */
  getLogicalFunction(): number {
    return this.#function;
  }

  /** Whether the DC can still draw. */
  isOk(): boolean {
    return this.#painter !== null;
  }

  /** The size of what is drawn on, before any user scale. */
  getSize(): Size {
    return this.painter.size;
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
    return this.painter.scale ?? 1;
  }

  /** Selects a copy of the pen for lines and outlines. */
  setPen(pen: Pen): void {
    const frozen = checked('setPen', pen, Pen).frozen();
    if (frozen !== this.pen) this.#stroke = undefined;
    this.pen = frozen;
  }

  /** A copy of the selected pen. */
  getPen(): Pen {
    return this.pen.clone();
  }

  /** Selects a copy of the brush for filling shapes. */
  setBrush(brush: Brush): void {
    this.#brush = checked('setBrush', brush, Brush).frozen();
  }

  /** A copy of the selected brush. */
  getBrush(): Brush {
    return this.#brush.clone();
  }

  /** Selects a copy of the brush for `clear`. */
  setBackground(brush: Brush): void {
    this.#background = checked('setBackground', brush, Brush).frozen();
  }

  /** A copy of the brush that `clear` uses. */
  getBackground(): Brush {
    return this.#background instanceof Brush ? this.#background.clone() : new Brush(this.#background);
  }

  /** Selects a copy of the font. */
  setFont(font: Font): void {
    this.font = checked('setFont', font, Font).frozen();
  }

  /** A copy of the selected font. */
  getFont(): Font {
    return this.font.clone();
  }

  /** Sets the colour of text. */
  setTextForeground(colour: ColourLike): void {
    this.#textForeground = Colour.from(colour);
  }

  /** The colour of text. */
  getTextForeground(): Colour {
    return this.#textForeground;
  }

  /** Sets the colour behind text, which shows if the background mode is solid. */
  setTextBackground(colour: ColourLike): void {
    this.#textBackground = Colour.from(colour);
  }

  /** The colour behind text. */
  getTextBackground(): Colour {
    return this.#textBackground;
  }

  /** Sets whether text has a background: `BRUSHSTYLE_SOLID`, or `BRUSHSTYLE_TRANSPARENT` as at first. */
  setBackgroundMode(mode: number): void {
    const modes = [BRUSHSTYLE_SOLID, BRUSHSTYLE_TRANSPARENT];
    this.#backgroundMode = oneOf('DC.setBackgroundMode: the mode', mode, modes, 'BRUSHSTYLE_');
  }

  /** Whether text has a background, as a `BRUSHSTYLE_` constant. */
  getBackgroundMode(): number {
    return this.#backgroundMode;
  }

  /** Selects the palette in which colours from `Colour.fromIndex` are looked up, or none. */
  setPalette(palette: Palette | null): void {
    if (palette !== null && !(palette instanceof Palette)) {
      throw new TypeError(`DC.setPalette: ${String(palette)} is not a Palette. Pass new Palette(colours), or null.`);
    }
    this.#palette = palette;
    this.#stroke = undefined;
  }

  /** The selected palette, if any. */
  getPalette(): Palette | null {
    return this.#palette;
  }

  /** Narrows the clip to what it has in common with an area. */
  setClippingRegion(x: number, y: number, width: number, height: number): void;
  setClippingRegion(position: Point, size: Size): void;
  setClippingRegion(area: Rect | Region): void;
  setClippingRegion(...args: (Coordinates | Region)[]): void {
    const boxOf = (area: readonly unknown[]): Rect => {
      const given = numbersOf('setClippingRegion(x, y, width, height)', 4, area);
      return this.mapping.box(given[0], given[1], given[2], given[3]) ?? EMPTY_RECT;
    };
    const area = args[0];
    this.setDeviceClippingRegion(
      area instanceof Region ? Region.fromRects(area.rects().map((rect) => boxOf([rect]))) : new Region(boxOf(args)),
    );
  }

  /** Narrows the clip to a region of the target, ignoring the origin and user scale. */
  setDeviceClippingRegion(region: Region): void {
    const area = checked<Region>('setDeviceClippingRegion', region, Region);
    this.#clip = this.#clip?.intersect(area) ?? area;
    this.painter.setClip(this.#clip);
  }

  /** Lifts the clip. */
  destroyClippingRegion(): void {
    this.painter.setClip((this.#clip = null));
  }

  /** The rectangle around the clip, or around the whole target if there is none. */
  getClippingBox(): Rect {
    const whole = rectOfSize(this.getSize());
    return this.logicalRect(this.#clip?.intersect(whole).getBox() ?? whole);
  }

  /** @internal Where drawing goes. Throws once the DC has ended. */
  protected get painter(): Painter {
    if (this.#painter) return this.#painter;
    throw new Error(
      'This DC was used after its paint handler returned. Draw before any await, or call refresh() to paint again.',
    );
  }

  /** @internal Makes several painter calls count as one, so that a logical function meets each pixel once. */
  protected group(draw: () => void): void {
    const { painter } = this;
    if (painter.group && this.#function !== COPY) painter.group(draw);
    else draw();
  }

  /** @internal Whether text and bitmaps can be drawn without `upright`. */
  protected get isUpright(): boolean {
    return this.#function === COPY && this.mapping.signX > 0 && this.mapping.signY > 0;
  }

  /**
   * @internal Runs `draw` as one operation, with the axes the usual way round and the point (x, y) staying where it
   * is. So text and bitmaps hang down and to the right of their point, whichever way the axes grow.
   */
  protected upright(x: number, y: number, draw: () => void): void {
    const { mapping } = this;
    const { settings } = mapping;
    if (mapping.signX > 0 && mapping.signY > 0) {
      this.group(draw);
      return;
    }
    mapping.change({ deviceOrigin: mapping.point({ x, y }), logicalOrigin: { x, y }, signs: { x: 1, y: 1 } });
    try {
      if (Number.isFinite(mapping.originX + mapping.originY)) this.group(draw);
    } finally {
      mapping.change(settings);
    }
  }

  /** @internal What `clear` fills with, if anything. */
  protected get backgroundInk(): Ink | null {
    const background = this.#background;
    if (background instanceof Colour) return resolveColour(background, this.#palette);
    return inkOf(background, this.mapping, this.#palette, this.painter.scale);
  }

  /** @internal What the pen draws, if anything. */
  protected get stroke(): Stroke | null {
    const { scale } = this.mapping;
    if (this.#stroke === undefined || scale !== this.#strokeScale)
      this.#stroke = strokeOf(this.pen, scale, this.#palette);
    this.#strokeScale = scale;
    return this.#stroke;
  }

  /** @internal What the brush fills with, if anything. */
  protected get fill(): Ink | null {
    return inkOf(this.#brush, this.mapping, this.#palette, this.#painter?.scale);
  }

  /** @internal How text is drawn. */
  protected get textStyle(): TextStyle {
    const background =
      this.#backgroundMode === BRUSHSTYLE_SOLID ? resolveColour(this.#textBackground, this.#palette) : null;
    return { font: this.font, foreground: resolveColour(this.#textForeground, this.#palette), background };
  }
}
