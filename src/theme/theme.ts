import { Colour, Font } from '../../render/index.js';

/** The colours and the font that windows have unless a program sets its own. */
export interface Theme {
  readonly colours: {
    readonly window: Colour;
    readonly text: Colour;
    readonly border: Colour;
    readonly shade: Colour;
    readonly highlight: Colour;
  };
  /** The colours are translucent, to suit any background. Lengths are in pixels. */
  readonly scrollbar: {
    readonly width: number;
    readonly thumbWidth: number;
    /** The thumb's width while the bar is hovered or pressed. */
    readonly activeThumbWidth: number;
    readonly minThumbLength: number;
    readonly trough: Colour;
    readonly thumb: Colour;
    readonly hoveredThumb: Colour;
    readonly pressedThumb: Colour;
  };
  readonly font: Font;
}

const LIGHT: Theme = {
  colours: {
    window: new Colour('#fafafb'),
    text: new Colour('#2e2e33'),
    border: new Colour('#c9c9ce'),
    shade: new Colour('#8b8b92'),
    highlight: new Colour('#ffffff'),
  },
  scrollbar: {
    width: 14,
    thumbWidth: 6,
    activeThumbWidth: 8,
    minThumbLength: 36,
    trough: new Colour(128, 128, 136, 40),
    thumb: new Colour(120, 120, 128, 150),
    hoveredThumb: new Colour(112, 112, 120, 210),
    pressedThumb: new Colour(92, 92, 100, 255),
  },
  font: new Font(10.5),
};

/** The theme in use. */
export function theme(): Theme {
  return LIGHT;
}
