/** The source of a pattern for a number. */
export const CSS_NUMBER = String.raw`[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?`;

const QUANTITY = new RegExp(`^(${CSS_NUMBER})([a-z]*|%)$`);
const DEGREES = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
const PIXELS = { px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, rem: 16 };
const EMS = { em: 1, ex: 0.5, ch: 0.5, ic: 1 };

/** A number in one of some units, times that unit's value; otherwise NaN. The text is in lower case. */
export function quantity(text: string, units: Readonly<Record<string, number>>): number {
  const [, number, unit = ''] = QUANTITY.exec(text) ?? [];
  const value = Number(number) * Number(units[unit]);
  return Number.isFinite(value) ? value : NaN;
}

/** An angle in degrees, or NaN. */
export function degreesOf(text: string): number {
  return quantity(text, DEGREES);
}

/** A length in pixels, given the font's size, or NaN. */
export function pixelsOf(text: string, em: number): number {
  const fixed = text === '0' ? 0 : quantity(text, PIXELS);
  return Number.isNaN(fixed) ? quantity(text, EMS) * em : fixed;
}
