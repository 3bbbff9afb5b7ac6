import type { Rect, Size } from '../../render/geometry.js';
import { HORIZONTAL } from '../base/directions.js';
import { LAYOUT, type LayoutClient } from '../layout/client.js';
import { Flow, inset, NATURAL, type Question } from '../layout/flow.js';
import type { SizerItem } from '../layout/sizer-item.js';
import type { Sizer } from '../layout/sizer.js';
import type { WindowNode } from '../tree/node.js';
import { sendSizeEvent, setRect } from '../tree/placement.js';
import { treeSignals } from '../tree/signals.js';
import { SIZE_ALLOW_MINUS_ONE, SIZE_FORCE_EVENT } from '../tree/styles.js';
import type { Window } from './window.js';

/** A window's part in layout: its own sizer, and its item in another. */
export class LayoutState implements LayoutClient {
  readonly #node: WindowNode;
  item: SizerItem | null = null;
  sizer: Sizer | null = null;
  isAutomatic = false;
  question: Question | null = null;
  fittedMin: Size | null = null;
  /** Whether it was last found not to wrap, which spares each layout a look at its class. */
  #isRigid = false;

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
    return (!this.#isRigid && this.#node.window.adaptsItself) || (this.sizer?.adapts ?? false);
  }

  /** Its effective minimum at each width, if its height depends on that. */
  get flow(): Flow | null {
    const { sizing } = this.#node;
    if (sizing.cachedFlow === null || !this.isAlive) return null;
    if (sizing.cachedFlow) return sizing.cachedFlow;
    this.#isRigid = !this.window.wraps;
    return (sizing.cachedFlow = this.#isRigid ? null : this.#createFlow());
  }

  /** The effective minimum that answers a parent's question; with null, the one that a program sees. */
  answer(question: Question | null): Size {
    return (question && this.flow?.answer(question)) ?? this.window.getEffectiveMinSize();
  }

  /** The size for `fit`: the best one, with what wraps at its natural width, or as near as `limit` lets it be. */
  fittingSize(limit = (size: Size): Size => size): Size {
    const best = (): Size => limit(this.window.getBestSize());
    if (!this.flow) return best();
    const { width } = this.#ask(NATURAL, best);
    return { width, height: this.#ask({ side: 'height', width }, best).height };
  }

  /** Calls `informFirstDirection`, and keeps the flows. */
  announceWidth(width: number): void {
    const { sizing, window, isDying } = this.#node;
    if (isDying || width <= 0 || !window.takesWidth) return;
    sizing.isBeingInformed = true;
    try {
      window.informFirstDirection(HORIZONTAL, width, -1);
    } finally {
      sizing.isBeingInformed = false;
    }
    sizing.noteRewrapped();
  }

  /** Has the best size follow the new width. */
  onRewrapped(): void {
    this.#node.sizing.noteRewrapped();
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

  /** Sizes a page or a pane. One that wraps is laid out in any case, since its text may have changed. */
  placeAsPane(rect: Rect): void {
    if (this.isAlive) this.window.setSize(rect, SIZE_ALLOW_MINUS_ONE | (this.flow ? SIZE_FORCE_EVENT : 0));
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

  #createFlow(): Flow {
    const { sizing, window } = this.#node;
    const measure = (): Size => {
      const { min } = sizing;
      if (min !== this.fittedMin) return window.getEffectiveMinSize();
      sizing.min = { width: min.width, height: -1 };
      try {
        return window.getEffectiveMinSize();
      } finally {
        sizing.min = min;
      }
    };
    const natural = this.#ask(NATURAL, measure);
    return new Flow(natural, (question) => (this.isAlive ? this.#ask(question, measure) : natural));
  }

  /** Puts a question by way of `doGetBestSize`, so that what a subclass adds to that counts at every width. */
  #ask(question: Question, measure: () => Size): Size {
    const { sizing, insets, window } = this.#node;
    if (window.adaptsItself) this.announceWidth(question.width);
    const { cachedBest } = sizing;
    const outer = this.question;
    this.question = inset(question, insets.left + insets.right);
    sizing.cachedBest = null;
    sizing.isBeingInformed = true;
    try {
      return measure();
    } finally {
      this.question = outer;
      sizing.isBeingInformed = false;
      sizing.cachedBest = cachedBest;
    }
  }
}

treeSignals.reparented.on((node) => {
  const state = node.window[LAYOUT];
  if (state.item?.owner?.getContainingWindow() !== node.parent?.window) state.leaveSizer();
});
