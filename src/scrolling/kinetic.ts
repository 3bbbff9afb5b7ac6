import type { Point } from '../../render/geometry.js';
import { guarded } from '../events/dispatch-context.js';
import { EVT_SCROLLWIN_THUMBRELEASE, EVT_SCROLLWIN_THUMBTRACK } from '../events/scroll-events.js';
import { hitAt, takesInput, type Spot } from '../input/hit-test.js';
import type { InterceptedInput } from '../input/interceptors.js';
import { axisOf, touchDragClaims, touchScrollers, type TouchDrag } from '../input/touch/touch-drags.js';
import { runtime } from '../runtime/runtime.js';
import type { WindowNode } from '../tree/node.js';
import type { ScrollAxis } from './axis.js';
import { VelocityTracker } from './velocity.js';
import type { WindowBars } from './window-bars.js';

/** Milliseconds in which a glide slows to 1/e of its speed. */
const DECAY_TIME = 325;
/** Pixels per millisecond that start a glide, and that end it. */
const THROW_SPEED = 0.15;
const REST_SPEED = 0.02;
/** Milliseconds between steps: half a usual frame, so that every frame has a fresh one. */
const TICK = 8;
const SIDES = ['x', 'y'] as const;

const scrollers = new WeakMap<WindowNode, KineticScroller>();

/** Lets a finger drag a window's content, and throw it. At rest it holds no timer and sees no input. */
export class KineticScroller {
  readonly #node: WindowNode;
  readonly #bars: WindowBars;
  /** The axes that are owed a release event. */
  readonly #moved = new Set<ScrollAxis>();
  #timer: NodeJS.Timeout | undefined;
  #stopWatching: (() => void) | null = null;
  /** The finger that stopped a glide. No window saw it land, so it is followed here. */
  #catcher: { finger: number; drag: TouchDrag } | null = null;

  constructor(node: WindowNode, bars: WindowBars) {
    this.#node = node;
    this.#bars = bars;
    scrollers.set(node, this);
    touchDragClaims.set(node, (offset, start) => this.#claim(offset, start));
    touchScrollers.set(node, () => SIDES.some((side) => this.#scrollsAlong(side)));
    node.onDestroy(() => this.#rest());
  }

  /** Whether thrown content is still moving. */
  get isGliding(): boolean {
    return this.#timer !== undefined;
  }

  /** Ends a glide where it is. */
  stop(): void {
    if (this.isGliding) this.#rest();
  }

  #scrollsAlong(side: 'x' | 'y'): boolean {
    return this.#bars[side].rate > 0 && this.#bars[side].limit > 0;
  }

  /** The scrolling that keeps the content under a finger that moves so on the screen. */
  #against({ x, y }: Point): Point {
    return { x: this.#node.isMirrored ? x : -x, y: -y };
  }

  #claim(offset: Point, start: Spot): TouchDrag | 'keep' | null {
    // A window that captured the mouse is using the drag itself, as for drawing.
    if (hitAt(start)?.node.window.hasCapture()) return 'keep';
    const side = axisOf(offset);
    if (!this.#scrollsAlong(side)) return null;
    if (!this.#bars[side].canMove(this.#against(offset)[side])) {
      for (let above = this.#node.visualParent; above; above = above.visualParent) {
        const outer = scrollers.get(above);
        if (outer && outer.#bars[side].canMove(outer.#against(offset)[side])) return null;
      }
    }
    this.stop();
    return this.#drag(start);
  }

  #drag(start: Spot): TouchDrag {
    const tracker = new VelocityTracker();
    let last = start.onScreen;
    tracker.add(last, start.input.time);
    const move = ({ onScreen, input }: Spot): void => {
      tracker.add(onScreen, input.time);
      const distance = this.#against({ x: onScreen.x - last.x, y: onScreen.y - last.y });
      last = onScreen;
      this.#moveBy(distance);
    };
    const end = (spot: Spot): void => {
      move(spot);
      this.#glide(this.#against(tracker.velocity));
    };
    return { move, end, cancel: () => this.#rest() };
  }

  #moveBy(distance: Point): void {
    for (const side of SIDES) {
      const axis = this.#bars[side];
      if (!axis.rate || !axis.canMove(distance[side])) continue;
      this.#moved.add(axis);
      this.#bars.scrollTo(axis, axis.advance(distance[side]), EVT_SCROLLWIN_THUMBTRACK);
    }
  }

  /** The speed that is left along the axes that have room. */
  #usableSpeed(velocity: Point): number {
    const along = (side: 'x' | 'y'): number =>
      this.#bars[side].rate && this.#bars[side].canMove(velocity[side]) ? velocity[side] : 0;
    return takesInput(this.#node) ? Math.hypot(along('x'), along('y')) : 0;
  }

  #glide(thrown: Point): void {
    if (this.#usableSpeed(thrown) < THROW_SPEED) return this.#rest();
    let velocity = thrown;
    let then = performance.now();
    let expected = this.#position;
    const tick = (): void => {
      // Anything else that scrolls the window meanwhile has the last word.
      const isOverruled = SIDES.some((side) => this.#position[side] !== expected[side]);
      if (isOverruled || this.#usableSpeed(velocity) < REST_SPEED) return this.#rest();
      const now = performance.now();
      const kept = Math.exp((then - now) / DECAY_TIME);
      const reach = DECAY_TIME * (1 - kept);
      this.#moveBy({ x: velocity.x * reach, y: velocity.y * reach });
      velocity = { x: velocity.x * kept, y: velocity.y * kept };
      then = now;
      expected = this.#position;
    };
    clearInterval(this.#timer);
    this.#timer = setInterval(() => guarded(tick), TICK).unref();
    this.#stopWatching ??= runtime().input.interceptors.add({ intercept: (input) => this.#intercept(input) });
  }

  get #position(): Point {
    return { x: this.#bars.x.position, y: this.#bars.y.position };
  }

  #intercept({ kind, spot, finger }: InterceptedInput): boolean {
    const catcher = this.#catcher;
    if (catcher?.finger === finger) {
      if (kind !== 'move') this.#catcher = null;
      if (kind === 'leave' || !takesInput(this.#node)) catcher.drag.cancel();
      else if (kind === 'up') catcher.drag.end(spot);
      else catcher.drag.move(spot);
      return true;
    }
    const hit = kind === 'down' && this.isGliding ? hitAt(spot)?.node : null;
    if (!hit || !this.#node.contains(hit)) return false;
    if (finger === null || (hit.isInFrameArea && hit.parent === this.#node)) {
      this.#rest();
      return false;
    }
    this.#stopTimer();
    runtime().input.touch.hasScrolled = true;
    this.#catcher = { finger, drag: this.#drag(spot) };
    return true;
  }

  #stopTimer(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #rest(): void {
    this.#stopTimer();
    this.#stopWatching?.();
    this.#stopWatching = this.#catcher = null;
    const moved = [...this.#moved];
    this.#moved.clear();
    for (const axis of moved) this.#bars.notify(axis, EVT_SCROLLWIN_THUMBRELEASE);
  }
}
