import { WindowEvents } from './events.js';

/** The part of `Window` that is about layout constraints. */
export abstract class WindowConstraints extends WindowEvents {}
