import type { WlTouch } from '../../../protocols/generated/wayland.js';
import type { SurfaceInput, TouchSink } from './input-sink.js';
import type { Seat } from './seat.js';

interface Finger {
  /** What the sink knows it by. The compositor's ids are reused, and clash between seats. */
  readonly id: number;
  input: SurfaceInput;
  hasMoved: boolean;
}

let nextId = 1;

/** A seat's `wl_touch`: turns its events into the sink's terms, and merges each finger's motions within a batch. */
export class Touch {
  readonly #seat: Seat;
  readonly #sink: TouchSink;
  readonly #wlTouch: WlTouch;
  readonly #fingers = new Map<number, Finger>();
  readonly #stopListening: () => void;

  constructor(seat: Seat, sink: TouchSink) {
    this.#seat = seat;
    this.#sink = sink;
    const touch = (this.#wlTouch = seat.wlSeat.getTouch());
    this.#stopListening = seat.platform.connection.on('batch', () => this.#flushMotions());

    touch.on('down', (serial, time, wlSurface, slot, x, y) => {
      this.#flushMotions();
      this.#cancel(slot);
      seat.noteSerial(serial, 'press');
      seat.serials.touch = serial;
      const surface = seat.platform.surfaceOf(wlSurface);
      seat.held.press('touch', slot, serial, surface);
      if (!surface) return;
      const finger = { id: nextId++, input: { surface, x, y, time, modifiers: seat.modifiers }, hasMoved: false };
      this.#fingers.set(slot, finger);
      sink.down(finger.id, finger.input);
    });
    touch.on('motion', (time, slot, x, y) => {
      const finger = this.#fingers.get(slot);
      if (!finger) return;
      finger.input = { surface: finger.input.surface, x, y, time, modifiers: seat.modifiers };
      finger.hasMoved = true;
    });
    touch.on('up', (serial, time, slot) => {
      this.#flushMotions();
      seat.noteSerial(serial, 'other');
      seat.held.release('touch', slot);
      const finger = this.#fingers.get(slot);
      this.#fingers.delete(slot);
      if (finger) sink.up(finger.id, { ...finger.input, time, modifiers: seat.modifiers });
    });
    touch.on('cancel', () => this.#cancelAll());
  }

  /** Lets go of the device, and cancels its touches. */
  dispose(): void {
    this.#stopListening();
    this.#wlTouch.dispose();
    this.#cancelAll();
  }

  #flushMotions(): void {
    for (const finger of this.#fingers.values()) {
      if (!finger.hasMoved) continue;
      finger.hasMoved = false;
      this.#sink.move(finger.id, finger.input);
    }
  }

  #cancel(slot: number): void {
    const finger = this.#fingers.get(slot);
    this.#fingers.delete(slot);
    if (finger) this.#sink.cancel(finger.id);
  }

  #cancelAll(): void {
    this.#seat.held.forget('touch');
    for (const slot of this.#fingers.keys()) this.#cancel(slot);
  }
}
