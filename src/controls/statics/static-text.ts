import type { Size } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { markedOffset } from '../../../render/text/direction-marks.js';
import { measureText } from '../../../render/text/measure.js';
import { wrapText, type EllipsisPlace, type WrappedLine } from '../../../render/text/wrap.js';
import { toInteger } from '../../base/arguments.js';
import { HORIZONTAL } from '../../base/directions.js';
import { LAYOUT } from '../../layout/client.js';
import { ALIGN_CENTRE_HORIZONTAL, ALIGN_CENTRE_VERTICAL, ALIGN_RIGHT, ALIGN_BOTTOM } from '../../layout/flags.js';
import { drawParsedLabel, ellipsizeLabel } from '../../theme/mnemonics.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { Control, type ControlOptions } from '../control.js';
import type { MarkupPlace } from '../markup/markup-label.js';
import { showsMnemonics } from '../parts/mnemonic-keys.js';
import { StaticControl } from './static-control.js';

/** The text keeps its size when its label changes. Use it for aligned text. */
export const ST_NO_AUTORESIZE = 0x1;
/**
 * The text wraps to whatever width it is given, and asks its sizer for the height that this takes. Until then it wraps
 * at its minimum width, or else at 50 characters.
 */
export const ST_WRAP = 0x2;
/** A line that does not fit loses its start. */
export const ST_ELLIPSIZE_START = 0x4;
/** A line that does not fit loses its middle. */
export const ST_ELLIPSIZE_MIDDLE = 0x8;
/** A line that does not fit loses its end. */
export const ST_ELLIPSIZE_END = 0x10;

/** The width, in average characters, that `ST_WRAP` text asks for until it is told one. */
const READABLE_COLUMNS = 50;
/** The width, likewise, down to which it gives way to its neighbours. */
const FEWEST_COLUMNS = 8;

/** What `StaticText`'s constructor takes. */
export type StaticTextOptions = ControlOptions;

/**
 * One or more lines of text that the user cannot change. Its mnemonic focuses the next control. The `ALIGN_*` styles
 * align each line across the control, and the whole text up or down. On a new label it takes the size that it needs,
 * unless a style says that it is to fit the size it has; it does not lay out the parent.
 */
export class StaticText extends StaticControl {
  static {
    throwsOnceDestroyed(this);
  }

  /** What `wrap` was given. */
  #wrapWidth = Infinity;
  /** The client width that a sizer last announced. */
  #offeredWidth: number | null = null;

  constructor(parent: Window, options?: StaticTextOptions) {
    super(parent, options, { name: 'staticText' });
    this.finishCreating(options);
  }

  /** True while its markup has links. */
  override acceptsFocus(): boolean {
    return Boolean(this.markup?.links.length) && Control.prototype.acceptsFocus.call(this);
  }

