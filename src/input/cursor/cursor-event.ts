import { ORIGIN, type Point } from '../../../render/geometry.js';
import { toInstance, toPoint } from '../../base/arguments.js';
import { EventType } from '../../events/event-type.js';
import { Event } from '../../events/event.js';
import { Cursor } from './cursor.js';

/** Asks which cursor to show at a point. */
export class SetCursorEvent extends Event {
  readonly #position: Point;
  #cursor: Cursor | null = null;

  constructor(x = ORIGIN.x, y = ORIGIN.y) {
    super(EVT_SET_CURSOR);
    this.#position = toPoint('new SetCursorEvent', x, y);
  }

  /** The pointer's x, in client coordinates. */
  getX(): number {
    return this.#position.x;
  }

  /** The pointer's y, in client coordinates. */
  getY(): number {
    return this.#position.y;
  }

  /** Answers with a cursor, or with null leaves the choice to the window. */
  setCursor(cursor: Cursor | null): void {
    this.#cursor = cursor === null ? null : toInstance('setCursor', cursor, Cursor);
  }

  /** The answer so far. */
  getCursor(): Cursor | null {
    return this.#cursor;
  }

  /** Whether a handler has answered. */
  hasCursor(): boolean {
    return this.#cursor?.isOk() ?? false;
  }
}

/** The pointer moved; a handler may choose the cursor. */
export const EVT_SET_CURSOR = new EventType<SetCursorEvent>('EVT_SET_CURSOR');
