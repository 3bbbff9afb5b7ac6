import type { Point } from '../../../render/geometry.js';
import { MOUSE_BTN_LEFT } from '../../events/mouse-event-types.js';
import { CURSOR_ARROW } from '../../input/cursor/cursor-ids.js';
import { Cursor } from '../../input/cursor/cursor.js';
import { modalBegan } from '../../input/focus/modal-input.js';
import type { Spot } from '../../input/hit-test.js';
import type { InterceptedInput } from '../../input/interceptors.js';
import { runtime } from '../../runtime/runtime.js';

/**
 * Follows the press that began at `start`, and reports its distance from there in whole pixels until it ends. Returns
 * a function that ends it early.
 */
export function followDrag(start: Spot, onMove: (delta: Point) => void): () => void {
  const { pointer, interceptors } = runtime().input;
  const cursor = interceptors.cursorAt(start) ?? new Cursor(CURSOR_ARROW);
  const isPointer = pointer.spot?.input === start.input || pointer.state.leftIsDown();
  /** A finger's id, or null for the pointer. The first finger that is heard of is taken for the one that pressed. */
  let dragger = isPointer ? null : (undefined as number | null | undefined);
  const report = ({ onScreen }: Spot): void =>
    onMove({ x: Math.round(onScreen.x - start.onScreen.x), y: Math.round(onScreen.y - start.onScreen.y) });
  const intercept = ({ kind, spot, finger, button }: InterceptedInput): boolean => {
    if (dragger === undefined && finger !== null && kind !== 'down') dragger = finger;
    if (finger !== dragger) return kind === 'down';
    if (kind === 'move') report(spot);
    if (kind === 'leave' || (kind === 'up' && button === MOUSE_BTN_LEFT)) stop();
    return true;
  };
  const stops = [interceptors.add({ intercept, covers: () => true, cursorAt: () => cursor }), modalBegan.on(stop)];
  function stop(): void {
    for (const each of stops.splice(0)) each();
  }
  if (isPointer && pointer.spot && pointer.spot.input !== start.input) report(pointer.spot);
  return stop;
}
