import type { AccessibleObject } from '../../accessibility/object.js';
import { accessibleOf } from '../../accessibility/tree.js';
import { badArgument } from '../../base/arguments.js';
import { compositeOf } from '../../input/focus/focus-order.js';
import { runtime } from '../../runtime/runtime.js';
import { isBlocked } from '../../tree/modality.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import { ROLES, type AccessibleRole } from '../../window/accessible-vocabulary.js';
import { Window } from '../../window/window.js';
import type { FindOptions, RoleOptions, TextMatch } from '../finders.js';

/** A virtual list may have millions of rows. */
const MAX_CHILDREN = 10_000;
const MAX_LISTED = 40;
const OPTIONS = ['within', 'type', 'includeHidden', 'timeout'];

/** The outcome of a search. */
export interface Matches {
  readonly all: AccessibleObject[];
  /** The match that is meant, if there is exactly one; those behind a modal dialog give way. */
  readonly only: AccessibleObject | undefined;
  /** Says why there is not, and what there is. */
  explain(): string;
}

/** An object in a few words. */
export function describe({ role, name, id }: AccessibleObject): string {
  return `${role} ${JSON.stringify(name)}${id ? ` (name ${JSON.stringify(id)})` : ''}`;
}

/** Whether a label matches. A string need not have the label's closing colon or ellipsis. */
export function matchesLabel(label: string, wanted: TextMatch): boolean {
  if (typeof wanted !== 'string') return label.search(wanted) >= 0;
  const bare = (text: string): string => text.trim().replace(/\s*(:|…|\.\.\.)$/, '');
  return label === wanted || (bare(label) !== '' && bare(label) === bare(wanted));
}

/** Windows by the text that they show, or that stands before them. */
export function byLabel(call: string, label: TextMatch, options: FindOptions): Matches {
  checkMatch(call, label);
  checkOptions(call, options, OPTIONS);
  return search(call, `the label ${show(label)}`, options, windowsIn, ({ name }) => matchesLabel(name, label));
}

/** Windows by `getName`. */
export function byName(call: string, name: TextMatch, options: FindOptions): Matches {
  checkMatch(call, name);
  checkOptions(call, options, OPTIONS);
  const test = ({ id }: AccessibleObject): boolean => (typeof name === 'string' ? id === name : id.search(name) >= 0);
  return search(call, `the name ${show(name)}`, options, windowsIn, test);
}

/** Windows and their virtual children, by role. */
export function byRole(call: string, role: AccessibleRole, options: RoleOptions): Matches {
  if (!ROLES.includes(role)) throw badArgument(call, `one of the roles ${ROLES.join(', ')}`, role);
  checkOptions(call, options, [...OPTIONS, 'label']);
  const { label } = options;
  if (label !== undefined) checkMatch(call, label);
  const subject = `the role "${role}"${label === undefined ? '' : ` and the label ${show(label)}`}`;
  const test = (each: AccessibleObject): boolean =>
    each.role === role && (label === undefined || matchesLabel(each.name, label));
  return search(call, subject, options, objectsIn, test);
}

/** What a user who is told to click on this text would take. */
export function byText(call: string, text: string): Matches {
  const isPlaced = (each: AccessibleObject): boolean => each.extents !== null && matchesLabel(each.name, text);
  return search(call, `the label ${show(text)}`, {}, objectsIn, isPlaced, true);
}

type Lister = (roots: WindowNode[], includeHidden: boolean) => AccessibleObject[];

