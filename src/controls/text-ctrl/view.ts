import { clamp, ORIGIN, type Point, type Rect } from '../../../render/geometry.js';
import { fontMetrics } from '../../../render/text/measure.js';
import { textClientChanged } from '../../input/text/text-client.js';
import { KineticScroller } from '../../scrolling/kinetic.js';
import { shiftContent } from '../../scrolling/shift.js';
import { SHOW_SB_DEFAULT, SHOW_SB_NEVER } from '../../scrolling/styles.js';
import type { WindowBars } from '../../scrolling/window-bars.js';
import { theme } from '../../theme/theme.js';
import { clientRect } from '../../tree/coordinates.js';
import type { WindowNode } from '../../tree/node.js';
import { borderWidth } from '../../tree/painting/borders.js';
import { invalidateClient } from '../../tree/painting/invalidation.js';
import { BORDER_MASK } from '../../tree/styles.js';
import { caretOf } from '../../window/caret.js';
import { Caret } from '../../window/caret.js';
import type { Line } from './buffer.js';
import { TextLayout } from './layout.js';
import type { LineEdit, TextModel } from './model.js';
import { placeIn, rowOf, type Place } from './movement.js';
import type { Format, Preedit } from './paragraph.js';
import * as styles from './styles.js';

const CARET_WIDTH = 1;
/** The side padding of a single line that has no face. */
const BARE_PADDING = 2;

/** Where a model's text lies in a window: scrolling, the caret, and what a change has to repaint. */
export class TextView {
  /** The point of the text that is at the corner of `area`. */
  offset = ORIGIN;
  /** The part of the client area that is inside the padding. */
  area: Rect = { ...ORIGIN, width: 0, height: 0 };
  /** What an input method is composing at the caret. */
  preedit: Preedit | null = null;
  /** Whether something is drawn that must not move with the text. */
  hasFixedDrawing = false;
  readonly #node: WindowNode;
  readonly #model: TextModel;
  readonly #bars: WindowBars | null = null;
  #layout: TextLayout | null = null;
  /** The selection as it was last drawn. */
  #drawn = { anchor: 0, caret: 0 };
  #isFollowing = false;

