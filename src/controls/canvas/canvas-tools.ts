import type { DCDefaults } from '../../../render/dc/state.js';
import {
  BLACK,
  BLACK_PEN,
  Brush,
  BRUSHSTYLE_TRANSPARENT,
  NORMAL_FONT,
  WHITE,
  WHITE_BRUSH,
} from '../../../render/index.js';
import type { DC } from '../../../render/index.js';

/**
 * Gives `to` the tools and colours of `from`, except where it has been given its own: where it no longer has what it
 * started with. Clip, coordinates and logical function belong to one drawing, and stay behind.
 */
export function lendTools(from: DC, to: DC, start: DCDefaults = {}): void {
  const { font = NORMAL_FONT, textForeground = BLACK, background = WHITE } = start;
  if (!to.getPalette()) to.setPalette(from.getPalette());
  if (to.getPen().equals(BLACK_PEN)) to.setPen(from.getPen());
  if (to.getBrush().equals(WHITE_BRUSH)) to.setBrush(from.getBrush());
  if (to.getFont().equals(font)) to.setFont(from.getFont());
  if (to.getTextForeground().equals(textForeground)) to.setTextForeground(from.getTextForeground());
  if (to.getTextBackground().equals(WHITE)) to.setTextBackground(from.getTextBackground());
  if (to.getBackgroundMode() === BRUSHSTYLE_TRANSPARENT) to.setBackgroundMode(from.getBackgroundMode());
  const brush = background instanceof Brush ? background : new Brush(background);
  if (to.getBackground().equals(brush)) to.setBackground(from.getBackground());
}
