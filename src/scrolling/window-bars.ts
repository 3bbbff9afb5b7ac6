import type { Size } from '../../render/geometry.js';
import { badArgument } from '../base/arguments.js';
import { HORIZONTAL, VERTICAL } from '../base/directions.js';
import type { EventType } from '../events/event-type.js';
import { chainHandles } from '../events/evt-handler.js';
import { EVT_MOUSEWHEEL, MOUSE_WHEEL_HORIZONTAL } from '../events/mouse-event-types.js';
import type { MouseEvent } from '../events/mouse-events.js';
import * as events from '../events/scroll-events.js';
import { CURSOR_ARROW } from '../input/cursor/cursor-ids.js';
import { Cursor } from '../input/cursor/cursor.js';
import { theme } from '../theme/theme.js';
import { clientRect } from '../tree/coordinates.js';
import { rightwardsIn } from '../tree/direction.js';
import { NODE, type WindowNode } from '../tree/node.js';
import { invalidate } from '../tree/painting/invalidation.js';
import { sendSizeEvent, setRect, updateInsets } from '../tree/placement.js';
import { setShown } from '../tree/structure.js';
import { ScrollAxis } from './axis.js';
import { ScrollbarBehaviour } from './scrollbar-behaviour.js';
import { ALWAYS_SHOW_SB, HSCROLL, SHOW_SB_ALWAYS, SHOW_SB_DEFAULT, VSCROLL } from './styles.js';

const BAR_EVENTS = {
  pageUp: events.EVT_SCROLLWIN_PAGEUP,
  pageDown: events.EVT_SCROLLWIN_PAGEDOWN,
  track: events.EVT_SCROLLWIN_THUMBTRACK,
  release: events.EVT_SCROLLWIN_THUMBRELEASE,
};

/** What the bars scroll, in a window that does its own scrolling. */
export interface ScrolledContent {
  /** The content's size in pixels, if the client area were `view`. `isAgain`: only the view has changed since. */
  measure(view: Size, isAgain: boolean): Size;
  /** Moves the content to the axes' positions. */
  follow(): void;
}

/** One window's scroll positions, and the bars that show them. */
export class WindowBars {
  readonly x = new ScrollAxis(HORIZONTAL);
  readonly y = new ScrollAxis(VERTICAL);
  content: ScrolledContent | null = null;
  /** The window that they belong to. */
  readonly node: WindowNode;
  readonly #parts = new Map<ScrollAxis, WindowNode>();
  /** The room that the bars have taken. */
  #room = { right: 0, bottom: 0 };
  /** While the window hears of a change of bars, more may come but none may go, so they cannot flicker for ever. */
  #isAnnouncing = false;

