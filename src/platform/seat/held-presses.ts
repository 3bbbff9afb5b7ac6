import type { Surface } from '../surface.js';

type Device = 'pointer' | 'touch';

/** A button or a finger that went down on one of our surfaces. */
export interface HeldPress {
  readonly device: Device;
  readonly id: number;
  readonly serial: number;
  readonly surface: Surface;
  /** Whether its release has been reported to us. */
  isReleased: boolean;
  /** Whether a drag has been started from it. */
  isSpent: boolean;
}

/** The buttons and fingers that are down on a seat. A drag must name one; the newest press may be a key's. */
export class HeldPresses {
  #presses: HeldPress[] = [];

  /** The newest press that a drag could start from. */
  get usable(): HeldPress | null {
    return this.#presses.find(({ isSpent, surface }) => !isSpent && !surface.isDisposed) ?? null;
  }

  /** Notes a press. */
  press(device: Device, id: number, serial: number, surface: Surface | null): void {
    this.release(device, id);
    if (surface) this.#presses.unshift({ device, id, serial, surface, isReleased: false, isSpent: false });
  }

  /** Notes a release. */
  release(device: Device, id: number): void {
    for (const press of this.#presses) if (press.device === device && press.id === id) press.isReleased = true;
    this.#presses = this.#presses.filter(({ isReleased }) => !isReleased);
  }

  /** The device's presses will report no release. */
  forget(device: Device): void {
    this.#presses = this.#presses.filter((press) => press.device !== device);
  }
}
