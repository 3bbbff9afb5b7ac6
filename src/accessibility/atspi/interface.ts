import { CallError } from '../../platform/dbus/connection.js';
import type { AccessibleObject } from '../model.js';
import type { ObjectTable } from './objects.js';

/** What a call is aimed at. */
export interface Target {
  readonly object: AccessibleObject;
  readonly objects: ObjectTable;
}

/** The signatures of its arguments and results, each with spaces between the types. Several results are an array. */
export type Method<T> = readonly [takes: string, gives: string, run: (self: T, ...args: never[]) => unknown];

/** Its type, and how to read and write it. */
export type Property<T> = readonly [type: string, get: (self: T) => unknown, set?: (self: T, value: number) => unknown];

/** A D-Bus interface, whose members work on a `T`. */
export interface Interface<T = Target> {
  readonly name: string;
  /** What the members work on, or null if the target lacks the interface. */
  readonly select: (target: Target) => T | null;
  readonly methods: Readonly<Record<string, Method<T>>>;
  readonly properties: Readonly<Record<string, Property<T>>>;
}

/** Declares one of AT-SPI's interfaces. */
export function defineInterface<T>(
  name: string,
  select: Interface<T>['select'],
  properties: Interface<T>['properties'],
  methods: Interface<T>['methods'],
): Interface<unknown> {
  return { name: `org.a11y.atspi.${name}`, select, properties, methods } as Interface<unknown>;
}

/** The error for an argument that means nothing. */
export function invalid(what: string, value: unknown): CallError {
  return new CallError('InvalidArgs', `There is no ${what} ${String(value)}`);
}
