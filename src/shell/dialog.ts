import { NODE } from '../window/node.js';
import { WS_EX_BLOCK_EVENTS } from '../window/styles.js';
import { throwsOnceDestroyed } from '../window/tombstone.js';
import type { Window } from '../window/window.js';
import { TopLevelWindow, type TopLevelOptions } from './top-level-window.js';

/** A top-level window for a question or a task. Command events stop at it, and closing it hides it. */
export class Dialog extends TopLevelWindow {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window | null = null, options?: TopLevelOptions) {
    super(parent, options, { name: 'dialog' });
    this[NODE].extraStyle = WS_EX_BLOCK_EVENTS;
  }

  /** @internal */
  override closeByDefault(): boolean {
    this.hide();
    return true;
  }
}
