import { packageVersion } from '../../base/version.js';
import { localeTag } from '../../locale/current.js';
import { CallError } from '../../platform/dbus/connection.js';
import type { AccessibleObject } from '../model.js';
import { COMPONENT } from './component.js';
import { ACTION, SELECTION, VALUE } from './controls.js';
import { defineInterface, type Interface, type Target } from './interface.js';
import { RELATION_NUMBERS, ROLE_NUMBERS, stateWords } from './numbers.js';
import { isTransient, MAX_TRANSIENT, type Reference } from './objects.js';
import { TABLE, TABLE_CELL } from './table.js';
import { EDITABLE_TEXT, TEXT } from './text.js';

const TOOLKIT = 'Wayframe';

/** A screen reader picks its voice by this. */
function locale(): string {
  const tag = localeTag();
  if (!tag) return process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG || 'C';
  const { language, region } = new Intl.Locale(tag);
  return region ? `${language}_${region}` : language;
}

function parentOf({ object, objects }: Target): Reference {
  return (object === objects.root && objects.desktop) || objects.refer(object.parent);
}

function statesOf({ object }: Target): number[] {
  return stateWords(isTransient(object) ? [...object.states, 'transient'] : [...object.states]);
}

function childrenOf(object: AccessibleObject): AccessibleObject[] {
  const { childCount } = object;
  if (childCount > MAX_TRANSIENT && object.states.has('manages descendants')) {
    throw new CallError('LimitsExceeded', `There are ${childCount} children; ask for each with GetChildAtIndex`);
  }
  return Array.from({ length: childCount }, (_, index) => object.childAt(index)).filter((child) => child !== null);
}

const interfaceNames = (target: Target): string[] => interfacesOf(target).map(({ name }) => name);

const ACCESSIBLE = defineInterface(
  'Accessible',
  (target) => target,
  {
    Name: ['s', ({ object }) => object.name],
    Description: ['s', ({ object }) => object.description],
    Parent: ['(so)', parentOf],
    ChildCount: ['i', ({ object }) => object.childCount],
    Locale: ['s', locale],
    AccessibleId: ['s', ({ object }) => object.id],
    HelpText: ['s', () => ''],
  },
  {
    GetChildAtIndex: ['i', '(so)', ({ object, objects }, index: number) => objects.refer(object.childAt(index))],
    GetChildren: ['', 'a(so)', ({ object, objects }) => childrenOf(object).map((child) => objects.refer(child))],
    GetIndexInParent: ['', 'i', ({ object }) => object.indexInParent],
    GetRelationSet: [
      '',
      'a(ua(so))',
      ({ object, objects }) =>
        object.relations.map(({ type, targets }) => [
          RELATION_NUMBERS[type],
          targets.map((other) => objects.refer(other)),
        ]),
    ],
    GetRole: ['', 'u', ({ object }) => ROLE_NUMBERS[object.role]],
    GetRoleName: ['', 's', ({ object }) => object.role],
    GetLocalizedRoleName: ['', 's', ({ object }) => object.role],
    GetState: ['', 'au', statesOf],
    GetAttributes: ['', 'a{ss}', ({ object }) => Object.entries({ toolkit: TOOLKIT, ...object.attributes })],
    GetApplication: ['', '(so)', ({ objects }) => objects.refer(objects.root)],
    GetInterfaces: ['', 'as', interfaceNames],
  },
);

const APPLICATION = defineInterface(
  'Application',
  ({ object, objects }) => (object === objects.root ? objects : null),
  {
    ToolkitName: ['s', () => TOOLKIT],
    ToolkitVersion: ['s', packageVersion],
    // The older name of the same.
    Version: ['s', packageVersion],
    AtspiVersion: ['s', () => '2.1'],
    Id: ['i', (objects) => objects.applicationId, (objects, id) => (objects.applicationId = id)],
  },
  {
    GetLocale: ['u', 's', locale],
    // No address: clients keep to the bus.
    GetApplicationBusAddress: ['', 's', () => ''],
  },
);

/** All the interfaces that an object may have. */
export const INTERFACES = [
  ACCESSIBLE,
  APPLICATION,
  COMPONENT,
  ACTION,
  VALUE,
  TEXT,
  EDITABLE_TEXT,
  SELECTION,
  TABLE,
  TABLE_CELL,
];

/** The interfaces that an object has now. */
function interfacesOf(target: Target): Interface<unknown>[] {
  return INTERFACES.filter(({ select }) => select(target) !== null);
}

function cacheItem(target: Target): unknown[] {
  const { object, objects } = target;
  return [
    objects.refer(object),
    objects.refer(objects.root),
    parentOf(target),
    object.indexInParent,
    object.childCount,
    interfaceNames(target),
    object.name,
    ROLE_NUMBERS[object.role],
    object.description,
    statesOf(target),
  ];
}

/** What a client gets up front: the application and its windows. It asks for the rest as it needs them. */
export const CACHE = defineInterface(
  'Cache',
  ({ objects }) => objects,
  {},
  {
    GetItems: [
      '',
      'a((so)(so)(so)iiassusau)',
      (objects) => [objects.root, ...childrenOf(objects.root)].map((object) => cacheItem({ object, objects })),
    ],
  },
);
