import { intersectRects, type Point, type Rect } from '../../render/geometry.js';
import { guarded } from '../events/dispatch-context.js';
import { visibleInRoot } from '../tree/coordinates.js';
import { isBlocked, isOnShow } from '../tree/modality.js';
import type { WindowNode } from '../tree/node.js';
import type { AccessibleRole, AccessibleState, AccessibleStates } from '../window/accessible-vocabulary.js';
import type { Window } from '../window/window.js';
import type {
  AccessibleObject,
  ObjectAction,
  ObjectRelation,
  ObjectSelection,
  ObjectTable,
  ObjectText,
  ObjectValue,
} from './object.js';
import type { Children, Traits } from './traits.js';

/** What an element asks of the tree that it is in. */
export interface Surroundings {
  focused(): Element | null;
}

type Parts = Map<unknown, WeakRef<Element>>;

const collected = new FinalizationRegistry<{ parts: Parts; key: unknown }>(({ parts, key }) => {
  if (!parts.get(key)?.deref()) parts.delete(key);
});

/** An accessible object made from traits. It holds the rules that all objects share. */
export class Element implements AccessibleObject {
  #parts: Parts | null = null;

  constructor(
    readonly tree: Surroundings,
    readonly node: WindowNode | null,
    /** The element that this is a virtual child of. */
    readonly owner: Element | null,
    public traits: Traits,
  ) {}

