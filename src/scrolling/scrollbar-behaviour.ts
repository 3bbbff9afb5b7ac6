import { clamp } from '../../render/geometry.js';
import { Brush, TRANSPARENT_PEN, type Colour, type DC } from '../../render/index.js';
import { VERTICAL } from '../base/directions.js';
import { guarded } from '../events/dispatch-context.js';
import { EVT_LEAVE_WINDOW, EVT_LEFT_DOWN, EVT_LEFT_UP, EVT_MOTION } from '../events/mouse-event-types.js';
import type { MouseEvent } from '../events/mouse-events.js';
import { EVT_PAINT } from '../events/paint-events.js';
import { EVT_MOUSE_PRESS_CANCELLED } from '../events/pointer-events.js';
import { eagerControls, touchDragClaims } from '../input/touch/touch-drags.js';
import { theme } from '../theme/theme.js';
import { NODE } from '../tree/node.js';
import type { Window } from '../window/window.js';

/** Milliseconds until a press on the trough repeats, and between repeats. */
const REPEAT_DELAY = 350;
const REPEAT_INTERVAL = 60;
/** Pixels left free at each end of the trough. */
const END_MARGIN = 3;

/** What a scrollbar shows, in any one unit. It is read afresh each time. */
export interface ScrollbarModel {
  readonly orientation: number;
  readonly position: number;
  readonly thumb: number;
  readonly range: number;
  readonly page: number;
}

/** What the user did to a scrollbar. */
export type ScrollbarAction = 'pageUp' | 'pageDown' | 'track' | 'release';

/** Makes a window look and act as a scrollbar. It changes no position: the listener does, and refreshes the window. */
export class ScrollbarBehaviour {
  readonly #window: Window;
  readonly #model: ScrollbarModel;
  readonly #listener: (action: ScrollbarAction, position: number) => void;
  #isHovered = false;
  #isPressed = false;
  /** Where the pointer is along the bar. */
  #pointer = 0;
  /** Where the pointer and the position were when the thumb was taken. */
  #grip: { pointer: number; position: number } | null = null;
  #repeat: NodeJS.Timeout | undefined;

