import { sameRect, type Rect } from '../../render/geometry.js';
import { EVT_PAINT } from '../events/paint-events.js';
import { clientRect } from '../tree/coordinates.js';
import { NODE } from '../tree/node.js';
import { invalidate } from '../tree/painting/invalidation.js';
import { setRect } from '../tree/placement.js';
import { restack } from '../tree/structure.js';
import { Window } from '../window/window.js';
import type { Field } from './geometry.js';
import { drawBand, drawGrid, drawSelected, markedArea } from './marks.js';

/** What the glass shows. */
export interface Marks {
  readonly field: Field;
  readonly selected: readonly Rect[];
  readonly band: Rect | null;
}

/** A clear part over its owner's client area, which takes the pointer from the items and shows the marks. */
export class Glass extends Window {
  #marks: Marks | null = null;

  constructor(owner: Window) {
    super(owner, {}, { name: 'editGlass', isFramePart: true });
    this.bind(EVT_PAINT, ({ dc }) => {
      if (!this.#marks) return;
      const { field, selected, band } = this.#marks;
      if (field.pitch > 1) drawGrid(dc, field, this.getUpdateRegion().getBox());
      for (const rect of selected) drawSelected(dc, rect);
      if (band) drawBand(dc, band);
    });
  }

  override acceptsFocus(): boolean {
    return false;
  }

  override hasTransparentBackground(): boolean {
    return true;
  }

  /** Keeps the glass over all items, and repaints the marks that differ from the last. */
  showMarks(marks: Marks): void {
    const node = this[NODE];
    if (!node.parent) return;
    setRect(node, clientRect(node.parent));
    if (node.parent.stack.at(-1) !== node) restack(node, 'top');
    const old = this.#marks;
    this.#marks = marks;
    if (old?.field.pitch !== marks.field.pitch || !sameRect(old.field.bounds, marks.field.bounds)) {
      return invalidate(node);
    }
    const [before, after] = [areasOf(old), areasOf(marks)];
    for (const [key, area] of before) if (!after.has(key)) invalidate(node, area);
    for (const [key, area] of after) if (!before.has(key)) invalidate(node, area);
  }
}

function areasOf({ selected, band }: Marks): Map<string, Rect> {
  const areas = [...selected.map(markedArea), ...(band ? [band] : [])];
  return new Map(areas.map((area) => [`${area.x} ${area.y} ${area.width} ${area.height}`, area]));
}