  /** @internal */
  protected override labelChanged(): void {
    super.labelChanged();
    if (this.hasFlag(ST_NO_AUTORESIZE) || this.isEllipsized()) return;
    if (!this.hasFlag(ST_WRAP)) this.setSize(this.getBestSize());
    else this.setClientSize(this.getClientSize().width, this.#extentAt(this.getClientSize().width).height);
  }

  /**
   * Breaks the lines of this label, and of later ones, at a width in pixels. A negative width turns that off. Unlike in
   * wxWidgets, `getLabel` stays as it was.
   */
  wrap(width: number): void {
    const limit = toInteger('wrap', 'the width', width);
    this.#wrapWidth = limit < 0 ? Infinity : limit;
    this.invalidateBestSize();
    this.refresh();
    if (!this.hasFlag(ST_NO_AUTORESIZE)) this.setSize(this.getBestSize());
  }

  /**
   * Whether it has one of the `ST_ELLIPSIZE` styles. Such a label keeps its size on `setLabel`. It still asks for its
   * whole width, so give it a minimum width for a sizer to shrink it.
   */
  isEllipsized(): boolean {
    return this.#ellipsisPlace !== null;
  }

  /** With `ST_WRAP`, notes the width that the text will get. */
  override informFirstDirection(direction: number, size: number, _availableOtherDir: number): boolean {
    if (!this.hasFlag(ST_WRAP) || direction !== HORIZONTAL || size <= 0) return false;
    const { width } = this.windowToClientSize({ width: size, height: -1 });
    if (width !== this.#offeredWidth) this.invalidateBestSize();
    this.#offeredWidth = width;
    return true;
  }

  /** The size of the text, wrapped if it is to be. */
  override doGetBestSize(): Size {
    if (!this.hasFlag(ST_WRAP)) return this.clientToWindowSize(this.#extentAt(Infinity));
    const { item, question } = this[LAYOUT];
    if (question?.side === 'width' && question.width === 0)
      return this.clientToWindowSize({ width: FEWEST_COLUMNS * this.getCharWidth(), height: 0 });
    let width = question?.width ?? (item && this.#offeredWidth) ?? 0;
    if (width <= 0) width = this.getMinClientSize().width;
    return this.clientToWindowSize(this.#extentAt(width > 0 ? width : READABLE_COLUMNS * this.getCharWidth()));
  }

  /** Changes the style. Call the parent's `layout` afterwards. */
  override setWindowStyleFlag(style: number): void {
    const wrapped = this.hasFlag(ST_WRAP);
    super.setWindowStyleFlag(style);
    if (!this[NODE].isDying && this.hasFlag(ST_WRAP) !== wrapped) this.invalidateBestSize();
  }

  /** @internal */
  override get adaptsItself(): boolean {
    return this.informFirstDirection !== StaticText.prototype.informFirstDirection;
  }

  /** @internal */
  override get takesWidth(): boolean {
    return this.hasFlag(ST_WRAP) || this.adaptsItself;
  }

  /** @internal */
  override get linkStops(): 'links' {
    return 'links';
  }

  /** @internal */
  override get markupPlace(): MarkupPlace {
    const { width, height } = this.getClientSize();
    const room = this.hasFlag(ST_WRAP) ? width : Infinity;
    return {
      area: { x: 0, y: this.#topAt(room), width, height },
      alignment: this.hasFlag(ALIGN_CENTRE_HORIZONTAL) ? 0.5 : Number(this.hasFlag(ALIGN_RIGHT)),
      wrapWidth: Math.min(room, this.#wrapWidth),
      ellipsis: this.#ellipsisPlace,
    };
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    const { mnemonic, mnemonicAt } = this.parsedLabel;
    const { width, height } = this.getClientSize();
    const font = this.sharedFont;
    const place = this.#ellipsisPlace;
    const underlines = mnemonicAt >= 0 && showsMnemonics(this);
    const room = this.hasFlag(ST_WRAP) ? width : Infinity;
    dc.setTextForeground(this.inkColour);
    if (this.markup) return this.markup.draw(dc, this.markupPlace, underlines);
    let y = this.#topAt(room);
    for (const line of this.#linesAt(room)) {
      if (y >= height) break;
      const at = markedOffset(line, mnemonicAt - line.start);
      const whole = { text: line.text, mnemonic, mnemonicAt: mnemonicAt < line.end ? at : -1 };
      const label = place ? ellipsizeLabel(whole, font, width, place) : whole;
      const extent = measureText(label.text, font);
      const x = this.#offset(width - extent.width, ALIGN_CENTRE_HORIZONTAL, ALIGN_RIGHT);
      drawParsedLabel(dc, label, x, y, underlines);
      y += extent.height;
    }
  }

  get #ellipsisPlace(): EllipsisPlace | null {
    const { style } = this[NODE];
    if (style & ST_ELLIPSIZE_START) return 'start';
    if (style & ST_ELLIPSIZE_MIDDLE) return 'middle';
    return style & ST_ELLIPSIZE_END ? 'end' : null;
  }

  #topAt(width: number): number {
    if (!this.hasFlag(ALIGN_CENTRE_VERTICAL | ALIGN_BOTTOM)) return 0;
    return this.#offset(
      this.getClientSize().height - this.#extentAt(width).height,
      ALIGN_CENTRE_VERTICAL,
      ALIGN_BOTTOM,
    );
  }

  #offset(spare: number, centreFlag: number, endFlag: number): number {
    if (spare <= 0) return 0;
    return this.hasFlag(centreFlag) ? spare >> 1 : this.hasFlag(endFlag) ? spare : 0;
  }

  #linesAt(width: number): WrappedLine[] {
    const { text } = this.parsedLabel;
    const limit = Math.min(width, this.#wrapWidth);
    if (limit === Infinity && !text.includes('\n')) return [{ start: 0, end: text.length, text, marks: [] }];
    return wrapText(text, this.sharedFont, limit);
  }

  #extentAt(width: number): Size {
    if (this.markup) return this.markup.sizeAt(Math.min(width, this.#wrapWidth));
    const { text } = this.parsedLabel;
    const isWrapped = Math.min(width, this.#wrapWidth) < Infinity;
    const lines = isWrapped ? this.#linesAt(width).map((line) => line.text) : [text];
    return measureText(lines.join('\n'), this.sharedFont);
  }
}
