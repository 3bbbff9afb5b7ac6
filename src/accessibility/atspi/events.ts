import type { Connection } from '../../platform/dbus/connection.js';
import type { AccessibleChange } from '../model.js';
import { ROLE_NUMBERS } from './numbers.js';
import type { ObjectTable } from './objects.js';
import { toCodePoints } from './offsets.js';

const [POLITE, ASSERTIVE] = [1, 2];

/** The last part of the interface's name, the signal's name, and its arguments. */
type BusEvent = [
  group: string,
  member: string,
  detail?: string,
  first?: number,
  second?: number,
  data?: [string, unknown],
];

const propertyChange = (name: string, type: string, value: unknown): BusEvent => [
  'Object',
  'PropertyChange',
  `accessible-${name}`,
  0,
  0,
  [type, value],
];

function eventFor(change: AccessibleChange, objects: ObjectTable): BusEvent {
  const { object } = change;
  // The text before a change is the same as it was, so today's text serves to count in.
  const offsetOf = (offset: number): number => toCodePoints(object.text?.content ?? '', offset);
  switch (change.type) {
    case 'focus':
      return ['Focus', 'Focus'];
    case 'name':
    case 'description':
      return propertyChange(change.type, 's', object[change.type]);
    case 'role':
      return propertyChange('role', 'u', ROLE_NUMBERS[object.role]);
    case 'value':
      return propertyChange('value', 'd', object.value?.current ?? 0);
    case 'selection':
      return ['Object', 'SelectionChanged'];
    case 'text-selection':
      return ['Object', 'TextSelectionChanged'];
    case 'window-activated':
      return ['Window', 'Activate', '', 0, 0, ['s', object.name]];
    case 'window-deactivated':
      return ['Window', 'Deactivate', '', 0, 0, ['s', object.name]];
    case 'defunct':
      return ['Object', 'StateChanged', 'defunct', 1];
    case 'rows':
      return ['Object', 'ModelChanged'];
    case 'state':
      return ['Object', 'StateChanged', change.state.replaceAll(' ', '-'), Number(change.isSet)];
    case 'active-descendant':
      return [
        'Object',
        'ActiveDescendantChanged',
        '',
        change.child.indexInParent,
        0,
        ['(so)', objects.refer(change.child)],
      ];
    case 'child-added':
    case 'child-removed': {
      const detail = change.type === 'child-added' ? 'add' : 'remove';
      return ['Object', 'ChildrenChanged', detail, change.index, 0, ['(so)', objects.refer(change.child)]];
    }
    case 'text-inserted':
    case 'text-removed': {
      const detail = change.type === 'text-inserted' ? 'insert' : 'delete';
      return ['Object', 'TextChanged', detail, offsetOf(change.offset), toCodePoints(change.text), ['s', change.text]];
    }
    case 'caret':
      return ['Object', 'TextCaretMoved', '', offsetOf(change.offset)];
    case 'announcement':
      return ['Object', 'Announcement', '', change.isUrgent ? ASSERTIVE : POLITE, 0, ['s', change.text]];
  }
}

/** Tells clients of a change. */
export function sendChange(connection: Connection, objects: ObjectTable, change: AccessibleChange): void {
  const send = (object: AccessibleChange['object'], event: BusEvent): void => {
    const [group, member, detail = '', first = 0, second = 0, data = ['i', 0]] = event;
    const [, path] = objects.refer(object);
    connection.emit(path, `org.a11y.atspi.Event.${group}`, member, 'siiva{sv}', [detail, first, second, data, []]);
  };
  if (change.type === 'defunct' && !objects.knows(change.object)) return;
  send(change.object, eventFor(change, objects));
  if (change.type === 'defunct') objects.forget(change.object);
  if (change.type !== 'child-added' && change.type !== 'child-removed') return;
  const { object, child } = change;
  const isAdded = change.type === 'child-added';
  if (object === objects.root) send(child, ['Window', isAdded ? 'Create' : 'Destroy', '', 0, 0, ['s', child.name]]);
  // It may have had another parent, which clients would remember.
  if (isAdded) send(child, propertyChange('parent', '(so)', objects.refer(object)));
}
