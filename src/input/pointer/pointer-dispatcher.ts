import type { EventType } from '../../events/event-type.js';
import { Event } from '../../events/event.js';
import {
  EVT_ENTER_WINDOW,
  EVT_LEAVE_WINDOW,
  EVT_MOTION,
  EVT_MOUSEWHEEL,
  MOUSE_BTN_LEFT,
  MOUSE_BTN_RIGHT,
} from '../../events/mouse-event-types.js';
import { BUTTON_EVENTS, MouseEvent, type WheelTurn } from '../../events/mouse-events.js';
import { ContextMenuEvent, EVT_CONTEXT_MENU, EVT_MOUSE_PRESS_CANCELLED } from '../../events/pointer-events.js';
import type { PointerButton } from '../../platform/seat/input-sink.js';
import type { WindowNode } from '../../tree/node.js';
import { focusFromClick } from '../focus/focus.js';
import { hitAt, inClient, nearestEnabled, pixelOf, receiverOf, takesInput, type Hit, type Spot } from '../hit-test.js';
import type { Interceptors } from '../interceptors.js';
import type { CaptureStack } from './capture.js';
import { ClickCounter, withoutDoubleClicks } from './pointer-clicks.js';

/** How far apart the presses of a double click may be. */
const POINTER_REACH = 5;
const FINGER_REACH = 24;

/** The windows that a finger is over. An idle pointer that comes, moves or goes, as GNOME's does, must not undo its press. */
const touched = new WeakSet<WindowNode>();

/** Sends mouse events for one source, the pointer or a finger: it keeps the hover and the implicit grab. */
export class MouseDispatcher {
  readonly #capture: CaptureStack;
  readonly #interceptors: Interceptors;
  readonly #isTouch: boolean;
  readonly #clicks: ClickCounter;
  #hovered: WindowNode | null = null;
  /** The held buttons, as `1 << button`. */
  #held = 0;
  /** The held buttons whose release no window is to get. */
  #muted = 0;
  /** The window that got the first press, until the last release. */
  #pressed: WindowNode | null = null;

  constructor(capture: CaptureStack, interceptors: Interceptors, source: 'pointer' | 'touch') {
    this.#capture = capture;
    this.#interceptors = interceptors;
    this.#isTouch = source === 'touch';
    this.#clicks = new ClickCounter(this.#isTouch ? FINGER_REACH : POINTER_REACH);
  }

  /** The window that was last told that the pointer is over it. */
  get hovered(): WindowNode | null {
    return this.#hovered;
  }

  /** The window that gets all events wherever the pointer is, through the capture or a press. */
  get holder(): WindowNode | null {
    return this.#capture.holder ?? this.#pressed;
  }

  /** Whether any button is held. */
  get isHeld(): boolean {
    return this.#held !== 0;
  }

  /** The window at a spot, unless an interceptor covers it. */
  hit(spot: Spot): Hit | null {
    return this.#interceptors.cover(spot) ? null : hitAt(spot);
  }

