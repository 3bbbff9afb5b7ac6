import type { Message } from 'dbus-native';
import { CallError, type Body } from '../../platform/dbus/connection.js';
import type { AccessibleObject } from '../model.js';
import { CACHE, INTERFACES } from './accessible.js';
import type { Interface, Method, Property, Target } from './interface.js';
import { isObjectPath, type ObjectTable } from './objects.js';

/** Where the Cache interface is served. */
export const CACHE_PATH = '/org/a11y/atspi/cache';

/** Stands in for every object that is gone. */
const DEFUNCT: AccessibleObject = {
  window: null,
  isDefunct: true,
  role: 'unknown',
  name: '',
  description: '',
  id: '',
  states: new Set(['defunct']),
  attributes: {},
  relations: [],
  parent: null,
  indexInParent: -1,
  childCount: 0,
  childAt: () => null,
  childAtPoint: () => null,
  extents: null,
  grabFocus: () => false,
  actions: [],
  value: null,
  selection: null,
  text: null,
  table: null,
};

/** A target, and the interfaces that its path may have. */
type Served = Target & { readonly interfaces: readonly Interface<unknown>[] };

const typesOf = (signature: string): string[] => signature.split(' ').filter(Boolean);

function memberOf<T>(members: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(members, name) ? members[name] : undefined;
}

function open(served: Served, name: string | undefined): [Interface<unknown>, unknown] {
  const found = [...served.interfaces, ...STANDARD].find((candidate) => candidate.name === name);
  const self = found?.select(served) ?? null;
  if (found && self !== null) return [found, self];
  if (served.object.isDefunct) throw new CallError('UnknownObject', 'The object is gone');
  throw new CallError('UnknownInterface', `The object has no interface ${name}`);
}

function openProperty(served: Served, owner: string, name: string): [Property<unknown>, unknown] {
  const [{ properties }, self] = open(served, owner);
  const property = memberOf(properties, name);
  if (!property) throw new CallError('UnknownProperty', `${owner} has no property ${name}`);
  return [property, self];
}

function getProperty(served: Served, owner: string, name: string): unknown {
  const [[type, get], self] = openProperty(served, owner, name);
  return [type, get(self)];
}

function setProperty(served: Served, owner: string, name: string, value: unknown): void {
  const [[type, , set], self] = openProperty(served, owner, name);
  if (!set) throw new CallError('PropertyReadOnly', `${name} cannot be set`);
  if (typeof value !== 'number' || (type === 'i' && (value | 0) !== value)) {
    throw new CallError('InvalidArgs', `${name} takes the type ${type}`);
  }
  set(self, value);
}

function getAll(served: Served, owner: string): unknown {
  const [{ properties }, self] = open(served, owner);
  return Object.entries(properties).map(([name, [type, get]]) => [name, [type, get(self)]]);
}

function describe({ name, methods, properties }: Interface<unknown>): string {
  const args = (signature: string, direction: string): string =>
    typesOf(signature)
      .map((type) => `<arg type="${type}" direction="${direction}"/>`)
      .join('');
  return [
    `<interface name="${name}">`,
    ...Object.entries(methods).map(
      ([member, [takes, gives]]) => `<method name="${member}">${args(takes, 'in')}${args(gives, 'out')}</method>`,
    ),
    ...Object.entries(properties).map(
      ([member, [type, , set]]) => `<property name="${member}" type="${type}" access="${set ? 'readwrite' : 'read'}"/>`,
    ),
    '</interface>',
  ].join('\n');
}

function introspect(served: Served): string {
  const present = [...STANDARD, ...served.interfaces].filter(({ select }) => select(served) !== null);
  return `<node>\n${present.map(describe).join('\n')}\n</node>\n`;
}

function standard(name: string, methods: Record<string, Method<Served>>): Interface<unknown> {
  return {
    name: `org.freedesktop.DBus.${name}`,
    select: (target) => target,
    properties: {},
    methods,
  } as Interface<unknown>;
}

const STANDARD: readonly Interface<unknown>[] = [
  standard('Properties', {
    Get: ['s s', 'v', getProperty],
    Set: ['s s v', '', setProperty],
    GetAll: ['s', 'a{sv}', getAll],
  }),
  standard('Introspectable', { Introspect: ['', 's', introspect] }),
  standard('Peer', { Ping: ['', '', () => undefined] }),
];

function servedAt(objects: ObjectTable, path: string): Served {
  if (path === '/') return { object: objects.root, objects, interfaces: [] };
  if (path === CACHE_PATH) return { object: objects.root, objects, interfaces: [CACHE] };
  const object = objects.find(path) ?? (isObjectPath(path) ? DEFUNCT : null);
  if (!object) throw new CallError('UnknownObject', `There is no object at ${path}`);
  return { object, objects, interfaces: INTERFACES };
}

/** Answers a client's call, or throws the error that it should get. */
export function answerCall(objects: ObjectTable, call: Message): Body {
  const { path = '', member = '', signature = '', body = [] } = call;
  const served = servedAt(objects, path);
  // D-Bus lets a caller leave the interface out.
  const owner =
    call.interface ??
    [...served.interfaces, ...STANDARD].find(
      ({ methods, select }) => memberOf(methods, member) && select(served) !== null,
    )?.name;
  const [{ methods }, self] = open(served, owner);
  const method = memberOf(methods, member);
  if (!method) throw new CallError('UnknownMethod', `${owner} has no method ${member}`);
  const [takes, gives, run] = method;
  const expected = typesOf(takes).join('');
  if (signature !== expected) throw new CallError('InvalidArgs', `${member} takes (${expected}), not (${signature})`);
  const result = run(self, ...(body as never[]));
  const types = typesOf(gives);
  return [types.join(''), types.length > 1 ? (result as unknown[]) : types.map(() => result)];
}
