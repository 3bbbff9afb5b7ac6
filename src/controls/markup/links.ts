import { EVT_KEY_DOWN, type KeyEvent } from '../../events/key-events.js';
import { WXK_TAB } from '../../events/keys/key-codes.js';
import { EVT_LEFT_DOWN } from '../../events/mouse-event-types.js';
import { EVT_SET_CURSOR } from '../../input/cursor/cursor-event.js';
import { CURSOR_HAND } from '../../input/cursor/cursor-ids.js';
import { Cursor } from '../../input/cursor/cursor.js';
import { isFocusVisible, setFocusVisible } from '../../input/focus/focus.js';
import { comesFromBehind } from '../../input/focus/navigation.js';
import { focusedParts, revealSoon } from '../../scrolling/focus-follower.js';
import { rectToScreen } from '../../tree/coordinates.js';
import { NODE } from '../../tree/node.js';
import { windowSignals } from '../../tree/signals.js';
import type { Control } from '../control.js';
import { PressTracker } from '../parts/press.js';
import { HyperlinkEvent } from './hyperlink-event.js';
import type { Link } from './parse.js';

let hand: Cursor | undefined;

/** Lets the user operate the links in a control's label. It binds after the control has, and so sees input first. */
export class LabelLinks {
  readonly #control: Control;
  readonly #press: PressTracker<Link>;
  /** The link that has the focus while the control does, or -1 for the control itself. */
  #index: number;

  constructor(control: Control) {
    this.#control = control;
    this.#index = this.#first;
    this.#press = new PressTracker<Link>(control, {
      keys: 'space-enter',
      zoneAt: (point) => control.markup?.linkAt(point) ?? null,
      keyZone: () => this.current,
      onActivate: (link) => this.activate(link),
      refreshZone: () => undefined,
    });
    focusedParts.set(control[NODE], () => {
      const box = isFocusVisible() && this.current && control.markup?.boxesOf(this.current)[0];
      return box ? rectToScreen(control[NODE], box) : null;
    });
    control.bind(EVT_LEFT_DOWN, (event) => {
      const link = control.markup?.linkAt(event.getPosition());
      this.#moveTo(link ? this.#all.indexOf(link) : this.#first);
      event.skip();
    });
    control.bind(EVT_KEY_DOWN, (event) => event.skip(!this.#onKey(event)));
    control.bind(EVT_SET_CURSOR, (event) => {
      if (control.markup?.linkAt({ x: event.getX(), y: event.getY() }))
        event.setCursor((hand ??= new Cursor(CURSOR_HAND)));
      else event.skip();
    });
  }

  /** The link that has the focus while the control does. */
  get current(): Link | null {
    return this.#all[this.#index] ?? null;
  }

  /** The keyboard is about to give the control the focus. */
  enter(): void {
    this.#moveTo(comesFromBehind() ? this.#last : this.#first);
  }

  /** Gives a link the focus. */
  focus(link: Link): void {
    this.#moveTo(this.#all.indexOf(link));
    setFocusVisible(true);
    revealSoon(this.#control[NODE]);
    this.#control.setFocus();
  }

  /** Follows a link. The control may be destroyed then. */
  activate(link: Link): void {
    this.#control[NODE].send(new HyperlinkEvent(0, link.url));
  }

  /** Catches up with a new label. The focus keeps its place, so that a label may change while the user is in it. */
  follow(): void {
    const control = this.#control;
    this.#press.cancel();
    this.#index = Math.min(this.#index, this.#last);
    if (control.hasFocus() && !control.acceptsFocus()) control.navigate();
  }

  get #all(): readonly Link[] {
    return this.#control.markup?.links ?? [];
  }

  get #first(): number {
    return this.#control.linkStops === 'links' ? 0 : -1;
  }

  get #last(): number {
    return Math.max(this.#first, this.#all.length - 1);
  }

  /** Tab past either end is left to move the focus on. Where it has nowhere to go, it comes round. */
  #onKey(event: KeyEvent): boolean {
    if (event.getKeyCode() !== WXK_TAB || event.hasModifiers()) return false;
    const next = this.#index + (event.shiftDown() ? -1 : 1);
    const isInside = next >= this.#first && next <= this.#last;
    setFocusVisible(true);
    this.#moveTo(isInside ? next : event.shiftDown() ? this.#last : this.#first);
    revealSoon(this.#control[NODE]);
    return isInside;
  }

  #moveTo(index: number): void {
    if (index === this.#index) return;
    this.#index = index;
    this.#control.refresh();
    windowSignals.changed.emit(this.#control[NODE]);
  }
}