  /** Sends the leave and enter events that are due. */
  updateHover(spot: Spot): void {
    if (this.#under(spot) === this.#hovered) return;
    this.endHover(spot);
    // Looked up again, since the leave handler may have changed anything.
    const node = (this.#hovered = this.#under(spot));
    if (node && this.#isTouch) touched.add(node);
    if (node && !this.#givesWayOn(node)) node.send(this.createEvent(EVT_ENTER_WINDOW, node, spot));
  }

  /** Sends the hovered window its leave event, or leaves that to a finger that is still on it. */
  endHover(spot: Spot): void {
    const node = this.#hovered;
    this.#hovered = null;
    if (node && this.#isTouch) touched.delete(node);
    if (node && !node.isDying && !touched.has(node)) node.send(this.createEvent(EVT_LEAVE_WINDOW, node, spot));
  }

  /** Sends a motion. */
  move(spot: Spot): void {
    this.updateHover(spot);
    const node = this.#muted && !this.holder ? null : this.#target();
    if (node && !this.#givesWayOn(node)) node.send(this.createEvent(EVT_MOTION, node, spot));
  }

  #givesWayOn(node: WindowNode): boolean {
    return !this.#isTouch && !this.isHeld && touched.has(node);
  }

  /** Sends a press, with the focus change before it and the context menu after it. */
  down(spot: Spot, button: PointerButton, movesFocus = true): void {
    this.updateHover(spot);
    const node = this.#target();
    if (!node) return this.swallowDown(button);
    this.#held |= 1 << button;
    this.#muted &= ~(1 << button);
    this.#pressed ??= node;
    const count = this.#clicks.press(node, button, spot);
    if (movesFocus && button === MOUSE_BTN_LEFT && !this.#capture.holder) focusFromClick(node);
    if (!takesInput(node)) return;
    const isDouble = count % 2 === 0 && !withoutDoubleClicks.has(node);
    const event = this.createEvent(BUTTON_EVENTS[button][isDouble ? 'doubleClick' : 'down'], node, spot);
    event.clickCount = count;
    if (!node.send(event) && button === MOUSE_BTN_RIGHT) this.askForContextMenu(spot, node);
  }

  /** Sends a release. */
  up(spot: Spot, button: PointerButton): void {
    const isMuted = (this.#muted & (1 << button)) !== 0;
    this.updateHover(spot);
    const node = isMuted ? null : this.#target();
    this.#release(button);
    if (!node) return;
    const event = this.createEvent(BUTTON_EVENTS[button].up, node, spot);
    event.clickCount = this.#clicks.countOf(button);
    node.send(event);
  }

  /** Sends a wheel event to the window, then to each parent in its own coordinates until one takes it. */
  scroll(spot: Spot, wheel: WheelTurn): void {
    this.updateHover(spot);
    // A disabled control or a border must not stop the page around it from scrolling.
    let node = this.holder ?? nearestEnabled(this.hit(spot)?.node ?? null);
    while (node && takesInput(node)) {
      const parent = node.visualParent;
      const event = this.createEvent(EVT_MOUSEWHEEL, node, spot);
      event.wheel = wheel;
      // The application gets it once, after the last window.
      if (!parent) return void node.send(event);
      event.setId(node.id);
      event.setEventObject(node.window);
      if (node.eventHandler.processEventLocally(event)) return;
      node = parent;
    }
  }

  /** Sends `EVT_CONTEXT_MENU`, by default to the pressed window. Returns whether it was handled. */
  askForContextMenu(spot: Spot, node = this.#pressed): boolean {
    if (!node || !takesInput(node)) return false;
    return node.send(new ContextMenuEvent(EVT_CONTEXT_MENU, node.id, pixelOf(spot.onScreen)));
  }

  /** Notes a press that no window gets. */
  swallowDown(button: PointerButton): void {
    this.#held |= 1 << button;
    this.#muted |= 1 << button;
    this.#clicks.reset();
  }

  /** Notes a release that no window gets. If one got the press, that is cancelled. */
  swallowUp(button: PointerButton): void {
    if (this.#held & ~this.#muted & (1 << button)) this.cancelPress();
    this.#release(button);
  }

  /** Ends the press without a release, and with it any capture on its surface. One by a popup goes on. */
  cancelPress(): void {
    const node = this.#takePress();
    if (!node) return;
    this.#capture.revoke((captor) => captor.root === node.root);
    node.send(new Event(EVT_MOUSE_PRESS_CANCELLED));
  }

  /** Cancels the press if its window can no longer take input. */
  dropWithdrawn(): void {
    if (!this.#pressed || takesInput(this.#pressed)) return;
    // A window may hide itself and hand the drag to another, which is then owed the release.
    const heir = this.#capture.holder;
    const node = this.#pressed;
    if (heir && takesInput(heir)) this.#pressed = heir;
    else this.#takePress();
    if (!node.isDying) node.send(new Event(EVT_MOUSE_PRESS_CANCELLED));
  }

  /** The source is gone: no held button will report its release. */
  abandon(spot: Spot): void {
    this.cancelPress();
    this.#held = this.#muted = 0;
    this.endHover(spot);
  }

  /** An event with the present state, in a window's client coordinates or else in screen coordinates. */
  createEvent(type: EventType, node: WindowNode | null, spot: Spot): MouseEvent {
    const event = new MouseEvent(type);
    event.setPosition(pixelOf(node ? inClient(node, spot) : spot.onScreen));
    event.setTimestamp(spot.input.time);
    event.setModifiers(spot.input.modifiers);
    event.heldButtons = this.#held;
    event.isEmulated = this.#isTouch;
    return event;
  }

  #takePress(): WindowNode | null {
    const node = this.#pressed;
    this.#pressed = null;
    this.#muted = this.#held;
    if (node) this.#clicks.reset();
    return node;
  }

  #release(button: PointerButton): void {
    this.#held &= ~(1 << button);
    this.#muted &= this.#held;
    if (this.#held === this.#muted) this.#pressed = null;
  }

  #target(): WindowNode | null {
    const node = this.holder ?? this.#hovered;
    return node && takesInput(node) ? node : null;
  }

  /** The window that should be hovered. While one holds the pointer, no other is. */
  #under(spot: Spot): WindowNode | null {
    const { holder } = this;
    if (!holder) return receiverOf(this.hit(spot));
    const hit = hitAt(spot);
    const isInside =
      hit?.node === holder ? hit.isInClient : hit?.node.root === holder.root && holder.contains(hit.node);
    return isInside ? holder : null;
  }
}