  constructor(node: WindowNode, model: TextModel) {
    this.#node = node;
    this.#model = model;
    model.edited.on((edit) => this.#onEdit(edit));
    model.moved.on(() => this.#onMove());
    if (!model.isMultiline) return;
    const bars = (this.#bars = node.window.builtInBars);
    bars.content = { measure: () => this.#extent(), follow: () => this.#follow() };
    new KineticScroller(node, bars);
  }

  /** Whether the control is a single line with the theme's rounded field. */
  get hasFace(): boolean {
    return !this.#model.isMultiline && (this.#node.style & BORDER_MASK) === 0;
  }

  /** The room between the client area's edge and the text. */
  get padding(): Point {
    const { padding } = theme().metrics;
    if (this.#model.isMultiline) return { x: Math.round(padding * 0.75), y: padding >> 1 };
    return { x: this.#node.style & BORDER_MASK ? BARE_PADDING : padding, y: 0 };
  }

  /** The layout, made when it is first needed. */
  get layout(): TextLayout {
    const layout = this.#layout;
    return layout && layout.format.isMirrored === this.#node.isMirrored ? layout : this.sync();
  }

  /** The client point of the text's corner. */
  get origin(): Point {
    return { x: this.area.x - this.offset.x, y: this.area.y - this.offset.y };
  }

  /** The width of the text with its caret. A mirrored window places that block as it would a picture. */
  get blockWidth(): number {
    return this.layout.format.width + CARET_WIDTH;
  }

  /** Catches up with the window's size, style, font and theme, if the text has been laid out. */
  restyle(): void {
    if (!this.#layout) return;
    this.sync();
    this.placeCaret();
  }

  /** As `restyle`, but lays the text out in any case. */
  sync(): TextLayout {
    const format = this.#measureArea();
    const old = this.#layout;
    if (old && sameStyle(old.format, format)) {
      if (old.format.width === format.width) return old;
      if (!this.#bars) return this.#refit(old, format);
    }
    const top = old?.lineAtY(this.offset.y) ?? 0;
    const within = this.offset.y - (old?.topOf(top) ?? 0);
    const layout = (this.#layout = new TextLayout(this.#model, format, () => this.preedit));
    layout.measure(this.#model.buffer.line(top));
    this.#displace(Math.min(layout.topOf(top) + within, layout.topOf(top + 1) - 1) - this.offset.y);
    if (old) this.#repaintAll();
    if (this.#bars) {
      this.#bars.y.rate = layout.rowHeight;
      this.#bars.x.rate = format.wrap === 'none' ? layout.rowHeight : 0;
      this.#bars.x.position = this.#bars.x.range = 0;
      if (this.#bars.x.rate) this.#bars.x.position = this.offset.x;
      this.#bars.update();
    } else if (old?.format.isMirrored !== format.isMirrored || this.#node.window.hasFocus()) this.reveal();
    else this.#follow();
    return layout;
  }

  /** The caret's box at a place, in client coordinates. */
  rectAt(place: Place, shift = 0): Rect {
    const { layout } = this;
    const { line, paragraph, offset } = rowOf(this.#model, layout, place);
    this.#measure(line);
    const index = paragraph.rowIndexOf(offset + shift, place.clings);
    const row = paragraph.row(index);
    const x = this.#turned(row.xOf(offset + shift));
    return {
      x: this.origin.x + (layout.format.wrap === 'none' ? x : clamp(x, 0, layout.format.width)),
      y: this.origin.y + layout.topOf(line.index) + row.top,
      width: CARET_WIDTH,
      height: row.height,
    };
  }

  /** The caret's box, which is inside the pre-edit text if there is some. */
  caretRect(): Rect {
    const { preedit } = this;
    const shift = !preedit ? 0 : preedit.end < 0 ? preedit.text.length : Math.min(preedit.end, preedit.text.length);
    return this.rectAt({ position: this.#model.caret, clings: this.#model.clings }, shift);
  }

  /** The place nearest to a client point, and the `TE_HT_*` that says how the point lies. */
  placeAt(point: Point): Place & { result: number } {
    const { layout } = this;
    const x = this.#turned(point.x - this.origin.x);
    const y = this.#bars ? point.y - this.origin.y : 0;
    const line = this.#model.buffer.line(layout.lineAtY(y));
    const paragraph = layout.paragraph(line);
    const index = paragraph.rowIndexAt(y - layout.topOf(line.index));
    const row = paragraph.row(index);
    let result = styles.TE_HT_ON_TEXT;
    if (y < 0 || y >= layout.height) result = y < 0 ? styles.TE_HT_BEFORE : styles.TE_HT_BELOW;
    else if (x < row.x || x > row.x + row.width) {
      result = x < row.x === paragraph.isRtl ? styles.TE_HT_BEYOND : styles.TE_HT_BEFORE;
    }
    return { ...placeIn({ line, paragraph, index, row }, row.offsetAt(x)), result };
  }

  /** Scrolls as little as shows a position; by default the caret. */
  reveal(position?: number): void {
    if (this.#node.isDying) return;
    const bars = this.#bars;
    if (bars) this.#measureAround(this.#model.buffer.lineAt(position ?? this.#model.caret).index);
    const rect = position === undefined ? this.caretRect() : this.rectAt({ position, clings: false });
    const excess = (start: number, length: number, room: number): number =>
      Math.min(start, Math.max(0, start + length - room));
    const x = this.offset.x + excess(rect.x - this.area.x, rect.width, this.area.width);
    const y = this.offset.y + excess(rect.y - this.area.y, rect.height, this.area.height);
    if (!bars) return this.#slideTo(x);
    this.#updateBars();
    bars.moveTo(bars.y, y);
    if (bars.x.rate) bars.moveTo(bars.x, x);
  }

  /** Scrolls to the start. */
  rewind(): void {
    if (this.#layout) this.reveal(0);
  }

  /** Scrolls by whole rows. */
  scrollRows(rows: number): void {
    this.#bars?.moveTo(this.#bars.y, this.offset.y + rows * this.layout.rowHeight);
  }

  /** Shows or removes text that is being composed. */
  setPreedit(preedit: Preedit | null): void {
    if (!preedit && !this.preedit) return;
    this.preedit = preedit;
    const { index } = this.#model.buffer.lineAt(this.#model.caret);
    this.#relayOut(index, null);
    this.placeCaret();
  }

  /** Follows a change of the styles in a range. Lines out of view are left until they come into it. */
  followStyles(from: number, to: number, mayMove: boolean): void {
    const { layout } = this;
    const { buffer } = this.#model;
    const [first, last] = [buffer.lineAt(from).index, buffer.lineAt(Math.max(from, to - 1)).index];
    const [top, bottom] = [layout.topOf(first), layout.topOf(last + 1)];
    const viewTop = this.offset.y - this.area.y;
    if (bottom + layout.overhang < viewTop || top - layout.overhang > viewTop + this.#node.rect.height) return;
    const wasAtEnd = this.offset.y > 0 && this.offset.y === this.#bars?.y.limit;
    if (mayMove) this.#measureView();
    this.#repaint(top, layout.topOf(last + 1) === bottom ? bottom : Infinity);
    if (!mayMove) return;
    this.#updateBars();
    // A log whose last line grows still shows its end.
    if (wasAtEnd) this.#bars?.moveTo(this.#bars.y, this.#bars.y.limit);
    this.placeCaret();
  }

  /** Puts the window's caret where the model's is. */
  placeCaret(): void {
    const node = this.#node;
    if (node.isDying || !node.window.hasFocus()) return;
    const rect = this.caretRect();
    if (!node.caret) node.window.setCaret(new Caret(node.window, rect));
    const isInside = this.#bars !== null || (rect.x >= this.area.x && rect.x <= this.area.x + this.area.width);
    const isHidden = this.#model.hasSelection || (node.style & styles.TE_READONLY && !this.#bars) || !isInside;
    const isShown = !isHidden && (this.preedit?.end ?? 0) >= 0;
    const caret = caretOf(node);
    caret?.setSize(rect);
    caret?.move(rect);
    if (caret?.isVisible() !== isShown) caret?.show(isShown);
    textClientChanged(node);
  }

  /** Converts between a row's x, which runs from the left, and the window's, both from the text's corner. */
  #turned(x: number): number {
    return this.#node.isMirrored ? this.layout.format.width - x : x;
  }

  #measureArea(): Format {
    const { style, rect, window, isMirrored } = this.#node;
    const font = window.sharedFont;
    const client = clientRect(this.#node);
    const { x, y } = this.padding;
    let wrap: Format['wrap'] = style & styles.TE_CHARWRAP ? 'character' : 'word';
    if (!this.#bars || style & styles.TE_DONTWRAP) wrap = 'none';
    let width = client.width - 2 * x;
    if (this.#bars) {
      const hasBar = !(style & styles.TE_NO_VSCROLL);
      this.#bars.y.visibility = hasBar ? SHOW_SB_DEFAULT : SHOW_SB_NEVER;
      this.area = { x, y, width: Math.max(1, width), height: client.height - 2 * y };
      // The bar's room is always kept free, so that its coming and going wraps nothing again.
      width = rect.width - 2 * (borderWidth(this.#node) + x) - (hasBar ? theme().scrollbar.width : 0);
    } else {
      const { height } = fontMetrics(font);
      this.area = { x, y: (client.height - height) >> 1, width: Math.max(1, width), height };
    }
    const align = style & styles.TE_RIGHT ? 'right' : style & styles.TE_CENTRE ? 'centre' : 'start';
    return { font, wrap, align, width: Math.max(1, width - CARET_WIDTH), isMasked: this.#model.isSecret, isMirrored };
  }

  /** A single line keeps its layout through a change of width. */
  #refit(layout: TextLayout, format: Format): TextLayout {
    layout.refit(format);
    this.#repaintAll();
    if (this.#node.window.hasFocus()) this.reveal();
    else if (this.offset.x !== 0) this.#follow();
    return layout;
  }

  #extent(): { width: number; height: number } {
    const { x, y } = this.padding;
    return { width: this.layout.widest + CARET_WIDTH + 2 * x, height: this.layout.height + 2 * y };
  }

  #updateBars(): void {
    const bars = this.#bars;
    if (!bars || this.#node.isDying) return;
    const { width, height } = this.#extent();
    const isWidthStale = bars.x.rate > 0 && bars.x.range !== Math.max(width, bars.x.thumb);
    if (isWidthStale || bars.y.range !== Math.max(height, bars.y.thumb)) bars.update();
  }

  /** Notes that what is in view has moved within the text, though not on screen. */
  #displace(distance: number): void {
    if (!this.#bars || distance === 0) return;
    this.offset = { x: this.offset.x, y: this.offset.y + distance };
    this.#bars.y.position += distance;
  }

  #measure(line: Line): void {
    const { layout } = this;
    const change = layout.measure(line);
    if (change !== 0 && layout.topOf(line.index + 1) - change <= this.offset.y - this.area.y) this.#displace(change);
  }

  /** Measures lines from `first` on, up or down, until they fill a height. */
  #measureRun(first: number, direction: -1 | 1, height: number): void {
    const { layout } = this;
    const { buffer } = this.#model;
    for (let index = first, left = height; left > 0 && index >= 0 && index < buffer.lineCount; index += direction) {
      const line = buffer.line(index);
      this.#measure(line);
      left -= layout.paragraph(line).height;
    }
  }

  /** Makes exact what could be in view together with a line. */
  #measureAround(index: number): void {
    const { layout } = this;
    const { height } = this.#node.rect;
    if (layout.topOf(index) >= this.offset.y && layout.topOf(index + 1) <= this.offset.y + this.area.height) return;
    this.#measureRun(index - 1, -1, height);
    this.#measureRun(index + 1, 1, height);
  }

  #measureView(): void {
    const { layout } = this;
    const { buffer } = this.#model;
    const top = this.offset.y - this.area.y;
    const bottom = top + this.#node.rect.height;
    for (let index = layout.lineAtY(top); index < buffer.lineCount && layout.topOf(index) < bottom; index++) {
      layout.measure(buffer.line(index));
    }
  }

  #slideTo(wanted: number): void {
    const { width } = this.layout.paragraph(this.#model.buffer.line(0)).row(0);
    const x = clamp(wanted, 0, Math.max(0, width + CARET_WIDTH - this.area.width));
    if (x !== this.offset.x) this.#repaintAll();
    this.offset = { x, y: 0 };
    this.placeCaret();
  }

  /** Moves the pixels to the bars' positions, and wraps what comes into view. */
  #follow(): void {
    const bars = this.#bars;
    if (!bars) return this.#slideTo(this.offset.x);
    if (this.#isFollowing) return;
    this.#isFollowing = true;
    try {
      this.#measureAhead(bars);
      do {
        const old = this.offset;
        this.offset = { x: bars.x.rate && bars.x.position, y: bars.y.position };
        shiftContent(this.#node, old.x - this.offset.x, old.y - this.offset.y, undefined, this.hasFixedDrawing);
        this.#measureView();
        this.#updateBars();
      } while (bars.y.position !== this.offset.y || (bars.x.rate && bars.x.position) !== this.offset.x);
    } finally {
      this.#isFollowing = false;
    }
    this.placeCaret();
  }

  /** Wraps the lines that a scroll will bring in, so that it goes as far as was meant, and an end stays an end. */
  #measureAhead({ y }: WindowBars): void {
    const { position, limit } = y;
    const distance = position - this.offset.y;
    const { height } = this.#node.rect;
    if (distance < 0 && -distance <= height) {
      this.#measureRun(this.layout.lineAtY(this.offset.y - this.area.y) - 1, -1, -distance);
      y.position = position === 0 ? 0 : Math.max(0, y.position);
    } else if (distance > 0 && position === limit) {
      this.#measureRun(this.#model.buffer.lineCount - 1, -1, height);
      this.#updateBars();
      y.position = y.limit;
    }
  }

  #onEdit(edit: LineEdit): void {
    const { anchor, caret } = this.#drawn;
    const { length } = this.#model.buffer;
    // The hint shows while there is no text.
    if (anchor !== caret || length === 0 || length === edit.inserted.length) this.#repaintAll();
    this.#drawn = { anchor: this.#model.caret, caret: this.#model.caret };
    if (this.#layout) this.#relayOut(edit.line, edit);
  }

  /** Follows an edit, or else a change of the pre-edit text in a line. */
  #relayOut(first: number, edit: LineEdit | null): void {
    const { layout } = this;
    const { oldLines = 1, newLines = 1 } = edit ?? {};
    const oldBottom = layout.topOf(first + oldLines);
    if (edit) layout.edit(edit);
    if (!this.#bars) {
      this.#repaintAll();
      return this.#follow();
    }
    if (oldBottom <= this.offset.y - this.area.y) this.#displace(layout.topOf(first + newLines) - oldBottom);
    else {
      this.#measureView();
      const bottom = layout.topOf(first + newLines);
      const same = edit ? layout.unchangedBy(edit) : { above: 0, below: 0 };
      this.#repaint(layout.topOf(first) + same.above, bottom === oldBottom ? bottom - same.below : Infinity);
    }
    this.#updateBars();
  }

  #onMove(): void {
    const { anchor, caret, buffer } = this.#model;
    const old = this.#drawn;
    this.#drawn = { anchor, caret };
    const layout = this.#layout;
    const repaint = (one: number, other: number): void => {
      if (!layout || one === other) return;
      const [first, last] = [Math.min(one, other), Math.max(one, other)];
      this.#repaint(layout.topOf(buffer.lineAt(first).index), layout.topOf(buffer.lineAt(last).index + 1));
    };
    if (old.anchor === anchor) repaint(old.caret, caret);
    else {
      repaint(old.anchor, old.caret);
      repaint(anchor, caret);
    }
    if (layout && this.preedit) {
      // The pre-edit goes with the caret, so the line that it left may be shorter and the new one longer.
      this.#relayOut(buffer.lineAt(caret).index, null);
      this.#repaintAll();
    }
    this.placeCaret();
  }

  /** Repaints the text between two heights, and what its glyphs may have drawn on the rows next to it. */
  #repaint(top: number, bottom: number): void {
    const { width, height } = clientRect(this.#node);
    const { overhang } = this.layout;
    const y = clamp(this.origin.y + top - overhang, 0, height);
    const end = clamp(this.origin.y + bottom + overhang, 0, height);
    if (end > y) invalidateClient(this.#node, { x: 0, y, width, height: end - y });
  }

  #repaintAll(): void {
    invalidateClient(this.#node, { ...clientRect(this.#node), ...ORIGIN });
  }
}

function sameStyle(a: Format, b: Format): boolean {
  return (
    a.wrap === b.wrap &&
    a.align === b.align &&
    a.isMasked === b.isMasked &&
    a.isMirrored === b.isMirrored &&
    a.font.equals(b.font)
  );
}
