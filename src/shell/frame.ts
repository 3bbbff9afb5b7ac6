import { guarded, isThenable } from '../events/dispatch-context.js';
import { throwsOnceDestroyed } from '../window/tombstone.js';
import type { Window } from '../window/window.js';
import { TopLevelWindow, type TopLevelOptions } from './top-level-window.js';

/** An application's main kind of window. An only child fills it. */
export class Frame extends TopLevelWindow {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window | null = null, options?: TopLevelOptions) {
    super(parent, options, { name: 'frame' });
  }

  /** Asked when no handler takes `EVT_CLOSE`. Override it to return false and keep the frame, unless it is forced. */
  onClose(): boolean | Promise<boolean> {
    return true;
  }

  /** @internal */
  override closeByDefault(force: boolean): boolean | Promise<boolean> {
    const decide = (mayClose: unknown): boolean => (Boolean(mayClose) || force) && this.destroy();
    const answer = guarded(() => this.onClose());
    // `guarded` has reported a rejection; it counts as a refusal.
    return isThenable(answer) && !force ? answer.then(decide, () => false) : decide(answer);
  }
}
