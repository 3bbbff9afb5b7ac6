import type { Rect } from '../../../render/geometry.js';
import type { Colour, DC } from '../../../render/index.js';
import { measureText } from '../../../render/text/measure.js';
import { wrapText } from '../../../render/text/wrap.js';
import { EVT_PAINT } from '../../events/paint-events.js';
import { theme } from '../../theme/theme.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import { tipSettings } from '../../window/tool-tip.js';
import { AnchoredPopup } from '../popup/anchored-popup.js';

/** The default wrapping width, in lines' heights, so that it grows with the font. */
const WRAP_IN_LINES = 22;

/** How far a cursor reaches below its hot spot. */
export const CURSOR_HEIGHT = 20;

/** A bubble of wrapped text that input passes through. */
export class TipPopup extends AnchoredPopup {
  #text = '';

  constructor(owner: WindowNode) {
    super(owner.root.window, { name: 'tooltip', decorated: true });
    this[NODE].isPart = true;
    this.popupHost.takesInput = false;
    this.bind(EVT_PAINT, ({ dc }) => this.#paint(dc));
  }

  /** What it shows. */
  get text(): string {
    return this.#text;
  }

  /** Shows the text below a rectangle in screen coordinates. */
  showText(text: string, anchor: Rect, grab = false): void {
    const { font, metrics } = theme();
    const { maxWidth } = tipSettings;
    const limit = maxWidth < 0 ? Infinity : maxWidth || WRAP_IN_LINES * measureText('x', font).height;
    this.#text = wrapText(text, font, limit)
      .map((line) => line.text)
      .join('\n');
    const { width, height } = measureText(this.#text, font);
    this.setLabel(text);
    this.setSize({ width: Math.ceil(width) + 2 * metrics.padding, height: Math.ceil(height) + 2 * metrics.spacing });
    this.refresh();
    this.open({ anchor, side: 'below', grab });
  }

  /** Removes the tip, unless it has gone with its parent. */
  static discard(node: WindowNode | null): void {
    if (node && !node.isDying) node.window.destroy();
  }

  override acceptsFocus(): boolean {
    return false;
  }

  override getBackgroundColour(): Colour {
    return theme().colours.tooltip;
  }

  #paint(dc: DC): void {
    const { font, colours, metrics } = theme();
    dc.setFont(font);
    dc.setTextForeground(colours.tooltipText);
    dc.drawText(this.#text, metrics.padding, metrics.spacing);
  }
}
