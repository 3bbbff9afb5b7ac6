import { badArgument } from '../base/arguments.js';
import { say } from '../locale/current.js';
import type { Window } from '../window/window.js';
import { valuesOf, type ControlValue, type ControlValues } from './control-values.js';
import { holdNumber } from './held-number.js';
import { formatNumber, readNumber } from './number-text.js';
import { offers } from './offers.js';
import { Property, type KeyOfType } from './property.js';
import { Validator } from './validator.js';

/** What a control can hold: a state, a number or index, a text, or a list of indices. */
export type PropertyValue = boolean | number | string | readonly number[];

/** Judges a value. A message or false refuses it; true, '' or nothing accepts it. */
export type ValueCheck<V> = (value: V) => string | boolean | null | undefined;

const EMPTY_VALUES = { boolean: false, number: undefined, string: '', array: [] };

/**
 * Binds a control to a property of an object. The property's present type says what is stored; null and undefined take
 * the first named here. A `TextCtrl` stores a string or a number, and a `ComboBox` its text or index. A `Choice`,
 * `RadioBox` or `ListBox` stores an index or its text; a multiple selection or a `CheckListBox`, an array of indices.
 * Check boxes, radio and toggle buttons store a boolean, range controls a number, and a `StaticText` its label. A
 * control of your own needs `getValue` and `setValue`.
 */
export class PropertyValidator<
  T extends object = Record<string, PropertyValue>,
  K extends KeyOfType<T, PropertyValue> = KeyOfType<T, PropertyValue>,
> extends Validator {
  readonly #arguments: readonly [T, K, ValueCheck<NonNullable<T[K]>> | undefined];
  readonly #property: Property;

  constructor(object: T, key: K, check?: ValueCheck<NonNullable<T[K]>>) {
    super();
    const call = `new ${new.target.name}`;
    this.#property = new Property(call, object, key);
    if (check !== undefined && typeof check !== 'function') throw badArgument(call, 'a function for the check', check);
    this.#arguments = [object, key, check];
  }

  /** A copy. A subclass with another constructor overrides this. */
  clone(): PropertyValidator<T, K> {
    return new (this.constructor as typeof PropertyValidator<T, K>)(...this.#arguments);
  }

  /** Checks the control's value, unless the control is disabled. */
  override validate(_parent?: Window): boolean {
    if (!this.attachedNode('validate').isEnabled) return true;
    const value = this.#access('validate').control.read();
    if (value === undefined) return this.fail(say('number.any'));
    const verdict: unknown = this.#arguments[2]?.(value as NonNullable<T[K]>) ?? true;
    if (typeof verdict !== 'string' && typeof verdict !== 'boolean') {
      throw badArgument('validate', 'the check to return a message, a boolean or nothing, at once', verdict);
    }
    return verdict === true || verdict === '' || this.fail(verdict || say('field.refused'));
  }

  /** Shows the property's value. */
  override transferToWindow(): boolean {
    const { control, type } = this.#access('transferToWindow');
    const value = this.#property.value ?? EMPTY_VALUES[type];
    if (value !== undefined) control.write(value as never);
    return true;
  }

  /** Stores the control's value, if it is valid. */
  override transferFromWindow(): boolean {
    if (!this.validate()) return false;
    const value = this.#access('transferFromWindow').control.read();
    if (value !== undefined) this.#property.value = value;
    return true;
  }

  /** @internal */
  override get inputPurpose(): 'number' | 'text' {
    return this.readsNumber ? 'number' : 'text';
  }

  /** @internal */
  override get readsNumber(): boolean {
    return typeof this.#property.value === 'number';
  }

  /** @internal A combo box's number is an index, and not its text. */
  override holdValue(): (() => void) | undefined {
    const { window } = this.attachedNode('holdValue');
    if (!this.readsNumber || offers<{ getCount(): number }>(window, 'getCount')) return undefined;
    return holdNumber(window, readNumber, (value) => formatNumber(value, 0, 20));
  }

  /** @internal */
  override checkControl(window: Window): void {
    this.#accessTo(window);
  }

  #access(call: string): { control: ControlValue; type: keyof ControlValues } {
    return this.#accessTo(this.attachedNode(call).window);
  }

  #accessTo(window: Window): { control: ControlValue; type: keyof ControlValues } {
    const values = valuesOf(window);
    const types = Object.keys(values);
    const { name } = window.constructor;
    if (types.length === 0) throw badArgument('setValidator', 'a control that holds a value', name);
    const value = this.#property.value ?? null;
    const type = (value === null ? types[0] : Array.isArray(value) ? 'array' : typeof value) as keyof ControlValues;
    const control = values[type];
    if (!control) throw this.#property.mismatch(`a value that a ${name} can hold (${types.join(' or ')})`);
    return { control, type };
  }
}
