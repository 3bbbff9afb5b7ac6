import type { AccessibleObject } from '../accessibility/object.js';
import type { AccessibleRole } from '../window/accessible-vocabulary.js';
import type { Window } from '../window/window.js';
import type { Matches } from './kit/search.js';
import { kit } from './load-kit.js';
import { waitFor, type WaitOptions } from './wait.js';

/**
 * A whole text, or a pattern to look for in one. Leave out a label's `&`; its closing colon or ellipsis is optional.
 */
export type TextMatch = string | RegExp;

/**
 * Narrows a search. Unknown options are refused. Matches behind a modal dialog give way to those in it, and a finder
 * that throws lists what is there.
 */
export interface FindOptions<T extends Window = Window> {
  /** Looks only at this window and what it holds or owns. */
  readonly within?: Window;
  /** Takes only windows of this class, which is then the result's type. */
  readonly type?: abstract new (...args: never[]) => T;
  /** True takes hidden windows too. */
  readonly includeHidden?: boolean;
}

/** Narrows a search by role. */
export interface RoleOptions extends FindOptions {
  /** What a screen reader would call it. */
  readonly label?: TextMatch;
}

type Timeout = Pick<WaitOptions, 'timeout'>;

/**
 * The one window that has this label or title, or follows a static text that has. Throws unless there is one. A field
 * is also found by its hint.
 */
export function findByLabel<T extends Window = Window>(label: TextMatch, options: FindOptions<T> = {}): T {
  return one('findByLabel', labelled(label, options)).window as T;
}

/** The one window with this `getName()`. Throws unless there is one. */
export function findByName<T extends Window = Window>(name: TextMatch, options: FindOptions<T> = {}): T {
  return one('findByName', named(name, options)).window as T;
}

/**
 * The one window, tab, row, tool or menu item with this accessible role. Throws unless there is one. It gives an object
 * with `name`, `states`, `value`, `extents` and the `window` that it lies in. Only a list's first 10,000 rows count.
 */
export function findByRole(role: AccessibleRole, options: RoleOptions = {}): AccessibleObject {
  return one('findByRole', inRole(role, options));
}

/** Every window with this label, in tree order. */
export function findAllByLabel<T extends Window = Window>(label: TextMatch, options: FindOptions<T> = {}): T[] {
  return labelled(label, options)('findAllByLabel').all.map(({ window }) => window as T);
}

/** Every window with this name, in tree order. */
export function findAllByName<T extends Window = Window>(name: TextMatch, options: FindOptions<T> = {}): T[] {
  return named(name, options)('findAllByName').all.map(({ window }) => window as T);
}

/** Everything with this role, in tree order. */
export function findAllByRole(role: AccessibleRole, options: RoleOptions = {}): AccessibleObject[] {
  return inRole(role, options)('findAllByRole').all;
}

/** Waits until `findByLabel` succeeds. */
export async function waitForLabel<T extends Window = Window>(
  label: TextMatch,
  options: FindOptions<T> & Timeout = {},
): Promise<T> {
  return (await awaited('waitForLabel', labelled(label, options), options)).window as T;
}

/** Waits until `findByName` succeeds. */
export async function waitForName<T extends Window = Window>(
  name: TextMatch,
  options: FindOptions<T> & Timeout = {},
): Promise<T> {
  return (await awaited('waitForName', named(name, options), options)).window as T;
}

/** Waits until `findByRole` succeeds. */
export async function waitForRole(
  role: AccessibleRole,
  options: RoleOptions & Timeout = {},
): Promise<AccessibleObject> {
  return awaited('waitForRole', inRole(role, options), options);
}

type Search = (call: string) => Matches;

function labelled(label: TextMatch, options: FindOptions): Search {
  return (call) => kit(call).search.byLabel(call, label, options);
}

function named(name: TextMatch, options: FindOptions): Search {
  return (call) => kit(call).search.byName(call, name, options);
}

function inRole(role: AccessibleRole, options: RoleOptions): Search {
  return (call) => kit(call).search.byRole(call, role, options);
}

function one(call: string, search: Search): AccessibleObject {
  const matches = search(call);
  if (!matches.only) throw new Error(`${call}: ${matches.explain()}`);
  return matches.only;
}

function awaited(call: string, search: Search, { timeout }: Timeout): Promise<AccessibleObject> {
  return waitFor(() => search(call).only, { timeout, message: () => `${call}: ${search(call).explain()}` });
}
