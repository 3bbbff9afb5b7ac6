import type { Size } from '../../../render/geometry.js';
import type { DC, Font } from '../../../render/index.js';
import { lineWidth } from '../../../render/text/measure.js';
import { wrapText } from '../../../render/text/wrap.js';
import { ScrolledWindow } from '../../controls/panels/scrolled-window.js';
import { VSCROLL } from '../../scrolling/styles.js';
import { theme } from '../../theme/theme.js';
import type { Window } from '../../window/window.js';

const HEADING_SCALE = 1.15;

interface Line {
  readonly text: string;
  readonly font: Font;
  readonly top: number;
  readonly bottom: number;
}

/** A dialog's words: an optional heading and a body, wrapped, and scrolled if they are too many. `&` is plain text. */
export class MessageText extends ScrolledWindow {
  #heading = '';
  #body = '';
  #lines: Line[] = [];
  #scrolls = false;

  constructor(parent: Window) {
    super(parent, { name: 'message', style: VSCROLL });
  }

  /** The heading and the body, a line apart. */
  get text(): string {
    return [this.#heading, this.#body].filter(Boolean).join('\n');
  }

  /** Sets the words, which show after the next `fitWithin`. */
  setText(body: string, heading = ''): void {
    this.#body = body;
    this.#heading = heading;
    this.setLabel([heading, body].filter(Boolean).join('\n\n'));
  }

  /** Wraps the words, and asks for the room that they need, up to `limit`. */
  fitWithin(limit: Size): void {
    const { metrics, scrollbar } = theme();
    const lines: Line[] = (this.#lines = []);
    let bottom = 0;
    let width = 0;
    const add = (paragraphs: string, font: Font): void => {
      if (!paragraphs) return;
      if (bottom > 0) bottom += metrics.spacing;
      const { height } = this.getTextExtent('Ag', font);
      for (const { text } of wrapText(paragraphs, font, limit.width - scrollbar.width)) {
        lines.push({ text, font, top: bottom, bottom: (bottom += height) });
        if (bottom <= limit.height) width = Math.max(width, Math.ceil(lineWidth(text, font)));
      }
    };
    add(this.#heading, this.getFont().bold().scaled(HEADING_SCALE));
    add(this.#body, this.getFont());
    this.#scrolls = bottom > limit.height;
    this.setScrollRate(0, this.#scrolls ? this.getCharHeight() : 0);
    this.setVirtualSize(0, bottom);
    this.setMinSize(this.#scrolls ? limit : { width, height: bottom });
    this.refresh();
  }

  /** Only while there is something to scroll to. */
  override acceptsFocus(): boolean {
    return this.#scrolls;
  }

  /** Draws the lines in view. */
  override onDraw(dc: DC): void {
    const from = this.scrollOffset.y;
    const to = from + this.getClientSize().height;
    for (const { text, font, top, bottom } of this.#lines) {
      if (top >= to) break;
      if (bottom <= from) continue;
      dc.setFont(font);
      dc.drawText(text, 0, top);
    }
  }
}
