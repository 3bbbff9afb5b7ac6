import type { Rect } from '../../../render/geometry.js';
import type { Colour, DC } from '../../../render/index.js';
import { drawBox } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import type { RowControl } from './row-control.js';

/** Room above the first row and below the last, and beside a row's highlight. */
export const MARGIN = 3;
/** How much of the text colour a selected row has while the focus is elsewhere. */
const UNFOCUSED_SHADE = 0.13;

/** What a control lends to the painting of its rows. */
export interface RowLook {
  readonly ink: Colour;
  paintRing(rect: Rect): void;
}

/** Paints the exposed rows with their highlights, and then the header. */
export function paintRows(control: RowControl, dc: DC, look: RowLook): void {
  const node = control[NODE];
  const area = control.rowArea;
  const exposed = control.getUpdateRegion();
  const rows = new Set<number>();
  for (const rect of exposed.intersect(area).rects()) {
    const [first, last] = control.visibleRows(rect);
    for (let row = first; row <= last; row++) rows.add(row);
  }
  // A program's callback may delete rows, or the control, while they are drawn.
  for (const row of rows) if (!node.isDying && row < control.rowCount()) paintRow(control, dc, row, look);
  if (node.isDying) return;
  if (control.currentRow < 0) look.paintRing(highlightOf(control.rowRect(0)));
  if (exposed.getBox().y >= area.y) return;
  const header = { ...control.rowRect(0), y: 0, height: area.y };
  drawBox(dc, header, 0, control.getBackgroundColour());
  control.drawHeader(dc, header);
}

function paintRow(control: RowControl, dc: DC, row: number, look: RowLook): void {
  const { colours, metrics } = theme();
  const { isEnabled } = control[NODE];
  const rect = control.rowRect(row);
  const box = highlightOf(rect);
  const isSelected = control.selection.has(row);
  const isHovered = isEnabled && row === control.hoveredRow;
  const isCurrent = row === control.currentRow;
  const isVivid = isSelected && isEnabled && control.looksFocused();
  const ink = isVivid ? colours.selectionText : look.ink;
  control.drawRowBackground(dc, row, rect);
  if (control[NODE].isDying) return;
  if (isSelected) {
    const fill = isVivid ? colours.selection : control.getBackgroundColour().mix(colours.text, UNFOCUSED_SHADE);
    drawBox(dc, box, metrics.radius, fill, metrics.outlineWidth > 0 ? colours.border : null);
  }
  if (isHovered) drawBox(dc, box, metrics.radius, colours.hover);
  dc.setFont(control.sharedFont);
  dc.setTextForeground(ink);
  control.drawRow(dc, row, rect, { isSelected, isCurrent, isHovered, ink });
  if (isCurrent && !control[NODE].isDying) look.paintRing(box);
}

function highlightOf({ x, y, width, height }: Rect): Rect {
  return { x: x + MARGIN, y: y + 1, width: Math.max(0, width - 2 * MARGIN), height: height - 2 };
}
