import type { Point } from '../geometry.js';
import { numbersOf, pointListOf, type Coordinates } from './arguments.js';
import { fillRuleOf } from './fill-rules.js';
import type { DCState } from './state.js';
import { centreOffset, shiftEnds } from './strokes.js';

/** The work of `DC.drawPoint`. */
export function drawPoint(state: DCState, args: Coordinates[]): void {
  const { painter, stroke, mapping } = state;
  const [x, y] = numbersOf('drawPoint(x, y)', 2, args);
  const box = mapping.box(
    x,
    y,
    Math.max(1, 1 / mapping.scaleX) * mapping.signX,
    Math.max(1, 1 / mapping.scaleY) * mapping.signY,
  );
  state.dc.calcBoundingBox(x, y);
  if (box && stroke) painter.rectangle(box, 0, stroke.colour, null);
}

/** The work of `DC.drawLine`. */
export function drawLine(state: DCState, args: Coordinates[]): void {
  const given = numbersOf('drawLine(x1, y1, x2, y2)', 4, args);
  polyline(
    state,
    [
      { x: given[0], y: given[1] },
      { x: given[2], y: given[3] },
    ],
    0,
    0,
  );
}

/** The work of `DC.drawPolygon`. */
export function drawPolygon(state: DCState, args: unknown[]): void {
  const { painter, stroke } = state;
  const { points, dx, dy, last } = pointListOf('drawPolygon', args);
  const rule = fillRuleOf('DC.drawPolygon', last);
  const outline = mapPoints(state, points, dx, dy, stroke ? centreOffset(state.pen, state.mapping) : 0);
  if (outline.length >= 4) painter.polygon(outline, rule, state.fill, stroke);
}

/** The work of `DC.crossHair`. */
export function crossHair(state: DCState, args: Coordinates[]): void {
  const { painter, stroke } = state;
  const [x, y] = numbersOf('crossHair(x, y)', 2, args);
  const [column, row] = mapPoints(state, [{ x, y }], 0, 0, centreOffset(state.pen, state.mapping));
  if (!stroke || column === undefined || row === undefined) return;
  const { width, height } = painter.size;
  const pen = { ...stroke, cap: 'butt' as const };
  state.group(() => {
    painter.polyline([0, row, width, row], pen);
    painter.polyline([column, 0, column, height], pen);
  });
}

/** The work of `DC.drawCheckMark`. */
export function drawCheckMark(state: DCState, args: Coordinates[]): void {
  const { painter } = state;
  const box = state.drawnBox(
    ...(numbersOf('drawCheckMark(x, y, width, height)', 4, args).slice(0, 4) as [number, number, number, number]),
  );
  if (!box) return;
  const side = Math.min(box.width, box.height);
  const inset = side / 8;
  const x = (fraction: number): number =>
    box.x + inset + (painter.isMirrored ? 1 - fraction : fraction) * (box.width - 2 * inset);
  const y = (fraction: number): number => box.y + inset + fraction * (box.height - 2 * inset);
  painter.polyline([x(0), y(0.5), x(0.4), y(1), x(1), y(0)], {
    colour: state.textStyle.foreground,
    width: side / 5,
    cap: 'round',
    join: 'round',
    dashes: [],
  });
}

/** Draws joined lines through points moved by an offset. */
export function polyline(state: DCState, points: readonly Point[], dx: number, dy: number): void {
  const { painter, stroke, mapping } = state;
  if (!stroke) return;
  const centre = centreOffset(state.pen, mapping);
  const line = mapPoints(state, points, dx, dy, centre);
  if (line.length === 2 && points.length > 1 && stroke.cap !== 'butt') line.push(...line);
  if (line.length < 4) return;
  if (stroke.cap === 'butt') shiftEnds(line, centre * mapping.scale);
  painter.polyline(line, stroke);
}

function mapPoints(state: DCState, points: readonly Point[], dx: number, dy: number, centre: number): number[] {
  const { mapping } = state;
  for (const { x, y } of points) state.dc.calcBoundingBox(x + dx, y + dy);
  return mapping.points(points, dx + centre * mapping.signX, dy + centre * mapping.signY);
}
