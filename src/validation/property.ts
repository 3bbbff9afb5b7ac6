import { badArgument } from '../base/arguments.js';

/** The keys of `T` whose values are `V`s, or missing. */
export type KeyOfType<T, V> = { [K in keyof T]-?: NonNullable<T[K]> extends V ? K : never }[keyof T];

/** A property of a program's object. */
export class Property {
  readonly #object: Record<PropertyKey, unknown>;
  readonly #key: PropertyKey;

  constructor(call: string, object: unknown, key: unknown) {
    if (typeof object !== 'object' || object === null)
      throw badArgument(call, 'the object that holds the value', object);
    if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'symbol') {
      throw badArgument(call, "the name of the object's property", key);
    }
    this.#object = object as Record<PropertyKey, unknown>;
    this.#key = key;
  }

  /** What the object holds now. */
  get value(): unknown {
    return this.#object[this.#key];
  }

  set value(value: unknown) {
    this.#object[this.#key] = value;
  }

  /** The error for a value that the control cannot show. */
  mismatch(expected: string): TypeError {
    return badArgument('Validator', `${expected} in the property "${String(this.#key)}"`, this.value);
  }
}
