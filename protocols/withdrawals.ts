import { stateOf, type ProxyState } from './proxy.js';

/**
 * The globals whose objects may vanish with them. wlroots 0.15 destroys a removed seat and its devices by itself, and
 * ends a client that names one afterwards, even to release it. So such requests stop as soon as the removal is read.
 */
export class Withdrawals {
  readonly #fates = new Map<number, { isWithdrawn: boolean }>();
  #hasAny = false;

  /** Ties an object, and those that its requests will make, to a global. */
  tie(state: ProxyState, globalName: number): void {
    state.fate = this.#fates.get(globalName) ?? { isWithdrawn: false };
    this.#fates.set(globalName, state.fate);
  }

  /** The global's removal has been read, though perhaps not delivered. */
  withdraw(globalName: number): void {
    const fate = this.#fates.get(globalName);
    if (!fate) return;
    this.#fates.delete(globalName);
    this.#hasAny = fate.isWithdrawn = true;
  }

  /** Whether a request names a withdrawn object. The object that it makes, if any, shares the fate. */
  forbids(target: ProxyState, args: readonly unknown[], created: ProxyState | null): boolean {
    const gone = this.#hasAny ? [target, ...args.map(stateOf)].find((state) => state?.fate?.isWithdrawn) : null;
    if (created) created.fate = (gone ?? target).fate;
    return Boolean(gone);
  }
}
