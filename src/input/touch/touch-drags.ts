import type { Point } from '../../../render/geometry.js';
import { guarded } from '../../events/dispatch-context.js';
import type { WindowNode } from '../../tree/node.js';
import type { Spot } from '../hit-test.js';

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
 * over, which cancels the press; `'keep'` to let the press go on, as a text field does; or null to leave it to the parents.
 */
export type TouchDragClaim = (offset: Point, start: Spot) => TouchDrag | 'keep' | null;

/** The windows that want a say in drags that begin in them or in their children. The innermost is asked first. */
export const touchDragClaims = new WeakMap<WindowNode, TouchDragClaim>();

/** The windows that a finger may scroll: each says whether one that lands at a spot could. */
export const touchScrollers = new WeakMap<WindowNode, (start: Spot) => boolean>();

/** Whether a finger that lands on this window may have come to scroll. A window's own bars are not its content. */
export function mayScroll(first: WindowNode, start: Spot): boolean {
  for (let node: WindowNode | null = first; node; node = node.visualParent) {
    const isOwnBar = first.isInFrameArea && node === first.parent;
    if (!isOwnBar && node.isEnabled && touchScrollers.get(node)?.(start)) return true;
  }
  return false;
}

/** What shows that a finger means to press a control, besides a tap and a drag that no scroller takes. */
export interface PressProof {
  /** A drag along this axis. */
  readonly axis?: 'x' | 'y';
  /** Resting on it. */
  readonly hold?: boolean;
}

/**
 * The controls that act as they are pressed. Where a finger may scroll, they get its press only once it is known not
 * to. Null stands for a point, in client coordinates, at which a press changes nothing.
 */
export const eagerControls = new WeakMap<WindowNode, (point: Point) => PressProof | null>();

/** The axis that a drag mostly follows. */
export function axisOf({ x, y }: Point): 'x' | 'y' {
  return Math.abs(x) > Math.abs(y) ? 'x' : 'y';
}

/** How far a finger has come. */
export function offsetOf(start: Spot, now: Spot): Point {
  return { x: now.onScreen.x - start.onScreen.x, y: now.onScreen.y - start.onScreen.y };
}

/** Finds the window, from `first` upwards, that takes over a drag. */
export function claimDrag(
  first: WindowNode | null,
  start: Spot,
  now: Spot,
): { node: WindowNode; drag: TouchDrag } | null {
  const offset = offsetOf(start, now);
  for (let node = first; node; node = node.visualParent) {
    const claim = node.isEnabled && !node.isDying && touchDragClaims.get(node);
    const drag = claim && guarded(() => claim(offset, start));
    if (drag) return drag === 'keep' ? null : { node, drag };
  }
  return null;
}
