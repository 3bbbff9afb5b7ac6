import type { Point, Rect } from '../../render/geometry.js';
import type { AccessibleRole, AccessibleState } from '../window/accessible-vocabulary.js';
import type { Window } from '../window/window.js';

/** Something that a user can do to an object. */
export interface ObjectAction {
  /** Such as `click`, `toggle` or `activate`. */
  readonly name: string;
  readonly description: string;
  /** In AT-SPI's form, `mnemonic;path;shortcut`, as in `<Alt>s` or `s;<Alt>f:s;<Control>s`. Empty if there is none. */
  readonly keyBinding: string;
  /**
   * Does what the user's input does, events included. Returns false if the object is disabled, hidden or blocked by a
   * modal dialog. Never waits: a modal dialog that a handler opens is still open when this returns.
   */
  perform(): boolean;
}

/** A number in a range. */
export interface ObjectValue {
  readonly current: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** Changes it as the user would. Returns whether that was allowed. */
  set(value: number): boolean;
}

/** The selection among an object's children. Indices are those of `childAt`. Changes return whether they were allowed. */
export interface ObjectSelection {
  selected(): readonly number[];
  select(index: number): boolean;
  deselect(index: number): boolean;
  selectAll(): boolean;
  clear(): boolean;
}

/** A stretch of text, with `start` not after `end`. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** Text. Offsets count UTF-16 units, as JavaScript does. Changes return whether they were allowed. */
export interface ObjectText {
  /** All of it; a password is a row of dots. */
  readonly content: string;
  /** -1 if there is no caret. */
  readonly caret: number;
  readonly selection: TextRange | null;
  /** Whether it is of a kind that can be edited; the `editable` state says whether it can be now. */
  readonly isField: boolean;
  /** Selects a range and puts the caret at its end. An empty range only moves the caret. */
  select(start: number, end: number): boolean;
  replace(start: number, end: number, text: string): boolean;
  /** The line that holds an offset, as it is wrapped on screen, with its line break. */
  lineAt(offset: number): TextRange;
  /** A character's box, in screen coordinates. */
  characterExtents(offset: number): Rect;
  /** The offset at a point on the screen, or -1. */
  offsetAt(point: Point): number;
}

/** Rows and columns. The table's children are its headers and then its rows; a row's children are its cells. */
export interface ObjectTable {
  readonly rowCount: number;
  readonly columnCount: number;
  rowAt(row: number): AccessibleObject | null;
  cellAt(row: number, column: number): AccessibleObject | null;
  headerAt(column: number): AccessibleObject | null;
}

/** How an object bears on others. */
export interface ObjectRelation {
  readonly type: 'labelled by' | 'label for' | 'member of' | 'node child of';
  readonly targets: readonly AccessibleObject[];
}

/**
 * The application, a window, or a piece of one. The same thing is always the same object. Every member reads the
 * present state and none throws; an object whose thing is gone is `defunct`, and empty.
 */
export interface AccessibleObject {
  /** The window that it is or lies in; null for the application. */
  readonly window: Window | null;
  readonly isDefunct: boolean;
  readonly role: AccessibleRole;
  readonly name: string;
  readonly description: string;
  /** A window's `getName`, the application's id, or empty. */
  readonly id: string;
  readonly states: ReadonlySet<AccessibleState>;
  /** Such as `placeholder-text` and `level`. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly relations: readonly ObjectRelation[];
  readonly parent: AccessibleObject | null;
  /** -1 for the application. */
  readonly indexInParent: number;
  /** May be millions, where the state `manages descendants` is set. */
  readonly childCount: number;
  childAt(index: number): AccessibleObject | null;
  /** The child under a point on the screen. */
  childAtPoint(point: Point): AccessibleObject | null;
  /** In the toolkit's screen coordinates, those of `clientToScreen`. Null for the application and what has no place. */
  readonly extents: Rect | null;
  /** Returns whether it could take the focus. */
  grabFocus(): boolean;
  /** The default action comes first. */
  readonly actions: readonly ObjectAction[];
  /** This and the other capabilities are null where they do not apply. Read them afresh for each use. */
  readonly value: ObjectValue | null;
  readonly selection: ObjectSelection | null;
  readonly text: ObjectText | null;
  readonly table: ObjectTable | null;
}

/** A change to `object`. A move of the focus is a change of the state `focused`, and then `focus`. */
export type AccessibleChange = { readonly object: AccessibleObject } & (
  | { readonly type: 'focus' | 'name' | 'description' | 'role' | 'value' | 'selection' | 'text-selection' }
  | { readonly type: 'window-activated' | 'window-deactivated' }
  /** The object is gone, or is a tree item that was folded away: forget it. Sent for every watched object. */
  | { readonly type: 'defunct' }
  /** The rows of an object that manages its descendants have changed in number. */
  | { readonly type: 'rows' }
  | { readonly type: 'state'; readonly state: AccessibleState; readonly isSet: boolean }
  | { readonly type: 'active-descendant'; readonly child: AccessibleObject }
  | { readonly type: 'child-added' | 'child-removed'; readonly index: number; readonly child: AccessibleObject }
  | { readonly type: 'text-inserted' | 'text-removed'; readonly offset: number; readonly text: string }
  | { readonly type: 'caret'; readonly offset: number }
  | { readonly type: 'announcement'; readonly text: string; readonly isUrgent: boolean }
);

/** Change tracking that is under way. */
export interface ChangeTracking {
  /** Reports this object's changes too. Windows, and what has had the focus, are watched without asking. */
  watch(object: AccessibleObject): void;
  /** Reports now what would be reported at the end of the turn. */
  flush(): void;
  stop(): void;
}
