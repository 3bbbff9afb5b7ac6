import { clamp } from '../../../render/geometry.js';
import { badArgument } from '../../base/arguments.js';
import type { KeyEvent } from '../../events/key-events.js';
import { WXK_DOWN, WXK_PAGEDOWN, WXK_PAGEUP, WXK_UP } from '../../events/keys/key-codes.js';
import { withoutKeypad } from '../../events/keys/key-traits.js';

/** A step down or up, and the button that takes it. */
export type SpinDirection = -1 | 1;

const STEPS_BY_KEY = new Map<number, number>([
  [WXK_UP, 1],
  [WXK_DOWN, -1],
  [WXK_PAGEUP, 10],
  [WXK_PAGEDOWN, -10],
]);

/** How many steps up a key stands for; 0 for other keys. */
export function stepsForKey(event: KeyEvent): number {
  return event.hasModifiers() ? 0 : (STEPS_BY_KEY.get(withoutKeypad(event.getKeyCode())) ?? 0);
}

/** The value after a change. It stops at a limit, and wraps only from there. */
export function stepped(value: number, change: number, min: number, max: number, wraps: boolean): number {
  if (wraps && change > 0 && value >= max) return min;
  if (wraps && change < 0 && value <= min) return max;
  return clamp(value + change, min, max);
}

/** A finite number, kept to where whole numbers are exact. */
export function toSpinNumber(call: string, what: string, value: unknown): number {
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    throw badArgument(call, `a finite number for ${what}`, value);
  }
  return clamp(value, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
}