  /** The virtual child for a key. It is made on demand, and kept only while someone holds it. */
  part(key: unknown, describe: (part: Element) => Traits): Element {
    const parts = (this.#parts ??= new Map<unknown, WeakRef<Element>>());
    let part = parts.get(key)?.deref();
    if (!part) {
      part = new Element(this.tree, this.node, this, this.traits);
      part.traits = describe(part);
      parts.set(key, new WeakRef(part));
      collected.register(part, { parts, key });
    }
    return part;
  }

  /** The window that it is or lies in. */
  get window(): Window | null {
    return this.node?.window ?? null;
  }

  /** Whether its window, its owner or its own thing is gone. */
  get isDefunct(): boolean {
    if (this.node?.isDying || this.owner?.isDefunct) return true;
    return this.traits.exists !== undefined && !guarded(() => this.traits.exists?.());
  }

  /** `unknown` once it is gone. */
  get role(): AccessibleRole {
    return this.#read((traits) => traits.role()) ?? 'unknown';
  }

  /** What it is called. */
  get name(): string {
    return this.#read((traits) => traits.name?.()) ?? '';
  }

  /** Empty where it would only repeat the name. */
  get description(): string {
    const description = this.#read((traits) => traits.description?.()) ?? '';
    return description && description === this.name ? '' : description;
  }

  /** A window's name. */
  get id(): string {
    return this.#read((traits) => traits.id?.()) ?? '';
  }

  /** Its own, and those that follow from its place and the focus. */
  get states(): ReadonlySet<AccessibleState> {
    if (this.isDefunct) return new Set(['defunct']);
    if (!this.node) return new Set();
    const own = this.#ownStates;
    const enabled = this.#holds('enabled', own);
    const all: AccessibleStates = {
      visible: true,
      ...own,
      enabled,
      sensitive: enabled,
      showing: this.#holds('visible', own) && this.#isInView(this.node),
      focused: this.tree.focused() === this,
    };
    return new Set((Object.keys(all) as AccessibleState[]).filter((state) => all[state]));
  }

  /** Further facts, as text. */
  get attributes(): Readonly<Record<string, string>> {
    return this.#read((traits) => traits.attributes?.()) ?? {};
  }

  /** How it bears on others. */
  get relations(): readonly ObjectRelation[] {
    return this.#read((traits) => traits.relations?.()) ?? [];
  }

  /** Its owner, unless the traits say otherwise. */
  get parent(): Element | null {
    return this.#read((traits) => traits.parent?.() ?? this.owner) ?? null;
  }

  /** -1 if its parent does not list it. */
  get indexInParent(): number {
    const known = this.#read((traits) => traits.index?.() ?? this.parent?.traits.indexOf?.(this));
    if (known !== undefined) return known;
    const siblings = this.parent?.children ?? [];
    for (let index = 0; index < siblings.length; index++) if (siblings.at(index) === this) return index;
    return -1;
  }

  /** The children, for reading several at once. */
  get children(): Children {
    return this.#read((traits) => traits.children?.()) ?? [];
  }

  /** How many children it has. */
  get childCount(): number {
    return this.children.length;
  }

  /** Null for an index out of range. */
  childAt(index: number): Element | null {
    const { children } = this;
    return Number.isInteger(index) && index >= 0 && index < children.length ? (children.at(index) ?? null) : null;
  }

  /** The child under a point on the screen. */
  childAtPoint(point: Point): Element | null {
    if (this.traits.childAtPoint) return this.#read((traits) => traits.childAtPoint?.(point)) ?? null;
    return childUnder(this.children, point);
  }

  /** The descendant that has the focus while this object does. */
  get active(): Element | null {
    return this.#read((traits) => traits.active?.()) ?? null;
  }

  /** Its place on the screen. */
  get extents(): Rect | null {
    return this.#read((traits) => traits.extents?.()) ?? null;
  }

  /** Takes the focus, if the user could give it. */
  grabFocus(): boolean {
    return this.#act(() => this.traits.focus !== undefined && this.traits.focus());
  }

  /** Each checks, when it is performed, that the user could do it. */
  get actions(): readonly ObjectAction[] {
    return (this.#read((traits) => traits.actions?.()) ?? []).map((action) => ({
      name: action.name,
      description: action.description ?? '',
      keyBinding: action.keyBinding ?? '',
      perform: () => this.#act(() => action.run()),
    }));
  }

  /** Its number; a new one is brought within the range. */
  get value(): ObjectValue | null {
    const value = this.#read((traits) => traits.value?.());
    if (!value) return null;
    const { current, min, max, step } = value;
    const set = (wanted: number): boolean =>
      Number.isFinite(wanted) &&
      this.#act(() => value.set !== undefined && value.set(Math.min(max, Math.max(min, wanted))));
    return { current, min, max, step, set };
  }

  /** Only enabled, selectable children can be selected. */
  get selection(): ObjectSelection | null {
    const selection = this.#read((traits) => traits.selection?.());
    if (!selection) return null;
    const set = (index: number, isSelected: boolean): boolean => {
      const states = this.childAt(index)?.states;
      return (
        Boolean(states?.has('selectable') && states.has('enabled')) && this.#act(() => selection.set(index, isSelected))
      );
    };
    const setAll = (isSelected: boolean): boolean =>
      this.#act(() => selection.setAll !== undefined && selection.setAll(isSelected));
    return {
      selected: () => this.#read(() => selection.selected()) ?? [],
      select: (index) => set(index, true),
      deselect: (index) => set(index, false),
      selectAll: () => setAll(true),
      clear: () => setAll(false),
    };
  }

  /** Differs whenever the selection does, without listing it. */
  get selectionKey(): string | undefined {
    return this.#read((traits) => {
      const selection = traits.selection?.();
      return selection?.key?.() ?? selection?.selected().join();
    });
  }

  /** Its text; offsets are brought within it. */
  get text(): ObjectText | null {
    const text = this.#read((traits) => traits.text?.());
    if (!text) return null;
    const clamp = (offset: number): number => Math.min(text.content.length, Math.max(0, Math.trunc(offset) || 0));
    const ordered = (start: number, end: number): [number, number] => [
      clamp(Math.min(start, end)),
      clamp(Math.max(start, end)),
    ];
    return {
      get content(): string {
        return text.content;
      },
      caret: text.caret,
      selection: text.selection,
      isField: text.isField,
      select: (start, end) => this.#act(() => text.select(clamp(start), clamp(end))),
      replace: (start, end, inserted) => this.#act(() => text.replace(...ordered(start, end), inserted)),
      lineAt: (offset) => this.#read(() => text.lineAt(clamp(offset))) ?? { start: 0, end: 0 },
      characterExtents: (offset) =>
        this.#read(() => text.characterExtents(clamp(offset))) ?? { x: 0, y: 0, width: 0, height: 0 },
      offsetAt: (point) => this.#read(() => text.offsetAt(point)) ?? -1,
    };
  }

  /** Its rows and columns. */
  get table(): ObjectTable | null {
    return this.#read((traits) => traits.table?.()) ?? null;
  }

  get #ownStates(): AccessibleStates {
    return this.#read((traits) => traits.states?.()) ?? {};
  }

  /** Whether neither this object nor one that it is a virtual child of denies the state. */
  #holds(state: 'enabled' | 'visible', own = this.#ownStates): boolean {
    return own[state] !== false && (this.owner === null || this.owner.#holds(state));
  }

  #isInView(node: WindowNode): boolean {
    if (!isOnShow(node)) return false;
    if (this.owner) return this.#ownStates.showing ?? (this.extents !== null && this.owner.#isInView(node));
    return node.host !== null || visibleInRoot(node).width > 0;
  }

  #read<T>(read: (traits: Traits) => T): T | undefined {
    return this.isDefunct ? undefined : guarded(() => read(this.traits));
  }

  /** Does something on the user's behalf, if the user could. */
  #act(run: () => unknown): boolean {
    const node = this.node;
    if (!node || this.isDefunct || !isOnShow(node) || !this.#holds('enabled') || isBlocked(node)) return false;
    for (let above = node.visualParent; above; above = above.visualParent) if (above.shield) return false;
    let result: unknown = false;
    guarded(() => (result = run()));
    return result !== false;
  }
}

/** The last of the children that shows at a point on the screen. */
export function childUnder(children: Children, point: Point): Element | null {
  for (let index = children.length - 1; index >= 0; index--) {
    const child = children.at(index);
    const rect = child?.extents;
    if (rect && intersectRects(rect, { ...point, width: 1, height: 1 }).width > 0 && child.states.has('showing'))
      return child;
  }
  return null;
}
