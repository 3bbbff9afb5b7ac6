import type { Rect, Size } from '../../../render/geometry.js';
import { tryRuntime } from '../../app/runtime.js';
import { toInstance } from '../../arguments.js';
import { HORIZONTAL } from '../../directions.js';
import { LAYOUT } from '../../layout/client.js';
import { Sizer } from '../../layout/sizer.js';
import { LayoutState } from '../layout-state.js';
import { NODE } from '../node.js';
import { clientChildren } from '../tree.js';
import { WindowConstraints } from './constraints.js';

/** The part of `Window` that is about its sizer and automatic layout. */
export abstract class WindowLayout extends WindowConstraints {
  #state: LayoutState | null = null;

  /** @internal Made when first needed. */
  get [LAYOUT](): LayoutState {
    return (this.#state ??= new LayoutState(this[NODE]));
  }

  /** @internal Whether a program's subclass overrides `informFirstDirection`. */
  get adaptsItself(): boolean {
    return this.informFirstDirection !== WindowLayout.prototype.informFirstDirection;
  }

  /** @internal Whether it is to be told, by `informFirstDirection`, each width that a sizer gives it. */
  get takesWidth(): boolean {
    return this.adaptsItself;
  }

  /** @internal Whether its height depends on its width. Then `doGetBestSize` answers its layout state's `question`. */
  get wraps(): boolean {
    return this.takesWidth || (this.#state?.sizer?.wraps ?? false);
  }

  /** The sizer that lays out the children, or null. */
  getSizer(): Sizer | null {
    return this.#state?.sizer ?? null;
  }

  /** Has a sizer lay out the children, and turns auto-layout on; or off, with null. `deleteOld` empties the old one. */
  setSizer(sizer: Sizer | null, deleteOld = true): void {
    const state = this[LAYOUT];
    if (sizer !== null && sizer !== state.sizer) {
      if (toInstance('setSizer', sizer, Sizer).item || sizer.container) {
        throw new Error('setSizer: the sizer is already in use; detach it from its sizer or window first');
      }
      sizer.checkFitsIn('setSizer', state);
    }
    state.setSizer(sizer, deleteOld);
    state.isAutomatic = sizer !== null;
    const node = this[NODE];
    if (!sizer || !node.root.isShown) return;
    tryRuntime()?.scheduler.requestLayout(() => {
      if (!node.isDying && state.sizer === sizer) this.layOutByDefault();
    });
  }

  /** Sets the sizer, sizes the window to its minimum, and makes that the window's minimum. */
  setSizerAndFit(sizer: Sizer, deleteOld = true): void {
    this.setSizer(toInstance('setSizerAndFit', sizer, Sizer), deleteOld);
    sizer.setSizeHints(this[NODE].window);
  }

  /** The sizer that holds this window, or null. */
  getContainingSizer(): Sizer | null {
    return this.#state?.item?.owner ?? null;
  }

  /** Adds the window to a sizer that does not hold it yet; with null, takes it out of the one that does. */
  setContainingSizer(sizer: Sizer | null): void {
    if (sizer === null) this.#state?.leaveSizer();
    else if (toInstance('setContainingSizer', sizer, Sizer) !== this.getContainingSizer()) sizer.add(this[NODE].window);
  }

  /** Whether a change of size calls `layout`. */
  getAutoLayout(): boolean {
    return this.#state?.isAutomatic ?? false;
  }

  /** Sets whether a change of size calls `layout`. `setSizer` turns it on; for constraints, do so yourself. */
  setAutoLayout(autoLayout: boolean): void {
    this[LAYOUT].isAutomatic = Boolean(autoLayout);
  }

  /** Places the children by the sizer or else by their constraints, and so on downwards. Returns true. */
  layout(): boolean {
    const sizer = this.getSizer();
    if (sizer) {
      const area = this.layoutRect();
      sizer.setDimension(area, area);
    } else if (!this.layOutConstraints() && !this[NODE].isDying) this.layOutUnmanaged();
    return true;
  }

  /** Sizes the window to hold its children, or to the minimum of its sizer. */
  override fit(): void {
    if (this.getSizer() || (this.wraps && !this.takesWidth)) this.setSize(this[LAYOUT].fittingSize());
    else super.fit();
  }

  /** Makes the virtual size what the children need. Does nothing without children or a sizer. */
  fitInside(): void {
    const sizer = this.getSizer();
    if (sizer) sizer.fitInside(this[NODE].window);
    else if (clientChildren(this[NODE]).length > 0) this.setVirtualSize(this.windowToClientSize(this.getBestSize()));
  }

  /** Override to measure the content. By default: what the sizer, the constraints or the shown children need. */
  override doGetBestSize(): Size {
    const sizer = this.getSizer();
    if (sizer) return this.clientToWindowSize(sizer.getMinSize());
    return this.constraintsBestSize() ?? super.doGetBestSize();
  }

  /**
   * Sizers tell the window its outer extent along `direction` before they settle the other, where `availableOtherDir`
   * is spare (-1 if unknown). Override it, and return true, if the best size depends on that, as that of wrapped text does.
   */
  informFirstDirection(direction: number, size: number, availableOtherDir: number): boolean {
    const { left, top, right, bottom } = this[NODE].insets;
    const inner = Math.max(0, size - (direction === HORIZONTAL ? left + right : top + bottom));
    return this.getSizer()?.informFirstDirection(direction, inner, availableOtherDir) ?? false;
  }

  /** @internal */
  override layOutByDefault(): void {
    if (this.#state?.isAutomatic) this.layout();
  }

  /** @internal The room that the sizer fills, in client coordinates. A scrolled window shifts it. */
  layoutRect(): Rect {
    const { width, height } = this.getVirtualSize();
    return { x: 0, y: 0, width, height };
  }

  /** @internal What `layout` does with neither a sizer nor constraints. */
  layOutUnmanaged(): void {
    // A plain window leaves its children where they are.
  }
}
