import { toInteger } from '../../base/arguments.js';
import { runtime } from '../../runtime/runtime.js';

/**
 * Whether a key is down; for Caps Lock, Num Lock and Scroll Lock, whether the lock is on. Wayland reports keys only
 * while a window of the application has the keyboard, so at other times none is down.
 */
export function getKeyState(keyCode: number): boolean {
  return runtime().input.keyboard.isKeyDown(toInteger('getKeyState', 'the key code', keyCode));
}
