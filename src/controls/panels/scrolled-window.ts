import { ORIGIN, type Point, type Rect, type Size } from '../../../render/geometry.js';
import { DC } from '../../../render/index.js';
import { badArgument, toInstance, toInteger, toPoint, toSize } from '../../base/arguments.js';
import { HORIZONTAL } from '../../base/directions.js';
import { EVT_CHAR, type KeyEvent } from '../../events/key-events.js';
import { EVT_PAINT } from '../../events/paint-events.js';
import * as events from '../../events/scroll-events.js';
import { lastFocusIn } from '../../input/focus/focus-order.js';
import { LAYOUT } from '../../layout/client.js';
import { inset, NARROWEST, NATURAL, type Flow, type Question } from '../../layout/flow.js';
import type { Sizer } from '../../layout/sizer.js';
import type { ScrollAxis } from '../../scrolling/axis.js';
import { focusRevealers, keepViewFor } from '../../scrolling/focus-follower.js';
import { scrollByKey } from '../../scrolling/keys.js';
import { KineticScroller } from '../../scrolling/kinetic.js';
import { shiftContent } from '../../scrolling/shift.js';
import { HSCROLL, SHOW_SB_ALWAYS, SHOW_SB_DEFAULT, SHOW_SB_NEVER, VSCROLL } from '../../scrolling/styles.js';
import { theme } from '../../theme/theme.js';
import { originOnScreen, rectFromScreen } from '../../tree/coordinates.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import { limitSize } from '../../tree/sizing.js';
import { clientChildren } from '../../tree/structure.js';
import { TAB_TRAVERSAL } from '../../tree/styles.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window, WindowKind, WindowOptions } from '../../window/window.js';
import { Panel } from './panel.js';

/** The most that the best size asks for along a direction that scrolls. */
const BEST_VIEW_LENGTH = 80;
/** Room shown around a newly focused child, for its focus ring. */
const FOCUS_MARGIN = 6;

/**
 * A panel that shows a part of a larger, virtual area. It scrolls along each direction that has a scroll rate. Paint
 * handlers draw in virtual coordinates; mouse events, children and the update region use client coordinates.
 */
export class ScrolledWindow extends Panel {
  static {
    throwsOnceDestroyed(this);
  }

  readonly #kinetic: KineticScroller;
  /** Where the pixels and the children have been moved to. */
  #offset = ORIGIN;
  #movesPixels = { x: true, y: true };
  #takesKeys = true;
  /** A width at which wrapping content is taller than the best size, and the flow for which that holds. */
  #overflow: { readonly flow: Flow | null; readonly width: number } | null = null;

