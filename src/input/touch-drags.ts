import type { Point } from '../../render/geometry.js';
import { guarded } from '../events/dispatch-context.js';
import type { WindowNode } from '../window/node.js';
import type { Spot } from './hit-test.js';

/** The rest of a finger's drag, for the window that took it over. */
export interface TouchDrag {
  /** The finger moved. Called at once with the spot at which the drag was taken. */
  move(spot: Spot): void;
  /** It lifted. */
  end(spot: Spot): void;
  /** It was taken away, or the window was hidden, disabled or destroyed. */
  cancel(): void;
}

/**
 * Asked once, when a finger that acts as the mouse has clearly moved by `offset` from `start`. It returns a drag to take
 * over, which cancels the press; `'keep'` to let the press go on, as a slider would; or null to leave it to the parents.
 */
export type TouchDragClaim = (offset: Point, start: Spot) => TouchDrag | 'keep' | null;

/** The windows that want a say in drags that begin in them or in their children. The innermost is asked first. */
export const touchDragClaims = new WeakMap<WindowNode, TouchDragClaim>();

/** Finds the window, from `first` upwards, that takes over a drag. */
export function claimDrag(
  first: WindowNode | null,
  start: Spot,
  now: Spot,
): { node: WindowNode; drag: TouchDrag } | null {
  const offset = { x: now.onScreen.x - start.onScreen.x, y: now.onScreen.y - start.onScreen.y };
  for (let node = first; node; node = node.visualParent) {
    const claim = node.isEnabled && !node.isDying && touchDragClaims.get(node);
    const drag = claim && guarded(() => claim(offset, start));
    if (drag) return drag === 'keep' ? null : { node, drag };
  }
  return null;
}
