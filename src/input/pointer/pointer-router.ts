import { EVT_MOTION } from '../../events/mouse-event-types.js';
import { MouseEvent } from '../../events/mouse-events.js';
import { DEFAULT_SHAPE, type CursorShape } from '../../platform/seat/cursor-shape.js';
import type { PointerButton, PointerSink, Scroll, SurfaceInput } from '../../platform/seat/input-sink.js';
import type { Surface } from '../../platform/surface.js';
import type { WindowNode } from '../../tree/node.js';
import { askForCursor, inheritedCursor, isCursorless } from '../cursor/cursor-choice.js';
import type { Cursor } from '../cursor/cursor.js';
import { hitAt, locate, nearestEnabled, type Spot } from '../hit-test.js';
import type { InterceptedInput, Interceptors } from '../interceptors.js';
import type { CaptureStack } from './capture.js';
import { MouseDispatcher } from './pointer-dispatcher.js';
import { WheelConverter } from './pointer-wheel.js';

/** Ends the spin of a window that hides when entered and shows when left. */
const MAX_HOVER_CHANGES_IN_A_ROW = 8;

const NO_CURSOR: CursorShape = { images: [], scale: 1 };

/** Takes pointer input to the windows, and chooses the cursor. The pointers of several seats act as one. */
export class PointerRouter implements PointerSink {
  /** The cursors of nested `beginBusyCursor` calls. The first one shows. */
  readonly busyCursors: Cursor[] = [];
  /** Replaces every other cursor, the busy one included. */
  overrideCursor: Cursor | null = null;
  readonly #capture: CaptureStack;
  readonly #interceptors: Interceptors;
  readonly #mouse: MouseDispatcher;
  readonly #wheel = new WheelConverter();
  /** Where the pointer is, or was last. */
  #spot: Spot | null = null;
  #isInside = false;
  /** What `EVT_SET_CURSOR` gave, and for which window. */
  #answer: { node: WindowNode | null; cursor: Cursor | null } = { node: null, cursor: null };
  #hoverChanges = 0;

  constructor(capture: CaptureStack, interceptors: Interceptors) {
    this.#capture = capture;
    this.#interceptors = interceptors;
    this.#mouse = new MouseDispatcher(capture, interceptors, 'pointer');
  }

  /** Where the pointer is; null while it is over no surface of ours. */
  get spot(): Spot | null {
    return this.#isInside ? this.#spot : null;
  }

  /** The window under the pointer, enabled or not. */
  get nodeUnderPointer(): WindowNode | null {
    const spot = this.spot && locate(this.spot.input);
    return (spot && hitAt(spot)?.node) ?? null;
  }

  /** The buttons, the modifiers and the last known position on the screen. */
  get state(): MouseEvent {
    return this.#spot ? this.#mouse.createEvent(EVT_MOTION, null, this.#spot) : new MouseEvent(EVT_MOTION);
  }

  /** The cursor that should show now. */
  get cursorShape(): CursorShape {
    const { spot } = this;
    if (spot && isCursorless(spot.host.root)) return NO_CURSOR;
    const cursor =
      this.overrideCursor ??
      this.busyCursors[0] ??
      (spot && !this.#mouse.holder ? this.#interceptors.cursorAt(spot) : null) ??
      this.#answer.cursor ??
      inheritedCursor(this.#answer.node);
    return cursor?.shape ?? DEFAULT_SHAPE;
  }

  /** See `PointerSink`. */
  move(input: SurfaceInput): void {
    const spot = this.#arrive(input);
    if (!spot) return;
    if (!this.#swallows('move', spot, null)) this.#mouse.move(spot);
    this.#chooseCursor(true);
  }

  /** See `PointerSink`. */
  button(input: SurfaceInput, button: PointerButton, isDown: boolean): void {
    const spot = this.#arrive(input);
    if (!spot) return;
    if (this.#swallows(isDown ? 'down' : 'up', spot, button)) {
      if (isDown) this.#mouse.swallowDown(button);
      else this.#mouse.swallowUp(button);
    } else if (isDown) this.#mouse.down(spot, button);
    else this.#mouse.up(spot, button);
    this.refresh();
  }

  /** See `PointerSink`. */
  scroll(input: SurfaceInput, scroll: Scroll): void {
    const spot = this.#arrive(input);
    const turn = this.#wheel.convert(scroll);
    if (!spot || !turn) return;
    const offered = { kind: 'scroll', spot, button: null, finger: null, scrollPixels: turn.pixels } as const;
    if (!this.#interceptors.swallow(offered)) this.#mouse.scroll(spot, turn);
  }

  /** See `PointerSink`. */
  leave(surface: Surface): void {
    const { spot } = this;
    if (spot?.input.surface !== surface) return;
    this.#isInside = false;
    this.#answer = { node: null, cursor: null };
    this.#swallows('leave', spot, null);
    this.#mouse.abandon(spot);
  }

  /** See `PointerSink`. */
  lose(): void {
    if (this.#spot) this.leave(this.#spot.input.surface);
    this.#capture.revoke();
  }

  /** Ends the current press without a release, as when a modal dialog opens or the compositor starts a move. */
  cancelPress(): void {
    this.#mouse.cancelPress();
  }

  /** Cancels the press if its window can no longer take input. */
  dropWithdrawn(): void {
    this.#mouse.dropWithdrawn();
  }

  /** Brings the hover and the cursor up to date with windows that changed under a still pointer. */
  refresh(): void {
    const spot = this.spot && this.#relocate(this.spot.input);
    if (!spot) return;
    const before = this.#mouse.hovered;
    if (this.#hoverChanges < MAX_HOVER_CHANGES_IN_A_ROW) this.#mouse.updateHover(spot);
    this.#hoverChanges = this.#mouse.hovered === before ? 0 : this.#hoverChanges + 1;
    this.#chooseCursor(false);
  }

  /** Sends the cursor to the compositor if it changed. Runs no handler. */
  showCursor(): void {
    this.spot?.input.surface.platform.seats.cursorChosen.emit(this.cursorShape);
  }

  #arrive(input: SurfaceInput): Spot | null {
    const previous = this.spot?.input.surface;
    if (previous?.isDisposed) this.leave(previous);
    this.#hoverChanges = 0;
    return this.#relocate(input);
  }

  #relocate(input: SurfaceInput): Spot | null {
    const spot = locate(input);
    if (spot) [this.#spot, this.#isInside] = [spot, true];
    else this.leave(input.surface);
    return spot;
  }

  #swallows(kind: InterceptedInput['kind'], spot: Spot, button: PointerButton | null): boolean {
    return this.#interceptors.swallow({ kind, spot, button, finger: null });
  }

  #chooseCursor(hasMoved: boolean): void {
    const { spot } = this;
    if (!spot) return;
    const node = this.#mouse.holder ?? nearestEnabled(this.#mouse.hit(spot)?.node ?? null);
    // Asking in every turn would run a handler, and so cause the next turn.
    if (hasMoved || node !== this.#answer.node) this.#answer = { node, cursor: askForCursor(node, spot) };
    this.showCursor();
  }
}
