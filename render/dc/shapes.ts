import { numbersOf, type Coordinates } from './arguments.js';
import type { DCState } from './state.js';

/** The work of `DC.drawRectangle`. */
export function drawRectangle(state: DCState, args: Coordinates[]): void {
  const { painter } = state;
  const given = numbersOf('drawRectangle(x, y, width, height)', 4, args);
  const box = state.drawnBox(given[0], given[1], given[2], given[3]);
  if (box) painter.rectangle(box, 0, state.fill, state.stroke);
}

/** The work of `DC.drawRoundedRectangle`. */
export function drawRoundedRectangle(state: DCState, args: Coordinates[]): void {
  const { painter, mapping } = state;
  const given = numbersOf('drawRoundedRectangle(x, y, width, height, radius)', 5, args);
  const box = state.drawnBox(given[0], given[1], given[2], given[3]);
  const radius = given[4];
  if (!box || Number.isNaN(radius)) return;
  const side = Math.min(box.width, box.height);
  painter.rectangle(
    box,
    Math.min(side / 2, radius < 0 ? -radius * side : radius * mapping.scale),
    state.fill,
    state.stroke,
  );
}

/** The work of `DC.drawEllipse`. */
export function drawEllipse(state: DCState, args: Coordinates[]): void {
  const { painter } = state;
  const given = numbersOf('drawEllipse(x, y, width, height)', 4, args);
  const box = state.drawnBox(given[0], given[1], given[2], given[3]);
  if (box) painter.ellipse(box, state.fill, state.stroke);
}
