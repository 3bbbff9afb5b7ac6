import type { Point } from '../../render/geometry.js';
import { guarded } from '../events/dispatch-context.js';
import type { PointerButton } from '../platform/seat/input-sink.js';
import { userActed } from './activity.js';
import type { Cursor } from './cursor/cursor.js';
import type { Spot } from './hit-test.js';

/** Pointer or touch input that no window has seen yet. `hitAt(spot)` finds the window there. */
export interface InterceptedInput {
  readonly kind: 'move' | 'down' | 'up' | 'scroll' | 'leave';
  readonly spot: Spot;
  /** Set for `down` and `up`. A finger counts as the left button. */
  readonly button: PointerButton | null;
  /** The finger's id; null for the pointer. */
  readonly finger: number | null;
  /** For `scroll`: how far, to the right and down. */
  readonly scrollPixels?: Point;
}

/** Stands between the seat and the windows. */
export interface InputInterceptor {
  /**
   * Return true to swallow the input. A swallowed `down` keeps its drag and its `up` from the windows too, and a
   * swallowed `up` cancels the press. A `leave` cannot be swallowed.
   */
  intercept?(input: InterceptedInput): boolean;
  /**
   * Return true where windows are to get no input and no hover, unless one holds a press or the capture. Asked again
   * whenever something changes under a still pointer, so it must have no effects.
   */
  covers?(spot: Spot): boolean;
  /** The cursor at a spot, or null to leave it to the windows. Not asked during a window's press or capture. */
  cursorAt?(spot: Spot): Cursor | null;
}

/** The interceptors, which are asked newest first. */
export class Interceptors {
  /** The latest press of a button or a finger. */
  lastPress: InterceptedInput | null = null;
  /** When that was, by `performance.now()`. */
  lastPressTime = 0;
  /** Replaced, never changed, so that they may come and go while being asked. */
  #list: readonly InputInterceptor[] = [];
  readonly #onChange: () => void;
  /** Where the pointer last was, while it stays on that surface. */
  #pointerAt: Spot['input'] | null = null;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Adds an interceptor, and returns the function that removes it. */
  add(interceptor: InputInterceptor): () => void {
    this.#list = [interceptor, ...this.#list];
    this.#onChange();
    return () => {
      this.#list = this.#list.filter((other) => other !== interceptor);
      this.#onChange();
    };
  }

  /** Offers input to each until one swallows it. Returns whether one did. */
  swallow(input: InterceptedInput): boolean {
    if (this.#isUsersDoing(input)) userActed.emit();
    if (input.kind === 'down') [this.lastPress, this.lastPressTime] = [input, performance.now()];
    return this.#list.some((each) => guarded(() => each.intercept?.(input)) === true && input.kind !== 'leave');
  }

  /** Whether any keeps the windows from a spot. */
  cover(spot: Spot): boolean {
    return this.#list.some((each) => guarded(() => each.covers?.(spot)));
  }

  /** The first cursor that one of them wants at a spot. */
  cursorAt(spot: Spot): Cursor | null {
    for (const each of this.#list) {
      const cursor = guarded(() => each.cursorAt?.(spot));
      if (cursor) return cursor;
    }
    return null;
  }

  /** A window that comes or goes under a still pointer also causes a `move` or a `leave`. */
  #isUsersDoing({ kind, finger, spot: { input } }: InterceptedInput): boolean {
    if (finger !== null) return kind !== 'leave';
    const before = this.#pointerAt;
    this.#pointerAt = kind === 'leave' ? null : input;
    if (kind !== 'move') return kind !== 'leave';
    return before?.surface === input.surface && (before.x !== input.x || before.y !== input.y);
  }
}
