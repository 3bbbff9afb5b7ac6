import { checkOptions } from '../../protocols/options.js';
import { badArgument, toFlags } from '../base/arguments.js';
import type { InputPurpose } from '../input/text/text-client.js';
import { say } from '../locale/current.js';
import { holdNumber } from './held-number.js';
import { ambiguityMessage, formatNumber, mayBeInNumber, readNumber, type Reading } from './number-text.js';
import { Property, type KeyOfType } from './property.js';
import { NUM_VAL_NO_TRAILING_ZEROES, NUM_VAL_THOUSANDS_SEPARATOR, NUM_VAL_ZERO_AS_BLANK } from './styles.js';
import { TextFieldValidator } from './text-field-validator.js';

/** The most decimal places that `Intl` writes. */
const MAX_PRECISION = 20;

/** What an `IntegerValidator` takes. */
export interface IntegerValidatorOptions {
  /** The least value allowed. By default there is no limit. */
  readonly min?: number;
  /** The greatest. */
  readonly max?: number;
  /** `NUM_VAL_*` flags. */
  readonly style?: number;
}

/** What a `FloatingPointValidator` takes. */
export interface FloatingPointValidatorOptions extends IntegerValidatorOptions {
  /** How many decimal places are shown and allowed. By default, as many as the value has. */
  readonly precision?: number;
}

/** What the validators for numbers share. */
export abstract class NumberValidator extends TextFieldValidator {
  /** @internal Decimal places; null for any. */
  protected places: number | null = 0;
  #property: Property | null;
  #min = -Infinity;
  #max = Infinity;
  #style: number;

  /** @internal */
  constructor(first: unknown, key: unknown, last: IntegerValidatorOptions | undefined) {
    super();
    const call = `new ${new.target.name}`;
    this.#property = key === undefined ? null : new Property(call, first, key);
    const options = (key === undefined ? (first as typeof last) : last) ?? {};
    const isOptions =
      typeof options === 'object' && Object.keys(options).every((name) => /^(min|max|style|precision)$/.test(name));
    if (!isOptions) throw badArgument(call, '({ min, max, style }) or (object, key, { min, max, style })', options);
    this.#style = toFlags(call, options.style ?? 0);
    this.#setRange(call, options.min ?? -Infinity, options.max ?? Infinity);
  }

