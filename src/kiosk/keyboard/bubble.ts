import { rectOfSize, type Rect } from '../../../render/geometry.js';
import { EVT_PAINT } from '../../events/paint-events.js';
import { fromLeft } from '../../tree/coordinates.js';
import { NODE } from '../../tree/node.js';
import { setRect } from '../../tree/placement.js';
import { restack } from '../../tree/structure.js';
import { Window } from '../../window/window.js';
import { drawBubble } from './look.js';

/** Shows a pressed key's text, or its accents, above the finger. */
export class Bubble extends Window {
  #texts: readonly string[] = [];
  #chosen = -1;

  constructor(base: Window) {
    super(base, {}, { name: 'keyPreview', size: { width: 0, height: 0 }, isFramePart: true });
    this.hide();
    this.bind(EVT_PAINT, ({ dc }) => drawBubble(dc, rectOfSize(this[NODE].rect), this.#texts, this.#chosen));
  }

  override acceptsFocus(): boolean {
    return false;
  }

  override hasTransparentBackground(): boolean {
    return true;
  }

  /** Shows the texts side by side in a rectangle from the base's top left corner; `chosen` is -1 for a preview. */
  present(rect: Rect, texts: readonly string[], chosen: number): void {
    this.#texts = texts;
    this.#chosen = chosen;
    setRect(this[NODE], fromLeft(this[NODE].root, rect));
    restack(this[NODE], 'top');
    this.show();
    this.refresh();
  }
}
