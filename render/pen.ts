import { Colour, type ColourLike } from './colour.js';
import { DrawingTool, inRange, oneOf } from './drawing-tool.js';

/** An unbroken line. */
export const PENSTYLE_SOLID = 100;
/** Dots. */
export const PENSTYLE_DOT = 101;
/** Long dashes. */
export const PENSTYLE_LONG_DASH = 102;
/** Short dashes. */
export const PENSTYLE_SHORT_DASH = 103;
/** Dashes and dots in turn. */
export const PENSTYLE_DOT_DASH = 104;
/** The pattern given to `setDashes`. */
export const PENSTYLE_USER_DASH = 105;
/** No line. */
export const PENSTYLE_TRANSPARENT = 106;
/** Corners are cut off. */
export const JOIN_BEVEL = 120;
/** Corners are pointed. */
export const JOIN_MITER = 121;
/** Corners are rounded. */
export const JOIN_ROUND = 122;
/** A wide line ends in a half circle. */
export const CAP_ROUND = 130;
/** A wide line ends in a half square. */
export const CAP_PROJECTING = 131;
/** A wide line stops at its end points. */
export const CAP_BUTT = 132;

const STYLES = [
  PENSTYLE_SOLID,
  PENSTYLE_DOT,
  PENSTYLE_LONG_DASH,
  PENSTYLE_SHORT_DASH,
  PENSTYLE_DOT_DASH,
  PENSTYLE_USER_DASH,
  PENSTYLE_TRANSPARENT,
];
const JOINS = [JOIN_BEVEL, JOIN_MITER, JOIN_ROUND];
const CAPS = [CAP_ROUND, CAP_PROJECTING, CAP_BUTT];

const checkWidth = (width: number): number => inRange('Pen: the width', width, 0, 1e6);
const checkStyle = (style: number): number => oneOf('Pen: the style', style, STYLES, 'PENSTYLE_');

/** A pen's settings. */
export interface PenState {
  colour: Colour;
  width: number;
  style: number;
  cap: number;
  join: number;
  dashes: readonly number[];
}

/** How lines and outlines are drawn. A DC keeps a copy, so select the pen again after changing it. */
export class Pen extends DrawingTool<PenState> {
  /** A pen with round caps and joins. */
  constructor(colour: ColourLike = 'black', width = 1, style: number = PENSTYLE_SOLID) {
    super({
      colour: Colour.from(colour),
      width: checkWidth(width),
      style: checkStyle(style),
      cap: CAP_ROUND,
      join: JOIN_ROUND,
      dashes: [],
    });
  }

  /** Returns the colour. */
  getColour(): Colour {
    return this.state.colour;
  }

  /** Sets the colour. */
  setColour(colour: ColourLike): void {
    this.change({ colour: Colour.from(colour) });
  }

  /** Returns the width; 0 means one pixel at any user scale. */
  getWidth(): number {
    return this.state.width;
  }

  /** Sets the width; 0 means one pixel at any user scale. It is drawn at most 4,096 device pixels wide. */
  setWidth(width: number): void {
    this.change({ width: checkWidth(width) });
  }

  /** Returns the `PENSTYLE_` constant. */
  getStyle(): number {
    return this.state.style;
  }

  /**
   * Sets the `PENSTYLE_` constant. Dashes have butt ends, and are at least a device pixel and 1/16 of the pen's width
   * long. Their pattern may shift on an outline that runs more than 12,288 device pixels beyond the target.
   */
  setStyle(style: number): void {
    this.change({ style: checkStyle(style) });
  }

  /** Returns the `CAP_` constant. */
  getCap(): number {
    return this.state.cap;
  }

  /** Sets the `CAP_` constant. */
  setCap(cap: number): void {
    this.change({ cap: oneOf('Pen.setCap: the cap', cap, CAPS, 'CAP_') });
  }

  /** Returns the `JOIN_` constant. */
  getJoin(): number {
    return this.state.join;
  }

  /** Sets the `JOIN_` constant. */
  setJoin(join: number): void {
    this.change({ join: oneOf('Pen.setJoin: the join', join, JOINS, 'JOIN_') });
  }

  /** Returns the lengths of dashes and gaps in turn, in pen widths, for `PENSTYLE_USER_DASH`. */
  getDashes(): readonly number[] {
    return this.state.dashes;
  }

  /** Sets the lengths of dashes and gaps in turn, in pen widths, for `PENSTYLE_USER_DASH`. */
  setDashes(dashes: readonly number[]): void {
    this.change({ dashes: Object.freeze(dashes.map((length) => inRange('Pen.setDashes: a length', length, 0, 1e6))) });
  }

  /** Whether the pen's style is to draw nothing. */
  isTransparent(): boolean {
    return this.state.style === PENSTYLE_TRANSPARENT;
  }

  /** @internal The object that `clone` fills in. */
  protected blank(): Pen {
    return new Pen(this.state.colour);
  }
}
