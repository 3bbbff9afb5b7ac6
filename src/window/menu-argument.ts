import { badArgument } from '../base/arguments.js';
import type { Menu } from '../shell/menu/menu.js';

/** Marks a `Menu`, for the modules that the class itself depends on. */
export const IS_MENU = Symbol('menu');

/** Whether the value is a `Menu`. */
export function isMenu(value: unknown): value is Menu {
  return typeof value === 'object' && value !== null && IS_MENU in value;
}

/** The value itself, if it is a `Menu`. */
export function toMenu(call: string, value: unknown): Menu {
  if (!isMenu(value)) throw badArgument(call, 'a Menu', value);
  return value;
}
