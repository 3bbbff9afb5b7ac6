import type { DC } from '../../render/index.js';
import { EventType } from './event-type.js';
import { Event } from './event.js';

/** Part of a window must be drawn. */
export class PaintEvent extends Event {
  constructor(
    id: number,
    /** Draws on the client area, clipped to the update region. It works until the handler returns. */
    readonly dc: DC,
  ) {
    super(EVT_PAINT, id);
  }

  /** The same as `dc`. */
  getDC(): DC {
    return this.dc;
  }
}

/** Part of a window's background must be drawn, before its paint event. */
export class EraseEvent extends PaintEvent {
  constructor(id: number, dc: DC) {
    super(id, dc);
    this.setEventType(EVT_ERASE_BACKGROUND);
  }
}

/** Draw the window's content. */
export const EVT_PAINT = new EventType<PaintEvent>('EVT_PAINT');
/** Draw the window's background. The area already has the background colour. */
export const EVT_ERASE_BACKGROUND = new EventType<EraseEvent>('EVT_ERASE_BACKGROUND');