function search(
  call: string,
  subject: string,
  options: FindOptions,
  list: Lister,
  test: (object: AccessibleObject) => boolean,
  mergesTwins = list === windowsIn,
): Matches {
  const { within, type, includeHidden = false } = options;
  if (within !== undefined && !(within instanceof Window && !within[NODE].isDying)) {
    throw badArgument(call, 'within as a live window', within);
  }
  if (type !== undefined && typeof type !== 'function') throw badArgument(call, 'type as a window class', type);
  const roots = within ? [within[NODE]] : [...runtime().topLevels];
  const fits = (each: AccessibleObject): boolean => (!type || each.window instanceof type) && test(each);
  const present = list(roots, includeHidden);
  const all = mergesTwins ? withoutTwins(present.filter(fits)) : present.filter(fits);
  const free = all.filter(({ window }) => window && !isBlocked(window[NODE]));
  const meant = free.length > 0 ? free : all;
  const explain = (): string => {
    if (meant.length > 1) return `${meant.length} things have ${subject}; narrow the search:${listOf(meant)}`;
    const hint = list(roots, true).some(fits) ? ' A hidden one has; finders take { includeHidden: true }.' : '';
    const telling = present.filter((each) => each.name !== '' || each.role !== 'panel' || each.id !== 'panel');
    return `${type ? `no ${type.name}` : 'nothing'} has ${subject}.${hint} There is:${listOf(telling)}`;
  };
  return { all, only: meant.length === 1 ? meant[0] : undefined, explain };
}

/** Leaves out what only repeats another match: the static text before it, its parts, and a row's cell. */
function withoutTwins(found: AccessibleObject[]): AccessibleObject[] {
  const all = new Set(found);
  return found.filter((each) => {
    const node = each.window?.[NODE];
    if (each.role === 'table cell' && each.parent && all.has(each.parent)) return false;
    if (node?.isPart && compositeOf(node) !== node && accessibleOf(node.window) === each) {
      if (all.has(accessibleOf(compositeOf(node).window))) return false;
    }
    const names = (target: AccessibleObject): boolean => all.has(target);
    return !each.relations.some(({ type, targets }) => type === 'label for' && targets.some(names));
  });
}

function windowsIn(roots: WindowNode[], includeHidden: boolean): AccessibleObject[] {
  const found = new Set<AccessibleObject>();
  const visit = (node: WindowNode): void => {
    if (node.isDying || node.isDestroyPending) return;
    if (includeHidden || node.isShownOnScreen) found.add(accessibleOf(node.window));
    node.children.forEach(visit);
  };
  roots.forEach(visit);
  return [...found];
}

function objectsIn(roots: WindowNode[], includeHidden: boolean): AccessibleObject[] {
  const found = new Set<AccessibleObject>();
  const visit = (object: AccessibleObject | null): void => {
    if (!object || found.has(object)) return;
    if (!includeHidden && !(object.window?.[NODE].isShownOnScreen && object.states.has('visible'))) return;
    found.add(object);
    const count = Math.min(object.childCount, MAX_CHILDREN);
    for (let index = 0; index < count; index++) visit(object.childAt(index));
  };
  const topLevels = windowsIn(roots, includeHidden).filter(({ window }) => window?.isTopLevel());
  for (const root of roots) if (!root.isDestroyPending) visit(accessibleOf(root.window));
  topLevels.forEach(visit);
  return [...found];
}

function listOf(objects: AccessibleObject[]): string {
  const lines = objects.slice(0, MAX_LISTED).map(describe);
  if (objects.length > MAX_LISTED) lines.push(`and ${objects.length - MAX_LISTED} more`);
  return lines.map((line) => `\n  ${line}`).join('') || ' no window on show.';
}

function checkMatch(call: string, match: TextMatch): void {
  if (typeof match !== 'string' && !(match instanceof RegExp)) throw badArgument(call, 'a string or a RegExp', match);
}

/** A misspelt option would widen the search without a word, and so let a test pass on the wrong window. */
function checkOptions(call: string, options: FindOptions, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) throw badArgument(call, 'options such as { within }', options);
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) throw badArgument(call, `only the options ${known.join(', ')}`, unknown);
}

function show(match: TextMatch): string {
  return typeof match === 'string' ? JSON.stringify(match) : String(match);
}
