import { Signal } from '../signal.js';
import type { WindowNode } from './node.js';

/** What accessibility follows. Nothing listens unless a screen reader or a test does. */
export const windowSignals = {
  /** Something about the window may have changed: its look, label or children. */
  changed: new Signal<[node: WindowNode]>(),
  /** The program wants a screen reader to say something. */
  announced: new Signal<[node: WindowNode, text: string, isUrgent: boolean]>(),
};
