import { containsPoint, type Point, type Rect } from '../../../render/geometry.js';
import { NOT_FOUND } from '../../base/ids.js';
import { defer } from '../../events/dispatch-context.js';
import { EVT_SIZE } from '../../events/window-events.js';
import { focusChanged, keyTarget } from '../../input/focus/focus.js';
import { distance, hitAt, inClient, pixelOf, type Spot } from '../../input/hit-test.js';
import type { InterceptedInput } from '../../input/interceptors.js';
import type { KeyInterceptor } from '../../input/keyboard/keyboard-router.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { runtime } from '../../runtime/runtime.js';
import { AnchoredPopup } from '../../shell/popup/anchored-popup.js';
import { destroyNow } from '../../tree/lifetime.js';
import { NODE } from '../../tree/node.js';
import { treeSignals } from '../../tree/signals.js';
import type { Window } from '../../window/window.js';
import { DropDownList } from './drop-down-list.js';
import type { ItemList } from './item-list.js';

/** A press that stays this close to where it began is a click, not a drag. */
const SLOP = 8;
const MAX_ROWS = 12;
/** Long items widen the list beyond its control up to this. */
const MAX_WIDTH = 640;
/** Between the control and its list. */
const GAP = 4;
/** Keeps the list's square corners inside the popup's round ones. */
const INSET = 4;

/** What an open list needs from its control. */
export interface DropDownOwner {
  readonly window: Window;
  readonly items: ItemList;
  /** The item that has the check mark. */
  selection(): number;
  /** The width of the widest item. */
  textWidth(): number;
  /** Returns whether the key is used up. */
  onKey(stroke: KeyStroke): boolean;
  /** Runs once, with the chosen item or `NOT_FOUND`. */
  onClosed(chosen: number): void;
}

/** One showing of a control's list. It takes the pointer and the keys, and leaves the focus where it is. */
export class DropDown {
  readonly list: DropDownList;
  readonly #owner: DropDownOwner;
  readonly #popup: AnchoredPopup;
  #stops: (() => void)[] = [];
  /** The pointer's button is down. If it opened the list, it must travel before its release counts. */
  #press: { readonly start: Point; counts: boolean } | null = null;
  #point: Point | null = null;
  #isClosed = false;
  #isPlacingDue = false;

