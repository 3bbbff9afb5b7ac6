import { flattenPath } from '../dc/flatten.js';
import type { FillRule, PathData, Stroke } from '../dc/painter.js';
import type { Rect } from '../geometry.js';
import type { Compositor } from './compositor.js';
import { paintOutline } from './outlines.js';
import type { DeviceInk } from './shaders.js';

/** Paints a path that is in logical pixels; the guard and the stroke are in device pixels. */
export function paintPath(
  target: Compositor,
  path: PathData,
  scale: number,
  guard: Rect,
  rule: FillRule,
  fill: DeviceInk | null,
  stroke: Stroke | null,
): void {
  for (const outline of flattenPath(path, scale, guard)) paintOutline(target, outline, guard, rule, fill, stroke);
}
