import {
  WlPointerAxis,
  WlPointerButtonState,
  WlSeatCapability,
  type WlPointer,
} from '../../../protocols/generated/wayland.js';
import type { Point } from '../../../render/geometry.js';
import { PointerWarp } from '../pointer-warp.js';
import type { Surface } from '../surface.js';
import type { CursorShape } from './cursor-shape.js';
import { CursorSurface } from './cursor-surface.js';
import type { PointerButton, PointerSink, SurfaceInput } from './input-sink.js';
import type { Seat } from './seat.js';

/** By Linux input code. Mice report their thumb buttons as either of two pairs. */
const BUTTONS: Readonly<Record<number, PointerButton>> = {
  0x110: 1,
  0x111: 3,
  0x112: 2,
  0x113: 4,
  0x114: 5,
  0x115: 5,
  0x116: 4,
};

/** The first version of `wl_pointer` that groups events in frames. */
const FRAME_VERSION = 5;

/** A seat's `wl_pointer`: turns its events into the sink's terms, and shows the cursor. */
export class Pointer {
  /** When it left our surfaces, by `performance.now()`; null while it is on one, and until it has been. */
  leftAt: number | null = null;
  readonly #seat: Seat;
  readonly #sink: PointerSink;
  readonly #wlPointer: WlPointer;
  readonly #cursor: CursorSurface;
  readonly #warp: PointerWarp;
  readonly #stopListening: (() => void)[];
  #surface: Surface | null = null;
  #enterSerial = 0;
  #x = 0;
  #y = 0;
  #time = 0;
  /** The last of a run of motions, held until the batch ends or something else happens. */
  #motion: SurfaceInput | null = null;
  /** The scrolling in the current frame. */
  readonly #scrolls = new Map<WlPointerAxis, { pixels: number; value120: number | null }>();

  constructor(seat: Seat, sink: PointerSink) {
    const { platform } = seat;
    this.#seat = seat;
    this.#sink = sink;
    const pointer = (this.#wlPointer = seat.wlSeat.getPointer());
    this.#cursor = new CursorSurface(platform, pointer);
    this.#warp = new PointerWarp(platform, pointer, (surface, { x, y }) => {
      if (surface !== this.#surface) return;
      this.#move(this.#time, x, y);
      this.#flushMotion();
    });
    this.#stopListening = [
      platform.connection.on('batch', () => this.#flushMotion()),
      platform.seats.cursorChosen.on((shape) => this.#showCursor(shape)),
    ];

    pointer.on('enter', (serial, wlSurface, x, y) => {
      // No leave need come for a surface that was destroyed.
      this.#leave();
      seat.noteSerial(serial, 'other');
      this.#enterSerial = serial;
      this.leftAt = null;
      this.#surface = platform.surfaceOf(wlSurface);
      this.#move(this.#time, x, y);
    });
    pointer.on('leave', () => {
      this.leftAt = performance.now();
      this.#leave();
    });
    pointer.on('motion', (time, x, y) => this.#move(time, x, y));
    pointer.on('button', (serial, time, code, state) => {
      const isDown = state === WlPointerButtonState.Pressed;
      this.#flushMotion();
      this.#time = time;
      seat.noteSerial(serial, isDown ? 'press' : 'other');
      if (isDown) seat.held.press('pointer', code, serial, this.#surface);
      else seat.held.release('pointer', code);
      const input = this.#input();
      const button = BUTTONS[code];
      if (input && button) sink.button(input, button, isDown);
    });
    pointer.on('axis', (time, axis, pixels) => {
      this.#time = time;
      this.#addScroll(axis, pixels, null);
      if (pointer.version < FRAME_VERSION) this.#flushScrolls();
    });
    pointer.on('axisDiscrete', (axis, notches) => this.#addScroll(axis, 0, notches * 120));
    pointer.on('axisValue120', (axis, value120) => this.#addScroll(axis, 0, value120));
    pointer.on('frame', () => this.#flushScrolls());
  }

  /** Asks for a move within the surface that the pointer is over. Returns whether that could be asked. */
  warp(surface: Surface, to: Point): boolean {
    return surface === this.#surface && this.#warp.request(surface, to);
  }

  /** Lets go of the device. */
  dispose(): void {
    for (const stop of this.#stopListening) stop();
    this.#warp.dispose();
    this.#cursor.dispose();
    this.#wlPointer.dispose();
    this.#seat.held.forget('pointer');
    // An idle seat's going must not end what another seat's pointer is doing.
    const isLast = ![...this.#seat.platform.seats].some((seat) => seat.has(WlSeatCapability.Pointer));
    if (this.#surface || isLast) this.#sink.lose();
  }

  #input(): SurfaceInput | null {
    const surface = this.#surface;
    if (!surface || surface.isDisposed) return null;
    return { surface, x: this.#x, y: this.#y, time: this.#time, modifiers: this.#seat.modifiers };
  }

  #move(time: number, x: number, y: number): void {
    this.#time = time;
    this.#x = x;
    this.#y = y;
    this.#motion = this.#input();
  }

  #leave(): void {
    this.#flushMotion();
    const surface = this.#surface;
    this.#surface = null;
    this.#cursor.pause();
    this.#seat.held.forget('pointer');
    if (surface) this.#sink.leave(surface);
  }

  #flushMotion(): void {
    const motion = this.#motion;
    this.#motion = null;
    if (motion) this.#sink.move(motion);
  }

  #addScroll(axis: WlPointerAxis, pixels: number, value120: number | null): void {
    const scroll = this.#scrolls.get(axis) ?? { pixels: 0, value120: null };
    scroll.pixels += pixels;
    if (value120 !== null) scroll.value120 = (scroll.value120 ?? 0) + value120;
    this.#scrolls.set(axis, scroll);
  }

  #flushScrolls(): void {
    for (const [axis, scroll] of this.#scrolls) {
      this.#scrolls.delete(axis);
      this.#flushMotion();
      const input = this.#input();
      const direction = axis === WlPointerAxis.VerticalScroll ? 'vertical' : 'horizontal';
      if (input) this.#sink.scroll(input, { axis: direction, ...scroll });
    }
  }

  #showCursor(shape: CursorShape): void {
    const surface = this.#surface;
    if (!surface || surface.isDisposed) return this.#cursor.pause();
    this.#cursor.show(shape, Math.ceil(surface.scale), this.#enterSerial);
  }
}
