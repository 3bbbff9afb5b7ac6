import type { Point } from '../../../render/geometry.js';
import type { MouseEvent } from '../../events/mouse-events.js';
import { runtime, tryRuntime } from '../../runtime/runtime.js';
import type { Window } from '../../window/window.js';
import { CURSOR_WAIT } from '../cursor/cursor-ids.js';
import { Cursor, toCursor } from '../cursor/cursor.js';

/** The pointer's position in screen coordinates, its buttons, and the modifiers at its last event. */
export type MouseState = Pick<
  MouseEvent,
  | 'getPosition'
  | 'getX'
  | 'getY'
  | 'getModifiers'
  | 'buttonIsDown'
  | `${'left' | 'middle' | 'right' | 'aux1' | 'aux2'}IsDown`
  | `${'shift' | 'control' | 'alt' | 'meta'}Down`
>;

/** Where the pointer was last seen over one of the application's windows, in screen coordinates. */
export function getMousePosition(): Point {
  return getMouseState().getPosition();
}

/** The pointer's state when it was last seen. */
export function getMouseState(): MouseState {
  return runtime().input.pointer.state;
}

/** The window under the pointer, enabled or not. */
export function findWindowAtPointer(): Window | null {
  let node = runtime().input.pointer.nodeUnderPointer;
  while (node?.isPart) node = node.parent;
  return node?.window ?? null;
}

/** Shows one cursor over all windows, even while busy; null ends that. */
export function setCursor(cursor: Cursor | null): void {
  runtime().input.pointer.overrideCursor = toCursor('setCursor', cursor);
  showCursorNow();
}

/** Shows a busy cursor over all windows until the matching `endBusyCursor`. Calls nest, and input still flows. */
export function beginBusyCursor(cursor: Cursor | null = null): void {
  runtime().input.pointer.busyCursors.push(toCursor('beginBusyCursor', cursor) ?? new Cursor(CURSOR_WAIT));
  showCursorNow();
}

/** Undoes one `beginBusyCursor`. */
export function endBusyCursor(): void {
  // The work may well have outlasted the application.
  if (!tryRuntime()) return;
  if (!runtime().input.pointer.busyCursors.pop()) {
    throw new Error('endBusyCursor: the cursor is not busy; pair each call with a beginBusyCursor');
  }
  showCursorNow();
}

/** Whether a busy cursor has been begun and not ended. */
export function isBusy(): boolean {
  return (tryRuntime()?.input.pointer.busyCursors.length ?? 0) > 0;
}

/** Shows the busy cursor until `work` has returned or settled, and gives its result. */
export async function withBusyCursor<T>(work: () => T | PromiseLike<T>): Promise<T> {
  beginBusyCursor();
  try {
    return await work();
  } finally {
    if (isBusy()) endBusyCursor();
  }
}

/** Flushes, since the caller may be about to block the event loop. */
function showCursorNow(): void {
  const { input, platform } = runtime();
  input.pointer.showCursor();
  platform.connection.flush();
}
