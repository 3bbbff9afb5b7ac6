import type { Point, Rect } from '../../render/geometry.js';
import { rectToScreen } from '../tree/coordinates.js';
import { NODE } from '../tree/node.js';
import type { AccessibleRole, AccessibleStates } from '../window/accessible-vocabulary.js';
import type { Window } from '../window/window.js';
import type { Element } from './element.js';
import type { ObjectRelation, ObjectSelection, ObjectTable, ObjectText, ObjectValue } from './object.js';

/** An action, before it is checked against being disabled or blocked. */
export interface ActionTraits {
  readonly name: string;
  readonly description?: string;
  readonly keyBinding?: string;
  /** May return false to refuse. */
  run(): unknown;
}

/** A selection among children, before changes are checked. They may return false to refuse. */
export interface SelectionTraits extends Pick<ObjectSelection, 'selected'> {
  /** A short text that stands for the selection, where listing it would be slow. */
  key?(): string;
  set(index: number, isSelected: boolean): unknown;
  setAll?(isSelected: boolean): unknown;
}

/** Children that may be too many to list. */
export interface Children {
  readonly length: number;
  at(index: number): Element | null | undefined;
}

/** What an adapter knows about one object. All is read afresh at each use, and only while the object exists. */
export interface Traits {
  role(): AccessibleRole;
  exists?(): boolean;
  name?(): string;
  description?(): string;
  id?(): string;
  /** `enabled` and `visible` hold unless denied here or above. `focused`, `sensitive` and `showing` are worked out. */
  states?(): AccessibleStates;
  attributes?(): Record<string, string>;
  relations?(): ObjectRelation[];
  parent?(): Element | null;
  /** Spares a search of the parent's children. */
  index?(): number;
  children?(): Children;
  /** The virtual child that a child window stands under. */
  parentOf?(child: Window): Element | null;
  /** Where a child window stands among children that are too many to search. */
  indexOf?(child: Element): number | undefined;
  /** Whether another object stands for this window, which is then left out of its parent's children. */
  isRedundant?(): boolean;
  /** Spares a search of the children. */
  childAtPoint?(point: Point): Element | null;
  /** The descendant that has the focus while this object does. */
  active?(): Element | null;
  extents?(): Rect | null;
  focus?(): unknown;
  actions?(): ActionTraits[];
  value?(): (Omit<ObjectValue, 'set'> & { set?(value: number): unknown }) | null;
  selection?(): SelectionTraits | null;
  text?(): ObjectText | null;
  table?(): ObjectTable | null;
}

/** What an adapter is given besides its window. */
export interface Context {
  /** The window's own object. */
  readonly self: Element;
  /** The traits so far: those of any window, and of adapters for base classes. */
  readonly base: Required<Pick<Traits, 'name' | 'children' | 'description'>> & Traits;
  objectOf(window: Window): Element;
}

/** Gives the traits of windows of one class, and null for others. States add to those of the base. */
export type Adapter = (window: Window, context: Context) => Partial<Traits> | null;

/** Makes an adapter for a class and its subclasses. */
export function adapt<T extends Window>(
  type: abstract new (...args: never[]) => T,
  describe: (window: T, context: Context) => Partial<Traits>,
): Adapter {
  return (window, context) => (window instanceof type ? describe(window, context) : null);
}

/** Children that are made when asked for. */
export function onDemand(length: number, at: (index: number) => Element | null): Children {
  return { length, at };
}

/** One list of children after another. */
export function joined(first: Children, second: Children): Children {
  if (first.length === 0) return second;
  return onDemand(
    first.length + second.length,
    (index) => (index < first.length ? first.at(index) : second.at(index - first.length)) ?? null,
  );
}

/** The states of a thing that lies one way or the other. */
export function orientation(isVertical: boolean): AccessibleStates {
  return { vertical: isVertical, horizontal: !isVertical };
}

/** A rectangle of a window's client area, on the screen. */
export function onScreen(window: Window, rect: Rect | null | undefined): Rect | null {
  return rect ? rectToScreen(window[NODE], rect) : null;
}
