import { Colour, type ColourLike } from './colour.js';
import { DrawingTool, oneOf } from './drawing-tool.js';

/** One colour throughout. */
export const BRUSHSTYLE_SOLID = 100;
/** No fill. */
export const BRUSHSTYLE_TRANSPARENT = 106;

const STYLES = [BRUSHSTYLE_SOLID, BRUSHSTYLE_TRANSPARENT];
const checkStyle = (style: number): number => oneOf('Brush: the style', style, STYLES, 'BRUSHSTYLE_');

/** A brush's settings. */
export interface BrushState {
  colour: Colour;
  style: number;
}

/** How shapes are filled. A DC keeps a copy, so select the brush again after changing it. */
export class Brush extends DrawingTool<BrushState> {
  /** A brush of one colour. */
  constructor(colour: ColourLike = 'white', style: number = BRUSHSTYLE_SOLID) {
    super({ colour: Colour.from(colour), style: checkStyle(style) });
  }

  /** Returns the colour. */
  getColour(): Colour {
    return this.state.colour;
  }

  /** Sets the colour. */
  setColour(colour: ColourLike): void {
    this.change({ colour: Colour.from(colour) });
  }

  /** Returns the `BRUSHSTYLE_` constant. */
  getStyle(): number {
    return this.state.style;
  }

  /** Sets the `BRUSHSTYLE_` constant. */
  setStyle(style: number): void {
    this.change({ style: checkStyle(style) });
  }

  /** Whether the brush's style is to fill nothing. */
  isTransparent(): boolean {
    return this.state.style === BRUSHSTYLE_TRANSPARENT;
  }

  /** The object that `clone` fills in. */
  protected blank(): Brush {
    return new Brush(this.state.colour);
  }
}