  constructor(node: WindowNode) {
    this.node = node;
    // Bound this late, it would run before a handler that the program already has.
    if (chainHandles(node.eventHandler, EVT_MOUSEWHEEL)) return;
    node.window.bind(EVT_MOUSEWHEEL, (event) => event.skip(!this.#turnWheel(event)));
  }

  /** The axis for an orientation that a program gave to `call`. */
  axis(call: string, orientation: number): ScrollAxis {
    if (orientation === HORIZONTAL) return this.x;
    if (orientation === VERTICAL) return this.y;
    throw badArgument(call, 'HORIZONTAL or VERTICAL', orientation);
  }

  /** Whether the style leaves the axis free to scroll. With neither scroll style, both are. */
  allows(axis: ScrollAxis): boolean {
    const style = this.node.style & (HSCROLL | VSCROLL);
    return style === 0 || (style & (axis === this.x ? HSCROLL : VSCROLL)) !== 0;
  }

  /** Whether the axis has a bar even with nothing to scroll. */
  isAlwaysShown(axis: ScrollAxis): boolean {
    if (axis.visibility !== SHOW_SB_DEFAULT) return axis.visibility === SHOW_SB_ALWAYS;
    return (this.node.style & ALWAYS_SHOW_SB) !== 0 && this.allows(axis);
  }

  /** Whether the axis has a bar now. */
  isShown(axis: ScrollAxis): boolean {
    return (axis === this.x ? this.#room.bottom : this.#room.right) > 0;
  }

  /** Call after changing an axis or the content. Sends a size event, and returns true, if a bar came or went. */
  update(): boolean {
    if (!this.arrange()) return false;
    const wasAnnouncing = this.#isAnnouncing;
    this.#isAnnouncing = true;
    try {
      sendSizeEvent(this.node);
    } finally {
      this.#isAnnouncing = wasAnnouncing;
    }
    return true;
  }

  /** As `update`, without the size event. */
  arrange(): boolean {
    const node = this.node;
    if (node.isDying) return false;
    const { right, bottom } = (this.#room = this.#chooseRoom());
    if (right || bottom) (node.reservations ??= new Map()).set(this, { left: 0, top: 0, right, bottom });
    else node.reservations?.delete(this);
    const isChanged = updateInsets(node);
    const { x, y, width, height } = clientRect(node);
    for (const axis of [this.x, this.y]) {
      axis.position = axis.clamp(axis.position);
      const isShown = this.isShown(axis);
      const part = this.#parts.get(axis) ?? (isShown ? this.#createPart(axis) : null);
      if (!part || node.isDying) continue;
      setRect(
        part,
        axis === this.x ? { x, y: y + height, width, height: bottom } : { x: x + width, y, width: right, height },
      );
      setShown(part, isShown);
      invalidate(part);
    }
    this.content?.follow();
    return isChanged;
  }

  /** Goes to the nearest position that exists, and sends no event. Returns whether that is a change. */
  moveTo(axis: ScrollAxis, wanted: number, refresh = true): boolean {
    const position = axis.clamp(wanted);
    if (position === axis.position || this.node.isDying) return false;
    axis.position = position;
    const part = this.#parts.get(axis);
    if (part && refresh) invalidate(part);
    this.content?.follow();
    return true;
  }

  /** Moves for the user, and sends the event if anything changed. Returns whether it did. */
  scrollTo(axis: ScrollAxis, wanted: number, type: EventType): boolean {
    if (!this.moveTo(axis, wanted)) return false;
    this.notify(axis, type);
    return true;
  }

  /** Moves for the user, with the events of a whole drag of the thumb. */
  dragTo(axis: ScrollAxis, wanted: number): void {
    if (this.scrollTo(axis, wanted, BAR_EVENTS.track)) this.notify(axis, BAR_EVENTS.release);
  }

  /** The axis that one of the bars shows. */
  axisOf(part: WindowNode): ScrollAxis {
    return this.#parts.get(this.x) === part ? this.x : this.y;
  }

  /** Scrolls by a distance, as lines or as pages. */
  step(axis: ScrollAxis, distance: number, kind: 'line' | 'page'): boolean {
    const up = kind === 'line' ? events.EVT_SCROLLWIN_LINEUP : events.EVT_SCROLLWIN_PAGEUP;
    const down = kind === 'line' ? events.EVT_SCROLLWIN_LINEDOWN : events.EVT_SCROLLWIN_PAGEDOWN;
    return this.scrollTo(axis, axis.advance(distance), distance < 0 ? up : down);
  }

  /** Sends a scroll event with the present position. */
  notify(axis: ScrollAxis, type: EventType): void {
    const event = new events.ScrollWinEvent(type, axis.positionInUnits, axis.orientation);
    event.isCarriedOut = true;
    if (!this.node.isDying) this.node.send(event);
  }

  /** Starts from no bars and only adds, so the answer depends on the outer size alone. Leaves the axes measured. */
  #chooseRoom(): { right: number; bottom: number } {
    const { rect, insets } = this.node;
    const { width } = theme().scrollbar;
    const fullWidth = rect.width - insets.left - insets.right + this.#room.right;
    const fullHeight = rect.height - insets.top - insets.bottom + this.#room.bottom;
    let { right, bottom } = this.#isAnnouncing ? this.#room : { right: 0, bottom: 0 };
    for (let isAgain = false; ; isAgain = true) {
      this.#measure({ width: Math.max(0, fullWidth - right), height: Math.max(0, fullHeight - bottom) }, isAgain);
      const addsRight = right === 0 && this.#needsBar(this.y);
      const addsBottom = bottom === 0 && this.#needsBar(this.x);
      if (!(addsRight || addsBottom) || width === 0) return { right, bottom };
      if (addsRight) right = width;
      else bottom = width;
    }
  }

  #measure(view: Size, isAgain: boolean): void {
    if (!this.content || !(this.x.rate || this.y.rate)) return;
    const size = this.content.measure(view, isAgain);
    for (const [axis, side] of [
      [this.x, 'width'],
      [this.y, 'height'],
    ] as const) {
      if (!axis.rate) continue;
      axis.thumb = view[side];
      axis.range = this.allows(axis) ? Math.max(size[side], view[side]) : view[side];
    }
  }

  #needsBar(axis: ScrollAxis): boolean {
    return this.isAlwaysShown(axis) || (axis.visibility === SHOW_SB_DEFAULT && axis.limit > 0 && this.allows(axis));
  }

  #createPart(axis: ScrollAxis): WindowNode {
    const window = this.node.window.createScrollbarPart();
    window.setCursor(new Cursor(CURSOR_ARROW));
    new ScrollbarBehaviour(window, axis, (action, position) => {
      if (action === 'release') this.notify(axis, BAR_EVENTS.release);
      else this.scrollTo(axis, position, BAR_EVENTS[action]);
    });
    this.#parts.set(axis, window[NODE]);
    return window[NODE];
  }

  /** Returns false where there is no further to go, so that a parent may scroll. */
  #turnWheel(event: MouseEvent): boolean {
    const isSideways = event.getWheelAxis() === MOUSE_WHEEL_HORIZONTAL;
    const axis = isSideways || event.shiftDown() ? this.x : this.y;
    const isSmooth = event.isSmoothScroll() && axis.rate > 0;
    const rightwards = rightwardsIn(this.node);
    const notches = ((isSideways ? rightwards : -1) * event.getWheelRotation()) / event.getWheelDelta();
    const pixels = isSideways ? rightwards * event.getPixelDelta().x : event.getPixelDelta().y;
    const lines = axis === this.x ? event.getColumnsPerAction() : event.getLinesPerAction();
    const distance = isSmooth ? pixels : notches * Math.min(lines * axis.line, axis.page);
    if (event.controlDown() || !this.allows(axis) || !axis.canMove(distance || pixels)) return false;
    if (isSmooth) this.scrollTo(axis, axis.advance(distance), events.EVT_SCROLLWIN_THUMBTRACK);
    else this.step(axis, distance, 'line');
    return true;
  }
}