  constructor(owner: DropDownOwner) {
    this.#owner = owner;
    const popup = (this.#popup = new AnchoredPopup(owner.window, { name: 'dropDown', decorated: true }));
    popup[NODE].isPart = true;
    popup.acceptsFocus = (): boolean => false;
    popup.onDismissed = (): void => this.close();
    this.list = new DropDownList(popup, owner.items, {
      selection: () => owner.selection(),
      onTapped: (row) => this.close(row),
    });
    this.list.setFont(owner.window.getFont());
    popup.bind(EVT_SIZE, () => this.#arrange());
  }

  /** Shows the list. `isByPress` says that the pointer's button is down, and may drag to an item. */
  open(isByPress: boolean): void {
    const { pointer, interceptors, keyboard } = runtime().input;
    const node = this.#owner.window[NODE];
    this.#point = pointer.spot?.onScreen ?? null;
    if (isByPress && this.#point) this.#press = { start: this.#point, counts: false };
    pointer.cancelPress();
    this.#place();
    if (this.#isClosed) return;
    this.list.highlight(this.#owner.selection(), 'centre');
    // The list stays for a composition: closing it moves the keyboard, at which the input method starts afresh.
    const onKey: KeyInterceptor = (stroke, phase) =>
      (phase === 'down' || (phase === 'text' && Boolean(stroke.text))) && this.#owner.onKey(stroke);
    // Added after the popup shows, so that they come before its own handling of outside presses.
    this.#stops = [
      interceptors.add({
        intercept: (input) => this.#intercept(input),
        covers: (spot) => !this.#isInPopup(spot),
      }),
      // Typing goes on in the control's own field, so that keeps its input method.
      node.contains(keyTarget()) ? keyboard.intercept(onKey) : keyboard.take(onKey),
      treeSignals.withdrawn.on((gone) => gone.contains(node) && this.close()),
      treeSignals.reparented.on((moved) => moved.contains(node) && this.close()),
      focusChanged.on((focus) => focus && !node.contains(focus) && this.close()),
    ];
  }

  /** Hides the list for good, and tells the owner. */
  close(chosen: number = NOT_FOUND): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    for (const stop of this.#stops) stop();
    const node = this.#popup[NODE];
    if (!node.isDying) this.#popup.hide();
    // This may run inside a signal about the popup, whose other listeners still need it.
    defer(() => destroyNow(node));
    this.#owner.onClosed(chosen);
  }

  /** Fits the list to its items and its control again, once the running code is done with them. */
  refit(): void {
    if (this.#isPlacingDue) return;
    this.#isPlacingDue = true;
    defer(() => {
      this.#isPlacingDue = false;
      if (this.#owner.items.count === 0) this.close();
      else if (!this.#isClosed) this.#place();
    });
  }

  get #ownerRect(): Rect {
    return this.#owner.window.getScreenRect();
  }

  #place(): void {
    const rect = this.#ownerRect;
    const { count } = this.#owner.items;
    const { width, height } = this.list.sizeFor(Math.min(count, MAX_ROWS), this.#owner.textWidth());
    this.#popup.setClientSize(Math.max(rect.width, Math.min(width + 2 * INSET, MAX_WIDTH)), height + 2 * INSET);
    this.#arrange();
    const anchor = { ...rect, y: rect.y - GAP, height: rect.height + 2 * GAP };
    this.#popup.open({ anchor, side: 'below', grab: true, mayShrink: true });
  }

  #arrange(): void {
    const { width, height } = this.#popup.getClientSize();
    this.list.setSize({
      x: INSET,
      y: INSET,
      width: Math.max(0, width - 2 * INSET),
      height: Math.max(0, height - 2 * INSET),
    });
    this.list.highlight(this.list.highlighted, 'reveal');
  }

  #isInPopup({ host }: Spot): boolean {
    return host.root === this.#popup[NODE];
  }

  /** During a drag from the control, the spot is on the control's surface even when it is over the list. */
  #isNear(spot: Spot): boolean {
    return this.#isInPopup(spot) || spot.host.root === this.#owner.window[NODE].root;
  }

  #rowAt(spot: Spot): number {
    return this.#isNear(spot) ? this.list.rowAt(pixelOf(inClient(this.list[NODE], spot))) : NOT_FOUND;
  }

  /** Fingers, the wheel and the scrollbar are left to the list. */
  #intercept({ kind, spot, finger, button }: InterceptedInput): boolean {
    const hit = this.#isInPopup(spot) ? hitAt(spot) : null;
    if (kind === 'down' && !hit) {
      this.close();
      return true;
    }
    if (finger !== null || kind === 'leave') return false;
    if (kind === 'scroll') return !hit;
    if (kind === 'move') this.#move(spot);
    else if (kind === 'up') return this.#release(spot);
    else if (hit?.node !== this.list[NODE]) return false;
    else if (button === 1) this.#press = { start: spot.onScreen, counts: true };
    return kind === 'down' || this.#press !== null;
  }

  #move(spot: Spot): void {
    const [from, to, press] = [this.#point, spot.onScreen, this.#press];
    // A list that opens under a still pointer reports a move of no length.
    if (from && distance(from, to) < 1) return;
    this.#point = to;
    if (press) press.counts ||= distance(press.start, to) > SLOP;
    const row = this.#rowAt(spot);
    if (row !== NOT_FOUND) this.list.highlight(row, 'stay');
  }

  #release(spot: Spot): boolean {
    const press = this.#press;
    this.#press = null;
    if (!press?.counts) return press !== null;
    const row = this.#rowAt(spot);
    const isOnEither =
      this.#isNear(spot) &&
      [this.#ownerRect, this.#popup.getScreenRect()].some((rect) => containsPoint(rect, spot.onScreen));
    if (row !== NOT_FOUND || !isOnEither) this.close(row);
    return true;
  }
}
