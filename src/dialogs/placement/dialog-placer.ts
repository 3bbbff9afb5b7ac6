import { ORIGIN, rectOfSize, type Point, type Rect, type Size } from '../../../render/geometry.js';
import { BOTH, HORIZONTAL, VERTICAL } from '../../base/directions.js';
import { originOnScreen } from '../../tree/coordinates.js';
import { belongsTo, isOnShow, modalStack, owningTopLevel } from '../../tree/modality.js';
import type { WindowNode } from '../../tree/node.js';
import { centredOn, fitsIn, keptInside } from './dialog-geometry.js';

/**
 * Where a dialog shows: on its parent, in a window that the compositor places, or whichever suits. An `'attached'` one
 * floats if it has no parent or owner, or is modal on a hidden one. `'auto'` waits for the size that the compositor
 * gives a parent shown in the same tick. It attaches a floating dialog that is centred or moved, and floats one that
 * grows too large or that a floating modal one would cover. On an attached dialog, it needs to fit only the window that
 * carries both.
 */
export type DialogPlacement = 'attached' | 'floating' | 'auto';

/** What a dialog is centred on: its parent's frame or dialog, the parent itself, or the root top-level window. */
type CentreTarget = 'owner' | 'parent' | 'screen';

/** What the program and the user want of a dialog's place, and the rectangle that follows from it. */
export class DialogPlacer {
  readonly wish: DialogPlacement;
  /** Whether `showModal` is showing it. */
  isModal = false;
  /** Whether it turns into a floating dialog when the window under it is hidden. */
  outlastsOwner = false;
  readonly #node: WindowNode;
  #wasPlaced = false;
  /** Holds along the axes that are not centred. It is kept when the parent is too small for it. */
  #position = ORIGIN;
  #centredAxes = BOTH;
  #target: CentreTarget = 'owner';

  constructor(node: WindowNode, wish: DialogPlacement) {
    this.wish = wish;
    this.#node = node;
  }

  /** Whether the dialog would be attached to a shown parent with room for it. */
  get leansToAttached(): boolean {
    return this.wish === 'attached' || (this.wish === 'auto' && (this.isModal || this.#wasPlaced));
  }

  /** Fixes the position. With `keepsMinusOne`, an axis given as -1 stays as it is. */
  moveTo({ x, y }: Point, keepsMinusOne = false): void {
    const kept = keepsMinusOne ? (x === -1 ? HORIZONTAL : 0) | (y === -1 ? VERTICAL : 0) : 0;
    this.#position = { x: kept & HORIZONTAL ? this.#position.x : x, y: kept & VERTICAL ? this.#position.y : y };
    this.#centredAxes &= kept;
    this.#wasPlaced = true;
  }

  /** Keeps the dialog centred along these axes. */
  centre(axes: number, target: CentreTarget): void {
    this.#centredAxes |= axes;
    this.#target = target;
    this.#wasPlaced = true;
  }

  /** Whether the dialog should be attached as things stand. `base` is the window that would carry it. */
  shouldAttach(base: WindowNode, size: Size): boolean {
    const owner = owningTopLevel(this.#node);
    if (!owner || !this.leansToAttached) return false;
    if (this.wish === 'attached') return !this.isModal || isOnShow(owner);
    // A floating modal dialog stays above its parent, and would hide this one.
    const isCovered = [...modalStack()].some(
      (modal) => modal !== this.#node && modal !== base && modal.host?.xdgSurface && belongsTo(modal, base),
    );
    return isOnShow(owner) && fitsIn(size, base.rect) && !isCovered;
  }

  /** The dialog's rectangle when attached, in screen coordinates. */
  rectIn(base: WindowNode, { width, height }: Size): Rect {
    const area = this.#centreArea(base);
    return keptInside(centredOn({ ...this.#position, width, height }, area, this.#centredAxes), base.rect);
  }

  #centreArea(base: WindowNode): Rect {
    const { parent } = this.#node;
    if (this.#target === 'screen') return rectOfSize(base.rect);
    const target = this.#target === 'parent' && parent?.isShownOnScreen ? parent : (owningTopLevel(this.#node) ?? base);
    return { ...target.rect, ...originOnScreen(target) };
  }
}
