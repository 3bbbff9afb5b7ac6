import { WlSeatCapability, type WlSeat } from '../../../protocols/generated/wayland.js';
import type { Platform } from '../platform.js';
import { HeldPresses } from './held-presses.js';
import type { InputSink } from './input-sink.js';
import { Keyboard } from './keyboard.js';
import { Pointer } from './pointer.js';
import { Touch } from './touch.js';

/** `press` is a button, key or finger going down: the input that a compositor lets a grab start from. */
export type SerialKind = 'press' | 'keyUp' | 'other';

interface Device {
  dispose(): void;
}

/** One user's input devices, which come and go. */
export class Seat {
  /** The `MOD_*` bits of the keys held on this seat's keyboard. */
  modifiers = 0;
  /** The buttons and fingers that are down. */
  readonly held = new HeldPresses();
  /** The serials of the keyboard's latest enter event and of the latest finger to go down. */
  readonly serials: { focus?: number; touch?: number } = {};
  readonly #sink: InputSink;
  readonly #devices = new Map<WlSeatCapability, Device>();

  constructor(
    readonly platform: Platform,
    readonly wlSeat: WlSeat,
    sink: InputSink,
  ) {
    this.#sink = sink;
    wlSeat.on('capabilities', (capabilities) => this.#setCapabilities(capabilities));
  }

  /** The seat's pointer, while it has one. */
  get pointer(): Pointer | null {
    return (this.#devices.get(WlSeatCapability.Pointer) as Pointer | undefined) ?? null;
  }

  /** Whether the seat's keyboard is on one of our surfaces. */
  get hasKeyboardFocus(): boolean {
    return (this.#devices.get(WlSeatCapability.Keyboard) as Keyboard | undefined)?.hasFocus ?? false;
  }

  /** Whether the seat has a device of this kind now. */
  has(capability: WlSeatCapability): boolean {
    return this.#devices.has(capability);
  }

  /** Records an input event's serial, for requests that must name one. */
  noteSerial(serial: number, kind: SerialKind): void {
    this.platform.seats.noteSerial({ seat: this, serial }, kind);
  }

  /** Lets go of the seat and its devices. */
  dispose(): void {
    this.#setCapabilities(0);
    this.wlSeat.dispose();
  }

  #setCapabilities(capabilities: number): void {
    const update = (capability: WlSeatCapability, create: () => Device): void => {
      const device = this.#devices.get(capability);
      if (capabilities & capability) {
        if (!device) this.#devices.set(capability, create());
      } else if (device) {
        this.#devices.delete(capability);
        device.dispose();
      }
    };
    update(WlSeatCapability.Pointer, () => new Pointer(this, this.#sink.pointer));
    update(WlSeatCapability.Keyboard, () => new Keyboard(this, this.#sink.keyboard));
    update(WlSeatCapability.Touch, () => new Touch(this, this.#sink.touch));
  }
}
