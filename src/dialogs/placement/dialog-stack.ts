import { containsPoint, type Rect } from '../../../render/geometry.js';
import { inputDelegates } from '../../input/hit-test.js';
import type { Subsurface } from '../../platform/roles/subsurface.js';
import type { Host } from '../../tree/host.js';
import { belongsTo, isBlocked } from '../../tree/modality.js';

/** A host that lies on another one. */
export interface Stackable extends Host {
  /** Where it takes input, in screen coordinates. */
  readonly inputArea: Rect;
}

/**
 * The dialogs that are attached to one real top-level window, however deeply they are nested. Their input arrives on
 * that window's surface, which never moves under a drag: compositors disagree on the coordinates within one that does.
 */
export class DialogStack {
  readonly #base: Host;
  readonly #roles = new Map<Stackable, Subsurface>();
  /** Bottom first, as asked for and as last sent. */
  #order: Stackable[] = [];
  #sent: Stackable[] = [];

  constructor(base: Host) {
    this.#base = base;
    inputDelegates.set(base, (point) =>
      [...this.#sent]
        .reverse()
        .find((host) => host.isMapped && host.root.isShown && containsPoint(host.inputArea, point)),
    );
  }

  /** Puts a new subsurface on top. */
  add(host: Stackable, role: Subsurface): void {
    this.#roles.set(host, role);
    this.#order.push(host);
    this.#sent.push(host);
  }

  /** Forgets a subsurface. */
  delete(host: Stackable): void {
    this.#roles.delete(host);
    this.#order = this.#order.filter((other) => other !== host);
    this.#sent = this.#sent.filter((other) => other !== host);
  }

  /** Moves a dialog, with those that it owns, above all others or as low as its owner allows. */
  restack(host: Stackable, to: 'top' | 'bottom'): void {
    const family = this.#order.filter((other) => belongsTo(other.root, host.root));
    const rest = this.#order.filter((other) => !family.includes(other));
    const floor = rest.map((other) => belongsTo(host.root, other.root)).lastIndexOf(true) + 1;
    rest.splice(to === 'top' ? rest.length : floor, 0, ...family);
    this.#order = rest;
    this.#base.requestFrame();
  }

  /** Sends the order if it changed. Blocked dialogs stay beneath the modal one. */
  sync(): void {
    const order = [...this.#order].sort((a, b) => Number(isBlocked(b.root)) - Number(isBlocked(a.root)));
    if (order.every((host, index) => host === this.#sent[index])) return;
    this.#sent = order;
    let below: Subsurface | undefined;
    for (const host of order) {
      const role = this.#roles.get(host);
      role?.placeAbove(below?.surface ?? role.parent);
      below = role;
    }
    this.#base.requestCommit();
  }
}

const stacks = new WeakMap<Host, DialogStack>();

/** The stack on a real top-level window. */
export function stackOn(base: Host): DialogStack {
  let stack = stacks.get(base);
  if (!stack) stacks.set(base, (stack = new DialogStack(base)));
  return stack;
}
