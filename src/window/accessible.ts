import { checkOptions } from '../../protocols/options.js';
import type { Rect } from '../../render/geometry.js';
import { badArgument, toText } from '../base/arguments.js';
import type { WindowNode } from '../tree/node.js';
import { windowSignals } from '../tree/signals.js';
import { ROLES, STATES, type AccessibleRole, type AccessibleStates } from './accessible-vocabulary.js';
import type { Window } from './window.js';

/** Something that a user of a screen reader can do to an object. */
export interface AccessibleAction {
  /** Such as `click` or `toggle`. */
  readonly name: string;
  readonly description?: string;
  /** The keys that do the same, such as `Ctrl+S`. */
  readonly shortcut?: string;
  /** Does it. Not called while the object is disabled, or blocked by a modal dialog. */
  run(): unknown;
}

/** A number in a range. */
export interface AccessibleValue {
  readonly current: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  /** Takes a new value, which is within the range. Without it the value is read-only. */
  set?(value: number): unknown;
}

/** What an `Accessible` says. Whatever is left out stays as the toolkit describes it. */
export interface AccessibleOptions {
  readonly role?: AccessibleRole;
  readonly name?: string;
  readonly description?: string;
  readonly states?: AccessibleStates;
  readonly value?: AccessibleValue;
  /** The default action comes first. */
  readonly actions?: readonly AccessibleAction[];
  /** Things that the window draws itself. They come after its other children. */
  readonly children?: readonly Accessible[];
  /** Where a virtual child is, in the window's client coordinates. */
  readonly rect?: Rect;
}

const OPTIONS = ['role', 'name', 'description', 'states', 'value', 'actions', 'children', 'rect'] as const;

/**
 * Describes a window, or a thing drawn in one, to screen readers. Pass options, or override getters; a getter that
 * returns `undefined` leaves the toolkit's own answer. It cannot supply text with a caret, a selection or a table.
 */
export class Accessible {
  /** @internal The window that it describes or lies in. */
  node: WindowNode | null = null;
  #options: AccessibleOptions;

  constructor(options: AccessibleOptions = {}) {
    if (new.target === Accessible) checkOptions('new Accessible', options, OPTIONS);
    this.#options = checked('new Accessible', options);
  }

  /** The window that it was given to, or null. A virtual child has one once it has been looked at. */
  getWindow(): Window | null {
    return this.node && !this.node.isDestroyed ? this.node.window : null;
  }

  /** What kind of thing it is. */
  getRole(): AccessibleRole | undefined {
    return this.#options.role;
  }

  /** What it is called. */
  getName(): string | undefined {
    return this.#options.name;
  }

  /** What is read out after the name. */
  getDescription(): string | undefined {
    return this.#options.description;
  }

  /** States to turn on or off. The virtual child that says `focused` has the focus while its window does. */
  getStates(): AccessibleStates | undefined {
    return this.#options.states;
  }

  /** Its number and range. */
  getValue(): AccessibleValue | undefined {
    return this.#options.value;
  }

  /** What can be done to it. */
  getActions(): readonly AccessibleAction[] | undefined {
    return this.#options.actions;
  }

  /** Its virtual children. Return the same object for the same thing each time. */
  getChildren(): readonly Accessible[] | undefined {
    return this.#options.children;
  }

  /** Where a virtual child is, in the window's client coordinates. */
  getRect(): Rect | undefined {
    return this.#options.rect;
  }

  /** Replaces the options that are given, and tells screen readers. */
  update(options: AccessibleOptions): void {
    if (this.constructor === Accessible) checkOptions('update', options, OPTIONS);
    this.#options = { ...this.#options, ...checked('update', options) };
    this.notifyChanged();
  }

  /** Tells screen readers that a getter's answer has changed. Refreshing the window does so too. */
  notifyChanged(): void {
    if (this.node) windowSignals.changed.emit(this.node);
  }

  /** Has a screen reader say something. An urgent message interrupts it. Throws unless this belongs to a window. */
  announce(text: string, isUrgent = false): void {
    toText('announce', 'the text', text);
    if (!this.node) throw new Error('announce: this Accessible has no window; use the one from window.getAccessible()');
    windowSignals.announced.emit(this.node, text, Boolean(isUrgent));
  }
}

/** What programs have said about their windows. */
export const accessibles = new WeakMap<WindowNode, Accessible>();

/** Checks the argument of `setAccessible`. */
export function toAccessible(node: WindowNode, value: Accessible | AccessibleOptions | null): Accessible | null {
  if (typeof value !== 'object') throw badArgument('setAccessible', 'an Accessible, its options or null', value);
  const next = value === null || value instanceof Accessible ? value : new Accessible(value);
  if (!next?.node || next.node === node || next.node.isDying) return next;
  throw new Error(`setAccessible: the Accessible belongs to ${next.node.describe()}; make one for each window`);
}

/** Replaces the window's `Accessible`, and returns the new one. */
export function assignAccessible<T extends Accessible | null>(node: WindowNode, next: T): T {
  const old = accessibles.get(node);
  if (old) old.node = null;
  accessibles.delete(node);
  if (!next) return next;
  accessibles.set(node, next);
  next.node = node;
  return next;
}

function checked(call: string, options: AccessibleOptions): AccessibleOptions {
  if (typeof options !== 'object' || options === null)
    throw badArgument(call, 'options such as { role, name }', options);
  const { role, name, description, states, value, actions, children, rect } = options;
  const expect = <T>(given: T | undefined, wanted: string, isGood: (given: T) => boolean): void => {
    if (given !== undefined && (given === null || !isGood(given))) throw badArgument(call, wanted, given);
  };
  const isListOf = <T>(list: readonly T[], isGood: (each: T) => boolean): boolean =>
    Array.isArray(list) && list.every(isGood);
  expect(role, "a role such as 'push button'", (given) => ROLES.includes(given));
  expect(name, 'the name as a string', (given) => typeof given === 'string');
  expect(description, 'the description as a string', (given) => typeof given === 'string');
  expect(states, 'states such as { checked: true }', (given) => typeof given === 'object');
  for (const state of Object.keys(states ?? {})) {
    expect(state, "a state such as 'checked'", (given) => STATES.some((known) => known === given));
  }
  expect(value, 'a value as { current, min, max }', ({ current, min, max }) =>
    [current, min, max].every(Number.isFinite),
  );
  expect(actions, 'actions as [{ name, run }]', (given) =>
    isListOf(given, (action) => typeof action?.name === 'string' && typeof action.run === 'function'),
  );
  expect(children, 'children as an array of Accessible', (given) =>
    isListOf(given, (child) => child instanceof Accessible),
  );
  expect(rect, 'a rect as { x, y, width, height }', ({ x, y, width, height }) =>
    [x, y, width, height].every(Number.isFinite),
  );
  return { ...options };
}