  constructor(parent: Window, options?: WindowOptions);
  /** @internal */
  constructor(parent: Window, options: WindowOptions | undefined, kind: WindowKind);
  constructor(parent: Window, options?: WindowOptions, kind?: WindowKind) {
    super(parent, options, { name: 'scrolledWindow', style: HSCROLL | VSCROLL, ...kind });
    const node = this[NODE];
    // Choosing the directions by style must not cost a form its Tab key.
    if (kind?.style === undefined) node.style |= TAB_TRAVERSAL;
    this.builtInBars.content = {
      measure: (view, isAgain) => this.#measure(view, isAgain),
      follow: () => this.#follow(),
    };
    this.#kinetic = new KineticScroller(node, this.builtInBars);
    focusRevealers.set(node, (focus, part) => this.#reveal(focus, part));
    this.bind(EVT_PAINT, ({ dc }) => this.onDraw(dc));
    this.bind(EVT_CHAR, (event) => event.skip(!this.#scrollByKey(event)));
    this.bind(events.EVT_SCROLLWIN, (event) => this.#carryOut(event));
  }

  /** @internal The virtual point at the client area's corner, in whole pixels. */
  get scrollOffset(): Point {
    return this.#offset;
  }

  /** Sets the pixels in a scroll unit. Along a direction with 0, the window does not scroll. */
  setScrollRate(xStep: number, yStep: number): void {
    this.#setRate(toPoint('setScrollRate', xStep, yStep));
    this.#contentChanged();
  }

  /** The pixels in a scroll unit. */
  getScrollPixelsPerUnit(): Point {
    return { x: this.builtInBars.x.rate, y: this.builtInBars.y.rate };
  }

  /** Sets the scroll rate, and the virtual size and position in scroll units. Repaints, unless `noRefresh`. */
  setScrollbars(
    pixelsPerUnitX: number,
    pixelsPerUnitY: number,
    noUnitsX: number,
    noUnitsY: number,
    xPos = 0,
    yPos = 0,
    noRefresh = false,
  ): void {
    const rate = toPoint('setScrollbars', pixelsPerUnitX, pixelsPerUnitY);
    const units = toSize('setScrollbars', noUnitsX, noUnitsY);
    const start = toPoint('setScrollbars', xPos, yPos);
    this.#setRate(rate);
    const { x, y } = this.builtInBars;
    this.setVirtualSize(Math.max(0, x.rate * units.width), Math.max(0, y.rate * units.height));
    if (this[NODE].isDying) return;
    if (!noRefresh) this.refresh();
    this.scroll(start);
  }

  /** Scrolls to a position in scroll units, and sends no event. A -1 leaves that direction alone. */
  scroll(position: Point): void;
  scroll(x: number, y: number): void;
  scroll(first: Point | number, second?: number): void {
    const { x, y } = toPoint('scroll', first, second);
    const bars = this.builtInBars;
    this.#moveTo(x === -1 ? bars.x.position : x * bars.x.rate, y === -1 ? bars.y.position : y * bars.y.rate);
  }

  /** Scrolls so that this virtual pixel is at the corner, or as near as can be, and sends no event. */
  scrollToPixel(position: Point): void;
  scrollToPixel(x: number, y: number): void;
  scrollToPixel(first: Point | number, second?: number): void {
    const { x, y } = toPoint('scrollToPixel', first, second);
    this.#moveTo(x, y);
  }

  /** Scrolls as little as shows a rectangle in virtual coordinates, or the start of one that is too large. */
  scrollIntoView(rect: Rect): void {
    const { x, y } = toPoint('scrollIntoView', rect);
    const { width, height } = toSize('scrollIntoView', rect);
    const nearest = ({ position, thumb }: ScrollAxis, start: number, length: number): number =>
      Math.min(start, Math.max(position, start + length - thumb));
    this.#moveTo(nearest(this.builtInBars.x, x, width), nearest(this.builtInBars.y, y, height));
  }

  /** The position in whole scroll units. The view may lie between two: `calcUnscrolledPosition(0, 0)` is exact. */
  getViewStart(): Point {
    const { x, y } = this.builtInBars;
    return { x: x.rate && x.positionInUnits, y: y.rate && y.positionInUnits };
  }

  /** The same as `getViewStart`. */
  viewStart(): Point {
    return this.getViewStart();
  }

  /** A virtual point in client coordinates. */
  calcScrolledPosition(point: Point): Point;
  calcScrolledPosition(x: number, y: number): Point;
  calcScrolledPosition(first: Point | number, second?: number): Point {
    const { x, y } = toPoint('calcScrolledPosition', first, second);
    return { x: x - this.#offset.x, y: y - this.#offset.y };
  }

  /** A client point, such as a mouse event's, in virtual coordinates. */
  calcUnscrolledPosition(point: Point): Point;
  calcUnscrolledPosition(x: number, y: number): Point;
  calcUnscrolledPosition(first: Point | number, second?: number): Point {
    const { x, y } = toPoint('calcUnscrolledPosition', first, second);
    return { x: x + this.#offset.x, y: y + this.#offset.y };
  }

  /** How many scroll units a page goes. */
  getScrollPageSize(orientation: number): number {
    const axis = this.builtInBars.axis('getScrollPageSize', orientation);
    return axis.page / axis.unit;
  }

  /** Sets how many scroll units a page goes. With 0, it goes by as many as are in view. */
  setScrollPageSize(orientation: number, pageSize: number): void {
    const axis = this.builtInBars.axis('setScrollPageSize', orientation);
    axis.pageUnits = Math.max(0, toInteger('setScrollPageSize', 'pageSize', pageSize));
  }

  /**
   * Sets the DC's device origin so that it draws in virtual coordinates. Paint events come with that done. Doing it
   * again is harmless; `dc.setDeviceOrigin(0, 0)` goes back to client coordinates.
   */
  doPrepareDC(dc: DC): void {
    toInstance('doPrepareDC', dc, DC).setDeviceOrigin(0 - this.#offset.x, 0 - this.#offset.y);
  }

  /** The same as `doPrepareDC`. */
  prepareDC(dc: DC): void {
    this.doPrepareDC(dc);
  }

  /** Override to draw the content, in virtual coordinates. It is called unless a paint handler takes the event. */
  onDraw(_dc: DC): void {
    // The background is all that a bare scrolled window shows.
  }

  /** With false, scrolling that way repaints everything instead of moving pixels: for drawing that stays in place. */
  enableScrolling(xScrolling: boolean, yScrolling: boolean): void {
    this.#movesPixels = { x: Boolean(xScrolling), y: Boolean(yScrolling) };
  }

  /** Sets when each bar shows: `SHOW_SB_DEFAULT`, `SHOW_SB_ALWAYS` or `SHOW_SB_NEVER`. */
  showScrollbars(horizontal: number, vertical: number): void {
    for (const value of [horizontal, vertical]) {
      if ([SHOW_SB_NEVER, SHOW_SB_DEFAULT, SHOW_SB_ALWAYS].includes(value)) continue;
      throw badArgument('showScrollbars', 'SHOW_SB_DEFAULT, SHOW_SB_ALWAYS or SHOW_SB_NEVER', value);
    }
    this.builtInBars.x.visibility = horizontal;
    this.builtInBars.y.visibility = vertical;
    this.#contentChanged();
  }

  /** Leaves the arrow, page, Home and End keys to the program. */
  disableKeyboardScrolling(): void {
    this.#takesKeys = false;
  }

  /** Override, and return false, to keep the view where it is when this window inside gets the focus. */
  shouldScrollToChildOnFocus(_child: Window): boolean {
    return true;
  }

  /**
   * Sets the size of the content. With a sizer, each layout sets it to what that needs. It takes no memory, and may be
   * up to 2²⁹ pixels a side. A size handler may set it: a bar that this would take away again at once stays.
   */
  override setVirtualSize(size: Size): void;
  override setVirtualSize(width: number, height: number): void;
  override setVirtualSize(first: Size | number, height?: number): void {
    super.setVirtualSize(toSize('setVirtualSize', first, height));
    this.#contentChanged();
  }

  /** Makes the virtual size what the sizer or the children need, and lays them out. */
  override fitInside(): void {
    if (this.getSizer()) super.fitInside();
    else if (clientChildren(this[NODE]).length > 0) this.setVirtualSize(this.#childrenExtent());
  }

  /** Brings the virtual size and the bars up to date with the sizer, and places the children. Returns true. */
  override layout(): boolean {
    if (this.getSizer()) this.builtInBars.update();
    return this[NODE].isDying || super.layout();
  }

  /** Takes the focus, or passes it to a child, without scrolling: a click on the background keeps the view. */
  override setFocus(): void {
    const node = this[NODE];
    super.setFocus();
    const focus = lastFocusIn(node.root);
    if (focus && focus !== node && node.contains(focus)) keepViewFor(focus);
  }

  /**
   * The content's size, but at most 80 pixels along a direction that scrolls, and with room for that direction's bar.
   * So give the window a proportion or a minimum size.
   */
  override doGetBestSize(): Size {
    const bars = this.builtInBars;
    const [scrollsX, scrollsY] = [bars.x, bars.y].map((axis) => axis.rate > 0 && bars.allows(axis));
    if (!scrollsX && !scrollsY) return super.doGetBestSize();
    const { sizing } = this[NODE];
    const sizer = this.getSizer();
    sizing.followsChildren = !sizer;
    // The answer must not depend on which bars show now, or a parent's layout could make them come and go.
    const room = (axis: ScrollAxis, scrolls?: boolean): number => {
      const mayShow = bars.isAlwaysShown(axis) || (scrolls && axis.visibility !== SHOW_SB_NEVER);
      return theme().scrollbar.width * ((mayShow ? 1 : 0) - (bars.isShown(axis) ? 1 : 0));
    };
    const { question } = this[LAYOUT];
    // The height that it asks for is one at which the content needs no bar.
    const { width, height } =
      sizer && question
        ? this.#askForBest(
            sizer,
            scrollsY === true,
            inset(question, room(bars.y, scrollsY && question.side === 'width')),
          )
        : (sizer?.getMinSize() ?? limitSize(this.#childrenExtent(), sizing.virtual, sizing.maxVirtual));
    const outer = this.clientToWindowSize({
      width: scrollsX ? Math.min(width, BEST_VIEW_LENGTH) : width,
      height: scrollsY ? Math.min(height, BEST_VIEW_LENGTH) : height,
    });
    return { width: outer.width + room(bars.y, scrollsY), height: outer.height + room(bars.x, scrollsX) };
  }

  /** @internal */
  override layoutRect(): Rect {
    const { x, y } = this.builtInBars;
    const { width, height } = super.layoutRect();
    const client = this.getClientSize();
    if (!x.rate && !y.rate) return { ...ORIGIN, width, height };
    return {
      x: 0 - this.#offset.x,
      y: 0 - this.#offset.y,
      width: x.rate ? x.range : client.width,
      height: y.rate ? y.range : client.height,
    };
  }

  /** @internal */
  override prepareForPaint(dc: DC): void {
    this.doPrepareDC(dc);
  }

  /** @internal */
  override handleUnusedKey(event: KeyEvent): boolean {
    return this.#scrollByKey(event) || super.handleUnusedKey(event);
  }

  #scrollByKey(event: KeyEvent): boolean {
    return this.#takesKeys && scrollByKey(this.builtInBars, event);
  }

  #setRate(rate: Point): void {
    for (const side of ['x', 'y'] as const) {
      const axis = this.builtInBars[side];
      if (rate[side] > 0 !== axis.rate > 0) axis.position = axis.thumb = axis.range = 0;
      axis.rate = Math.max(0, rate[side]);
    }
  }

  #contentChanged(): void {
    this.invalidateBestSize();
    if (!this.builtInBars.update() && !this[NODE].isDying && this.getSizer()) super.layout();
  }

  #measure(view: Size, isAgain: boolean): Size {
    const { sizing } = this[NODE];
    const sizer = this.getSizer();
    if (!sizer) return sizing.virtual;
    let size: Size;
    if (this[LAYOUT].flow) {
      if (!isAgain) sizer.answer(NATURAL);
      const { height } = this.#askContent(sizer, { side: 'height', width: view.width });
      size = { width: sizer.answer(NARROWEST).width, height };
      // A `WrapSizer` that is too tall, and can scroll only sideways, spreads that way.
      if (height > view.height && this.#scrollsSideways && !this.builtInBars.y.rate && sizer.widthForHeight) {
        size = { width: sizer.widthForHeight(view.height), height: view.height };
      }
    } else {
      if (isAgain && !sizer.adapts) return sizing.virtual;
      if (!this.#scrollsSideways) sizer.informFirstDirection(HORIZONTAL, view.width, -1);
      size = sizer.getMinSize();
    }
    return (sizing.virtual = limitSize(size, sizing.minVirtual, sizing.maxVirtual));
  }

  get #scrollsSideways(): boolean {
    return this.builtInBars.x.rate > 0 && this.builtInBars.allows(this.builtInBars.x);
  }

  /** Content that overflows at one width does at any smaller. Not asking again keeps nested scrolling linear. */
  #askForBest(sizer: Sizer, scrollsY: boolean, question: Question): Size {
    if (!scrollsY || question.side === 'width') return this.#askContent(sizer, question);
    const { flow } = this[LAYOUT];
    const { width } = question;
    if (this.#overflow?.flow === flow && width > 0 && width <= this.#overflow.width)
      return { width, height: BEST_VIEW_LENGTH };
    const size = this.#askContent(sizer, question);
    if (size.height >= BEST_VIEW_LENGTH) this.#overflow = { flow, width };
    return size;
  }

  /** Content wraps to the view, and scrolls sideways only once it can be no narrower. */
  #askContent(sizer: Sizer, question: Question): Size {
    if (question.side === 'width' || !this.#scrollsSideways) return sizer.answer(question);
    const { minVirtual, maxVirtual } = this[NODE].sizing;
    const { width } = limitSize(sizer.answer(NARROWEST), minVirtual, maxVirtual);
    return sizer.answer({ side: 'height', width: Math.max(width, question.width) });
  }

  #childrenExtent(): Size {
    let width = 0;
    let height = 0;
    for (const { rect, isShown } of clientChildren(this[NODE])) {
      if (!isShown) continue;
      width = Math.max(width, this.#offset.x + rect.x + rect.width);
      height = Math.max(height, this.#offset.y + rect.y + rect.height);
    }
    return { width, height };
  }

  #moveTo(x: number, y: number): void {
    const bars = this.builtInBars;
    this.#kinetic.stop();
    if (bars.x.rate) bars.moveTo(bars.x, x);
    if (bars.y.rate) bars.moveTo(bars.y, y);
  }

  #follow(): void {
    const { x, y } = this.builtInBars;
    const offset = { x: x.rate && x.position, y: y.rate && y.position };
    const dx = this.#offset.x - offset.x;
    const dy = this.#offset.y - offset.y;
    if (dx === 0 && dy === 0) return;
    this.#offset = offset;
    const repaints = (dx !== 0 && !this.#movesPixels.x) || (dy !== 0 && !this.#movesPixels.y);
    shiftContent(this[NODE], dx, dy, undefined, repaints);
  }

  #reveal(focus: WindowNode, part?: Rect | null): void {
    const { x, y } = this.builtInBars;
    if ((x.limit === 0 && y.limit === 0) || !this.shouldScrollToChildOnFocus(focus.window)) return;
    const area = rectFromScreen(this[NODE], part ?? { ...focus.rect, ...originOnScreen(focus) });
    const nearest = ({ position, thumb }: ScrollAxis, start: number, length: number): number => {
      const end = start + length;
      const isSeenEnough = length > thumb ? start < thumb && end > 0 : start >= 0 && end <= thumb;
      if (isSeenEnough) return position;
      const margin = Math.max(0, Math.min(FOCUS_MARGIN, (thumb - length) >> 1));
      return position + Math.min(start - margin, Math.max(0, end + margin - thumb));
    };
    const target = {
      x: nearest(x, area.x, area.width),
      y: nearest(y, area.y, area.height),
    };
    if (target.x !== x.position || target.y !== y.position) this.#moveTo(target.x, target.y);
  }

  /** Scrolls as an event says that a program made. */
  #carryOut(event: events.ScrollWinEvent): void {
    event.skip();
    if (event.isCarriedOut) return;
    const axis = this.builtInBars.axis('ScrollWinEvent', event.getOrientation());
    const { position, unit, page, limit } = axis;
    const targets = new Map([
      [events.EVT_SCROLLWIN_TOP, 0],
      [events.EVT_SCROLLWIN_BOTTOM, limit],
      [events.EVT_SCROLLWIN_LINEUP, position - unit],
      [events.EVT_SCROLLWIN_LINEDOWN, position + unit],
      [events.EVT_SCROLLWIN_PAGEUP, position - page],
      [events.EVT_SCROLLWIN_PAGEDOWN, position + page],
    ]);
    const wanted = [...targets].find(([type]) => type === event.getEventType())?.[1];
    this.builtInBars.moveTo(axis, wanted ?? event.getPosition() * unit);
  }
}
