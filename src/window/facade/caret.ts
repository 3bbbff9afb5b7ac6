import { toInstance } from '../../arguments.js';
import { Caret } from '../caret.js';
import { NODE } from '../node.js';
import { WindowDrop } from './drop.js';

/** The part of `Window` that is about its caret. */
export abstract class WindowCaret extends WindowDrop {
  /** The window's caret, or null. */
  getCaret(): Caret | null {
    return this[NODE].caret;
  }

  /** Gives the window a caret that was made for it, in place of any other. Null removes it. */
  setCaret(caret: Caret | null): void {
    const node = this[NODE];
    if (caret !== null && toInstance('setCaret', caret, Caret).node !== node) {
      throw new Error(`setCaret: the caret belongs to ${caret.node.describe()}; make one for ${node.describe()}`);
    }
    const old = node.caret;
    node.caret = caret;
    old?.restart();
    caret?.restart();
  }
}
