import { warnOfOthers } from '../../protocols/options.js';
import { checkStops, type GradientStop } from '../../render/brush-gradient.js';
import type { Gradient } from '../../render/dc/painter.js';
import type { Size } from '../../render/geometry.js';
import { Brush, Colour, type ColourLike } from '../../render/index.js';
import { SHADOW_REACH } from '../../render/raster/round-box.js';
import { badArgument, toInteger } from '../base/arguments.js';
import type { Setting } from './attributes.js';

const CALL = 'setBoxStyle';
const MAX_BLUR = 128;
const MAX_LENGTH = 4096;
const SHADOW_COLOUR = '#00000040';

/** Colours that change along a line through the middle of a box, whatever its size, as in CSS's `linear-gradient`. */
export interface BoxGradient {
  readonly stops: readonly GradientStop[];
  /** Where the line points, in degrees clockwise from the top. The default, 180, runs downwards. */
  readonly angle?: number;
}

/** The line along a box's edge. */
export interface BoxBorder {
  /** It is taken from the client area. The default is 1. */
  readonly width?: number;
  /** By default the theme's `border`. */
  readonly colour?: ColourLike;
}

/** A soft copy of a box's shape behind it, as in CSS's `box-shadow`. It takes no room in layout, and no input. */
export interface BoxShadow {
  readonly x?: number;
  readonly y?: number;
  /** From 0 to 128. The shadow reaches 1.5 times this far. The default is 0. */
  readonly blur?: number;
  /** By default black, at a quarter of full strength. */
  readonly colour?: ColourLike;
}

/** What `Window#setBoxStyle` takes. Lengths are logical pixels. */
export interface BoxStyle {
  /** Of all four corners; 0 by default. One too large for the window makes its short sides semicircles. */
  readonly radius?: number;
  /** Takes the place of the background colour. A gradient brush has its points from the window's outer corner. */
  readonly background?: ColourLike | BoxGradient | Brush | null;
  readonly border?: BoxBorder | null;
  readonly shadow?: BoxShadow | null;
}

/** A checked `BoxStyle`. */
export interface Box {
  /** A copy of what the program gave. */
  readonly style: BoxStyle;
  readonly radius: number;
  /** For a gradient, its mean colour, which is translucent if any stop is. */
  readonly background: Setting<Colour> | null;
  readonly gradientFor: ((size: Size) => Gradient) | null;
  readonly borderWidth: number;
  readonly borderColour: Colour | null;
  readonly shadow: (Required<BoxShadow> & { readonly colour: Colour }) | null;
  /** How far the shadow may reach beyond any side. */
  readonly overflow: number;
}

/** Checks the argument of `setBoxStyle`. */
export function toBox(style: BoxStyle): Box {
  checkPart('a style such as { radius: 8 }, or null', style, ['radius', 'background', 'border', 'shadow']);
  const { radius = 0, background, border } = style;
  if (border != null) checkPart('a border such as { width, colour }', border, ['width', 'colour']);
  const shadow = style.shadow == null ? null : toShadow(style.shadow);
  const { colour, gradientFor } = toFill(background);
  return {
    style: Object.freeze({ ...style }),
    radius: radius === Infinity ? radius : toLength('the radius', radius, 0, Infinity),
    background: colour && { value: colour, isInherited: false },
    gradientFor,
    borderWidth: border ? toLength("the border's width", border.width ?? 1, 0, MAX_LENGTH) : 0,
    borderColour: border?.colour === undefined ? null : Colour.from(border.colour),
    shadow,
    overflow: shadow
      ? Math.max(Math.abs(shadow.x), Math.abs(shadow.y)) + Math.ceil((SHADOW_REACH * shadow.blur) / 2)
      : 0,
  };
}

function toShadow(shadow: BoxShadow): Box['shadow'] {
  checkPart('a shadow such as { y, blur, colour }', shadow, ['x', 'y', 'blur', 'colour']);
  return {
    x: toLength("the shadow's x", shadow.x ?? 0, -MAX_LENGTH, MAX_LENGTH),
    y: toLength("the shadow's y", shadow.y ?? 0, -MAX_LENGTH, MAX_LENGTH),
    blur: toLength("the shadow's blur", shadow.blur ?? 0, 0, MAX_BLUR),
    colour: Colour.from(shadow.colour ?? SHADOW_COLOUR),
  };
}

function toFill(fill: BoxStyle['background']): { colour: Colour | null; gradientFor: Box['gradientFor'] } {
  if (fill == null) return { colour: null, gradientFor: null };
  if (typeof fill !== 'object' || fill instanceof Colour) return { colour: Colour.from(fill), gradientFor: null };
  if (fill instanceof Brush) {
    const { gradient } = fill.state;
    if (!gradient) throw badArgument(CALL, 'a colour, or a brush that has a gradient, for the background', fill);
    return { colour: meanOf(gradient.stops), gradientFor: () => gradient };
  }
  checkPart('a colour or { stops, angle } for the background', fill, ['stops', 'angle']);
  const stops = checkStops(CALL, fill.stops);
  const { angle = 180 } = fill;
  if (!Number.isFinite(angle)) throw badArgument(CALL, "a finite number for the gradient's angle", angle);
  // Rounded, so that a level or upright line is exactly that, and takes the fast path.
  const [sin, cos] = [Math.sin, Math.cos].map((f) => Number(f((angle % 360) * (Math.PI / 180)).toFixed(9))) as [
    number,
    number,
  ];
  const gradientFor = ({ width, height }: Size): Gradient => {
    const half = (Math.abs(width * sin) + Math.abs(height * cos)) / 2;
    const from = { x: width / 2 - half * sin, y: height / 2 + half * cos };
    return { kind: 'linear', from, to: { x: width - from.x, y: height - from.y }, stops };
  };
  return { colour: meanOf(stops), gradientFor };
}

function meanOf(stops: Gradient['stops']): Colour {
  const colours = stops.map(({ colour }) => colour);
  const mean = colours.reduce((sum, colour, index) => sum.mix(colour, 1 / (index + 1)));
  return colours.every(({ alpha }) => alpha === 255) ? mean : mean.withAlpha(Math.min(254, mean.alpha));
}

function toLength(what: string, value: unknown, least: number, most: number): number {
  const length = toInteger(CALL, what, value);
  if (length >= least && length <= most) return length;
  throw badArgument(CALL, `${least} ${most === Infinity ? 'or more' : `to ${most}`} for ${what}`, value);
}

function checkPart(expected: string, part: unknown, names: string[]): void {
  if (typeof part !== 'object' || part === null || Array.isArray(part)) throw badArgument(CALL, expected, part);
  warnOfOthers(CALL, part, names);
}
