import { clamp } from '../../../render/geometry.js';
import { HORIZONTAL, VERTICAL } from '../../base/directions.js';
import type { CommandEvent } from '../../events/command-event.js';
import type { EventType } from '../../events/event-type.js';
import { EVT_CHAR, type KeyEvent } from '../../events/key-events.js';
import * as keys from '../../events/keys/key-codes.js';
import { withoutKeypad } from '../../events/keys/key-traits.js';
import { EVT_MOUSEWHEEL, MOUSE_WHEEL_HORIZONTAL } from '../../events/mouse-event-types.js';
import type { MouseEvent } from '../../events/mouse-events.js';
import { keyIn, rightwardsIn } from '../../tree/direction.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window, WindowKind } from '../../window/window.js';
import { Control, type ControlOptions } from '../control.js';
import { WheelNotches } from './range-input.js';
import * as scroll from './scroll-event.js';

/** The numbers behind a slider or a scroll bar. */
export interface RangeState {
  value: number;
  min: number;
  max: number;
  line: number;
  page: number;
}

/** What sliders and scroll bars share: a position between limits, its keys and wheel, and its events. */
export abstract class RangeControl extends Control {
  static {
    throwsOnceDestroyed(this);
  }

  /** @internal */
  protected readonly rangeState: RangeState = { value: 0, min: 0, max: 0, line: 1, page: 1 };
  readonly #changeType: EventType<CommandEvent>;
  readonly #wheel = new WheelNotches();
  #hasTracked = false;

  /** @internal */
  constructor(parent: Window, options: ControlOptions | undefined, kind: WindowKind, type: EventType<CommandEvent>) {
    super(parent, options, kind);
    this.#changeType = type;
    this.bind(EVT_CHAR, (event) => event.skip(!this.#useKey(event)));
    this.bind(EVT_MOUSEWHEEL, (event) => (this.takesWheel ? this.#useWheel(event) : event.skip()));
  }

  /** Whether it runs from top to bottom. */
  isVertical(): boolean {
    return this.hasFlag(VERTICAL);
  }

  /** @internal Whether the minimum is at the right or the bottom. */
  protected get isInverse(): boolean {
    return false;
  }

  /** @internal Whether the wheel moves it now, rather than what it lies in. */
  protected get takesWheel(): boolean {
    return true;
  }

  /** @internal Moves within the limits, and sends nothing. Returns whether that was a change. */
  protected placeAt(wanted: number): boolean {
    const state = this.rangeState;
    const value = clamp(Math.round(wanted), state.min, state.max) | 0;
    if (value === state.value) return false;
    state.value = value;
    this.refresh();
    return true;
  }

  /** @internal Moves for the user, and says so. */
  protected moveByUser(wanted: number, type: EventType<scroll.ScrollEvent>): void {
    if (!this.placeAt(wanted)) return;
    const isTracking = type === scroll.EVT_SCROLL_THUMBTRACK;
    this.#hasTracked ||= isTracking;
    this.#send(type);
    if (!isTracking) this.#send(scroll.EVT_SCROLL_CHANGED);
    if (!this[NODE].isDying) this.sendCommand(this.#changeType, this.rangeState.value);
  }

  /** @internal The user let go of the thumb. */
  protected releaseThumb(): void {
    const hasMoved = this.#hasTracked;
    this.#hasTracked = false;
    this.#send(scroll.EVT_SCROLL_THUMBRELEASE);
    if (hasMoved) this.#send(scroll.EVT_SCROLL_CHANGED);
  }

  /** @internal Moves by lines or pages; a positive count is towards the maximum. */
  protected stepByUser(count: number, unit: 'line' | 'page'): void {
    const back = unit === 'line' ? scroll.EVT_SCROLL_LINEUP : scroll.EVT_SCROLL_PAGEUP;
    const on = unit === 'line' ? scroll.EVT_SCROLL_LINEDOWN : scroll.EVT_SCROLL_PAGEDOWN;
    this.moveByUser(this.rangeState.value + count * this.rangeState[unit], count < 0 ? back : on);
  }

  /** @internal The change of value that "up" stands for, by key or wheel: 1 or -1. */
  protected get upwards(): number {
    return -this.#rightwards;
  }

  get #rightwards(): number {
    return this.isInverse ? -1 : 1;
  }

  #useKey(event: KeyEvent): boolean {
    if (event.altDown() || event.metaDown()) return false;
    const key = keyIn(this[NODE], withoutKeypad(event.getKeyCode()));
    const unit = event.controlDown() ? 'page' : 'line';
    if (key === keys.WXK_LEFT) this.stepByUser(-this.#rightwards, unit);
    else if (key === keys.WXK_RIGHT) this.stepByUser(this.#rightwards, unit);
    else if (key === keys.WXK_UP) this.stepByUser(this.upwards, unit);
    else if (key === keys.WXK_DOWN) this.stepByUser(-this.upwards, unit);
    else if (event.controlDown()) return false;
    else if (key === keys.WXK_PAGEUP) this.stepByUser(this.upwards, 'page');
    else if (key === keys.WXK_PAGEDOWN) this.stepByUser(-this.upwards, 'page');
    else if (key === keys.WXK_HOME) this.moveByUser(this.rangeState.min, scroll.EVT_SCROLL_TOP);
    else if (key === keys.WXK_END) this.moveByUser(this.rangeState.max, scroll.EVT_SCROLL_BOTTOM);
    else return false;
    return true;
  }

  #useWheel(event: MouseEvent): void {
    const isSideways = event.getWheelAxis() === MOUSE_WHEEL_HORIZONTAL;
    const direction = isSideways ? this.#rightwards * rightwardsIn(this[NODE]) : this.upwards;
    this.stepByUser(this.#wheel.take(event) * direction, 'line');
  }

  #send(type: EventType<scroll.ScrollEvent>): void {
    const node = this[NODE];
    const orientation = node.style & VERTICAL ? VERTICAL : HORIZONTAL;
    node.send(new scroll.ScrollEvent(type, node.id, this.rangeState.value, orientation));
  }
}
