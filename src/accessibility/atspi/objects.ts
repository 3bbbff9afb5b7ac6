import type { AccessibleObject } from '../model.js';

const PREFIX = '/org/a11y/atspi/accessible/';

/** The application's path, and the registry's for the desktop. */
export const ROOT_PATH = `${PREFIX}root`;

/** A bus name and a path. */
export type Reference = [name: string, path: string];

/** How many transient objects are kept. */
export const MAX_TRANSIENT = 4096;

/** Whether the object is one of possibly millions: a row of a list, or a cell. Clients do not cache those. */
export function isTransient(object: AccessibleObject): boolean {
  for (let above = object.parent; above && above.window === object.window; above = above.parent) {
    if (above.states.has('manages descendants')) return true;
  }
  return false;
}

/** Whether the path is of the kind that objects get, so that an unknown one is a dead object's. */
export function isObjectPath(path: string): boolean {
  return path.startsWith(PREFIX) && /^\d+$/.test(path.slice(PREFIX.length));
}

/** The objects that clients have been told of, by path. No path is ever used for a second object. */
export class ObjectTable {
  /** The application's parent, once the registry has named it. */
  desktop: Reference | null = null;
  /** The number that the registry gave the application. */
  applicationId = 0;
  readonly #paths = new WeakMap<AccessibleObject, string>();
  readonly #lasting = new Map<string, AccessibleObject>();
  /** The least recently used comes first. */
  readonly #transient = new Map<string, AccessibleObject>();
  #count = 0;

  constructor(
    readonly busName: string,
    readonly root: AccessibleObject,
    readonly hooks: { watch(object: AccessibleObject): void; dropped(reference: Reference): void },
  ) {
    this.#paths.set(root, ROOT_PATH);
    this.#lasting.set(ROOT_PATH, root);
  }

  /** How many objects are held. */
  get size(): number {
    return this.#lasting.size + this.#transient.size;
  }

  /** Whether a client may know the object. */
  knows(object: AccessibleObject): boolean {
    const path = this.#paths.get(object) ?? '';
    return this.#lasting.has(path) || this.#transient.has(path);
  }

  /** The reference to give a client, which from then on finds the object. */
  refer(object: AccessibleObject | null | undefined): Reference {
    if (!object) return [this.busName, '/org/a11y/atspi/null'];
    const path = this.#paths.get(object) ?? `${PREFIX}${++this.#count}`;
    this.#paths.set(object, path);
    if (!this.find(path) && !object.isDefunct) this.#add(path, object);
    return [this.busName, path];
  }

  /** The object at a path, if it is still held. */
  find(path: string): AccessibleObject | undefined {
    const transient = this.#transient.get(path);
    if (!transient) return this.#lasting.get(path);
    this.#transient.delete(path);
    this.#transient.set(path, transient);
    return transient;
  }

  /** Lets go of an object. */
  forget(object: AccessibleObject): void {
    const path = this.#paths.get(object) ?? '';
    if (this.#lasting.delete(path) || this.#transient.delete(path)) this.hooks.dropped([this.busName, path]);
  }

  /** Lets go of the dead among the transient objects, which nobody watches. */
  sweep(): void {
    for (const object of this.#transient.values()) if (object.isDefunct) this.forget(object);
  }

  #add(path: string, object: AccessibleObject): void {
    if (!isTransient(object)) {
      this.#lasting.set(path, object);
      return this.hooks.watch(object);
    }
    this.#transient.set(path, object);
    const [oldest] = this.#transient.values();
    if (oldest && this.#transient.size > MAX_TRANSIENT) this.forget(oldest);
  }
}
