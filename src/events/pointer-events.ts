import type { Point } from '../../render/geometry.js';
import { toPoint } from '../base/arguments.js';
import { DefaultPosition } from '../base/defaults.js';
import type { Window } from '../window/window.js';
import { CommandEvent } from './command-event.js';
import { EventType } from './event-type.js';
import { Event } from './event.js';

/** The user asked for a context menu. It climbs through the parents. */
export class ContextMenuEvent extends CommandEvent {
  #position: Point;

  constructor(type: EventType = EVT_CONTEXT_MENU, id = 0, position: Point = DefaultPosition) {
    super(type, id);
    this.#position = toPoint('new ContextMenuEvent', position);
  }

  /** @internal */
  override get isCommand(): boolean {
    return false;
  }

  /** Where to show the menu, in screen coordinates; (-1, -1) if the keyboard asked. */
  getPosition(): Point {
    return this.#position;
  }

  /** Sets the position. */
  setPosition(position: Point): void {
    this.#position = toPoint('setPosition', position);
  }
}

/** The window lost the capture without releasing it. */
export class MouseCaptureLostEvent extends Event {
  constructor(id = 0) {
    super(EVT_MOUSE_CAPTURE_LOST, id);
  }
}

/** The window no longer has the capture, for whatever reason. */
export class MouseCaptureChangedEvent extends Event {
  readonly #captured: Window | null;

  constructor(id = 0, captured: Window | null = null) {
    super(EVT_MOUSE_CAPTURE_CHANGED, id);
    this.#captured = captured;
  }

  /** The window that has it now. */
  getCapturedWindow(): Window | null {
    return this.#captured;
  }
}

/** A right press that no handler took, a long touch, the Menu key or Shift+F10. */
export const EVT_CONTEXT_MENU = new EventType<ContextMenuEvent>('EVT_CONTEXT_MENU');
/**
 * The capture was taken away: cancel what it was for, and do not release it. The window was hidden, disabled or
 * destroyed, a press was taken away, or the pointer was unplugged.
 */
export const EVT_MOUSE_CAPTURE_LOST = new EventType<MouseCaptureLostEvent>('EVT_MOUSE_CAPTURE_LOST');
/** The capture was released, lost or passed to another window. */
export const EVT_MOUSE_CAPTURE_CHANGED = new EventType<MouseCaptureChangedEvent>('EVT_MOUSE_CAPTURE_CHANGED');
/**
 * A press on the window will get no release, and must not count as a click. The window was hidden or disabled, or the
 * pointer or finger was taken away.
 */
export const EVT_MOUSE_PRESS_CANCELLED = new EventType('EVT_MOUSE_PRESS_CANCELLED');
