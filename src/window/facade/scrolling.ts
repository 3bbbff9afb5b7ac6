import type { Rect } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { toInteger, toPoint, toSize } from '../../arguments.js';
import { HORIZONTAL } from '../../directions.js';
import { shiftContent } from '../../scrolling/shift.js';
import { ALWAYS_SHOW_SB, HSCROLL, SHOW_SB_ALWAYS, SHOW_SB_DEFAULT, VSCROLL } from '../../scrolling/styles.js';
import { WindowBars } from '../../scrolling/window-bars.js';
import { NODE } from '../node.js';
import type { Window } from '../window.js';
import { WindowMenus } from './menus.js';

/** The part of `Window` that is about its built-in scrollbars. An `orientation` is `HORIZONTAL` or `VERTICAL`. */
export abstract class WindowScrolling extends WindowMenus {
  #bars: WindowBars | null = null;

  /** @internal Made when first needed. */
  get builtInBars(): WindowBars {
    return (this.#bars ??= new WindowBars(this[NODE]));
  }

  /** @internal Makes the bare window for a built-in scrollbar. */
  abstract createScrollbarPart(): Window;

  /**
   * Sets up a scrollbar in units of your choice: `thumbSize` of `range` are in view, from `position` on. The bar shows
   * while the range is greater than the thumb. Move the content yourself on `EVT_SCROLLWIN`.
   */
  setScrollbar(orientation: number, position: number, thumbSize: number, range: number, _refresh = true): void {
    const axis = this.builtInBars.axis('setScrollbar', orientation);
    const length = (what: string, value: number): number =>
      Math.max(0, toInteger('setScrollbar', what, value)) * axis.unit;
    [axis.position, axis.thumb, axis.range] = [
      length('position', position),
      length('thumbSize', thumbSize),
      length('range', range),
    ];
    this.builtInBars.update();
  }

  /** The position, in scroll units. */
  getScrollPos(orientation: number): number {
    return this.builtInBars.axis('getScrollPos', orientation).positionInUnits;
  }

  /** Sets the position, within the range, and sends no event. Without `refresh`, the bar is not repainted for it. */
  setScrollPos(orientation: number, position: number, refresh = true): void {
    const axis = this.builtInBars.axis('setScrollPos', orientation);
    this.builtInBars.moveTo(axis, toInteger('setScrollPos', 'position', position) * axis.unit, refresh);
  }

  /** The whole length, in scroll units. */
  getScrollRange(orientation: number): number {
    return this.builtInBars.axis('getScrollRange', orientation).rangeInUnits;
  }

  /** Sets the whole length, and keeps the thumb. */
  setScrollRange(orientation: number, range: number, _refresh = true): void {
    const axis = this.builtInBars.axis('setScrollRange', orientation);
    axis.range = Math.max(0, toInteger('setScrollRange', 'range', range)) * axis.unit;
    this.builtInBars.update();
  }

  /** The length in view, in scroll units. */
  getScrollThumb(orientation: number): number {
    return this.builtInBars.axis('getScrollThumb', orientation).thumbInUnits;
  }

  /** Sets the length in view, which is the size of the thumb and how far a page goes. */
  setScrollPage(orientation: number, pageSize: number, _refresh = true): void {
    const axis = this.builtInBars.axis('setScrollPage', orientation);
    const units = Math.max(0, toInteger('setScrollPage', 'pageSize', pageSize));
    if (axis.rate) axis.pageUnits = units;
    else axis.thumb = units;
    this.builtInBars.update();
  }

  /** Whether the scrollbar shows now. */
  hasScrollbar(orientation: number): boolean {
    return this.builtInBars.isShown(this.builtInBars.axis('hasScrollbar', orientation));
  }

  /** Whether the window has the style for this scrollbar or, with neither style, has been given a range for it. */
  canScroll(orientation: number): boolean {
    const axis = this.builtInBars.axis('canScroll', orientation);
    const flag = orientation === HORIZONTAL ? HSCROLL : VSCROLL;
    return this.hasFlag(flag) || (this.builtInBars.allows(axis) && axis.range > 0);
  }

  /** Sets which scrollbars stay when there is nothing to scroll. It replaces the `ALWAYS_SHOW_SB` style. */
  alwaysShowScrollbars(horizontal = true, vertical = true): void {
    const bars = this.builtInBars;
    this[NODE].style &= ~ALWAYS_SHOW_SB;
    bars.x.visibility = horizontal ? SHOW_SB_ALWAYS : SHOW_SB_DEFAULT;
    bars.y.visibility = vertical ? SHOW_SB_ALWAYS : SHOW_SB_DEFAULT;
    bars.update();
  }

  /** Whether the scrollbar stays when there is nothing to scroll. */
  isScrollbarAlwaysShown(orientation: number): boolean {
    return this.builtInBars.isAlwaysShown(this.builtInBars.axis('isScrollbarAlwaysShown', orientation));
  }

  /** Scrolls down by scroll units, or up if negative, and sends the event. Returns false if it was at the end. */
  scrollLines(lines: number): boolean {
    const bars = this.builtInBars;
    return bars.step(bars.y, toInteger('scrollLines', 'lines', lines) * bars.y.unit, 'line');
  }

  /** Scrolls down by pages, or up if negative, and sends the event. Returns false if it was at the end. */
  scrollPages(pages: number): boolean {
    const bars = this.builtInBars;
    return bars.step(bars.y, toInteger('scrollPages', 'pages', pages) * bars.y.page, 'page');
  }

  /** The same as `scrollLines(-1)`. */
  lineUp(): boolean {
    return this.scrollLines(-1);
  }

  /** The same as `scrollLines(1)`. */
  lineDown(): boolean {
    return this.scrollLines(1);
  }

  /** The same as `scrollPages(-1)`. */
  pageUp(): boolean {
    return this.scrollPages(-1);
  }

  /** The same as `scrollPages(1)`. */
  pageDown(): boolean {
    return this.scrollPages(1);
  }

  /** Moves the pixels and children right and down, or those that `rect` touches, and repaints what that uncovers. */
  scrollWindow(dx: number, dy: number, rect: Rect | null = null): void {
    const { x, y } = toPoint('scrollWindow', dx, dy);
    const area = rect ? { ...toPoint('scrollWindow', rect), ...toSize('scrollWindow', rect) } : undefined;
    this[NODE].sizing.noteChildPlaced();
    shiftContent(this[NODE], x, y, area);
  }

  /** Replaces the style. Borders and scrollbars follow at once. */
  override setWindowStyleFlag(style: number): void {
    super.setWindowStyleFlag(style);
    if (this.#bars || this[NODE].style & ALWAYS_SHOW_SB) this.builtInBars.update();
  }

  /** @internal */
  override arrangeFrameArea(): void {
    super.arrangeFrameArea();
    this.#bars?.arrange();
  }

  /** @internal Sets up the DC of an erase or paint event, before any handler sees it. */
  prepareForPaint(_dc: DC): void {
    // A plain window draws in client coordinates.
  }
}
