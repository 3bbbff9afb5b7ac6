import type { Window } from '../window/window.js';
import { formatNumber, readNumber } from './number-text.js';
import { offers } from './offers.js';

/** How a control's contents map to one type of value. */
export interface ControlValue {
  /** Undefined if the user has typed something that is no such value. */
  read(): unknown;
  write(value: never): void;
}

/** The types of value that a control can hold. The first serves a property that has no value yet. */
export type ControlValues = Partial<Record<'boolean' | 'number' | 'string' | 'array', ControlValue>>;

interface Items {
  getCount(): number;
  getSelection(): number;
  setSelection(index: number): void;
  getString(index: number): string;
}

interface Valued {
  getValue(): unknown;
  setValue(value: unknown): void;
}

/** How to read and write a control. It is empty for one that holds nothing. */
export function valuesOf(window: Window): ControlValues {
  const own = offers<Valued>(window, 'getValue', 'setValue') ? ownValues(window) : {};
  if (offers<Items>(window, 'getCount', 'getSelection', 'setSelection', 'getString')) {
    // A combo box's string is its text, which need not be an item.
    return own.string ? { string: own.string, number: indexValue(window) } : itemValues(window);
  }
  if (Object.keys(own).length > 0 || !offers<{ getLabelText(): string }>(window, 'getLabelText')) return own;
  const control = window as Window & { getLabelText(): string; setLabelText(text: string): void };
  return { string: { read: () => control.getLabelText(), write: (text: string) => control.setLabelText(text) } };
}

function ownValues(control: Valued): ControlValues {
  const type = typeof control.getValue();
  const read = (): unknown => control.getValue();
  const write = (value: unknown): void =>
    offers<{ changeValue(value: unknown): void }>(control, 'changeValue')
      ? control.changeValue(value)
      : control.setValue(value);
  if (type !== 'string') return type === 'number' || type === 'boolean' ? { [type]: { read, write } } : {};
  const number = {
    read(): unknown {
      const [reading, other] = readNumber(String(read()));
      return other ? undefined : reading?.value;
    },
    write: (value: number): void => write(formatNumber(value, 0, 20)),
  };
  return { string: { read, write }, number };
}

function indicesOf(items: Items): number[] {
  return Array.from({ length: items.getCount() }, (_, index) => index);
}

/** An index that names no item selects none, as when saved settings outlive an item. A radio box stays as it is. */
function indexValue(items: Items): ControlValue {
  const write = (index: number): void => {
    if (index >= 0 && index < items.getCount()) items.setSelection(index);
    else if (offers<{ clear(): void }>(items, 'clear')) items.setSelection(-1);
  };
  return { read: () => items.getSelection(), write };
}

function itemValues(items: Items): ControlValues {
  const number = indexValue(items);
  const string = {
    read: (): string => (items.getSelection() < 0 ? '' : items.getString(items.getSelection())),
    write: (text: string): void =>
      number.write(indicesOf(items).findIndex((index) => items.getString(index) === text) as never),
  };
  const array = checkedValue(items) ?? selectedValue(items);
  if (!array) return { number, string };
  const isMultiple = offers<{ hasMultipleSelection(): boolean }>(items, 'hasMultipleSelection')
    ? items.hasMultipleSelection()
    : false;
  return isMultiple || checkedValue(items) ? { array } : { number, string, array };
}

function checkedValue(items: Items): ControlValue | null {
  if (
    !offers<{ isChecked(index: number): boolean; check(index: number, on: boolean): void }>(items, 'isChecked', 'check')
  ) {
    return null;
  }
  return {
    read: () => indicesOf(items).filter((index) => items.isChecked(index)),
    write(indices: readonly number[]): void {
      const wanted = new Set(indices);
      for (const index of indicesOf(items)) items.check(index, wanted.has(index));
    },
  };
}

function selectedValue(items: Items): ControlValue | null {
  if (!offers<{ getSelections(): number[] }>(items, 'getSelections')) return null;
  return {
    read: () => items.getSelections(),
    write(indices: readonly number[]): void {
      items.setSelection(-1);
      for (const index of indices) if (index >= 0 && index < items.getCount()) items.setSelection(index);
    },
  };
}
