import { ORIGIN, type Point } from '../../render/geometry.js';
import { WXK_DOWN, WXK_ESCAPE, WXK_LEFT, WXK_RIGHT, WXK_UP } from '../events/keys/key-codes.js';
import { withoutKeypad } from '../events/keys/key-traits.js';
import { MOD_CONTROL, MOD_SHIFT } from '../events/keys/modifiers.js';
import { updateFocus } from '../input/focus/activation.js';
import { isReachable, lastFocusIn, rememberFocus } from '../input/focus/focus-order.js';
import { focusState } from '../input/focus/focus-state.js';
import { keyTarget } from '../input/focus/focus.js';
import type { KeyStroke } from '../platform/seat/keyboard-sink.js';
import { runtime } from '../runtime/runtime.js';
import { keyIn } from '../tree/direction.js';
import { NODE, type WindowNode } from '../tree/node.js';
import type { Window } from '../window/window.js';
import { Change, isItemOf } from './change.js';
import { EditSelectionEvent } from './events.js';
import type { Field } from './geometry.js';
import { Glass } from './glass.js';
import { EditPointer } from './pointer.js';

const ARROWS = new Map<number, Point>([
  [WXK_LEFT, { x: -1, y: 0 }],
  [WXK_RIGHT, { x: 1, y: 0 }],
  [WXK_UP, { x: 0, y: -1 }],
  [WXK_DOWN, { x: 0, y: 1 }],
]);

/** One spell of edit mode in a panel or dialog: its selection and its keys. */
export class Editor {
  /** The window being edited. */
  readonly owner: WindowNode;
  readonly #glass: Glass;
  readonly #pointer: EditPointer;
  #selection: readonly WindowNode[] = [];
  #stops: (() => void)[] = [];
  #formerFocus: WindowNode | null = null;

  constructor(window: Window) {
    this.owner = window[NODE];
    this.#glass = new Glass(window);
    this.#pointer = new EditPointer(this, this.#glass);
  }

  /** True from `start` to `stop`. */
  get isRunning(): boolean {
    return this.#stops.length > 0 && !this.owner.isDying;
  }

  /** The windows that can be selected, bottom first. */
  get items(): WindowNode[] {
    return this.owner.stack.filter((node) => isItemOf(this.owner, node));
  }

  /** The selected items, in the order of their selection. */
  get selection(): WindowNode[] {
    return this.#selection.filter((node) => isItemOf(this.owner, node));
  }

  /** Where items may go: the client area, or all that it scrolls over. */
  get field(): Field {
    const window: Window & { calcScrolledPosition?: (point: Point) => Point } = this.owner.window;
    const bounds = { ...(window.calcScrolledPosition?.(ORIGIN) ?? ORIGIN), ...window.getVirtualSize() };
    return { bounds, pitch: Math.max(1, window.getEditGrid()) };
  }

  /** Suspends the items. */
  start(): void {
    const { owner } = this;
    const { input, scheduler } = runtime();
    owner.shield = this.#glass[NODE];
    this.#stops = [
      scheduler.laidOut.on(() => this.#update()),
      input.keyboard.intercept((stroke, phase) => phase === 'down' && this.#onKey(stroke)),
      owner.onDestroy(() => this.#stopListening()),
    ];
    this.#update();
    this.#formerFocus = lastFocusIn(owner);
    if (owner.contains(lastFocusIn(owner.root))) rememberFocus(owner);
    input.pointer.cancelPress();
    input.touch.cancelAll();
    input.capture.revoke((captor) => owner.contains(captor));
    updateFocus(focusState());
  }

  /** Undoes any drag, and brings the items back to life. */
  stop(): void {
    const { owner } = this;
    this.#stopListening();
    owner.shield = null;
    if (!this.#glass[NODE].isDying) this.#glass.destroy();
    this.#pointer.cancel();
    if (owner.isDying || lastFocusIn(owner.root) !== owner) return;
    const former = this.#formerFocus;
    if (former && isReachable(former, owner)) rememberFocus(former);
    updateFocus(focusState());
  }

  /** Replaces the selection and, unless told to be quiet, reports a difference. */
  select(nodes: readonly WindowNode[], isQuiet = false): void {
    if (!this.isRunning) return;
    const old = this.#selection;
    const next = new Set(nodes.filter((node) => isItemOf(this.owner, node)));
    if (next.size === old.length && old.every((node) => next.has(node))) return;
    this.#selection = [...next];
    runtime().scheduler.requestIdle();
    if (!isQuiet) this.owner.send(new EditSelectionEvent(this.#selection.map((node) => node.window)));
  }

  #stopListening(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  /** Follows whatever has happened to the items in this turn. */
  #update(): void {
    this.select(this.#selection);
    if (!this.isRunning) return;
    const selected = this.selection.map(({ rect }) => rect);
    this.#glass.showMarks({ field: this.field, selected, band: this.#pointer.band });
  }

  #onKey({ keyCode, modifiers, isRepeat }: KeyStroke): boolean {
    if (this.#pointer.isPressed) {
      if (keyCode === WXK_ESCAPE) this.#pointer.cancel();
      runtime().scheduler.requestIdle();
      return true;
    }
    if (keyTarget() !== this.owner) return false;
    const arrow = ARROWS.get(keyIn(this.owner, withoutKeypad(keyCode)));
    if (keyCode === WXK_ESCAPE) {
      if (!isRepeat) this.select([]);
    } else if (keyCode === 'A'.charCodeAt(0) && modifiers === MOD_CONTROL) this.select(this.items);
    else if (arrow && this.selection.length > 0 && !(modifiers & ~(MOD_SHIFT | MOD_CONTROL))) {
      this.#nudge(arrow, modifiers);
    } else return false;
    return true;
  }

  #nudge({ x, y }: Point, modifiers: number): void {
    const field = modifiers & MOD_CONTROL ? { ...this.field, pitch: 1 } : this.field;
    const change = new Change(this.owner, this.selection, modifiers & MOD_SHIFT ? { x: 1, y: 1 } : null);
    change.step({ x: x * field.pitch, y: y * field.pitch }, field);
    if (this.isRunning) change.finish();
    else change.cancel();
  }
}