  /** `listener` gets the position that the user asks for, within the range. */
  constructor(window: Window, model: ScrollbarModel, listener: (action: ScrollbarAction, position: number) => void) {
    this.#window = window;
    this.#model = model;
    this.#listener = listener;
    window.setDoubleClick(false);
    window.bind(EVT_PAINT, ({ dc }) => this.#paint(dc));
    window.bind(EVT_LEFT_DOWN, (event) => this.#onPress(event));
    window.bind(EVT_MOTION, (event) => this.#onMotion(event));
    window.bind(EVT_LEAVE_WINDOW, () => this.#setHovered(false));
    window.bind(EVT_LEFT_UP, () => this.#onRelease());
    window.bind(EVT_MOUSE_PRESS_CANCELLED, () => this.#onRelease());
    eagerControls.set(window[NODE], () => ({ axis: this.#isVertical ? 'y' : 'x', hold: true }));
    // Once it has the press, not even its own window takes the drag.
    touchDragClaims.set(window[NODE], () => (this.#isPressed ? 'keep' : null));
    window[NODE].onDestroy(() => clearTimeout(this.#repeat));
  }

  get #isVertical(): boolean {
    return this.#model.orientation === VERTICAL;
  }

  get #limit(): number {
    return Math.max(0, this.#model.range - this.#model.thumb);
  }

  /** The thumb's place along the bar, and how far it can travel, in pixels. */
  #measure(): { start: number; length: number; travel: number } {
    const { width, height } = this.#window.getClientSize();
    const { position, thumb, range } = this.#model;
    const trough = Math.max(0, (this.#isVertical ? height : width) - 2 * END_MARGIN);
    const least = Math.min(theme().scrollbar.minThumbLength, trough / 2);
    const length = Math.round(clamp((trough * thumb) / (range || 1), least, Math.max(least, trough - 1)));
    const travel = trough - length;
    return { start: END_MARGIN + Math.round((travel * position) / (this.#limit || 1)), length, travel };
  }

  #paint(dc: DC): void {
    const look = theme().scrollbar;
    const { width, height } = this.#window.getClientSize();
    const isUsable = this.#limit > 0 && this.#window[NODE].isEnabled;
    const isActive = isUsable && (this.#isHovered || this.#grip !== null);
    const thickness = isActive ? look.activeThumbWidth : look.thumbWidth;
    const side = Math.floor(((this.#isVertical ? width : height) - thickness) / 2);
    const drawPill = (colour: Colour, start: number, length: number): void => {
      if (length <= 0) return;
      dc.setBrush(new Brush(colour));
      if (this.#isVertical) dc.drawRoundedRectangle(side, start, thickness, length, thickness / 2);
      else dc.drawRoundedRectangle(start, side, length, thickness, thickness / 2);
    };
    const { start, length, travel } = this.#measure();
    dc.setPen(TRANSPARENT_PEN);
    // A bar that stands by itself has no window edge to show how long it is.
    if (isActive || !isUsable || !this.#window[NODE].isPart) drawPill(look.trough, END_MARGIN, length + travel);
    if (this.#limit === 0) return;
    const resting = isUsable ? look.thumb : look.trough;
    drawPill(this.#grip ? look.pressedThumb : isActive ? look.hoveredThumb : resting, start, length);
  }

  #onPress(event: MouseEvent): void {
    this.#isPressed = true;
    this.#follow(event);
    if (this.#limit === 0) return;
    const { start, length, travel } = this.#measure();
    const side = this.#sideOfPointer();
    if (side !== 0 && !event.shiftDown()) return this.#page(side, REPEAT_DELAY);
    const jump = side === 0 ? 0 : ((this.#pointer - start - length / 2) * this.#limit) / (travel || 1);
    this.#grip = { pointer: this.#pointer, position: this.#model.position + jump };
    this.#window.refresh();
    if (side !== 0) this.#ask('track', this.#grip.position);
  }

  #onMotion(event: MouseEvent): void {
    this.#follow(event);
    if (!event.leftIsDown()) this.#setHovered(true);
    if (!this.#grip) return;
    const moved = this.#pointer - this.#grip.pointer;
    this.#ask('track', this.#grip.position + (moved * this.#limit) / (this.#measure().travel || 1));
  }

  #onRelease(): void {
    this.#isPressed = false;
    clearTimeout(this.#repeat);
    if (!this.#grip) return;
    this.#grip = null;
    this.#window.refresh();
    this.#listener('release', this.#model.position);
  }

  /** Pages for as long as the press lasts, but never takes the thumb past the pointer. */
  #page(direction: number, delay: number): void {
    clearTimeout(this.#repeat);
    this.#repeat = setTimeout(() => guarded(() => this.#page(direction, REPEAT_INTERVAL)), delay).unref();
    if (this.#sideOfPointer() !== direction) return;
    this.#ask(direction < 0 ? 'pageUp' : 'pageDown', this.#model.position + direction * this.#model.page);
  }

  #ask(action: ScrollbarAction, wanted: number): void {
    const position = clamp(Math.round(wanted), 0, this.#limit);
    if (position !== this.#model.position) this.#listener(action, position);
  }

  /** -1 before the thumb, 0 on it and 1 after it. A thumb at an end owns the margin there. */
  #sideOfPointer(): number {
    const { start, length } = this.#measure();
    const { position } = this.#model;
    if (this.#pointer < start && position > 0) return -1;
    return this.#pointer >= start + length && position < this.#limit ? 1 : 0;
  }

  #follow(event: MouseEvent): void {
    this.#pointer = this.#isVertical ? event.getY() : event.getX();
  }

  #setHovered(isHovered: boolean): void {
    if (this.#isHovered === isHovered) return;
    this.#isHovered = isHovered;
    this.#window.refresh();
  }
}
