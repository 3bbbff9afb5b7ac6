import type { Window } from '../window/window.js';
import type { Reading } from './number-text.js';
import { offers } from './offers.js';

interface TextField {
  getValue(): string;
  changeValue(text: string): void;
}

/** Puts another spelling of the same value in a field. It sends no event, and an edited field stays so. */
export function rewriteField(field: Window & TextField, text: string): void {
  if (field.isDestroyed() || text === field.getValue()) return;
  const isEdited =
    offers<{ isModified(): boolean; markDirty(): void }>(field, 'isModified', 'markDirty') && field.isModified();
  field.changeValue(text);
  if (isEdited) field.markDirty();
  if (offers<{ setInsertionPointEnd(): void }>(field, 'setInsertionPointEnd')) field.setInsertionPointEnd();
}

/** Reads a field's number now, and returns what writes it anew. Text that is not exactly one number is left alone. */
export function holdNumber(
  field: Window,
  read: (text: string) => Reading[],
  format: (value: number) => string,
): (() => void) | undefined {
  if (!offers<TextField>(field, 'getValue', 'changeValue')) return undefined;
  const text: unknown = field.getValue();
  const [reading, other] = typeof text === 'string' && text.trim() ? read(text) : [];
  if (!reading || other || Math.abs(reading.value) > Number.MAX_SAFE_INTEGER) return undefined;
  return () => rewriteField(field, format(reading.value));
}
