import { Colour, Font } from '../../render/index.js';
import type { Theme } from './tokens.js';

const LIGHT: Theme = {
  colours: {
    window: new Colour('#fafafb'),
    view: new Colour('#ffffff'),
    popup: new Colour('#ffffff'),
    titleBar: new Colour('#ebebed'),
    text: new Colour('#2e2e33'),
    dimText: new Colour('#67676e'),
    disabledText: new Colour('#9a9aa0'),
    border: new Colour('#c9c9ce'),
    separator: new Colour('#e0e0e3'),
    shade: new Colour('#8b8b92'),
    highlight: new Colour('#ffffff'),
    accent: new Colour('#1c71d8'),
    accentText: new Colour('#ffffff'),
    focusRing: new Colour('#3584e4'),
    selection: new Colour('#cfe2fa'),
    selectionText: new Colour('#1c1c21'),
    button: new Colour('#00000618'),
    hover: new Colour('#00000610'),
    pressed: new Colour('#00000630'),
    tooltip: new Colour('#26262b'),
    tooltipText: new Colour('#ffffff'),
    error: new Colour('#c01c28'),
  },
  metrics: {
    controlHeight: 34,
    rowHeight: 28,
    titleBarHeight: 38,
    indicatorSize: 18,
    iconSize: 16,
    radius: 7,
    windowRadius: 10,
    padding: 10,
    spacing: 6,
    margin: 12,
    focusRingWidth: 2,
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