  /** A copy. A subclass with settings of its own overrides this. */
  clone(): this {
    const copy = this.newOfSameClass();
    copy.places = this.places;
    copy.#property = this.#property;
    copy.#style = this.#style;
    copy.setRange(this.#min, this.#max);
    return copy;
  }

  /** The least value allowed. */
  getMin(): number {
    return this.#min;
  }

  /** Sets the least value allowed. */
  setMin(min: number): void {
    this.#setRange('setMin', min, this.#max);
  }

  /** The greatest value allowed. */
  getMax(): number {
    return this.#max;
  }

  /** Sets the greatest value allowed. */
  setMax(max: number): void {
    this.#setRange('setMax', this.#min, max);
  }

  /** Sets both limits. */
  setRange(min: number, max: number): void {
    this.#setRange('setRange', min, max);
  }

  /** Sets the `NUM_VAL_*` flags. */
  setStyle(style: number): void {
    this.#style = toFlags('setStyle', style);
  }

  /** What is wrong with the text, or ''. */
  isValid(text: string): string {
    const [number, other] = this.#read(text);
    if (other) return ambiguityMessage();
    const { places } = this;
    const fits = number && number.value >= this.#min && number.value <= this.#max;
    if (!fits || (places === 0 && number.places > 0)) return this.#askForNumber();
    if (places === 0 && !Number.isSafeInteger(number.value)) return say('number.fewerDigits');
    if (places === null || number.places <= places) return '';
    return say('number.places', { count: String(places) });
  }

  /** Shows the property's number; an empty field for null or undefined. */
  override transferToWindow(): boolean {
    if (!this.#property) return true;
    const value = this.#property.value ?? null;
    if (value !== null && (typeof value !== 'number' || !Number.isFinite(value))) {
      throw this.#property.mismatch('a finite number');
    }
    const isBlank = value === null || (value === 0 && this.#style & NUM_VAL_ZERO_AS_BLANK);
    this.field('transferToWindow').changeValue(isBlank ? '' : this.#format(value, this.places ?? MAX_PRECISION));
    return true;
  }

  /** Stores the field's number, if it is valid. */
  override transferFromWindow(): boolean {
    if (!this.#property) return true;
    if (!this.validate()) return false;
    const text = this.field('transferFromWindow').getValue();
    // A disabled field passes whatever it holds.
    if (!this.isValid(text)) this.#property.value = this.#read(text)[0]?.value;
    return true;
  }

  /** @internal */
  override get inputPurpose(): InputPurpose {
    return this.places === 0 && this.#min >= 0 ? 'digits' : 'number';
  }

  /** @internal */
  override get readsNumber(): boolean {
    return true;
  }

  /** @internal */
  override holdValue(): (() => void) | undefined {
    const { window } = this.attachedNode('holdValue');
    return holdNumber(
      window,
      (text) => this.#read(text),
      (value) => this.#format(value, MAX_PRECISION),
    );
  }

  /** @internal Neither range nor precision is enforced while typing: 1 is on the way to 15, and -5 is not 5. */
  protected allowsCharacter(character: string): boolean {
    return mayBeInNumber(character);
  }

  get #isGrouped(): boolean {
    return (this.#style & NUM_VAL_THOUSANDS_SEPARATOR) !== 0;
  }

  #read(text: string): Reading[] {
    const syntax = { isWhole: this.places === 0, isGrouped: this.#isGrouped };
    return readNumber(this.#style & NUM_VAL_ZERO_AS_BLANK && !text.trim() ? '0' : text, syntax);
  }

  #format(value: number, mostPlaces: number): string {
    const fewest = this.#style & NUM_VAL_NO_TRAILING_ZEROES ? 0 : (this.places ?? 0);
    return formatNumber(value, fewest, mostPlaces, this.#isGrouped);
  }

  #askForNumber(): string {
    const kind = this.places === 0 ? 'integer' : 'number';
    const [min, max] = [this.#min, this.#max].map((limit) =>
      Number.isFinite(limit) ? formatNumber(limit, 0, MAX_PRECISION, this.#isGrouped) : '',
    );
    if (min && max) return say(`${kind}.between`, { min, max });
    return min ? say(`${kind}.atLeast`, { min }) : max ? say(`${kind}.atMost`, { max }) : say(`${kind}.any`);
  }

  #setRange(call: string, min: number, max: number): void {
    if (typeof min !== 'number' || typeof max !== 'number' || !(min <= max)) {
      throw badArgument(call, 'numbers with min no greater than max', { min, max });
    }
    [this.#min, this.#max] = [min, max];
  }
}

/**
 * Keeps a text field to a whole number in a range, and may bind it to a property. The range is checked on validation,
 * not while typing. An on-screen keyboard shows its number keys.
 */
export class IntegerValidator<T extends object = object> extends NumberValidator {
  constructor(options?: IntegerValidatorOptions);
  constructor(object: T, key: KeyOfType<T, number>, options?: IntegerValidatorOptions);
  constructor(first?: object, key?: unknown, options?: IntegerValidatorOptions) {
    super(first, key, options);
    const given = key === undefined ? (first as typeof options) : options;
    if (new.target === IntegerValidator) checkOptions('new IntegerValidator', given, ['min', 'max', 'style']);
  }
}

/** Keeps a text field to a number in a range, and may bind it to a property. It acts as `IntegerValidator` does. */
export class FloatingPointValidator<T extends object = object> extends NumberValidator {
  constructor(options?: FloatingPointValidatorOptions);
  constructor(object: T, key: KeyOfType<T, number>, options?: FloatingPointValidatorOptions);
  constructor(first?: object, key?: unknown, options?: FloatingPointValidatorOptions) {
    super(first, key, options);
    const precision = (key === undefined ? (first as typeof options) : options)?.precision;
    this.places = precision === undefined ? null : toPrecision(`new ${new.target.name}`, precision);
  }

  /** Sets how many decimal places are shown and allowed. */
  setPrecision(precision: number): void {
    this.places = toPrecision('setPrecision', precision);
  }
}

function toPrecision(call: string, precision: number): number {
  if (Number.isInteger(precision) && precision >= 0 && precision <= MAX_PRECISION) return precision;
  throw badArgument(call, `a precision from 0 to ${MAX_PRECISION}`, precision);
}
