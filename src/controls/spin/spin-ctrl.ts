import type { CommandEvent } from '../../events/command-event.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import { mayBeInNumber, readNumber, toAsciiNumber } from '../../validation/number-text.js';
import type { Window } from '../../window/window.js';
import { EVT_SPINCTRL, SpinEvent } from './spin-event.js';
import { SpinField, type NumberFormat, type SpinCtrlOptions } from './spin-field.js';

const DECIMAL: NumberFormat = {
  purpose: 'number',
  request: 'integer.any',
  allows: mayBeInNumber,
  round: (value) => Math.round(value) + 0,
  format: (value) => String(Math.round(value)),
  parse: (text) => (/^\s*[-+]?\d+(\.\d*)?\s*$/.test(text) ? Number(text) : NaN),
  read(text) {
    const readings = readNumber(text, { isWhole: true, hasExponent: true });
    return readings.length === 1 && readings[0]?.places ? [] : readings.map(({ value }) => value);
  },
};

const HEXADECIMAL: NumberFormat = {
  ...DECIMAL,
  purpose: 'text',
  request: 'number.hexadecimal',
  allows: (character) => mayBeInNumber(character) || /[xa-f]/i.test(toAsciiNumber(character)),
  format: (value) => `${value < 0 ? '-' : ''}0x${Math.abs(Math.round(value)).toString(16).padStart(4, '0')}`,
  parse: (text) => (/^\s*-?(0x)?[\da-f]+\s*$/i.test(text) ? parseInt(text, 16) : NaN),
  read: (text) => [HEXADECIMAL.parse(toAsciiNumber(text))].filter((value) => !Number.isNaN(value)),
};

/** A field for a whole number, with buttons that step it. */
export class SpinCtrl extends SpinField {
  static {
    throwsOnceDestroyed(this);
  }

  #base = 10;

  constructor(parent: Window, options?: SpinCtrlOptions) {
    super(parent, options, 'wxSpinCtrl', DECIMAL);
  }

  /** 10 or 16. */
  getBase(): number {
    return this.#base;
  }

  /** Shows the value in base 10 or 16. Returns false for any other, and for 16 if the minimum is negative. */
  setBase(base: number): boolean {
    if (base !== 10 && (base !== 16 || this.getMin() < 0)) return false;
    this.#base = base;
    this.setFormat(base === 16 ? HEXADECIMAL : DECIMAL);
    return true;
  }

  /** Sets the limits. In base 16, a range with a negative minimum is ignored. */
  override setRange(min: number, max: number): void {
    const isIgnored = this.#base === 16 && Number.isFinite(min) && Math.round(min) < 0 && min <= max;
    if (!isIgnored) super.setRange(min, max);
  }

  /** @internal */
  protected override createChangeEvent(value: number): CommandEvent {
    const event = new SpinEvent(EVT_SPINCTRL);
    event.setPosition(value);
    return event;
  }
}
