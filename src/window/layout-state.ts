import type { Size } from '../../render/geometry.js';
import { LAYOUT, type LayoutClient } from '../layout/client.js';
import type { SizerItem } from '../layout/sizer-item.js';
import type { Sizer } from '../layout/sizer.js';
import type { WindowNode } from './node.js';
import { sendSizeEvent, setRect } from './placement.js';
import { treeSignals } from './tree-signals.js';
import type { Window } from './window.js';

/** A window's part in layout: its own sizer, and its item in another. */
export class LayoutState implements LayoutClient {
  readonly #node: WindowNode;
  item: SizerItem | null = null;
  sizer: Sizer | null = null;
  isAutomatic = false;

  constructor(node: WindowNode) {
    this.#node = node;
    node.onDestroy(() => {
      this.leaveSizer();
      this.setSizer(null, true);
    });
  }

  /** The window whose state this is. */
  get window(): Window {
    return this.#node.window;
  }

  /** False once its destruction has begun. */
  get isAlive(): boolean {
    return !this.#node.isDying;
  }

  /** Whether its class or its sizer uses `informFirstDirection`. */
  get adapts(): boolean {
    return this.#node.window.adaptsItself || (this.sizer?.adapts ?? false);
  }

  /** Whether it paints into `other`, at any depth. */
  isInside(other: LayoutClient): boolean {
    for (let node = this.#node.visualParent; node; node = node.visualParent)
      if (node.window === other.window) return true;
    return false;
  }

  /** A hidden window is left alone: it is shrunk, if need be, when the compositor first configures it. */
  withinRoom(clientSize: Size): Size {
    const { sizing, isShown, host } = this.#node;
    return isShown && host ? sizing.addInsets(sizing.withinRoom(sizing.addInsets(clientSize, 1)), -1) : clientSize;
  }

  /** Sets the rectangle. A container gets a size event in any case. */
  place(x: number, y: number, width: number, height: number): void {
    const node = this.#node;
    if (node.isDying) return;
    const { rect } = node;
    // What a container holds may have changed though its size has not.
    const isContainer = node.stack.length > 0;
    if (rect.x !== x || rect.y !== y || rect.width !== width || rect.height !== height)
      setRect(node, { x, y, width, height }, isContainer);
    else if (isContainer) sendSizeEvent(node);
  }

  /** Has the best size measured again. */
  onSizerChanged(): void {
    this.#node.sizing.invalidateBestSize();
  }

  /** The class and name, for messages. */
  describe(): string {
    return this.#node.describe();
  }

  /** Takes the window out of the sizer that holds it, if one does. */
  leaveSizer(): void {
    this.item?.owner?.detach(this.item);
  }

  /** Swaps the window's own sizer. With `clearOld`, the windows of the old one are free to join others. */
  setSizer(sizer: Sizer | null, clearOld: boolean): void {
    const old = this.sizer;
    if (old === sizer) return;
    if (old) old.container = null;
    if (clearOld) old?.discard(false);
    this.sizer = sizer;
    if (sizer) sizer.container = this;
    this.onSizerChanged();
  }
}

treeSignals.reparented.on((node) => {
  const state = node.window[LAYOUT];
  if (state.item?.owner?.getContainingWindow() !== node.parent?.window) state.leaveSizer();
});
