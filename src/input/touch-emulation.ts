import { guarded } from '../events/dispatch-context.js';
import { MOUSE_BTN_LEFT } from '../events/mouse-event-types.js';
import type { WindowNode } from '../window/node.js';
import { distance, takesInput, type Spot } from './hit-test.js';
import type { MouseDispatcher } from './pointer-dispatcher.js';
import { claimDrag, type TouchDrag } from './touch-drags.js';

/** A finger that stays this close to where it landed has not moved. */
const SLOP = 10;
/** Milliseconds until a resting finger asks for the context menu. */
const LONG_PRESS_TIME = 600;

/** One finger acting as the left mouse button, until it lifts or a window takes over its drag. */
export class EmulatedPress {
  readonly #mouse: MouseDispatcher;
  readonly #start: Spot;
  /** The window that it landed on, which may be disabled. */
  readonly #origin: WindowNode | null;
  readonly #onTaken: () => void;
  #spot: Spot;
  #state: 'resting' | 'dragging' | 'over' = 'resting';
  #taken: { node: WindowNode; drag: TouchDrag } | null = null;
  #timer: NodeJS.Timeout | undefined;

  /** `onTaken` is called if a drag or a context menu takes the finger from its window. */
  constructor(mouse: MouseDispatcher, start: Spot, onTaken: () => void) {
    this.#mouse = mouse;
    this.#start = this.#spot = start;
    this.#origin = mouse.holder ?? mouse.hit(start)?.node ?? null;
    this.#onTaken = onTaken;
  }

  /** Sends the enter, motion and press events. */
  begin(): void {
    this.#timer = setTimeout(() => this.#onLongPress(), LONG_PRESS_TIME).unref();
    this.#mouse.move(this.#start);
    if (this.#state !== 'over') this.#mouse.down(this.#start, MOUSE_BTN_LEFT);
  }

  /** The finger moved. */
  move(spot: Spot): void {
    this.#spot = spot;
    if (this.#state === 'resting' && distance(spot.onScreen, this.#start.onScreen) > SLOP) {
      clearTimeout(this.#timer);
      this.#state = 'dragging';
      this.#taken = claimDrag(this.#origin, this.#start, spot);
      if (this.#taken) this.#giveAway();
    }
    if (this.#state !== 'over') this.#mouse.move(spot);
    else guarded(() => this.#taken?.drag.move(spot));
  }

  /** The finger lifted. */
  end(spot: Spot): void {
    this.#spot = spot;
    clearTimeout(this.#timer);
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
    if (this.#taken && !takesInput(this.#taken.node)) this.cancel();
  }

  #takeDrag(): TouchDrag | undefined {
    const drag = this.#taken?.drag;
    this.#taken = null;
    return drag;
  }

  #onLongPress(): void {
    // Where no menu answers, a slow tap is still a click.
    if (this.#mouse.askForContextMenu(this.#spot)) this.#giveAway();
  }

  #giveAway(): void {
    this.#stop();
    this.#onTaken();
  }

  #stop(): void {
    clearTimeout(this.#timer);
    if (this.#state === 'over') return;
    this.#state = 'over';
    this.#mouse.abandon(this.#spot);
  }
}
