import { realTime, setImmediate } from '../../../ffi/event-loop.js';
import { Signal } from '../../base/signal.js';
import { guarded } from '../../events/dispatch-context.js';
import { MOUSE_BTN_LEFT } from '../../events/mouse-event-types.js';
import type { WindowNode } from '../../tree/node.js';
import { activateRoot } from '../focus/activation.js';
import { focusFromClick, keyTarget } from '../focus/focus.js';
import { distance, inClient, pixelOf, receiverOf, takesInput, type Spot } from '../hit-test.js';
import type { MouseDispatcher } from '../pointer/pointer-dispatcher.js';
import {
  axisOf,
  claimDrag,
  eagerControls,
  mayScroll,
  offsetOf,
  type PressProof,
  type TouchDrag,
} from './touch-drags.js';

/** A finger that stays this close to where it landed has not moved. */
const SLOP = 10;
/** Milliseconds until a resting finger holds a control that repeats, and until it asks for the context menu. */
const HOLD_TIME = 300;
const LONG_PRESS_TIME = 600;

/** A finger that landed at this spot, where it might have scrolled, has turned out to be a press. */
export const pressProven = new Signal<[start: Spot]>();

/**
 * One finger acting as the left mouse button, until it lifts or a window takes over its drag. While it may yet scroll,
 * the focus stays where it is and `eagerControls` get no press.
 */
export class EmulatedPress {
  readonly #mouse: MouseDispatcher;
  readonly #start: Spot;
  /** The window that it landed on, which may be disabled. */
  readonly #origin: WindowNode | null;
  readonly #onTaken: (by: 'drag' | 'menu') => void;
  #spot: Spot;
  #state: 'resting' | 'dragging' | 'over' = 'resting';
  /** Set while it may be a scroll: what the window is owed if it is none. */
  #owed: { readonly node: WindowNode; focus: boolean } | null = null;
  /** Set while the window has not got the press. */
  #awaited: PressProof | null = null;
  #isHolding = false;
  #taken: { node: WindowNode; drag: TouchDrag } | null = null;
  readonly #timers: NodeJS.Timeout[] = [];

  /** `onTaken` is called if a drag or a context menu takes the finger from its window. */
  constructor(mouse: MouseDispatcher, start: Spot, onTaken: (by: 'drag' | 'menu') => void) {
    this.#mouse = mouse;
    this.#start = this.#spot = start;
    this.#origin = mouse.holder ?? mouse.hit(start)?.node ?? null;
    this.#onTaken = onTaken;
  }

  /** Sends the enter, motion and press events. */
  begin(): void {
    const [mouse, start] = [this.#mouse, this.#start];
    this.#afterResting(LONG_PRESS_TIME, () => this.#onLongPress());
    mouse.move(start);
    if (this.#state === 'over') return;
    const node = mouse.holder ? null : receiverOf(mouse.hit(start));
    if (!node || !mayScroll(node, start)) return mouse.down(start, MOUSE_BTN_LEFT);
    const owed = { node, focus: true };
    this.#owed = owed;
    this.#awaited = eagerControls.get(node)?.(pixelOf(inClient(node, start))) ?? null;
    if (this.#awaited?.hold) this.#afterResting(HOLD_TIME, () => this.#onHold());
    if (node.root.window.isTopLevel()) activateRoot(node.root);
    if (this.#awaited || !this.#owed) return;
    const focus = keyTarget();
    mouse.down(start, MOUSE_BTN_LEFT, false);
    // A handler that placed the focus has the last word, and one that captured the mouse is using the drag itself.
    owed.focus = keyTarget() === focus;
    if (!node.isDying && node.window.hasCapture()) this.#prove();
  }

  /** The finger moved. */
  move(spot: Spot): void {
    this.#spot = spot;
    if (this.#state === 'resting' && distance(spot.onScreen, this.#start.onScreen) > SLOP) {
      this.#state = 'dragging';
      const isControls = this.#isHolding || this.#awaited?.axis === axisOf(offsetOf(this.#start, spot));
      this.#taken = isControls ? null : claimDrag(this.#origin, this.#start, spot);
      if (this.#taken) this.#giveAway('drag');
      else this.#prove();
    }
    if (this.#state === 'over') guarded(() => this.#taken?.drag.move(spot));
    else if (!this.#awaited) this.#mouse.move(spot);
  }

  /** The finger lifted. */
  end(spot: Spot): void {
    this.#spot = spot;
    this.#prove();
    if (this.#state !== 'over') this.#mouse.up(spot, MOUSE_BTN_LEFT);
    this.#stop();
    guarded(() => this.#takeDrag()?.end(spot));
  }

  /** The finger was taken away. */
  cancel(): void {
    this.#stop();
    guarded(() => this.#takeDrag()?.cancel());
  }

  /** Cancels the press or the drag if its window can no longer take input. */
  dropWithdrawn(): void {
    this.#mouse.dropWithdrawn();
    if (this.#owed && !takesInput(this.#owed.node)) {
      if (this.#awaited) this.#mouse.swallowDown(MOUSE_BTN_LEFT);
      this.#owed = this.#awaited = null;
    }
    if (this.#taken && !takesInput(this.#taken.node)) this.cancel();
  }

  /** It is no scroll: the window gets what was kept from it. */
  #prove(): void {
    if (this.#owed) pressProven.emit(this.#start);
    const [owed, awaited] = [this.#owed, this.#awaited];
    this.#owed = this.#awaited = null;
    if (!owed) return;
    if (!awaited) {
      // A menu that the press opened has taken over.
      if (owed.focus && this.#mouse.hit(this.#start)) focusFromClick(owed.node);
    } else if (this.#mouse.hit(this.#start)?.node === owed.node) this.#mouse.down(this.#start, MOUSE_BTN_LEFT);
    // Another window has come under the finger, and that one was not touched.
    else this.#mouse.swallowDown(MOUSE_BTN_LEFT);
  }

  #takeDrag(): TouchDrag | undefined {
    const drag = this.#taken?.drag;
    this.#taken = null;
    return drag;
  }

  /** Input is read first, since a busy program may have left a swipe waiting. */
  #afterResting(milliseconds: number, action: () => void): void {
    const run = (): void => void (this.#state === 'resting' && guarded(action));
    this.#timers.push(realTime.setTimeout(() => setImmediate(run), milliseconds).unref());
  }

  #onHold(): void {
    this.#isHolding = this.#awaited !== null;
    this.#prove();
  }

  #onLongPress(): void {
    const waiting = this.#awaited && this.#owed?.node;
    if (!waiting) this.#prove();
    // Where no menu answers, a slow tap is still a click.
    if (this.#mouse.askForContextMenu(this.#spot, waiting ?? undefined)) this.#giveAway('menu');
  }

  #giveAway(by: 'drag' | 'menu'): void {
    this.#stop();
    this.#onTaken(by);
  }

  #stop(): void {
    for (const timer of this.#timers) realTime.clearTimeout(timer);
    if (this.#state === 'over') return;
    this.#state = 'over';
    this.#owed = this.#awaited = null;
    this.#mouse.abandon(this.#spot);
  }
}
