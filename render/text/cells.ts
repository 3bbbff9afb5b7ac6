import { floorIndex, graphemeBounds } from './graphemes.js';
import type { GlyphRun, ShapedLine } from './shape.js';

/** Where each grapheme cluster of a line lies, in logical order. Distances are in ems. */
export interface Cells {
  /** The UTF-16 offset of each cluster, then the line's length. */
  readonly bounds: Uint32Array;
  readonly lefts: Float32Array;
  readonly rights: Float32Array;
  /** Odd for right to left. */
  readonly levels: Uint8Array;
  /** For each bound, the total width of the clusters before it. */
  readonly sums: Float64Array;
}

/** Places a run's cells, going through its glyphs in logical order. */
function placeRun(run: GlyphRun, { bounds, lefts, rights, levels }: Cells): void {
  const { clusters, positions, isRtl } = run;
  const count = clusters.length;
  const end = floorIndex(bounds, run.end);
  let first = floorIndex(bounds, run.start);
  levels.fill(run.level, first, end);
  let edge = isRtl ? run.right : run.left;
  // The clusters of a ligature share its width evenly.
  const share = (next: number, x: number): void => {
    const far = isRtl ? Math.max(run.left, Math.min(edge, x)) : Math.min(run.right, Math.max(edge, x));
    const step = (far - edge) / (next - first);
    for (let cell = first; cell < next; cell++) {
      const near = edge + step * (cell - first);
      lefts[cell] = Math.min(near, near + step);
      rights[cell] = Math.max(near, near + step);
    }
    [first, edge] = [next, far];
  };
  // A cluster's first glyph is its base; the marks after it are displaced, and say nothing about its edges.
  let base = positions[isRtl ? 2 * count - 2 : 0] ?? edge;
  for (let n = 0; n < count; n++) {
    const i = isRtl ? count - 1 - n : n;
    let cell = first;
    while (cell + 1 < end && (bounds[cell + 1] ?? 0) <= (clusters[i] ?? 0)) cell++;
    if (cell === first) continue;
    const x = positions[2 * i] ?? 0;
    share(cell, isRtl ? base : x);
    base = x;
  }
  share(end, isRtl ? run.left : run.right);
}

/** Works out the cells of a line, in time linear in its length. */
export function cellsOf(line: ShapedLine): Cells {
  const bounds = graphemeBounds(line.text);
  const count = bounds.length - 1;
  const lefts = new Float32Array(count);
  const rights = new Float32Array(count);
  const sums = new Float64Array(count + 1);
  const cells = { bounds, lefts, rights, sums, levels: new Uint8Array(count) };
  for (const run of line.runs) placeRun(run, cells);
  for (let i = 0; i < count; i++) sums[i + 1] = (sums[i] ?? 0) + (rights[i] ?? 0) - (lefts[i] ?? 0);
  return cells;
}
