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
  font: new Font(10.5),
};

/** The theme in use. */
export function theme(): Theme {
  return LIGHT;
}
