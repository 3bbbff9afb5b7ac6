import type { Rect } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { ellipsize } from '../../../render/text/wrap.js';
import { toOneLine } from './item-list.js';

/** Draws an item's text on one line, midway up a rectangle, and shortened to fit it. */
export function drawItemText(dc: DC, text: string, { x, y, width, height }: Rect): void {
  if (width > 0)
    dc.drawText(ellipsize(toOneLine(text), dc.getFont(), width), x, y + ((height - dc.getCharHeight()) >> 1));
}
