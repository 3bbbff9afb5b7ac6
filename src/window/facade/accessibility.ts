import { Accessible, type AccessibleOptions } from '../../accessibility/accessible.js';
import { badArgument } from '../../arguments.js';
import { windowSignals } from '../change-signals.js';
import { NODE } from '../node.js';
import { WindowCaret } from './caret.js';

/** How a window describes itself to screen readers. */
export abstract class WindowAccessibility extends WindowCaret {
  /** The window's `Accessible`. Until one is set, it is an empty one that leaves everything to the toolkit. */
  getAccessible(): Accessible {
    const node = this[NODE];
    node.accessible ??= new Accessible();
    node.accessible.node = node;
    return node.accessible;
  }

  /** Changes what screen readers are told about the window. Null goes back to the toolkit's own description. */
  setAccessible(accessible: Accessible | AccessibleOptions | null): void {
    if (typeof accessible !== 'object')
      throw badArgument('setAccessible', 'an Accessible, its options or null', accessible);
    const node = this[NODE];
    const next = accessible === null || accessible instanceof Accessible ? accessible : new Accessible(accessible);
    if (next?.node && next.node !== node && !next.node.isDying) {
      throw new Error(`setAccessible: the Accessible belongs to ${next.node.describe()}; make one for each window`);
    }
    if (node.accessible) node.accessible.node = null;
    node.accessible = next;
    if (next) next.node = node;
    windowSignals.changed.emit(node);
  }
}
