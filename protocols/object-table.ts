import type { NativeDisplay } from '../ffi/wayland-client.js';
import type { ProxyState } from './proxy.js';

/** The objects of one connection. A native proxy may lag its object at both ends of its life. */
export class ObjectTable {
  readonly #display: NativeDisplay;
  readonly #alive = new Set<ProxyState>();
  readonly #byAddress = new Map<number, ProxyState>();

  constructor(display: NativeDisplay) {
    this.#display = display;
  }

  /** The number of live objects. */
  get size(): number {
    return this.#alive.size;
  }

  /** Starts an object's life. */
  add(state: ProxyState): void {
    state.alive = true;
    this.#alive.add(state);
  }

  /** Ends an object's life. Its native proxy stays until {@link free}. */
  remove(state: ProxyState): void {
    state.alive = false;
    state.listeners = null;
    this.#alive.delete(state);
  }

  /** Gives an object its native proxy. */
  attach(state: ProxyState, address: number): void {
    state.address = address;
    state.id = this.#display.adopt(address);
    this.#byAddress.set(address, state);
  }

  /** Frees an object's native proxy, if it has one. */
  free(state: ProxyState): void {
    if (this.#byAddress.delete(state.address)) this.#display.destroy(state.address);
    state.address = 0;
  }

  /** The object that has this native proxy. */
  at(address: number): ProxyState | undefined {
    return this.#byAddress.get(address);
  }

  /** The object with this id. It searches, so keep it off hot paths. */
  withId(id: number): ProxyState | undefined {
    return [...this.#byAddress.values()].findLast((state) => state.id === id);
  }

  /** Ends every object and frees every native proxy. */
  clear(): void {
    for (const state of this.#alive) this.remove(state);
    for (const state of this.#byAddress.values()) this.free(state);
  }
}
