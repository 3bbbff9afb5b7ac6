import type { Point } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { EVT_KILL_FOCUS } from '../../events/focus-events.js';
import { EVT_KEY_DOWN, type KeyEvent } from '../../events/key-events.js';
import * as keys from '../../events/keys/key-codes.js';
import * as mouse from '../../events/mouse-event-types.js';
import type { MouseEvent } from '../../events/mouse-events.js';
import { EVT_MOUSE_PRESS_CANCELLED } from '../../events/pointer-events.js';
import { Cursor } from '../../input/cursor/cursor.js';
import { lastFocusIn } from '../../input/focus/focus-order.js';
import { placeFocus, setFocusVisible } from '../../input/focus/focus.js';
import { eagerControls } from '../../input/touch/touch-drags.js';
import { drawRule } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { keyIn } from '../../tree/direction.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import { setRect } from '../../tree/placement.js';
import type { Window } from '../../window/window.js';
import { Control } from '../control.js';

const KEY_STEP = 10;
const FAR = 2 ** 28;
/** In steps. */
const KEY_MOVES = new Map<number, number>([
  [keys.WXK_LEFT, -1],
  [keys.WXK_UP, -1],
  [keys.WXK_RIGHT, 1],
  [keys.WXK_DOWN, 1],
  [keys.WXK_PAGEUP, -8],
  [keys.WXK_PAGEDOWN, 8],
  [keys.WXK_HOME, -FAR],
  [keys.WXK_END, FAR],
]);
const LEAVING_KEYS = new Set<number>([keys.WXK_RETURN, keys.WXK_NUMPAD_ENTER, keys.WXK_SPACE, keys.WXK_ESCAPE]);

/** What the sash asks of its splitter. Any of these may destroy both. */
export interface SashOwner {
  position(): number;
  /** One step of a move. */
  move(to: number): void;
  /** The move that began at `from` is over. `dropped` is where a drag ended. */
  finish(from: number, dropped?: number): void;
  /** The move was called off. */
  restore(position: number): void;
  doubleClick(point: Point): void;
  painted(): void;
}

/** The line between two panes. It is a clear window that lies over their edges, so that it is easy to grab. */
export class Sash extends Control {
  readonly #splitter: Window;
  readonly #owner: SashOwner;
  #axis: 'x' | 'y' | null = null;
  #isHovered = false;
  #drag: { readonly from: number; readonly grip: number; hasMoved: boolean } | null = null;
  /** Set while the keys move the sash. */
  #keyed: { readonly from: number; readonly focus: WindowNode | null } | null = null;

  constructor(splitter: Window, owner: SashOwner) {
    super(splitter, {}, { name: 'sash', size: { width: 0, height: 0 }, isFramePart: true });
    this.#splitter = splitter;
    this.#owner = owner;
    eagerControls.set(this[NODE], () => ({ axis: this.#axis ?? 'x' }));
    this.bind(mouse.EVT_MOUSE_EVENTS, (event) => this.#onMouse(event));
    this.bind(EVT_MOUSE_PRESS_CANCELLED, () => {
      const drag = this.#endDrag();
      if (drag) owner.restore(drag.from);
    });
    this.bind(EVT_KEY_DOWN, (event) => event.skip(!this.#onKey(event)));
    this.bind(EVT_KILL_FOCUS, (event) => {
      if (lastFocusIn(this[NODE].root) !== this[NODE]) this.#keyed = null;
      event.skip();
    });
  }

  override acceptsFocus(): boolean {
    return this.#keyed !== null;
  }

  override acceptsFocusFromKeyboard(): boolean {
    return false;
  }

  override hasTransparentBackground(): boolean {
    return true;
  }

  /** Centres the sash on its line, above the panes. */
  place(axis: 'x' | 'y', position: number): void {
    if (axis !== this.#axis) this.setCursor(new Cursor(axis === 'x' ? 'col-resize' : 'row-resize'));
    this.#axis = axis;
    const { insets, stack } = this.#splitter[NODE];
    const reach = theme().density === 'touch' ? 12 : 4;
    const rect = { x: insets.left, y: insets.top, ...this.#splitter.getClientSize() };
    rect[axis] += position - reach;
    rect[axis === 'x' ? 'width' : 'height'] = 2 * reach + 1;
    setRect(this[NODE], rect);
    if (stack.at(-1) !== this[NODE]) this.raise();
  }

  /** Takes the focus, so that the keys move the sash. Another sash hands on the window that it would return it to. */
  takeKeys(): void {
    const focus = lastFocusIn(this[NODE].root);
    const before = focus?.window instanceof Sash ? (focus.window.#keyed?.focus ?? null) : focus;
    this.#keyed = { from: this.#owner.position(), focus: before };
    setFocusVisible(true);
    placeFocus(this[NODE]);
  }

  /** Gives the focus back to where it came from. */
  releaseKeys(): void {
    const focus = this.#keyed?.focus;
    this.#keyed = null;
    if (focus && !focus.isDying) placeFocus(focus);
    if (!this[NODE].isDying && this.hasFocus()) this.navigate();
  }

  protected override paintControl(dc: DC): void {
    this.#owner.painted();
    const { colours } = theme();
    const isActive = this.#drag !== null || this.hasFocus();
    const isLit = this[NODE].isEnabled && (isActive || this.#isHovered);
    const rect = this.getClientRect();
    const [axis, across] = this.#axis === 'x' ? (['x', 'width'] as const) : (['y', 'height'] as const);
    const width = isLit ? 3 : 1;
    const line = { ...rect, [axis]: (rect[across] - width) >> 1, [across]: width };
    drawRule(dc, line, isLit && isActive ? colours.accent : colours.border);
  }

  #onMouse(event: MouseEvent): void {
    const point = this.#splitter.screenToClient(this.clientToScreen(event.getPosition()));
    const along = point[this.#axis ?? 'x'];
    const drag = this.#drag;
    if (event.entering() || event.leaving()) {
      this.#isHovered = event.entering();
      this.refresh();
    } else if (event.leftDown() || event.leftDClick()) {
      const from = this.#owner.position();
      this.#drag = { from, grip: along - from, hasMoved: false };
      this.refresh();
      if (event.leftDClick()) this.#owner.doubleClick(point);
    } else if (drag && event.dragging()) {
      drag.hasMoved ||= along - drag.grip !== drag.from;
      if (drag.hasMoved) this.#owner.move(along - drag.grip);
    } else if (drag && event.leftUp()) {
      this.#endDrag();
      if (drag.hasMoved) this.#owner.finish(drag.from, along - drag.grip);
    } else event.skip();
  }

  #endDrag(): { readonly from: number } | null {
    const drag = this.#drag;
    this.#drag = null;
    this.refresh();
    return drag;
  }

  #onKey(event: KeyEvent): boolean {
    const code = keyIn(this[NODE], event.getKeyCode());
    const steps = KEY_MOVES.get(code);
    if (!this.#keyed || (steps === undefined && !LEAVING_KEYS.has(code))) return false;
    const from = this.#owner.position();
    const target = from + (steps ?? 0) * (event.controlDown() ? 1 : KEY_STEP);
    this.#owner.move(code === keys.WXK_ESCAPE ? this.#keyed.from : target);
    if (!this[NODE].isDying) this.#owner.finish(from);
    if (steps === undefined && !this[NODE].isDying) this.releaseKeys();
    return true;
  }
}
