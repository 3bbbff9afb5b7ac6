import { WindowFocus } from './focus.js';

/** The part of `Window` that is about the pointer. */
export abstract class WindowPointer extends WindowFocus {}
