import { WindowLayout } from './layout.js';

/** The part of `Window` that is about the keyboard focus and tab order. */
export abstract class WindowFocus extends WindowLayout {}
