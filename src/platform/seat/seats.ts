import type { Global } from '../../../protocols/connection.js';
import { WlSeat } from '../../../protocols/generated/wayland.js';
import { Signal } from '../../base/signal.js';
import type { Platform } from '../platform.js';
import type { CursorShape } from './cursor-shape.js';
import { CursorTheme } from './cursor-theme.js';
import type { InputSink } from './input-sink.js';
import { Seat, type SerialKind } from './seat.js';

/** The newest `wl_seat` whose devices' events are all handled. */
const SEAT_VERSION = 8;

/** An input event, as a request that needs the user's consent names it. */
export interface SeatSerial {
  readonly seat: Seat;
  readonly serial: number;
}

/** The compositor's seats, oldest first. There may be none, now or ever. */
export class Seats implements Iterable<Seat> {
  /** A seat appeared. Its devices follow later. */
  readonly added = new Signal<[seat: Seat]>();
  /** A seat is going. Requests that name its `wlSeat` do no harm. */
  readonly removed = new Signal<[seat: Seat]>();
  /** Emit it to have the pointers that are over our surfaces show a cursor. Repeats cost no request. */
  readonly cursorChosen = new Signal<[shape: CursorShape]>();
  readonly cursorTheme = new CursorTheme();
  readonly #platform: Platform;
  readonly #byName = new Map<number, Seat>();
  #latest: SeatSerial | null = null;
  #latestPress: SeatSerial | null = null;
  #latestPressTime = 0;
  #latestKeyUp: SeatSerial | null = null;

  constructor(platform: Platform) {
    this.#platform = platform;
  }

  /** The newest input event of any kind, for the clipboard and activation. */
  get latest(): SeatSerial | null {
    return this.#latest;
  }

  /** The newest press, for popup grabs, moves, resizes and drags. */
  get latestPress(): SeatSerial | null {
    return this.#latestPress;
  }

  /** When `latestPress` arrived, by `performance.now()`. */
  get latestPressTime(): number {
    return this.#latestPressTime;
  }

  /** The newest release of a key, if it came after `latestPress`. */
  get latestKeyUp(): SeatSerial | null {
    return this.#latestKeyUp;
  }

  /** Goes through the present seats. */
  [Symbol.iterator](): Iterator<Seat> {
    return this.#byName.values();
  }

  /** Binds the seats, present and future, and sends their input to the sink. */
  start(sink: InputSink): void {
    const { connection } = this.#platform;
    const add = (global: Global): void => {
      if (global.interface !== WlSeat.descriptor.name) return;
      const seat = new Seat(this.#platform, connection.bindWhileOffered(global, WlSeat, SEAT_VERSION), sink);
      this.#byName.set(global.name, seat);
      this.added.emit(seat);
    };
    connection.globals.forEach(add);
    connection.on('global', add);
    connection.on('globalRemove', ({ name }) => this.#remove(name));
  }

  /** Called by `Seat#noteSerial`. */
  noteSerial(event: SeatSerial, kind: SerialKind): void {
    this.#latest = event;
    if (kind === 'press') [this.#latestPress, this.#latestPressTime] = [event, performance.now()];
    if (kind !== 'other') this.#latestKeyUp = kind === 'keyUp' ? event : null;
  }

  /** Lets go of every seat. */
  dispose(): void {
    for (const name of [...this.#byName.keys()]) this.#remove(name);
  }

  #remove(name: number): void {
    const seat = this.#byName.get(name);
    if (!seat) return;
    this.#byName.delete(name);
    if (this.#latest?.seat === seat) this.#latest = null;
    if (this.#latestPress?.seat === seat) this.#latestPress = null;
    if (this.#latestKeyUp?.seat === seat) this.#latestKeyUp = null;
    this.removed.emit(seat);
    seat.dispose();
  }
}
