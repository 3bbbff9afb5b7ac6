import type { Direction } from './boundaries.js';
import type { Line } from './buffer.js';
import type { TextLayout } from './layout.js';
import type { TextModel } from './model.js';
import type { Paragraph, Row } from './paragraph.js';

/** A position, and on which side of a row break it shows. */
export interface Place {
  readonly position: number;
  readonly clings: boolean;
}

/** A row, with the line that it belongs to. */
export interface RowRef {
  readonly line: Line;
  readonly paragraph: Paragraph;
  readonly index: number;
  readonly row: Row;
}

/** The row on which a place shows, and the place's offset in the shown text. */
export function rowOf(model: TextModel, layout: TextLayout, place: Place): RowRef & { offset: number } {
  const line = model.buffer.lineAt(place.position);
  const paragraph = layout.paragraph(line);
  const offset = paragraph.offsetOf(place.position - line.start);
  const index = paragraph.rowIndexOf(offset, place.clings);
  return { line, paragraph, index, row: paragraph.row(index), offset };
}

/** The place of a shown offset in a row. */
export function placeIn({ line, paragraph, row }: RowRef, offset: number): Place {
  return { position: line.start + paragraph.columnOf(offset), clings: offset === row.end };
}

const caretOf = ({ caret, clings }: TextModel): Place => ({ position: caret, clings });

/** The direction in the text that a side of the screen means in the caret's line. */
export function directionOf(model: TextModel, layout: TextLayout, side: 'left' | 'right'): Direction {
  return rowOf(model, layout, caretOf(model)).paragraph.isRtl === (side === 'left') ? 1 : -1;
}

/** The place one cluster to a side of the caret on screen, going on to the next row at the edge. */
export function sideways(model: TextModel, layout: TextLayout, side: 'left' | 'right'): Place {
  const at = rowOf(model, layout, caretOf(model));
  const { row, paragraph, line } = at;
  const next = row.neighbour(at.offset, side);
  if (next !== at.offset) return { ...placeIn(at, next), clings: false };
  const direction = directionOf(model, layout, side);
  const edge = line.start + paragraph.columnOf(direction < 0 ? row.start : row.end);
  const position = model.step(edge, 'grapheme', direction);
  return position === edge ? caretOf(model) : { position, clings: false };
}

/** The start or end of the caret's row. */
export function rowEdge(model: TextModel, layout: TextLayout, direction: Direction): Place {
  const at = rowOf(model, layout, caretOf(model));
  return placeIn(at, direction < 0 ? at.row.start : at.row === at.paragraph.rows.at(-1) ? at.row.end : at.row.inkEnd);
}

/** The x of the caret in the text. */
export function columnX(model: TextModel, layout: TextLayout): number {
  const { row, offset } = rowOf(model, layout, caretOf(model));
  return row.xOf(offset);
}

/**
 * The place nearest to `x` in the furthest row that is at most `distance` below or above the caret's, or else in the next.
 * Past the last row, it is that end of the text.
 */
export function vertically(
  model: TextModel,
  layout: TextLayout,
  direction: Direction,
  distance: number,
  x: number,
): Place {
  const { buffer } = model;
  let at: RowRef = rowOf(model, layout, caretOf(model));
  for (let moved = 0; moved === 0 || moved < distance;) {
    let { line, paragraph } = at;
    let index = at.index + direction;
    if (!paragraph.rows[index]) {
      if (line.index === (direction < 0 ? 0 : buffer.lineCount - 1))
        return { position: direction < 0 ? 0 : buffer.length, clings: false };
      paragraph = layout.paragraph((line = buffer.line(line.index + direction)));
      index = direction < 0 ? paragraph.rows.length - 1 : 0;
    }
    const row = paragraph.row(index);
    if (moved > 0 && moved + row.height > distance) break;
    moved += row.height;
    at = { line, paragraph, index, row };
  }
  return placeIn(at, at.row.offsetAt(x));
}
