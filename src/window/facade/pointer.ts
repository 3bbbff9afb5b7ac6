import { runtime, tryRuntime } from '../../app/runtime.js';
import { badArgument } from '../../arguments.js';
import { windowCursors } from '../../input/cursor-choice.js';
import { toCursor, type Cursor } from '../../input/cursor.js';
import { withoutDoubleClicks } from '../../input/pointer-clicks.js';
import { NODE } from '../node.js';
import type { Window } from '../window.js';
import { WindowFocus } from './focus.js';

/** The part of `Window` that is about the pointer. */
export abstract class WindowPointer extends WindowFocus {
  /** The window that has captured the mouse. */
  static getCapture(): Window | null {
    return tryRuntime()?.input.capture.holder?.window ?? null;
  }

  /** Sends all mouse events to this window, until `releaseMouse` or `EVT_MOUSE_CAPTURE_LOST`. Captures nest. */
  captureMouse(): void {
    runtime().input.capture.push(this[NODE]);
  }

  /** Gives the capture back to the window that had it before. Throws if this window does not have it. */
  releaseMouse(): void {
    runtime().input.capture.release(this[NODE]);
  }

  /** Whether this window has the capture now. */
  hasCapture(): boolean {
    return tryRuntime()?.input.capture.holder === this[NODE];
  }

  /** The window's own cursor; null if it shows its parent's. */
  getCursor(): Cursor | null {
    return windowCursors.get(this[NODE]) ?? null;
  }

  /** Sets the cursor of the window, and of children that have none; null removes it. Returns whether it changed. */
  setCursor(cursor: Cursor | null): boolean {
    const wanted = toCursor('setCursor', cursor);
    if (wanted === this.getCursor()) return false;
    if (wanted) windowCursors.set(this[NODE], wanted);
    else windowCursors.delete(this[NODE]);
    tryRuntime()?.input.pointer.showCursor();
    return true;
  }

  /** Sets whether a quick second press is a double click, as it is by default, or another plain down. */
  setDoubleClick(allow: boolean): void {
    if (typeof allow !== 'boolean') throw badArgument('setDoubleClick', 'true or false', allow);
    if (allow) withoutDoubleClicks.delete(this[NODE]);
    else withoutDoubleClicks.add(this[NODE]);
  }
}
