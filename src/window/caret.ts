import type { Point, Rect, Size } from '../../render/geometry.js';
import { badArgument, toInstance, toInteger, toPoint, toSize } from '../base/arguments.js';
import { Signal } from '../base/signal.js';
import { withComposites } from '../input/focus/focus-order.js';
import { focusChanged } from '../input/focus/focus-state.js';
import { holdsFocus } from '../input/focus/focus.js';
import { animationsEnabled } from '../theme/motion.js';
import type { WindowNode } from '../tree/node.js';
import { invalidateClient } from '../tree/painting/invalidation.js';
import { toNode } from '../tree/window-argument.js';
import type { Window } from './window.js';

/** A caret that has been left alone for this many milliseconds stays lit, so that an idle application never wakes. */
const BLINK_DURATION = 10_000;

let blinkTime = 600;
const blinkTimeChanged = new Signal();

/**
 * The blinking mark that shows where typed text goes. It starts hidden; once shown and given to `setCaret`, it is drawn
 * over its window, in the window's foreground colour, while that has the focus. It needs no hiding around painting or
 * scrolling, and a blink repaints only its rectangle. A move lights it, and ten seconds after the last it stays lit, so
 * that an idle application does not wake.
 */
export class Caret {
  /** @internal The window that it belongs to. */
  readonly node: WindowNode;
  #rect: Rect;
  #showCount = 0;
  #isLit = false;
  #timer: NodeJS.Timeout | null = null;

  constructor(window: Window, size: Size);
  constructor(window: Window, width: number, height: number);
  constructor(window: Window, first: Size | number, height?: number) {
    this.node = toNode('new Caret', window, 'a window');
    this.#rect = { x: 0, y: 0, ...toCaretSize('new Caret', first, height) };
  }

  /** How many milliseconds all carets stay on, and then off. */
  static getBlinkTime(): number {
    return blinkTime;
  }

  /**
   * Sets how many milliseconds all carets stay on, and then off. With 0 they do not blink. It is 600 at first.
   * `WAYFRAME_ANIMATIONS=0` also stops the blinking.
   */
  static setBlinkTime(milliseconds: number): void {
    const time = toInteger('Caret.setBlinkTime', 'the time', milliseconds);
    if (time < 0) throw badArgument('Caret.setBlinkTime', 'a time of 0 or more', milliseconds);
    blinkTime = time;
    blinkTimeChanged.emit();
  }

  /** The window that it was made for. */
  getWindow(): Window {
    return this.node.window;
  }

  /** Whether its window is alive and it has an area. */
  isOk(): boolean {
    return !this.node.isDying && this.#rect.width > 0 && this.#rect.height > 0;
  }

  /** Whether `show` has been called more often than `hide`, whatever the focus and the blinking. */
  isVisible(): boolean {
    return this.#showCount > 0;
  }

  /** Its top left corner, in client coordinates. */
  getPosition(): Point {
    return { x: this.#rect.x, y: this.#rect.y };
  }

  /** Its width and height. */
  getSize(): Size {
    return { width: this.#rect.width, height: this.#rect.height };
  }

  /** Moves it, in client coordinates. Scrolling does not change them. */
  move(position: Point): void;
  move(x: number, y: number): void;
  move(first: Point | number, y?: number): void {
    this.#setRect({ ...this.#rect, ...toPoint('move', first, y) });
  }

  /** Changes its width and height. */
  setSize(size: Size): void;
  setSize(width: number, height: number): void;
  setSize(first: Size | number, height?: number): void {
    this.#setRect({ ...this.#rect, ...toCaretSize('setSize', first, height) });
  }

  /** Shows or hides it. Calls nest: two `hide`s take two `show`s. */
  show(show = true): void {
    const wasVisible = this.isVisible();
    this.#showCount += show ? 1 : -1;
    if (this.isVisible() !== wasVisible) this.restart();
  }

  /** The same as `show(false)`. */
  hide(): void {
    this.show(false);
  }

  /** @internal What it covers now, in client coordinates; null while it is dark. */
  get litRect(): Rect | null {
    return this.#isLit ? this.#rect : null;
  }

  /** @internal Lights it, if it is to show, and starts the blinking afresh. For input that does not move it. */
  restart(): void {
    const { node } = this;
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = null;
    this.#light(node.caret === this && this.isVisible() && !node.isDying && holdsFocus(node));
    if (this.#isLit && blinkTime > 0 && animationsEnabled()) this.#blinkUntil(performance.now() + BLINK_DURATION);
  }

  #blinkUntil(end: number): void {
    this.#timer = setTimeout(() => {
      this.#timer = null;
      const isOver = performance.now() >= end || !animationsEnabled() || this.node.isDying;
      this.#light(isOver || !this.#isLit);
      if (!isOver) this.#blinkUntil(end);
    }, blinkTime).unref();
  }

  #light(isLit: boolean): void {
    if (isLit === this.#isLit) return;
    this.#isLit = isLit;
    if (!this.node.isDying) invalidateClient(this.node, this.#rect);
  }

  #setRect(rect: Rect): void {
    const { x, y, width, height } = this.#rect;
    if (rect.x === x && rect.y === y && rect.width === width && rect.height === height) return;
    this.#light(false);
    this.#rect = rect;
    this.restart();
  }
}

/** The window's caret, if it has one. */
export function caretOf({ caret }: WindowNode): Caret | null {
  return caret instanceof Caret ? caret : null;
}

/** Carries out `Window#setCaret`. */
export function assignCaret(node: WindowNode, caret: Caret | null): void {
  if (caret !== null && toInstance('setCaret', caret, Caret).node !== node) {
    throw new Error(`setCaret: the caret belongs to ${caret.node.describe()}; make one for ${node.describe()}`);
  }
  const old = caretOf(node);
  node.caret = caret;
  old?.restart();
  caret?.restart();
}

function toCaretSize(call: string, first: Size | number, height?: number): Size {
  const size = toSize(call, first, height);
  if (size.width < 0 || size.height < 0) throw badArgument(call, 'a width and a height of 0 or more', size);
  return size;
}

let focusHolders: readonly WindowNode[] = [];

focusChanged.on((focus) => {
  const before = focusHolders;
  focusHolders = focus ? withComposites(focus) : [];
  for (const node of [...before, ...focusHolders]) caretOf(node)?.restart();
});

blinkTimeChanged.on(() => {
  for (const node of focusHolders) caretOf(node)?.restart();
});
