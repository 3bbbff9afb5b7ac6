import { warnOfOthers } from '../../protocols/options.js';
import { isGuarded } from './tombstone.js';

/** A window class, abstract or not. */
interface WindowClass {
  readonly prototype: object;
}

const declared = new WeakMap<object, readonly string[]>();

/** Names the options that a toolkit class adds to its base class's. A test compares them with the constructor's type. */
export function takesOptions(windowClass: WindowClass, ...names: string[]): void {
  declared.set(windowClass, [...optionsOf(windowClass), ...names]);
}

/** The names of the options that a class's constructor takes. */
export function optionsOf(windowClass: object | null): readonly string[] {
  if (windowClass === null) return [];
  return declared.get(windowClass) ?? optionsOf(Object.getPrototypeOf(windowClass) as object | null);
}

/** Warns of unknown options, unless the class is a program's own: that may take any, and pass them all on. */
export function checkWindowOptions(call: string, windowClass: WindowClass, options: object): void {
  if (isGuarded(windowClass)) warnOfOthers(call, options, optionsOf(windowClass));
}
