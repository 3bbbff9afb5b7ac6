import { Signal } from '../base/signal.js';

/** The user touched, pointed, typed or composed. Emitted before anything can swallow the input, so run no handler. */
export const userActed = new Signal();
