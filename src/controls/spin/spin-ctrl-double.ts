import { badArgument } from '../../base/arguments.js';
import type { CommandEvent } from '../../events/command-event.js';
import { localeTag } from '../../locale/current.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import { decimalMark, mayBeInNumber, readNumber } from '../../validation/number-text.js';
import type { Window } from '../../window/window.js';
import { EVT_SPINCTRLDOUBLE, SpinDoubleEvent } from './spin-event.js';
import { SpinField, type NumberFormat, type SpinCtrlOptions } from './spin-field.js';
import { toSpinNumber } from './spin-steps.js';

const MAX_DIGITS = 20;

/** What `SpinCtrlDouble`'s constructor takes. */
export interface SpinCtrlDoubleOptions extends SpinCtrlOptions {
  /** How many decimals show; by default as many as the increment has. */
  readonly digits?: number;
}

function formatWith(digits: number): NumberFormat {
  const round = (value: number): number => Number(value.toFixed(digits)) + 0;
  return {
    purpose: 'number',
    request: 'number.any',
    allows: mayBeInNumber,
    round,
    format: (value) =>
      round(value)
        .toFixed(digits)
        .replace('.', localeTag() ? decimalMark() : '.'),
    parse: (text) => (/^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i.test(text) ? Number(text) : NaN),
    read: (text) => readNumber(text, { isWhole: digits === 0, hasExponent: true }).map(({ value }) => value),
  };
}

/** The decimals that show an increment, leaving out the noise of binary fractions. */
function digitsOf(increment: number): number {
  const clean = Number(increment.toPrecision(12));
  let digits = 0;
  while (digits < MAX_DIGITS && Number(clean.toFixed(digits)) !== clean) digits++;
  return digits;
}

function toDigits(call: string, digits: number): number {
  if (Number.isInteger(digits) && digits >= 0 && digits <= MAX_DIGITS) return digits;
  throw badArgument(call, `from 0 to ${MAX_DIGITS} digits`, digits);
}

/**
 * A field for a number with decimals, with buttons that step it. `setValue` reads a string with a point. It shows the
 * decimal mark of the locale that the program has set, and until then a point. So where only the environment is German,
 * one with three decimals or more takes `1.234` as a fraction if the point is its own, or if 1234 is beyond its limits.
 */
export class SpinCtrlDouble extends SpinField {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'digits');
  }

  #digits: number;
  #snapsToTicks = false;

  constructor(parent: Window, options?: SpinCtrlDoubleOptions) {
    const call = 'new SpinCtrlDouble';
    const digits = toDigits(
      call,
      options?.digits ?? digitsOf(toSpinNumber(call, 'increment', options?.increment ?? 1)),
    );
    super(parent, options, 'wxSpinCtrlDouble', formatWith(digits));
    this.#digits = digits;
  }

  /** How many decimals show. */
  getDigits(): number {
    return this.#digits;
  }

  /** Sets how many decimals show, and rounds the value to them. */
  setDigits(digits: number): void {
    this.#digits = toDigits('setDigits', digits);
    this.setFormat(formatWith(digits));
  }

  /** Sets the size of a step, and shows more decimals if it needs them. */
  override setIncrement(increment: number): void {
    super.setIncrement(increment);
    if (digitsOf(increment) > this.#digits) this.setDigits(digitsOf(increment));
  }

  /** Whether what the user enters is rounded to whole steps from the minimum. */
  getSnapToTicks(): boolean {
    return this.#snapsToTicks;
  }

  /** Sets whether what the user enters is rounded to whole steps from the minimum. */
  setSnapToTicks(snap: boolean): void {
    this.#snapsToTicks = Boolean(snap);
  }

  /** @internal */
  protected override snap(value: number): number {
    const [min, step] = [this.getMin(), this.getIncrement()];
    return this.#snapsToTicks ? min + Math.round((value - min) / step) * step : value;
  }

  /** @internal */
  protected override createChangeEvent(value: number): CommandEvent {
    return new SpinDoubleEvent(EVT_SPINCTRLDOUBLE, 0, value);
  }
}
