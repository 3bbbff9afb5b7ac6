import type { Point } from '../../../render/geometry.js';
import { guarded } from '../../events/dispatch-context.js';
import { EventType } from '../../events/event-type.js';
import type { Event } from '../../events/event.js';
import { EVT_KILL_FOCUS } from '../../events/focus-events.js';
import { EVT_KEY_DOWN, EVT_KEY_UP, KeyEvent } from '../../events/key-events.js';
import { WXK_ESCAPE, WXK_RETURN, WXK_SPACE } from '../../events/keys/key-codes.js';
import { withoutKeypad } from '../../events/keys/key-traits.js';
import {
  EVT_ENTER_WINDOW,
  EVT_LEAVE_WINDOW,
  EVT_LEFT_DCLICK,
  EVT_LEFT_DOWN,
  EVT_LEFT_UP,
  EVT_MOTION,
} from '../../events/mouse-event-types.js';
import { MouseEvent } from '../../events/mouse-events.js';
import { EVT_MOUSE_PRESS_CANCELLED } from '../../events/pointer-events.js';
import { eagerControls } from '../../input/touch/touch-drags.js';
import { runtime } from '../../runtime/runtime.js';
import { NODE } from '../../tree/node.js';
import type { Window } from '../../window/window.js';

const PRESS_INPUT = new EventType<Event>('PRESS_INPUT', [
  EVT_ENTER_WINDOW,
  EVT_LEAVE_WINDOW,
  EVT_MOTION,
  EVT_LEFT_DOWN,
  EVT_LEFT_DCLICK,
  EVT_LEFT_UP,
  EVT_MOUSE_PRESS_CANCELLED,
  EVT_KEY_DOWN,
  EVT_KEY_UP,
  EVT_KILL_FOCUS,
]);

/** Milliseconds until a held press first repeats, and between repeats. */
const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 50;

/** A finger may have rested for a while before its press was passed on. */
function firstDelay(press: MouseEvent): number {
  const rested = press.isFromTouch() ? performance.now() - runtime().input.interceptors.lastPressTime : 0;
  return Math.max(REPEAT_INTERVAL, REPEAT_DELAY - rested);
}

/** How a window answers presses. Zones are compared with `===`; without `zoneAt` the window is the one zone `true`. */
export interface PressOptions<Zone> {
  /** The zone was clicked. This may destroy the window. */
  readonly onActivate: (zone: Zone) => void;
  /** The zone at a point inside the client area. Where it is null, mouse events are left to other handlers. */
  readonly zoneAt?: (point: Point) => Zone | null;
  /** The keys that press: Space acts on release, Enter at once. None by default. */
  readonly keys?: 'space' | 'space-enter';
  /** The zone that keys press; needed with `zoneAt`. */
  readonly keyZone?: () => Zone | null;
  /** Whether a zone acts as the pointer goes down and then over and over, instead of on release. */
  readonly repeats?: boolean | ((zone: Zone) => boolean);
  /** Repaints a zone whose look changed. By default the whole window is repainted. */
  readonly refreshZone?: (zone: Zone) => void;
}

/** Follows the pointer, a finger and keys over a window, and tells it what is hovered, pressed and clicked. */
export class PressTracker<Zone = true> {
  readonly #window: Window;
  readonly #options: PressOptions<Zone>;
  #under: Zone | null = null;
  #held: Zone | null = null;
  #heldByKey: Zone | null = null;
  #timer: NodeJS.Timeout | undefined;

