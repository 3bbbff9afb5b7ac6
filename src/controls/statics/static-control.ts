import { NavigationKeyEvent } from '../../events/focus-events.js';
import { navigateFrom } from '../../input/focus/navigation.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import { Control } from '../control.js';

/** The base of controls that only show something. They take no focus. */
export class StaticControl extends Control {
  static {
    throwsOnceDestroyed(this);
  }

  /** False: there is nothing to operate. */
  override acceptsFocus(): boolean {
    return false;
  }

  /** @internal The mnemonic belongs to the control that comes next. */
  override activateMnemonic(): void {
    navigateFrom(this[NODE], NavigationKeyEvent.IsForward);
  }
}
