import { parentOrOwner } from '../../tree/modality.js';
import type { WindowNode } from '../../tree/node.js';
import { inClient, pixelOf, type Spot } from '../hit-test.js';
import { EVT_SET_CURSOR, SetCursorEvent } from './cursor-event.js';
import type { Cursor } from './cursor.js';

/** The cursors that windows were given. */
export const windowCursors = new WeakMap<WindowNode, Cursor>();

/** The top-level windows that show no cursor, whichever is asked for. */
export const cursorlessRoots = new WeakSet<WindowNode>();

/** Whether the window is one of `cursorlessRoots`, or belongs to one. */
export function isCursorless(start: WindowNode): boolean {
  for (let node: WindowNode | null = start; node; node = parentOrOwner(node))
    if (cursorlessRoots.has(node)) return true;
  return false;
}

/** The cursor of the window, or of the nearest one around it that has one. */
export function inheritedCursor(start: WindowNode | null): Cursor | null {
  for (let node = start; node; node = node.visualParent) {
    const cursor = windowCursors.get(node);
    if (cursor) return cursor;
  }
  return null;
}

/** Sends `EVT_SET_CURSOR` to the window and its parents, until one answers or has a cursor of its own. */
export function askForCursor(start: WindowNode | null, spot: Spot): Cursor | null {
  for (let node = start; node && EVT_SET_CURSOR.bindingCount > 0; node = node.visualParent) {
    const { x, y } = pixelOf(inClient(node, spot));
    const event = new SetCursorEvent(x, y);
    node.send(event);
    if (event.hasCursor()) return event.getCursor();
    if (windowCursors.has(node)) break;
  }
  return null;
}