  constructor(window: Window, options: PressOptions<Zone>) {
    this.#window = window;
    this.#options = options;
    window.bind(PRESS_INPUT, (event) => this.#onInput(event));
    if (!options.repeats) return;
    eagerControls.set(window[NODE], (point) => {
      const zone = this.#zoneAt(point);
      return zone !== null && this.#repeats(zone) ? { hold: true } : null;
    });
  }

  /** The zone that should look hovered. */
  get hovered(): Zone | null {
    const isFree = this.#held === null || this.#held === this.#under;
    return this.#under !== null && isFree && this.#window[NODE].isEnabled ? this.#under : null;
  }

  /** The zone that should look pressed. */
  get pressed(): Zone | null {
    return this.#heldByKey ?? (this.#held === this.#under ? this.#held : null);
  }

  /** Whether any zone is hovered. */
  get isHovered(): boolean {
    return this.hovered !== null;
  }

  /** Whether any zone is pressed. */
  get isPressed(): boolean {
    return this.pressed !== null;
  }

  /** Ends the press, if there is one, without a click. */
  cancel(): void {
    clearTimeout(this.#timer);
    this.#update(this.#under, null, null);
  }

  #onInput(event: Event): void {
    let isUsed = false;
    if (event instanceof MouseEvent) isUsed = this.#onMouse(event);
    else if (event instanceof KeyEvent) isUsed = this.#onKey(event);
    else if (event.getEventType() === EVT_KILL_FOCUS) this.#update(this.#under, this.#held, null);
    else this.cancel();
    if (!isUsed) event.skip();
  }

  #onMouse(event: MouseEvent): boolean {
    const zone = event.leaving() ? null : this.#zoneAt(event.getPosition());
    const isDown = event.leftDown() || event.leftDClick();
    // A program's handler may have kept the release from us.
    const held = isDown ? zone : event.leftIsDown() ? this.#held : null;
    const released = event.leftUp() ? this.#held : null;
    if (isDown || held === null) clearTimeout(this.#timer);
    this.#update(zone, held, this.#heldByKey);
    if (isDown && zone !== null && this.#repeats(zone)) this.#repeat(zone, firstDelay(event));
    else if (released !== null && released === zone && !this.#repeats(zone)) this.#options.onActivate(zone);
    return isDown ? zone !== null : released !== null;
  }

  #onKey(event: KeyEvent): boolean {
    const { keys, keyZone, onActivate } = this.#options;
    if (!keys) return false;
    const code = withoutKeypad(event.getKeyCode());
    const held = this.#heldByKey;
    const isUp = event.getEventType() === EVT_KEY_UP;
    if (held !== null && code === (isUp ? WXK_SPACE : WXK_ESCAPE)) {
      this.#update(this.#under, this.#held, null);
      if (isUp) onActivate(held);
      return true;
    }
    const isPressKey = code === WXK_SPACE || (code === WXK_RETURN && keys === 'space-enter');
    if (isUp || !isPressKey || event.hasModifiers()) return false;
    const zone = keyZone ? keyZone() : (true as Zone);
    if (zone === null || event.isAutoRepeat()) return zone !== null;
    this.#update(this.#under, this.#held, code === WXK_SPACE ? zone : null);
    if (code === WXK_RETURN) onActivate(zone);
    return true;
  }

  #zoneAt(point: Point): Zone | null {
    const { width, height } = this.#window.getClientSize();
    if (point.x < 0 || point.y < 0 || point.x >= width || point.y >= height) return null;
    return this.#options.zoneAt ? this.#options.zoneAt(point) : (true as Zone);
  }

  #repeats(zone: Zone): boolean {
    const { repeats = false } = this.#options;
    return typeof repeats === 'function' ? repeats(zone) : repeats;
  }

  #repeat(zone: Zone, delay: number): void {
    if (this.#window[NODE].isDying) return;
    this.#timer = setTimeout(() => guarded(() => this.#repeat(zone, REPEAT_INTERVAL)), delay).unref();
    if (this.#under === zone) this.#options.onActivate(zone);
  }

  #update(under: Zone | null, held: Zone | null, heldByKey: Zone | null): void {
    if (under === this.#under && held === this.#held && heldByKey === this.#heldByKey) return;
    const zones = new Set([this.#under, this.#held, this.#heldByKey, under, held, heldByKey]);
    this.#under = under;
    this.#held = held;
    this.#heldByKey = heldByKey;
    if (this.#window[NODE].isDying) return;
    const { refreshZone } = this.#options;
    if (!refreshZone) return this.#window.refresh();
    for (const zone of zones) if (zone !== null) refreshZone(zone);
  }
}
