import { checkPoint, checkStops, type GradientStop } from './brush-gradient.js';
import { Colour, type ColourLike } from './colour.js';
import type { Gradient } from './dc/painter.js';
import { DrawingTool, inRange, oneOf } from './drawing-tool.js';
import type { Point } from './geometry.js';
import type { Bitmap } from './image/bitmap.js';

/** One colour throughout. */
export const BRUSHSTYLE_SOLID = 100;
/** No fill. */
export const BRUSHSTYLE_TRANSPARENT = 106;
/** A bitmap, repeated. */
export const BRUSHSTYLE_STIPPLE = 110;
/** Lines that rise to the right. */
export const BRUSHSTYLE_BDIAGONAL_HATCH = 111;
/** Both diagonals. */
export const BRUSHSTYLE_CROSSDIAG_HATCH = 112;
/** Lines that fall to the right. */
export const BRUSHSTYLE_FDIAGONAL_HATCH = 113;
/** Level and upright lines. */
export const BRUSHSTYLE_CROSS_HATCH = 114;
/** Level lines. */
export const BRUSHSTYLE_HORIZONTAL_HATCH = 115;
/** Upright lines. */
export const BRUSHSTYLE_VERTICAL_HATCH = 116;

const HATCHES = [
  BRUSHSTYLE_BDIAGONAL_HATCH,
  BRUSHSTYLE_CROSSDIAG_HATCH,
  BRUSHSTYLE_FDIAGONAL_HATCH,
  BRUSHSTYLE_CROSS_HATCH,
  BRUSHSTYLE_HORIZONTAL_HATCH,
  BRUSHSTYLE_VERTICAL_HATCH,
];
const STYLES = [BRUSHSTYLE_SOLID, BRUSHSTYLE_TRANSPARENT, BRUSHSTYLE_STIPPLE, ...HATCHES];
const isBitmap = (value: unknown): value is Bitmap => typeof value === 'object' && value !== null && 'picture' in value;
const checkStyle = (style: number): number => oneOf('Brush: the style', style, STYLES, 'BRUSHSTYLE_');

/** A brush's settings. */
export interface BrushState {
  colour: Colour;
  style: number;
  stipple: Bitmap | null;
  /** In logical coordinates. It takes the place of the colour in a solid brush. */
  gradient: Gradient | null;
}

/**
 * How shapes are filled. A DC keeps a copy, so select the brush again after changing it. Hatches and stipples start at
 * logical (0, 0), so they scroll with the drawing. Hatch lines are 8 pixels apart at any user scale, with nothing
 * between them. A stipple grows with the user scale, unsmoothed.
 */
export class Brush extends DrawingTool<BrushState> {
  /** A brush of one colour, solid or hatched, or one that repeats a bitmap. */
  constructor(colour?: ColourLike, style?: number);
  constructor(stipple: Bitmap);
  constructor(source: ColourLike | Bitmap = 'white', style: number = BRUSHSTYLE_SOLID) {
    super({
      colour: Colour.from(isBitmap(source) ? 'black' : source),
      style: checkStyle(style),
      stipple: null,
      gradient: null,
    });
    if (isBitmap(source)) this.setStipple(source);
  }

  /** A brush whose colour changes along the line between two logical points. */
  static linearGradient(from: Point, to: Point, stops: readonly GradientStop[]): Brush {
    const call = 'Brush.linearGradient';
    return Brush.#of({
      kind: 'linear',
      from: checkPoint(call, from),
      to: checkPoint(call, to),
      stops: checkStops(call, stops),
    });
  }

  /** A brush whose colour changes outwards from a logical point. */
  static radialGradient(centre: Point, radius: number, stops: readonly GradientStop[]): Brush {
    const call = 'Brush.radialGradient';
    inRange(`${call}: the radius`, radius, 0, 1e12);
    return Brush.#of({ kind: 'radial', centre: checkPoint(call, centre), radius, stops: checkStops(call, stops) });
  }

  static #of(gradient: Gradient): Brush {
    const brush = new Brush(gradient.stops[0]?.colour);
    brush.change({ gradient });
    return brush;
  }

  /** Returns the colour. */
  getColour(): Colour {
    return this.state.colour;
  }

  /** Sets the colour, in place of any gradient. */
  setColour(colour: ColourLike): void {
    this.change({ colour: Colour.from(colour), gradient: null });
  }

  /** Returns the `BRUSHSTYLE_` constant. */
  getStyle(): number {
    return this.state.style;
  }

  /** Sets the `BRUSHSTYLE_` constant. */
  setStyle(style: number): void {
    this.change({ style: checkStyle(style) });
  }

  /** Returns the bitmap that `BRUSHSTYLE_STIPPLE` repeats, if there is one. */
  getStipple(): Bitmap | null {
    return this.state.stipple;
  }

  /** Makes the brush repeat a bitmap. The bitmap is not copied. */
  setStipple(stipple: Bitmap): void {
    if (!isBitmap(stipple))
      throw new TypeError(`Brush.setStipple: ${String(stipple)} is not a Bitmap. Load or create one.`);
    this.change({ stipple, style: BRUSHSTYLE_STIPPLE });
  }

  /** Whether the style is one of the hatches. */
  isHatch(): boolean {
    return HATCHES.includes(this.state.style);
  }

  /** Whether every setting matches. Bitmaps and gradients must be the very same. */
  override equals(other: this): boolean {
    return (
      super.equals(other) && this.state.stipple === other.state.stipple && this.state.gradient === other.state.gradient
    );
  }

  /** Whether the brush's style is to fill nothing. */
  isTransparent(): boolean {
    return this.state.style === BRUSHSTYLE_TRANSPARENT;
  }

  /** @internal The object that `clone` fills in. */
  protected blank(): Brush {
    return new Brush(this.state.colour);
  }
}
