import { toInteger } from '../base/arguments.js';
import { EventType } from './event-type.js';
import { Event } from './event.js';

/** The user scrolled a window. The position has already changed. It does not climb to parents. */
export class ScrollWinEvent extends Event {
  #position: number;
  #orientation: number;
  /** @internal False on one that a program made, which a scrolled window then carries out. */
  isCarriedOut = false;

  constructor(type: EventType, position = 0, orientation = 0) {
    super(type);
    this.#position = toInteger('new ScrollWinEvent', 'position', position);
    this.#orientation = toInteger('new ScrollWinEvent', 'orientation', orientation);
  }

  /** The new position, in scroll units. */
  getPosition(): number {
    return this.#position;
  }

  /** Sets the position. */
  setPosition(position: number): void {
    this.#position = toInteger('setPosition', 'position', position);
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

/** Scrolled to the start. */
export const EVT_SCROLLWIN_TOP = new EventType<ScrollWinEvent>('EVT_SCROLLWIN_TOP');
/** Scrolled to the end. */
export const EVT_SCROLLWIN_BOTTOM = new EventType<ScrollWinEvent>('EVT_SCROLLWIN_BOTTOM');
/** Scrolled up or left by lines. */
export const EVT_SCROLLWIN_LINEUP = new EventType<ScrollWinEvent>('EVT_SCROLLWIN_LINEUP');
/** Scrolled down or right by lines. */
export const EVT_SCROLLWIN_LINEDOWN = new EventType<ScrollWinEvent>('EVT_SCROLLWIN_LINEDOWN');
/** Scrolled up or left by pages. */
export const EVT_SCROLLWIN_PAGEUP = new EventType<ScrollWinEvent>('EVT_SCROLLWIN_PAGEUP');
/** Scrolled down or right by pages. */
export const EVT_SCROLLWIN_PAGEDOWN = new EventType<ScrollWinEvent>('EVT_SCROLLWIN_PAGEDOWN');
/** The thumb is being dragged, or the content by a finger or a touchpad. */
export const EVT_SCROLLWIN_THUMBTRACK = new EventType<ScrollWinEvent>('EVT_SCROLLWIN_THUMBTRACK');
/** The thumb was let go, or content that a finger moved came to rest. */
export const EVT_SCROLLWIN_THUMBRELEASE = new EventType<ScrollWinEvent>('EVT_SCROLLWIN_THUMBRELEASE');
/** Every kind of `ScrollWinEvent`. */
export const EVT_SCROLLWIN = new EventType<ScrollWinEvent>('EVT_SCROLLWIN', [
  EVT_SCROLLWIN_TOP,
  EVT_SCROLLWIN_BOTTOM,
  EVT_SCROLLWIN_LINEUP,
  EVT_SCROLLWIN_LINEDOWN,
  EVT_SCROLLWIN_PAGEUP,
  EVT_SCROLLWIN_PAGEDOWN,
  EVT_SCROLLWIN_THUMBTRACK,
  EVT_SCROLLWIN_THUMBRELEASE,
]);
