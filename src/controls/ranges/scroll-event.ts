import { toInteger } from '../../base/arguments.js';
import { CommandEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';

/** The user moved a slider or a scroll bar. The position has already changed. */
export class ScrollEvent extends CommandEvent {
  #orientation = 0;

  constructor(type: EventType, id = 0, position = 0, orientation = 0) {
    super(type, id);
    this.setPosition(position);
    this.setOrientation(orientation);
  }

  /** The new position. */
  getPosition(): number {
    return this.getInt();
  }

  /** Sets the position. */
  setPosition(position: number): void {
    this.setInt(toInteger('setPosition', 'position', position));
  }

  /** `HORIZONTAL` or `VERTICAL`. */
  getOrientation(): number {
    return this.#orientation;
  }

  /** Sets the orientation. */
  setOrientation(orientation: number): void {
    this.#orientation = toInteger('setOrientation', 'orientation', orientation);
  }
}

/** Moved to the minimum. */
export const EVT_SCROLL_TOP = new EventType<ScrollEvent>('EVT_SCROLL_TOP');
/** Moved to the maximum. */
export const EVT_SCROLL_BOTTOM = new EventType<ScrollEvent>('EVT_SCROLL_BOTTOM');
/** An arrow key or the wheel moved it towards the minimum. */
export const EVT_SCROLL_LINEUP = new EventType<ScrollEvent>('EVT_SCROLL_LINEUP');
/** An arrow key or the wheel moved it towards the maximum. */
export const EVT_SCROLL_LINEDOWN = new EventType<ScrollEvent>('EVT_SCROLL_LINEDOWN');
/** A page key, Ctrl+arrow or a press on a bar's trough moved it a page towards the minimum. */
export const EVT_SCROLL_PAGEUP = new EventType<ScrollEvent>('EVT_SCROLL_PAGEUP');
/** A page key, Ctrl+arrow or a press on a bar's trough moved it a page towards the maximum. */
export const EVT_SCROLL_PAGEDOWN = new EventType<ScrollEvent>('EVT_SCROLL_PAGEDOWN');
/** The thumb is being dragged. */
export const EVT_SCROLL_THUMBTRACK = new EventType<ScrollEvent>('EVT_SCROLL_THUMBTRACK');
/** The thumb was let go. */
export const EVT_SCROLL_THUMBRELEASE = new EventType<ScrollEvent>('EVT_SCROLL_THUMBRELEASE');
/** A move is over: sent after each step, and once after a drag that moved. */
export const EVT_SCROLL_CHANGED = new EventType<ScrollEvent>('EVT_SCROLL_CHANGED');
/** Every kind of `ScrollEvent`. */
export const EVT_SCROLL = new EventType<ScrollEvent>('EVT_SCROLL', [
  EVT_SCROLL_TOP,
  EVT_SCROLL_BOTTOM,
  EVT_SCROLL_LINEUP,
  EVT_SCROLL_LINEDOWN,
  EVT_SCROLL_PAGEUP,
  EVT_SCROLL_PAGEDOWN,
  EVT_SCROLL_THUMBTRACK,
  EVT_SCROLL_THUMBRELEASE,
  EVT_SCROLL_CHANGED,
]);
/** The user changed a slider's value, by any means. */
export const EVT_SLIDER = new EventType<CommandEvent>('EVT_SLIDER');
/** The user changed a scroll bar's position, by any means. */
export const EVT_SCROLLBAR = new EventType<CommandEvent>('EVT_SCROLLBAR');
