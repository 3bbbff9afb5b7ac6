import type { AccessibleState } from '../window/accessible-vocabulary.js';
import type { Element } from './element.js';
import type { AccessibleChange } from './object.js';

/** How an object was at one moment. */
export interface Snapshot {
  /** Facts whose change is reported by their name alone. */
  readonly facts: Readonly<Record<(typeof FACTS)[number], unknown>>;
  readonly states: ReadonlySet<AccessibleState>;
  /** Empty for an object that manages its descendants. */
  readonly children: readonly Element[];
  readonly caret: number;
  /** Text whose edits no signal tells of. */
  readonly label: string;
}

const FACTS = ['role', 'name', 'description', 'value', 'rows', 'selection', 'text-selection'] as const;

/** Reads an object. The cost does not grow with a list's rows or a field's text. */
export function snapshotOf(element: Element): Snapshot {
  const { role, name, description, states, children, text } = element;
  const isManaged = states.has('manages descendants');
  const range = text?.selection;
  return {
    facts: {
      role,
      name,
      description,
      value: element.value?.current,
      rows: isManaged ? children.length : 0,
      selection: element.selectionKey,
      'text-selection': range ? `${range.start}-${range.end}` : '',
    },
    states,
    children: isManaged ? [] : Array.from({ length: children.length }, (_, index) => children.at(index) ?? []).flat(),
    caret: text?.caret ?? -1,
    label: text && !text.isField ? text.content : '',
  };
}

/** What has changed between two snapshots, but for the focus. */
export function* differences(object: Element, before: Snapshot, now: Snapshot): Generator<AccessibleChange> {
  yield* childChanges(object, before.children, now.children);
  if (before.label !== now.label) {
    if (before.label) yield { type: 'text-removed', object, offset: 0, text: before.label };
    if (now.label) yield { type: 'text-inserted', object, offset: 0, text: now.label };
  }
  if (before.caret !== now.caret) yield { type: 'caret', object, offset: now.caret };
  for (const type of FACTS) if (before.facts[type] !== now.facts[type]) yield { type, object };
  for (const state of new Set([...before.states, ...now.states])) {
    const isSet = now.states.has(state);
    if (state !== 'focused' && isSet !== before.states.has(state)) yield { type: 'state', object, state, isSet };
  }
}

/** Removals from the last, then additions from the first, so that each index is right when it is heard. */
function* childChanges(
  object: Element,
  before: readonly Element[],
  now: readonly Element[],
): Generator<AccessibleChange> {
  const places = new Map(now.map((child, index) => [child, index]));
  const kept = new Set<Element>();
  let last = -1;
  for (const child of before) {
    const place = places.get(child) ?? -1;
    if (place <= last) continue;
    kept.add(child);
    last = place;
  }
  for (const [index, child] of [...before.entries()].reverse()) {
    if (!kept.has(child)) yield { type: 'child-removed', object, index, child };
  }
  for (const [index, child] of now.entries()) if (!kept.has(child)) yield { type: 'child-added', object, index, child };
}
