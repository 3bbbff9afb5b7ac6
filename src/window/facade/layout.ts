import { WindowConstraints } from './constraints.js';

/** The part of `Window` that is about its sizer and automatic layout. */
export abstract class WindowLayout extends WindowConstraints {}
