import { toInstance } from '../../arguments.js';
import { createFileAcceptor, DropTarget, dropTargets, fileAcceptors } from '../../data/drop-target.js';
import { NODE } from '../node.js';
import { WindowHelp } from './help.js';

/** The part of `Window` that is about drag and drop. */
export abstract class WindowDrop extends WindowHelp {
  /** What takes drops on the window, or null. */
  getDropTarget(): DropTarget | null {
    return dropTargets.get(this[NODE]) ?? null;
  }

  /** Sets what takes drops on the window, and on those in it that take none themselves. Null removes it. */
  setDropTarget(target: DropTarget | null): void {
    if (target === null) dropTargets.delete(this[NODE]);
    else dropTargets.set(this[NODE], toInstance('setDropTarget', target, DropTarget));
  }

  /** Sets whether dropped files send `EVT_DROP_FILES`. A drop target that takes the same drag comes first. */
  dragAcceptFiles(accept = true): void {
    if (accept) fileAcceptors.set(this[NODE], createFileAcceptor(this[NODE]));
    else fileAcceptors.delete(this[NODE]);
  }
}
