/** A cache of limited total cost. It keeps two generations, and drops what went unused for a whole one. */
export class BoundedCache<Key, Value> {
  #young = new Map<Key, Value>();
  #old = new Map<Key, Value>();
  #cost = 0;
  readonly #limit: number;
  readonly #costOf: (value: Value) => number;

  /** A cache whose values cost at most about `limit` together. */
  constructor(limit: number, costOf: (value: Value) => number) {
    this.#limit = limit / 2;
    this.#costOf = costOf;
  }

  /** The value under a key, if it is still held. */
  get(key: Key): Value | undefined {
    const young = this.#young.get(key);
    if (young !== undefined) return young;
    const old = this.#old.get(key);
    return old === undefined ? undefined : this.set(key, old);
  }

  /** Stores a value and returns it. */
  set(key: Key, value: Value): Value {
    const cost = this.#costOf(value);
    if (cost > this.#limit) return value;
    if (this.#cost + cost > this.#limit) {
      this.#old = this.#young;
      this.#young = new Map();
      this.#cost = 0;
    }
    this.#cost += cost;
    this.#young.set(key, value);
    return value;
  }
}
