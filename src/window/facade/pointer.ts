import { containsPoint, rectOfSize, type Point } from '../../../render/geometry.js';
import { runtime, tryRuntime } from '../../app/runtime.js';
import { badArgument, toPoint } from '../../arguments.js';
import { windowCursors } from '../../input/cursor-choice.js';
import { toCursor, type Cursor } from '../../input/cursor.js';
import { withoutDoubleClicks } from '../../input/pointer-clicks.js';
import { originInRoot } from '../coordinates.js';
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

  /**
   * Asks the compositor to move the pointer to a point in client coordinates; `EVT_MOTION` follows if it agrees. Returns
   * false without pointer constraints, or unless both the pointer and the point are within the window's top-level one.
   */
  warpPointer(point: Point): boolean;
  warpPointer(x: number, y: number): boolean;
  warpPointer(first: Point | number, second?: number): boolean {
    const node = this[NODE];
    const point = toPoint('warpPointer', first, second);
    const { host, rect } = node.root;
    const origin = originInRoot(node);
    const inRoot = { x: origin.x + node.insets.left + point.x, y: origin.y + node.insets.top + point.y };
    const surface = host?.isMapped && node.isShownOnScreen ? host.surface : null;
    if (!host || !surface || !containsPoint(rectOfSize(rect), inRoot)) return false;
    const target = { x: inRoot.x + host.margins.left, y: inRoot.y + host.margins.top };
    return [...surface.platform.seats].some((seat) => seat.pointer?.warp(surface, target));
  }
}
