/** A list of listeners inside the toolkit, for a module that must not import the modules that care. */
export class Signal<Args extends unknown[] = []> {
  /** Replaced, never changed, so that listeners may come and go during `emit`. */
  #listeners: readonly ((...args: Args) => void)[] = [];

  /** Adds a listener, and returns the function that removes it. */
  on(listener: (...args: Args) => void): () => void {
    this.#listeners = [...this.#listeners, listener];
    return () => void (this.#listeners = this.#listeners.filter((other) => other !== listener));
  }

  /** Calls the listeners, oldest first. */
  emit(...args: Args): void {
    for (const listener of this.#listeners) listener(...args);
  }
}
