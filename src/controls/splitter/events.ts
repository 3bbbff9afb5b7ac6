import type { Point } from '../../../render/geometry.js';
import { toInteger } from '../../base/arguments.js';
import { NotifyEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';
import type { Window } from '../../window/window.js';

/** The user did something with a splitter's sash. */
export class SplitterEvent extends NotifyEvent {
  /** @internal */
  point: Point = { x: 0, y: 0 };
  /** @internal */
  removed: Window | null = null;

  /** Where the sash is going, or has gone. */
  getSashPosition(): number {
    return this.getInt();
  }

  /** In a changing event, sends the sash elsewhere; -1 keeps it where it is. */
  setSashPosition(position: number): void {
    this.setInt(toInteger('setSashPosition', 'the position', position));
  }

  /** In an unsplit event, the pane that was taken out. */
  getWindowBeingRemoved(): Window | null {
    return this.removed;
  }

  /** The x of a double click, in the splitter. */
  getX(): number {
    return this.point.x;
  }

  /** The y of a double click, in the splitter. */
  getY(): number {
    return this.point.y;
  }
}

/** The user is moving the sash. A handler may veto the step or change the position. */
export const EVT_SPLITTER_SASH_POS_CHANGING = new EventType<SplitterEvent>('EVT_SPLITTER_SASH_POS_CHANGING');
/** The user has moved the sash. A veto puts it back. */
export const EVT_SPLITTER_SASH_POS_CHANGED = new EventType<SplitterEvent>('EVT_SPLITTER_SASH_POS_CHANGED');
/** The sash was double-clicked. A veto keeps that from closing the second pane. */
export const EVT_SPLITTER_DCLICK = new EventType<SplitterEvent>('EVT_SPLITTER_DCLICK');
/** The same as `EVT_SPLITTER_DCLICK`. */
export const EVT_SPLITTER_DOUBLECLICKED = EVT_SPLITTER_DCLICK;
/** The user has closed a pane. A veto brings it back. */
export const EVT_SPLITTER_UNSPLIT = new EventType<SplitterEvent>('EVT_SPLITTER_UNSPLIT');
