import type { NativeDisplay } from '../ffi/wayland-client.js';
import type { ProxyState } from './proxy.js';

/**
 * The objects of one connection. A native proxy may lag its object at both ends of its life, and carries the object's
 * slot as its tag. Slots are reused, where a Map would leave garbage in the old generation for every frame.
 */
export class ObjectTable {
  readonly #display: NativeDisplay;
  /** Slot 0 stays empty: it is the tag of a proxy that is not ours. */
  readonly #slots: (ProxyState | null)[] = [null];
  readonly #emptySlots: number[] = [];
  #size = 0;

  constructor(display: NativeDisplay) {
    this.#display = display;
  }

  /** The number of live objects. */
  get size(): number {
    return this.#size;
  }

  /** Starts an object's life. */
  add(state: ProxyState): void {
    state.alive = true;
    this.#size++;
    this.#place(state);
  }

  /** Ends a live object's life. Its native proxy stays until {@link free}. */
  remove(state: ProxyState): void {
    state.alive = false;
    state.listeners = null;
    this.#size--;
  }

  /** Gives an object its native proxy. */
  attach(state: ProxyState, address: number): void {
    this.#place(state);
    state.address = address;
    state.id = this.#display.adopt(address, state.slot);
  }

  /** Frees a removed object's slot, and its native proxy if it has one. */
  free(state: ProxyState): void {
    if (state.slot === 0) return;
    // libwayland owns the display's proxy.
    if (state.address !== 0 && state.address !== this.#display.address) this.#display.destroy(state.address);
    this.#slots[state.slot] = null;
    this.#emptySlots.push(state.slot);
    state.address = state.slot = 0;
  }

  /** The object whose native proxy has this tag. */
  withTag(tag: number): ProxyState | null {
    return this.#slots[tag] ?? null;
  }

  /** The object that has this native proxy, which is NULL or not yet freed. */
  at(address: number): ProxyState | null {
    return address === 0 ? null : this.withTag(this.#display.tagOf(address));
  }

  /** The object with this id. It searches, so keep it off hot paths. */
  withId(id: number): ProxyState | null {
    return this.#slots.find((state) => state?.id === id && state.address !== 0) ?? null;
  }

  /** Ends every object and frees every native proxy. */
  clear(): void {
    for (const state of this.#slots) {
      if (state?.alive) this.remove(state);
      if (state) this.free(state);
    }
  }

  #place(state: ProxyState): void {
    if (state.slot !== 0) return;
    state.slot = this.#emptySlots.pop() ?? this.#slots.length;
    this.#slots[state.slot] = state;
  }
}
