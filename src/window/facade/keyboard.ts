import { WindowPointer } from './pointer.js';

/** The part of `Window` that is about accelerators. */
export abstract class WindowKeyboard extends WindowPointer {}
