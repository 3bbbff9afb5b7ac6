import { Signal } from '../base/signal.js';
import type { WindowNode } from './node.js';

/** What happens in the window tree, for state that lives outside it: focus, capture, hover. */
export const treeSignals = {
  /**
   * The window, and so all in it, can no longer take input: it was just hidden or disabled, or moved into such a
   * window, or is about to be destroyed (`isDying`; sent once, for the top of the subtree, which is still in its parent).
   */
  withdrawn: new Signal<[node: WindowNode]>(),
  /** The window was just shown or enabled. */
  restored: new Signal<[node: WindowNode]>(),
  /** The compositor was just sent the first picture on a root's new surface. */
  mapped: new Signal<[root: WindowNode]>(),
  /** The user pressed the help button in a top-level window's title bar. */
  helpRequested: new Signal<[root: WindowNode]>(),
  /** The window was just given another parent. */
  reparented: new Signal<[node: WindowNode, oldRoot: WindowNode]>(),
};

/** What accessibility follows. Nothing listens unless a screen reader or a test does. */
export const windowSignals = {
  /** Something about the window may have changed: its look, label or children. */
  changed: new Signal<[node: WindowNode]>(),
  /** The program wants a screen reader to say something. */
  announced: new Signal<[node: WindowNode, text: string, isUrgent: boolean]>(),
};
