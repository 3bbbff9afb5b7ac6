import { clamp, containsPoint, NO_INSETS } from '../../../render/geometry.js';
import type { Insets, Point, Rect, Size } from '../../../render/geometry.js';
import { parseLabel, type ParsedLabel } from '../../theme/mnemonics.js';
import { theme } from '../../theme/theme.js';
import type { Window } from '../../window/window.js';
import type { Page } from './book-ctrl.js';
import { NB_BOTTOM, NB_FIXEDWIDTH, NB_LEFT, NB_RIGHT } from './styles.js';

/** A measured tab. `start` and `length` run along the strip. */
export interface Tab {
  readonly label: ParsedLabel;
  readonly text: Size;
  readonly icon: Size | null;
  readonly contentWidth: number;
  start: number;
  length: number;
}

/** One of the two buttons that show when the tabs do not fit. */
export type Arrow = 'back' | 'forward';

/** Where a notebook's tabs are. It is made anew when their texts or look change. */
export class TabStrip {
  readonly tabs: readonly Tab[];
  readonly side: keyof Insets;
  readonly isVertical: boolean;
  /** Across the strip, with the line that parts it from the page. */
  readonly thickness: number;
  /** The length of all tabs, with the margins at both ends. */
  readonly total: number;
  readonly #book: Window;
  #offset: number;

  constructor(book: Window, pages: readonly Page[], imageSize: Size | null, offset: number) {
    const { controlHeight, padding, spacing } = theme().metrics;
    this.#book = book;
    this.#offset = offset;
    this.side = sideOf(book);
    this.isVertical = this.side === 'left' || this.side === 'right';
    let widest = controlHeight;
    let height = controlHeight + 4;
    this.tabs = pages.map((page) => {
      const label = parseLabel(page.text.replace(/\s*\n\s*/g, ' '));
      const text = book.getTextExtent(label.text);
      const icon = page.image >= 0 ? imageSize : null;
      const contentWidth = text.width + (icon ? icon.width + (label.text ? spacing : 0) : 0);
      const length = Math.max(controlHeight, contentWidth + 2 * padding + spacing);
      widest = Math.max(widest, length);
      height = Math.max(height, Math.max(text.height, icon?.height ?? 0) + 2 * spacing);
      return { label, text, icon, contentWidth, start: 0, length };
    });
    let end = spacing;
    for (const tab of this.tabs) {
      if (this.isVertical) tab.length = height;
      else if (book.hasFlag(NB_FIXEDWIDTH)) tab.length = widest;
      tab.start = end;
      end += tab.length;
    }
    this.total = end + spacing;
    this.thickness = pages.length === 0 ? 0 : (this.isVertical ? widest : height) + 1;
  }

  /** The room that the strip takes from the pages. */
  get insets(): Insets {
    return { ...NO_INSETS, [this.side]: this.thickness };
  }

  /** The whole strip. */
  get rect(): Rect {
    return this.#span(0, this.#length);
  }

  /** The part between the arrows. */
  get viewport(): Rect {
    return this.#span(this.#arrowLength, this.#room);
  }

  /** How far the tabs can scroll; 0 if they fit. */
  get maxOffset(): number {
    return Math.max(0, this.total - this.#room);
  }

  /** How far the tabs are scrolled. */
  get offset(): number {
    return clamp(Math.round(this.#offset), 0, this.maxOffset);
  }

  set offset(offset: number) {
    this.#offset = clamp(offset, 0, this.maxOffset);
  }

  /** The least length at which any tab can be seen whole. */
  get leastLength(): number {
    const longest = this.tabs.reduce((most, tab) => Math.max(most, tab.length), 0);
    return Math.min(this.total, longest + 2 * theme().metrics.rowHeight);
  }

  /** Scrolls just enough to show a tab. */
  reveal(index: number): void {
    const tab = this.tabs[index];
    if (tab) this.offset = Math.min(tab.start, Math.max(this.offset, tab.start + tab.length - this.#room));
  }

  /** Scrolls most of a viewport. */
  page(arrow: Arrow): void {
    this.offset += (arrow === 'back' ? -0.75 : 0.75) * this.#room;
  }

  /** Where a tab is, which may be outside the viewport. */
  rectOf(tab: Tab): Rect {
    return this.#span(this.#arrowLength + tab.start - this.offset, tab.length);
  }

  /** Where a tab's image and text are. */
  contentOf(tab: Tab): { icon: Rect | null; text: Rect } {
    const { x, y, width, height } = this.rectOf(tab);
    const { padding, spacing } = theme().metrics;
    const left = x + ((this.isVertical ? 2 * padding + spacing : width - tab.contentWidth) >> 1);
    const place = (size: Size, at: number): Rect => ({
      x: at,
      y: y + ((height - size.height) >> 1),
      width: size.width,
      height: size.height,
    });
    return { icon: tab.icon && place(tab.icon, left), text: place(tab.text, left + tab.contentWidth - tab.text.width) };
  }

  /** Where an arrow is; empty if the tabs fit. */
  arrowRect(arrow: Arrow): Rect {
    return this.#span(arrow === 'back' ? 0 : this.#length - this.#arrowLength, this.#arrowLength);
  }

  /** The index of the tab at a point, an arrow, or null. */
  partAt(point: Point): number | Arrow | null {
    if (!containsPoint(this.viewport, point)) {
      return (['back', 'forward'] as const).find((arrow) => containsPoint(this.arrowRect(arrow), point)) ?? null;
    }
    const index = this.tabs.findIndex((tab) => containsPoint(this.rectOf(tab), point));
    return index < 0 ? null : index;
  }

  /** The band of a rectangle that lies next to the page. */
  innerEdge(rect: Rect, width: number): Rect {
    if (this.isVertical) return { ...rect, x: this.side === 'left' ? rect.x + rect.width - width : rect.x, width };
    return { ...rect, y: this.side === 'top' ? rect.y + rect.height - width : rect.y, height: width };
  }

  get #length(): number {
    return this.#book.getClientSize()[this.isVertical ? 'height' : 'width'];
  }

  get #arrowLength(): number {
    const length = this.#length;
    return this.total > length && this.tabs.length > 1 ? Math.min(theme().metrics.rowHeight, length >> 2) : 0;
  }

  get #room(): number {
    return this.#length - 2 * this.#arrowLength;
  }

  #span(start: number, length: number): Rect {
    const { width, height } = this.#book.getClientSize();
    const { side, thickness } = this;
    return this.isVertical
      ? { x: side === 'left' ? 0 : width - thickness, y: start, width: thickness, height: length }
      : { x: start, y: side === 'top' ? 0 : height - thickness, width: length, height: thickness };
  }
}

function sideOf(book: Window): keyof Insets {
  if (book.hasFlag(NB_LEFT)) return 'left';
  if (book.hasFlag(NB_RIGHT)) return 'right';
  return book.hasFlag(NB_BOTTOM) ? 'bottom' : 'top';
}
