import type { Outline } from '../dc/flatten.js';
import type { Stroke } from '../dc/painter.js';
import type { Rect } from '../geometry.js';

/** A stroke's dashes and gaps in whole device pixels. A floor on their length bounds their number. */
export function dashLengths({ dashes, width }: Stroke): number[] {
  return dashes.map((length) => Math.max(1, Math.round(Math.max(length, 1 / 16) * width)));
}

/** The dashes of an outline that lie within `margin` of an area. The rest of the outline is only measured. */
export function dashesNear(
  { points, closed }: Outline,
  lengths: readonly number[],
  area: Rect,
  margin: number,
): Outline[] {
  const period = lengths.reduce((sum, length) => sum + length);
  const dashes: Outline[] = [];
  let open: number[] | null = null;
  let travelled = 0;
  for (let i = 0; i < points.length - (closed ? 0 : 2); i += 2) {
    const x = points[i] ?? 0;
    const y = points[i + 1] ?? 0;
    const dx = (points[(i + 2) % points.length] ?? 0) - x;
    const dy = (points[(i + 3) % points.length] ?? 0) - y;
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length === 0) continue;
    const start = travelled;
    travelled += length;
    // Dividing by zero gives infinities that admit all of an upright or level line, or none of it.
    const x0 = (area.x - margin - x) / dx;
    const x1 = (area.x + area.width + margin - x) / dx;
    const y0 = (area.y - margin - y) / dy;
    const y1 = (area.y + area.height + margin - y) / dy;
    const enter = start + length * Math.max(0, Math.min(x0, x1), Math.min(y0, y1));
    const leave = start + length * Math.min(1, Math.max(x0, x1), Math.max(y0, y1));
    let continued: number[] | null = enter === start ? open : null;
    open = null;
    if (!(enter < leave)) continue;
    const pointAt = (along: number): number[] => [
      x + (dx * (along - start)) / length,
      y + (dy * (along - start)) / length,
    ];
    for (let along = Math.floor(enter / period) * period, n = 0; along < leave; n++) {
      const from = along;
      along += lengths[n % lengths.length] ?? period;
      if (n % 2 === 1 || along <= enter) continue;
      const dash: number[] = continued ?? pointAt(Math.max(from, enter));
      if (!continued) dashes.push({ points: dash, closed: false });
      continued = null;
      dash.push(...pointAt(Math.min(along, leave)));
      if (along > travelled && leave === travelled) open = dash;
    }
  }
  return dashes;
}
