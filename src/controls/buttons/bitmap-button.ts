import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { BU_NOTEXT } from './any-button.js';
import { Button, type ButtonOptions } from './button.js';

/** A push button that shows only a bitmap. Its label, if any, still gives it a mnemonic. */
export class BitmapButton extends Button {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window, options?: ButtonOptions) {
    super(parent, options);
    this.setWindowStyleFlag(this.getWindowStyleFlag() | BU_NOTEXT);
    this.invalidateBestSize();
    this.finishCreating(options);
  }
}
