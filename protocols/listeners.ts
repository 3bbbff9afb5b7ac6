import { inspect } from 'node:util';

/** One call of `on`. */
export interface Subscription {
  /** The function to call. */
  readonly listener: (...args: unknown[]) => void;
  /** False once unsubscribed, so that a delivery under way passes it over. */
  active: boolean;
}

const NONE: readonly Subscription[] = [];

/** Listeners by event name. A list is replaced, never changed, so it is safe to loop over. */
export class Listeners {
  readonly #lists = new Map<string, readonly Subscription[]>();

  /** Adds a listener, and returns the function that removes it. */
  add(name: string, listener: unknown): () => void {
    if (typeof listener !== 'function') {
      throw new TypeError(`on('${name}'): the listener must be a function, not ${inspect(listener)}`);
    }
    const subscription = { listener: listener as Subscription['listener'], active: true };
    this.#lists.set(name, [...this.of(name), subscription]);
    return () => {
      subscription.active = false;
      this.#lists.set(
        name,
        this.of(name).filter((other) => other !== subscription),
      );
    };
  }

  /** The present listeners of an event, oldest first. */
  of(name: string): readonly Subscription[] {
    return this.#lists.get(name) ?? NONE;
  }
}
