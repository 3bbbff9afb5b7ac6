/**
 * What pens, brushes and fonts share. They are values: whatever is given one keeps a frozen copy, and getters hand
 * out fresh copies, so a setter changes only the object it is called on. Setters of stock objects throw.
 */
export abstract class DrawingTool<State extends object> {
  #state: Readonly<State>;
  #snapshot: this | undefined;

  protected constructor(state: State) {
    this.#state = state;
  }

  /** @internal The current settings. A setter replaces the record and never changes it. */
  get state(): Readonly<State> {
    return this.#state;
  }

  /** A copy that can be changed. */
  clone(): this {
    const copy = this.blank() as this;
    copy.#state = this.#state;
    // Until it is changed, a copy freezes to the same object, by which caches know it.
    copy.#snapshot = this.#snapshot;
    return copy;
  }

  /** @internal A copy that can never change, and is safe to keep. Asking again costs nothing. */
  frozen(): this {
    if (!this.#snapshot) {
      const copy = this.clone();
      this.#snapshot = copy.#snapshot = copy;
    }
    return this.#snapshot;
  }

  /** Whether every setting matches. */
  equals(other: this): boolean {
    const a = this.#state;
    const b = other.#state;
    return a === b || (Object.keys(a) as (keyof State)[]).every((key) => String(a[key]) === String(b[key]));
  }

  /** @internal Any new object of this class. */
  protected abstract blank(): DrawingTool<State>;

  /** @internal Applies a setter's change. */
  protected change(changes: Partial<State>): void {
    if (this.#snapshot === this) {
      throw new TypeError(`This ${this.constructor.name} is shared and cannot be changed. Change its clone() instead.`);
    }
    this.#state = { ...this.#state, ...changes };
    this.#snapshot = undefined;
  }
}

/** Returns the value if it lies within the bounds; otherwise throws an error that names `what`. */
export function inRange(what: string, value: number, low: number, high: number): number {
  if (typeof value === 'number' && value >= low && value <= high) return value;
  throw new RangeError(`${what} is ${String(value)}. Use a number from ${low} to ${high}.`);
}

/** Returns the value if it is one of the constants whose names start with `prefix`; otherwise throws. */
export function oneOf(what: string, value: number, allowed: readonly number[], prefix: string): number {
  if (allowed.includes(value)) return value;
  throw new RangeError(`${what} is ${String(value)}. Use one of the ${prefix} constants.`);
}
