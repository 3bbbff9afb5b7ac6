import type { EventType } from '../../events/event-type.js';
import { MOUSE_BTN_LEFT } from '../../events/mouse-event-types.js';
import {
  EVT_TOUCH_BEGIN,
  EVT_TOUCH_CANCEL,
  EVT_TOUCH_END,
  EVT_TOUCH_MOVE,
  TouchEvent,
} from '../../events/touch-events.js';
import type { SurfaceInput, TouchSink } from '../../platform/seat/input-sink.js';
import type { WindowNode } from '../../tree/node.js';
import { inClient, locate, receiverOf, takesInput, type Spot } from '../hit-test.js';
import type { Interceptors } from '../interceptors.js';
import type { CaptureStack } from '../pointer/capture.js';
import { MouseDispatcher } from '../pointer/pointer-dispatcher.js';
import { EmulatedPress } from './touch-emulation.js';

interface Finger {
  readonly id: number;
  readonly isPrimary: boolean;
  spot: Spot;
  /** The window that gets its touch events. */
  node: WindowNode | null;
  press: EmulatedPress | null;
}

/** Takes touches to the windows, and has one finger act as the mouse for windows that ignore them. */
export class TouchRouter implements TouchSink {
  /** Whether the latest finger has turned out to scroll, and so is no tap on what lies under it. */
  hasScrolled = false;
  readonly #interceptors: Interceptors;
  readonly #mouse: MouseDispatcher;
  readonly #fingers = new Map<number, Finger>();

  constructor(capture: CaptureStack, interceptors: Interceptors) {
    this.#interceptors = interceptors;
    this.#mouse = new MouseDispatcher(capture, interceptors, 'touch');
  }

  /** Whether any finger is down. */
  get isTouched(): boolean {
    return this.#fingers.size > 0;
  }

  /** See `TouchSink`. */
  down(id: number, input: SurfaceInput): void {
    this.cancel(id);
    const spot = locate(input);
    if (!spot) return;
    const finger: Finger = { id, isPrimary: this.#fingers.size === 0, spot, node: null, press: null };
    this.#fingers.set(id, finger);
    this.hasScrolled = false;
    if (this.#swallows('down', finger)) return;
    finger.node = receiverOf(this.#mouse.hit(spot));
    const node = finger.node;
    if (node?.send(createEvent(EVT_TOUCH_BEGIN, node, finger))) return;
    // The handler may have withdrawn its window, and the one beneath was not touched.
    if (finger.node !== node || !this.#fingers.has(id)) return;
    if ([...this.#fingers.values()].some(({ press }) => press)) return;
    finger.press = new EmulatedPress(this.#mouse, spot, (by) => {
      this.hasScrolled = by === 'drag';
      endTouch(finger, EVT_TOUCH_CANCEL);
    });
    finger.press.begin();
  }

  /** See `TouchSink`. */
  move(id: number, input: SurfaceInput): void {
    const finger = this.#follow(id, input);
    if (!finger || this.#swallows('move', finger)) return;
    finger.node?.send(createEvent(EVT_TOUCH_MOVE, finger.node, finger));
    finger.press?.move(finger.spot);
  }

  /** See `TouchSink`. */
  up(id: number, input: SurfaceInput): void {
    const finger = this.#follow(id, input);
    if (!finger) return;
    const isSwallowed = this.#swallows('up', finger);
    endTouch(finger, isSwallowed ? EVT_TOUCH_CANCEL : EVT_TOUCH_END);
    this.#fingers.delete(id);
    if (isSwallowed) finger.press?.cancel();
    else finger.press?.end(finger.spot);
  }

  /** See `TouchSink`. Interceptors see it as a `leave`. */
  cancel(id: number): void {
    const finger = this.#fingers.get(id);
    if (!finger) return;
    this.#fingers.delete(id);
    this.#swallows('leave', finger);
    endTouch(finger, EVT_TOUCH_CANCEL);
    finger.press?.cancel();
  }

  /** Cancels every touch, as when a modal dialog opens or the compositor starts a move. */
  cancelAll(): void {
    for (const id of [...this.#fingers.keys()]) this.cancel(id);
  }

  /** Cancels the touches of windows that can no longer take input. */
  dropWithdrawn(): void {
    for (const finger of this.#fingers.values()) {
      // No `up` need come for a surface that is gone.
      if (finger.spot.input.surface.isDisposed) this.cancel(finger.id);
      if (finger.node && !takesInput(finger.node)) endTouch(finger, EVT_TOUCH_CANCEL);
      finger.press?.dropWithdrawn();
    }
  }

  #follow(id: number, input: SurfaceInput): Finger | null {
    const spot = locate(input);
    if (!spot) this.cancel(id);
    const finger = this.#fingers.get(id);
    if (!finger || !spot) return null;
    finger.spot = spot;
    return finger;
  }

  #swallows(kind: 'down' | 'move' | 'up' | 'leave', { id, spot }: Finger): boolean {
    const button = kind === 'down' || kind === 'up' ? MOUSE_BTN_LEFT : null;
    return this.#interceptors.swallow({ kind, spot, button, finger: id });
  }
}

/** Sends the finger's last touch event. */
function endTouch(finger: Finger, type: EventType): void {
  const { node } = finger;
  finger.node = null;
  if (node && !node.isDying) node.send(createEvent(type, node, finger));
}

function createEvent(type: EventType, node: WindowNode, { id, isPrimary, spot }: Finger): TouchEvent {
  const event = new TouchEvent(type);
  event.setPosition(inClient(node, spot));
  event.setSequenceId(id);
  event.setPrimary(isPrimary);
  event.setTimestamp(spot.input.time);
  event.setModifiers(spot.input.modifiers);
  return event;
}
