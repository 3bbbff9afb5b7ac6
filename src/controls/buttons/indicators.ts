import type { Rect } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { drawBox, drawSymbol, evenBox, evenInset } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { overlayFor, type PressState } from '../parts/faces.js';

/** How the mark of a check box or radio button looks. */
export interface IndicatorState extends PressState {
  readonly isChecked: boolean;
  /** Shows a dash, whatever `isChecked` says. */
  readonly isUndetermined?: boolean;
}

/** Draws a check box's mark, as large as fits in the middle of `rect`. That changes pen and brush. */
export function drawCheckIndicator(dc: DC, rect: Rect, state: IndicatorState): void {
  const box = squareIn(rect);
  const isOn = state.isChecked || state.isUndetermined === true;
  drawWell(dc, evenBox(dc, box), Math.round(box.width / 4), isOn, state);
  if (isOn) drawSymbol(dc, state.isUndetermined ? 'dash' : 'check', box, theme().colours.accentText, box.width - 2);
}

/** Draws a radio button's mark, as large as fits in the middle of `rect`. That changes pen and brush. */
export function drawRadioIndicator(dc: DC, rect: Rect, state: IndicatorState): void {
  const box = evenBox(dc, squareIn(rect));
  drawWell(dc, box, box.width / 2, state.isChecked, state);
  const dot = evenInset(dc, box, Math.round(box.width * 0.3));
  if (state.isChecked) drawBox(dc, dot, dot.width / 2, theme().colours.accentText);
}

function squareIn({ x, y, width, height }: Rect): Rect {
  const side = Math.min(width, height);
  return { x: x + ((width - side) >> 1), y: y + ((height - side) >> 1), width: side, height: side };
}

function drawWell(dc: DC, box: Rect, radius: number, isOn: boolean, state: PressState): void {
  const { colours } = theme();
  const { isEnabled = true } = state;
  if (isOn) drawBox(dc, box, radius, isEnabled ? colours.accent : colours.disabledText);
  else drawBox(dc, box, radius, null, isEnabled ? colours.shade : colours.separator, 2);
  const overlay = overlayFor(state, isOn);
  if (overlay) drawBox(dc, box, radius, overlay);
}
